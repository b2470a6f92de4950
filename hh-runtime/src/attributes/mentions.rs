//! The graph of derived types, in which a variant points to the types that its fields may hold.

use std::marker::PhantomData;
use std::ptr;

use super::plan::Plans;
use super::probe;
use crate::Arbitrary;

/// How many values a collection counts for. It is few, as `any` also lowers its elements' size.
const COLLECTION_WIDTH: u32 = 2;
/// The same for a collection from a `#[draw]`, which may not.
const CUSTOM_COLLECTION_WIDTH: u32 = 4;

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
        mentions.0.retain(|(hold, _)| hold.width > 0 && self.weights[hold.variant] > 0);
        mentions.0
    }
}

/// How a variant holds values of another type.
#[derive(Clone, Copy)]
pub(super) struct Hold {
    pub(super) variant: usize,
    /// About how many it holds.
    pub(super) width: u32,
    /// Whether it holds none at size 0.
    pub(super) is_optional: bool,
    /// Whether a `#[draw]` decides, of which nothing is known.
    pub(super) is_custom: bool,
}

/// The derived types that one type's fields may hold.
pub struct Mentions(Vec<(Hold, Node)>);

impl Mentions {
    /// Starts at a field of the variant `index`.
    pub fn variant(&mut self, index: usize) -> Route<'_> {
        let hold = Hold { variant: index, width: 1, is_optional: false, is_custom: false };
        Route { mentions: self, hold }
    }
}

/// The way from a field to a type inside it.
pub struct Route<'m> {
    mentions: &'m mut Mentions,
    hold: Hold,
}

impl<'m> Route<'m> {
    /// The field has a `#[draw]`.
    pub fn custom(mut self) -> Self {
        self.hold.is_custom = true;
        self
    }

    /// Goes into an `Option`.
    pub fn option(mut self) -> Self {
        self.hold.is_optional = true;
        self
    }

    /// Goes into a collection.
    pub fn collection(self) -> Self {
        let width = if self.hold.is_custom { CUSTOM_COLLECTION_WIDTH } else { COLLECTION_WIDTH };
        self.array(width as usize).option()
    }

    /// Goes into an array.
    pub fn array(mut self, length: usize) -> Self {
        self.hold.width = self.hold.width.saturating_mul(length.try_into().unwrap_or(u32::MAX));
        self
    }

    /// Arrives at a type whose spelling says no more.
    pub fn to<T: ?Sized>(self) -> Target<'m, T> {
        Target(self, PhantomData)
    }

    fn record(self, found: Vec<probe::Found>) {
        for probe::Found { node, is_optional } in found {
            let route = Route { mentions: self.mentions, hold: self.hold };
            let route = if is_optional { route.collection() } else { route };
            route.mentions.0.push((route.hold, node));
        }
    }
}

/// The end of a [`Route`].
pub struct Target<'m, T: ?Sized>(Route<'m>, PhantomData<T>);

impl<T: Arbitrary> Target<'_, T> {
    /// Records the derived types that `T` is or holds.
    pub fn follow(self) {
        self.0.record(probe::derived_types::<T>());
    }
}

/// What `follow` resolves to for a type that is not `Arbitrary`, as one under a `#[draw]` may be.
pub trait DeadEnd: Sized {
    /// Records nothing.
    fn follow(self) {}
}

impl<T: ?Sized> DeadEnd for Target<'_, T> {}
