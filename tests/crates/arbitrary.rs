//! Types that have the `arbitrary` crate's trait.

use arbitrary::{Error, Result, Unstructured};
use hh_runtime::gens::from_arbitrary;
use hh_runtime::prelude::*;

use crate::support::{assert_golden, assert_meets, assert_shrinks};

#[test]
fn it_meets_long_lists_long_text_and_extreme_numbers() {
    assert_meets(
        from_arbitrary::<(i64, Vec<u16>, String)>(),
        &[
            ("zero", &|(number, ..)| *number == 0),
            ("minus one", &|(number, ..)| *number == -1),
            ("a long list", &|(_, list, _)| list.len() > 30),
            ("a long text", &|(.., text)| text.len() > 30),
        ],
    );
}

#[test]
fn a_type_gets_all_the_bytes_that_it_asks_for() {
    let is_full = |block: &[u8; 4096]| block[4090..4095].iter().all(|&byte| byte != 0);
    assert!((0..20).any(|seed| is_full(&from_arbitrary().sample(seed, 0, ()).unwrap())));
}

#[test]
fn it_shrinks_to_the_exact_number_and_the_shortest_list() {
    assert_shrinks(from_arbitrary::<(u8, String, Option<i32>)>(), |_| true, r#"(0, "", None)"#);
    assert_shrinks(from_arbitrary::<u64>(), |&n| n >= 1_000_000, "1000000");
    assert_shrinks(from_arbitrary::<Vec<u8>>(), |xs| xs.len() > 2, "[0, 0, 0]");
    assert_shrinks(from_arbitrary::<Vec<u32>>(), |xs| xs.iter().any(|&x| x > 999), "[1000]");
}

/// A byte that is a multiple of `STEP`, and not zero.
#[derive(Debug)]
struct Multiple<const STEP: u16>(u16);

impl<const STEP: u16> arbitrary::Arbitrary<'_> for Multiple<STEP> {
    fn arbitrary(input: &mut Unstructured<'_>) -> Result<Self> {
        let n = u16::from(input.arbitrary::<u8>()?);
        if n > 0 && n % STEP == 0 { Ok(Self(n)) } else { Err(Error::IncorrectFormat) }
    }

    fn size_hint(_: usize) -> (usize, Option<usize>) {
        (1, Some(1))
    }
}

#[test]
fn refused_bytes_are_drawn_again_and_never_reach_the_property() {
    let config = Config::new().seed(1).cases(50).persist(false);
    config.check(from_arbitrary(), |Multiple::<2>(n)| n > 0 && n % 2 == 0);

    let (line, report) = (line!(), config.run(from_arbitrary(), |Multiple::<256>(_)| true));
    assert!(
        !report.passed() && report.to_string().contains(&format!("arbitrary.rs:{line}")),
        "{report}"
    );
}

#[test]
fn golden() {
    assert_golden("arbitrary", gens::scale(from_arbitrary::<(i32, Vec<u16>, String)>(), |_| 2));
}
