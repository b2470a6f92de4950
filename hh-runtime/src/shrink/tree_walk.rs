//! The paper's shrinking procedure.

use std::rc::Rc;

use super::{CandidateTester, OutOfBudget, TestOutcome};
use crate::trace::{Edits, Replay, Trace};
use crate::tree::ChildEdits;

/// Takes the first failing child until none fails. `failing` must be a case as it was drawn.
pub(super) fn walk(tester: &mut dyn CandidateTester, failing: Trace) -> Result<(), OutOfBudget> {
    let (key, size) = (failing.key, failing.size);
    let mut children = ChildEdits::new(Rc::new(failing), Edits::default());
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
