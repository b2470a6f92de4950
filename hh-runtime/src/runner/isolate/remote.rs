//! The user's code as the parent sees it: requests go to a child, whose death is a failure.

use std::cell::Cell;
use std::process::ExitStatus;

use super::messages::{CallResult, ChildMessage, Request, ValueTask};
use super::process::{Child, Silence};
use crate::clock::Instant;
use crate::loops::Loops;
use crate::output::terminal::warn;
use crate::panics::CaughtPanics;
use crate::runner::case::{Cause, Detail, Failure, Interruption, Scores, mark_as_racy};
use crate::runner::config::Settings;
use crate::runner::identity::Identity;
use crate::runner::parameters::Parameters;
use crate::runner::schedule::Batch;
use crate::runner::store::Case;
use crate::theme::Theme;
use crate::trace::{Halt, Progress, Trace};
use crate::{coverage, debug_text};

/// How many of a dead child's last lines its failure quotes.
const LAST_LINES: usize = 50;
/// What the standard library prints as the stack overflows.
const OVERFLOW_LINES: [&str; 2] =
    ["has overflowed its stack", "fatal runtime error: stack overflow"];
/// The most cases in one request. Those after one that does not pass have to be sent again.
const MOST_CASES: u64 = 256;

/// A generator and a property that run in a child process.
pub(crate) struct RemoteProperty<'a> {
    identity: &'a Identity,
    settings: &'a Settings,
    child: Option<Child>,
    /// Why no child can be started, once that has happened.
    problem: Option<String>,
    /// How many cases to send at once. It grows while they pass.
    window: u64,
    /// The case last rehearsed, and whether its value can be dropped.
    loaded: Option<(Case, bool)>,
    /// Where that case's trace hears how far the property got.
    progress: Vec<Progress>,
}

/// What a child made of one case.
#[derive(Default)]
struct Reply {
    result: CallResult,
    is_drawn: bool,
    values: Option<Parameters>,
    output: String,
}

impl<'a> RemoteProperty<'a> {
    pub(crate) fn new(settings: &'a Settings, identity: &'a Identity) -> Self {
        let (child, problem, loaded, progress) = (None, None, None, Vec::new());
        Self { identity, settings, child, problem, window: 1, loaded, progress }
    }

    /// Starts a child, unless one is running.
    pub(crate) fn start(&mut self) -> Result<(), String> {
        if self.child.is_none() && self.problem.is_none() {
            match Child::start(self.identity) {
                Ok(child) => self.child = Some(child),
                Err(problem) => self.problem = Some(problem),
            }
        }
        self.problem.clone().map_or(Ok(()), Err)
    }

    /// Runs cases of `batch`, which is left standing at any that does not pass. `last_heeded` is
    /// told each theme that has a say in its case.
    pub(crate) fn run_batch(
        &mut self,
        batch: &mut Batch,
        running: &Cell<u64>,
        caught: &mut CaughtPanics,
        last_heeded: &mut Theme,
    ) -> Result<(), Interruption> {
        let (count, mut ahead, mut cases) =
            (self.window.min(batch.cases_left()), *batch, Vec::new());
        for _ in 0..count {
            cases.push(ahead.case());
            ahead.advance();
        }
        self.send(ValueTask::Call, Detail::Brief, cases)?;
        self.window = count.div_ceil(2);
        for _ in 0..count {
            running.set(batch.number());
            let reply = self.receive(ValueTask::Call);
            // A child that died could not say.
            if !batch.theme().is_plain() && (reply.result.has_heeded || self.child.is_none()) {
                *last_heeded = batch.theme();
            }
            let is_over = reply.result.ends_request();
            self.take_effect(reply, caught)?;
            batch.advance();
            if is_over {
                return Ok(());
            }
        }
        self.window = MOST_CASES.min(2 * count);
        Ok(())
    }

    /// Has a child draw the value of `case` and drop it, before this process does. Says whether the
    /// child lived through the drop, or how its generator failed.
    pub(crate) fn rehearse(&mut self, detail: Detail, case: &Case) -> Result<bool, Box<Failure>> {
        if self.send(ValueTask::Drop, detail, vec![case.clone()]).is_ok()
            && let Reply { result, is_drawn: false, .. } = self.receive(ValueTask::Drop)
            && let Some(Interruption::Failed(failure)) = result.interruption
        {
            self.loaded = None;
            return Err(failure);
        }
        self.loaded = Some((case.clone(), self.child.is_some()));
        Ok(self.child.is_some())
    }

    /// Has the next call report its progress to `trace`.
    pub(crate) fn follow(&mut self, trace: &Trace) {
        self.progress.clear();
        for (_, progress) in &trace.progress {
            self.progress.push(progress.clone());
        }
    }

    /// The case last rehearsed, unless its value was leaked.
    pub(crate) fn into_held_case(self) -> Option<Case> {
        self.loaded.and_then(|(case, can_drop)| can_drop.then_some(case))
    }

