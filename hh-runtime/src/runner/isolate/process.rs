//! The two processes, each as the other sees it.

use std::ffi::OsString;
use std::io::{self, Write};
use std::process::{self, Command, ExitStatus};
use std::sync::{Mutex, OnceLock, PoisonError};
use std::time::Duration;
use std::{env, mem};

use super::channel::{Ends, Inbox, Received, Writer, ends, frame};
use super::history::{self, EarlierRun};
use super::messages::{ChildMessage, Request};
use super::wire::Wire;
use crate::clock::Instant;
use crate::loops::Loops;
use crate::runner::identity::Identity;
use crate::trace::SourceLine;

/// Marks a process as a child. It holds the parent's id, as the child's own children inherit it.
const PARENT_VARIABLE: &str = "__HH_PARENT";
/// How long a child may take to reach its run.
const START_TIME: Duration = Duration::from_secs(60);
/// How long a child may take to exit when told to. One that exits writes its coverage data.
const EXIT_TIME: Duration = Duration::from_secs(1);
/// How often a silent child is checked on. A process that it started may keep its stream open.
const POLL_TIME: Duration = Duration::from_millis(50);

/// A child, which is ended when this is dropped.
pub(super) struct Child {
    process: process::Child,
    writer: Writer,
    inbox: Inbox,
}

/// Why a child has sent no event.
pub(super) enum Silence {
    Ended(ExitStatus),
    /// It ran out of time, and has been killed.
    TimedOut,
}

impl Child {
    /// Starts a child, and waits until it is ready to serve the run `identity`.
    pub(super) fn start(identity: &Identity) -> Result<Self, String> {
        let mut result = Err(String::new());
        if let Some(test) = identity.test_to_rerun() {
            let arguments = ["--exact", test, "--include-ignored", "--nocapture"];
            result = Self::start_with(identity, arguments.iter().map_to_vec(OsString::from));
        }
        match result {
            // The thread was no test's after all, so the whole program has to run again.
            Err(problem) if problem.is_empty() || problem.contains("running 0 tests") => {
                Self::start_with(identity, env::args_os().skip(1).collect_vec())
            }
            result => result,
        }
    }

    fn start_with(identity: &Identity, arguments: Vec<OsString>) -> Result<Self, String> {
        let mut child = Self::spawn(arguments)?;
        let briefing = (SourceLine::from(identity.caller()), history::runs_before(identity));
        child.send(&|out| briefing.write(out));
        let what_it_did = match child.next_event(Some(START_TIME)) {
            Ok(_) => {
                child.take_output();
                return Ok(child);
            }
            Err(Silence::Ended(status)) => format!("ended ({status}) before it reached"),
            Err(Silence::TimedOut) => format!("took more than {START_TIME:?} to reach"),
        };
        Err(format!(
            "the child process {what_it_did} this check. It runs the test again from its start, \
             while this process waits, so the code before the check must be able to run twice. \
             The child printed:\n{}",
            child.take_output().trim()
        ))
    }

    fn spawn(arguments: Vec<OsString>) -> Result<Self, String> {
        if cfg!(miri) {
            return Err("Miri cannot start a child process".to_owned());
        }
        let program = env::current_exe().map_err(|error| {
            format!("no child can be started, as this program is unknown: {error}")
        })?;
        let spawn = || -> io::Result<Self> {
            let mut command = Command::new(&program);
            for argument in &arguments {
                command.arg(argument);
            }
            command.env(PARENT_VARIABLE, process::id().to_string());
            // Another test must not run beside the cases, nor save anything a second time.
            command.env("RUST_TEST_THREADS", "1").env("HH_PERSIST", "0");
            let Ends { reader, writer } = ends::of_parent(&mut command)?;
            let inbox = Inbox::listen(reader, || {})?;
            Ok(Self { process: command.spawn()?, writer, inbox })
        };
        spawn().map_err(|error| {
            format!("{} could not be started as a child: {error}", program.display())
        })
    }

    /// Sends a request, or `None` to make the child exit.
    pub(super) fn request(&mut self, request: &Option<Request>) {
        self.send(&|out| request.write(out));
    }

    fn send(&mut self, message: &dyn Fn(&mut Vec<u8>)) {
        // If the child has died, the wait for its answer says how.
        let _ = (self.writer)(&frame(message));
    }

