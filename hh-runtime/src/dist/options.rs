//! The settings of [`exact`](super::exact) and [`equivalent`](super::equivalent).

use crate::range::MAX_SIZE;
use crate::sort;

const DEFAULT_SIZES: [u32; 7] = [0, 1, 2, 10, 25, 50, MAX_SIZE];

/// Sizes and limits for [`exact`](super::exact), [`equivalent`](super::equivalent) and
/// [`assert_equivalent`](super::assert_equivalent), which are methods here too.
///
/// ```
/// use hh_runtime::dist::Options;
/// use hh_runtime::prelude::*;
///
/// let (size, capped) = (gens::get_size(), gens::get_size().map(|size| size.min(10)));
/// assert!(Options::new().sizes(0..=10).equivalent(&size, &capped, [()]).is_equal());
/// assert!(Options::new().equivalent(&size, &capped, [()]).is_different());
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Options {
    /// The user's sizes: sorted, without repeats, and not empty.
    pub(super) sizes: Option<Vec<u32>>,
    pub(super) limit: u64,
    pub(super) samples: usize,
    pub(super) tolerance: Option<f64>,
    pub(super) allows_undecided: bool,
}

impl Default for Options {
    #[inline]
    fn default() -> Self {
        Self::new()
    }
}

impl Options {
    /// The defaults.
    #[inline]
    pub fn new() -> Self {
        Self {
            sizes: None,
            limit: 10_000_000,
            samples: 10_000,
            tolerance: None,
            allows_undecided: false,
        }
    }

    /// The sizes to compare, if a generator reads the size. `exact` takes the largest.
    ///
    /// The default is every size from 0 to 99 where that is cheap, or else 0, 1, 2, 10, 25, 50 and 99.
    ///
    /// # Panics
    ///
    /// If there are none.
    #[track_caller]
    pub fn sizes(self, sizes: impl IntoIterator<Item = u32>) -> Self {
        let mut sizes: Vec<u32> = sizes.into_iter().collect();
        assert!(!sizes.is_empty(), "`Options::sizes` needs at least one size");
        sort::by_key(&mut sizes, |&size| size);
        sizes.dedup();
        Self { sizes: Some(sizes), ..self }
    }

    /// The most steps for one listing of a generator's outcomes: 10,000,000 by default.
    ///
    /// A draw is one step, and a node of a shrink tree is 16 beside its draws. Long values, deep
    /// trees and huge fractions count for more. A proof in step may have one combination of choices
    /// for every 8 steps.
    #[inline]
    pub fn limit(self, steps: u64) -> Self {
        Self { limit: steps, ..self }
    }

    /// The most samples of each generator, for a bound or a statistical test: 10,000 by default.
    /// Fewer are taken of large values and of shrinks, and the verdict says how many.
    #[inline]
    pub fn samples(self, samples: usize) -> Self {
        Self { samples, ..self }
    }

    /// Lets `assert_equivalent` pass on a [distance](super::Verdict::distance) of at most `tolerance`,
    /// where there is no proof. It takes the `13.8 / tolerance` samples that this needs, whatever
    /// [`samples`](Self::samples) says.
    ///
    /// ```
    /// use hh_runtime::dist::Options;
    /// use hh_runtime::prelude::*;
    ///
    /// let two_steps = any().map(|n: u64| n / 2).map(|n| n / 5);
    /// Options::new().tolerance(0.01).assert_equivalent(&two_steps, &any().map(|n: u64| n / 10), [()]);
    /// ```
    ///
    /// # Panics
    ///
    /// Unless `tolerance` is above 0 and at most 1.
    #[track_caller]
    #[inline]
    pub fn tolerance(self, tolerance: f64) -> Self {
        assert!(
            tolerance > 0.0 && tolerance <= 1.0,
            "`Options::tolerance` takes a probability above 0 and at most 1, not {tolerance:?}"
        );
        Self { tolerance: Some(tolerance), ..self }
    }

    /// Whether `assert_equivalent` also passes when the verdict is *not decided*.
    #[inline]
    pub fn allow_undecided(self, allow: bool) -> Self {
        Self { allows_undecided: allow, ..self }
    }

    #[inline]
    pub(super) fn chosen_sizes(&self) -> &[u32] {
        self.sizes.as_deref().unwrap_or(&DEFAULT_SIZES)
    }

    #[inline]
    pub(super) fn largest_size(&self) -> u32 {
        self.chosen_sizes()[self.chosen_sizes().len() - 1]
    }
}
