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
    let mut first = (value.to_bits() != origin.to_bits()).then_some(origin);
    let clamped = if value.is_infinite() { value.clamp(domain.lo, domain.hi) } else { origin };
    let mut largest_finite = (clamped != origin).then_some(clamped);
    // Halving before subtracting cannot overflow.
    let (mut gap, mut previous) = (value / 2.0 - origin / 2.0, origin);
    iter::from_fn(move || {
        if first.is_some() || !value.is_finite() {
            return first.take().or_else(|| largest_finite.take());
        }
        loop {
            let shrunk = domain.fit(value - gap);
            if shrunk == value {
                return None;
            }
            gap /= 2.0;
            if shrunk != std::mem::replace(&mut previous, shrunk) {
                return Some(shrunk);
            }
        }
    })
}

/// The list without all of its elements, without each half, each quarter, and so on.
pub(super) fn list(keys: Vec<Site>, min: usize) -> impl Iterator<Item = Rc<[Site]>> {
    let len = keys.len();
    let (mut chunk, mut next) = (len, 0);
    iter::from_fn(move || {
        while chunk > 0 {
            let (start, end) = (next, len.min(next + chunk));
            (chunk, next) = if end == len { (chunk / 2, 0) } else { (chunk, end) };
            if len - (end - start) >= min {
                return Some([&keys[..start], &keys[end..]].concat().into());
            }
        }
        None
    })
}
