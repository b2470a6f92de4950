//! Stable sorting that is compiled once.
//!
//! The standard sort is compiled again for each closure, which would be a seventh of this crate's
//! code, and every user waits for that. `clippy.toml` forbids it elsewhere.

use std::cmp::Ordering;

use crate::loops::Loops;

pub(crate) fn by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    by(items, |a, b| key(a).cmp(&key(b)));
}

/// For a key that is costly to work out.
pub(crate) fn by_cached_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    let keys = items.iter().map_to_vec(key);
    arrange(items, sorted_indices(keys.len(), &|a, b| keys[a].cmp(&keys[b])));
}

pub(crate) fn by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    arrange(items, sorted_indices(items.len(), &|a, b| compare(&items[a], &items[b])));
}

/// A merge sort, of runs that double in length.
fn sorted_indices(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let (mut indices, mut run) = ((0..len).collect_vec(), 1);
    let mut merged = indices.clone();
    while run < len {
        let mut to = 0;
        while to < len {
            let (middle, end) = (len.min(to + run), len.min(to + 2 * run));
            let (mut left, mut right) = (to, middle);
            let is_in_order =
                middle == end || compare(indices[middle - 1], indices[middle]).is_le();
            while to < end {
                let takes_left = left < middle
                    && (is_in_order
                        || right == end
                        || compare(indices[left], indices[right]).is_le());
                let from = if takes_left { &mut left } else { &mut right };
                merged[to] = indices[*from];
                (*from, to) = (*from + 1, to + 1);
            }
        }
        (indices, merged, run) = (merged, indices, 2 * run);
    }
    indices
}

/// Brings the item at `sources[n]` to `n`, a cycle of the permutation at a time.
fn arrange<T>(items: &mut [T], mut sources: Vec<usize>) {
    for start in 0..sources.len() {
        let mut at = start;
        loop {
            let source = std::mem::replace(&mut sources[at], at);
            if source == start {
                break;
            }
            items.swap(at, source);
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
