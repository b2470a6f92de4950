//! Which key, size and theme each case has.
//!
//! All three depend on the case's number alone, and a discarded case is drawn again under the same
//! number. That is why threads and shards run exactly the cases that one thread would.

use super::config::{Hunt, Settings, Shard};
use super::store::Case;
use crate::loops::Loops;
use crate::range::MAX_SIZE;
use crate::seed::{RunKey, Site};
use crate::theme::{Theme, Themes};

/// Sizes are kept in fixed point, with this many bits after it, so that no case needs a division.
const FRACTION_BITS: u32 = 16;
/// It is a prime above the number of sizes, so a case that keeps being discarded tries them all.
const RETRY_SIZE_STRIDE: u64 = 137;
/// How many cases are plain at the start of a run, so that a simple bug is met by a simple case.
const PLAIN_START: u64 = 100;
/// If `max_size` is above 99, one themed case in this many is *large*: its size is too.
const LARGE_INTERVAL: u64 = 9;
/// How often the room above 99 is halved, for one large case after another. The sizes of a round
/// add up to under three times the largest, of which it has two.
const LARGE_HALVINGS: [u32; 6] = [0, 1, 3, 0, 2, 4];

/// Sizes climb to the top over `period` cases, and then start again.
#[derive(Clone, Copy)]
pub(crate) struct Schedule {
    key: RunKey,
    shard: Shard,
    period: u64,
    /// How far the size climbs from one case of the whole run to the next.
    step: u64,
    /// The greatest fixed-point number that rounds down to the top size, which is at most 99.
    top: u64,
    max_size: u32,
    themes: Themes,
    /// The numbers from which cases may be themed, and large.
    first_themed: u64,
    first_large: u64,
}

/// Consecutive cases of a shard, standing at the first that has not passed.
#[derive(Clone, Copy)]
pub(crate) struct Batch {
    key: RunKey,
    themes: Themes,
    /// The case's number in the whole run, what that goes up by, and that of the last case.
    number: u64,
    stride: u64,
    last: u64,
    /// The case's size, what that goes up by, and what it falls by once it is past the top.
    size: u64,
    climb: u64,
    top: u64,
    fall: u64,
}

impl Schedule {
    pub(crate) fn new(seed: u64, settings: &Settings) -> Self {
        let Settings { shard, hunt, max_size, .. } = *settings;
        let (key, cases) = (RunKey::new(seed), settings.planned_cases());
        let top_size = u64::from(max_size.min(MAX_SIZE));
        let period = cases.min(top_size + 1);
        Self {
            key,
            shard,
            period,
            step: (top_size << FRACTION_BITS).div_ceil(period.max(2) - 1),
            top: ((top_size + 1) << FRACTION_BITS) - 1,
            max_size,
            themes: Themes::new(key.case(u64::MAX), hunt == Hunt::All),
            first_themed: match hunt {
                Hunt::Off => u64::MAX,
                Hunt::Any => PLAIN_START,
                Hunt::All => 0,
            },
            first_large: match cases {
                _ if max_size <= MAX_SIZE => u64::MAX,
                // A short run would otherwise end before it had met the size that it asks for.
                ..=150 => 0,
                _ => PLAIN_START,
            },
        }
    }

    /// Makes every case that is yet to be run a plain one.
    pub(crate) fn stop_theming(&mut self) {
        (self.first_themed, self.first_large) = (u64::MAX, u64::MAX);
    }

    /// How many of the run's first `cases` are this shard's.
    pub(crate) fn share_of(&self, cases: u64) -> u64 {
        cases.saturating_sub(self.shard.first).div_ceil(self.shard.count)
    }

    /// How many of this shard's first `cases` have a theme.
    pub(crate) fn themed_among(&self, cases: u64) -> u64 {
        (0..cases).filter_count(|&index| !self.batch(index, 1).theme().is_plain()) as u64
    }

    /// The most cases that a batch may have, from this shard's case `index`.
    pub(crate) fn longest_batch(&self, index: u64) -> u64 {
        match self.share_of(self.first_themed).checked_sub(index) {
            _ if self.first_large < u64::MAX => 1,
            Some(plain @ 1..) => plain,
            _ => u64::MAX,
        }
    }

    /// `len` cases, from this shard's case `index`.
    pub(crate) fn batch(&self, index: u64, len: u64) -> Batch {
        let Self { key, shard: Shard { first, count: stride }, period, step, top, .. } = *self;
        let number = first.wrapping_add(index.wrapping_mul(stride));
        let large_size = self.large_size(number);
        // Only a theme keeps the nested lists of a large case from multiplying.
        let is_themed = number >= self.first_themed || large_size.is_some();
        Batch {
            key,
            themes: if is_themed { self.themes } else { Themes::NONE },
            number,
            stride,
            last: number.wrapping_add((len - 1).wrapping_mul(stride)),
            size: match large_size {
                Some(size) => u64::from(size) << FRACTION_BITS,
                None => top - (period - 1 - number % period) * step,
            },
            climb: stride % period * step,
            top,
            fall: period * step,
        }
    }

    fn large_size(&self, number: u64) -> Option<u32> {
        let rank = self.themes.rank_of(number)?;
        let halvings = LARGE_HALVINGS[(rank / LARGE_INTERVAL) as usize % LARGE_HALVINGS.len()];
        (number >= self.first_large && rank.is_multiple_of(LARGE_INTERVAL))
            .then(|| MAX_SIZE + (self.max_size - MAX_SIZE).div_ceil(1 << halvings))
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
        (self.size >> FRACTION_BITS) as u32
    }

    #[inline(always)]
    pub(crate) fn theme(&self) -> Theme {
        self.themes.of_case(self.number)
    }

    pub(crate) fn themes(&self) -> Themes {
        self.themes
    }

    #[inline(always)]
    pub(crate) fn advance(&mut self) {
        self.number = self.number.wrapping_add(self.stride);
        let size = self.size.wrapping_add(self.climb);
        self.size = if size > self.top { size.wrapping_sub(self.fall) } else { size };
    }

    pub(crate) fn case(&self) -> Case {
        Case::Drawn { size: self.size(), key: self.key(), theme: self.theme() }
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

    /// A batch of one, to stand in for the present case, which was discarded. It is plain if that
    /// one was, and otherwise one time in four, so no theme can keep a case from passing for long.
    pub(crate) fn retry(&self) -> Self {
        let number = self.key().rekey().to_bits();
        let sizes = (self.top >> FRACTION_BITS) + 1;
        let size = ((u64::from(self.size()) + RETRY_SIZE_STRIDE) % sizes) << FRACTION_BITS;
        let themes = if self.theme().is_plain() { Themes::NONE } else { self.themes };
        Self { number, last: number, size, climb: 0, themes, ..*self }
    }
}
