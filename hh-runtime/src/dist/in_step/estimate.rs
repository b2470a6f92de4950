//! Estimating from a few random runs whether a generator has too many combinations.
//!
//! A run takes each choice evenly, and multiplies up how many values each had. On average that
//! product is the number of combinations, as Knuth showed. It leaves out rejected attempts, and of
//! listed shrinks it follows only the first two, so it errs on the low side.

use std::cell::RefCell;
use std::rc::Rc;

use super::leader::{Leader, Sample};
use super::pair::{Pair, RunMode};
use super::step::{Action, RunStep};
use crate::dist::trees::Budget;
use crate::trace::Point;

const ROUNDS: u64 = 100;
const RUNS_PER_ROUND: u64 = 16;
/// If the combinations are within the limit, each round's estimate over the limit averages at most 1.
/// By Ville's inequality, the product of those ratios then reaches this once in so many times.
const ODDS: f64 = 1e9;
/// Past this product a run makes its own choices, since even ones may keep a recursion from ending.
const SURELY_TOO_MANY: f64 = 1e30;

/// Whether the left side all but certainly has over `limit` combinations at the largest size.
#[inline]
pub(super) fn has_more_combinations(pair: &mut Pair<'_>, limit: u64) -> bool {
    is_past(pair, limit, true)
}

/// Whether listing even the values of the left side is all but certainly past `Options::limit`.
/// That takes a run and a draw for each combination that has no listed shrink.
#[inline]
pub(crate) fn has_too_many_values(pair: &mut Pair<'_>) -> bool {
    is_past(pair, pair.options.limit / (Budget::RUN + 1), false)
}

#[inline]
fn is_past(pair: &mut Pair<'_>, limit: u64, follows_shrinks: bool) -> bool {
    let (inputs, size) = (pair.inputs.len() as u64, pair.options.largest_size());
    let mut odds = 1.0;
    for round in 0..ROUNDS {
        let mut ratio = 0.0;
        for run in round * RUNS_PER_ROUND..(round + 1) * RUNS_PER_ROUND {
            let sample = Sample(run);
            let counter = Rc::new(RefCell::new(Counter {
                sample,
                follows_shrinks,
                product: 1.0,
                filters: vec![],
            }));
            pair.set_leader(Rc::clone(&counter) as _);
            let input = sample.for_step(usize::MAX).uniform(inputs - 1) as usize;
            let has_failed = pair.lead(input, RunMode::Bare(size)).is_err();
            ratio += counter.borrow().product * inputs as f64
                / (RUNS_PER_ROUND as f64 * limit.max(1) as f64);
            if odds * ratio > ODDS {
                return true;
            } else if has_failed {
                return false;
            }
        }
        odds *= ratio;
        if odds < 1e-3 {
            break;
        }
    }
    false
}

/// The leader of one such run.
struct Counter {
    sample: Sample,
    follows_shrinks: bool,
    product: f64,
    /// For each filter that is under way, the product before it and the attempts that it has made.
    filters: Vec<(f64, f64)>,
}

impl Leader for Counter {
    #[inline]
    fn choose(&mut self, step: &RunStep, position: usize) -> i128 {
        if let Some((_, last)) = step.offsets() {
            self.product *= last as f64 + 1.0;
            let is_long_list =
                matches!(step.action, Action::Pass(Point::List { .. })) && last > 1_000;
            if self.product < SURELY_TOO_MANY && !is_long_list {
                return self.sample.for_step(position).uniform_wide(last) as i128;
            }
        }
        match (&step.action, self.filters.as_mut_slice()) {
            (Action::Pass(Point::Float { .. }), _) => self.product *= SURELY_TOO_MANY,
            (Action::Pass(Point::Shrink), _)
                if self.follows_shrinks && self.product < SURELY_TOO_MANY =>
            {
                self.product *= 2.0;
                return 1 + self.sample.for_step(position).uniform(1) as i128;
            }
            (Action::Pass(Point::NoSuchShrink), _) => self.product /= 2.0,
            (Action::Pass(Point::Filter), _) => self.filters.push((self.product, 0.0)),
            (Action::Pass(Point::Attempt), [.., (before, attempts)]) => {
                (self.product, *attempts) = (*before, *attempts + 1.0);
            }
            (Action::Pass(Point::FilterEnd), [.., (_, attempts)]) => {
                // On average this is within a tenth of the share of values that the filter keeps.
                self.product /= attempts.powi(3);
                self.filters.pop();
            }
            _ => {}
        }
        self.sample.choose(step, position)
    }
}
