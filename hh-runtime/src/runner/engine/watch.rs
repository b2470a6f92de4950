//! Naming a case that never returns: by logging it first, or from a thread that waits for it.

use std::process;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use crate::runner::case::{Cause, Failure, Interruption};
use crate::runner::config::Settings;
use crate::runner::harness::Parameters;
use crate::runner::identity::Identity;
use crate::runner::report::terminal::{Palette, print_uncaptured, warn};
use crate::runner::report::{Counterexample, Origin, Summary, Verdict};
use crate::runner::store::{Case, Fingerprint, Store, Token};

/// Keeps a case that is only slow, or a machine that is busy, from ending the process.
const GRACE: Duration = Duration::from_secs(1);
/// What a test binary exits with when a test has failed.
const FAILURE_CODE: i32 = 101;

pub(super) struct Watch<'a> {
    settings: &'a Settings,
    identity: &'a Identity,
    /// Hears `Some` before each call and `None` after it. Its thread ends when this is dropped.
    watchdog: Option<mpsc::Sender<Option<Call>>>,
    /// The command that replays the failure being shrunk.
    pub(super) earlier_failure: Option<String>,
}

struct Call {
    token: Token,
    values: Parameters,
    earlier_failure: Option<String>,
}

impl<'a> Watch<'a> {
    pub(super) fn if_wanted(settings: &'a Settings, identity: &'a Identity) -> Option<Self> {
        (settings.log_cases || settings.timeout.is_some()).then(|| Self {
            settings,
            identity,
            watchdog: settings.timeout.and_then(|limit| start_watchdog(limit, settings, identity)),
            earlier_failure: None,
        })
    }

    /// Makes `call`, which gives the property `case`.
    pub(super) fn over(
        &self,
        case: Case,
        values: Parameters,
        call: &mut dyn FnMut() -> Result<(), Interruption>,
    ) -> Result<(), Interruption> {
        let token = Token::new(self.identity.id(), Fingerprint::of(&values), case);
        if self.settings.log_cases
            && let Some(command) = self.identity.replay_command(&token.to_string())
        {
            print_uncaptured(&format!("hh: trying {command}\n"));
        }
        self.tell(Some(Call { token, values, earlier_failure: self.earlier_failure.clone() }));
        let started = Instant::now();
        let result = call();
        let took = started.elapsed();
        self.tell(None);
        match self.settings.timeout {
            Some(limit) if took > limit && result.is_ok() => Err(Interruption::Failed(
                Failure::new(Cause::Timeout(limit), format!("It took {took:.1?}.")),
            )),
            _ => result,
        }
    }

    fn tell(&self, call: Option<Call>) {
        if let Some(watchdog) = &self.watchdog {
            // The watchdog stops listening only to end the process.
            let _ = watchdog.send(call);
        }
    }
}

fn start_watchdog(
    limit: Duration,
    settings: &Settings,
    identity: &Identity,
) -> Option<mpsc::Sender<Option<Call>>> {
    let (sender, calls) = mpsc::channel();
    let (settings, identity) = (*settings, identity.clone());
    let started = thread::Builder::new().name("hh watchdog".to_owned()).spawn(move || {
        if let Some(call) = wait_for_hang(&calls, limit.saturating_mul(2).saturating_add(GRACE)) {
            print_uncaptured(&report_hang(call, limit, &settings, &identity));
            process::exit(FAILURE_CODE);
        }
    });
    if let Err(error) = &started {
        warn(&format!("a case that hangs will go unnoticed, as no thread could start: {error}"));
    }
    started.is_ok().then_some(sender)
}

fn wait_for_hang(calls: &Receiver<Option<Call>>, patience: Duration) -> Option<Call> {
    loop {
        let call = calls.recv().ok()?;
        if matches!(calls.recv_timeout(patience), Err(RecvTimeoutError::Timeout)) {
            return call;
        }
    }
}

fn report_hang(call: Call, limit: Duration, settings: &Settings, identity: &Identity) -> String {
    let mut message = "It is still running and cannot be stopped, so the process exits.".to_owned();
    if let Some(command) = call.earlier_failure {
        message += "\nIt came up while shrinking another failure, which this replays:\n";
        message += &command;
    }
    let saved = Store::open(identity, settings).save(&call.token, &call.values);
    let command = match &saved {
        Some(file) if !call.token.is_short() => identity.replay_command(file),
        _ => identity.replay_command(&call.token.to_string()),
    };
    let failure = Failure::new(Cause::Timeout(limit), message);
    let verdict = Verdict::Failed(Counterexample::new(Origin::Hung, call.values, failure));
    let summary =
        Summary { full: settings.full, saved, command, ..Summary::new(identity.name(), verdict) };
    format!("\n{}\n", summary.render(Palette::for_stderr()))
}
