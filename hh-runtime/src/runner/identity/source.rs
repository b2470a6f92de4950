//! Finding the source files that the compiler names.

use std::path::{Path, PathBuf};

use crate::trace::Place;

pub(super) fn stem(caller: Place) -> String {
    Path::new(caller.file()).file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

/// Finds a source file. Its path starts at the workspace's root, which is `dir` or above it.
pub(super) fn locate(dir: &Path, file: &str) -> Option<PathBuf> {
    dir.ancestors().map(|root| root.join(file)).find(|file| file.is_file())
}

/// The folder of the package that holds a source file, which is [located](locate) from `dir`.
pub(super) fn package_dir(dir: &Path, file: &str) -> Option<PathBuf> {
    locate(dir, file)?.ancestors().find(|dir| dir.join("Cargo.toml").exists()).map(Path::to_owned)
}
