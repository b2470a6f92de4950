//! Which test a run belongs to, and so where its failures are saved and how it is run again.
//!
//! A passing run should not pay for any of this, so all but the name is found out on demand.

mod build;
mod command;
mod libtest;
mod source;
mod target;

use std::cell::Cell;
use std::fmt::Write;
use std::path::PathBuf;
use std::sync::OnceLock;
use std::thread;

use target::{CargoTarget, TargetKind};

use super::case::is_inside_property;
use super::hash::hash;
use super::test::{ShouldPanic, Test};
use crate::output::text::escape_controls;
use crate::trace::Place;

/// The most bytes in a folder's name. File systems allow 255, and a suffix may follow.
const LONGEST_FOLDER_NAME: usize = 120;
const SHORT_NAME_WIDTH: usize = 30;

thread_local! {
    /// How many times this thread has called `check` or `run`.
    static RUNS_STARTED: Cell<u32> = const { Cell::new(0) };
}

/// Which run this is: who started it, from where, and in which Cargo target.
#[derive(Clone, Debug)]
pub(crate) struct Identity {
    owner: Owner,
    /// Counts the owner's runs from 1.
    ordinal: u32,
    caller: Place,
    compiled_manifest_dir: Option<&'static str>,
    /// The test's attribute, if `#[property]` has passed it on.
    should_panic: Option<ShouldPanic>,
    is_on_test_thread: OnceLock<bool>,
    target: OnceLock<CargoTarget>,
    cargo_command: OnceLock<String>,
}

/// What started a run.
#[derive(Clone, Debug)]
enum Owner {
    /// A test, by the name that the test harness gives it and its thread.
    Test(String),
    /// A program's `main`, or a doctest.
    Main,
    /// A thread that does not say which test it serves.
    Unnamed,
    /// Another property, which is what gets saved and replayed.
    Property,
}

impl Identity {
    pub(crate) fn of_next_run(test: Option<&Test>, caller: Place) -> Self {
        let owner = match (test, thread::current().name()) {
            _ if is_inside_property() => Owner::Property,
            (Some(Test { path, .. }), _) => {
                Owner::Test(path.split_once("::").map_or(*path, |(_, name)| name).to_owned())
            }
            (None, Some("main")) => Owner::Main,
            (None, Some(name)) if is_path(name) => Owner::Test(name.to_owned()),
            (None, _) => Owner::Unnamed,
        };
        let is_counted = test.is_none() && !matches!(owner, Owner::Property);
        if is_counted {
            RUNS_STARTED.set(RUNS_STARTED.get().saturating_add(1));
        }
        Self {
            owner,
            ordinal: if is_counted { RUNS_STARTED.get() } else { 1 },
            caller,
            compiled_manifest_dir: test.and_then(|test| test.manifest_dir),
            should_panic: test.map(|test| test.should_panic),
            is_on_test_thread: OnceLock::new(),
            target: OnceLock::new(),
            cargo_command: OnceLock::new(),
        }
    }

    /// The name of the test, if there is one.
    pub(crate) fn name(&self) -> Option<String> {
        match &self.owner {
            Owner::Test(name) => Some(name.clone()),
            Owner::Main | Owner::Unnamed | Owner::Property => None,
        }
    }

    /// The name of the test's function, cut to fit a progress line.
    pub(crate) fn short_name(&self) -> String {
        let name = self.name().unwrap_or_else(|| "hh".to_owned());
        let function = name.rsplit("::").next().unwrap_or_default();
        escape_controls(function).chars().take(SHORT_NAME_WIDTH).collect()
    }

    /// The hash of the key. A token holds it, so that every other run ignores the token.
    pub(crate) fn id(&self) -> u32 {
        hash(self.key().as_bytes()) as u32
    }

    /// Whether the run can be saved or replayed on its own.
    pub(crate) fn is_addressable(&self) -> bool {
        !matches!(self.owner, Owner::Property)
    }

