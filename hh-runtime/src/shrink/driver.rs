//! The default shrinker: which passes run, and in what order.

use super::CandidateTester;
use super::passes::{
    branch, delete, delete_pair, descend, float, float_transfer, join, listed, number, progress,
    renumber, reorder, repoint, simplify, size, together, trade, transfer,
};
use super::search::{Budgeted, Search};
use crate::trace::Trace;

pub(super) type Pass = fn(&mut Search<'_>) -> Budgeted;

/// Each takes few calls and may take off a great deal. Structure comes before values.
const QUICK: &[Pass] = &[
    size::raise,
    progress::cut_unreached,
    simplify::whole_case,
    descend::to_children,
    delete::chunks,
    simplify::scopes,
    branch::earlier,
    renumber::by_rank,
    together::equal,
    together::nearby,
    number::bisect,
    float::round,
    listed::follow,
];

/// These change several places at once, for cases in which no one place can change alone.
const JOINT: &[Pass] = &[
    join::lists,
    repoint::indices,
    delete::from_equal_lists,
    transfer::merge_elements,
    reorder::elements,
    together::pairs,
    transfer::amounts,
    float_transfer::amounts,
];

/// These take many calls for a small chance, so they wait until the rest have stalled.
const THOROUGH: &[Pass] = &[
    descend::to_any_descendant,
    descend::with_another_input,
    delete::from_parallel_lists,
    delete_pair::two_elements,
    delete_pair::element_and_count,
    reorder::scopes,
    branch::redrawn,
    renumber::divide,
    trade::for_a_bound,
    trade::bits,
    number::scan,
    listed::revisit,
];

/// Runs passes until none improves. Every step lowers the [measure](super::measure), so it ends.
pub(super) fn shrink(tester: &mut dyn CandidateTester, failing: Trace) -> Budgeted {
    let search = &mut Search::new(tester, failing);
    loop {
        // Quick passes get two rounds and no more: two linked numbers can creep down for ever.
        let still_quick = run(search, QUICK)? && run(search, QUICK)?;
        if !(run(search, JOINT)? || still_quick || run(search, THOROUGH)?) {
            return Ok(());
        }
    }
}

/// Says whether any of the passes improved the case.
fn run(search: &mut Search<'_>, passes: &[Pass]) -> Budgeted<bool> {
    let before = search.improvements();
    passes.iter().try_for_each(|pass| pass(search))?;
    Ok(search.improvements() > before)
}
