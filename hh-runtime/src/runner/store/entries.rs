//! Reading a run's saved failures from its folders.

use std::fs;
use std::io::ErrorKind;
use std::path::Path;

use super::{Store, file, token::Token};
use crate::runner::identity::{Folder, Tenancy};
use crate::sort;

/// A token in a saved file.
pub(crate) struct SavedEntry {
    pub(crate) token: Token,
    /// Whether it is known to be this run's. Any other is run only if it makes the very value that
    /// it was saved for, and is never warned of or replaced.
    pub(crate) is_own: bool,
    pub(super) file: String,
    pub(super) line: usize,
    /// Whether it is all that its file holds, so that the file can be replaced.
    pub(super) is_alone: bool,
}

impl SavedEntry {
    pub(crate) fn place(&self) -> String {
        format!("{}:{}", self.file, self.line)
    }
}

impl Store<'_> {
    /// The sound entries, shortest first. It warns of the others.
    pub(crate) fn entries(&mut self) -> Vec<SavedEntry> {
        let mut entries = Vec::new();
        let Some(package) = self.package.clone() else { return entries };
        for folder in self.identity.folders() {
            entries.append(&mut self.read_folder(&package.join(&folder.path), &folder));
        }
        sort_entries(&mut entries);
        entries
    }

    /// The sound entries of `folder`, which is at `path`.
    pub(super) fn read_folder(&mut self, path: &Path, folder: &Folder) -> Vec<SavedEntry> {
        let mut entries = Vec::new();
        let listing = match fs::read_dir(path) {
            Ok(listing) => listing,
            Err(error) => {
                if !matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) {
                    let folder = &folder.path;
                    self.warn_of_skip(format!(
                        "the saved failures in {folder} cannot be read: {error}"
                    ));
                }
                return entries;
            }
        };
        for item in listing {
            let Ok(item) = item else { continue };
            let name = item.file_name().to_string_lossy().into_owned();
            if !file::is_stray(&name) {
                let file = format!("{}/{name}", folder.path);
                entries.append(&mut self.read_file(&item.path(), &file, folder.tenancy));
            }
        }
        entries
    }

    /// The sound entries of the file at `path`, which the user knows as `file`.
    pub(super) fn read_file(
        &mut self,
        path: &Path,
        file: &str,
        tenancy: Tenancy,
    ) -> Vec<SavedEntry> {
        let mut complain = |problem: String| {
            if tenancy != Tenancy::Neighbour {
                self.warn_of_skip(problem);
            }
        };
        let contents = match fs::read(path) {
            Ok(bytes) => file::parse(&bytes),
            // Another process has just replaced it by a smaller case.
            Err(error) if error.kind() == ErrorKind::NotFound => return Vec::new(),
            Err(error) => {
                complain(format!(
                    "the saved failure {file} cannot be read, and is skipped: {error}"
                ));
                return Vec::new();
            }
        };
        for (line, problem) in &contents.problems {
            complain(format!("{file}:{line}: {problem}"));
        }
        let is_alone = contents.tokens.len() == 1 && contents.problems.is_empty();
        let mut entries = Vec::new();
        for (line, token) in contents.tokens {
            let is_own = tenancy == Tenancy::Own || self.identity.answers_to(token.test);
            entries.push(SavedEntry { token, is_own, file: file.to_owned(), line, is_alone });
        }
        entries
    }
}

pub(super) fn sort_entries(entries: &mut [SavedEntry]) {
    sort::by_cached_key(entries, |entry| (entry.token.case.length(), !entry.is_own, entry.place()));
}
