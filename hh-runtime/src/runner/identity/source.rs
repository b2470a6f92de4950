//! Finding files: the sources that the compiler names, and what a folder holds.

use std::fs;
use std::path::{Path, PathBuf};

use crate::loops::Loops;
use crate::trace::Place;

pub(super) fn stem(caller: Place) -> String {
    Path::new(caller.file()).file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

/// Finds a source file. Its path starts at the workspace's root, which is `dir` or above it.
pub(super) fn locate(dir: &Path, file: &str) -> Option<PathBuf> {
    find_above(dir, file, Path::is_file).map(|root| root.join(file))
}

/// The folder of the package that holds a source file, which is [located](locate) from `dir`.
pub(super) fn package_dir(dir: &Path, file: &str) -> Option<PathBuf> {
    find_above(&locate(dir, file)?, "Cargo.toml", Path::exists).map(Path::to_owned)
}

/// The nearest folder, from `dir` upwards, in which the path `name` passes `test`.
fn find_above<'d>(mut dir: &'d Path, name: &str, test: fn(&Path) -> bool) -> Option<&'d Path> {
    while !test(&dir.join(name)) {
        dir = dir.parent()?;
    }
    Some(dir)
}

/// The names of what is in a folder, if it can be read.
pub(super) fn names_in(folder: &Path) -> Vec<String> {
    let Ok(listing) = fs::read_dir(folder) else { return Vec::new() };
    listing.filter_map_to_vec(|item| Some(item.ok()?.file_name().to_string_lossy().into_owned()))
}
