//! Edgy integers over a whole type, which is what `any` draws.
//!
//! The windows are worked out beforehand, so that a draw has no branch to mispredict.

use super::window::WINDOWS;
use crate::range::{Bounds, Integer};
use crate::seed::Site;
use crate::theme::{IntegerRange, ThemeState};

/// Enough for every variant of every window at 64 bits.
const SPANS: usize = 256;

/// Every variant of every window, for one integer type.
struct WindowTable {
    /// For each percentile, where its window's variants start in `spans`, and how many more follow.
    variants: [(u8, u8); 100],
    /// An offset from the type's least value, and how many more values follow.
    spans: [(u64, u64); SPANS],
    range: IntegerRange,
}

/// The unsigned and the signed table for 8, 16, 32 and 64 bits.
static TABLES: [[WindowTable; 2]; 4] = [tables(8), tables(16), tables(32), tables(64)];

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

    fn themed_offset(&self, theme: &ThemeState, site: Site) -> u64 {
        theme.integer(site, &self.range, |site| self.offset(site))
    }
}

/// The table of `T`. 128 bits have none, and are never drawn here.
#[inline(always)]
const fn table_of<T: Integer>() -> &'static WindowTable {
    &TABLES[const { size_of::<T>().ilog2() as usize % 4 }][const { (T::WIDE_LIMITS.0 < 0) as usize }]
}

#[inline(always)]
fn at_offset<T: Integer>(offset: u64) -> T {
    T::from_rank(const { T::WIDE_LIMITS.0 as u64 ^ T::RANK_OF_ZERO }.wrapping_add(offset))
}

/// The untraced draw of a type of at most 64 bits, in a plain case.
#[inline(always)]
pub(super) fn draw<T: Integer>(site: Site) -> T {
    at_offset(table_of::<T>().offset(site))
}

/// The same under a theme.
#[inline(always)]
pub(super) fn draw_themed<T: Integer>(theme: &ThemeState, site: Site) -> T {
    at_offset(table_of::<T>().themed_offset(theme, site))
}

/// Draws each of `values`, on `site` and its next siblings.
pub(super) fn fill<T: Integer>(mut values: &mut [T], mut site: Site, theme: Option<&ThemeState>) {
    while let [value, rest @ ..] = values {
        *value = match theme {
            Some(theme) => draw_themed(theme, site),
            None => draw(site),
        };
        (site, values) = (site.next_sibling(), rest);
    }
}
