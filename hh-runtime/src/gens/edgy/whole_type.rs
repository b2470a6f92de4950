//! Edgy integers over a whole type, which is what `any` draws.
//!
//! The windows are worked out beforehand, so that a draw has no branch to mispredict.

use super::window::WINDOWS;
use crate::range::{Bounds, Integer};
use crate::seed::Site;
use crate::theme::{IntegerRange, ThemeState};
use crate::trace::Context;

/// Enough for every variant of every window at 64 bits.
const SPANS: usize = 256;

/// Every variant of every window, for one integer type.
pub(crate) struct WindowTable {
    /// For each percentile, where its window's variants start in `spans`, and how many more follow.
    variants: [(u8, u8); 100],
    /// An offset from the type's least value, and how many more values follow.
    spans: [(u64, u64); SPANS],
    range: IntegerRange,
}

/// The unsigned and the signed table for 8, 16, 32 and 64 bits.
static TABLES: [[WindowTable; 2]; 4] = [tables(8), tables(16), tables(32), tables(64)];

/// How many leading bits of a sample [`SPAN_BY_LEADING_BITS`] goes by.
const LEADING_BITS: u32 = 10;
/// An index into `spans` that no window has.
const UNDECIDED: u8 = u8::MAX;

/// The span that the sample of a window leads to, if its leading bits decide that alone. The
/// windows with only one variant come first, so their spans have the same indices in every table.
static SPAN_BY_LEADING_BITS: [u8; 1 << LEADING_BITS] = {
    let mut spans = [UNDECIDED; 1 << LEADING_BITS];
    let (mut way, mut percentile) = (0, 0_u64);
    while WINDOWS.ways[way].last_variant(&Bounds::indices(u64::MAX), 0) == 0 {
        let mut bits = (percentile << LEADING_BITS).div_ceil(100);
        percentile += WINDOWS.chances[way];
        while bits < (percentile << LEADING_BITS) / 100 {
            spans[bits as usize] = way as u8;
            bits += 1;
        }
        way += 1;
    }
    spans
};

const fn tables(bits: u32) -> [WindowTable; 2] {
    let half = 1 << (bits - 1);
    [table(0, 2 * half - 1), table(-half, half - 1)]
}

const fn table(lo: i128, hi: i128) -> WindowTable {
    let bounds = &Bounds { lo, hi, origin: 0 };
    let range = IntegerRange::new(bounds.width() as u64, -lo as u64, -lo);
    let mut table = WindowTable { variants: [(0, 0); 100], spans: [(0, 0); SPANS], range };
    let (mut way, mut percentile, mut first) = (0, 0, 0);
    while way < WINDOWS.ways.len() {
        let window = WINDOWS.ways[way];
        let last = window.last_variant(bounds, 0) as usize;
        let mut variant = 0;
        while variant <= last {
            table.spans[first + variant] = window.narrow_span(variant as u32, bounds, 0);
            variant += 1;
        }
        let end = percentile + WINDOWS.chances[way] as usize;
        while percentile < end {
            table.variants[percentile] = (first as u8, last as u8);
            percentile += 1;
        }
        (way, first) = (way + 1, first + variant);
    }
    table
}

impl WindowTable {
    #[inline(always)]
    fn offset(&self, site: Site) -> u64 {
        let (first, last) = self.variants[site.at::<0>().uniform(99) as usize];
        let variant = site.at::<1>().uniform(last as u64) as u8;
        let (offset, more) = self.spans[first.wrapping_add(variant) as usize];
        offset + site.uniform(more)
    }

    #[inline(never)]
    fn themed_offset(&self, cx: &mut Context, site: Site) -> u64 {
        cx.readied_theme().integer(site, &self.range, &|site| self.offset(site))
    }

    /// Draws `len` offsets under the theme, on `site` and its next siblings, a chunk at a time.
    pub(crate) fn themed_offsets(
        &self,
        theme: &mut ThemeState,
        mut site: Site,
        mut len: usize,
        take: &mut dyn FnMut(&[u64]),
    ) {
        let mut offsets = [0; CHUNK];
        while len > 0 {
            let chunk = &mut offsets[..len.min(CHUNK)];
            theme.integers(chunk, site, &self.range, &|site| self.offset(site));
            take(chunk);
            (site, len) = (site.sibling(CHUNK as u64), len - chunk.len());
        }
    }
}

/// The table of `T`. 128 bits have none, and are never drawn here.
#[inline(always)]
pub(crate) fn table_of<T: Integer>() -> &'static WindowTable {
    // Rust 1.88 reports a cycle if these blocks stand in the index itself.
    let width = const { size_of::<T>().ilog2() as usize % 4 };
    let sign = const { (T::WIDE_LIMITS.0 < 0) as usize };
    &TABLES[width][sign]
}

#[inline(always)]
pub(crate) fn at_offset<T: Integer>(offset: u64) -> T {
    T::from_rank(const { T::WIDE_LIMITS.0 as u64 ^ T::RANK_OF_ZERO }.wrapping_add(offset))
}

/// The untraced draw of a type of at most 64 bits, in a plain case.
#[inline(always)]
pub(super) fn draw<T: Integer>(site: Site) -> T {
    at_offset(table_of::<T>().offset(site))
}

/// The same in a themed case.
#[inline(always)]
pub(super) fn draw_themed<T: Integer>(cx: &mut Context, site: Site) -> T {
    at_offset(table_of::<T>().themed_offset(cx, site))
}

/// How many values are drawn in one go.
const CHUNK: usize = u64::BITS as usize;

/// Gives each of `values` what [`draw`] would, on `site` and its next siblings.
///
/// Four draws in five need no variant. A branch on that could not be predicted, so a first pass
/// assumes it, and a second draws again those for which it was wrong.
pub(super) fn fill<T: Integer>(values: &mut [T], mut site: Site) {
    for chunk in values.chunks_mut(CHUNK) {
        let mut undecided = fill_without_variants(chunk, site);
        site = site.sibling(chunk.len() as u64);
        while undecided != 0 {
            let from_end = undecided.trailing_zeros() as usize + 1;
            chunk[chunk.len() - from_end] = draw(site.sibling((from_end as u64).wrapping_neg()));
            undecided &= undecided - 1;
        }
    }
}

/// The first pass of [`fill`]. It returns a bit for each value that may be wrong, with the lowest
/// for the last. Inlined, it would have too few registers.
#[inline(never)]
fn fill_without_variants<T: Integer>(mut values: &mut [T], mut site: Site) -> u64 {
    let (table, mut undecided) = (table_of::<T>(), 0);
    while let [value, rest @ ..] = values {
        let leading_bits = site.at::<0>().word() >> const { u64::BITS - LEADING_BITS };
        let span = SPAN_BY_LEADING_BITS[leading_bits as usize];
        let (offset, more) = table.spans[span as usize];
        let (drawn, is_in_doubt) = site.uniform_by_first_word(more, const { size_of::<T>() < 8 });
        *value = at_offset(offset.wrapping_add(drawn));
        undecided = undecided << 1 | ((span == UNDECIDED) | is_in_doubt) as u64;
        (site, values) = (site.next_sibling(), rest);
    }
    undecided
}
