//! How Cargo built the running binary, going by where it is and by the records next to it.
//!
//! Cargo promises none of this. Where it is not found, a replay command has fewer options, and
//! the report says so.

use super::source::names_in;
use crate::loops::Loops;
use std::fs;
use std::path::{Path, PathBuf};

/// What is known of the build of a binary.
pub(super) struct Build {
    /// The options that make Cargo pick the same profile, platform and features again.
    pub(super) options: Vec<String>,
    /// The arguments that make Cargo build this test binary alone, however the manifest names it.
    pub(super) selection: Option<Vec<String>>,
    /// Whether Cargo's record was found. Without it the features are unknown.
    pub(super) has_record: bool,
}

/// The name of a binary's crate, and the hash of its build if its own name has one.
pub(super) fn crate_and_hash(executable: &Path) -> (String, Option<String>) {
    let stem = executable.file_stem().unwrap_or_default().to_string_lossy();
    let is_hash = |hash: &str| hash.len() == 16 && u64::from_str_radix(hash, 16).is_ok();
    match stem.rsplit_once('-').filter(|(_, hash)| is_hash(hash)) {
        Some((name, hash)) => (name.replace('-', "_"), Some(hash.to_owned())),
        None => (stem.replace('-', "_"), None),
    }
}

impl Build {
    pub(super) fn of(executable: &Path, package: &str) -> Self {
        let mut build = Self { options: Vec::new(), selection: None, has_record: false };
        let Some(folder) = profile_folder(executable) else { return build };
        match name_of(folder) {
            "" | "debug" => {}
            "release" => build.options.push("--release".to_owned()),
            profile => build.add("--profile", profile),
        }
        if cfg!(miri) {
            return build;
        }
        // A build for another platform is one folder further down.
        let is_root = |dir: &Path| dir.join(".rustc_info.json").exists();
        if let Some(platform) = folder.parent()
            && name_of(platform).contains('-')
            && !is_root(platform)
            && platform.parent().is_some_and(is_root)
        {
            build.add("--target", name_of(platform));
        }
        if let Some(record) = record(executable, folder, package)
            && let Ok(text) = fs::read_to_string(&record)
        {
            build.add_features(&text);
            build.selection = selection_by_record(name_of(&record).trim_end_matches(".json"));
            build.has_record = true;
        }
        build
    }

    fn add(&mut self, option: &str, value: &str) {
        self.options.push(option.to_owned());
        self.options.push(value.to_owned());
    }

    fn add_features(&mut self, record: &str) {
        let list = |key: &str| -> Vec<&str> {
            let rest = record.split_once(&*format!("\"{key}\":\"[")).map_or("", |(_, rest)| rest);
            let names = rest.split(']').next().unwrap_or_default();
            names.split(&['\\', '"', ',', ' '][..]).filter_to_vec(|name| !name.is_empty())
        };
        let enabled = list("features");
        if list("declared_features").contains(&"default") && !enabled.contains(&"default") {
            self.options.push("--no-default-features".to_owned());
        }
        let named = enabled.filter_to_vec(|&name| name != "default");
        if !named.is_empty() {
            self.add("--features", &named.join(","));
        }
    }
}

fn name_of(path: &Path) -> &str {
    path.file_name().and_then(|name| name.to_str()).unwrap_or_default()
}

/// The folder such as `target/debug` that the binary was built in.
fn profile_folder(executable: &Path) -> Option<&Path> {
    let parent = executable.parent()?;
    // Cargo's newer layout is `build/PACKAGE/HASH/out`.
    if let Some(build) = parent.parent().and_then(|hash| hash.parent()?.parent())
        && name_of(build) == "build"
        && parent.parent().map(name_of) == crate_and_hash(executable).1.as_deref()
    {
        return build.parent();
    }
    match name_of(parent) {
        "deps" | "examples" => parent.parent(),
        "debug" | "release" => Some(parent),
        _ => parent.join(".fingerprint").exists().then_some(parent),
    }
}

/// The JSON file in which Cargo recorded the binary's build.
fn record(executable: &Path, profile_folder: &Path, package: &str) -> Option<PathBuf> {
    let hash = crate_and_hash(executable).1.or_else(|| hash_of_original(executable))?;
    let mut folder = profile_folder.join(format!(".fingerprint/{package}-{hash}"));
    if !folder.is_dir() {
        folder = profile_folder.join(format!("build/{package}/{hash}/fingerprint"));
    }
    Some(folder.join(names_in(&folder).iter().find(|name| name.ends_with(".json"))?))
}

/// A program or an example is a link to a file whose name has the hash. This finds that file.
fn hash_of_original(executable: &Path) -> Option<String> {
    let stamp = |path: &Path| fs::metadata(path).map(|it| (it.len(), it.modified().ok())).ok();
    let (parent, (crate_name, _)) = (executable.parent()?, crate_and_hash(executable));
    let deps = parent.join("deps");
    let folder = if deps.is_dir() { &deps } else { parent };
    for file in names_in(folder) {
        let file = folder.join(file);
        let (name, hash) = crate_and_hash(&file);
        if hash.is_some() && name == crate_name && stamp(&file) == stamp(executable) {
            return hash;
        }
    }
    None
}

fn selection_by_record(name: &str) -> Option<Vec<String>> {
    let target = name.strip_prefix("test-")?;
    if target.starts_with("lib-") {
        return Some(vec!["--lib".to_owned()]);
    }
    let (kind, name) = target.strip_prefix("integration-").unwrap_or(target).split_once('-')?;
    let is_known = ["bin", "test", "example", "bench"].contains(&kind);
    is_known.then(|| vec![format!("--{kind}"), name.to_owned()])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_profile_is_read_from_the_path() {
        let options = |path: &str| Build::of(Path::new(path), "shop").options.join(" ");
        assert_eq!(options("target/debug/deps/shop"), "");
        assert_eq!(options("target/release/examples/shop"), "--release");
        assert_eq!(options("target/ci/deps/shop"), "--profile ci");
        assert_eq!(options("bin/shop"), "");
        let newer = "target/ci/build/shop/0123456789abcdef/out/shop-0123456789abcdef";
        assert_eq!(options(newer), "--profile ci");
    }

    #[test]
    fn the_target_is_read_from_the_name_of_cargos_record() {
        let selection = |name: &str| selection_by_record(name).map(|words| words.join(" "));
        assert_eq!(selection("test-lib-renamed").unwrap(), "--lib");
        assert_eq!(selection("test-bin-my-shop").unwrap(), "--bin my-shop");
        assert_eq!(selection("test-integration-test-a-b").unwrap(), "--test a-b");
        assert_eq!(selection("bin-my-shop"), None);
    }

    #[test]
    fn features_are_read_from_cargos_record() {
        let feature_options = |record: &str| {
            let mut build = Build::of(Path::new("bin/shop"), "shop");
            build.add_features(record);
            build.options
        };
        let declared = r#""declared_features":"[\"a\", \"b\", \"default\"]""#;
        let options = |on: &str| feature_options(&format!(r#"{declared},"features":"[{on}]""#));
        assert_eq!(options(r#"\"a\", \"b\", \"default\""#), ["--features", "a,b"]);
        assert_eq!(options(""), ["--no-default-features"]);
        assert!(feature_options("{}").is_empty());
    }
}
