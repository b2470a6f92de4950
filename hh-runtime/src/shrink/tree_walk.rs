//! The paper's shrinking procedure.

use std::rc::Rc;

use super::{CandidateTester, OutOfBudget, Outcome};
use crate::trace::{Edits, Replay, Trace};
use crate::tree::Steps;

/// Takes the first failing child until none fails. `failing` must be a case as it was drawn.
pub(super) fn walk(tester: &mut dyn CandidateTester, failing: Trace) -> Result<(), OutOfBudget> {
    let (key, size) = (failing.key, failing.size);
    let mut steps = Steps::new(Rc::new(failing), Edits::default());
    while let Some(edits) = steps.next_edits() {
        let Some(run) = tester.generate(Replay::edited(key, size, edits.clone()))? else {
            steps.note_panic();
            continue;
        };
        if steps.exists(&run.misfits)
            && run.value.is_ok()
            && tester.test(&run.trace)? == Outcome::Fails
        {
            steps = Steps::new(Rc::new(run.trace), edits);
        }
    }
    Ok(())
}
