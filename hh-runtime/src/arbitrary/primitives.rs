//! Numbers, characters, tuples and arrays.

use std::cmp::Ordering;
use std::marker::PhantomData;
use std::num::NonZero;

use super::integer_unit::IntegerUnit;
use super::text::{self, TextUnit};
use super::{Arbitrary, any};
use crate::Gen;
use crate::gens::{self, EdgyChar, EdgyFloat, EdgyInt, for_tuples};

arbitrary! {
    [] () => gens::constant(());
    [T: ?Sized] PhantomData<T> => gens::constant(PhantomData);
    [] bool => gens::boolean();
    [] f32 => EdgyFloat(PhantomData);
    [] f64 => EdgyFloat(PhantomData);
    [] Ordering => gens::element().with(&[Ordering::Equal, Ordering::Less, Ordering::Greater]);
    [T: Arbitrary, const N: usize] [T; N] => gens::array(any());
}

impl Arbitrary for char {
    const __TEXT_UNIT: Option<TextUnit<Self>> = Some(text::CHAR);

    #[inline(always)]
    fn arbitrary() -> impl Gen<Output = Self> {
        EdgyChar
    }
}

macro_rules! integers {
    ($($int:ty $(: $text_unit:expr)?),+) => {
        $(impl Arbitrary for $int {
            $(const __TEXT_UNIT: Option<TextUnit<Self>> = Some($text_unit);)?
            const __INTEGER_UNIT: Option<IntegerUnit<Self>> = IntegerUnit::OF_TYPE;

            #[inline(always)]
            fn arbitrary() -> impl Gen<Output = Self> {
                EdgyInt(PhantomData)
            }
        })+

        arbitrary! {$(
            // Zero stands for one, so that no draw and no shrink is wasted.
            [] NonZero<$int> => any::<$int>().map(|n| {
                Self::new(if n == 0 { 1 } else { n }).expect("zero was replaced")
            });
        )+}
    };
}

integers!(i8, i16, i32, i64, i128, isize, u8: text::BYTE, u16, u32, u64, u128, usize);

macro_rules! tuple {
    ($($_index:tt $_g:ident $field:ident,)+) => {
        arbitrary! {
            [$($field: Arbitrary),+] ($($field,)+) => ($(any::<$field>(),)+);
        }
    };
}

for_tuples!(tuple);
