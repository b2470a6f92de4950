//! Which key and size each case has.
//!
//! Both depend on the case's number alone, and a discarded case is drawn again under the same
//! number. That is why threads and shards run exactly the cases that one thread would.

use super::config::Shard;
use super::store::Case;
use crate::range::MAX_SIZE;
use crate::seed::{RunKey, Site};

/// Sizes are kept in fixed point, with this many bits after it, so that no case needs a division.
const FRACTION_BITS: u32 = 16;
const SIZES: u32 = MAX_SIZE + 1;
/// The greatest fixed-point number that rounds down to the largest size.
const TOP: u32 = (SIZES << FRACTION_BITS) - 1;
/// It shares no factor with [`SIZES`], so a case that keeps being discarded tries every size.
const RETRY_SIZE_STRIDE: u32 = 37;

/// Sizes climb to the largest over `period` cases, and then start again.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Schedule {
    key: RunKey,
    shard: Shard,
    period: u32,
    /// How far the size climbs from one case of the whole run to the next.
    step: u32,
}

/// Consecutive cases of a shard, standing at the first that has not passed.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Batch {
    key: RunKey,
    /// The case's number in the whole run, what that goes up by, and that of the last case.
    number: u64,
    stride: u64,
    last: u64,
    /// The case's size, what that goes up by, and what it falls by once it is past the top.
    size: u32,
    climb: u32,
    fall: u32,
}

impl Schedule {
    pub(crate) fn new(seed: u64, cases: u64, shard: Shard) -> Self {
        let period = cases.min(SIZES.into()) as u32;
        let step = (MAX_SIZE << FRACTION_BITS).div_ceil(period.max(2) - 1);
        Self { key: RunKey::new(seed), shard, period, step }
    }

    /// How many of the run's first `cases` are this shard's.
    pub(crate) fn share_of(&self, cases: u64) -> u64 {
        cases.saturating_sub(self.shard.first).div_ceil(self.shard.count)
    }

    /// `len` cases, from this shard's case `index`.
    pub(crate) fn batch(&self, index: u64, len: u64) -> Batch {
        let Self { key, shard: Shard { first, count: stride }, period, step } = *self;
        let phase = |cases: u64| (cases % u64::from(period)) as u32;
        let number = first.wrapping_add(index.wrapping_mul(stride));
        Batch {
            key,
            number,
            stride,
            last: number.wrapping_add((len - 1).wrapping_mul(stride)),
            size: TOP - (period - 1 - phase(number)) * step,
            climb: phase(stride) * step,
            fall: period * step,
        }
    }
}

impl Batch {
    pub(crate) fn is_finished(&self) -> bool {
        self.cases_left() == 0
    }

    pub(crate) fn cases_left(&self) -> u64 {
        self.last.wrapping_add(self.stride).wrapping_sub(self.number) / self.stride
    }

    #[inline(always)]
    pub(crate) fn number(&self) -> u64 {
        self.number
    }

    #[inline(always)]
    pub(crate) fn last(&self) -> u64 {
        self.last
    }

    #[inline(always)]
    pub(crate) fn key(&self) -> Site {
        self.key.case(self.number)
    }

    #[inline(always)]
    pub(crate) fn size(&self) -> u32 {
        self.size >> FRACTION_BITS
    }

    #[inline(always)]
    pub(crate) fn advance(&mut self) {
        self.number = self.number.wrapping_add(self.stride);
        let size = self.size + self.climb;
        self.size = if size > TOP { size - self.fall } else { size };
    }

    pub(crate) fn case(&self) -> Case {
        Case::Drawn { size: self.size(), key: self.key() }
    }

    /// The batch of the present case alone.
    pub(crate) fn only_first(&self) -> Self {
        Self { last: self.number, ..*self }
    }

    /// This batch as it stood at the last case that `later` has passed.
    pub(crate) fn just_before(mut self, later: &Self) -> Self {
        while self.cases_left() > later.cases_left() + 1 {
            self.advance();
        }
        self
    }

    /// A batch of one, to stand in for the present case, which was discarded.
    pub(crate) fn retry(&self) -> Self {
        let number = self.key().rekey().to_bits();
        let size = ((self.size() + RETRY_SIZE_STRIDE) % SIZES) << FRACTION_BITS;
        Self { number, last: number, size, climb: 0, ..*self }
    }
}
