//! The sealed traits of what generators accept as a range or a length.

use std::fmt::Debug;
use std::ops::{Bound, Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive};

use super::{Growth, Scaled};

/// A type that has ranges. An open end of a range stands for the type's own bound.
pub trait Scalar: Copy + PartialOrd + Debug {
    /// The least finite value.
    const MIN: Self;
    /// The greatest finite value.
    const MAX: Self;
}

/// A std range, a pair of `Bound`s, or a [`Scaled`] range.
#[diagnostic::on_unimplemented(
    message = "expected a range of `{T}` as the input, found `{Self}`",
    label = "needs a range such as `0..10`, `1..=n` or `range::linear(0..=100)`",
    note = "the range is an input, not an argument: write `int() -< 0..10`, or `int().with(0..10)`",
    note = "a collection takes `(lengths, input of its elements)`: `vec(int()) -< (0..=5, 0..10)`"
)]
pub trait IntoRange<T> {
    /// The same range, constant unless it says otherwise.
    fn into_range(self) -> Scaled<T>;
}

impl<T> IntoRange<T> for Scaled<T> {
    #[inline(always)]
    fn into_range(self) -> Self {
        self
    }
}

macro_rules! std_ranges {
    ($($kind:ty: |$range:pat_param| $ends:expr, $includes_end:literal;)*) => {$(
        impl<T: Scalar> IntoRange<T> for $kind {
            #[inline(always)]
            fn into_range(self) -> Scaled<T> {
                let $range = self;
                let (start, end) = $ends;
                Scaled {
                    start,
                    end,
                    includes_start: true,
                    includes_end: $includes_end,
                    origin: None,
                    growth: Growth::Constant,
                }
            }
        }
    )*};
}

std_ranges! {
    Range<T>: |range| (range.start, range.end), false;
    RangeInclusive<T>: |range| range.into_inner(), true;
    RangeFrom<T>: |range| (range.start, T::MAX), true;
    RangeTo<T>: |range| (T::MIN, range.end), false;
    RangeToInclusive<T>: |range| (T::MIN, range.end), true;
    RangeFull: |_| (T::MIN, T::MAX), true;
}

/// A pair of `Bound`s. If [`IntoRange`] were implemented for the tuple itself, the compiler would
/// suggest it to whoever forgets an input, since `()` is a tuple too.
pub trait BoundPair {
    type Value: Scalar;

    fn into_bounds(self) -> (Bound<Self::Value>, Bound<Self::Value>);
}

impl<T: Scalar> BoundPair for (Bound<T>, Bound<T>) {
    type Value = T;

    fn into_bounds(self) -> Self {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<P: BoundPair> IntoRange<P::Value> for P {
    fn into_range(self) -> Scaled<P::Value> {
        let (start, end) = self.into_bounds();
        let end_of = |bound, open| match bound {
            Bound::Included(end) => (end, true),
            Bound::Excluded(end) => (end, false),
            Bound::Unbounded => (open, true),
        };
        let (start, includes_start) = end_of(start, P::Value::MIN);
        let (end, includes_end) = end_of(end, P::Value::MAX);
        Scaled { start, end, includes_start, includes_end, origin: None, growth: Growth::Constant }
    }
}

/// A length, or a range of lengths.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a length or a range of lengths",
    label = "expected a `usize`, or a range of them such as `0..=10`"
)]
pub trait Lengths {
    /// The lengths as a range.
    fn into_lengths(self) -> Scaled<usize>;
}

/// The input of a collection: its lengths, and the input of its elements.
#[diagnostic::on_unimplemented(
    message = "expected a collection's lengths as the input, found `{Self}`",
    label = "needs lengths such as `3` or `0..=10`, or `(lengths, input of its elements)`",
    note = "lengths are an input, not an argument: write `vec(g) -< 0..=10`, or `vec(g).with(0..=10)`",
    note = "lengths are `usize`, and a range of them needs an end"
)]
pub trait ListInput {
    /// What each element's generator is given.
    type Element: Clone;

    /// The lengths, and the input of the elements.
    fn into_parts(self) -> (Scaled<usize>, Self::Element);
}

#[diagnostic::do_not_recommend]
impl<L: Lengths, A: Clone> ListInput for (L, A) {
    type Element = A;

    #[inline(always)]
    fn into_parts(self) -> (Scaled<usize>, A) {
        (self.0.into_lengths(), self.1)
    }
}

macro_rules! lengths {
    ($($kind:ty: |$lengths:ident| $range:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Lengths for $kind {
            #[inline(always)]
            fn into_lengths(self) -> Scaled<usize> {
                let $lengths = self;
                $range.into_range()
            }
        }

        #[diagnostic::do_not_recommend]
        impl ListInput for $kind {
            type Element = ();

            #[inline(always)]
            fn into_parts(self) -> (Scaled<usize>, ()) {
                (self.into_lengths(), ())
            }
        }
    )*};
}

lengths! {
    usize: |length| length..=length;
    Range<usize>: |range| range;
    RangeInclusive<usize>: |range| range;
    RangeTo<usize>: |range| range;
    RangeToInclusive<usize>: |range| range;
    Scaled<usize>: |range| range;
}
