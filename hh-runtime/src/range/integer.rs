//! The integer types, each mapped into `i128` so that tracing and shrinking handle only one.

use super::Scalar;

/// A primitive integer type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer type",
    note = "`float()` draws `f32` and `f64`"
)]
pub trait Integer: Scalar + Ord {
    /// Zero, [widened](Self::widen). It is 0, except for `u128`, which fits in an `i128` only when
    /// it is moved down to start at `i128::MIN`.
    const WIDE_ZERO: i128;
    /// Whether a range can hold more than 2⁶⁴ values.
    const IS_128_BITS: bool;
    /// The [`rank`](Self::rank) of zero.
    const RANK_OF_ZERO: u64;
    /// The least and greatest values, widened.
    const WIDE_LIMITS: (i128, i128);

    /// This number as an `i128`, in a way that keeps order and differences.
    fn widen(self) -> i128;

    /// The inverse of [`widen`](Self::widen).
    fn narrow(wide: i128) -> Self;

    /// This number as a `u64`, in a way that keeps order and differences. It is for types of at
    /// most 64 bits.
    fn rank(self) -> u64;

    /// The inverse of [`rank`](Self::rank).
    fn from_rank(rank: u64) -> Self;
}

macro_rules! integers {
    ($zero:expr => $($int:ty)*) => {$(
        impl Scalar for $int {
            const MIN: Self = <$int>::MIN;
            const MAX: Self = <$int>::MAX;
        }

        impl Integer for $int {
            const WIDE_ZERO: i128 = $zero;
            const IS_128_BITS: bool = <$int>::BITS == 128;
            const RANK_OF_ZERO: u64 = if <$int>::MIN == 0 { 0 } else { 1 << 63 };
            const WIDE_LIMITS: (i128, i128) =
                (<$int>::MIN as i128 ^ $zero, <$int>::MAX as i128 ^ $zero);

            #[inline(always)]
            fn widen(self) -> i128 {
                self as i128 ^ Self::WIDE_ZERO
            }

            #[inline(always)]
            fn narrow(wide: i128) -> Self {
                (wide ^ Self::WIDE_ZERO) as Self
            }

            #[inline(always)]
            fn rank(self) -> u64 {
                self as u64 ^ Self::RANK_OF_ZERO
            }

            #[inline(always)]
            fn from_rank(rank: u64) -> Self {
                (rank ^ Self::RANK_OF_ZERO) as Self
            }
        }
    )*};
}

integers!(0 => i8 i16 i32 i64 i128 isize u8 u16 u32 u64 usize);
integers!(i128::MIN => u128);
