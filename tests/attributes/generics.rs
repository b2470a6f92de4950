//! Generic types, and their bounds.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::marker::PhantomData;

use hh_runtime::gens::vec;
use hh_runtime::prelude::*;

use crate::support::{SHRINKERS, assert_shrinks_to, samples};

struct NotArbitrary;

#[test]
fn every_kind_of_parameter_is_carried_over() {
    #[derive(Arbitrary)]
    struct Grid<'a, T: Copy + Into<u64> = u8, const N: usize = 3>
    where
        T: Default,
    {
        cells: [T; N],
        title: Cow<'a, str>,
    }
    #[derive(Arbitrary)]
    struct Callback<T, F: Fn(T) -> T>(T, PhantomData<F>)
    where
        T: Copy;

    assert!(samples::<Grid>(99).iter().any(|grid| grid.cells[2] > 0 && !grid.title.is_empty()));
    assert!(samples::<Callback<u8, fn(u8) -> u8>>(99).iter().any(|callback| callback.0 > 0));
}

#[test]
fn bounds_follow_the_fields() {
    #[derive(Arbitrary)]
    struct Tagged<Tag, I: Iterator, K, Skipped> {
        tag: PhantomData<Tag>,
        item: I::Item,
        next: Option<<I as Iterator>::Item>,
        keys: BTreeSet<K>,
        #[draw(vec(any()) -< 2)]
        two: Vec<K>,
        #[draw(return None)]
        skipped: Option<Skipped>,
    }
    let drawn = samples::<Tagged<NotArbitrary, std::str::Bytes, i8, NotArbitrary>>(99);
    assert!(drawn.iter().any(|it| it.item > 0 && it.keys.len() > 1));
    assert!(drawn.iter().all(|it| it.two.len() == 2 && it.skipped.is_none()));
}

#[test]
fn bounds_can_be_overridden() {
    #[derive(Arbitrary)]
    struct Id<T>(u32, PhantomData<T>);
    #[derive(Arbitrary)]
    #[arbitrary(bound())]
    struct Link<T>(Id<T>);
    #[derive(Arbitrary)]
    #[arbitrary(bound(T: Default, U: Arbitrary + Ord))]
    struct Sorted<T, U>(
        #[draw(return T::default())] T,
        #[draw(any().map(|set: BTreeSet<U>| set.into_iter().collect()))] Vec<U>,
    );

    assert!(samples::<Link<NotArbitrary>>(99).iter().any(|link| link.0.0 > 0));
    assert!(samples::<Sorted<u8, i8>>(99).iter().all(|it| it.0 == 0 && it.1.is_sorted()));
}

#[derive(Arbitrary, Debug)]
enum Tree<T> {
    Node(Forest<T>),
    Both(Box<Tree<T>>, Box<Tree<T>>),
    Leaf(T),
}

#[derive(Arbitrary, Debug)]
struct Forest<T>(Vec<Tree<T>>);

#[test]
fn generic_types_may_be_recursive() {
    #[derive(Arbitrary)]
    struct Trie<K, H>(BTreeMap<K, Trie<K, H>>, HashMap<H, Self>);
    assert!(samples::<Trie<u8, char>>(99).iter().any(|it| it.0.values().any(|to| to.1.len() > 1)));

    let has_true = |tree: &Tree<bool>| format!("{tree:?}").contains("true");
    assert_shrinks_to(Shrinking::Search, has_true, &["Leaf(true)"]);
    for shrinking in SHRINKERS {
        assert_shrinks_to::<Tree<Tree<u8>>>(shrinking, |_| true, &["Leaf(Leaf(0))"]);
    }
}
