//! Sets every choice of a case, or of a part of it, to its simplest in one candidate.

use crate::shrink::search::{Budgeted, Change, Search};
use crate::trace::{Edit, Kind, Node};

pub(in crate::shrink) fn whole_case(search: &mut Search<'_>) -> Budgeted {
    let best = search.best();
    extent(search, &best.nodes).map(drop)
}

/// Tries each scope, outermost first: a subtree becomes a leaf, and a record all zeros.
pub(in crate::shrink) fn scopes(search: &mut Search<'_>) -> Budgeted {
    search.each_node(|search, case, index| {
        if let Kind::Scope { is_recursive_call: false, .. } = case.nodes[index].kind {
            extent(search, case.extent(index))?;
        }
        Ok(false)
    })
}

/// Says whether the case improved.
pub(super) fn extent(search: &mut Search<'_>, nodes: &[Node]) -> Budgeted<bool> {
    let choices = || nodes.iter().filter_map(|node| Some((node.site, is_simplest(node)?)));
    if choices().all(|(_, is_simplest)| is_simplest) {
        return Ok(false);
    }
    let changes: Vec<Change> = choices().map(|(site, _)| (site, Edit::Simplest)).collect();
    search.improves(&changes)
}

/// `None` for a node that has no simplest choice.
fn is_simplest(node: &Node) -> Option<bool> {
    match &node.kind {
        _ if node.frozen => None,
        Kind::Number { value, domain } => Some(*value == domain.bounds.origin),
        Kind::Float { value, domain } => Some(value.to_bits() == domain.origin.to_bits()),
        Kind::List { len, min, .. } => Some(len == min),
        _ => None,
    }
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
