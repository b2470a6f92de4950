//! Numbers, characters, tuples and arrays.

use std::cmp::Ordering;
use std::marker::PhantomData;
use std::num::NonZero;

use super::{Arbitrary, any};
use crate::Gen;
use crate::gens::{self, EdgyChar, EdgyFloat, EdgyInt, for_tuples};

arbitrary! {
    [] () => gens::constant(());
    [T: ?Sized] PhantomData<T> => gens::constant(PhantomData);
    [] bool => gens::boolean();
    [] char => EdgyChar;
    [] f32 => EdgyFloat(PhantomData);
    [] f64 => EdgyFloat(PhantomData);
    [] Ordering => gens::element().with(&[Ordering::Equal, Ordering::Less, Ordering::Greater]);
    [T: Arbitrary, const N: usize] [T; N] => gens::array(any());
}

macro_rules! integers {
    ($($int:ty)+) => {
        arbitrary! {$(
            [] $int => EdgyInt(PhantomData);
            // Zero stands for one, so that no draw and no shrink is wasted.
            [] NonZero<$int> => any::<$int>().map(|n| {
                Self::new(if n == 0 { 1 } else { n }).expect("zero was replaced")
            });
        )+}
    };
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

macro_rules! tuple {
    ($($_index:tt $_g:ident $field:ident,)+) => {
        arbitrary! {
            [$($field: Arbitrary),+] ($($field,)+) => ($(any::<$field>(),)+);
        }
    };
}

for_tuples!(tuple);
