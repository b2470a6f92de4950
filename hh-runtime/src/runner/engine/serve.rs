//! The child's side of isolation: running the cases that its parent sends.

use std::rc::Rc;
use std::{hint, mem, process};

use super::guarded::GuardedProperty;
use crate::panics::{self, CaughtPanic};
use crate::runner::case::{Detail, FatalPanic, Interruption, Scores, take_racy_mark};
use crate::runner::config::Settings;
use crate::runner::identity::Identity;
use crate::runner::isolate::{CallResult, ChildMessage, ChildRole, ParentLink, Request, ValueTask};
use crate::runner::parameters::Parameters;
use crate::runner::property::DynProperty;
use crate::runner::report::{Conclusion, Summary};
use crate::runner::store::Case;
use crate::theme::Theme;
use crate::{coverage, notes};

/// The parent makes and drops values from deep in the shrinker. A rehearsal has this much less stack,
/// so that what it survives is safe there.
const STACK_MARGIN: usize = 64 << 10;

/// Does a child's part in an isolated run. If that is the run to serve, the process ends here.
pub(super) fn play(
    parent: &'static ParentLink,
    settings: &Settings,
    identity: &Identity,
    property: &mut dyn DynProperty,
) -> Summary {
    let settings = Settings { isolate: false, timeout: None, log_cases: false, ..*settings };
    let mut guarded = GuardedProperty::new(property, &settings, identity);
    match parent.role_in(identity) {
        ChildRole::Serve => serve(parent, &mut guarded),
        ChildRole::Skip => Summary::new(identity.name(), Conclusion::Passed),
        ChildRole::Repeat(earlier) => {
            if let Some(case) = &earlier.counterexample {
                // As in the parent, the report lacks a value that cannot be made again.
                let _ = guarded.load(case);
            }
            earlier.into_summary()
        }
    }
}

fn serve(parent: &'static ParentLink, guarded: &mut GuardedProperty<'_>) -> ! {
    notes::listen(|note| {
        if let Some(parent) = ParentLink::get() {
            parent.tell(&ChildMessage::Noted(note.to_owned()));
        }
    });
    panics::on_fatal(Some(Rc::new(|panics: &[CaughtPanic]| {
        let FatalPanic { failure, discard } = FatalPanic::new(panics);
        let interruption =
            Some(discard.map_or(Interruption::Failed(failure), Interruption::Halted));
        parent.tell(&ChildMessage::Finished(CallResult {
            interruption,
            is_last: true,
            ..CallResult::default()
        }));
        process::exit(0);
    })));
    parent.tell(&ChildMessage::Ready);
    loop {
        let request = parent.next_request();
        for case in &request.cases {
            let mut result = CallResult::default();
            let mut work = || {
                guarded.last_heeded = Theme::PLAIN;
                result.interruption =
                    act(parent, guarded, &request, case, &mut result.progress).err();
                result.has_heeded = !guarded.last_heeded.is_plain();
                guarded.drop_value();
            };
            let labels = coverage::record(&mut |_| match request.action {
                ValueTask::Drop => with_less_stack(&mut work),
                _ => work(),
            });
            (result.labels, result.caught) =
                (labels.classes, mem::take(&mut guarded.incidents.caught));
            (result.scores, result.is_racy) = (Scores::take().0, take_racy_mark());
            let is_over = result.ends_request();
            parent.tell(&ChildMessage::Finished(result));
            if is_over {
                break;
            }
        }
    }
}

/// Draws one case of `request`, and does with it what that asks.
fn act(
    parent: &ParentLink,
    guarded: &mut GuardedProperty<'_>,
    &Request { action, detail, .. }: &Request,
    case: &Case,
    progress: &mut Vec<u64>,
) -> Result<(), Interruption> {
    let loaded =
        guarded.load_in(if action == ValueTask::Drop { detail } else { Detail::Brief }, case)?;
    parent.tell(&ChildMessage::Drawn);
    match action {
        ValueTask::Drop => {}
        ValueTask::Show(only) => {
            Parameters::show_only(only);
            parent.tell(&ChildMessage::Shown(guarded.show().0));
            Parameters::show_only(None);
        }
        ValueTask::Call => {
            let result = guarded.call(detail, &|| case.clone());
            for (_, count) in loaded.trace.as_ref().map_or(&[][..], |trace| &trace.progress) {
                progress.push(count.get() as u64);
            }
            result?;
        }
    }
    Ok(())
}

#[inline(never)]
fn with_less_stack(work: &mut dyn FnMut()) {
    let margin = [0_u8; STACK_MARGIN];
    hint::black_box(&margin);
    work();
    hint::black_box(&margin);
}
