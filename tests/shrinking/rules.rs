//! What the default shrinker must never do, and what it must do across commands.

use std::collections::HashSet;

use hh_runtime::gens::{element, flip, freeze, int, shrink_to, unfreeze, vec};
use hh_runtime::prelude::*;

use crate::{config, shrink};

const SEEDS: std::ops::Range<u64> = 0..10;

#[test]
fn ranges_origins_lengths_and_filters_hold_in_every_candidate() {
    let number = int().with(range::constant(10..=900).origin(500)).filter(|n: &i32| n % 3 != 0);
    for seed in SEEDS {
        let shrunk = shrink(seed, vec(vec(number)).with((2..9, 1..5)), |xss| {
            xss.concat().iter().all(|&n| n < 700)
        });
        assert_eq!(shrunk.smallest, [[500], [700]]);
        for xss in shrunk.seen {
            assert!(xss.len() >= 2 && xss.iter().all(|xs| (1..5).contains(&xs.len())));
            assert!(xss.concat().iter().all(|n| (10..=900).contains(n) && n % 3 != 0));
        }
    }
}

#[test]
fn pruned_values_and_flips_stay_as_drawn() {
    let side = gen_proc!(proc () -> do {
        kept <- int().prune() -< range::linear(0..=1_000_000);
        coin <- flip(0.5);
        free <- int() -< 0..1_000;
        return ((kept, coin), free)
    });
    for seed in SEEDS {
        let shrunk = shrink(seed, (&side, &side), |(a, b)| a.0.0 == 0 || a.1 + b.1 < 500);
        let (first_a, first_b) = shrunk.seen[0];
        assert_eq!(shrunk.smallest, ((first_a.0, 0), (first_b.0, 500)));
        assert!(shrunk.seen.iter().all(|(a, b)| (a.0, b.0) == (first_a.0, first_b.0)));
    }
}

#[test]
fn listed_shrinks_are_the_only_ones_offered() {
    let tens = int().with(500..1_000).prune().shrink(|&n: &i32| (n >= 10).then_some(n - 10));
    for seed in SEEDS {
        let shrunk =
            shrink(seed, (shrink_to().with([50, 3, 40, 20]), &tens), |&(a, b)| a < 10 || b < 95);
        let first = shrunk.seen[0].1;
        assert!(shrunk.seen.iter().all(|(a, b)| [50, 3, 40].contains(a) && (first - b) % 10 == 0));
        assert!(matches!(shrunk.smallest, (40, 95..105)));
    }
}

#[test]
fn a_branch_of_weight_zero_is_never_entered() {
    let g =
        gen_proc!(proc () -> choose { 0 => return 0, 1 => return 1, 0 => return 2, 9 => return 3 });
    for seed in SEEDS {
        let shrunk = shrink(seed, g, |&n| n == 1);
        assert!(shrunk.seen.iter().all(|n| n % 2 == 1));
    }
}

#[test]
fn the_fallback_of_or_shrinks() {
    let g = (int().with(0..1_000), int().with(0..9).filter(|_| false).or(int().with(0..1_000)));
    for seed in SEEDS {
        assert_eq!(shrink(seed, &g, |&(a, b)| a < 7 || b < 70).smallest, (7, 70));
    }
}

#[test]
fn no_candidate_is_run_twice() {
    for seed in SEEDS {
        let shrunk = shrink(seed, any::<Vec<Vec<i16>>>(), |xss| {
            xss.concat().iter().map(|&n| i32::from(n)).sum::<i32>() < 40_000
        });
        // The runner calls once more on the first failure and on the last, to see that they repeat.
        let candidates = &shrunk.seen[1..shrunk.seen.len() - 1];
        assert_eq!(candidates.iter().collect::<HashSet<_>>().len(), candidates.len());
    }
}

#[test]
fn it_does_not_slide_to_another_bug() {
    for seed in SEEDS {
        let report = config(seed).run(int().with(0..1_000_000), |n| {
            assert!(n >= 10, "small");
            assert!(n < 1_000, "large: {n}");
        });
        assert_eq!(report.counterexample(), Some(&1_000));
        assert!(report.to_string().contains("small"), "{report}");
    }
}

