//! Edgy integers over a whole type, which is what `any` draws.
//!
//! The windows are worked out beforehand, so that a draw has no branch to mispredict.

use super::window::WINDOWS;
use crate::range::{Bounds, Integer};
use crate::seed::Site;

/// Enough for every variant of every window at 64 bits.
const SPANS: usize = 256;

/// Every variant of every window, for one integer type.
struct WindowTable {
    /// For each percentile, where its window's variants start in `spans`, and how many more follow.
    variants: [(u8, u8); 100],
    /// An offset from the type's least value, and how many more values follow.
    spans: [(u64, u64); SPANS],
}

/// The unsigned and the signed table for 8, 16, 32 and 64 bits.
static TABLES: [[WindowTable; 2]; 4] = [tables(8), tables(16), tables(32), tables(64)];

const fn tables(bits: u32) -> [WindowTable; 2] {
    let half = 1 << (bits - 1);
    [table(0, 2 * half - 1), table(-half, half - 1)]
}

const fn table(lo: i128, hi: i128) -> WindowTable {
    let bounds = &Bounds { lo, hi, origin: 0 };
    let mut table = WindowTable { variants: [(0, 0); 100], spans: [(0, 0); SPANS] };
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

/// The untraced draw of a type of at most 64 bits.
#[inline(always)]
pub(super) fn draw<T: Integer>(site: Site) -> T {
    // 128 bits have no table, and are never drawn here.
    let row = const { size_of::<T>().ilog2() as usize % 4 };
    let table = &TABLES[row][const { (T::WIDE_LIMITS.0 < 0) as usize }];
    let (first, last) = table.variants[site.at::<0>().uniform(99) as usize];
    let variant = site.at::<1>().uniform(last as u64) as u8;
    let (offset, more) = table.spans[first.wrapping_add(variant) as usize];
    T::from_rank(const { T::WIDE_LIMITS.0 as u64 ^ T::RANK_OF_ZERO } + offset + site.uniform(more))
}