    /// The run's lasting name, `target/test`, which is safe as a relative path.
    pub(crate) fn key(&self) -> String {
        let target = self.target();
        let name = match &self.owner {
            Owner::Test(name) => name.replace("::", "."),
            Owner::Main if target.kind != TargetKind::Doctest => "main".to_owned(),
            _ => format!("{}-line-{}", source::stem(self.caller), self.caller.line()),
        };
        let mut key = format!("{}/{}", folder_name(&target.label()), folder_name(&name));
        if self.ordinal > 1 {
            key += &format!("-{}", self.ordinal);
        }
        key
    }

    /// The package's folder, where failures are saved. A doctest has none, as its name does not last.
    pub(crate) fn manifest_dir(&self) -> Option<PathBuf> {
        let target = self.target();
        target.manifest_dir.clone().filter(|_| target.kind != TargetKind::Doctest)
    }

    pub(crate) fn should_panic(&self) -> ShouldPanic {
        self.should_panic.unwrap_or_else(|| match (&self.owner, &self.target().manifest_dir) {
            (Owner::Test(name), Some(dir))
                if !cfg!(miri) && source::says_should_panic(dir, self.caller, name) =>
            {
                ShouldPanic::ByText
            }
            _ => ShouldPanic::No,
        })
    }

    /// Whether `#[property]` wrote the test, so that it has this run and no other.
    pub(crate) fn is_whole_test(&self) -> bool {
        self.should_panic.is_some()
    }

    /// Whether the test harness knows the owner by its name. First ask on the run's own thread.
    pub(crate) fn is_on_test_thread(&self) -> bool {
        let Owner::Test(name) = &self.owner else { return false };
        *self.is_on_test_thread.get_or_init(|| self.is_whole_test() || libtest::runs(name))
    }

    fn target(&self) -> &CargoTarget {
        self.target.get_or_init(|| CargoTarget::running(self.caller, self.compiled_manifest_dir))
    }
}

fn is_path(name: &str) -> bool {
    !name.is_empty()
        && name.chars().all(|c| !c.is_ascii() || c.is_alphanumeric() || "_:#".contains(c))
}

/// `name`, spelt so that every file system and every shell takes it as it is.
fn folder_name(name: &str) -> String {
    let mut safe = String::new();
    for (index, byte) in name.bytes().enumerate() {
        let is_plain = byte.is_ascii_alphanumeric() || b"_.-".contains(&byte);
        if is_plain && (index > 0 || !is_device(name)) {
            safe.push(byte.into());
        } else {
            write!(safe, "%{byte:02x}").expect("a String accepts any text");
        }
    }
    if safe.len() > LONGEST_FOLDER_NAME {
        safe.truncate(LONGEST_FOLDER_NAME - 9);
        safe += &format!("-{:08x}", hash(name.as_bytes()) as u32);
    }
    safe
}

/// Whether Windows reserves this name, with any extension. Git there cannot check such a one out.
fn is_device(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or_default().to_ascii_lowercase();
    matches!(
        stem.as_bytes(),
        b"aux"
            | b"con"
            | b"nul"
            | b"prn"
            | [b'c', b'o', b'm', b'0'..=b'9']
            | [b'l', b'p', b't', b'0'..=b'9']
    )
}

#[cfg(test)]
mod tests {
    use super::{folder_name, is_path};

    #[test]
    fn folder_names_are_kept_for_good() {
        assert_eq!(folder_name("parser.round_trip"), "parser.round_trip");
        assert_eq!(folder_name("r#größe"), "r%23gr%c3%b6%c3%9fe");
        assert_eq!(folder_name("aux.sorts"), "%61ux.sorts");
        assert_eq!(folder_name("COM1"), "%43OM1");
        assert_eq!(folder_name("console"), "console");
        assert_eq!(folder_name(&"a".repeat(120)), "a".repeat(120));
        assert_eq!(folder_name(&"a".repeat(121)), "a".repeat(111) + "-134fe855");
    }

    #[test]
    fn a_test_may_have_combining_marks_in_its_name() {
        assert!(is_path("tests::क्रम"));
        assert!(!is_path("tokio-runtime-worker"));
    }
}
