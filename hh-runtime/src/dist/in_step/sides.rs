//! The two generators and their latest values, with the type of those values erased.

use std::fmt::Debug;

use crate::debug_text;
use crate::dist::trees::{ComparedGen, same_value};
use crate::trace::{Context, Site, Stop};

/// The left generator is side 0, and the right one is side 1.
pub(crate) trait Sides {
    /// Runs one side on the input at a position, and keeps its value.
    fn run(&mut self, side: usize, cx: &mut Context, site: Site, input: usize) -> Result<(), Stop>;

    /// Whether both have a value, and it is the same.
    fn have_same_value(&self) -> bool;

    /// The `Debug` text of one side's value, if it has one.
    fn value(&self, side: usize) -> Option<String>;
}

pub(crate) struct TypedSides<'a, B> {
    generators: [ComparedGen<'a, B>; 2],
    values: [Option<B>; 2],
}

impl<'a, B> TypedSides<'a, B> {
    pub(crate) fn new(generators: [ComparedGen<'a, B>; 2]) -> Self {
        Self { generators, values: [None, None] }
    }
}

impl<B: PartialEq + Debug> Sides for TypedSides<'_, B> {
    fn run(&mut self, side: usize, cx: &mut Context, site: Site, input: usize) -> Result<(), Stop> {
        self.values[side] = None;
        self.values[side] = Some(self.generators[side](cx, site, input)?);
        Ok(())
    }

    fn have_same_value(&self) -> bool {
        matches!(&self.values, [Some(left), Some(right)] if same_value(left, right))
    }

    fn value(&self, side: usize) -> Option<String> {
        self.values[side].as_ref().map(|value| debug_text::bounded(value))
    }
}
