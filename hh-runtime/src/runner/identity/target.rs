//! Which of a package's targets is running.

use std::env;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use super::package::{self, Package, TargetKind};
use super::{build, libtest, source};
use crate::runner::test::Test;
use crate::trace::Place;

/// The library, program, test, example or benchmark that the running binary was built from.
pub(super) struct CargoTarget {
    pub(super) name: TargetName,
    /// The name as version 0.1.0 found it, by the binary's name and the environment alone.
    pub(super) earlier_name: TargetName,
    pub(super) package: Option<Package>,
    pub(super) executable: PathBuf,
    /// Whether the binary is named as those are that `cargo test` builds.
    pub(super) is_test_binary: bool,
}

/// What decides where a target's failures are saved.
#[derive(Clone)]
pub(super) struct TargetName {
    pub(super) kind: TargetKind,
    /// The crate's name, in which Cargo has turned hyphens into underscores.
    pub(super) crate_name: String,
    pub(super) manifest_dir: Option<PathBuf>,
}

impl CargoTarget {
    /// The target in which `caller` runs, on the thread of the test `thread` if there is one.
    pub(super) fn running(
        caller: Place,
        test: Option<&Test>,
        thread: Option<&str>,
    ) -> &'static Self {
        // Finding it reads folders, so it is kept for each calling file.
        static KNOWN: Mutex<Vec<(&str, bool, &CargoTarget)>> = Mutex::new(Vec::new());
        let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
        for &(file, is_property, target) in &*known {
            if (file, is_property) == (caller.file(), test.is_some()) {
                return target;
            }
        }
        let target = Box::leak(Box::new(Self::find(caller.file(), test, thread)));
        known.push((caller.file(), test.is_some(), target));
        target
    }

    fn find(file: &str, test: Option<&Test>, thread: Option<&str>) -> Self {
        let compiled_dir = test.and_then(|test| test.manifest_dir).map(Path::new);
        let called_as = env::args_os().next().map(PathBuf::from).unwrap_or_default();
        let earlier_name = TargetName::by_environment(&called_as, file, compiled_dir);
        let executable = if cfg!(miri) { None } else { env::current_exe().ok() };
        let executable = executable.unwrap_or(called_as);
        let (binary, hash) = build::crate_and_hash(&executable);
        let is_test_binary = hash.is_some();
        let mut target = Self {
            name: earlier_name.clone(),
            earlier_name,
            package: None,
            executable,
            is_test_binary,
        };
        if cfg!(miri) {
            return target;
        }
        if target.name.kind == TargetKind::Doctest {
            target.package = target.name.manifest_dir.as_deref().and_then(Package::at);
            return target;
        }
        // The binary may have been renamed, and `file` may be a helper's. The cheap guesses go first.
        let executable = target.executable.clone();
        let mut adopt = |name: &str, file: &str| {
            let package = Package::that_builds(name, file, compiled_dir, &executable);
            package.map(|package| target.adopt(package, name, file)).is_some()
        };
        let _ = (is_test_binary && adopt(&binary, file))
            || test
                .is_some_and(|test| adopt(test.path.split("::").next().unwrap_or_default(), file))
            || thread
                .and_then(libtest::crate_and_file_of)
                .is_some_and(|(name, own_file)| adopt(&name, own_file.as_deref().unwrap_or(file)))
            || adopt(&binary, file)
            || package::crate_of(file, &executable).is_some_and(|name| adopt(&name, file));
        target
    }

    fn adopt(&mut self, package: Package, crate_name: &str, file: &str) {
        // `CARGO_MANIFEST_DIR` is not inherited from another package if it names none, but set on purpose.
        let chosen = env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from);
        let chosen = chosen.filter(|dir| !dir.join("Cargo.toml").exists());
        self.name = TargetName {
            kind: package.kind_of(crate_name, file),
            crate_name: crate_name.to_owned(),
            manifest_dir: Some(chosen.unwrap_or_else(|| package.dir.clone())),
        };
        self.package = Some(package);
    }

    /// The arguments that make Cargo build this target alone, or none if there is any doubt.
    pub(super) fn selection(&self) -> Vec<String> {
        let TargetName { kind, crate_name, .. } = &self.name;
        if *kind == TargetKind::Doctest {
            return vec!["--doc".to_owned()];
        }
        let Some(package) = &self.package else { return Vec::new() };
        let mut candidates = package.targets_named(crate_name);
        // A module under `src` may belong to the library or to a program.
        if candidates.len() > 1 && *kind != TargetKind::Lib {
            candidates.retain(|(candidate, _)| candidate == kind);
        }
        match candidates.as_slice() {
            [(TargetKind::Lib, _)] => vec!["--lib".to_owned()],
            [(kind, name)] => vec![format!("--{}", kind.word()), name.clone()],
            _ => Vec::new(),
        }
    }
}

impl TargetName {
    fn by_environment(called_as: &Path, file: &str, compiled_dir: Option<&Path>) -> Self {
        let (crate_name, _) = build::crate_and_hash(called_as);
        let is_doctest = crate_name == "rust_out";
        let kind = if is_doctest { TargetKind::Doctest } else { TargetKind::of_source(file) };
        let mut manifest_dir = env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from);
        if manifest_dir.is_none() && !cfg!(miri) {
            let compiled = compiled_dir.filter(|dir| dir.join("Cargo.toml").exists());
            manifest_dir = compiled
                .map(Path::to_owned)
                .or_else(|| source::package_dir(&env::current_dir().ok()?, file));
        }
        Self { kind, crate_name, manifest_dir }
    }

    /// The name of the target's folder of saved failures, such as `test-parser`.
    pub(super) fn label(&self) -> String {
        format!("{}-{}", self.kind.word(), self.crate_name)
    }
}
