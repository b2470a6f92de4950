//! Which test a run belongs to, and so where its failures are saved and how it is run again.
//!
//! A passing run should not pay for any of this, so all but the name is found out on demand.

mod build;
mod command;
mod folders;
mod fuzz_folders;
#[cfg(feature = "fuzz")]
mod fuzz_target;
mod libtest;
mod package;
mod should_panic;
mod source;
mod target;

use std::cell::Cell;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};
use std::thread::{self, Thread, ThreadId};

use command::CargoCommand;
pub(super) use folders::{Folder, ROOT, Tenancy};
use package::TargetKind;
use target::CargoTarget;

use super::case::is_inside_property;
use super::test::Test;
use crate::output::text::escape_controls;
use crate::trace::Place;

const SHORT_NAME_WIDTH: usize = 30;

thread_local! {
    /// How many times this thread has called `check` or `run`.
    static RUNS_STARTED: Cell<u32> = const { Cell::new(0) };
}

/// Which run this is: who started it, from where, and in which Cargo target.
#[derive(Clone)]
pub(crate) struct Identity {
    owner: Owner,
    thread: Thread,
    /// Counts the thread's runs from 1.
    ordinal: u32,
    /// Counts the runs from the caller's line, on all threads, if the owner has no name.
    turn: u32,
    caller: Place,
    /// What `#[property]` has passed on, if it wrote the test.
    test: Option<Test>,
    found: Arc<FoundOnDemand>,
}

/// What is slow to find out about a run. Its copies on other threads share the answers.
#[derive(Default)]
struct FoundOnDemand {
    is_on_test_thread: OnceLock<bool>,
    target: OnceLock<&'static CargoTarget>,
    cargo_command: OnceLock<CargoCommand>,
}

/// What started a run.
#[derive(Clone)]
enum Owner {
    /// A test, by the name that the test harness gives it and its thread.
    Test(String),
    /// A program's `main`, or a doctest.
    Main,
    /// A thread that does not say which test it serves.
    Unnamed,
    /// Another property, which is what gets saved and replayed.
    Property,
    /// A fuzzer, on behalf of the tests of a package.
    #[cfg(feature = "fuzz")]
    FuzzTarget { name: String, package: Option<std::path::PathBuf> },
}

impl Identity {
    pub(crate) fn of_next_run(test: Option<&Test>, caller: Place) -> Self {
        let thread = thread::current();
        let owner = match (test, thread.name()) {
            _ if is_inside_property() => Owner::Property,
            (Some(Test { path, .. }), _) => {
                Owner::Test(path.split_once("::").map_or(*path, |(_, name)| name).to_owned())
            }
            (None, Some("main")) => Owner::Main,
            (None, Some(name)) if is_path(name) => Owner::Test(name.to_owned()),
            (None, _) => Owner::Unnamed,
        };
        Self::of(owner, test, caller)
    }

    fn of(owner: Owner, test: Option<&Test>, caller: Place) -> Self {
        let is_counted = test.is_none() && !matches!(owner, Owner::Property);
        if is_counted {
            RUNS_STARTED.set(RUNS_STARTED.get().saturating_add(1));
        }
        Self {
            turn: if matches!(owner, Owner::Main | Owner::Unnamed) { next_turn(caller) } else { 1 },
            owner,
            thread: thread::current(),
            ordinal: if is_counted { RUNS_STARTED.get() } else { 1 },
            caller,
            test: test.cloned(),
            found: Arc::default(),
        }
    }

    /// The name of the test, if there is one.
    pub(crate) fn name(&self) -> Option<String> {
        match &self.owner {
            Owner::Test(name) => Some(name.clone()),
            #[cfg(feature = "fuzz")]
            Owner::FuzzTarget { name, .. } => Some(name.clone()),
            Owner::Main | Owner::Unnamed | Owner::Property => None,
        }
    }

    /// The name of the test's function, cut to fit a progress line.
    pub(crate) fn short_name(&self) -> String {
        let name = self.name().unwrap_or_else(|| "hh".to_owned());
        let function = name.rsplit("::").next().unwrap_or_default();
        format!("{:.SHORT_NAME_WIDTH$}", escape_controls(function))
    }

    /// Which of its thread's checks this is, from 1.
    pub(crate) fn ordinal(&self) -> u32 {
        self.ordinal
    }

    /// The call of `check` or `run`.
    pub(crate) fn caller(&self) -> Place {
        self.caller
    }

    /// Whether the run can be saved or replayed on its own.
    pub(crate) fn is_addressable(&self) -> bool {
        !matches!(self.owner, Owner::Property)
    }

    /// Whether the run's thread is one on which libtest runs a test, whose name it then bears. First
    /// ask on that thread.
    pub(crate) fn is_on_test_thread(&self) -> bool {
        let Some(name) = self.possible_test() else { return false };
        let is_own_thread = self.test.is_some() && self.name().as_deref() == Some(name);
        *self.found.is_on_test_thread.get_or_init(|| is_own_thread || libtest::runs(name))
    }

    /// The test that a child is to run, to reach this run. It is a guess, as being sure is slow.
    pub(crate) fn test_to_rerun(&self) -> Option<&str> {
        self.possible_test().filter(|_| self.target().is_test_binary || self.is_on_test_thread())
    }

    pub(crate) fn thread_id(&self) -> ThreadId {
        self.thread.id()
    }

    /// Whether the harness prints the payload of a panic and captures nothing, as libtest-mimic does.
    pub(crate) fn is_payload_printed(&self) -> bool {
        matches!(self.owner, Owner::Main | Owner::Unnamed)
            && self.target().is_test_binary
            && libtest::is_mimicked()
    }

    /// The name of the run's thread, if a test could have it.
    fn possible_test(&self) -> Option<&str> {
        let is_named_main = matches!(&self.owner, Owner::Test(name) if name == "main");
        self.thread.name().filter(|&name| is_path(name) && (name != "main" || is_named_main))
    }

    /// Whether the run is on the main thread of a program or an example, which `cargo run` starts.
    fn is_program(&self) -> bool {
        let target = self.target();
        self.thread.name() == Some("main")
            && !target.is_test_binary
            && matches!(target.name.kind, TargetKind::Lib | TargetKind::Bin | TargetKind::Example)
    }

    fn target(&self) -> &'static CargoTarget {
        let find = || CargoTarget::running(self.caller, self.test.as_ref(), self.possible_test());
        self.found.target.get_or_init(find)
    }
}

/// Counts a run from the line of `caller`.
fn next_turn(caller: Place) -> u32 {
    static LINES: Mutex<Vec<(Place, u32)>> = Mutex::new(Vec::new());
    let mut lines = LINES.lock().unwrap_or_else(PoisonError::into_inner);
    for (line, turns) in &mut *lines {
        if (line.line(), line.file()) == (caller.line(), caller.file()) {
            *turns = turns.saturating_add(1);
            return *turns;
        }
    }
    lines.push((caller, 1));
    1
}

fn is_path(name: &str) -> bool {
    !name.is_empty()
        && name.chars().all(|c| !c.is_ascii() || c.is_alphanumeric() || "_:#".contains(c))
}

#[cfg(test)]
mod tests {
    use super::is_path;

    #[test]
    fn a_test_may_have_combining_marks_in_its_name() {
        assert!(is_path("tests::क्रम"));
        assert!(!is_path("tokio-runtime-worker"));
    }
}
