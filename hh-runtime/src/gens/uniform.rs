//! The uniform float, which `float` and `edgy` share.

use crate::range::{FloatDomain, between};
use crate::trace::{Context, Site};

/// Draws a finite value of `domain` evenly, without recording it in the trace.
#[inline]
pub(super) fn uniform_float(cx: &Context, site: Site, domain: &FloatDomain) -> f64 {
    const STEPS: u64 = 1 << f64::MANTISSA_DIGITS;
    if domain.lo == domain.hi {
        return domain.origin;
    }
    let value = between(domain.lo, domain.hi, cx.uniform(site, STEPS) as f64 / STEPS as f64);
    // Rounding may overshoot. This is spelt out, because `fit` is many calls in debug builds.
    let value = if value > domain.hi { domain.hi } else { value };
    let value = if value < domain.lo { domain.lo } else { value };
    if domain.is_f32 { value as f32 as f64 } else { value }
}
