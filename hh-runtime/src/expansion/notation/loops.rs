//! `for` and `repeat`: one chain run many times, each on randomness of its own, with a state `S` that
//! goes from each step to the next.

use std::panic::Location;

use super::chain::Chain;
use crate::range::{Lengths, Scaled};
use crate::trace::{Context, Place, Site, Stop};

/// What a loop gives: each step's value, and the last state.
type LoopResult<B, S> = (Vec<B>, S);

/// What follows `repeat`.
#[inline(always)]
pub fn lengths(lengths: impl Lengths) -> Scaled<usize> {
    lengths.into_lengths()
}

impl<'c, E, O> Chain<'c, E, O> {
    /// `>>> arr(split) >>> first(step for each item)`
    #[track_caller]
    #[inline]
    pub fn each<I: IntoIterator<Item = T>, T, S, R, B>(
        self,
        split: impl Fn(E) -> ((I, S), R),
        step: impl Fn(Chain<'_, (T, S), (B, S)>) -> Result<(B, S), Stop>,
    ) -> Chain<'c, (LoopResult<B, S>, R), O> {
        let ((items, state), rest) = split(or_skip!(self, self.env));
        let (site, place) = (self.site.at::<0>(), Location::caller());
        let outcome = each(self.cx, site, place, items.into_iter(), state, step);
        resume!(self, (or_skip!(self, outcome), rest))
    }

    /// `>>> arr(split) >>> first(step a random number of times)`, where `mutates`
    /// says whether a step may change the state.
    #[track_caller]
    #[inline]
    pub fn repeat<S, R, B>(
        self,
        mutates: bool,
        split: impl Fn(E) -> ((Scaled<usize>, S), R),
        step: impl Fn(Chain<'_, ((), S), (B, S)>) -> Result<(B, S), Stop>,
    ) -> Chain<'c, (LoopResult<B, S>, R), O> {
        let ((lengths, state), rest) = split(or_skip!(self, self.env));
        let (site, place) = (self.site.at::<0>(), Location::caller());
        let outcome = repeat(self.cx, site, place, &lengths, mutates, state, step);
        resume!(self, (or_skip!(self, outcome), rest))
    }
}

/// Runs one step of a loop, and closes the loop if the step stops.
macro_rules! advance {
    ($cx:ident, $steps:ident, $step:ident, $item:expr, $values:ident, $state:ident) => {{
        let site = $steps.enter($cx);
        let result = $step(start!($cx, site, ($item, $state)));
        $steps.leave($cx);
        match result {
            Ok((value, next)) => {
                $values.push(value);
                $state = next;
            }
            Err(stop) => {
                $steps.close($cx);
                return Err(stop);
            }
        }
    }};
}

#[inline]
fn each<I: Iterator, S, B>(
    cx: &mut Context,
    site: Site,
    place: Place,
    items: I,
    mut state: S,
    step: impl Fn(Chain<'_, (I::Item, S), (B, S)>) -> Result<(B, S), Stop>,
) -> Result<LoopResult<B, S>, Stop> {
    // Endless items must meet the case's limit, whether or not they say how many they are.
    let foretold = items.size_hint().0;
    ok!(cx.spend(foretold, "for", place));
    let mut values = Vec::with_capacity(foretold);
    let mut steps = cx.open_loop(site);
    for item in items {
        if values.len() >= foretold
            && let Err(stop) = cx.spend(1, "for", place)
        {
            steps.close(cx);
            return Err(stop);
        }
        advance!(cx, steps, step, item, values, state);
    }
    steps.close(cx);
    Ok((values, state))
}

#[inline]
fn repeat<S, B>(
    cx: &mut Context,
    site: Site,
    place: Place,
    lengths: &Scaled<usize>,
    mutates: bool,
    mut state: S,
    step: impl Fn(Chain<'_, ((), S), (B, S)>) -> Result<(B, S), Stop>,
) -> Result<LoopResult<B, S>, Stop> {
    let (mut left, mut steps) = ok!(cx.draw_list(site, *lengths, "repeat", place));
    if mutates {
        steps.carry_state(cx);
    }
    let mut values = Vec::with_capacity(left);
    while left > 0 {
        advance!(cx, steps, step, (), values, state);
        left -= 1;
    }
    steps.close(cx);
    Ok((values, state))
}
