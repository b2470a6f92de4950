//! What a run of 256 cases finds, and what it shrinks that to. The seeds are fixed, so a count
//! changes only with the library.

use std::collections::BTreeSet;
use std::fmt::Debug;

use hh_runtime::gens::{flip, float, int, vec};
use hh_runtime::prelude::*;
use hh_runtime::stateful::{Handle, Model, Steps};

use crate::structured::{self, Op, StructuredBug, each_structured_bug, is_ordinary};
use crate::{config, drawn, finds};

#[track_caller]
fn assert_found<T: Arbitrary + Debug>(fails: impl Fn(&T) -> bool) {
    let found = finds(Config::new(), any(), fails);
    assert!(found >= 18, "found on {found} of 20 seeds");
}

/// For a rarer kind, which plain cases all but never meet.
#[track_caller]
fn assert_often<T: Arbitrary + Debug>(fails: impl Fn(&T) -> bool) {
    let found = finds(Config::new(), any(), fails);
    assert!(found >= 10, "found on {found} of 20 seeds");
}

fn are_distinct<T: Ord>(items: &[T]) -> bool {
    BTreeSet::from_iter(items).len() == items.len()
}

#[test]
fn each_structured_bug_is_found_on_18_of_20_seeds() {
    fn count<B: StructuredBug<Input: Arbitrary + Debug>>() -> (&'static str, &'static str, usize) {
        (B::INPUT, B::FAILS_ON, finds(Config::new().max_size(B::MAX_SIZE), any(), B::fails))
    }
    let counts = each_structured_bug!(count);
    assert!(counts.iter().all(|&(.., found)| found >= 18), "{counts:#?}");
}

#[test]
fn values_repeat_and_lists_have_patterns() {
    #[derive(Arbitrary, Debug, PartialEq)]
    struct Point(u64, u64);

    assert_found(|(a, b): &(Point, Point)| a == b && a.0 != a.1 && is_ordinary(a.0));
    assert_found(|(list, n): &(Vec<u64>, u64)| {
        is_ordinary(*n) && list.len() > 3 && list.contains(n)
    });
    assert_found(|(a, b): &(String, String)| b.len() > 3 && a != b && a.ends_with(b));
    assert_found(|list: &Vec<i32>| list.len() >= 12 && list.is_sorted_by(|a, b| a > b));
    assert_found(|list: &Vec<u32>| BTreeSet::from_iter(list).len() >= 65);
    assert_found(|bits: &Vec<bool>| bits.windows(25).any(|run| !run.contains(&false)));
}

#[test]
fn keys_are_members_of_distinct_lists_and_all_come_back() {
    assert_often(|(list, n): &(Vec<u64>, u64)| {
        is_ordinary(*n) && list.len() >= 10 && are_distinct(list) && list.contains(n)
    });
    assert_often(|ops: &Vec<Op<u64>>| {
        let (mut keys, mut most) = (BTreeSet::new(), 0);
        ops.iter().any(|op| {
            match op {
                Op::Put(key) => keys.insert(key),
                Op::Take(key) => keys.remove(key),
                Op::Look(_) => false,
            };
            most = keys.len().max(most);
            most >= 6 && keys.is_empty()
        })
    });
}

#[test]
fn a_key_falls_near_the_median_of_a_long_list_that_lacks_it() {
    assert_found(|(list, key): &(Vec<u32>, u32)| {
        let below = list.iter().filter(|&item| item < key).count();
        let is_central = (2 * below).abs_diff(list.len()) < 10;
        list.len() >= 65 && are_distinct(list) && !list.contains(key) && is_central
    });
}

