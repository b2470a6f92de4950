//! The default shrinker: which passes run, and in what order.

use super::passes::{
    branch, column, count_up, delete, delete_kind, delete_pair, descend, float, float_pair, gather,
    grow, join, listed, number, progress, raise, renumber, reorder, repoint, scale, shift,
    simplify, size, text, together, trade, transfer, widen,
};
use super::ration::Ration;
use super::search::{Budgeted, Search};
use super::{CandidateTester, OutOfBudget};
use crate::trace::Trace;

pub(super) type Pass = fn(&mut Search<'_>) -> Budgeted;

/// Passes that run together, and what each may spend in vain on a large collection.
struct Tier {
    passes: &'static [Pass],
    ration: Ration,
}

/// These move the whole case, or a whole long list, at once. Their tries hardly grow with its size.
const WHOLE: Tier = Tier {
    passes: &[
        size::raise,
        progress::cut_unreached,
        simplify::whole_case,
        count_up::long_lists,
        delete::ends_of_long_lists,
        delete_kind::from_long_lists,
        column::of_shapes,
        text::repack_long_strings,
        grow::long_lists,
    ],
    ration: Ration { tries: 64, nodes: 0 },
};

/// Each takes few calls and may take off a great deal. Structure comes before values.
const QUICK: Tier = Tier {
    passes: &[
        descend::to_children,
        delete::chunks,
        column::lower,
        simplify::scopes,
        branch::all_at_once,
        branch::earlier,
        renumber::by_rank,
        together::equal,
        together::nearby,
        number::bisect,
        float::round,
        listed::follow,
    ],
    ration: Ration { tries: 12, nodes: 200_000 },
};

/// These change several places at once, for cases in which no one place can change alone.
const JOINT: Tier = Tier {
    passes: &[
        gather::columns,
        join::lists,
        renumber::by_first_use,
        repoint::indices,
        delete::from_equal_lists,
        transfer::merge_elements,
        reorder::elements,
        together::pairs,
        transfer::amounts,
        float_pair::transfer,
        float_pair::shift,
        float_pair::swap_or_mirror,
    ],
    ration: Ration { tries: 3, nodes: 40_000 },
};

/// These take many calls for a small chance, so they wait until the rest have stalled.
const THOROUGH: Tier = Tier {
    passes: &[
        descend::to_any_descendant,
        descend::with_another_input,
        delete::from_parallel_lists,
        delete::whole_blocks,
        delete_pair::two_elements,
        delete_pair::element_and_count,
        text::repack,
        text::numerals,
        grow::short_lists,
        grow::one_pick,
        raise::outside_lists,
        branch::others,
        reorder::scopes,
        reorder::distant_elements,
        count_up::short_lists,
        renumber::divide,
        together::equal_in_one_range,
        shift::across_the_origin,
        shift::mirror,
        float::below_the_origin,
        trade::for_a_bound,
        trade::for_all_bounds,
        trade::bits,
        scale::pairs,
        column::lower_the_greatest,
        number::scan,
        listed::revisit,
    ],
    ration: Ration { tries: 3, nodes: 40_000 },
};

/// This leaves a case that nothing improves for one of the same value, which may shrink further.
const DETOUR: Tier =
    Tier { passes: &[widen::constants], ration: Ration { tries: 3, nodes: 4_000 } };

/// How often the cheaper passes may gain before the thorough ones have a turn.
const JOINT_ROUNDS: usize = 4;

/// Runs passes until none improves. Every step but a few detours lowers the
/// [measure](super::measure), so it ends.
pub(super) fn shrink(tester: &mut dyn CandidateTester, failing: Trace) -> Result<(), OutOfBudget> {
    // A ration is never passed up this far.
    until_stalled(&mut Search::new(tester, failing)).map_err(|_| OutOfBudget)
}

fn until_stalled(search: &mut Search<'_>) -> Budgeted {
    loop {
        // Linked numbers can creep down for ever, so each tier gives way to the next after a while.
        let mut improved = true;
        for _ in 0..JOINT_ROUNDS {
            if improved {
                let still_quick = quick_round(search)? && quick_round(search)?;
                improved = run(search, &JOINT)? || still_quick;
            }
        }
        if !run(search, &THOROUGH)? && !improved && !run(search, &DETOUR)? {
            return Ok(());
        }
    }
}

fn quick_round(search: &mut Search<'_>) -> Budgeted<bool> {
    while run(search, &WHOLE)? {}
    run(search, &QUICK)
}

/// Says whether any of the passes improved the case. None runs once every choice is at its least.
fn run(search: &mut Search<'_>, tier: &Tier) -> Budgeted<bool> {
    let before = search.improvements();
    search.ration = Some(tier.ration);
    for pass in tier.passes {
        if search.outline().is_above_simplest || search.outline().has_paths {
            pass(search)?;
        }
    }
    Ok(search.improvements() > before)
}
