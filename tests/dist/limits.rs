//! Spaces that are endless, or too large, end in an answer that says so.

use std::cell::Cell;
use std::fmt::Debug;

use hh_runtime::arrow::{Either, arr, fanin};
use hh_runtime::dist::{Options, exact};
use hh_runtime::gens::{boolean, discard, flip, freeze, int, lazy, shrink_to, unfreeze, vec};
use hh_runtime::prelude::*;

#[track_caller]
fn assert_past_the_limit<B: PartialEq + Debug>(g: impl Gen<Output = B>, cause: &str) {
    let options = Options::new().limit(500_000).samples(200);
    let error = options.exact(&g, ()).map(drop).unwrap_err();
    assert!(error.to_string().contains(cause), "{error}");
    let verdict = options.equivalent(&g, &g, [()]);
    assert!(verdict.is_undecided() && verdict.to_string().contains(cause), "{verdict}");
}

fn side(is_left: bool) -> Either<(), ()> {
    if is_left { Either::Left(()) } else { Either::Right(()) }
}

#[test]
fn a_wide_range_is_given_up_after_one_run() {
    let runs = Cell::new(0);
    let counted = int().prune().map(|_: u128| runs.set(runs.get() + 1));
    assert!(exact(&counted, 0..=u128::MAX).is_err());
    assert_eq!(runs.get(), 1);
}

#[test]
fn many_narrow_ranges_are_given_up_long_before_the_limit() {
    let runs = Cell::new(0);
    let counted = vec(int().with(0..100).prune()).map(|_: Vec<u8>| runs.set(runs.get() + 1));
    assert!(exact(&counted, 0..=20).is_err());
    // The limit itself allows over 200,000.
    assert!(runs.get() < 50_000, "{} runs", runs.get());
}

#[test]
fn many_small_draws() {
    assert_past_the_limit(vec(boolean()).with(40), "limit of 500000 steps");
    assert_past_the_limit(vec(boolean()).with(10_000), "limit of 500000 steps");
    assert_past_the_limit(
        vec(boolean()).with(5_000_000),
        "can make a value that is past the limit",
    );
}

#[test]
fn recursion_that_may_go_on() {
    fn recurses_first() -> impl Gen<Output = u32> {
        flip(0.5).map(side).then(fanin(lazy(recurses_first).map(|n| n + 1), arr(|()| 0)))
    }
    fn stops_first() -> impl Gen<Output = u32> {
        flip(0.5).map(side).then(fanin(arr(|()| 0), lazy(stops_first).map(|n| n + 1)))
    }
    assert_past_the_limit(recurses_first(), "the recursion at tests/dist/limits.rs");
    assert_past_the_limit(stops_first(), "limit");
}

#[test]
fn recursion_that_never_ends() {
    fn endless() -> impl Gen<Output = u8> {
        lazy(endless)
    }
    assert_past_the_limit(endless(), "the recursion at tests/dist/limits.rs");
}

#[test]
fn a_tree_of_endless_depth() {
    assert_past_the_limit(arr(|()| 0).shrink(|n: &u64| [n + 1]), "deeper than the limit of 1000");
}

#[test]
fn the_deepest_tree_within_the_limit_can_be_compared_and_printed() {
    let chain =
        |last: u64| arr(|()| 0).shrink(move |&n: &u64| (n < last).then_some(n + 1)).map(Cell::new);
    let verdict = Options::new().equivalent(&chain(1000), &chain(999), [()]);
    assert!(verdict.to_string().contains("(to depth 1000)"), "{verdict}");
}

#[test]
fn a_tree_of_endless_width() {
    let wide = || arr(|()| 0).shrink(|&n: &u64| (1..).take_while(move |_| n == 0));
    assert_past_the_limit(wide(), "limit of 500000 steps");
    let all_discarded = wide().map(|n| side(n == 0)).then(fanin(arr(|()| 0), discard()));
    assert_past_the_limit(all_discarded, "limit of 500000 steps");
}

/// Past the limit every filter rejects, so a run no longer gets to the list whose end it looks for.
#[test]
fn a_frozen_tree_ends_wherever_the_limit_is_reached() {
    let kept = || (flip(0.5).filter(|&heads| heads), shrink_to().with([2, 1, 0]));
    let (thawed, counted) =
        (freeze(kept()).then(unfreeze()), freeze(kept()).map(|tree| tree.children().count()));
    let is_past = |&limit: &u64| {
        let options = Options::new().limit(limit);
        options.exact(&thawed, ()).is_err() | options.exact(&counted, ()).is_err()
    };
    assert!((20..1_000).step_by(7).filter(is_past).count() > 20);
    assert!(exact(&thawed, ()).is_ok() && exact(&counted, ()).is_ok());
}

#[test]
fn a_frozen_tree_of_endless_width() {
    let wide = freeze(arr(|()| 0).shrink(|_: &u64| 1..)).map(|tree| tree.children().count());
    assert!(Options::new().limit(20_000).exact(&wide, ()).is_err());
}
