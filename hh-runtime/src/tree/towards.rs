//! The shrinks of numbers and lists. They are those of Hedgehog 1.7, and in its order.

use std::iter;
use std::rc::Rc;

use crate::range::FloatDomain;
use crate::trace::{Domain, Role, Site};

/// The shrinks of `value`, each with the limit that its own shrinks stay short of.
///
/// A value as drawn has no limit, and tries the origin first. The rest make a binary search tree:
/// each shrink covers the values between itself and the one before it.
pub(super) fn integer(value: i128, limit: Option<i128>, domain: &Domain) -> Vec<(i128, i128)> {
    let origin = domain.bounds.origin;
    let mut shrinks = Vec::new();
    if limit.is_none() && value != origin {
        shrinks.push((origin, origin));
    }
    let limit = limit.unwrap_or(origin);
    // Halving rounds towards zero, wherever widening has put that.
    let zero_is_min = domain.role == Role::Value { zero_is_min: true };
    let half = |number: i128| if zero_is_min { number >> 1 } else { number / 2 };
    let (mut gap, mut previous) = (half(value) - half(limit), limit);
    while gap != 0 {
        let shrunk = value - gap;
        if shrunk != limit {
            shrinks.push((shrunk, previous));
            previous = shrunk;
        }
        gap /= 2;
    }
    shrinks
}

/// The origin, and then ever smaller steps from `value` towards it.
pub(super) fn float(value: f64, domain: FloatDomain) -> impl Iterator<Item = f64> {
    let origin = domain.origin;
    let first = (value.to_bits() != origin.to_bits()).then_some(origin);
    let largest_finite =
        value.is_infinite().then(|| value.clamp(domain.lo, domain.hi)).filter(|&x| x != origin);
    // Halving before subtracting cannot overflow.
    let half_gap = value.is_finite().then_some(value / 2.0 - origin / 2.0);
    let mut previous = origin;
    let approach = iter::successors(half_gap, |gap| Some(gap / 2.0))
        .map(move |gap| domain.fit(value - gap))
        .take_while(move |&shrunk| shrunk != value)
        .filter(move |&shrunk| shrunk != std::mem::replace(&mut previous, shrunk));
    first.into_iter().chain(largest_finite).chain(approach)
}

/// The list without all of its elements, without each half, each quarter, and so on.
pub(super) fn list(keys: Vec<Site>, min: usize) -> impl Iterator<Item = Rc<[Site]>> {
    let len = keys.len();
    iter::successors(Some(len), |chunk| Some(chunk / 2))
        .take_while(|&chunk| chunk > 0)
        .flat_map(move |chunk| (0..len).step_by(chunk).map(move |at| at..len.min(at + chunk)))
        .filter(move |dropped| len - dropped.len() >= min)
        .map(move |dropped| [&keys[..dropped.start], &keys[dropped.end..]].concat().into())
}
