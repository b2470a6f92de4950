//! The graph of derived types, in which a variant points to the types that its fields may hold.

use std::any::type_name;
use std::marker::PhantomData;
use std::ptr;

use super::plan::PlanCache;
use super::probe::{self, AtSizeZero, ProbedType};
use crate::Arbitrary;

/// How many values a collection counts for. It is few, as `any` also lowers its elements' size.
const COLLECTION_WIDTH: f64 = 1.5;
/// The same for a collection from a `#[draw]`, which may not.
const UNCERTAIN_COLLECTION_WIDTH: f64 = 4.0;

/// The function that a derive emits to report the types that its fields mention.
pub(super) type ListMentions = fn(&mut Mentions);

/// A derived type, as a vertex of the graph.
#[derive(Clone, Copy)]
pub(super) struct DerivedType {
    /// Tells apart the instances of a generic type, which share their `cache`.
    pub(super) name: &'static str,
    pub(super) cache: &'static PlanCache,
    pub(super) weights: &'static [u64],
    pub(super) list: ListMentions,
}

impl PartialEq for DerivedType {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self.cache, other.cache) && self.name == other.name
    }
}

impl DerivedType {
    pub(super) fn mentions(&self) -> Vec<(Containment, DerivedType)> {
        let mut mentions = Mentions(Vec::new());
        (self.list)(&mut mentions);
        mentions.0.retain(|(containment, _)| {
            containment.width > 0.0 && self.weights[containment.variant] > 0
        });
        mentions.0
    }
}

/// How a variant holds values of a derived type: an edge of the graph.
#[derive(Clone, Copy, Default)]
pub(super) struct Containment {
    pub(super) variant: usize,
    /// About how many it holds.
    pub(super) width: f64,
    /// Whether it holds none at size 0.
    pub(super) is_optional: bool,
    /// Whether they are the elements of a collection.
    pub(super) is_collected: bool,
    /// Whether it may hold some at size 0 or may not, as a `#[draw]` or chance decides.
    pub(super) is_uncertain: bool,
    /// Whether they are behind an alias or the like, where there may be more than were counted.
    pub(super) is_hidden: bool,
}

/// The derived types that one type's fields may hold.
pub struct Mentions(Vec<(Containment, DerivedType)>);

impl Mentions {
    /// Starts at a field of the variant `index`.
    pub fn variant(&mut self, index: usize) -> Route<'_> {
        Route {
            mentions: self,
            containment: Containment { variant: index, width: 1.0, ..Containment::default() },
        }
    }
}

/// The way from a field to a type inside it.
pub struct Route<'m> {
    mentions: &'m mut Mentions,
    containment: Containment,
}

impl<'m> Route<'m> {
    /// Goes into a `#[draw]`, or one side of a `Result`.
    pub fn uncertain(mut self) -> Self {
        self.containment.is_uncertain = true;
        self
    }

    /// Goes into an `Option`.
    pub fn option(mut self) -> Self {
        self.containment.is_optional = true;
        self
    }

    /// Goes into a collection.
    pub fn collection(mut self) -> Self {
        self.containment.is_collected = true;
        self.containment.width *= if self.containment.is_uncertain {
            UNCERTAIN_COLLECTION_WIDTH
        } else {
            COLLECTION_WIDTH
        };
        self.option()
    }

    /// Goes into an array.
    pub fn array(mut self, length: usize) -> Self {
        self.containment.width *= length as f64;
        self
    }

    /// Ends at a type that the derive cannot take apart any further.
    pub fn to<T: ?Sized>(self) -> RouteEnd<'m, T> {
        RouteEnd(self, PhantomData)
    }

    fn record(self, target: &str, found: Vec<ProbedType>) {
        for ProbedType { derived, at_size_zero } in found {
            let containment = Containment { is_hidden: derived.name != target, ..self.containment };
            let route = Route { mentions: self.mentions, containment };
            let route = match at_size_zero {
                AtSizeZero::Always => route,
                AtSizeZero::Sometimes => route.uncertain(),
                AtSizeZero::Never => route.collection(),
            };
            route.mentions.0.push((route.containment, derived));
        }
    }
}

/// The end of a [`Route`].
pub struct RouteEnd<'m, T: ?Sized>(Route<'m>, PhantomData<T>);

impl<T: Arbitrary> RouteEnd<'_, T> {
    /// Records the derived types that `T` is or holds.
    pub fn follow(self) {
        self.0.record(type_name::<T>(), probe::derived_types::<T>());
    }
}

/// What `follow` resolves to for a type that is not `Arbitrary`, as one under a `#[draw]` may be.
pub trait DeadEnd: Sized {
    /// Records nothing.
    fn follow(self) {}
}

impl<T: ?Sized> DeadEnd for RouteEnd<'_, T> {}
