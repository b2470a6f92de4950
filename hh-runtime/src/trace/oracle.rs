//! The door through which samples can be enumerated instead of drawn.

use super::Site;

/// A division of `[0, 1)` into consecutive parts, numbered from zero.
#[derive(Clone, Copy)]
pub(crate) enum Partition<'a> {
    /// `last + 1` parts of one width.
    Equal { last: u128 },
    /// Parts in proportion to the weights, whose sum is positive and fits in a `u64`.
    Weighted(&'a [u64]),
    /// Part 0 is below the threshold, which is in `0.0..=1.0`, and part 1 is the rest.
    Threshold(f64),
}

/// Answers a run's questions about its samples, in place of the sites themselves.
pub(crate) trait Oracle {
    /// The part that holds the sample of `site`.
    fn locate(&self, site: Site, partition: Partition<'_>) -> u128;

    /// Whether a filter rejects its attempt at `site`, and if so, how many values the filters
    /// inside that attempt rejected.
    ///
    /// `probe` makes the attempt without any edits and gives the same kind of answer. It may be
    /// called any number of times. On `None` the filter goes on to make the attempt for real.
    fn attempt(&self, site: Site, probe: &mut dyn FnMut() -> Option<u32>) -> Option<u32>;

    /// Whether a frozen tree may look for one more shrink. If not, the run will be thrown away.
    fn allows_replay(&self) -> bool;

    /// The run depends on the size.
    fn note_size_read(&self);

    /// A theme could have changed the run.
    fn note_theme_read(&self) {}

    /// The run has randomness that no oracle is asked about.
    #[cfg(feature = "proptest")]
    fn note_foreign(&self);
}
