//! Failures that outlive their process: tokens, and the files that hold them.
//!
//! Each failure has a file to itself, named after its contents. So writers need no lock, and
//! branches do not conflict.

mod entries;
mod file;
mod fingerprint;
mod request;
mod token;

use std::fs;
use std::path::PathBuf;

pub(super) use entries::SavedEntry;
pub(super) use fingerprint::Fingerprint;
pub(super) use token::{Case, Token};

use super::config::Settings;
use super::identity::Identity;
use super::parameters::Parameters;
use super::test::ShouldPanic;
use crate::output::terminal::warn;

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
    /// The first warning that a case was skipped.
    first_skipped: Option<String>,
}

impl<'a> Store<'a> {
    pub(super) fn open(identity: &'a Identity, settings: &Settings) -> Self {
        let is_wanted = settings.persist && identity.is_addressable() && !cfg!(miri);
        let package = if is_wanted { identity.manifest_dir() } else { None };
        Self {
            identity,
            package,
            is_writing: None,
            superseded: None,
            source: None,
            first_skipped: None,
        }
    }

    /// Warns that a case which was meant to be tested is not. `strict` makes that an error.
    pub(super) fn warn_of_skip(&mut self, problem: String) {
        warn(&problem);
        self.first_skipped.get_or_insert(problem);
    }

    pub(super) fn first_skipped(&self) -> Option<&str> {
        self.first_skipped.as_deref()
    }

    /// Notes that the failure about to be shrunk is `entry`.
    pub(super) fn resume(&mut self, entry: &SavedEntry) {
        let name = entry.file.rsplit('/').next().unwrap_or_default();
        if entry.is_own && entry.is_alone && name.starts_with(UNSHRUNK) {
            self.superseded = Some(entry.file.clone());
        }
        // A command names a long case by its file, which must then hold no other.
        // Another check's file may go, so the case is saved again.
        if entry.is_own && (entry.is_alone || entry.token.is_short()) {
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

    /// Saves a case until a smaller one takes its place, and gives the file that holds it.
    pub(super) fn save_unshrunk(&mut self, token: &Token, values: &Parameters) -> Option<String> {
        let file = self.write(UNSHRUNK, token, values)?;
        self.superseded = Some(file.clone());
        Some(file)
    }

    /// Removes the case that [`save_unshrunk`](Self::save_unshrunk) saved, which has passed.
    #[cfg(feature = "fuzz")]
    pub(super) fn withdraw_unshrunk(&mut self) {
        if let (Some(package), Some(file)) = (&self.package, self.superseded.take()) {
            let _ = fs::remove_file(package.join(file));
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
        let file = format!("{}/{prefix}{:016x}.txt", self.identity.folder(), token.content_hash());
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
