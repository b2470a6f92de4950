//! Reading `HH_REPLAY`.

use std::path::Path;

use super::{ROOT, Store, Token, read_entries};
use crate::output::terminal::warn;
use crate::output::text::cut_line;
use crate::runner::config::variable;

impl Store<'_> {
    /// The case that this run is asked to replay. If there is one, nothing will be saved.
    pub(crate) fn replay_request(&mut self) -> Result<Option<Token>, String> {
        let request = variable("HH_REPLAY").filter(|_| self.identity.is_addressable());
        let Some(request) = request else { return Ok(None) };
        let token = if request.contains(['/', '\\']) || request.ends_with(".txt") {
            self.token_in_file(&request.replace('\\', "/"))?
        } else {
            let token = Token::parse(&request).map_err(|problem| {
                format!("HH_REPLAY is {:?}, which {problem}", cut_line(&request, 200))
            })?;
            Some(token).filter(|token| token.test == self.identity.id())
        };
        if token.is_some() {
            self.package = None;
        } else if self.identity.is_singled_out() {
            let test = self.identity.key();
            warn(&format!("HH_REPLAY was made for another test than {test}, which runs as usual"));
        }
        Ok(token)
    }

    fn token_in_file(&mut self, file: &str) -> Result<Option<Token>, String> {
        let is_ours = file.contains(&format!("{}/", self.folder()));
        let is_anothers = !is_ours && file.contains(&format!("{ROOT}/"));
        if is_anothers {
            return Ok(None);
        }
        if cfg!(miri) {
            return Err("HH_REPLAY names a file, and under Miri no files are read".to_owned());
        }
        // Cargo runs tests in the package's folder, but the user may have typed the path above it.
        let package = self.identity.manifest_dir().unwrap_or_default();
        let mut paths = package.ancestors().chain([Path::new("")]).map(|root| root.join(file));
        let Some(path) = paths.find(|path| path.is_file()) else {
            return Err(format!(
                "HH_REPLAY names the file {file}, which does not exist. If it was saved on another \
                 machine, copy it here, or set HH_SEED to the report's seed instead"
            ));
        };
        let entries = read_entries(&path, file);
        if entries.is_empty() {
            return Err(format!("HH_REPLAY names the file {file}, which holds no sound case"));
        }
        let test = self.identity.id();
        let Some(entry) = entries.iter().find(|entry| is_ours || entry.token.test == test) else {
            return Ok(None);
        };
        self.resume(entry);
        Ok(Some(Token { test, ..entry.token.clone() }))
    }
}
