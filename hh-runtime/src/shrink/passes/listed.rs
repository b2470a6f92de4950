//! Follows the shrinks that the user listed, and offers no others.

use std::rc::Rc;

use crate::loops::Loops;
use crate::shrink::measure::LONGEST_PATH;
use crate::shrink::search::{Budgeted, Judgement, Search};
use crate::trace::{Edit, Kind, Trace};

/// How many of one value's shrinks are tried at first. The list may be endless.
const QUICK_WIDTH: usize = 256;
/// How many are tried in the end.
const FULL_WIDTH: usize = 1 << 14;
/// After this many like steps in a row, such as `n - 1`, several are taken at a time.
const STREAK: usize = 32;
/// How many steps back along a path the earlier shrinks are tried again.
const REVISITED: usize = 8;

/// Takes the first listed shrink that fails, until none does.
pub(in crate::shrink) fn follow(search: &mut Search<'_>) -> Budgeted {
    search.each_node(&mut |search, case, node| extend(search, case, node, QUICK_WIDTH))
}

/// Goes back to the shrinks that were passed over, which may fail now that other values have changed.
pub(in crate::shrink) fn revisit(search: &mut Search<'_>) -> Budgeted {
    search.each_node(&mut |search, case, node| {
        let Kind::Path(path) = case.kind(node) else { return Ok(false) };
        for fork in path.len().saturating_sub(REVISITED)..path.len() {
            for earlier in 0..path[fork] {
                if take(search, case, node, &path[..fork], earlier, 1)? == Some(Judgement::Improved)
                {
                    return Ok(true);
                }
            }
        }
        extend(search, case, node, FULL_WIDTH)
    })
}

fn extend(search: &mut Search<'_>, case: &Trace, node: usize, width: usize) -> Budgeted<bool> {
    let Kind::Path(path) = case.kind(node) else { return Ok(false) };
    let room = LONGEST_PATH.saturating_sub(path.len());
    if let Some(&last) = path.last() {
        let streak = path.iter().rev().take_while_count(|&&step| step == last);
        let mut count = if streak >= STREAK { streak.min(room) } else { 0 };
        while count > 1 {
            if take(search, case, node, path, last, count)? == Some(Judgement::Improved) {
                return Ok(true);
            }
            count /= 2;
        }
    }
    for index in 0..if room > 0 { width } else { 0 } {
        match take(search, case, node, path, index, 1)? {
            None => break,
            Some(Judgement::Improved) => return Ok(true),
            Some(_) => {}
        }
    }
    Ok(false)
}

/// Tries `path` followed by `count` steps to shrink `index`. `None` if there is no such shrink.
fn take(
    search: &mut Search<'_>,
    case: &Trace,
    node: usize,
    path: &[usize],
    index: usize,
    count: usize,
) -> Budgeted<Option<Judgement>> {
    let wanted: Rc<[usize]> = [path, &vec![index; count]].concat().into();
    let change = [(case.nodes[node].site, Edit::Path(Rc::clone(&wanted)))];
    let Some(candidate) = search.preview(&change)? else { return Ok(Some(Judgement::Rejected)) };
    match candidate.editable(node) {
        Some(Kind::Path(taken)) if *taken == wanted => search.judge(candidate).map(Some),
        _ => Ok(None),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Gen;
    use crate::gens::shrink_to;
    use crate::shrink::testing::TapeEntry::Len;
    use crate::shrink::testing::run;

    #[test]
    fn the_first_listed_failure_is_taken() {
        let shrunk = run(follow, shrink_to().with([9, 1, 7, 5]), &[Len(0)], |&n| n > 2);
        assert_eq!((shrunk.value, shrunk.calls), (7, 2));
    }

    #[test]
    fn a_shrink_that_was_passed_over_is_tried_again() {
        assert_eq!(run(revisit, shrink_to().with([9, 1, 7]), &[Len(1), Len(1)], |_| true).value, 1);
    }

    #[test]
    fn a_long_chain_takes_few_calls() {
        let g = shrink_to().with([5_000]).shrink(|n: &u32| n.checked_sub(1));
        let shrunk = run(follow, g, &[Len(0), Len(0)], |&n| n >= 10);
        assert_eq!(shrunk.value, 10);
        assert!(shrunk.calls < 150, "{} calls", shrunk.calls);
    }

    #[test]
    fn shrinks_that_go_round_in_a_circle_end() {
        let g = shrink_to().with([true]).shrink(|flag: &bool| [!flag]);
        assert!(run(follow, g, &[Len(0), Len(0)], |_| true).calls < 100);
    }
}
