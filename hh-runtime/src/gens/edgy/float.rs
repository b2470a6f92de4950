//! Edgy floats: a notable value if the range holds it, and otherwise a uniform one.

use std::marker::PhantomData;

use super::EdgyNumber;
use crate::Gen;
use crate::gens::uniform::uniform_float;
use crate::range::{F32_LIMITS, F64_LIMITS, Float, FloatDomain, Scaled, next_down};
use crate::seed::Mix;
use crate::trace::{Context, Place, Site, Stop};

/// A way to draw a float.
#[derive(Clone, Copy)]
enum FloatWay {
    Uniform,
    /// Uniform, at most this far from the origin.
    NearOrigin(u16),
    /// The origin plus a small multiple of `1 / n`.
    Round(u8),
    /// Uniform over bit patterns, so that every exponent is as likely as any other.
    AnyMagnitude,
    PowerOfTwo,
    Edge,
    Zero,
    Limit,
    NonFinite,
}

static WAYS: Mix<FloatWay, 12> = Mix::new([
    (10, FloatWay::Uniform),
    (8, FloatWay::NearOrigin(1)),
    (12, FloatWay::NearOrigin(1_000)),
    (10, FloatWay::Round(1)),
    (3, FloatWay::Round(4)),
    (4, FloatWay::Round(10)),
    (10, FloatWay::AnyMagnitude),
    (5, FloatWay::PowerOfTwo),
    (14, FloatWay::Edge),
    (7, FloatWay::Zero),
    (7, FloatWay::Limit),
    (10, FloatWay::NonFinite),
]);

/// A value that `domain` allows. It is not recorded.
fn edgy_float(cx: &Context, site: Site, domain: &FloatDomain) -> f64 {
    let FloatDomain { lo, hi, origin, is_f32, has_non_finite } = *domain;
    let one_of =
        |values: &[f64]| values[cx.uniform(site.child(1), values.len() as u64 - 1) as usize];
    let within = |reach: u64| cx.uniform(site.child(1), 2 * reach) as f64 - reach as f64;
    let signed = |value: f64| if cx.uniform(site.child(2), 1) == 0 { value } else { -value };
    let notable = match WAYS.draw(cx, site.child(0)) {
        FloatWay::NonFinite if has_non_finite => {
            return one_of(&[f64::NAN, f64::INFINITY, f64::NEG_INFINITY]);
        }
        FloatWay::Uniform | FloatWay::NonFinite => return uniform_float(cx, site, domain),
        FloatWay::NearOrigin(radius) => {
            let (lo, hi) = (lo.max(origin - radius as f64), hi.min(origin + radius as f64));
            uniform_float(cx, site.child(1), &FloatDomain { lo, hi, ..*domain })
        }
        FloatWay::Round(parts) => (origin.round() * parts as f64 + within(16)) / parts as f64,
        FloatWay::AnyMagnitude => signed(any_magnitude(cx, site.child(1), is_f32)),
        FloatWay::PowerOfTwo => signed(f64::from_bits(((1023.0 + within(64)) as u64) << 52)),
        FloatWay::Edge => {
            one_of(&[lo, lo, hi, hi, -next_down(-lo, is_f32), next_down(hi, is_f32), origin])
        }
        FloatWay::Zero => signed(0.0),
        FloatWay::Limit => signed(one_of(if is_f32 { &F32_LIMITS } else { &F64_LIMITS })),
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

/// A value that `domain` allows, under the theme. It is not recorded.
pub(in crate::gens) fn themed_float(cx: &Context, site: Site, domain: &FloatDomain) -> f64 {
    cx.theme().float(site, domain, &|site| edgy_float(cx, site, domain))
}

fn draw<T: Float>(cx: &mut Context, site: Site, domain: FloatDomain) -> T {
    let is_themed = !cx.is_plain_and_direct() && cx.has_theme();
    let drawn =
        if is_themed { themed_float(cx, site, &domain) } else { edgy_float(cx, site, &domain) };
    T::narrow(cx.float(site, drawn, domain))
}

macro_rules! numbers {
    ($($float:ty)+) => {$(
        impl EdgyNumber for $float {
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
