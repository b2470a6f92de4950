//! `for`, `repeat` and `while`: one command run many times, each time on randomness of its own.

use std::marker::PhantomData;
use std::panic::Location;
use std::thread;

use super::frame::Frame;
use super::function::Brand;
use crate::range::{Lengths, Scaled};
use crate::trace::{Context, Loop, Place, Stop};

/// What follows `repeat`.
#[inline(always)]
pub fn lengths(lengths: impl Lengths) -> Scaled<usize> {
    lengths.into_lengths()
}

/// The items of a `for`. It is an iterator whatever `J` is, so that the compiler reports bad items once.
pub struct ForItems<J, T>(J, fn(&mut J) -> Option<T>);

impl<J, T> Iterator for ForItems<J, T> {
    type Item = T;

    #[inline(always)]
    fn next(&mut self) -> Option<T> {
        (self.1)(&mut self.0)
    }
}

/// A loop under way, which ends when this is dropped.
pub struct LoopSteps<'c, 'p, O> {
    cx: &'c mut Context,
    /// Absent only once it has been dropped.
    elements: Option<Loop>,
    is_in_step: bool,
    /// How many more steps have been counted against the case's limit in advance.
    paid: usize,
    /// The loop's keyword and place, for an error.
    origin: (&'static str, Place),
    types: PhantomData<(Brand<'p>, fn() -> O)>,
}

type ForLoop<'c, 'p, O, J, T> = (LoopSteps<'c, 'p, O>, ForItems<J, T>);

impl<'p, O> Frame<'_, 'p, O> {
    /// Starts a `for`.
    #[track_caller]
    #[inline]
    pub fn each<I: IntoIterator<Item = T>, T>(
        &mut self,
        items: I,
    ) -> Result<ForLoop<'_, 'p, O, I::IntoIter, T>, Stop> {
        let (items, place) = (items.into_iter(), Location::caller());
        let foretold = items.size_hint().0;
        ok!(self.cx.spend(foretold, "for", place));
        let elements = self.cx.open_loop(self.site);
        Ok((
            LoopSteps::new(self.cx, elements, foretold, "for", place),
            ForItems(items, Iterator::next),
        ))
    }

    /// Starts a `while`.
    #[track_caller]
    #[inline]
    pub fn iterate(&mut self) -> LoopSteps<'_, 'p, O> {
        let elements = self.cx.open_loop(self.site);
        LoopSteps::new(self.cx, elements, 0, "while", Location::caller())
    }

    /// Starts a `repeat`. `mutates` says whether a step may change a
    /// binding that the next one sees.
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
        Ok(LoopSteps::new(self.cx, elements, length, "repeat", place))
    }
}

impl<'c, 'p, O> LoopSteps<'c, 'p, O> {
    #[inline(always)]
    fn new(
        cx: &'c mut Context,
        elements: Loop,
        paid: usize,
        keyword: &'static str,
        place: Place,
    ) -> Self {
        let origin = (keyword, place);
        Self { cx, elements: Some(elements), is_in_step: false, paid, origin, types: PhantomData }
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

    /// Passes over the steps that a `break` has left of a `repeat`, since the trace counts them.
    #[inline]
    pub fn skip_rest(&mut self) {
        while self.has_more() && self.enter().is_ok() {}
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
        let Some(elements) = &mut self.elements else { unreachable!("it has not been dropped") };
        if self.is_in_step {
            elements.leave(self.cx);
        }
        self.is_in_step = true;
        let site = elements.enter(self.cx);
        Ok(frame!(self.cx, site))
    }
}

impl<O> Drop for LoopSteps<'_, '_, O> {
    #[inline]
    fn drop(&mut self) {
        // A panic may have left another tracer in place.
        if self.cx.is_traced()
            && !thread::panicking()
            && let Some(elements) = self.elements.take()
        {
            if self.is_in_step {
                elements.leave(self.cx);
            }
            elements.close(self.cx);
        }
    }
}