#[test]
fn lists_are_shuffled_aligned_square_or_alternating() {
    assert_often(|list: &Vec<usize>| {
        let is_permutation = are_distinct(list) && list.iter().all(|&n| n < list.len());
        list.len() >= 6 && is_permutation && !list.is_sorted() && !list.iter().rev().is_sorted()
    });
    assert_often(|list: &Vec<u64>| {
        list.len() >= 12 && are_distinct(list) && list.iter().all(|n| n % 2 == list[0] % 2)
    });
    assert_often(|rows: &Vec<Vec<u8>>| {
        rows.len() >= 3 && rows.iter().all(|row| row.len() == rows.len())
    });
    assert_often(|bits: &Vec<bool>| bits.windows(20).any(|run| run.is_sorted_by(|a, b| a != b)));
    assert_often(|keys: &Vec<String>| {
        let stem = |key: &String| Vec::from_iter(key.chars().take(3));
        keys.len() >= 5 && are_distinct(keys) && keys.iter().all(|key| stem(key) == stem(&keys[0]))
    });
}

#[test]
fn text_looks_like_input_and_holds_whole_clusters() {
    let is_flag_part = |c: &char| ('🇦'..='🇿').contains(c);
    let is_skin_tone = |c: &char| ('\u{1f3fb}'..='\u{1f3ff}').contains(c);
    let has_pair = |text: &str, test: &dyn Fn(&[char]) -> bool| {
        Vec::from_iter(text.chars()).windows(2).any(test)
    };

    assert_found(|text: &String| {
        text.len() >= 10 && text.bytes().all(|byte| byte.is_ascii_digit())
    });
    assert_often(|text: &String| text.contains("../") || text.contains("://"));
    assert_found(|text: &String| has_pair(text, &|pair| pair.iter().all(is_flag_part)));
    assert_found(|text: &String| {
        has_pair(text, &|pair| !is_skin_tone(&pair[0]) && is_skin_tone(&pair[1]))
    });
    assert_often(|bytes: &Vec<u8>| {
        bytes.windows(3).any(|three| three[1..] == *b"\r\n") && bytes.is_ascii()
    });
}

#[test]
fn damage_can_keep_the_length_of_a_text_in_bytes() {
    let is_damaged_uuid = |text: &String| {
        let has_dashes =
            text.len() == 36 && [8, 13, 18].iter().all(|&at| text.as_bytes()[at] == b'-');
        has_dashes && !text.is_ascii()
    };
    assert!(drawn(config(1).cases(40_000), any()).iter().any(is_damaged_uuid));
}

#[test]
fn numbers_are_round_and_floats_fall_on_ties() {
    for round in [1_000, 86_400, 1_000_000_000] {
        assert_found(|list: &Vec<u64>| list.contains(&round));
    }
    assert_often(|list: &Vec<u64>| list.contains(&999_999));
    assert_found(|&n: &u128| n > u64::MAX.into() && n == 10_u128.pow(n.ilog10()));
    assert_often(|list: &Vec<i128>| list.contains(&(-1 << 96)));
    assert_often(|x: &f64| x.abs() > 4.0 && x.abs() < 1e6 && x.abs().fract() == 0.5);
    // Halfway between two values of `f32`.
    assert_often(|x: &f64| x.is_normal() && x.to_bits() % (1 << 29) == 1 << 28);
}

/// The share is over 4.5% and needs to be 4%, eight standard deviations less.
#[test]
fn themed_cases_have_a_like_share_of_edges() {
    let values = drawn(config(1).cases(100_000), any::<i64>());
    for edge in [i64::MIN, 0, i64::MAX] {
        let count = values.iter().filter(|&&value| value == edge).count();
        assert!(count > 4_000, "{edge} came {count} times");
    }
}

/// Each edge comes at least 170 times in plain cases, so half of that is six standard deviations off.
#[test]
fn rarer_edges_are_at_least_half_as_common_as_with_no_hunt() {
    fn assert_kept<T: Arbitrary + Debug + PartialEq>(edges: &[T]) {
        let [plain, hunted] = [Hunt::Off, Hunt::Any]
            .map(|hunt| drawn(config(1).cases(40_000).hunt(hunt), any::<T>()));
        for edge in edges {
            let count = |values: &[T]| values.iter().filter(|&value| value == edge).count();
            assert!(2 * count(&hunted) > count(&plain), "{edge:?}");
        }
    }
    assert_kept(&[i32::MIN + 1, -1, 1, i32::MAX - 1]);
    assert_kept(&[0, u128::MAX]);
    assert_kept(&[f64::INFINITY, f64::MAX, f64::MIN_POSITIVE, 0.0]);
    assert_kept(&['\0', 'ß', char::MAX]);
    assert_kept(&[String::new()]);
    assert_kept(&[Vec::<i32>::new()]);
}

