//! The leader that takes a generator through every combination of its choices.
//!
//! Each choice of a run is a digit, and each run after the first advances the last digit that can
//! be. Two things keep the combinations few:
//!
//! - A filter makes one attempt, and discards if that is rejected. Its other attempts are the same
//!   generator on other sites, so they add nothing unless they read the size, which grows.
//! - An uneven draw reaches one number by several answers. Each is checked, but only the first goes
//!   on to the later choices, since a run sees nothing of the answers but that number.

use std::ops::Range;

use super::leader::{Leader, shared_site};
use super::recorder::ScriptStep;
use super::step::{Action, RunStep};
use crate::dist::trees::MAX_DEPTH;
use crate::trace::{ATTEMPTS, Point};

/// One choice, and the last value that it is known to have.
#[derive(Default)]
struct Digit {
    value: u128,
    last: u128,
    /// If this is the first question of a draw, which of the draw's numbers have been reached.
    reached: Vec<bool>,
    /// Whether shrinks may lead to any of those numbers, so that all must be reached.
    needs_all: bool,
    /// If this is the number of a filter's attempt, whether some run of that attempt has read the
    /// size, and whether some was rejected at a size that will grow.
    reads_size: bool,
    can_grow: bool,
}

#[derive(Default)]
pub(super) struct Odometer {
    digits: Vec<Digit>,
    /// The most values that a digit may have.
    widest: u128,
    /// How many digits this run has used.
    used: usize,
    /// The digit that was advanced for this run.
    advanced: usize,
    /// The first digit of the draw that is under way.
    draw_start: Option<usize>,
    /// For each filter that is under way, its digit and its position in the script.
    open_filters: Vec<(usize, usize)>,
    /// For each attempt that has ended, its filter's digit and its part of the script.
    attempts: Vec<(usize, Range<usize>)>,
    /// Whether the rest of this run was covered by an earlier one.
    pub(super) is_repeat: bool,
    /// Whether a choice was met whose values cannot all be tried.
    pub(super) has_given_up: bool,
    /// The questions asked and the shrinks stepped over, in all runs.
    pub(super) work: u64,
}

impl Odometer {
    #[inline]
    pub(super) fn new(widest: u64) -> Self {
        Self { widest: widest.into(), ..Self::default() }
    }

    /// Moves on from the run that took `steps`, and says whether there is another combination.
    #[inline]
    pub(super) fn advance(&mut self, steps: &[ScriptStep]) -> bool {
        while let Some((digit, attempt)) = self.attempts.pop() {
            let (digit, steps) = (&mut self.digits[digit], &steps[attempt]);
            digit.reads_size |= steps.iter().any(|step| step.reads_size);
            digit.can_grow |= matches!(
                steps[steps.len() - 1].step.action,
                Action::Pass(Point::Rejection { size_will_grow: true })
            );
            if digit.reads_size && digit.can_grow {
                digit.last = u128::from(ATTEMPTS - 1).min(digit.value + 1);
            }
        }
        (self.used, self.draw_start, self.is_repeat) = (0, None, false);
        while let [.., digit] = self.digits.as_mut_slice() {
            if digit.value < digit.last {
                (digit.value, digit.reads_size, digit.can_grow) = (digit.value + 1, false, false);
                self.advanced = self.digits.len() - 1;
                return true;
            }
            self.has_given_up |= digit.needs_all && digit.reached.contains(&false);
            self.digits.pop();
        }
        false
    }

    /// The value of the next digit, which starts at zero if it is new.
    #[inline]
    fn next_digit(&mut self, last: u128) -> u128 {
        self.has_given_up |= self.used > MAX_DEPTH;
        if self.is_repeat || self.has_given_up {
            return 0;
        }
        if self.used == self.digits.len() {
            self.digits.push(Digit { last, ..Digit::default() });
        }
        self.used += 1;
        self.digits.as_slice()[self.used - 1].value
    }

    /// Notes that the draw whose first digit is `start` has come to the number `drawn` of `0..=last`.
    #[inline]
    fn reach(&mut self, start: Option<usize>, drawn: u128, last: u128, is_frozen: bool) {
        if self.is_repeat || self.has_given_up || last == 0 {
            return;
        }
        match start {
            Some(_) if self.used <= self.advanced => {}
            Some(start) if last < self.widest => {
                let digit = &mut self.digits[start];
                if digit.reached.is_empty() {
                    (digit.reached, digit.needs_all) = (vec![false; last as usize + 1], !is_frozen);
                }
                self.is_repeat = std::mem::replace(&mut digit.reached[drawn as usize], true);
            }
            _ => self.has_given_up = true,
        }
    }
}

impl Leader for Odometer {
    #[inline]
    fn choose(&mut self, step: &RunStep, position: usize) -> i128 {
        let point = match &step.action {
            Action::Ask(question) => {
                self.work += 1;
                let last = question.last_part();
                self.has_given_up |= last >= self.widest;
                self.draw_start.get_or_insert(self.used);
                // A closure that is not pure can change a question from one run to the next.
                let part = self.next_digit(last);
                self.has_given_up |= part > last;
                return if part > last { 0 } else { part as i128 };
            }
            Action::Pass(point) => point,
        };
        let draw_start = self.draw_start;
        self.draw_start = None;
        if let Some((drawn, last)) = step.offsets() {
            self.reach(draw_start, drawn, last, step.is_frozen);
            return step.decision;
        }
        let is_new = !self.is_repeat && !self.has_given_up;
        match point {
            Point::Shrink => {
                let shrink = self.next_digit(u128::MAX);
                self.work += 1 + shrink as u64 / 2;
                return shrink as i128;
            }
            Point::NoSuchShrink if is_new => {
                let digit = &mut self.digits[self.used - 1];
                (digit.last, self.is_repeat) = (digit.value, true);
            }
            Point::Filter => {
                self.open_filters.push((self.used, position));
                return self.next_digit(0) as i128;
            }
            Point::FilterEnd => {
                if let (Some((digit, start)), true) = (self.open_filters.pop(), is_new) {
                    self.attempts.push((digit, start..position));
                }
            }
            // A first generator that discards because it was shrunk has no fallback.
            Point::Fallback => return 1 - self.next_digit(1) as i128,
            Point::Float { .. } | Point::Seed => self.has_given_up = true,
            _ => {}
        }
        shared_site(step).unwrap_or(step.decision)
    }
}
