//! The hook through which `dist` watches a recorded run, and overrules its decisions.
//!
//! A run's shrink tree depends only on its samples and on the [`Point`]s that it passes. Proofs of
//! equivalence rest on that, so whatever else comes to shape the tree must become a point too.

use std::rc::Rc;

use super::tracer::Tracer;
use super::{Context, Domain, Place, Site};
use crate::range::FloatDomain;

/// A point in a run that bears on its shrink tree. Each names what is decided there, if anything.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Point {
    /// The integer to take.
    Integer {
        drawn: i128,
        domain: Domain,
    },
    /// The bits of the float to take.
    Float {
        drawn: f64,
        domain: FloatDomain,
    },
    /// The length of a list.
    List {
        drawn: usize,
        min: usize,
        max: usize,
    },
    /// The list that has just started hands a state from each element to the next.
    CarriedState,
    /// The bits of the next element's key. The site is the key of the first element as drawn.
    Element,
    ListEnd,
    /// 0 to keep the value, or `n + 1` to move on to its listed shrink `n`.
    Shrink,
    /// The shrink that was just asked for does not exist.
    NoSuchShrink,
    /// The number of the only attempt that a filter is to make, or -1 for as many as it takes.
    Filter,
    /// Which child of the filter's site an attempt runs on.
    Attempt,
    /// 1 if the filter is to discard after this rejection, or else 0.
    Rejection {
        size_will_grow: bool,
    },
    FilterEnd,
    /// The first generator of an `or` starts.
    Or,
    /// It has discarded: 1 to fall back on the second, or 0 to discard too.
    Fallback,
    /// It has not discarded.
    OrEnd,
    /// The bits of a key for randomness that is not traced.
    Seed,
}

/// A run that has come to a [`Point`].
#[derive(Clone, Copy)]
pub(crate) struct Visit {
    pub(crate) point: Point,
    pub(crate) site: Site,
    /// Whether the run is under `prune`.
    pub(crate) is_frozen: bool,
    /// The line of the generator that has come here, or else that of the one around it.
    pub(crate) line: Option<Place>,
    /// What the run would decide by itself, or 0 if there is nothing to decide.
    pub(crate) decision: i128,
}

/// Has the last word on the decisions of a run. A frozen tree within the run has no guide.
pub(crate) trait Guide {
    /// The decision to take, which must be one that the point allows.
    fn decide(&self, visit: &Visit) -> i128;
}

impl Context {
    /// Puts a recorded run under `guide`. If it `is_bare`, it ignores its script and leaves an empty
    /// trace, which makes it twice as quick.
    #[inline]
    pub(crate) fn set_guide(&mut self, guide: Rc<dyn Guide>, is_bare: bool) {
        let tracer = self.tracer.as_mut().expect("only a recorded run is guided");
        (tracer.guide, tracer.is_bare) = (Some(guide), is_bare);
    }

    /// Tells a guide the line of the generator that is about to draw.
    #[inline(always)]
    pub(crate) fn note_line(&mut self, place: Place) {
        if let Some(tracer) = &mut self.tracer {
            tracer.line = Some(place);
        }
    }
}

impl Tracer {
    /// The decision at `point`: the guide's if there is one, or else `decision`.
    #[inline(always)]
    pub(super) fn decide(&mut self, point: Point, site: Site, decision: i128) -> i128 {
        match self.guide {
            None => decision,
            Some(_) => self.ask_guide(point, site, decision),
        }
    }

    #[cold]
    fn ask_guide(&mut self, point: Point, site: Site, decision: i128) -> i128 {
        let mut line = self.line;
        self.line = None;
        if let (None, [.., scope]) = (line, self.scope_lines.as_slice()) {
            line = Some(*scope);
        }
        let visit = Visit { point, site, is_frozen: self.frozen, line, decision };
        match &self.guide {
            Some(guide) => guide.decide(&visit),
            None => decision,
        }
    }
}
