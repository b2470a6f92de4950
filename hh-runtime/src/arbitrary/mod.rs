//! A default generator for each type.

/// Implements `Arbitrary` for each `[generics] Type => generator;`.
macro_rules! arbitrary {
    ($([$($generics:tt)*] $type:ty => $generator:expr;)+) => {$(
        impl<$($generics)*> Arbitrary for $type {
            #[inline(always)]
            fn arbitrary() -> impl Gen<Output = Self> {
                $generator
            }
        }
    )+};
}

mod atomics;
mod collections;
mod crates;
mod definition;
mod integer_unit;
mod one_number;
mod primitives;
mod system;
mod text;
mod time;
mod wrappers;

pub use definition::{Arbitrary, any};