    /// The text of the case last rehearsed. If making it ends the child, each parameter is tried alone.
    pub(crate) fn show(&mut self) -> Parameters {
        if let Ok(values) = self.show_only(None) {
            return values;
        }
        let mut values = self.show_only(Some(u64::MAX)).unwrap_or_default();
        for index in 0..values.0.len() {
            values.0[index].1 = match self.show_only(Some(index as u64)) {
                Ok(mut shown) => shown.0.swap_remove(index).1,
                Err(how) => format!("{}, as it {how}>", debug_text::STOPPED),
            };
        }
        values
    }

    /// An error completes "It …".
    fn show_only(&mut self, index: Option<u64>) -> Result<Parameters, String> {
        if let Some((case, _)) = self.loaded.clone()
            && self.send(ValueTask::Show(index), Detail::Brief, vec![case]).is_ok()
        {
            let reply = self.receive(ValueTask::Show(index));
            if let Some(values) = reply.values {
                return Ok(values);
            } else if let Some(Interruption::Failed(failure)) = reply.result.interruption {
                return Err(failure.cause.to_string());
            }
        }
        Err("could not be run".to_owned())
    }

    pub(crate) fn call(
        &mut self,
        detail: Detail,
        case: Case,
        caught: &mut CaughtPanics,
    ) -> Result<(), Interruption> {
        self.send(ValueTask::Call, detail, vec![case])?;
        let reply = self.receive(ValueTask::Call);
        self.take_effect(reply, caught)
    }

    /// Does here what a call would have done in this process.
    fn take_effect(&mut self, reply: Reply, caught: &mut CaughtPanics) -> Result<(), Interruption> {
        let Reply { result, output, .. } = reply;
        let mut scores = Scores::take();
        scores.merge(&Scores(result.scores));
        Scores::replace(scores);
        if !output.is_empty() {
            print!("{output}");
        }
        if result.is_racy {
            mark_as_racy();
        }
        caught.merge(result.caught);
        for class in &result.labels {
            coverage::observe(class.collector, &class.name, class.count > 0, class.required);
        }
        for index in 0..self.progress.len().min(result.progress.len()) {
            self.progress[index].set(result.progress[index] as usize);
        }
        self.progress.clear();
        result.interruption.map_or(Ok(()), Err)
    }

    fn send(
        &mut self,
        action: ValueTask,
        detail: Detail,
        cases: Vec<Case>,
    ) -> Result<(), Interruption> {
        let is_known = self.problem.is_some();
        if let Err(problem) = self.start() {
            if !is_known {
                warn(&format!("no more cases can be run, as {problem}"));
            }
            return Err(Interruption::Halted(Halt::InChild(problem)));
        }
        if let Some(child) = &mut self.child {
            child.request(&Some(Request { action, detail, cases }));
        }
        Ok(())
    }

    fn receive(&mut self, action: ValueTask) -> Reply {
        let mut child = self.child.take().expect("a child lives until a case does not pass");
        let (mut reply, mut notes) = (Reply::default(), Vec::new());
        let (mut started, mut limit) = (Instant::now(), self.settings.hang_time());
        loop {
            match child.next_event(limit.map(|limit| limit.saturating_sub(started.elapsed()))) {
                Ok(ChildMessage::Ready) => {}
                Ok(ChildMessage::Drawn) => {
                    (reply.is_drawn, started) = (true, Instant::now());
                    if action == ValueTask::Call {
                        limit = self.settings.timeout;
                    }
                }
                Ok(ChildMessage::Shown(values)) => reply.values = Some(Parameters(values)),
                Ok(ChildMessage::Noted(note)) => notes.push(note),
                Ok(ChildMessage::Finished(result)) => {
                    (reply.result, reply.output) = (result, child.take_output());
                    break;
                }
                Err(silence) => {
                    let failure = self.explain(silence, &child.take_output());
                    reply.result.interruption = Some(Interruption::Failed(failure));
                    reply.result.is_last = true;
                    break;
                }
            }
        }
        match &mut reply.result {
            CallResult { is_last: false, .. } => self.child = Some(child),
            CallResult { interruption: Some(Interruption::Failed(failure)), .. } => {
                failure.notes = notes;
            }
            _ => {}
        }
        reply
    }

    fn explain(&self, silence: Silence, output: &str) -> Box<Failure> {
        let cause = match silence {
            Silence::TimedOut => Cause::Timeout(self.settings.timeout.unwrap_or_default()),
            Silence::Ended(status) => Cause::Died(manner_of_death(status, output)),
        };
        Failure::new(cause, last_words(output))
    }
}

/// Completes "It …".
fn manner_of_death(status: ExitStatus, output: &str) -> String {
    let text = status.to_string();
    let text = text.trim_end_matches(" (core dumped)");
    match status.code() {
        _ if output.contains(OVERFLOW_LINES[0]) => "overflowed its stack".to_owned(),
        Some(code @ 0..) => format!("made its process exit with code {code}"),
        _ if text.contains("SIGABRT") => "aborted its process (SIGABRT)".to_owned(),
        _ => format!("ended its process with {}", text.replace(':', "")),
    }
}

/// The end of what a dead child printed for its last case.
fn last_words(output: &str) -> String {
    let lines = output
        .lines()
        .filter_to_vec(|line| !OVERFLOW_LINES.iter().any(|&text| line.contains(text)));
    lines[lines.len().saturating_sub(LAST_LINES)..].join("\n").trim().to_owned()
}