#[test]
fn derived_values_reach_100_nodes() {
    #[derive(Arbitrary, Debug, PartialEq)]
    enum Expr {
        Number(i32),
        Name(String),
        Add(Box<Expr>, Box<Expr>),
    }
    #[derive(Arbitrary, Debug, PartialEq)]
    struct Branch(Option<Box<Branch>>, Option<Box<Branch>>);

    assert_found(|expr: &Expr| format!("{expr:?}").matches("Add(").count() >= 50);
    assert_found(|tree: &Branch| format!("{tree:?}").matches("Branch").count() >= 60);
}

#[derive(Clone, Debug, Default)]
struct Stack(usize);

impl Model for Stack {
    /// Whether it pushes, or else pops.
    type Command = bool;

    fn commands() -> impl for<'a> Gen<&'a Self, Output = bool> {
        gen_proc!(proc _stack: &Self -> choose { 1 => return true, 2 => return false })
    }

    fn allows(&self, pushes: &bool) -> bool {
        *pushes || self.0 > 0
    }

    fn apply(&mut self, pushes: &bool, _: Handle) {
        self.0 = if *pushes { self.0 + 1 } else { self.0 - 1 };
    }
}

#[test]
fn a_state_machine_is_driven_far_from_its_start() {
    let is_deep = |steps: &Steps<Stack>| steps.clone().into_iter().any(|step| step.after.0 >= 30);
    assert!(finds(Config::new(), any(), is_deep) >= 18);
    assert_eq!(finds(Config::new().hunt(Hunt::Off), any(), is_deep), 0);
}

#[test]
fn hunting_all_themes_exact_generators_too() {
    fn assert_needs_all<T: Debug>(generator: impl Gen<Output = T>, fails: impl Fn(&T) -> bool) {
        assert_eq!(finds(Config::new(), &generator, &fails), 0);
        assert!(finds(Config::new().hunt(Hunt::All).cases(100), &generator, &fails) >= 18);
    }
    assert_needs_all(int().with(..), |&n: &i64| n == i64::MIN);
    assert_needs_all(float().with(0.0..=1e6), |&x: &f64| x == 1e6);
    assert_needs_all(vec(flip(0.5)).with(40), |tosses| !tosses.contains(&false));
    assert_needs_all(vec(int()).with((20, 0..1_000)), |list: &Vec<u32>| {
        list.is_sorted_by(|a, b| a < b)
    });
}

#[test]
fn a_themed_case_shrinks_like_any_other() {
    fn smallest<B: StructuredBug<Input: Arbitrary + Debug + Clone>>(seed: u64) -> B::Input {
        config(seed).run(any(), |input| !B::fails(&input)).counterexample().unwrap().clone()
    }
    let key = || String::from("aa");
    for seed in 0..3 {
        assert_eq!(smallest::<structured::EqualLists>(seed), (vec![0; 4], vec![0; 4]));
        assert_eq!(smallest::<structured::ManyPuts>(seed), vec![Op::Put(0); 30]);
        assert_eq!(smallest::<structured::LineEnd>(seed), "\r\n");
        let reused = [Op::Put(key()), Op::Take(key()), Op::Look(key())];
        assert_eq!(smallest::<structured::ReusedKey>(seed), reused);
    }
}

#[test]
fn an_echo_shrinks_apart_from_its_twin() {
    for shrinking in [Shrinking::Search, Shrinking::Tree] {
        // Once an equal pair has failed, the property is about the second list alone.
        let mut has_failed = false;
        let report = config(1).shrinking(shrinking).run(any(), |(a, b): (Vec<u8>, Vec<u8>)| {
            has_failed |= a == b && a.len() > 5;
            !has_failed || b.len() < 3
        });
        assert_eq!(report.counterexample(), Some(&(vec![], vec![0; 3])), "{shrinking:?}");
    }
}
