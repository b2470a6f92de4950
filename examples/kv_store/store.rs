//! A key-value store that keeps a log in a file. It has one bug, planted for the test to find.

use std::collections::HashMap;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// Keys and values are words with no white space in them.
pub struct Store {
    path: PathBuf,
    /// Has a line `key value` for each put, and `key` for each delete.
    log: File,
    entries: HashMap<String, String>,
}

impl Store {
    pub fn open(path: &Path) -> io::Result<Self> {
        let log = File::options().create(true).append(true).open(path)?;
        let mut entries = HashMap::new();
        for line in fs::read_to_string(path)?.lines() {
            match line.split_once(' ') {
                Some((key, value)) => entries.insert(key.to_owned(), value.to_owned()),
                None => entries.remove(line),
            };
        }
        Ok(Self { path: path.to_owned(), log, entries })
    }

    pub fn get(&self, key: &str) -> Option<&String> {
        self.entries.get(key)
    }

    pub fn put(&mut self, key: &str, value: &str) -> io::Result<()> {
        writeln!(self.log, "{key} {value}")?;
        self.entries.insert(key.to_owned(), value.to_owned());
        Ok(())
    }

    pub fn delete(&mut self, key: &str) -> io::Result<()> {
        writeln!(self.log, "{key}")?;
        self.entries.remove(key);
        Ok(())
    }

    /// Replaces the log by one that has only the live entries.
    pub fn compact(&mut self) -> io::Result<()> {
        let fresh_path = self.path.with_extension("fresh");
        let mut fresh = File::create(&fresh_path)?;
        for (key, value) in &self.entries {
            writeln!(fresh, "{key} {value}")?;
        }
        // The bug: `self.log` is still the old file, so later writes are lost at the next `open`.
        fs::rename(fresh_path, &self.path)
    }
}
