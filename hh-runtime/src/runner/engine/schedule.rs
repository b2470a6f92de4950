//! Which key and size each case has.
//!
//! Both depend on the case's number alone, and a discarded case is drawn again under the same
//! number. That is why threads and shards run exactly the cases that one thread would.

use crate::range::MAX_SIZE;
use crate::runner::config::Shard;
use crate::runner::store::Case;
use crate::seed::{RunKey, Site};

/// The bits after the point in [`Schedule::size_step`].
const FRACTION_BITS: u32 = 16;
const SIZES: u32 = MAX_SIZE + 1;
/// It shares no factor with [`SIZES`], so a case that keeps being discarded tries every size.
const RETRY_SIZE_STRIDE: u32 = 37;

/// Sizes climb to the largest over `period` cases, and then start again.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Schedule {
    key: RunKey,
    shard: Shard,
    period: u32,
    size_step: u32,
    /// How far one case of this shard moves through the period.
    phase_step: u32,
}

/// Consecutive cases of a shard, standing at the first that has not passed.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Batch {
    schedule: Schedule,
    /// The case's number in the whole run.
    pub(crate) number: u64,
    /// How many cases are to come before the largest size.
    until_largest: u32,
    pub(crate) left: u64,
}

impl Schedule {
    pub(crate) fn new(seed: u64, cases: u64, shard: Shard) -> Self {
        let period = cases.min(SIZES.into()) as u32;
        let size_step = (MAX_SIZE << FRACTION_BITS).div_ceil(period.max(2) - 1);
        let phase_step = (shard.count % u64::from(period)) as u32;
        Self { key: RunKey::new(seed), shard, period, size_step, phase_step }
    }

    /// How many of the run's first `cases` are this shard's.
    pub(crate) fn share_of(&self, cases: u64) -> u64 {
        cases.saturating_sub(self.shard.first).div_ceil(self.shard.count)
    }

    /// `len` cases, from this shard's case `index`.
    pub(crate) fn batch(self, index: u64, len: u64) -> Batch {
        let number = self.shard.first.wrapping_add(index.wrapping_mul(self.shard.count));
        let until_largest = self.period - 1 - (number % u64::from(self.period)) as u32;
        Batch { schedule: self, number, until_largest, left: len }
    }
}

impl Batch {
    #[inline(always)]
    pub(crate) fn key(&self) -> Site {
        self.schedule.key.case(self.number)
    }

    #[inline(always)]
    pub(crate) fn size(&self) -> u32 {
        MAX_SIZE - ((self.until_largest * self.schedule.size_step) >> FRACTION_BITS)
    }

    #[inline(always)]
    pub(crate) fn advance(&mut self) {
        self.left -= 1;
        self.number = self.number.wrapping_add(self.schedule.shard.count);
        if self.until_largest < self.schedule.phase_step {
            self.until_largest += self.schedule.period;
        }
        self.until_largest -= self.schedule.phase_step;
    }

    pub(crate) fn case(&self) -> Case {
        Case::Drawn { size: self.size(), key: self.key() }
    }

    /// A batch of one, to stand in for the present case, which was discarded.
    pub(crate) fn retry(&self) -> Self {
        let size = (self.size() + RETRY_SIZE_STRIDE) % SIZES;
        Self {
            schedule: Schedule { size_step: 1 << FRACTION_BITS, ..self.schedule },
            number: self.key().rekey().to_bits(),
            until_largest: MAX_SIZE - size,
            left: 1,
        }
    }
}
