//! Gives each case a file of its own, and removes it: `cargo run --example resource`.
//!
//! There are no hooks for setting up and tearing down. The property makes a guard, whose `Drop` runs
//! whether the case passes, panics, returns an error or is discarded, and while shrinking too.

use std::fs::{self, File};
use std::io::{self, Seek, Write};
use std::path::{Path, PathBuf};
use std::{env, process};

use hh_runtime::Report;
use hh_runtime::gens::{lower, string};
use hh_runtime::prelude::*;

/// A file that lasts as long as this value.
struct Draft {
    file: File,
    path: PathBuf,
}

impl Draft {
    /// Fails if the file exists, so a case that left it behind would fail the next one.
    fn create(path: &Path) -> io::Result<Self> {
        Ok(Self { file: File::create_new(path)?, path: path.to_owned() })
    }

    /// Replaces the text. The bug: it does not cut the file to the new length.
    fn save(&mut self, text: &str) -> io::Result<()> {
        self.file.rewind()?;
        self.file.write_all(text.as_bytes())
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        // A panic here, while a failed case unwinds, would abort the process.
        if let Err(error) = fs::remove_file(&self.path) {
            eprintln!("could not remove {}: {error}", self.path.display());
        }
    }
}

/// Where each case in turn keeps its file.
pub fn draft_path() -> PathBuf {
    env::temp_dir().join(format!("hh-draft-{}.txt", process::id()))
}

/// The generator draws plain data, and the property acquires the resource.
pub fn the_last_save_wins(config: Config) -> Report<(String, String)> {
    let text = || string(lower()).with(0..=40);
    config.run((text(), text()), |(first, second)| -> io::Result<()> {
        let mut draft = Draft::create(&draft_path())?;
        draft.save(&first)?;
        draft.save(&second)?;
        assert_eq!(fs::read_to_string(&draft.path)?, second);
        Ok(())
    })
}

/// Prints the report, and whether the file is gone.
pub fn main() {
    println!("{}\n", the_last_save_wins(Config::new().seed(1).persist(false)));
    println!("A file was left behind: {}", draft_path().exists());
}
