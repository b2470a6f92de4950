//! Reading `HH_REPLAY`.

use std::cell::Cell;

use std::sync::atomic::{AtomicBool, Ordering};

use super::Store;
use super::entries::{SavedEntry, sort_entries};
use super::token::Token;
use crate::loops::Loops;
use crate::output::terminal::warn;
use crate::output::text::cut_line;
use crate::runner::config::variable;
use crate::runner::identity::{Folder, ROOT, Tenancy};

/// Whether a run has claimed the request, or the user has been told that none has.
static IS_ANSWERED: AtomicBool = AtomicBool::new(false);

thread_local! {
    static PASSED_OVER: PassedOver = const { PassedOver(Cell::new(None)) };
}

/// The key of a run that the request was not for. The warning waits until its thread ends, as a
/// later check may yet claim the request.
struct PassedOver(Cell<Option<String>>);

impl Drop for PassedOver {
    fn drop(&mut self) {
        if let Some(test) = self.0.take()
            && !IS_ANSWERED.swap(true, Ordering::Relaxed)
        {
            warn(&format!(
                "HH_REPLAY was made for another test than {test}, which ran as usual. Unless a \
                 later test reports on it, the case was not replayed"
            ));
        }
    }
}

impl Store<'_> {
    /// The cases that `HH_REPLAY` names, if they may be this run's.
    pub(crate) fn requested(&mut self) -> Result<Vec<SavedEntry>, String> {
        let request = variable("HH_REPLAY").filter(|_| self.identity.is_addressable());
        let Some(request) = request else { return Ok(Vec::new()) };
        let entries = match Token::find_in(&request) {
            Ok(token) => {
                let is_own = self.identity.answers_to(token.test);
                vec![SavedEntry { token, is_own, file: String::new(), line: 0, is_alone: false }]
            }
            Err(_) if is_path(&request) => self.entries_at(&request)?,
            Err(problem) => {
                return Err(format!("HH_REPLAY is {:?}, which {problem}", cut_line(&request, 200)));
            }
        };
        let _ = PASSED_OVER.try_with(|last| last.0.set(Some(self.identity.key())));
        Ok(entries.filter_to_vec(|entry| {
            entry.is_own || self.identity.shares_line_with(entry.token.test)
        }))
    }

    /// Notes that this run replays `entry`, and so saves nothing.
    pub(crate) fn claim(&mut self, entry: &SavedEntry) {
        IS_ANSWERED.store(true, Ordering::Relaxed);
        self.package = None;
        if !entry.file.is_empty() {
            self.resume(entry);
        }
    }

    /// The entries of a folder, of a file, or of one line as in `file.txt:3`.
    fn entries_at(&mut self, request: &str) -> Result<Vec<SavedEntry>, String> {
        // It may have been copied with the rest of its line of the report.
        let request = request.trim_start_matches("HH_REPLAY=").trim_start_matches("Saved in ");
        let request =
            request.split_once(" cargo ").map_or(request, |(path, _)| path).replace('\\', "/");
        let (name, line) = match request.rsplit_once(':').map(|(it, line)| (it, line.parse().ok()))
        {
            Some((file, Some(line))) => (file, Some(line)),
            _ => (request.trim_end_matches('/'), None),
        };
        let is_inside = |folder: &Folder| {
            folder.tenancy != Tenancy::Neighbour
                && format!("{name}/").contains(&*format!("{}/", folder.path))
        };
        let folders = self.identity.folders();
        let is_ours = folders.iter().any(is_inside);
        // Cargo runs tests in the package's folder, but the user may have typed the path above it.
        let package = self.identity.manifest_dir().unwrap_or_default();
        let mut paths = package.ancestors().map_to_vec(|root| root.join(name));
        paths.push(name.into());
        let path = if cfg!(miri) { None } else { paths.iter().find(|path| path.exists()) };
        // Whether another run's files are there and sound is for that run to say.
        let is_anothers = !is_ours && name.contains(&*format!("{ROOT}/"));
        let tenancy = match (is_ours, is_anothers) {
            (true, _) => Tenancy::Own,
            (_, true) => Tenancy::Neighbour,
            _ => Tenancy::Shared,
        };
        let entries = match &path {
            Some(path) if path.is_dir() => {
                self.read_folder(path, &Folder { path: name.to_owned(), tenancy })
            }
            Some(path) => self.read_file(path, name, tenancy),
            None => Vec::new(),
        };
        let mut entries =
            entries.filter_to_vec(|entry| line.is_none_or(|line: usize| line == entry.line));
        sort_entries(&mut entries);
        if !entries.is_empty() || is_anothers {
            return Ok(entries);
        }
        Err(match path {
            Some(_) => format!("HH_REPLAY names {request}, which holds no sound case"),
            None if cfg!(miri) => {
                "HH_REPLAY names a file, and under Miri no files are read".to_owned()
            }
            None => format!(
                "HH_REPLAY names the file {name}, which does not exist. If it was saved on another \
                 machine, copy it here, or set HH_SEED to the report's seed instead"
            ),
        })
    }
}

fn is_path(request: &str) -> bool {
    request.contains(&['/', '\\'][..]) || request.contains(".txt")
}
