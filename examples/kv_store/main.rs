//! Finds a planted bug in a file-backed key-value store: `cargo run --example kv_store`.

mod store;

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::atomic::{AtomicU64, Ordering};
use std::{env, fs, io, process};

use hh_runtime::gens::{element, lower, string};
use hh_runtime::prelude::*;
use hh_runtime::stateful::{Handle, Model, Steps};
use store::Store;

/// So few that commands often meet on one.
const KEYS: [&str; 3] = ["a", "b", "c"];

#[derive(Clone, Debug)]
enum Command {
    Put(&'static str, String),
    Delete(&'static str),
    Compact,
    Reopen,
}

#[derive(Clone, Debug, Default)]
struct Entries(BTreeMap<&'static str, String>);

impl Model for Entries {
    type Command = Command;

    fn commands() -> impl for<'a> Gen<&'a Self, Output = Command> {
        gen_proc!(proc entries: &Self -> choose {
            4 => do {
                key <- element() -< KEYS;
                value <- string(lower()) -< 1..=8;
                return Command::Put(key, value)
            },
            if entries.0.is_empty() { 0 } else { 2 } => do {
                key <- element() -< Vec::from_iter(entries.0.keys().copied());
                return Command::Delete(key)
            },
            1 => return Command::Compact,
            1 => return Command::Reopen,
        })
    }

    fn apply(&mut self, command: &Command, _: Handle) {
        match command {
            Command::Put(key, value) => drop(self.0.insert(key, value.clone())),
            Command::Delete(key) => drop(self.0.remove(key)),
            Command::Compact | Command::Reopen => {}
        }
    }
}

fn store_acts_as_a_map(steps: Steps<Entries>) -> io::Result<()> {
    let folder = Scratch::new()?;
    let path = folder.0.join("log");
    let mut store = Store::open(&path)?;
    for step in steps {
        match step.command {
            Command::Put(key, value) => store.put(key, &value)?,
            Command::Delete(key) => store.delete(key)?,
            Command::Compact => store.compact()?,
            Command::Reopen => store = Store::open(&path)?,
        }
        for key in KEYS {
            assert_eq!(store.get(key), step.after.0.get(key), "under {key:?}");
        }
    }
    Ok(())
}

/// A folder for one case, which goes when the case ends, in a panic too.
struct Scratch(PathBuf);

impl Scratch {
    fn new() -> io::Result<Self> {
        static MADE: AtomicU64 = AtomicU64::new(0);
        let number = MADE.fetch_add(1, Ordering::Relaxed);
        let path = env::temp_dir().join(format!("hh-kv-store-{}-{number}", process::id()));
        fs::create_dir(&path).map(|()| Self(path))
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        // A folder that is left behind is no reason to hide the case's own result.
        let _ = fs::remove_dir_all(&self.0);
    }
}

fn main() {
    println!("{}", Config::new().persist(false).run(any(), store_acts_as_a_map));
}

#[test]
fn the_planted_bug_takes_three_steps() {
    for seed in 0..10 {
        let report = Config::new().seed(seed).persist(false).run(any(), store_acts_as_a_map);
        let commands: Vec<_> = report.counterexample().unwrap().commands().collect();
        assert_eq!(format!("{commands:?}"), r#"[Compact, Put("a", "a"), Reopen]"#, "{report}");
    }
}
