//! Naming a case that never returns. `log_cases` prints each case before it runs, and `timeout`
//! starts a watchdog thread that reports one that hangs.

use std::process;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, Thread};
use std::time::Duration;

use crate::clock::Instant;
use crate::output::terminal::{Palette, print_uncaptured, warn};
use crate::runner::case::{Cause, Failure, Interruption};
use crate::runner::config::Settings;
use crate::runner::identity::Identity;
use crate::runner::parameters::Parameters;
use crate::runner::report::{CaseSource, Conclusion, Counterexample, Summary};
use crate::runner::store::{Case, Fingerprint, Store, Token};

/// What a test binary exits with when a test has failed.
const FAILURE_CODE: i32 = 101;

/// Logs and times each call of the user's code.
pub(super) struct Watch<'a> {
    settings: &'a Settings,
    identity: &'a Identity,
    /// The identity as tokens have it, worked out once.
    test: u32,
    /// The timeout, unless the calls are in a child process, which is timed where it is waited for.
    limit: Option<Duration>,
    watchdog: Option<Watchdog>,
    /// The command that replays the failure being shrunk.
    pub(super) earlier_failure: Option<String>,
    /// Whether a value's text is fit to be its fingerprint.
    pub(super) has_steady_text: bool,
}

/// A call of the user's code, with what the watchdog needs to report it.
struct WatchedCall {
    started: Instant,
    token: Token,
    /// The code that is running, as the subject of a sentence.
    culprit: &'static str,
    /// The case's values, if it is the property that is running.
    values: Parameters,
    earlier_failure: Option<String>,
}

/// A thread that waits for a call to hang. It ends when this is dropped.
struct Watchdog {
    state: Arc<Mutex<WatchState>>,
    thread: Thread,
}

/// What the watchdog looks at.
#[derive(Default)]
struct WatchState {
    call: Option<WatchedCall>,
    is_over: bool,
}

impl Drop for Watchdog {
    fn drop(&mut self) {
        lock(&self.state).is_over = true;
        self.thread.unpark();
    }
}

/// Tells the watchdog, when dropped, that the call has returned.
pub(super) struct WatchGuard(Arc<Mutex<WatchState>>);

impl Drop for WatchGuard {
    fn drop(&mut self) {
        lock(&self.0).call = None;
    }
}

fn lock(state: &Mutex<WatchState>) -> MutexGuard<'_, WatchState> {
    state.lock().unwrap_or_else(PoisonError::into_inner)
}

impl<'a> Watch<'a> {
    pub(super) fn if_wanted(settings: &'a Settings, identity: &'a Identity) -> Option<Self> {
        let limit = settings.timeout.filter(|_| !settings.isolate);
        if !settings.log_cases && limit.is_none() {
            return None;
        }
        // Other threads will write commands, and only this one can tell whether it is a test's.
        identity.is_on_test_thread();
        Some(Self {
            settings,
            identity,
            test: identity.id(),
            limit,
            watchdog: limit.and_then(|limit| Watchdog::start(limit, settings, identity)),
            earlier_failure: None,
            has_steady_text: true,
        })
    }

    /// Names a case before it has a value, as a generator can end the process too.
    pub(super) fn log_drawing(&self, case: &Case) {
        self.log("drawing", &self.token(Fingerprint::NONE, case.clone()));
    }

    /// Watches `culprit`, which makes, shows or drops the value of `case`, until the result is dropped.
    pub(super) fn over_value(&self, culprit: &'static str, case: &Case) -> Option<WatchGuard> {
        self.wait_for(culprit, self.token(Fingerprint::NONE, case.clone()), Parameters::default())
    }

    /// Logs and times `call`, which calls the property on `case`.
    pub(super) fn over(
        &self,
        case: Case,
        values: Parameters,
        call: &mut dyn FnMut() -> Result<(), Interruption>,
    ) -> Result<(), Interruption> {
        let token = self.token(Fingerprint::of(&values).only_if(self.has_steady_text), case);
        self.log("trying", &token);
        let waiting = self.wait_for("It", token, values);
        let started = Instant::now();
        let result = call();
        let took = started.elapsed();
        drop(waiting);
        match self.limit {
            Some(limit) if took > limit && result.is_ok() => Err(Interruption::Failed(
                Failure::new(Cause::Timeout(limit), format!("It took {took:.1?}.")),
            )),
            _ => result,
        }
    }

    fn token(&self, fingerprint: Fingerprint, case: Case) -> Token {
        Token::new(self.test, fingerprint, case)
    }

    fn log(&self, doing: &str, token: &Token) {
        if self.settings.log_cases
            && let Some(command) = self.identity.replay_command(&token.to_string())
        {
            print_uncaptured(&format!("hh: {doing} {command}\n"));
        }
    }

    fn wait_for(
        &self,
        culprit: &'static str,
        token: Token,
        values: Parameters,
    ) -> Option<WatchGuard> {
        let state = Arc::clone(&self.watchdog.as_ref()?.state);
        let earlier_failure = self.earlier_failure.clone();
        lock(&state).call =
            Some(WatchedCall { started: Instant::now(), culprit, token, values, earlier_failure });
        Some(WatchGuard(state))
    }
}

impl Watchdog {
    fn start(limit: Duration, settings: &Settings, identity: &Identity) -> Option<Self> {
        let patience = settings.hang_time()?;
        let state = Arc::new(Mutex::new(WatchState::default()));
        let (shared, settings, identity) = (Arc::clone(&state), *settings, identity.clone());
        let work: Box<dyn FnOnce() + Send> = Box::new(move || {
            if let Some(call) = wait_for_hang(&shared, patience) {
                print_uncaptured(&report_hang(call, limit, &settings, &identity));
                process::exit(FAILURE_CODE);
            }
        });
        match thread::Builder::new().name("hh watchdog".to_owned()).spawn(work) {
            Ok(handle) => Some(Self { state, thread: handle.thread().clone() }),
            Err(error) => {
                warn(&format!(
                    "a case that hangs will go unnoticed, as no thread could start: {error}"
                ));
                None
            }
        }
    }
}

fn wait_for_hang(state: &Mutex<WatchState>, patience: Duration) -> Option<WatchedCall> {
    loop {
        let mut state = lock(state);
        let taken = state.call.as_ref().map_or(Duration::ZERO, |call| call.started.elapsed());
        if state.is_over || taken >= patience {
            return state.call.take();
        }
        drop(state);
        thread::park_timeout(patience - taken);
    }
}

fn report_hang(
    call: WatchedCall,
    limit: Duration,
    settings: &Settings,
    identity: &Identity,
) -> String {
    let WatchedCall { culprit, values, .. } = call;
    let mut message = format!(
        "{culprit} is still running and cannot be stopped, so the process exits.\n\
         Set HH_ISOLATE=1 to have the other tests go on, and a property's hang shrunk."
    );
    if let Some(command) = call.earlier_failure {
        message += "\nIt came up while shrinking another failure, which this replays:\n";
        message += &command;
    }
    let saved = Store::open(identity, settings).save(&call.token, &values);
    let command = match &saved {
        Some(file) if !call.token.is_short() => identity.replay_command(file),
        _ => identity.replay_command(&call.token.to_string()),
    };
    let failure = Failure::new(Cause::Timeout(limit), message);
    let conclusion = Conclusion::Failed(Counterexample::new(CaseSource::Hung, values, failure));
    let summary = Summary {
        full: settings.full,
        saved,
        command,
        command_caveat: identity.command_caveat(),
        ..Summary::new(identity.name(), conclusion)
    };
    format!("\n{}\n", summary.render(Palette::for_stderr()))
}
