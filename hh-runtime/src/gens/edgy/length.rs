//! Edgy lengths: often empty, single or short, and sometimes the longest.

use crate::seed::Mix;
use crate::trace::{Context, Site};

const LONGEST: u32 = u32::MAX;

/// The least and greatest lengths of each kind, before they are cut down to those allowed.
static SPANS: Mix<(u32, u32), 5> = Mix::new([
    (8, (0, 0)),
    (9, (1, 1)),
    (50, (2, 10)),
    (28, (0, LONGEST)),
    (5, (LONGEST, LONGEST)),
]);

/// A length in `0..=longest`. It is not recorded.
#[inline]
pub(crate) fn edgy_length(cx: &Context, site: Site, longest: u32) -> usize {
    if longest <= 2 {
        return cx.uniform(site, longest as u64) as usize;
    }
    let (lo, hi) = SPANS.draw(cx, site.child(0));
    let lo = if lo < longest { lo } else { longest };
    let hi = if hi < longest { hi } else { longest };
    lo as usize + cx.uniform(site, (hi - lo) as u64) as usize
}
