//! The smallest case on which two generators part.

use std::collections::BTreeSet;
use std::fmt::Debug;

use hh_runtime::dist::Options;
use hh_runtime::gens::*;
use hh_runtime::prelude::*;

fn number() -> impl Gen<Output = u32> + Copy {
    int().with(range::constant(0..=100_000))
}

/// Asserts that there is neither a proof nor a bound, and that the verdict has all of `lines`.
#[track_caller]
fn assert_part<B: PartialEq + Debug>(
    left: impl Gen<Output = B>,
    right: impl Gen<Output = B>,
    lines: &[&str],
) {
    let verdict = Options::new().samples(500).equivalent(&left, &right, [()]);
    assert!(!verdict.is_equal() && verdict.distance().is_none(), "{verdict}");
    assert!(lines.iter().all(|line| verdict.to_string().contains(line)), "{verdict}");
}

#[test]
fn a_set_drops_duplicates() {
    let sorted = vec(number()).with(0..=20).map(|mut list| {
        list.sort();
        list
    });
    let collected =
        vec(number()).with(0..=20).map(|list| Vec::from_iter(BTreeSet::from_iter(list)));
    let expected = "\
Not decided: they part on this case, where the same choices give different values.
  input:  ()
  drawn:  length 2, 0, 0
  left:   [0, 0]
  right:  [0]
If that is a slip, mend it. If it is meant, they may still be equivalent.";
    assert_part(sorted, collected, &[expected]);
}

#[test]
fn an_index_is_off_by_one() {
    let index = |least: usize, less: usize| {
        gen_proc!(proc () -> do {
            list <- vec(number()) -< least..=100;
            int() -< 0..list.len() - less
        })
    };
    let at = format!("that shrinks to 0, at tests/dist/partings.rs:{}:", line!() - 3);
    let ranges = |left, right| {
        [
            format!("left:   a number in 0..={left}, {at}"),
            format!("right:  a number in 0..={right}, {at}"),
        ]
    };
    let [left, right] = ranges(49, 48);
    assert_part(index(50, 0), index(50, 1), &[&left, &right]);
    let [left, right] = ranges(1, 0);
    assert_part(index(2, 0), index(2, 1), &[&left, &right]);
}

#[test]
fn an_origin_a_weight_and_a_prune() {
    let list = |g: BoxedGen<(), u32>| vec(g).with(0..=10);
    let upwards = int().with(range::constant(0..=100_000).origin(5));
    assert_part(list(number().boxed()), list(upwards.boxed()), &["case:   [0]", "shrinks to 5"]);
    assert_part(list(number().boxed()), list(number().prune().boxed()), &["does not shrink"]);
    let often = |weight| frequency(((weight, number()), (1, constant(0)))).boxed();
    assert_part(list(often(30)), list(often(31)), &["weights [30, 1]", "weights [31, 1]"]);
}

#[test]
fn a_filter_is_laxer_on_either_side() {
    let list = |least| vec(number().filter(move |&n| n >= least)).with(0..=10);
    assert_part(list(1), list(0), &["case:   [0]\n  left:   a filter that rejects the value, at"]);
    assert_part(list(0), list(1), &["case:   [0]\n  left:   a filter that keeps the value, at"]);
}

#[test]
fn a_draw_is_copied_into_two_branches() {
    let copied = gen_proc!(proc () -> do {
        n <- number();
        if n > 1_000 { number() -< () } else { number() -< () }
    });
    let plain = (number(), number()).map(|(_, n)| n);
    assert_part(copied, plain, &["case:   0\n  left:   two separate draws", "right:  one draw"]);
}

#[test]
fn a_loop_branches_on_its_counter() {
    let list = |special: usize| {
        gen_proc!(proc () -> do {
            let mut counter = 0;
            repeat 0..=10 {
                counter += 1;
                if counter == special { number() -< () } else { number() -< () }
            }
        })
    };
    assert_part(list(0), list(3), &["case:   [0, 0, 0]\n", "right:  two separate draws"]);
}

#[test]
fn only_the_greatest_sum_differs() {
    let sum = |most: u32| (number(), number()).map(move |(a, b)| most.min(a + b));
    assert_part(sum(200_000), sum(199_999), &["left:   200000\n  right:  199999"]);
}

#[test]
fn one_side_panics() {
    let pair = || (number(), number());
    let fragile = pair().map(|(a, b)| if a == b && a > 9 { panic!("twins") } else { (a, b) });
    assert_part(pair(), fragile, &["left:   (10, 10)\n  right:  a failure: panicked at", "twins"]);
}

#[test]
fn two_that_part_may_be_equivalent() {
    let number = || int().with(0..u64::MAX);
    let agreeing = (number(), flip(0.5), flip(0.5)).map(|(n, x, y)| (n, x == y));
    let options = Options::new().samples(500).allow_undecided(true);
    let verdict = options.equivalent(&agreeing, &(number(), flip(0.5)), [()]);
    assert!(verdict.is_undecided() && verdict.to_string().contains("may still be equivalent"));
    options.assert_equivalent(&agreeing, &(number(), flip(0.5)), [()]);
}

#[test]
fn a_difference_that_sampling_shows_comes_with_the_parting() {
    let list = |most: usize| vec(number()).with(0..=most);
    assert_part(list(5), list(10), &["Different: ", "They first part", "length in 0..=10"]);
}
