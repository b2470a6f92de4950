//! Every site has randomness of its own. Each statistical check here raises a false alarm less than
//! once in 10⁹, and all of them together less than once in 10⁶.

use std::fmt::Debug;

use hh_runtime::gens::{flip, int, lazy, shrink_to, vec};
use hh_runtime::prelude::*;

use crate::statistics::assert_uniform;

/// The values of a run's cases, in order.
pub fn cases<B: Debug>(count: usize, generator: impl Gen<Output = B>) -> Vec<B> {
    let mut values = Vec::new();
    Config::new().seed(1).cases(count as _).check(generator, |value| values.push(value));
    values
}

/// Checks the joint distribution of the top bits, and that of the bottom bits.
#[track_caller]
fn assert_independent(what: &str, pairs: impl IntoIterator<Item = (u64, u64)> + Clone) {
    let cells = |bits: fn(u64) -> u64| {
        pairs.clone().into_iter().map(move |(a, b)| (bits(a) * 8 + bits(b)) as usize)
    };
    assert_uniform(what, 64, cells(|word| word >> 61));
    assert_uniform(what, 64, cells(|word| word & 7));
}

fn neighbours(words: &[u64]) -> impl Iterator<Item = (u64, u64)> + Clone {
    words.chunks_exact(2).map(|pair| (pair[0], pair[1]))
}

fn word() -> impl Gen<Output = u64> + Copy {
    int().with(..)
}

#[test]
fn neighbouring_seeds_are_independent() {
    let words: Vec<u64> = (0..8_000).map(|seed| word().sample(seed, 99, ()).unwrap()).collect();
    assert_independent("seeds", neighbours(&words));
}

#[test]
fn neighbouring_cases_are_independent() {
    assert_independent("cases", neighbours(&cases(40_000, word())));
}

#[test]
fn neighbouring_elements_are_independent() {
    assert_independent("elements", neighbours(&cases(1, vec(word()).with(40_000))[0]));
}

#[test]
fn every_two_sites_are_independent() {
    let sites = gen_proc!(proc () -> do {
        a <- word();
        b <- word();
        (c, d) <- arrow::fanout(word(), lazy(word));
        rows <- vec(vec(word())) -< (2, 2);
        looped <- for _ in 0..2 { word() -< () };
        last <- choose { word() -< (), word() -< () };
        return [vec![a, b, c, d, last], rows.concat(), looped].concat()
    });
    let draws = cases(3_000, sites);
    for i in 0..draws[0].len() {
        for j in 0..i {
            assert_independent(&format!("sites {i} and {j}"), draws.iter().map(|d| (d[i], d[j])));
        }
    }
}

#[test]
fn a_length_is_independent_of_the_elements() {
    let lists = cases(8_000, vec(word()).with(1..=8));
    assert_uniform("lists", 64, lists.iter().map(|xs| (xs.len() - 1) * 8 + (xs[0] >> 61) as usize));
}

#[test]
fn int_is_uniform_over_a_small_range() {
    assert_uniform("-3..=3", 7, cases(14_000, int().with(-3..=3)).iter().map(|n| (n + 3) as usize));
}

/// One word of randomness would give some values here twice the chance of others. Over three
/// quarters of `u64`, it would give it to every third value.
#[test]
fn int_is_uniform_over_ranges_that_one_word_cannot_split_evenly() {
    for count in [(1 << 63) + 1, (1 << 63) + (1 << 40), 3 << 62] {
        let draws = cases(24_000, int::<u64>().with(0..count));
        let twelfth = |&n: &u64| (u128::from(n) * 12 / u128::from(count)) as usize;
        assert_uniform("high digits", 12, draws.iter().map(twelfth));
        assert_uniform("low digits", 12, draws.iter().map(|n| (n % 12) as usize));
    }
}

#[test]
fn int_is_uniform_over_128_bits() {
    let draws = cases(12_000, int::<u128>().with(..));
    assert_independent("halves", draws.iter().map(|&n| ((n >> 64) as u64, n as u64)));
    let draws = cases(12_000, int::<u128>().with(0..3 << 126));
    assert_uniform("high digits", 12, draws.iter().map(|n| (n >> 124) as usize));
    assert_uniform("low digits", 12, draws.iter().map(|n| (n % 12) as usize));
}

#[test]
fn draws_are_monotone_in_the_sample() {
    for seed in 0..200 {
        let fine: u64 = int().sample(seed, 99, 0..3_000).unwrap();
        assert_eq!(int().sample(seed, 99, 0..3), Some(fine / 1_000));
        assert_eq!(flip((1, 3)).sample(seed, 99, ()), Some(fine < 1_000));
        assert_eq!(flip(0.25).sample(seed, 99, ()), Some(fine < 750));
    }
}

#[test]
fn shrinking_an_earlier_value_never_rerolls_a_later_draw() {
    let g = gen_proc!(proc () -> do {
        count <- shrink_to() -< [30, 0, 1, 7];
        earlier <- for _ in 0..count { word().filter(|n| n % 3 == 0).prune() -< () };
        list <- vec(word().prune()) -< 0..=earlier.len();
        later <- word().prune();
        return (earlier.len() + list.len(), later)
    });
    for seed in 0..10 {
        let tree = g.tree(seed, 99, ()).unwrap();
        let (draws, later) = *tree.value();
        assert!(tree.children().count() >= 3);
        assert!(tree.children().all(|child| child.value().0 < draws && child.value().1 == later));
    }
}
