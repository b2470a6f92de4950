//! Walking over pairs of choices, for the passes that change two at once.

use super::measure::is_above_simplest;
use super::numbers::NumberView;
use super::search::{Budgeted, Search};
use crate::trace::{Kind, Trace};

/// How many partners a number is tried with, which keeps passes over pairs linear.
const PARTNERS: usize = 6;

/// Something to do with two nodes of the best case.
pub(super) type PairVisitor<'v> = &'v dyn Fn(&mut Search<'_>, &Trace, usize, usize) -> Budgeted;

/// Calls `visit` with each integer or float that is not at its origin, and each later node. It goes
/// on to the next number once a few of those have led to a candidate. Integers of its own range are
/// counted apart, so that unrelated ones in between do not use up their turns.
pub(super) fn each(search: &mut Search<'_>, visit: PairVisitor<'_>) -> Budgeted {
    search.each_node(&mut |search, _, first| {
        let mut partners = [0; 2];
        for second in search.ahead(first + 1) {
            let (case, tries) = (search.best(), search.tries());
            if !is_lowerable(&case, first) {
                break;
            }
            let bounds = |node| NumberView::at(&case, node).map(|number| number.bounds);
            let partners = &mut partners[usize::from(bounds(first) == bounds(second))];
            if *partners < PARTNERS {
                visit(search, &case, first, second)?;
                *partners += usize::from(search.tries() > tries);
            }
        }
        Ok(false)
    })
}

/// Does the same where both are quantities, or both are picks from a table.
pub(super) fn each_of_integers(
    search: &mut Search<'_>,
    visit: fn(&mut Search<'_>, NumberView, NumberView) -> Budgeted,
) -> Budgeted {
    each(search, &|search, case, first, second| {
        if let Some(second) = NumberView::at(case, second)
            && let Some(first) = NumberView::at(case, first)
            && !second.is_branch()
            && first.is_quantity() == second.is_quantity()
        {
            visit(search, first, second)?;
        }
        Ok(())
    })
}

/// Whether `node` is an integer or a float that is not at its origin. A branch is neither.
pub(super) fn is_lowerable(case: &Trace, node: usize) -> bool {
    match case.editable(node) {
        Some(Kind::Number { domain, .. }) if domain.role.is_branch() => false,
        Some(kind @ (Kind::Number { .. } | Kind::Float { .. })) => is_above_simplest(kind),
        _ => false,
    }
}
