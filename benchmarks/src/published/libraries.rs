//! A bug as a row of the table, with a run of its property in each library.

use std::marker::PhantomData;

use super::bug::Bug;
use crate::runners::defaults::{Drawable, finders};
use crate::runners::{Plan, Property, Verdict};

/// A [`Bug`] without its types, for a row of the table.
pub struct Entry {
    pub name: &'static str,
    pub property: &'static str,
    pub reporter: &'static str,
    pub link: &'static str,
    pub is_confirmed: fn() -> bool,
    /// For each library, whether a run finds a counterexample.
    pub finders: Vec<fn(Plan) -> bool>,
}

impl Entry {
    pub(super) fn of<B: Bug<Input: Drawable>>() -> Self {
        Self {
            name: B::CRATE,
            property: B::PROPERTY,
            reporter: B::REPORTER,
            link: B::LINK,
            is_confirmed: B::is_confirmed,
            finders: finders::<Holds<B>, B::Input>(),
        }
    }
}

/// The property of the bug `B`.
struct Holds<B>(PhantomData<B>);

impl<B: Bug> Property<B::Input> for Holds<B> {
    fn check(input: &B::Input) -> Verdict {
        Verdict::holds(B::holds(input))
    }
}
