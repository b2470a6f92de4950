//! Ranges of floats, each held as `f64` so that tracing and shrinking handle only one type.

use super::{Growth, MAX_SIZE, Scalar, Scaled};

/// `f32` or `f64`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a floating-point type",
    note = "write a range of floats, such as `0.0..=1.0`; `int()` draws integers"
)]
pub trait Float: Scalar {
    /// Whether this is the narrower of the two.
    const IS_F32: bool;

    /// The same number as an `f64`.
    fn widen(self) -> f64;

    /// The inverse of [`widen`](Self::widen).
    fn narrow(wide: f64) -> Self;
}

macro_rules! floats {
    ($($float:ty: $is_f32:literal),+) => {$(
        impl Scalar for $float {
            const MIN: Self = <$float>::MIN;
            const MAX: Self = <$float>::MAX;
        }

        impl Float for $float {
            const IS_F32: bool = $is_f32;

            #[inline(always)]
            fn widen(self) -> f64 {
                self as f64
            }

            #[inline(always)]
            fn narrow(wide: f64) -> Self {
                wide as Self
            }
        }
    )+};
}

floats!(f32: true, f64: false);

impl<T: Float> Scaled<T> {
    /// The stated values, or `None` if they are none, not all finite, or without the origin.
    #[inline]
    pub(crate) fn domain(&self) -> Option<FloatDomain> {
        let (start, end) = (self.start.widen(), self.end.widen());
        let lo = if self.includes_start { start } else { -next_down(-start, T::IS_F32) };
        let hi = if self.includes_end { end } else { next_down(end, T::IS_F32) };
        let origin = match self.origin {
            Some(origin) => origin.widen(),
            None if lo > 0.0 => lo,
            None if hi < 0.0 => hi,
            None => 0.0,
        };
        if f64::MIN <= lo && lo <= origin && origin <= hi && hi <= f64::MAX {
            Some(FloatDomain { lo, hi, origin, is_f32: T::IS_F32, has_non_finite: false })
        } else {
            None
        }
    }

    /// Says what is wrong with a range that has no domain.
    pub(crate) fn float_fault(&self) -> String {
        let (start, end) = (self.start.widen(), self.end.widen());
        if start.is_nan() || end.is_nan() {
            format!("the range {self:?} has a bound that is NaN")
        } else if start <= end
            && (self.includes_start && start.is_infinite()
                || self.includes_end && end.is_infinite())
        {
            format!(
                "the range {self:?} holds an infinity. Leave that end open to reach the last \
                 finite value, or use `any()` for infinities too"
            )
        } else {
            self.fault(Self { origin: None, ..*self }.domain().is_none())
        }
    }
}

/// The greatest value below `value`, among `f32`s or `f64`s.
pub(crate) fn next_down(value: f64, is_f32: bool) -> f64 {
    if is_f32 { (value as f32).next_down().into() } else { value.next_down() }
}

/// The point that is `share`, in `0.0..=1.0`, of the way from `from` to `to`, up to rounding.
#[inline(always)]
#[expect(clippy::manual_range_contains, reason = "`contains` is a call in debug builds")]
pub(crate) fn between(from: f64, to: f64, share: f64) -> f64 {
    let distance = to - from;
    if f64::MIN <= distance && distance <= f64::MAX {
        from + distance * share
    } else {
        (from / 2.0 + (to / 2.0 - from / 2.0) * share) * 2.0
    }
}

/// The range of a float. Those of an `f32` are held as `f64`, which loses nothing.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct FloatDomain {
    /// The least value, inclusive and finite.
    pub(crate) lo: f64,
    /// The greatest value, inclusive and finite.
    pub(crate) hi: f64,
    pub(crate) origin: f64,
    pub(crate) is_f32: bool,
    /// Whether NaN and the infinities are allowed as well.
    pub(crate) has_non_finite: bool,
}

impl FloatDomain {
    /// The allowed value that is nearest to `value`.
    pub(crate) fn fit(&self, value: f64) -> f64 {
        if !value.is_finite() && self.has_non_finite {
            return value;
        }
        if value.is_nan() {
            return self.origin;
        }
        let clamped = value.clamp(self.lo, self.hi);
        if self.is_f32 { f64::from(clamped as f32) } else { clamped }
    }

    /// The part that a range with this growth has reached at `size`.
    pub(crate) fn at_size(self, growth: Growth, size: u32) -> Self {
        if size >= MAX_SIZE {
            return self;
        }
        let share = f64::from(size) / f64::from(MAX_SIZE);
        let reach = |bound: f64| match growth {
            Growth::Constant => bound,
            Growth::Linear => between(self.origin, bound, share),
            Growth::Exponential => {
                let distance = (bound - self.origin).abs().min(f64::MAX);
                self.origin + (distance.ln_1p() * share).exp_m1().copysign(bound - self.origin)
            }
        };
        Self { lo: self.fit(reach(self.lo)), hi: self.fit(reach(self.hi)), ..self }
    }
}

/// The least and greatest subnormals, the least normal value, and where precision runs out.
macro_rules! limits {
    ($float:ident) => {
        [
            $float::from_bits(1) as f64,
            $float::MIN_POSITIVE.next_down() as f64,
            $float::MIN_POSITIVE as f64,
            $float::EPSILON as f64,
            (1.0 as $float).next_down() as f64,
            (1.0 as $float).next_up() as f64,
            (1_u64 << $float::MANTISSA_DIGITS) as f64,
        ]
    };
}

pub(crate) const F32_LIMITS: [f64; 7] = limits!(f32);
pub(crate) const F64_LIMITS: [f64; 7] = limits!(f64);
