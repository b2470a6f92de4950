//! Failures that outlive their process: tokens, and the files that hold them.
//!
//! Each failure has a file to itself, named after its contents. So writers need no lock, and
//! branches do not conflict.

mod file;
mod fingerprint;
mod request;
mod token;

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

pub(super) use fingerprint::Fingerprint;
pub(super) use token::{Case, Token};

use super::config::Settings;
use super::identity::Identity;
use super::parameters::Parameters;
use super::test::ShouldPanic;
use crate::output::terminal::warn;
use crate::sort;

const ROOT: &str = "hh-failures";
/// Starts the name of a file whose case was still being shrunk.
const UNSHRUNK: &str = "unshrunk-";

/// One run's saved failures. Paths are kept as text, relative to the package.
pub(super) struct Store<'a> {
    identity: &'a Identity,
    /// Absent if nothing is to be read or written.
    package: Option<PathBuf>,
    /// Whether to write. It is settled at the first failure, as finding out may read a source file.
    is_writing: Option<bool>,
    /// The `unshrunk-` file to remove once a smaller case is safely written.
    superseded: Option<String>,
    /// The file, and the case in it, that this run's failure came from.
    source: Option<(String, Case)>,
}

/// A token in a saved file.
pub(super) struct SavedEntry {
    pub(super) token: Token,
    file: String,
    line: usize,
    /// Whether it is all that its file holds, so that the file can be replaced.
    is_alone: bool,
}

impl SavedEntry {
    pub(super) fn place(&self) -> String {
        format!("{}:{}", self.file, self.line)
    }
}

impl<'a> Store<'a> {
    pub(super) fn open(identity: &'a Identity, settings: &Settings) -> Self {
        let is_wanted = settings.persist && identity.is_addressable() && !cfg!(miri);
        let package = if is_wanted { identity.manifest_dir() } else { None };
        Self { identity, package, is_writing: None, superseded: None, source: None }
    }

    fn folder(&self) -> String {
        format!("{ROOT}/{}", self.identity.key())
    }

    /// The sound entries, shortest first. It warns of the others.
    pub(super) fn entries(&self) -> Vec<SavedEntry> {
        let Some(package) = &self.package else { return Vec::new() };
        let folder = self.folder();
        let listing = match fs::read_dir(package.join(&folder)) {
            Ok(listing) => listing,
            Err(error) => {
                if !matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) {
                    warn(&format!("the saved failures in {folder} cannot be read: {error}"));
                }
                return Vec::new();
            }
        };
        let mut entries = Vec::new();
        for item in listing.flatten() {
            let name = item.file_name().to_string_lossy().into_owned();
            if !name.starts_with('.') {
                entries.extend(read_entries(&item.path(), &format!("{folder}/{name}")));
            }
        }
        sort::by_cached_key(&mut entries, |entry| (entry.token.case.length(), entry.place()));
        entries
    }

    /// Notes that the failure about to be shrunk is `entry`.
    pub(super) fn resume(&mut self, entry: &SavedEntry) {
        let name = entry.file.rsplit('/').next().unwrap_or_default();
        if entry.is_alone && name.starts_with(UNSHRUNK) {
            self.superseded = Some(entry.file.clone());
        }
        // A command names a long case by its file, which must then hold no other.
        if entry.is_alone || entry.token.is_short() {
            self.source = Some((entry.file.clone(), entry.token.case.clone()));
        }
    }

    /// The file that this run's failure came from.
    pub(super) fn source(&self) -> Option<&str> {
        self.source.as_ref().map(|(file, _)| file.as_str())
    }

    pub(super) fn is_writing(&mut self) -> bool {
        let Self { package, identity, is_writing, .. } = self;
        *is_writing
            .get_or_insert_with(|| package.is_some() && identity.should_panic() == ShouldPanic::No)
    }

    /// Saves a case until a smaller one takes its place.
    pub(super) fn save_unshrunk(&mut self, token: &Token, values: &Parameters) {
        if let Some(file) = self.write(UNSHRUNK, token, values) {
            self.superseded = Some(file);
        }
    }

    /// Saves a case for good, and gives the file that holds it.
    pub(super) fn save(&mut self, token: &Token, values: &Parameters) -> Option<String> {
        if let Some((file, case)) = &self.source
            && *case == token.case
            && self.superseded.is_none()
        {
            return self.package.is_some().then(|| file.clone());
        }
        self.write("", token, values)
    }

    fn write(&mut self, prefix: &str, token: &Token, values: &Parameters) -> Option<String> {
        if !self.is_writing() {
            return None;
        }
        let package = self.package.as_ref()?;
        let file = format!("{}/{prefix}{:016x}.txt", self.folder(), token.content_hash());
        let path = package.join(&file);
        if let Err(error) = file::write_atomically(&path, &file::compose(token, values)) {
            warn(&format!("the failure could not be saved in {}: {error}", path.display()));
            self.is_writing = Some(false);
            return None;
        }
        if let Some(old) = self.superseded.take().filter(|old| *old != file) {
            // Another process may have shrunk the same case, and removed it first.
            let _ = fs::remove_file(package.join(old));
        }
        Some(file)
    }
}

/// The sound entries of the file at `path`, which the user knows as `file`.
fn read_entries(path: &Path, file: &str) -> Vec<SavedEntry> {
    let contents = match fs::read(path) {
        Ok(bytes) => file::parse(&bytes),
        // Another process has just replaced it by a smaller case.
        Err(error) if error.kind() == ErrorKind::NotFound => return Vec::new(),
        Err(error) => {
            warn(&format!("the saved failure {file} cannot be read, and is skipped: {error}"));
            return Vec::new();
        }
    };
    for (line, problem) in &contents.problems {
        warn(&format!("{file}:{line}: {problem}"));
    }
    let is_alone = contents.tokens.len() == 1 && contents.problems.is_empty();
    let entry = |(line, token)| SavedEntry { token, file: file.to_owned(), line, is_alone };
    contents.tokens.into_iter().map(entry).collect()
}
