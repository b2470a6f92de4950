//! The random decisions of a search, which are no part of any case.

use std::ops::Range;

use crate::seed::Site;

/// A stream of random numbers.
pub(crate) struct Dice(Site);

impl Dice {
    pub(crate) fn new(key: Site) -> Self {
        Self(key.rekey())
    }

    /// A key that is unrelated to every other.
    pub(crate) fn key(&mut self) -> Site {
        self.roll().rekey()
    }

    /// A number below `count`, which is at least 1.
    pub(crate) fn below(&mut self, count: usize) -> usize {
        self.roll().uniform(count as u64 - 1) as usize
    }

    pub(crate) fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub(super) fn up_to(&mut self, last: u128) -> u128 {
        self.roll().uniform_wide(last)
    }

    pub(super) fn weighted(&mut self, weights: &[u64]) -> usize {
        self.roll().weighted(weights, weights.iter().sum())
    }

    pub(super) fn pick(&mut self, indices: &[usize]) -> Option<usize> {
        self.one_of(indices).copied()
    }

    pub(crate) fn one_of<'i, T>(&mut self, items: &'i [T]) -> Option<&'i T> {
        if items.is_empty() { None } else { Some(&items[self.below(items.len())]) }
    }

    /// A number from 1 to `most`, which is at least 1. Each order of magnitude is as likely.
    pub(super) fn amount(&mut self, most: usize) -> usize {
        let least = 1 << self.below(most.ilog2() as usize + 2).saturating_sub(1);
        most.min(least + self.below(least))
    }

    /// From 1 to `most` consecutive positions in a list of `len`, which is at least `most`.
    pub(super) fn stretch(&mut self, len: usize, most: usize) -> Range<usize> {
        let count = self.amount(most);
        let start = self.below(len - count + 1);
        start..start + count
    }

    fn roll(&mut self) -> Site {
        self.0 = self.0.next_sibling();
        self.0
    }
}
