//! quickcheck's runner, and the ranges that its `Gen` lacks.

use std::any::Any;
use std::cell::Cell;
use std::fmt::Debug;

use quickcheck::{Arbitrary, Gen, QuickCheck, TestResult};

use super::{Plan, Property, Verdict};

const DEFAULT_SIZE: usize = 100;

thread_local! {
    /// quickcheck reports only text, and its counterexample is the last value to fail.
    static LAST_FAILURE: Cell<Option<Box<dyn Any>>> = const { Cell::new(None) };
}

/// Draws an `A`, which is `T` or a wrapper that gives it another distribution. Shrinking cannot be
/// turned off, but a type that defines no `shrink` has none.
pub fn run<P: Property<T>, T: 'static, A: Arbitrary + Debug + Into<T>>(plan: Plan) -> Option<T> {
    let property: fn(A) -> TestResult = |drawn| {
        let value = drawn.into();
        match P::check(&value) {
            Verdict::Passes => TestResult::passed(),
            Verdict::Discards => TestResult::discard(),
            Verdict::Fails => {
                LAST_FAILURE.set(Some(Box::new(value)));
                TestResult::failed()
            }
        }
    };
    runner(plan).quicktest(property).err()?;
    LAST_FAILURE.take()?.downcast().ok().map(|value| *value)
}

/// Whether the property fails on values from `T`'s own `arbitrary`. Nothing is shrunk.
pub fn finds<P: Property<T>, T: Arbitrary + Debug>(plan: Plan) -> bool {
    #[derive(Clone, Debug)]
    struct Unshrunk<T>(T);

    impl<T: Arbitrary> Arbitrary for Unshrunk<T> {
        fn arbitrary(g: &mut Gen) -> Self {
            Self(T::arbitrary(g))
        }
    }

    let property: fn(Unshrunk<T>) -> bool = |drawn| P::check(&drawn.0) != Verdict::Fails;
    runner(plan).quicktest(property).is_err()
}

fn runner(plan: Plan) -> QuickCheck {
    QuickCheck::new()
        .rng(Gen::from_size_and_seed(DEFAULT_SIZE, plan.seed))
        .tests(plan.cases)
        .max_tests(plan.cases * 11)
}

/// A uniform number below `end`, from `choose`: the one uniform draw that `Gen` offers.
pub fn below(g: &mut Gen, end: u8) -> u8 {
    static BYTES: [u8; 256] = {
        let (mut bytes, mut index) = ([0; 256], 0);
        while index < 256 {
            bytes[index] = index as u8;
            index += 1;
        }
        bytes
    };
    *g.choose(&BYTES[..end as usize]).expect("the range is not empty")
}

/// A uniform number in a wide range. `arbitrary` favours three values, which would skew it.
pub fn between(g: &mut Gen, lo: i64, hi: i64) -> i64 {
    loop {
        let word = u64::arbitrary(g);
        if !matches!(word, 0 | 1 | u64::MAX) {
            return lo + ((word as u128 * (hi - lo + 1) as u128) >> 64) as i64;
        }
    }
}

/// Declares a wrapper whose `Arbitrary` is the given function, and which does not shrink.
macro_rules! drawn_by {
    ($name:ident: $value:ty = |$g:ident| $draw:expr) => {
        #[derive(Clone, Debug)]
        struct $name($value);

        impl quickcheck::Arbitrary for $name {
            fn arbitrary($g: &mut quickcheck::Gen) -> Self {
                Self($draw)
            }
        }

        impl From<$name> for $value {
            fn from(drawn: $name) -> Self {
                drawn.0
            }
        }
    };
}

pub(crate) use drawn_by;
