//! The graph of derived types, in which a variant points to the types that its fields may hold.

use std::any::type_name;
use std::marker::PhantomData;
use std::ptr;

use super::plan::Plans;
use super::probe::{self, AtSizeZero, Found};
use crate::Arbitrary;

/// How many values a collection counts for. It is few, as `any` also lowers its elements' size.
const COLLECTION_WIDTH: f64 = 1.5;
/// The same for a collection from a `#[draw]`, which may not.
const UNCERTAIN_COLLECTION_WIDTH: f64 = 4.0;

/// Follows each type that the fields of one derived type mention.
pub(super) type List = fn(&mut Mentions);

/// A derived type.
#[derive(Clone, Copy)]
pub(super) struct Node {
    /// Tells apart the instances of a generic type, which share their `plans`.
    pub(super) name: &'static str,
    pub(super) plans: &'static Plans,
    pub(super) weights: &'static [u64],
    pub(super) list: List,
}

impl PartialEq for Node {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self.plans, other.plans) && self.name == other.name
    }
}

impl Node {
    pub(super) fn mentions(&self) -> Vec<(Hold, Node)> {
        let mut mentions = Mentions(Vec::new());
        (self.list)(&mut mentions);
        mentions.0.retain(|(hold, _)| hold.width > 0.0 && self.weights[hold.variant] > 0);
        mentions.0
    }
}

/// How a variant holds values of another type.
#[derive(Clone, Copy, Default)]
pub(super) struct Hold {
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
pub struct Mentions(Vec<(Hold, Node)>);

impl Mentions {
    /// Starts at a field of the variant `index`.
    pub fn variant(&mut self, index: usize) -> Route<'_> {
        Route { mentions: self, hold: Hold { variant: index, width: 1.0, ..Hold::default() } }
    }
}

/// The way from a field to a type inside it.
pub struct Route<'m> {
    mentions: &'m mut Mentions,
    hold: Hold,
}

impl<'m> Route<'m> {
    /// Goes into a `#[draw]`, or one side of a `Result`.
    pub fn uncertain(mut self) -> Self {
        self.hold.is_uncertain = true;
        self
    }

    /// Goes into an `Option`.
    pub fn option(mut self) -> Self {
        self.hold.is_optional = true;
        self
    }

    /// Goes into a collection.
    pub fn collection(mut self) -> Self {
        self.hold.is_collected = true;
        self.hold.width *=
            if self.hold.is_uncertain { UNCERTAIN_COLLECTION_WIDTH } else { COLLECTION_WIDTH };
        self.option()
    }

    /// Goes into an array.
    pub fn array(mut self, length: usize) -> Self {
        self.hold.width *= length as f64;
        self
    }

    /// Arrives at a type whose spelling says no more.
    pub fn to<T: ?Sized>(self) -> Target<'m, T> {
        Target(self, PhantomData)
    }

    fn record(self, target: &str, found: Vec<Found>) {
        for Found { node, at_size_zero } in found {
            let hold = Hold { is_hidden: node.name != target, ..self.hold };
            let route = Route { mentions: self.mentions, hold };
            let route = match at_size_zero {
                AtSizeZero::Always => route,
                AtSizeZero::Sometimes => route.uncertain(),
                AtSizeZero::Never => route.collection(),
            };
            route.mentions.0.push((route.hold, node));
        }
    }
}

/// The end of a [`Route`].
pub struct Target<'m, T: ?Sized>(Route<'m>, PhantomData<T>);

impl<T: Arbitrary> Target<'_, T> {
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

impl<T: ?Sized> DeadEnd for Target<'_, T> {}
