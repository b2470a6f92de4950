//! Finding the package that a crate was built from, by its manifest and Cargo's usual layout.

use std::path::{Path, PathBuf};
use std::{env, fs};

use super::source;
use crate::loops::Loops;

/// A folder with a `Cargo.toml`.
pub(super) struct Package {
    pub(super) dir: PathBuf,
    pub(super) name: String,
    manifest: String,
}

#[derive(Clone, Copy, PartialEq, Eq)]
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
    pub(super) fn of_source(file: &str) -> Self {
        let parts = parts_of(file);
        if let Some(src) = parts.iter().rposition(|&part| part == "src") {
            let is_bin = matches!(parts.get(src + 1), Some(&"main.rs" | &"bin"));
            return if is_bin { Self::Bin } else { Self::Lib };
        }
        for &part in parts.iter().rev() {
            for &kind in &[Self::Test, Self::Example, Self::Bench] {
                if kind.folder() == part {
                    return kind;
                }
            }
        }
        Self::Lib
    }

    pub(super) fn word(self) -> &'static str {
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

impl Package {
    pub(super) fn at(dir: &Path) -> Option<Self> {
        let manifest = fs::read_to_string(dir.join("Cargo.toml")).ok()?;
        Some(Self { dir: dir.to_owned(), name: package_name(&manifest)?.to_owned(), manifest })
    }

    /// The package that builds `crate_name`. Of several, that is one that holds the source `file`.
    ///
    /// `CARGO_MANIFEST_DIR` is only a guess: a process inherits it from any that Cargo started.
    pub(super) fn that_builds(
        crate_name: &str,
        file: &str,
        compiled_dir: Option<&Path>,
        executable: &Path,
    ) -> Option<Self> {
        let mut starts = search_starts(executable);
        if let Some(dir) = compiled_dir {
            starts.insert(env::var_os("CARGO_MANIFEST_DIR").is_some().into(), dir.to_owned());
        }
        let builder_at = |dir: &Path| Self::at(dir).filter(|it| it.builds(crate_name));
        let mut without_file = None;
        for start in &starts {
            let holder = source::package_dir(start, file);
            if let Some(package) = holder.as_deref().and_then(builder_at) {
                return Some(package);
            }
            without_file = without_file.or_else(|| builder_at(start));
        }
        without_file
    }

    fn builds(&self, crate_name: &str) -> bool {
        let names = self.manifest.lines().filter_map_to_vec(name_on);
        names.iter().any(|name| name.replace('-', "_") == crate_name)
            || !self.targets_named(crate_name).is_empty()
    }

    /// The kind of the target `crate_name`, in which `file` runs. A library's file may serve any kind.
    pub(super) fn kind_of(&self, crate_name: &str, file: &str) -> TargetKind {
        let guess = TargetKind::of_source(file);
        match self.targets_named(crate_name)[..] {
            [(kind, _)] if guess == TargetKind::Lib && kind != TargetKind::Bin => kind,
            _ => guess,
        }
    }

    /// Whether it may have features. An optional dependency is one.
    pub(super) fn may_have_features(&self) -> bool {
        self.manifest.contains("[features]") || self.manifest.contains("optional")
    }

    /// The targets in the usual places that would build a crate of this name.
    pub(super) fn targets_named(&self, crate_name: &str) -> Vec<(TargetKind, String)> {
        let mut targets = Vec::new();
        let mut consider = |kind, name: &str, root: &str| {
            if name.replace('-', "_") == crate_name && self.dir.join(root).exists() {
                targets.push((kind, name.to_owned()));
            }
        };
        consider(TargetKind::Lib, &self.name, "src/lib.rs");
        consider(TargetKind::Bin, &self.name, "src/main.rs");
        for &kind in &[TargetKind::Bin, TargetKind::Test, TargetKind::Example, TargetKind::Bench] {
            let folder = kind.folder();
            for name in source::names_in(&self.dir.join(folder)) {
                match name.strip_suffix(".rs") {
                    Some(stem) => consider(kind, stem, folder),
                    None => consider(kind, &name, &format!("{folder}/{name}/main.rs")),
                }
            }
        }
        targets
    }
}

/// The crate that the source `file` belongs to, going by where it is.
pub(super) fn crate_of(file: &str, executable: &Path) -> Option<String> {
    let folder = TargetKind::of_source(file).folder().rsplit('/').next();
    let parts = parts_of(file);
    let name = match parts
        .iter()
        .position(|&part| Some(part) == folder)
        .and_then(|at| parts.get(at + 1))
    {
        Some(target) if folder != Some("src") => target.trim_end_matches(".rs").to_owned(),
        _ => {
            let starts = search_starts(executable);
            Package::at(&starts.iter().find_map(|start| source::package_dir(start, file))?)?.name
        }
    };
    Some(name.replace('-', "_"))
}

/// The folders that may be in the package or in its workspace, the likeliest first.
fn search_starts(executable: &Path) -> Vec<PathBuf> {
    let of_cargo = env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from);
    let starts = [of_cargo, env::current_dir().ok(), executable.parent().map(Path::to_owned)];
    starts.iter().filter_map_to_vec(Option::clone)
}

fn parts_of(file: &str) -> Vec<&str> {
    file.split(&['/', '\\'][..]).collect_vec()
}

fn package_name(manifest: &str) -> Option<&str> {
    manifest.split_once("[package]")?.1.lines().filter_map_to_vec(name_on).first().copied()
}

/// The value, if this line of a manifest is `name = "value"`.
fn name_on(line: &str) -> Option<&str> {
    let value = line.trim_start().strip_prefix("name")?.trim_start().strip_prefix('=')?;
    let mut pieces = value.split(&['"', '\''][..]);
    pieces.next().and(pieces.next())
}
