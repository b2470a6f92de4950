use std::collections::BTreeSet;
use std::time::Duration;

use hh_runtime::coverage::{classify, cover};
use hh_runtime::gens::{btree_set, constant, flip, int, lazy, vec};
use hh_runtime::prelude::*;
use hh_runtime::stateful::{Handle, Model, Steps};
use hh_runtime::{target, target_labelled};

fn config(seed: u64) -> Config {
    Config::new().seed(seed).cases(2_000).persist(false)
}

fn weights() -> impl Gen<Output = Vec<u32>> + Sync {
    vec(int()).with((0..=20, 0..=1_000))
}

fn is_light(weights: Vec<u32>) -> bool {
    let load: u32 = weights.iter().sum();
    target(load.into());
    load < 19_500
}

/// The values that a passing run gives its property.
fn cases_of(config: Config, score: impl Fn(&[u32])) -> Vec<Vec<u32>> {
    let mut cases = Vec::new();
    config.check(weights(), |weights| {
        score(&weights);
        cases.push(weights);
    });
    cases
}

fn by_sum(weights: &[u32]) {
    target(weights.iter().sum::<u32>().into());
}

#[test]
fn it_reaches_what_plain_cases_do_not_and_shrinks_that() {
    for seed in 0..5 {
        assert!(config(seed).run(weights(), |it| it.iter().sum::<u32>() < 19_500).passed());
        let report = config(seed).run(weights(), is_light);
        let smallest = report.counterexample().unwrap_or_else(|| panic!("{report}"));
        assert_eq!((smallest.len(), smallest.iter().sum::<u32>()), (20, 19_500));
    }
}

#[test]
fn it_closes_in_on_one_value_of_a_wide_range() {
    let report = config(1).run(int().with(..), |n: i32| {
        target(-f64::from(n.abs_diff(123_456_789)));
        n != 123_456_789
    });
    assert_eq!(report.counterexample(), Some(&123_456_789));
}

#[test]
fn it_crosses_a_plateau_and_leaves_a_local_peak() {
    // One bit more is always worse, until the last three.
    let report = config(1).run(vec(flip(0.02)).with(10), |bits| {
        let set = bits.iter().filter(|&&bit| bit).count() as f64;
        target(if set < 7.0 { -set.min(2.0) } else { set });
        set < 10.0
    });
    assert!(report.counterexample().is_some(), "{report}");
}

#[test]
fn about_half_of_the_cases_are_mutants_and_the_rest_are_as_drawn() {
    let (plain, guided) = (cases_of(config(1), |_| {}), cases_of(config(1), by_sum));
    assert_eq!(guided.len(), 2_000);
    let drawn = plain.iter().zip(&guided).filter(|(plain, guided)| plain == guided).count();
    // A fair coin falls outside this less than once in 10¹⁸ runs.
    assert!((800..1_200).contains(&drawn), "{drawn}");
}

#[test]
fn a_seed_fixes_the_run_however_late_the_first_score_comes() {
    let late = |weights: &[u32]| {
        if weights.iter().sum::<u32>() > 12_500 {
            by_sum(weights);
        }
    };
    let first = cases_of(config(3), late);
    assert_ne!(first, cases_of(config(3), |_| {}));
    assert_eq!(first, cases_of(config(3), late));
    // A timeout has the cases run one by one.
    assert_eq!(first, cases_of(config(3).timeout(Duration::from_secs(600)), late));
}

#[test]
fn each_label_is_climbed_and_reported_on_a_pass() {
    let report = config(1).run(vec(int()).with((8, -1_000..=1_000)), |numbers: Vec<i32>| {
        let sum = f64::from(numbers.iter().sum::<i32>());
        target_labelled(sum, "high");
        target_labelled(-sum, "low");
    });
    assert!(report.passed());
    let expected = "Best score for \"high\": 8000.0\nBest score for \"low\": 8000.0";
    assert!(report.to_string().contains(expected), "{report}");
}

