//! Which fuzz target is running, and which package it fuzzes.

use std::path::{Path, PathBuf};
use std::{env, fs};

use super::folders::{Folder, ROOT};
use super::fuzz_folders::function;
use super::{Identity, Owner};
use crate::runner::test::Test;
use crate::trace::Place;

impl Identity {
    /// The identity of a fuzz target, which is a `#[property]` if there is a `test`.
    pub(crate) fn of_fuzz_target(test: Option<&Test>, caller: Place) -> Self {
        let program = env::current_exe().unwrap_or_default();
        let name = match test {
            Some(test) => function(test.path).to_owned(),
            None => program.file_stem().unwrap_or_default().to_string_lossy().into_owned(),
        };
        let package = fuzzed_package(test.and_then(|test| test.manifest_dir), caller.file());
        Self::of(Owner::FuzzTarget { name, package }, None, caller)
    }

    /// Every folder of saved failures in the package, as any may hold a good first input.
    pub(super) fn all_folders(&self) -> Vec<Folder> {
        let targets = self.folders_in(ROOT);
        targets.iter().flat_map(|target| self.folders_in(&target.path)).collect()
    }
}

/// The package that holds the source `file`, unless that is only the fuzzer's: then the one above.
fn fuzzed_package(compiled_dir: Option<&str>, file: &str) -> Option<PathBuf> {
    let compiled = compiled_dir.map(PathBuf::from).filter(|dir| dir.exists());
    let start = compiled
        .or_else(|| env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from))
        .or_else(|| env::current_dir().ok())?;
    let source = compiled_dir.and_then(|_| start.join(file).canonicalize().ok());
    let is_fuzzed = |dir: &&Path| {
        fs::read_to_string(dir.join("Cargo.toml")).is_ok_and(|manifest| {
            manifest.contains("[package]") && !manifest.contains("cargo-fuzz")
        })
    };
    let found = source.as_ref().unwrap_or(&start).ancestors().find(is_fuzzed);
    Some(found.unwrap_or(&start).to_owned())
}
