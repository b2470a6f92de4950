//! Ways to look at a generator.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind};

use hh_runtime::Tree;
use hh_runtime::gens::{shrink_to, vec};
use hh_runtime::prelude::*;

pub fn listed<const N: usize>(values: [i32; N]) -> impl Gen<Output = i32> + Copy {
    shrink_to().with(values)
}

/// Independent values at one size. One seed serves for all, as seeding is slow in debug builds.
pub fn draws_at<G: Gen>(size: u32, count: usize, g: G) -> Vec<G::Output> {
    vec(g).sample(1, size, count).expect("nothing is discarded")
}

pub fn draws<G: Gen>(count: usize, g: G) -> Vec<G::Output> {
    draws_at(99, count, g)
}

pub fn share<B>(values: &[B], is_counted: impl Fn(&B) -> bool) -> f64 {
    values.iter().filter(|value| is_counted(value)).count() as f64 / values.len() as f64
}

/// Asserts that `g` draws just these values, each within six standard deviations of its weight's
/// share. That is a false alarm less than once in 10⁸ for each value.
#[track_caller]
pub fn assert_weights<B: Ord + Debug>(
    g: impl Gen<Output = B>,
    weights: impl IntoIterator<Item = (B, u32)>,
) {
    const DRAWS: usize = 20_000;
    let weights: BTreeMap<B, u32> = weights.into_iter().collect();
    let mut counts = BTreeMap::new();
    draws(DRAWS, g).into_iter().for_each(|value| *counts.entry(value).or_insert(0.0) += 1.0);
    assert_eq!(Vec::from_iter(counts.keys()), Vec::from_iter(weights.keys()));
    let total: u32 = weights.values().sum();
    for (value, &weight) in &weights {
        let chance = f64::from(weight) / f64::from(total);
        let (mean, count) = (DRAWS as f64 * chance, counts[value]);
        let deviation = (mean * (1.0 - chance)).sqrt();
        assert!(
            (count - mean).abs() <= 6.0 * deviation,
            "{value:?} came {count} times, not {mean}"
        );
    }
}

#[track_caller]
pub fn assert_uniform<B: Ord + Debug>(
    g: impl Gen<Output = B>,
    values: impl IntoIterator<Item = B>,
) {
    assert_weights(g, values.into_iter().map(|value| (value, 1)));
}

/// The first `count` trees whose roots satisfy `is_wanted`.
pub fn trees_where<B>(
    g: &impl Gen<Output = B>,
    count: usize,
    is_wanted: impl Fn(&B) -> bool,
) -> Vec<Tree<'_, B>> {
    let trees = (0..100_000).filter_map(|seed| g.tree(seed, 99, ()));
    let found: Vec<_> = trees.filter(|tree| is_wanted(tree.value())).take(count).collect();
    assert_eq!(found.len(), count, "too few seeds give such a root");
    found
}

/// The tree with this root, as `value{child child}`.
pub fn printed_tree<B: PartialEq + Debug>(g: impl Gen<Output = B>, root: B) -> String {
    format!("{:?}", trees_where(&g, 1, |value| *value == root)[0]).replace(", ", ",")
}

/// Shows `visit` every node down to `depth`.
pub fn walk<B>(tree: &Tree<'_, B>, depth: usize, visit: &mut impl FnMut(&B)) {
    visit(tree.value());
    if depth > 0 {
        tree.children().for_each(|child| walk(&child, depth - 1, visit));
    }
}

/// Where greedy shrinking ends, from the first value that `fails`.
pub fn least_failing<B>(g: impl Gen<Output = B>, fails: impl Fn(&B) -> bool) -> B {
    let mut tree = trees_where(&g, 1, &fails).remove(0);
    while let Some(child) = tree.children().find(|child| fails(child.value())) {
        tree = child;
    }
    tree.into_value()
}

/// Asserts that `body` panics with a message that names `generator`, the caller's line and `cause`.
#[track_caller]
pub fn assert_misuse<R>(generator: &str, cause: &str, body: impl FnOnce() -> R) {
    let Err(panic) = catch_unwind(AssertUnwindSafe(body)) else { panic!("it was accepted") };
    let message = panic.downcast::<String>().expect("the message is formatted");
    let caller = std::panic::Location::caller();
    let place = format!("`{generator}` at {}:{}:", caller.file(), caller.line());
    assert!(message.starts_with(&place) && message.contains(cause), "{message}");
}
