//! Deletes all the elements of one kind from a long list, wherever they lie in it.

use crate::shrink::lists::{self, ListView};
use crate::shrink::measure::fingerprint;
use crate::shrink::search::{Budgeted, Search};
use crate::trace::{Site, SiteMap};

/// The most kinds of element that are tried.
const MOST_KINDS: usize = 8;

/// Deletes the elements that repeat an earlier one, or else those of one kind, such as every read
/// in a run of writes. The last element stays, since it is often the one that fails.
pub(in crate::shrink) fn from_long_lists(search: &mut Search<'_>) -> Budgeted {
    lists::each_long(search, &mut |search, list| {
        let mut seen = SiteMap::default();
        let mut is_repeat = Vec::new();
        let mut kinds = Vec::new();
        for at in 0..list.len() {
            let content = fingerprint(&list.case, list.nodes(at..at + 1));
            is_repeat.push(seen.insert(Site::from_bits(content), ()).is_some());
            if let Some(kind) = list.kind_of(at).filter(|kind| !kinds.contains(kind)) {
                kinds.push(kind);
            }
        }
        if delete(search, &list, &|at| is_repeat[at])? {
            return Ok(());
        }
        for &kind in kinds.iter().take(MOST_KINDS) {
            if delete(search, &list, &|at| list.kind_of(at) == Some(kind))? {
                break;
            }
        }
        Ok(())
    })
}

fn delete(
    search: &mut Search<'_>,
    list: &ListView,
    dropped: &dyn Fn(usize) -> bool,
) -> Budgeted<bool> {
    let dropped = |at: usize| at + 1 < list.len() && dropped(at);
    match list.without(&dropped) {
        Some(deletion) if (0..list.len()).any(dropped) => search.improves(&deletion),
        _ => Ok(false),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::shrink::testing::{list, numbers, run};

    #[test]
    fn repeats_go_in_one_call() {
        let start = list((0..90).map(|n| n / 3));
        let shrunk = run(from_long_lists, numbers(), &start, |xs| (0..30).all(|n| xs.contains(&n)));
        assert_eq!((shrunk.value.len(), shrunk.calls), (31, 1));
    }
}
