//! How often `lazy` builds its generator, and what that generator may hold.

use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use hh_runtime::gens::{element, int, lazy, lazy_ref, vec};
use hh_runtime::prelude::*;

fn config() -> Config {
    Config::new().seed(1).persist(false)
}

#[test]
fn lazy_builds_once_for_a_whole_run_and_its_shrinking() {
    let builds = AtomicUsize::new(0);
    let digit = lazy(|| {
        builds.fetch_add(1, Relaxed);
        int().with(0..10)
    });
    let report = config().run(vec(digit).with(0..=9), |digits| !digits.contains(&7));
    assert_eq!((report.counterexample(), builds.load(Relaxed)), (Some(&vec![7]), 1));
}

#[test]
fn lazy_ref_builds_once_too() {
    let builds = AtomicUsize::new(0);
    let letter = lazy_ref(|| {
        builds.fetch_add(1, Relaxed);
        element()
    });
    config().check(letter.with("ab"), |letter| "ab".contains(letter));
    assert_eq!(builds.load(Relaxed), 1);
}

#[test]
fn each_thread_builds_its_own_generator_which_need_not_be_send_or_static() {
    let (builds, local) = (AtomicUsize::new(0), 7);
    let seven = lazy(|| {
        builds.fetch_add(1, Relaxed);
        element().with(Rc::new([&local]))
    });
    let draw_twice = || assert!((0..2).all(|seed| seven.sample(seed, 99, ()) == Some(&7)));
    std::thread::scope(|scope| drop([scope.spawn(draw_twice), scope.spawn(draw_twice)]));
    draw_twice();
    assert_eq!(builds.load(Relaxed), 3);
}

#[test]
fn the_kept_generator_is_dropped_with_the_lazy() {
    let items = Arc::new([1]);
    let one = lazy(|| element().with(Arc::clone(&items)));
    assert_eq!((one.sample(1, 99, ()), Arc::strong_count(&items)), (Some(1), 2));
    drop(one);
    assert_eq!(Arc::strong_count(&items), 1);
}

/// A digit, behind a `lazy` that counts its builds.
fn counted(builds: &AtomicUsize) -> impl Gen<Output = u8> {
    lazy(move || {
        builds.fetch_add(1, Relaxed);
        int().with(0..10)
    })
}

#[test]
fn a_lazy_inside_others_builds_once() {
    let builds = AtomicUsize::new(0);
    let digits = lazy(|| vec(lazy(|| counted(&builds))).with(0..=9));
    let report = config().run(digits, |digits| !digits.contains(&7));
    assert_eq!((report.counterexample(), builds.load(Relaxed)), (Some(&vec![7]), 1));
}

/// The leaves of a full binary tree. Each generator that is built holds a clone of `token`.
fn leaves(token: Arc<()>) -> impl Gen<u32, Output = u32> {
    let (left, right) = (token.clone(), token);
    let (left, right) = (lazy(move || leaves(left.clone())), lazy(move || leaves(right.clone())));
    gen_proc!(proc depth: u32 -> if depth == 0 { return 1 } else {
        a <- left -< depth - 1;
        b <- right -< depth - 1;
        return a + b
    })
}

#[test]
fn a_recursion_keeps_only_its_first_levels() {
    let token = Arc::new(());
    let tree = leaves(token.clone());
    assert_eq!(tree.sample(1, 99, 10), Some(1024));
    // The root, its two children, and of each the child that another closure builds.
    assert_eq!(Arc::strong_count(&token), 1 + 2 * 5);
    drop(tree);
    assert_eq!(Arc::strong_count(&token), 1);
}

#[test]
fn a_lazy_that_runs_after_a_recursion_builds_once() {
    let builds = AtomicUsize::new(0);
    let both = lazy(|| (leaves(Arc::new(())).with(4), counted(&builds)));
    config().check(both, |(leaves, _)| leaves == 16);
    assert_eq!(builds.load(Relaxed), 1);
}

#[test]
fn nested_lazies_keep_a_limited_number_of_generators() {
    let builds = AtomicUsize::new(0);
    let draw_twice = || {
        let many = lazy(|| gens::choice((0..2000).map(|_| counted(&builds)).collect::<Vec<_>>()));
        let many = vec(many).with(40_000);
        many.sample(1, 99, ());
        builds.store(0, Relaxed);
        many.sample(1, 99, ());
        builds.load(Relaxed)
    };
    let rebuilt = draw_twice();
    assert!((1..40_000).contains(&rebuilt), "{rebuilt}");
    assert_eq!(draw_twice(), rebuilt, "what is dropped no longer counts");
}
