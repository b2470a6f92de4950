//! A strategy as a generator.

use std::cell::RefCell;
use std::fmt::Debug;
use std::rc::Rc;

use hh_runtime::dist;
use hh_runtime::gens::from_strategy;
use hh_runtime::prelude::*;
use proptest::collection::vec;
use proptest::strategy::{Just, NewTree, Strategy};
use proptest::test_runner::{TestCaseError, TestError, TestRunner};

use crate::{runner, under_proptest};

fn config(seed: u64) -> Config {
    Config::new().seed(seed).persist(false)
}

/// Keeps the runner of its last draw, from which proptest can make the very same value tree.
#[derive(Debug)]
struct Spy<S> {
    strategy: S,
    last: Rc<RefCell<Option<TestRunner>>>,
}

impl<S: Strategy> Strategy for Spy<S> {
    type Tree = S::Tree;
    type Value = S::Value;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        self.last.replace(Some(runner.clone()));
        self.strategy.new_tree(runner)
    }
}

/// Shrinks one failure here and under proptest, and compares the results and the calls.
#[track_caller]
fn assert_shrinks_alike<S>(strategy: S, fails: impl Fn(&S::Value) -> bool)
where
    S: Strategy<Value: PartialEq + Debug, Tree: 'static>,
{
    for (seed, shrinking) in (0..5).flat_map(|n| [(n, Shrinking::Search), (n, Shrinking::Tree)]) {
        let last = Rc::default();
        let spied = from_strategy(Spy { strategy: &strategy, last: Rc::clone(&last) });
        let report = config(seed).shrinking(shrinking).run(spied, |value| !fails(&value));

        let tree = strategy.new_tree(&mut last.take().unwrap()).unwrap();
        let calls = RefCell::new(0);
        let result = runner(seed).run_one(tree, |value| {
            *calls.borrow_mut() += 1;
            if fails(&value) { Err(TestCaseError::fail("as planned")) } else { Ok(()) }
        });
        let Err(TestError::Fail(_, theirs)) = result else { panic!("it passed under proptest") };
        assert_eq!(report.counterexample(), Some(&theirs), "seed {seed}, {shrinking:?}");
        let (ours, theirs) = (report.shrink_calls(), calls.take());
        assert!(ours <= theirs + theirs / 10 + 3, "{ours} calls against {theirs}");
    }
}

#[test]
fn numbers_and_collections_shrink_as_under_proptest() {
    assert_shrinks_alike(0..1_000_000, |&n| n >= 4321);
    assert_shrinks_alike((-99..99, 0.0..1e3), |&(n, x)| n < -5 && x > 1.5);
    assert_shrinks_alike(vec(0..1000_u32, 0..40), |xs| xs.iter().sum::<u32>() > 3000);
    assert_shrinks_alike("[a-z]{3,12}", |text| text.contains('q'));
}

#[test]
fn combinators_shrink_as_under_proptest() {
    assert_shrinks_alike((0..1000).prop_filter("odd", |n| n % 2 == 1), |&n| n > 100);
    assert_shrinks_alike(proptest::prop_oneof![Just(0), 10..20, 500..900], |&n| n > 12);
    let indexed = vec(0..100, 1..8).prop_flat_map(|xs| (0..xs.len(), Just(xs)));
    assert_shrinks_alike(indexed, |(at, xs)| xs[*at] > 50);
    let leaf = (0..10_u8).prop_map(|n| n.to_string());
    let nested = leaf.prop_recursive(4, 20, 3, |inner| {
        vec(inner, 0..3).prop_map(|items| format!("[{}]", items.join(",")))
    });
    assert_shrinks_alike(nested, |text| text.contains("[["));
}

#[test]
fn a_strategy_shrinks_inside_a_generator_of_ours() {
    let numbers = gens::vec(from_strategy(0..1000)).with(0..=20);
    for seed in 0..5 {
        let report = config(seed).run(&numbers, |xs: Vec<i32>| xs.iter().all(|&x| x < 700));
        assert_eq!(report.counterexample(), Some(&vec![700]));
    }
    assert_eq!(under_proptest(1, &hh_runtime::to_strategy(numbers), |xs| xs.len() > 1).0, [0, 0]);
}

#[test]
fn a_seed_decides_the_value() {
    let wide = from_strategy(proptest::num::u64::ANY);
    assert_eq!(wide.sample(1, 99, ()), wide.sample(1, 0, ()));
    assert_ne!(wide.sample(1, 99, ()), wide.sample(2, 99, ()));
    let (a, b) = (&wide, &wide).sample(1, 99, ()).unwrap();
    assert_ne!(a, b);
}

#[test]
fn nothing_is_proved_about_a_strategy() {
    let foreign = from_strategy(Just(1));
    let options = dist::Options::new().sizes([99]).samples(200);
    assert!(dist::exact(&foreign, ()).is_err());
    let verdict = options.equivalent(&foreign, &foreign, [()]);
    assert!(verdict.is_undecided() && verdict.to_string().contains("foreign"), "{verdict}");
    assert!(!options.equivalent(&gens::constant(1), &foreign, [()]).is_equal());
    assert!(options.equivalent(&foreign, &gens::constant(2), [()]).is_different());
}

#[test]
fn a_strategy_that_gives_up_is_an_error() {
    let never = from_strategy(Just(0).prop_filter("never", |_| false));
    let report = config(1).run(never, |_| true).to_string();
    assert!(report.contains("the strategy gave up: Too many local rejects"), "{report}");
}
