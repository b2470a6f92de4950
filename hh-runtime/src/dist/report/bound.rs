//! What it shows that two generators agreed, in step, on many samples.

use std::fmt;

use super::text::list_sizes;

/// The natural logarithm of a million, rounded up.
const LOG_ODDS: f64 = 13.815_510_558;

/// The most that two distributions can be apart, but for once in a million, if so many cases agree.
#[inline]
pub(crate) fn distance_after(cases: u64) -> f64 {
    (LOG_ODDS / cases as f64).min(1.0)
}

/// How much was compared without a parting.
#[derive(Clone)]
pub(crate) struct Agreement {
    pub(crate) cases: u64,
    /// How many random paths of shrinks.
    pub(crate) paths: u64,
    /// The sizes of each case, unless none read the size.
    pub(crate) sizes: Option<Vec<u32>>,
}

impl fmt::Display for Agreement {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { cases, paths, sizes } = self;
        let sizes = sizes.as_deref().map_or("every size, since no case read it".into(), list_sizes);
        let of_paths = match rounded_up(distance_after(*paths)) {
            1.0 => "which is too few for a bound".into(),
            most => format!("so the two part on a share of at most {most} of such paths"),
        };
        write!(
            f,
            "  covers:  {sizes}\n  \
             values:  {cases} random cases agreed, so the chance of any set of values differs by at \
             most {}\n  \
             shrinks: {paths} random paths of shrinks agreed, {of_paths}\n\
             These bounds are wrong at most once in a million. A rarer value or shrink may still differ.",
            rounded_up(distance_after(*cases)),
        )
    }
}

/// A bound with two significant digits, which is no less than `bound`.
#[inline]
pub(super) fn rounded_up(bound: f64) -> f64 {
    let scale = 10_f64.powi(1 - bound.log10().floor() as i32);
    (bound * scale).ceil() / scale
}
