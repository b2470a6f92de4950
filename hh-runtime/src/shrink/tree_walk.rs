//! The paper's shrinking procedure.

use std::rc::Rc;

use super::{CandidateTester, OutOfBudget, TestOutcome};
use crate::trace::{Edits, Replay, Trace};
use crate::tree::ChildEdits;

/// Takes the first failing child until none fails.
pub(super) fn walk(tester: &mut dyn CandidateTester, failing: Trace) -> Result<(), OutOfBudget> {
    let (key, size) = (failing.key, failing.size);
    let failing = Rc::new(failing);
    let unedited =
        if failing.is_taped() { Edits::drawn_as(Rc::clone(&failing)) } else { Edits::default() };
    let mut children = ChildEdits::new(failing, unedited);
    while let Some(edits) = children.next_edits() {
        let Some(run) = tester.generate(Replay::edited(key, size, edits.clone()))? else {
            children.note_panic();
            continue;
        };
        if children.exists(&run.misfits)
            && run.value.is_ok()
            && tester.test(&run.trace)? == TestOutcome::Fails
        {
            children = ChildEdits::new(Rc::new(run.trace), edits);
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use crate::shrink::Shrinking;
    use crate::shrink::testing::{ints, list, number, numbers, shrink_whole};

    #[test]
    fn a_case_from_a_tape_is_walked_as_if_it_had_been_drawn() {
        let start = [ints([900]), list([3, 70, 5]), ints([41])].concat();
        let fails = |(a, xs, b): &(i32, Vec<i32>, i32)| *a > 9 && xs.contains(&70) && *b == 41;
        let shrunk = shrink_whole(Shrinking::Tree, (number(), numbers(), number()), &start, fails);
        assert_eq!(shrunk.value, (10, vec![70], 41));
    }
}
