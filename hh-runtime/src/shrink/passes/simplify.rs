//! Sets every choice of a case, or of a part of it, to its simplest in one candidate.

use std::ops::Range;

use crate::shrink::measure::is_above_simplest;
use crate::shrink::search::{Budgeted, Judgement, Search};
use crate::trace::{Fill, Kind};

pub(in crate::shrink) fn whole_case(search: &mut Search<'_>) -> Budgeted {
    let best = search.best();
    extent(search, best.all()).map(drop)
}

/// Tries each scope, outermost first: a subtree becomes a leaf, and a record all zeros.
pub(in crate::shrink) fn scopes(search: &mut Search<'_>) -> Budgeted {
    search.each_node(&mut |search, case, index| {
        if let Kind::Scope { is_recursive_call: false, .. } = case.kind(index) {
            extent(search, case.extent(index))?;
        }
        Ok(false)
    })
}

/// Tries these nodes of the best case at their simplest, and says whether that improved it.
pub(super) fn extent(search: &mut Search<'_>, nodes: Range<usize>) -> Budgeted<bool> {
    let case = search.best();
    Ok(nodes.clone().any(|node| case.editable(node).is_some_and(is_above_simplest))
        && search.attempt_filled(nodes, Fill::Simplest, &[])? == Judgement::Improved)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arrow::fanout;
    use crate::shrink::passes::descend::tests::{sums, to_choices};
    use crate::shrink::testing::{ints, list, number, numbers, run};

    #[test]
    fn a_property_that_always_fails_takes_one_call() {
        let start = [list([4, 5, 6]), ints([7])].concat();
        let shrunk = run(whole_case, fanout(numbers(), number()), &start, |_| true);
        assert_eq!((shrunk.value, shrunk.calls), ((vec![], 0), 1));
    }

    #[test]
    fn a_subtree_that_does_not_matter_becomes_a_leaf() {
        let shrunk = run(scopes, sums(), &to_choices("++123"), |sum| sum.ends_with('3'));
        assert_eq!(shrunk.value, "+03");
    }
}
