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