#[test]
fn a_candidate_that_breaks_the_generator_is_skipped() {
    let empty_range = gen_proc!(proc () -> do {
        n <- int() -< 0..1_000_000;
        below <- int() -< 0..n;
        return (n, below)
    });
    let division = int().with(0..1_000_000).map(|n: u32| (n, 7 / n));
    for seed in SEEDS {
        assert_eq!(shrink(seed, empty_range, |_| false).smallest, (1, 0));
        assert_eq!(shrink(seed, &division, |_| false).smallest, (1, 7));
    }
}

#[test]
fn a_listed_shrink_that_breaks_the_generator_does_not_hide_the_next() {
    fn ends_on_one(g: impl Gen<Output = u32>) {
        for shrinking in [Shrinking::Search, Shrinking::Tree] {
            let report = config(1).shrinking(shrinking).run(&g, |_| false);
            assert_eq!(report.counterexample(), Some(&1), "{shrinking:?}");
        }
    }
    let listed = || shrink_to().with([5, 0, 0, 1]);
    let empty_range = || listed().then(gen_proc!(proc n -> do { int() -< 0..n; return n }));
    let division = || listed().map(|n: u32| 60 / (60 / n));
    ends_on_one(empty_range());
    ends_on_one(division());
    ends_on_one(freeze(empty_range()).then(unfreeze()));
    ends_on_one(freeze(division()).then(unfreeze()));
}

#[test]
fn a_list_of_shrinks_that_always_panics_is_given_up() {
    let broken = || shrink_to().with([5, 3]).shrink(|_: &u32| -> [u32; 0] { panic!("no shrinks") });
    let g = (broken(), freeze(broken()).then(unfreeze()), int().with(1..100));
    for shrinking in [Shrinking::Search, Shrinking::Tree] {
        let report = config(1).shrinking(shrinking).run(&g, |_| false);
        assert_eq!(report.counterexample(), Some(&(3, 3, 1)), "{shrinking:?}");
    }
}

#[test]
fn values_that_assume_rejects_are_stepped_over() {
    for seed in SEEDS {
        let shrunk = shrink(seed, int().with(0..1_000_000), |&n: &u32| {
            assume(n % 7 == 3);
            n < 1_000
        });
        assert_eq!(shrunk.smallest, 1_004);
    }
}

#[test]
fn it_goes_back_to_an_earlier_draw() {
    let g = gen_proc!(proc () -> do {
        lo <- int() -< 0..1_000;
        hi <- int() -< lo..2_000;
        return (lo, hi)
    });
    for seed in SEEDS {
        assert_eq!(shrink(seed, g, |&(_, hi)| hi < 300).smallest, (0, 300));
    }
}

#[test]
fn a_picked_element_stays_picked() {
    let g = gen_proc!(proc () -> do {
        xs: Vec<u8> <- vec(int()) -< (1..=60, ..);
        picked <- element() -< &xs;
        return (xs, picked)
    });
    for seed in SEEDS {
        assert_eq!(shrink(seed, g, |(_, picked)| *picked < 250).smallest, (vec![250], 250));
    }
}

#[test]
fn a_loop_over_a_list_shortens_with_it() {
    let g = gen_proc!(proc () -> do {
        limits: Vec<u32> <- vec(int()) -< (0..=30, 0..100);
        for limit in limits {
            used <- int() -< 0..=limit;
            return (limit, used)
        }
    });
    for seed in SEEDS {
        let shrunk = shrink(seed, g, |uses| uses.iter().all(|&(_, used)| used < 80));
        assert_eq!(shrunk.smallest, [(80, 80)]);
    }
}

#[test]
fn shrinking_can_be_turned_off() {
    let mut first = None;
    let report = config(1).shrinking(Shrinking::Off).run(int().with(1..1_000), |n| {
        assert_eq!(*first.get_or_insert(n), n);
        false
    });
    assert_eq!(report.counterexample(), first.as_ref());
}
