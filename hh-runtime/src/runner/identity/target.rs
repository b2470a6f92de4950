//! Which of a package's targets is running.

use std::env;
use std::fs;
use std::path::{Path, PathBuf};

use super::{build, source};
use crate::trace::Place;

/// The library, program, test, example or benchmark that the running binary was built from.
#[derive(Clone, Debug)]
pub(super) struct CargoTarget {
    pub(super) kind: TargetKind,
    /// The crate's name, in which Cargo has turned hyphens into underscores.
    name: String,
    pub(super) manifest_dir: Option<PathBuf>,
    pub(super) executable: PathBuf,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum TargetKind {
    Lib,
    Bin,
    Test,
    Example,
    Bench,
    Doctest,
}

impl TargetKind {
    /// Guesses the kind by Cargo's usual layout. Even a wrong guess is stable, and so serves in a key.
    fn of_source(file: &str) -> Self {
        let parts: Vec<&str> = file.split(['/', '\\']).collect();
        if let Some(src) = parts.iter().rposition(|&part| part == "src") {
            let is_bin = matches!(parts.get(src + 1), Some(&"main.rs" | &"bin"));
            return if is_bin { Self::Bin } else { Self::Lib };
        }
        let by_folder = |&part: &&str| {
            [Self::Test, Self::Example, Self::Bench].into_iter().find(|kind| kind.folder() == part)
        };
        parts.iter().rev().find_map(by_folder).unwrap_or(Self::Lib)
    }

    fn word(self) -> &'static str {
        match self {
            Self::Lib => "lib",
            Self::Bin => "bin",
            Self::Test => "test",
            Self::Example => "example",
            Self::Bench => "bench",
            Self::Doctest => "doc",
        }
    }

    fn folder(self) -> &'static str {
        match self {
            Self::Lib | Self::Doctest => "src",
            Self::Bin => "src/bin",
            Self::Test => "tests",
            Self::Example => "examples",
            Self::Bench => "benches",
        }
    }
}

impl CargoTarget {
    pub(super) fn running(caller: Place, compiled_manifest_dir: Option<&str>) -> Self {
        let executable = env::args_os().next().map(PathBuf::from).unwrap_or_default();
        let stem = executable.file_stem().unwrap_or_default().to_string_lossy();
        let name = build::split_hash(&stem).map_or(&*stem, |(name, _)| name);
        let kind = if name == "rust_out" {
            TargetKind::Doctest
        } else {
            TargetKind::of_source(caller.file())
        };
        let manifest_dir = find_manifest_dir(caller, compiled_manifest_dir);
        Self { kind, name: name.replace('-', "_"), manifest_dir, executable }
    }

    /// The name of the target's folder of saved failures, such as `test-parser`.
    pub(super) fn label(&self) -> String {
        format!("{}-{}", self.kind.word(), self.name)
    }

    /// The arguments that make Cargo build this target alone, or none if there is any doubt.
    pub(super) fn selection(&self, package: &str) -> Vec<String> {
        if self.kind == TargetKind::Doctest {
            return vec!["--doc".to_owned()];
        }
        let mut candidates = self.namesakes(package);
        // A module under `src` may belong to the library or to a program.
        if candidates.len() > 1 && self.kind != TargetKind::Lib {
            candidates.retain(|(kind, _)| *kind == self.kind);
        }
        match candidates.as_slice() {
            [(TargetKind::Lib, _)] => vec!["--lib".to_owned()],
            [(kind, name)] => vec![format!("--{}", kind.word()), name.clone()],
            _ => Vec::new(),
        }
    }

    /// The package's targets that would build a crate of this name.
    fn namesakes(&self, package: &str) -> Vec<(TargetKind, String)> {
        let Some(dir) = self.manifest_dir.as_ref().filter(|_| !cfg!(miri)) else { return vec![] };
        let mut targets = Vec::new();
        for (kind, root) in [(TargetKind::Lib, "src/lib.rs"), (TargetKind::Bin, "src/main.rs")] {
            if dir.join(root).exists() {
                targets.push((kind, package.to_owned()));
            }
        }
        for kind in [TargetKind::Bin, TargetKind::Test, TargetKind::Example, TargetKind::Bench] {
            for entry in fs::read_dir(dir.join(kind.folder())).into_iter().flatten().flatten() {
                let name = entry.file_name().to_string_lossy().into_owned();
                match name.strip_suffix(".rs") {
                    Some(stem) => targets.push((kind, stem.to_owned())),
                    None if entry.path().join("main.rs").exists() => targets.push((kind, name)),
                    None => {}
                }
            }
        }
        targets.retain(|(_, name)| name.replace('-', "_") == self.name);
        targets
    }
}

/// The package's folder. Cargo and nextest set a variable; a binary that is run by hand has to search.
fn find_manifest_dir(caller: Place, compiled: Option<&str>) -> Option<PathBuf> {
    if let Some(dir) = env::var_os("CARGO_MANIFEST_DIR") {
        return Some(dir.into());
    }
    if cfg!(miri) {
        return None;
    }
    let has_manifest = |dir: &&Path| dir.join("Cargo.toml").exists();
    compiled.map(Path::new).filter(has_manifest).map(Path::to_owned).or_else(|| {
        let file = source::locate(&env::current_dir().ok()?, caller)?;
        file.ancestors().find(has_manifest).map(Path::to_owned)
    })
}
