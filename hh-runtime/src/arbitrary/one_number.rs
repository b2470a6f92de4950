//! An integer that is drawn in several steps, and shrinks as one number.

use std::ops::RangeInclusive;
use std::panic::Location;

use crate::Gen;
use crate::range::{Integer, IntoRange};
use crate::trace::{Context, Site, Stop};

/// Draws what `mix` does, clamped to `range`, and shrinks as `int()` does on that range.
///
/// A choice between ways to draw would shrink only within one way, and so miss the exact value at
/// which a property starts to fail.
pub(super) fn one_number<T: Integer>(
    range: RangeInclusive<T>,
    mix: impl Gen<Output = T>,
) -> impl Gen<Output = T> {
    OneNumber { range, mix }
}

struct OneNumber<T, G> {
    range: RangeInclusive<T>,
    mix: G,
}

impl<T: Integer, G: Gen<Output = T>> Gen for OneNumber<T, G> {
    type Output = T;

    fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<T, Stop> {
        let bounds = cx.bounds(&self.range.clone().into_range(), "any", Location::caller())?;
        let drawn = cx.untraced(|cx| self.mix.run(cx, site.child(0), ()))?;
        Ok(cx.integer(site, drawn.widen().clamp(bounds.lo, bounds.hi), bounds))
    }
}
