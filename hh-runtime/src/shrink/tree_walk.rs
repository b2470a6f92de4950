//! The paper's shrinking procedure.

use std::rc::Rc;

use super::{OutOfBudget, Outcome, Subject};
use crate::trace::{Edits, Replay, Trace};
use crate::tree::Steps;

/// Takes the first failing child until none fails. `failing` must be a case as it was drawn.
pub(super) fn walk(subject: &mut dyn Subject, failing: Trace) -> Result<(), OutOfBudget> {
    let (key, size) = (failing.key, failing.size);
    let mut steps = Steps::new(Rc::new(failing), Edits::default());
    while let Some(edits) = steps.next_edits() {
        let Some(run) = subject.generate(Replay::edited(key, size, edits.clone()))? else {
            steps.note_panic();
            continue;
        };
        if steps.exists(&run.misfits)
            && run.value.is_ok()
            && subject.test(&run.trace)? == Outcome::Fails
        {
            steps = Steps::new(Rc::new(run.trace), edits);
        }
    }
    Ok(())
}
