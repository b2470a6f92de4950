//! The default generators of the standard types.

use std::borrow::Cow;
use std::cell::{Cell, OnceCell, RefCell};
use std::cmp::{Ordering, Reverse};
use std::collections::*;
use std::ffi::{CString, OsString};
use std::fmt::Debug;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};
use std::num::{NonZero, Saturating, Wrapping};
use std::ops::{Bound, Range, RangeFrom, RangeInclusive, RangeTo, RangeToInclusive};
use std::path::{Component, PathBuf};
use std::rc::Rc;
use std::sync::{Arc, Mutex, OnceLock, RwLock};
use std::time::Duration;

use hh_runtime::gens::small;
use hh_runtime::prelude::*;

use crate::support::*;

/// Asserts that `T` has several values, and that they shrink to one that prints with `simplest`.
#[track_caller]
fn assert_shrinks_to<T: Arbitrary + Debug>(simplest: &str) {
    let printed = any::<T>().map(|value| format!("{value:?}"));
    assert!(BTreeSet::from_iter(draws(50, &printed)).len() > 2);
    let least = least_failing(printed, |_| true);
    assert!(least == simplest || least.contains(&format!(": {simplest}")), "{least}");
}

#[test]
fn numbers_and_products_shrink_to_their_simplest() {
    assert_shrinks_to::<(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize)>(
        "(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)",
    );
    assert_shrinks_to::<(f32, f64, bool, char, ())>("(0.0, 0.0, false, 'a', ())");
    assert_shrinks_to::<([u8; 3], [u8; 0])>("([0, 0, 0], [])");
    assert_shrinks_to::<(NonZero<u8>, NonZero<i64>)>("(1, 1)");
    assert_shrinks_to::<(Wrapping<u8>, Saturating<u8>, Reverse<u8>)>("(0, 0, Reverse(0))");
    assert_shrinks_to::<Ordering>("Equal");
    assert_shrinks_to::<Duration>("0ns");
}

