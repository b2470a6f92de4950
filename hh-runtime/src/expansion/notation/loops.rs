//! Loops: one command run many times, each time on randomness of its own.

use std::marker::PhantomData;
use std::panic::Location;
use std::thread;

use super::frame::Frame;
use super::function::Brand;
use crate::range::{Lengths, Scaled};
use crate::trace::{Context, Loop, Place, Site, Stop};

/// What follows `repeat`.
#[inline(always)]
pub fn lengths(lengths: impl Lengths) -> Scaled<usize> {
    lengths.into_lengths()
}

/// A loop under way, which ends when this is dropped.
pub struct LoopSteps<'c, 'p, O> {
    cx: &'c mut Context,
    /// The site of the next step, unless the run is traced.
    next: Site,
    /// How many more steps have been counted against the case's limit in advance.
    paid: usize,
    /// It is boxed, so that the rest can stay in registers.
    traced: Option<Box<TracedSteps>>,
    /// The loop's keyword and place, for an error.
    origin: (&'static str, Place),
    types: PhantomData<(Brand<'p>, fn() -> O)>,
}

/// The record of a loop in a traced run.
struct TracedSteps {
    elements: Loop,
    is_in_step: bool,
    /// How many more steps the trace expects. Only that of a `repeat` states a length.
    owed: usize,
}

impl TracedSteps {
    #[cold]
    fn new(elements: Loop, owed: usize) -> Box<Self> {
        Box::new(Self { elements, is_in_step: false, owed })
    }

    #[cold]
    fn enter(&mut self, cx: &mut Context) -> Site {
        if self.is_in_step {
            self.elements.leave(cx);
        }
        (self.is_in_step, self.owed) = (true, self.owed.saturating_sub(1));
        self.elements.enter(cx)
    }

    #[cold]
    #[expect(clippy::boxed_local, reason = "the box is freed here, and not in every loop's code")]
    fn close(mut self: Box<Self>, cx: &mut Context) {
        // A panic may have left another tracer in place.
        if thread::panicking() {
            return;
        }
        // The steps that a `break` has passed over are empty.
        while self.owed > 0 && !cx.has_stopped() {
            self.enter(cx);
        }
        if self.is_in_step {
            self.elements.leave(cx);
        }
        self.elements.close(cx);
    }
}

impl<'p, O> Frame<'_, 'p, O> {
    /// Starts a `for` of at least `foretold` steps.
    #[track_caller]
    #[inline]
    pub fn each(&mut self, foretold: usize) -> Result<LoopSteps<'_, 'p, O>, Stop> {
        let place = Location::caller();
        ok!(self.cx.spend(foretold, "for", place));
        let elements = self.cx.open_loop(self.site);
        Ok(LoopSteps::new(self.cx, elements, foretold, 0, ("for", place)))
    }

    /// Starts a `while` or a `loop`.
    #[track_caller]
    #[inline]
    pub fn iterate(&mut self, keyword: &'static str) -> LoopSteps<'_, 'p, O> {
        let elements = self.cx.open_loop(self.site);
        LoopSteps::new(self.cx, elements, 0, 0, (keyword, Location::caller()))
    }

    /// Starts a `repeat`. `mutates` says whether a step may change a binding that the next one sees.
    #[track_caller]
    #[inline]
    pub fn repeat(
        &mut self,
        lengths: Scaled<usize>,
        mutates: bool,
    ) -> Result<LoopSteps<'_, 'p, O>, Stop> {
        let place = Location::caller();
        let (length, elements) = ok!(self.cx.draw_list(self.site, lengths, "repeat", place));
        if mutates {
            elements.carry_state(self.cx);
        }
        Ok(LoopSteps::new(self.cx, elements, length, length, ("repeat", place)))
    }
}

impl<'c, 'p, O> LoopSteps<'c, 'p, O> {
    #[inline(always)]
    fn new(
        cx: &'c mut Context,
        elements: Loop,
        paid: usize,
        owed: usize,
        origin: (&'static str, Place),
    ) -> Self {
        let next = elements.first();
        let traced = if cx.is_traced() { Some(TracedSteps::new(elements, owed)) } else { None };
        Self { cx, next, paid, traced, origin, types: PhantomData }
    }

    /// Room for the results of the steps that are sure to come.
    #[inline(always)]
    pub fn results<B>(&self) -> Vec<B> {
        Vec::with_capacity(self.paid)
    }

    /// Whether a `repeat` has another step to go.
    #[inline(always)]
    pub fn has_more(&self) -> bool {
        self.paid > 0
    }

    /// Ends any step under way, and gives the frame for the next.
    #[inline]
    pub fn enter(&mut self) -> Result<Frame<'_, 'p, O>, Stop> {
        // An endless loop must meet the case's limit, whether or not it foretold its length.
        if self.paid == 0 {
            ok!(self.cx.spend(1, self.origin.0, self.origin.1));
        } else {
            self.paid -= 1;
        }
        let mut site = self.next;
        self.next = site.next_sibling();
        if let Some(traced) = &mut self.traced {
            site = traced.enter(self.cx);
        }
        Ok(frame!(self.cx, site))
    }
}

impl<O> Drop for LoopSteps<'_, '_, O> {
    #[inline(always)]
    fn drop(&mut self) {
        if let Some(traced) = self.traced.take() {
            traced.close(self.cx);
        }
    }
}
