//! The floats of a themed case.

use super::ThemeState;
use super::styles::NumberStyle;
use crate::range::{FloatDomain, between, next_down};
use crate::seed::{Fraction, Site};

impl ThemeState {
    /// A value that `domain` allows. `usual` draws one on a given site as a plain case would.
    pub(crate) fn float(
        &self,
        site: Site,
        domain: &FloatDomain,
        usual: &dyn Fn(Site) -> f64,
    ) -> f64 {
        let echo = self.echo_of_key(site);
        let styled = self.styled_float(Fraction::of(echo.site), domain);
        let value = match styled.and_then(|value| allowed(value, domain)) {
            Some(value) => value,
            None => usual(echo.site),
        };
        let nudged = echo.nudge.and_then(|by| allowed(nudge(value, domain.is_f32, by), domain));
        nudged.unwrap_or(value)
    }

    /// A value in the theme's style, which may lie outside `domain`.
    fn styled_float(&self, mut sample: Fraction, domain: &FloatDomain) -> Option<f64> {
        let (&FloatDomain { lo, hi, origin, is_f32, .. }, mut details) = (domain, self.details);
        let sign = if lo < 0.0 && sample.below(3) == 0 { -1.0 } else { 1.0 };
        Some(match self.number_style() {
            NumberStyle::Usual => return None,
            NumberStyle::Small => {
                origin + sign * sample.below(9) as f64 / details.pick(&[1.0, 1.0, 2.0, 10.0])
            }
            NumberStyle::Uniform => {
                let radius = details.pick(&[1.0, 100.0, 1e4, 1e9]);
                between(lo.max(origin - radius), hi.min(origin + radius), share(sample))
            }
            NumberStyle::Edges | NumberStyle::OneEdge => {
                if self.numbers == NumberStyle::OneEdge && sample.chance(92) {
                    sample = details;
                }
                let least = -next_down(0.0, is_f32);
                let finite = [lo, hi, origin, -0.0, sign * least];
                let non_finite = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY];
                if sample.below(3) == 0 { sample.pick(&non_finite) } else { sample.pick(&finite) }
            }
            NumberStyle::Round => sign * round(is_f32, sample),
            NumberStyle::SameMagnitude => {
                sign * power_of_two(details.below(110) as i64 - 40) * (1.0 + share(sample))
            }
            NumberStyle::Ascending | NumberStyle::Descending => {
                let (index, len) = (self.progress(), self.around.len);
                let widest = hi / len as f64 - origin / len as f64;
                origin + index as f64 * widest.min(details.pick(&[1.0, 0.1, 1e3]))
            }
        })
    }
}

/// `value`, rounded to the type of `domain`, if that allows it.
fn allowed(value: f64, domain: &FloatDomain) -> Option<f64> {
    let value = if domain.is_f32 { f64::from(value as f32) } else { value };
    // The total order keeps -0.0 out of a range that starts at 0.0.
    let is_within = domain.lo.total_cmp(&value).is_le() && value <= domain.hi;
    (is_within || domain.has_non_finite && !value.is_finite()).then_some(value)
}

/// A value on a rounding tie, a short decimal, a power of ten or the limit of an integer type, or
/// the float next to one of those.
fn round(is_f32: bool, mut sample: Fraction) -> f64 {
    let scale = sample.pick(&[1.0, 1.0, 10.0, 100.0, 1e3, 1e6]);
    let reach = sample.pick(&[1, 4, 100, 100_000]);
    let whole = sample.below(reach) as f64;
    let value = match sample.below(8) {
        0..=2 => (whole + 0.5) / scale,
        // The tie that carries into a further digit, such as 99.95.
        3 => (power_of_ten(1 + sample.below(6)) - 0.5) / scale,
        4 => (whole + 1.0) / scale,
        5 => power_of_ten(sample.below(23)),
        6 => 1.0 / power_of_ten(sample.below(23)),
        _ => {
            let limit = power_of_two(sample.pick(&[7, 8, 15, 16, 23, 24, 31, 32, 52, 53, 63, 64]));
            limit + sample.pick(&[0.0, 0.0, -0.5, 1.0])
        }
    };
    match sample.below(6) {
        0 => next_down(value, is_f32),
        1 => -next_down(-value, is_f32),
        _ => value,
    }
}

/// A neighbour or the negative of `value`.
fn nudge(value: f64, is_f32: bool, mut by: Fraction) -> f64 {
    match by.below(4) {
        _ if value.is_nan() => value,
        0 => next_down(value, is_f32),
        1 => -next_down(-value, is_f32),
        2 => value + 1.0,
        _ => -value,
    }
}

fn share(sample: Fraction) -> f64 {
    (sample.to_bits() >> 11) as f64 / (1_u64 << 53) as f64
}

fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}

/// Exact up to 10²², and so the same on every platform, which `powi` is not.
fn power_of_ten(exponent: u64) -> f64 {
    10_u128.pow(exponent as u32) as f64
}