#[test]
fn the_highest_score_of_a_case_counts_and_none_of_a_discarded_one() {
    let report = config(1).run(int().with(0..10), |n: u8| {
        [0, n, 1].into_iter().for_each(|score| target(score.into()));
        assume(n < 7);
    });
    assert!(report.to_string().contains("Best score: 6.0"), "{report}");
}

#[test]
fn nan_is_an_error_unless_the_case_fails() {
    let ratio = |n: u8| f64::from(n) / f64::from(n);
    let report = config(1).run(int().with(0..10), |n| target(ratio(n)));
    assert!(!report.passed() && report.counterexample().is_none());
    let text = report.to_string();
    assert!(text.contains("`target` at tests/guided/target.rs") && text.contains("NaN"), "{text}");

    let report = config(1).run(int().with(0..10), |n| {
        target(ratio(n));
        assert!(!ratio(n).is_nan());
    });
    assert_eq!(report.counterexample(), Some(&0));
}

#[test]
fn coverage_counts_only_the_drawn_cases() {
    let report = config(1).run(weights(), |weights| {
        by_sum(&weights);
        classify("heavy", weights.iter().sum::<u32>() > 17_000);
        cover(95, "light", weights.iter().sum::<u32>() <= 17_000);
    });
    let text = report.to_string();
    assert!(report.passed() && text.contains("Best score: 20000.0"), "{text}");
    let line = |name: &str| text.lines().find(|line| line.contains(name)).unwrap().trim();
    assert!(line("light").contains("100.0%") && line("heavy").contains(" 0.0%"), "{text}");
}

#[test]
fn mutants_obey_the_generator() {
    let cases = gen_proc!(proc () -> do {
        set <- btree_set(int()) -< (3..=8, 0..50);
        odd <- int().filter(|n: &usize| n % 2 == 1) -< 0..set.len();
        return (set, odd)
    });
    config(1).check(cases, |(set, odd): (BTreeSet<u8>, usize)| {
        target(-f64::from(set.iter().map(|&n| u32::from(n)).sum::<u32>()));
        (3..=8).contains(&set.len()) && odd % 2 == 1 && odd < set.len()
    });
}

#[test]
fn a_state_machine_is_climbed_within_its_preconditions() {
    #[derive(Clone, Debug, Default)]
    struct Depth(u32);

    impl Model for Depth {
        type Command = bool;

        fn commands() -> impl for<'a> Gen<&'a Self, Output = bool> {
            gen_proc!(proc _depth: &Self -> flip(0.3) -< ())
        }

        fn allows(&self, &is_push: &bool) -> bool {
            is_push || self.0 > 0
        }

        fn apply(&mut self, &is_push: &bool, _: Handle) {
            self.0 = if is_push { self.0 + 1 } else { self.0 - 1 };
        }
    }

    let report = config(1).run(any(), |steps: Steps<Depth>| {
        steps.into_iter().all(|step| {
            target(step.after.0.into());
            step.after.0 < 60
        })
    });
    assert_eq!(report.counterexample().map(|steps| steps.commands().len()), Some(60), "{report}");
}

#[test]
fn a_score_that_rewards_size_does_not_run_away() {
    fn leaves() -> impl Gen<Output = u32> {
        gen_proc!(proc () -> choose {
            2 => return 1,
            1 => do { (left, right) <- (lazy(leaves), lazy(leaves)); return left + right },
        })
    }
    let mut most = 0;
    config(1).cases(400).check(leaves(), |leaves| {
        most = most.max(leaves);
        target(leaves.into());
    });
    assert!((100..10_000).contains(&most), "{most}");
}

#[test]
fn a_generator_with_one_value_still_runs_its_cases() {
    let report = config(1).run(constant(1.0), target);
    assert_eq!((report.passed(), report.cases()), (true, 2_000));
}

#[test]
fn an_inner_run_keeps_its_scores_to_itself() {
    let report = config(1).cases(20).run(constant(1.0), |score| {
        target(score);
        assert!(config(1).cases(5).run(constant(9.0), target).passed());
    });
    assert!(report.to_string().contains("Best score: 1.0"), "{report}");
}

#[test]
fn each_thread_climbs() {
    assert!(config(1).cases(20_000).threads(2).run(weights(), is_light).counterexample().is_some());
}
