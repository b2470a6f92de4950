//! On how many seeds each library finds each bug that needs a repeated key, a run or a skew.

use std::marker::PhantomData;

use hh_runtime::prelude::*;

use crate::Result;
use crate::harness::table::Table;
use crate::runners::defaults::{Drawable, LIBRARIES, finders};
use crate::runners::hh::config;
use crate::runners::{Plan, Property, Verdict};
use crate::structured::{StructuredBug, each_structured_bug};

const SEEDS: u64 = 20;
const CASES: u64 = 256;

/// The property that the bug `B` breaks.
struct Avoids<B>(PhantomData<B>);

impl<B: StructuredBug> Property<B::Input> for Avoids<B> {
    fn check(input: &B::Input) -> Verdict {
        Verdict::holds(!B::fails(input))
    }
}

/// The name of the row, and a function from its first seed to its counts.
type BugRow = (String, fn(u64) -> Vec<usize>);

fn row<B: StructuredBug<Input: Drawable>>() -> BugRow {
    (format!("`{}`: {}", B::INPUT, B::FAILS_ON), |first_seed| {
        let count = |finds: &dyn Fn(Plan) -> bool| {
            let plan = |seed| Plan { cases: CASES, seed, shrinking: Shrinking::Off };
            (first_seed..first_seed + SEEDS).filter(|&seed| finds(plan(seed))).count()
        };
        let mut finders = finders::<Avoids<B>, B::Input>();
        // hh as it is, but with the size that the bug needs.
        finders[1] =
            |plan| !config(plan).max_size(B::MAX_SIZE).run(any(), |it| !B::fails(&it)).passed();
        finders.iter().map(|finds| count(finds)).collect()
    })
}

pub fn measure() -> Result<String> {
    let mut table = Table::new(&format!("Seeds that find it, of {SEEDS}"), LIBRARIES);
    let (rows, mut sums) = (each_structured_bug!(row), vec![0; LIBRARIES.len()]);
    for (index, (name, counts)) in rows.iter().enumerate() {
        // Other seeds for each bug, or one lucky seed would count many times over.
        let counts = counts(SEEDS * index as u64);
        sums.iter_mut().zip(&counts).for_each(|(sum, count)| *sum += count);
        table.row(name, counts);
    }
    table.row(&format!("**All, of {}**", SEEDS * rows.len() as u64), sums);
    Ok(table.to_string())
}

/// The peers' default generators of [`Op`](crate::structured::Op), which take each variant evenly.
#[cfg(any(feature = "proptest", feature = "quickcheck", feature = "hegeltest"))]
mod peers {
    use crate::structured::Op;

    fn op<K>((variant, key): (u8, K)) -> Op<K> {
        [Op::Put, Op::Take, Op::Look][usize::from(variant)](key)
    }

    #[cfg(feature = "proptest")]
    impl<K: proptest::arbitrary::Arbitrary + 'static> proptest::arbitrary::Arbitrary for Op<K> {
        type Parameters = ();
        type Strategy = proptest::strategy::BoxedStrategy<Self>;

        fn arbitrary_with((): ()) -> Self::Strategy {
            use proptest::prelude::*;
            (0..3_u8, any::<K>()).prop_map(op).boxed()
        }
    }

    #[cfg(feature = "quickcheck")]
    impl<K: quickcheck::Arbitrary> quickcheck::Arbitrary for Op<K> {
        fn arbitrary(g: &mut quickcheck::Gen) -> Self {
            op((crate::runners::quickcheck::below(g, 3), K::arbitrary(g)))
        }
    }

    #[cfg(feature = "hegeltest")]
    impl<K> hegel::generators::DefaultGenerator for Op<K>
    where
        K: hegel::generators::DefaultGenerator<Generator: Send + Sync> + Send + Sync + 'static,
    {
        type Generator = hegel::generators::BoxedGenerator<'static, Self>;

        fn default_generator() -> Self::Generator {
            use hegel::Generator;
            let variant = hegel::generators::integers::<u8>().max_value(2);
            hegel::tuples!(variant, K::default_generator()).map(op).boxed()
        }
    }
}
