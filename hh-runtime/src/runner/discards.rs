//! Counting discarded cases, by who discarded them.

use crate::sort;
use crate::trace::SourceLine;

/// How many discards a run is allowed before any case has passed.
const FLOOR: u64 = 1_000;

/// The discards of a run, counted for each place that made them.
#[derive(Default)]
pub(crate) struct Discards(Vec<Discarder>);

/// A filter, `discard` or `assume` in the user's code.
#[derive(Clone, Copy)]
pub(crate) struct Discarder {
    pub(crate) by: &'static str,
    pub(crate) place: SourceLine,
    pub(crate) count: u64,
}

/// How many discards a run is allowed once `passed` cases have passed.
pub(super) fn allowance(passed: u64, ratio: u64) -> u64 {
    passed.saturating_mul(ratio).saturating_add(FLOOR)
}

impl Discards {
    pub(super) fn add(&mut self, new: Discarder) {
        match self.0.iter_mut().find(|known| known.place == new.place && known.by == new.by) {
            Some(known) => known.count += new.count,
            None => self.0.push(new),
        }
    }

    pub(super) fn merge(&mut self, other: Self) {
        for &discarder in &other.0 {
            self.add(discarder);
        }
    }

    pub(crate) fn total(&self) -> u64 {
        self.0.iter().fold(0, |total, discarder| total + discarder.count)
    }

    pub(crate) fn worst_first(&self) -> Vec<Discarder> {
        let mut discarders = self.0.clone();
        sort::by_key(&mut discarders, |discarder| u64::MAX - discarder.count);
        discarders
    }
}
