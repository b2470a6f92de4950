//! Reporting a case from the panic hook, when its panic is about to abort the process.
//!
//! The hook cannot reach the engine's stack, so the engine keeps what it needs in a shared cell.

use std::cell::{RefCell, RefMut};
use std::rc::Rc;
use std::sync::Arc;

use crate::output::terminal::{Palette, print_uncaptured, warn};
use crate::panics::{self, AbortListener, CaughtPanic, FatalHandler};
use crate::runner::case::FatalPanic;
use crate::runner::config::Settings;
use crate::runner::identity::Identity;
use crate::runner::parameters::Parameters;
use crate::runner::report::{CaseSource, Conclusion, Counterexample, Summary};
use crate::runner::schedule::Batch;
use crate::runner::store::{Case, Fingerprint, Store, Token};
use crate::running;

/// Has this thread's fatal panics reported, until it is dropped.
pub(super) struct FatalReporter {
    activity: Rc<RefCell<Activity>>,
    outer_handler: Option<FatalHandler>,
}

/// What the user's code is being run on.
#[derive(Default)]
pub(super) struct Activity {
    /// The fresh cases that are running, as they stood at first.
    pub(super) batch: Option<Batch>,
    /// Otherwise the case, unless it is a shrink that has no value yet.
    pub(super) case: Option<Case>,
    /// Whether `case` is a shrink. Any other is in a file, a command or the test already.
    pub(super) is_shrink: bool,
    /// The text of the case, if that has been made.
    pub(super) values: Parameters,
    /// The failure that is being followed up: how it failed, and its token.
    pub(super) earlier_failure: Option<(String, Token)>,
}

impl FatalReporter {
    pub(super) fn new(settings: &Settings, identity: &Identity) -> Self {
        let activity = Rc::new(RefCell::new(Activity::default()));
        let outer_handler = panics::on_fatal(None);
        // Inside another property, it is that one's case that can be saved and replayed.
        panics::on_fatal(if identity.is_addressable() {
            let (activity, settings, identity) = (activity.clone(), *settings, identity.clone());
            Some(Rc::new(move |panics: &[CaughtPanic]| {
                let summary = activity.take().save(FatalPanic::new(panics), &settings, &identity);
                // What the test harness has captured is lost with the process.
                print_uncaptured(&format!("\n{}\n\n", summary.render(Palette::for_stderr())));
            }))
        } else {
            outer_handler.clone()
        });
        Self { activity, outer_handler }
    }

    pub(super) fn activity(&self) -> RefMut<'_, Activity> {
        self.activity.borrow_mut()
    }

    /// Notes that a value is about to be made, and from which case if that is known.
    pub(super) fn begin_case(&self, case: Option<Case>) {
        let mut activity = self.activity();
        (activity.is_shrink, activity.case) = (case.is_none(), case);
        activity.values.0.clear();
    }
}

impl Drop for FatalReporter {
    fn drop(&mut self) {
        panics::on_fatal(self.outer_handler.take());
    }
}

impl Activity {
    /// Saves the case if it is a new one, and gives its report.
    fn save(self, panic: FatalPanic, settings: &Settings, identity: &Identity) -> Summary {
        let FatalPanic { mut failure, discard } = panic;
        if let Some(discard) = discard {
            failure.message.insert_str(0, &format!("{discard}\n"));
        }
        if let Some((how, token)) = &self.earlier_failure {
            let command = identity.replay_command(&token.to_string()).unwrap_or_default();
            failure.message += &format!("\nThat was after a case on which it {how}\n{command}");
        }
        let is_new = self.batch.is_some() || self.is_shrink;
        let (mut saved, mut command) = (None, None);
        if let Some(case) = self.batch.map(running_case).or(self.case) {
            let token = Token::new(identity.id(), Fingerprint::NONE, case);
            if is_new {
                saved = Store::open(identity, settings).save_unshrunk(&token, &self.values);
            }
            command = match &saved {
                Some(file) if !token.is_short() => identity.replay_command(file),
                _ => identity.replay_command(&token.to_string()),
            };
        }
        let found = Counterexample::new(CaseSource::Aborting, self.values, failure);
        let summary = Summary::new(identity.name(), Conclusion::Failed(found));
        let command_caveat = identity.command_caveat();
        Summary { full: settings.full, saved, command, command_caveat, ..summary }
    }
}

/// Has the seed of a run printed if a panic on another thread aborts the process. That thread cannot
/// tell which case is running, or which property started it.
pub(super) fn name_seed_on_abort(identity: &Identity, seed: u64) -> AbortListener {
    let identity = identity.clone();
    AbortListener::new(Arc::new(move || {
        if let Some(command) = identity.seed_command(seed) {
            let advice =
                "If it started that thread, this draws the same cases, and shrinks the culprit";
            warn(&format!(
                "a panic on another thread aborts the process while a property runs. {advice}:\n    \
                 HH_ISOLATE=1 {command}"
            ));
        }
    }))
}

fn running_case(mut batch: Batch) -> Case {
    while batch.cases_left() > 1 && !running::is_outermost_case(batch.number()) {
        batch.advance();
    }
    batch.case()
}
