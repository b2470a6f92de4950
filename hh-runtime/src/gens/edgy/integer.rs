//! Edgy integers: a window of the range is chosen, and then a value in it uniformly.

use std::marker::PhantomData;

use super::EdgyNumber;
use super::whole_type::{self, at_offset, table_of};
use super::window::WINDOWS;
use crate::Gen;
use crate::generator::run_many;
use crate::range::{Bounds, Integer, Scaled};
use crate::theme::IntegerRange;
use crate::trace::{Context, Place, Site, Stop};

/// Defines the draw at one width, since 128-bit arithmetic is slow in debug builds.
macro_rules! edgy_offset {
    ($name:ident: $offset:ty, $uniform:ident, $span:ident) => {
        /// How far above the lower bound a value lies. `zero` is where widening has put zero.
        #[inline]
        fn $name(cx: &Context, site: Site, bounds: &Bounds, zero: i128) -> $offset {
            let width = (bounds.hi as $offset).wrapping_sub(bounds.lo as $offset);
            // In so narrow a range, every value is a bound or next to one.
            if width <= 3 {
                return cx.$uniform(site, width);
            }
            let window = WINDOWS.draw(cx, site.at::<0>());
            let variant = match window.last_variant(bounds, zero) {
                0 => 0,
                last => cx.uniform(site.at::<1>(), last as u64) as u32,
            };
            let (first, more) = window.$span(variant, bounds, zero);
            first + cx.$uniform(site, more)
        }
    };
}

edgy_offset!(narrow_offset: u64, uniform, narrow_span);
edgy_offset!(wide_offset: u128, uniform_wide, wide_span);

/// An integer within `bounds`, under the theme. It is not recorded. `zero` is where widening has put zero.
pub(in crate::gens) fn themed_integer(
    cx: &Context,
    site: Site,
    bounds: &Bounds,
    zero: i128,
) -> i128 {
    let (theme, width) = (cx.theme(), bounds.width());
    if width > u64::MAX.into() && !theme.narrows_wide_ranges() {
        let echo = theme.echo_of_key(site);
        let offset = match theme.wide_integer(echo.site, bounds, zero) {
            Some(value) => value.abs_diff(bounds.lo),
            None => wide_offset(cx, echo.site, bounds, zero),
        };
        let is_nudged = echo.nudge.is_some() && offset < width;
        return bounds.lo.wrapping_add_unsigned(offset + u128::from(is_nudged));
    }
    let part = around_origin(bounds);
    let origin = part.origin.abs_diff(part.lo) as u64;
    let range = IntegerRange::new(part.width() as u64, origin, zero.saturating_sub(part.lo));
    part.lo + theme.integer(site, &range, &|site| narrow_offset(cx, site, &part, zero)) as i128
}

/// The whole of `bounds`, or the 2⁶⁴ of their values that lie round the origin.
#[inline(always)]
fn around_origin(bounds: &Bounds) -> Bounds {
    if bounds.width() <= u64::MAX as u128 {
        return *bounds;
    }
    let lo = bounds.lo.max(bounds.origin.saturating_sub(1 << 63));
    Bounds { lo, hi: bounds.hi.min(lo.saturating_add(u64::MAX.into())), origin: bounds.origin }
}

#[inline(always)]
fn draw<T: Integer>(cx: &mut Context, site: Site, bounds: &Bounds) -> T {
    if !cx.is_plain_and_direct() && cx.has_theme() {
        let drawn = themed_integer(cx, site, bounds, T::WIDE_ZERO);
        return cx.integer(site, drawn, *bounds);
    }
    let offset = if T::IS_128_BITS {
        wide_offset(cx, site, bounds, T::WIDE_ZERO) as i128
    } else {
        let offset = narrow_offset(cx, site, bounds, 0);
        if !cx.is_traced() {
            return T::from_rank((bounds.lo as u64 ^ T::RANK_OF_ZERO) + offset);
        }
        offset as i128
    };
    cx.integer(site, bounds.lo.wrapping_add(offset), *bounds)
}

impl<T: Integer> EdgyNumber for T {
    #[inline]
    fn draw_edgy(cx: &mut Context, site: Site, range: &Scaled<T>, place: Place) -> Result<T, Stop> {
        let bounds = ok!(cx.bounds(range, "edgy", place));
        Ok(draw(cx, site, &bounds))
    }
}

/// `edgy() -< ..`, with no range to check.
pub(crate) struct EdgyInt<T>(pub(crate) PhantomData<fn() -> T>);

impl<T: Integer> Gen for EdgyInt<T> {
    type Output = T;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<T, Stop> {
        if T::IS_128_BITS || !cx.is_plain_and_direct() {
            return Ok(Self::draw_indirectly(cx, site));
        }
        Ok(whole_type::draw(site))
    }

    fn run_many(&self, cx: &mut Context, first: Site, len: usize, (): ()) -> Result<Vec<T>, Stop> {
        if T::IS_128_BITS {
            return run_many(self, cx, first, len, ());
        }
        if cx.has_theme() {
            let mut values = Vec::with_capacity(len);
            table_of::<T>().themed_offsets(cx.theme_mut(), first, len, &mut |offsets| {
                values.extend(offsets.iter().map(|&offset| at_offset::<T>(offset)));
            });
            return Ok(values);
        }
        // Zeros would come from `calloc`, which is slow for a short list.
        let mut values = vec![T::MAX; len];
        whole_type::fill(&mut values, first);
        Ok(values)
    }
}

impl<T: Integer> EdgyInt<T> {
    #[inline(never)]
    fn draw_indirectly(cx: &mut Context, site: Site) -> T {
        if T::IS_128_BITS || cx.is_traced() {
            return Self::draw_slowly(cx, site);
        }
        whole_type::draw_themed(cx, site)
    }

    #[inline(never)]
    fn draw_slowly(cx: &mut Context, site: Site) -> T {
        let whole =
            const { &Bounds { lo: T::WIDE_LIMITS.0, hi: T::WIDE_LIMITS.1, origin: T::WIDE_ZERO } };
        draw(cx, site, whole)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gens::{edgy, vec};

    fn assert_agree<T: Integer>() {
        for seed in 0..3_000 {
            let from_the_table = EdgyInt::<T>(PhantomData).sample(seed, 99, ());
            assert_eq!(from_the_table, edgy().sample(seed, 99, ..), "seed {seed}");
        }
        let in_one_go = vec(EdgyInt::<T>(PhantomData)).sample(1, 99, 10_000);
        assert_eq!(in_one_go, vec(edgy()).sample(1, 99, (10_000, ..)));
    }

    #[test]
    fn the_tables_give_what_the_general_draw_does() {
        macro_rules! each {
            ($($int:ty)+) => { $(assert_agree::<$int>();)+ };
        }
        each!(i8 i16 i32 i64 isize u8 u16 u32 u64 usize);
    }
}
