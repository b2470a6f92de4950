//! Edgy floats: a notable value if the range holds it, and otherwise a uniform one.

use std::marker::PhantomData;

use super::{Mix, Number};
use crate::Gen;
use crate::gens::float::uniform_float;
use crate::range::{Float, FloatDomain, Scaled, next_down};
use crate::trace::{Context, Place, Site, Stop};

#[derive(Clone, Copy)]
enum Way {
    Uniform,
    /// Uniform, at most this far from the origin.
    NearOrigin(u16),
    /// A small whole number of these parts of one, from the origin.
    Round(u8),
    /// Uniform over bit patterns, so that every exponent is as likely as any other.
    AnyMagnitude,
    PowerOfTwo,
    Edge,
    Zero,
    Limit,
    NonFinite,
}

static WAYS: Mix<Way, 12> = Mix::new([
    (10, Way::Uniform),
    (8, Way::NearOrigin(1)),
    (12, Way::NearOrigin(1_000)),
    (10, Way::Round(1)),
    (3, Way::Round(4)),
    (4, Way::Round(10)),
    (10, Way::AnyMagnitude),
    (5, Way::PowerOfTwo),
    (14, Way::Edge),
    (7, Way::Zero),
    (7, Way::Limit),
    (10, Way::NonFinite),
]);

/// A value that `domain` allows. It is not recorded.
fn edgy_float(cx: &Context, site: Site, domain: &FloatDomain) -> f64 {
    let FloatDomain { lo, hi, origin, is_f32, has_non_finite } = *domain;
    let one_of =
        |values: &[f64]| values[cx.uniform(site.child(1), values.len() as u64 - 1) as usize];
    let within = |reach: u64| cx.uniform(site.child(1), 2 * reach) as f64 - reach as f64;
    let signed = |value: f64| if cx.uniform(site.child(2), 1) == 0 { value } else { -value };
    let notable = match WAYS.draw(cx, site.child(0)) {
        Way::NonFinite if has_non_finite => {
            return one_of(&[f64::NAN, f64::INFINITY, f64::NEG_INFINITY]);
        }
        Way::Uniform | Way::NonFinite => return uniform_float(cx, site, domain),
        Way::NearOrigin(radius) => {
            let (lo, hi) = (lo.max(origin - radius as f64), hi.min(origin + radius as f64));
            uniform_float(cx, site.child(1), &FloatDomain { lo, hi, ..*domain })
        }
        Way::Round(parts) => (origin.round() * parts as f64 + within(16)) / parts as f64,
        Way::AnyMagnitude => signed(any_magnitude(cx, site.child(1), is_f32)),
        Way::PowerOfTwo => signed(f64::from_bits(((1023.0 + within(64)) as u64) << 52)),
        Way::Edge => {
            one_of(&[lo, lo, hi, hi, -next_down(-lo, is_f32), next_down(hi, is_f32), origin])
        }
        Way::Zero => signed(0.0),
        Way::Limit => signed(one_of(if is_f32 { &F32_LIMITS } else { &F64_LIMITS })),
    };
    let notable = if is_f32 { notable as f32 as f64 } else { notable };
    // The total order keeps -0.0 out of a range that starts at 0.0.
    if lo.total_cmp(&notable).is_le() && notable <= hi {
        notable
    } else {
        uniform_float(cx, site, domain)
    }
}

fn any_magnitude(cx: &Context, site: Site, is_f32: bool) -> f64 {
    if is_f32 {
        f32::from_bits(cx.uniform(site, f32::MAX.to_bits().into()) as u32).into()
    } else {
        f64::from_bits(cx.uniform(site, f64::MAX.to_bits()))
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

const F32_LIMITS: [f64; 7] = limits!(f32);
const F64_LIMITS: [f64; 7] = limits!(f64);

fn draw<T: Float>(cx: &mut Context, site: Site, domain: FloatDomain) -> T {
    let drawn = edgy_float(cx, site, &domain);
    T::narrow(cx.float(site, drawn, domain))
}

macro_rules! numbers {
    ($($float:ty)+) => {$(
        impl Number for $float {
            fn draw_edgy(
                cx: &mut Context,
                site: Site,
                range: &Scaled<Self>,
                place: Place,
            ) -> Result<Self, Stop> {
                let domain = ok!(cx.float_domain(range, "edgy", place));
                Ok(draw(cx, site, domain))
            }
        }
    )+};
}

numbers!(f32 f64);

/// Any float at all: `edgy() -< ..`, and also NaN and the infinities.
pub(crate) struct EdgyFloat<T>(pub(crate) PhantomData<fn() -> T>);

impl<T: Float> Gen for EdgyFloat<T> {
    type Output = T;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<T, Stop> {
        let (lo, hi, is_f32) = (T::MIN.widen(), T::MAX.widen(), T::IS_F32);
        Ok(draw(cx, site, FloatDomain { lo, hi, origin: 0.0, is_f32, has_non_finite: true }))
    }
}
