//! How often the generator of a `#[draw]` is built.

use std::cell::Cell;
use std::rc::Rc;

use hh_runtime::gens::{element, int};
use hh_runtime::prelude::*;

thread_local! {
    static BUILDS: Cell<u32> = const { Cell::new(0) };
}

/// A generator that counts how often it is built, and is not `Send`.
fn costly() -> impl Gen<Output = u8> {
    BUILDS.set(BUILDS.get() + 1);
    element().with(Rc::new([1, 2, 3]))
}

/// How often a run on `T` builds `costly`.
fn builds<T: Arbitrary + std::fmt::Debug>(is_valid: impl Fn(&T) -> bool) -> u32 {
    let before = BUILDS.get();
    Config::new()
        .seed(1)
        .persist(false)
        .check(any(), |values: Vec<T>| values.iter().all(&is_valid));
    BUILDS.get() - before
}

#[derive(Arbitrary, Debug)]
enum Tree {
    Leaf(#[draw(costly().map(|n| n * 2))] u8, #[draw(int() -< 0.._0)] u8),
    Node(Box<Tree>, Box<Tree>),
}

fn is_valid(tree: &Tree) -> bool {
    match tree {
        Tree::Leaf(even, below) => even % 2 == 0 && below < even,
        Tree::Node(left, right) => is_valid(left) && is_valid(right),
    }
}

#[test]
fn a_draw_is_built_once_at_any_depth() {
    assert_eq!(builds(is_valid), 1);
}

#[derive(Arbitrary, Debug)]
struct Tagged<'a, T: Clone> {
    #[draw(costly())]
    tag: u8,
    #[draw(gens::option(any()).prune())]
    value: Option<T>,
    #[draw(element().prune() -< [value.clone()])]
    copy: Option<T>,
    #[draw(element().prune() -< ["a"])]
    name: &'a str,
    #[draw(int().map(|n: u8| n + 1) -< 0..9)]
    count: u8,
}

#[test]
fn a_generic_type_builds_once_what_does_not_depend_on_its_parameters() {
    fn is_valid<T: Clone + PartialEq>(it: &Tagged<'_, T>) -> bool {
        it.tag > 0 && it.value == it.copy && it.name == "a" && it.count > 0
    }
    assert_eq!(builds(is_valid::<u8>) + builds(is_valid::<String>), 1);
}

#[test]
fn the_generator_is_still_send_and_sync() {
    fn shared(generator: impl Gen + Send + Sync) -> bool {
        generator.sample(1, 9, ()).is_some()
    }
    assert!(shared(Tree::arbitrary()));
}

#[derive(Arbitrary, Debug)]
enum Spine {
    End,
    Link(#[draw(gens::lazy(costly))] u8, Box<Spine>),
}

#[test]
fn a_lazy_in_the_draw_of_a_recursive_type_builds_once() {
    fn is_valid(spine: &Spine) -> bool {
        match spine {
            Spine::End => true,
            Spine::Link(number, rest) => *number > 0 && is_valid(rest),
        }
    }
    assert_eq!(builds(is_valid), 1);
}