    pub(super) fn next_event(
        &mut self,
        patience: Option<Duration>,
    ) -> Result<ChildMessage, Silence> {
        let (started, mut has_exited) = (Instant::now(), false);
        loop {
            let left = patience.unwrap_or(Duration::MAX).saturating_sub(started.elapsed());
            match self.inbox.next(left.min(POLL_TIME)) {
                Received::Message(bytes) => match ChildMessage::read(&mut &*bytes) {
                    Some(event) => return Ok(event),
                    None => break,
                },
                Received::End => break,
                // One more round has let its last bytes arrive.
                Received::Nothing if has_exited => break,
                Received::Nothing => has_exited = matches!(self.process.try_wait(), Ok(Some(_))),
            }
            if left.is_zero() && !has_exited {
                self.kill();
                return Err(Silence::TimedOut);
            }
        }
        Err(Silence::Ended(self.kill()))
    }

    /// What the child has printed since this was last called.
    pub(super) fn take_output(&mut self) -> String {
        String::from_utf8_lossy(&mem::take(&mut self.inbox.output)).into_owned()
    }

    /// Ends the child. If it was ending anyway, the status is its own.
    fn kill(&mut self) -> ExitStatus {
        let _ = self.process.kill();
        self.process.wait().unwrap_or_default()
    }
}

impl Drop for Child {
    fn drop(&mut self) {
        if let Ok(None) = self.process.try_wait() {
            self.request(&None);
            while self.next_event(Some(EXIT_TIME)).is_ok() {}
        }
    }
}

/// A child's link to its parent.
pub(crate) struct ParentLink {
    writer: Mutex<Writer>,
    inbox: Mutex<Inbox>,
    /// The caller of the run to serve, and the runs that the child has yet to pass on its way.
    briefing: Mutex<(SourceLine, Vec<EarlierRun>)>,
}

/// What a child is to make of an isolated run that it has reached.
pub(crate) enum ChildRole {
    Serve,
    Repeat(EarlierRun),
    /// It is another test's or another thread's.
    Skip,
}

impl ParentLink {
    /// The parent, if this process is a child. From then on the process exits when its parent does.
    pub(crate) fn get() -> Option<&'static Self> {
        static PARENT: OnceLock<Option<ParentLink>> = OnceLock::new();
        PARENT.get_or_init(Self::connect).as_ref()
    }

    fn connect() -> Option<Self> {
        let id = env::var(PARENT_VARIABLE).ok()?;
        #[cfg(unix)]
        if id != std::os::unix::process::parent_id().to_string() {
            return None;
        }
        drop(id);
        let Ends { reader, writer } = ends::of_child().ok()?;
        let mut inbox = Inbox::listen(reader, || process::exit(0)).ok()?;
        let briefing = Wire::read(&mut &*next_message(&mut inbox))?;
        Some(Self { writer: writer.into(), inbox: inbox.into(), briefing: Mutex::new(briefing) })
    }

    pub(crate) fn role_in(&self, identity: &Identity) -> ChildRole {
        let caller = SourceLine::from(identity.caller());
        let (served, earlier) = &mut *self.briefing.lock().unwrap_or_else(PoisonError::into_inner);
        match earlier.iter().position(|run| run.caller == caller) {
            Some(at) => ChildRole::Repeat(earlier.remove(at)),
            None if caller == *served => ChildRole::Serve,
            None => ChildRole::Skip,
        }
    }

    /// Waits for a request. When there are no more, the process exits.
    pub(crate) fn next_request(&self) -> Request {
        let message = next_message(&mut self.inbox.lock().unwrap_or_else(PoisonError::into_inner));
        Option::read(&mut &*message).flatten().unwrap_or_else(|| process::exit(0))
    }

    pub(crate) fn tell(&self, event: &ChildMessage) {
        let message = frame(&|out| event.write(out));
        // The locks keep other threads' output out of the message.
        let (mut output, _errors) = (io::stdout().lock(), io::stderr().lock());
        let mut writer = self.writer.lock().unwrap_or_else(PoisonError::into_inner);
        // If the parent is gone, the listener ends this process.
        let _ = output.flush().and(writer(&message));
    }
}

fn next_message(inbox: &mut Inbox) -> Vec<u8> {
    loop {
        match inbox.next(Duration::MAX) {
            Received::Message(message) => return message,
            Received::Nothing => {}
            Received::End => process::exit(0),
        }
    }
}
