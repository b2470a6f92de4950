//! Stable sorting that is compiled once.
//!
//! The standard sort is compiled again for each closure, which would be a seventh of this crate's
//! code, and every user waits for that. `clippy.toml` forbids it elsewhere.

use std::cmp::Ordering;

pub(crate) fn by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    by(items, |a, b| key(a).cmp(&key(b)));
}

/// For a key that is costly to work out.
pub(crate) fn by_cached_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    let keys: Vec<K> = items.iter().map(key).collect();
    let order = sorted_indices(keys.len(), &|a, b| keys[a].cmp(&keys[b]));
    arrange(order, &mut |a, b| items.swap(a, b));
}

pub(crate) fn by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    let order = sorted_indices(items.len(), &|a, b| compare(&items[a], &items[b]));
    arrange(order, &mut |a, b| items.swap(a, b));
}

#[expect(clippy::disallowed_methods, reason = "this is the one use")]
fn sorted_indices(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indices: Vec<usize> = (0..len).collect();
    indices.sort_by(|&a, &b| compare(a, b));
    indices
}

/// Brings the item at `sources[n]` to `n`, a cycle of the permutation at a time.
fn arrange(mut sources: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..sources.len() {
        let mut at = start;
        loop {
            let source = std::mem::replace(&mut sources[at], at);
            if source == start {
                break;
            }
            swap(at, source);
            at = source;
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::{Config, any};

    #[test]
    #[expect(clippy::disallowed_methods, reason = "it is the reference")]
    fn it_agrees_with_the_standard_sort() {
        Config::new().seed(1).persist(false).check(any(), |mut ours: Vec<u8>| {
            let (mut standard, mut cached) = (ours.clone(), ours.clone());
            standard.sort_by_key(|n| n % 8);
            super::by_key(&mut ours, |n| n % 8);
            super::by_cached_key(&mut cached, |n| n % 8);
            assert_eq!(ours, standard);
            assert_eq!(cached, standard);
        });
    }
}
