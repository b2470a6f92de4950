//! What a theme leaves as it is.

use std::collections::BTreeSet;
use std::fmt::Debug;

use hh_runtime::gens::{self, edgy, flip, float, int, lazy, vec};
use hh_runtime::prelude::*;

use crate::{config, drawn};

fn hunting_all() -> Config {
    config(1).hunt(Hunt::All).cases(1_000)
}

#[test]
fn the_first_100_cases_and_one_in_any_four_are_those_of_no_hunt() {
    let run = |hunt| drawn(config(1).cases(1_000).hunt(hunt), any::<[u64; 8]>());
    let is_plain =
        |hunt| Vec::from_iter(run(hunt).iter().zip(run(Hunt::Off)).map(|(a, b)| *a == b));
    let (by_default, all) = (is_plain(Hunt::Any), is_plain(Hunt::All));
    assert!(!by_default[..100].contains(&false) && by_default[100..104].contains(&false));
    assert!(!all[0]);
    for plain in [by_default, all] {
        assert!(plain.windows(4).all(|four| four.contains(&true)));
    }
}

#[test]
fn exact_generators_beside_any_stay_exact() {
    let generator = gen_proc!(proc () -> do {
        _ <- any::<Vec<String>>();
        n <- int::<u64>() -< ..;
        toss <- flip(0.5);
        branch <- choose { return 0, return 1, return 2 };
        list <- vec(any::<u8>()) -< 0..50;
        return (n, toss, branch, list.len())
    });
    let run = |hunt| drawn(config(1).hunt(hunt), &generator);
    assert_eq!(run(Hunt::Any), run(Hunt::Off));
}

#[test]
fn what_is_inside_a_derived_or_hand_written_default_heeds_the_theme() {
    #[derive(Arbitrary, Debug)]
    struct Derived(#[draw(int() -< ..)] u64);
    #[derive(Debug)]
    struct Written(u64);
    impl Arbitrary for Written {
        fn arbitrary() -> impl Gen<Output = Self> {
            int().with(..).map(Self)
        }
    }
    assert!(drawn(config(1), Derived::arbitrary()).iter().any(|it| it.0 == u64::MAX));
    let lists = drawn(config(1), vec(any::<Written>()).with(3));
    assert!(lists.iter().flatten().any(|it| it.0 == u64::MAX));
}

#[test]
fn ranges_hold() {
    fn assert_within<T: PartialOrd + Copy + Debug>(lo: T, hi: T, generator: impl Gen<Output = T>) {
        let lists = drawn(hunting_all().cases(150), vec(generator).with(0..=6));
        assert!(lists.concat().iter().all(|n| lo <= *n && *n <= hi), "{lo:?}..={hi:?}");
    }
    macro_rules! each {
        ($($int:ident)+) => {$(
            let ends = [$int::MIN, $int::MIN + 5, 0, 1, 100, $int::MAX / 3, $int::MAX - 4, $int::MAX];
            for (lo, hi) in ends.iter().flat_map(|&lo| ends.map(|hi| (lo, hi))) {
                for origin in [lo, hi].into_iter().filter(|_| lo <= hi) {
                    assert_within(lo, hi, int().with(range::constant(lo..=hi).origin(origin)));
                }
            }
        )+};
    }
    each!(i8 u64 i64 u128 i128);
    for (lo, hi) in [(0.0, 0.0), (-1e-40, 1.0), (2.5, 3.5), (f32::MIN, -7.0), (f32::MIN, f32::MAX)]
    {
        assert_within(lo, hi, float().with(lo..=hi));
        assert_within(lo, hi, edgy().with(lo..=hi));
    }
}

#[test]
fn lengths_weights_filters_and_sizes_hold() {
    let generator = gen_proc!(proc () -> do {
        size <- gens::get_size();
        list <- vec(gens::frequency(((0, gens::constant(0)), (1, int().with(1..9))))) -< 3..=7;
        never <- flip(0.0);
        pair <- any::<(String, String)>().filter(|(a, b)| a != b);
        set <- gens::btree_set(any::<u16>()) -< 40;
        nested <- any::<Vec<String>>();
        return (size as usize, list, never, pair, set, nested)
    });
    let report = hunting_all().run(generator, |(size, list, never, (a, b), set, nested)| {
        assert!((3..=7).contains(&list.len()) && !list.contains(&0) && !never);
        assert!(a != b && BTreeSet::len(&set) == 40);
        assert!(nested.len() <= size && nested.iter().all(|text| text.chars().count() <= size / 3));
    });
    assert!(report.passed() && report.discards() == 0, "{report}");
}

#[test]
fn recursion_that_ends_only_by_chance_still_ends() {
    fn leaves() -> impl Gen<Output = u64> {
        gen_proc!(proc () -> choose {
            3 => return 1,
            1 => do { parts <- vec(lazy(leaves)) -< 0..=4; return parts.iter().sum() },
        })
    }
    let most = drawn(hunting_all(), leaves()).into_iter().max().unwrap();
    assert!((100..2_000).contains(&most), "{most}");
}
