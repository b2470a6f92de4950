//! Mutations of choices between generators, and of the subtrees of recursive values.

use super::mutant::Mutant;
use crate::trace::{Edit, Kind, Trace};

/// How many scopes are looked at, to find one that can stand in the place of another.
const GRAFT_TRIES: usize = 8;

/// Takes another branch. Its values are drawn afresh, or are those of the old one, in order.
pub(super) fn switch_branch(mutant: &mut Mutant<'_>) -> Option<()> {
    let parent = mutant.parent;
    let node = mutant.dice.pick(&parent.branches)?;
    let Kind::Number { value, domain } = parent.trace.kind(node) else { return None };
    let other = domain.bounds.lo + mutant.dice.up_to(domain.bounds.width() - 1) as i128;
    mutant.set(node, Edit::Number(other + i128::from(other >= value)));
    if let Some(scope) = node.checked_sub(1).filter(|&scope| holds(&parent.trace, scope, node))
        && mutant.dice.one_in(2)
    {
        mutant.edits.hand_down(node + 1..parent.trace.end(scope));
    }
    Some(())
}

/// Draws a whole subtree afresh.
pub(super) fn redraw(mutant: &mut Mutant<'_>) -> Option<()> {
    let node = mutant.dice.pick(&mutant.parent.scopes)?;
    let key = mutant.dice.key();
    mutant.set(node, Edit::Key(key));
    Some(())
}

/// Replaces a subtree by another from the same generator, in this case or in the donor.
pub(super) fn graft(mutant: &mut Mutant<'_>) -> Option<()> {
    let parent = mutant.parent;
    let node = mutant.dice.pick(&parent.scopes)?;
    let Kind::Scope { place, .. } = parent.trace.kind(node) else { return None };
    let donor = mutant.donor.filter(|_| mutant.dice.one_in(2));
    let source = donor.unwrap_or(parent);
    for _ in 0..GRAFT_TRIES {
        let subtree = mutant.dice.pick(&source.scopes)?;
        // A subtree in the place of one of its own parts would never end.
        if let Kind::Scope { key, place: its_place, .. } = source.trace.kind(subtree)
            && its_place == place
            && (donor.is_some() || !holds(&parent.trace, subtree, node))
        {
            if donor.is_some() {
                mutant.import(source, subtree + 1..source.trace.end(subtree));
            }
            mutant.set(node, Edit::Key(key));
            return Some(());
        }
    }
    None
}

fn holds(case: &Trace, subtree: usize, node: usize) -> bool {
    case.extent(subtree).contains(&node)
}
