//! The floats of a themed case.

use super::ThemeState;
use super::round::round_exponent;
use super::styles::NumberStyle;
use crate::range::{F32_LIMITS, F64_LIMITS, FloatDomain, between, next_down};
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
            NumberStyle::Uniform | NumberStyle::Filling => {
                let radius = details.pick(&[1.0, 100.0, 1e4, 1e9]);
                between(lo.max(origin - radius), hi.min(origin + radius), share(sample))
            }
            NumberStyle::Edges | NumberStyle::OneEdge => {
                if self.numbers == NumberStyle::OneEdge && self.is_at_the_one_edge(&mut sample) {
                    sample = details;
                }
                match sample.below(10) {
                    0..=2 => sample.pick(&[f64::NAN, f64::INFINITY, f64::NEG_INFINITY]),
                    3..=7 => sample.pick(&[lo, hi, origin, -0.0]),
                    _ => sign * sample.pick(if is_f32 { &F32_LIMITS } else { &F64_LIMITS }),
                }
            }
            NumberStyle::Round => sign * or_neighbour(decimal(&mut sample), is_f32, sample),
            NumberStyle::Binary => sign * or_neighbour(binary(is_f32, &mut sample), is_f32, sample),
            // Far from zero and close together, so that their differences lose most of their digits.
            NumberStyle::Aligned => power_of_ten(if is_f32 { 6 } else { 9 }) + share(sample),
            NumberStyle::SameMagnitude => {
                sign * power_of_two(details.below(110) as i64 - 40) * (1.0 + share(sample))
            }
            NumberStyle::Ascending | NumberStyle::Descending | NumberStyle::Shuffled => {
                let (index, len) = self.step();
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

/// A value on a tie of decimal rounding, a short decimal, or a power of ten.
fn decimal(sample: &mut Fraction) -> f64 {
    let scale = sample.pick(&[1.0, 1.0, 10.0, 100.0, 1e3, 1e6]);
    let reach = sample.pick(&[1, 4, 100, 100_000]);
    let whole = sample.below(reach) as f64;
    match sample.below(8) {
        0..=3 => (whole + 0.5) / scale,
        // The tie that carries into a further digit, such as 99.95.
        4 => (power_of_ten(1 + sample.below(6)) - 0.5) / scale,
        5 => (whole + 1.0) / scale,
        6 => power_of_ten(sample.below(23)),
        _ => 1.0 / power_of_ten(sample.below(23)),
    }
}

/// A value halfway between two of a narrower float type, or at the limit of an integer type.
fn binary(is_f32: bool, sample: &mut Fraction) -> f64 {
    if sample.below(3) == 0 {
        let limit = power_of_two(round_exponent(64, sample).into());
        return limit + sample.pick(&[0.0, 0.0, -0.5, 1.0]);
    }
    // The bits after the point in a bfloat16, an `f16` and an `f32`, and none, as in a subnormal.
    let bits = sample.pick(if is_f32 { &[7, 10, 10, 10, 0] } else { &[7, 10, 23, 23, 0] });
    let digits = (1 << bits) + sample.below(1 << bits);
    (digits as f64 + 0.5) * power_of_two(sample.below(42) as i64 - 26 - bits)
}

/// `value`, or sometimes the float next to it.
fn or_neighbour(value: f64, is_f32: bool, mut sample: Fraction) -> f64 {
    match sample.below(5) {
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