#[test]
fn wrappers_shrink_to_their_simplest() {
    assert_shrinks_to::<Option<u8>>("None");
    assert_shrinks_to::<Result<u8, String>>("Ok(0)");
    assert_shrinks_to::<(Box<u8>, Rc<u8>, Arc<u8>)>("(0, 0, 0)");
    assert_shrinks_to::<(Box<str>, Rc<[u8]>, Cow<'_, str>, Cow<'_, [u8]>)>(r#"("", [], "", [])"#);
    assert_shrinks_to::<Cell<u8>>("0");
    assert_shrinks_to::<RefCell<u8>>("0");
    assert_shrinks_to::<Mutex<u8>>("0");
    assert_shrinks_to::<RwLock<u8>>("0");
    assert_eq!(least_failing(any::<OnceCell<u8>>(), |cell| cell.get().is_some()), 0.into());
    assert_eq!(least_failing(any::<OnceLock<u8>>(), |_| true), OnceLock::new());
    assert_shrinks_to::<(Range<u8>, RangeInclusive<u8>, Bound<u8>)>("(0..0, 0..=0, Unbounded)");
    assert_shrinks_to::<(RangeFrom<u8>, RangeTo<u8>, RangeToInclusive<u8>)>("(0.., ..0, ..=0)");
}

#[test]
fn collections_and_system_types_shrink_to_their_simplest() {
    assert_shrinks_to::<(Vec<u8>, VecDeque<u8>, LinkedList<u8>, BinaryHeap<u8>)>(
        "([], [], [], [])",
    );
    assert_shrinks_to::<(BTreeSet<u8>, HashSet<u8>)>("({}, {})");
    assert_shrinks_to::<(BTreeMap<u8, u8>, HashMap<u8, u8>)>("({}, {})");
    assert_shrinks_to::<(String, CString, OsString, PathBuf)>(r#"("", "", "", "")"#);
    assert_shrinks_to::<(IpAddr, Ipv6Addr, SocketAddr)>("(0.0.0.0, ::, 0.0.0.0:0)");
}

/// The rarest of these is over 2% of draws, so a false alarm is rarer than one in 10⁸.
#[test]
fn the_awkward_values_of_each_type_come_up() {
    fn comes_up<T: Arbitrary>(is_awkward: impl Fn(&T) -> bool) -> bool {
        draws_at(20, 1_000, any()).iter().any(is_awkward)
    }
    assert!(comes_up(Ipv4Addr::is_loopback) && comes_up(Ipv4Addr::is_broadcast));
    assert!(comes_up(|ip: &Ipv6Addr| ip.to_ipv4_mapped().is_some()));
    assert!(comes_up(|time: &Duration| time.as_secs() == u64::MAX));
    assert!(comes_up(|deque: &VecDeque<u8>| !deque.as_slices().1.is_empty()));
    assert!(comes_up(|path: &PathBuf| path.has_root()));
    assert!(comes_up(|path: &PathBuf| path.components().any(|part| part == Component::ParentDir)));
    assert!(comes_up(|text: &CString| text.to_str().is_err()));
    assert_eq!(comes_up(|text: &OsString| text.to_str().is_none()), cfg!(unix) || cfg!(windows));
    assert!(!comes_up(|range: &Range<i32>| range.start > range.end));
}

/// Each share is over six standard deviations above what it needs to be.
#[test]
fn lists_are_often_empty_single_short_longest_or_repetitive() {
    let lists = draws(4_000, any::<Vec<i32>>());
    for (lengths, least) in [(0..=0, 0.05), (1..=1, 0.05), (2..=10, 0.45), (99..=99, 0.03)] {
        assert!(share(&lists, |list| lengths.contains(&list.len())) > least, "{lengths:?}");
    }
    assert!(share(&lists, |list| BTreeSet::from_iter(list).len() < list.len()) > 0.3);
    for size in [0, 1, 5, 99] {
        let longest = draws_at(size, 500, any::<Vec<()>>()).iter().map(Vec::len).max();
        assert_eq!(longest, Some(size as usize));
    }
}

#[test]
fn nested_collections_share_the_size() {
    let inner = draws(200, any::<Vec<Vec<()>>>()).concat();
    assert_eq!(inner.iter().map(Vec::len).max(), Some(33));
    let nests = draws(100, any::<Vec<Vec<Vec<String>>>>());
    let characters = nests.concat().concat().concat().concat().chars().count();
    assert!(characters < 100 * 3_000, "{characters}");
}

#[test]
fn dropping_elements_leaves_the_others_as_they_were() {
    let g = any::<Vec<Vec<u8>>>();
    for tree in trees_where(&g, 5, |lists| (2..=6).contains(&lists.len())) {
        for child in tree.children().filter(|child| child.value().len() < tree.value().len()) {
            assert!(child.value().iter().all(|list| tree.value().contains(list)));
        }
    }
}

#[derive(Debug, PartialEq)]
struct Rose(Vec<Rose>, Option<Box<Rose>>, Option<Rc<Rose>>);

impl Arbitrary for Rose {
    fn arbitrary() -> impl Gen<Output = Self> {
        small(any().map(|(children, left, right)| Self(children, left, right)))
    }
}

#[test]
fn a_type_can_hold_itself() {
    assert!(draws_at(20, 20, any::<Rose>()).iter().any(|rose| rose.0.len() > 1));
    let rose = gens::resize(any::<Rose>()).with((20, ()));
    assert_eq!(least_failing(rose, |_| true), Rose(Vec::new(), None, None));
}

#[test]
fn any_is_free_to_build_and_share_whatever_the_type() {
    fn size_if_shared<G: Copy + Send + Sync + 'static>(g: G) -> usize {
        size_of_val(&g)
    }
    assert_eq!(size_if_shared(any::<Rc<Rose>>()), 0);
}
