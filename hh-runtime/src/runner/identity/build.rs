//! How Cargo built the running binary, going by where it is and by the records next to it.
//!
//! Cargo promises none of this. Where it is not found, a replay command has fewer options.

use std::fs;
use std::path::{Path, PathBuf};

/// Splits a binary's name into its crate and the hash of its build.
pub(super) fn split_hash(stem: &str) -> Option<(&str, &str)> {
    let is_hash = |hash: &str| hash.len() == 16 && u64::from_str_radix(hash, 16).is_ok();
    stem.rsplit_once('-').filter(|(_, hash)| is_hash(hash))
}

/// The options that make Cargo pick the same profile and features again.
pub(super) fn options(executable: &Path, package: &str) -> Vec<String> {
    let Some(folder) = profile_folder(executable) else { return Vec::new() };
    let mut options = match folder.file_name().and_then(|name| name.to_str()) {
        None | Some("debug") => Vec::new(),
        Some("release") => vec!["--release".to_owned()],
        Some(profile) => vec!["--profile".to_owned(), profile.to_owned()],
    };
    if let Some(record) = record(executable, package).and_then(|it| fs::read_to_string(it).ok()) {
        options.extend(feature_options(&record));
    }
    options
}

/// The arguments that make Cargo build this test binary alone, however the manifest names it.
pub(super) fn selection(executable: &Path, package: &str) -> Option<Vec<String>> {
    selection_by_record(record(executable, package)?.file_stem()?.to_str()?)
}

/// The folder such as `target/debug` that the binary was built in.
fn profile_folder(executable: &Path) -> Option<&Path> {
    let parent = executable.parent()?;
    match parent.file_name()?.to_str()? {
        "deps" | "examples" => parent.parent(),
        "debug" | "release" => Some(parent),
        _ => None,
    }
}

/// The JSON file in which Cargo recorded the binary's build.
fn record(executable: &Path, package: &str) -> Option<PathBuf> {
    let profile_folder = profile_folder(executable)?;
    let (_, hash) = split_hash(executable.file_stem()?.to_str()?).filter(|_| !cfg!(miri))?;
    let records =
        fs::read_dir(profile_folder.join(format!(".fingerprint/{package}-{hash}"))).ok()?;
    let mut paths = records.flatten().map(|record| record.path());
    paths.find(|path| path.extension().is_some_and(|kind| kind == "json"))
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

fn feature_options(record: &str) -> Vec<String> {
    let list = |key: &str| -> Vec<&str> {
        let rest = record.split_once(&format!("\"{key}\":\"[")).map_or("", |(_, rest)| rest);
        let names = rest.split(']').next().unwrap_or_default();
        names.split(['\\', '"', ',', ' ']).filter(|name| !name.is_empty()).collect()
    };
    let mut enabled = list("features");
    let mut options = Vec::new();
    if list("declared_features").contains(&"default") && !enabled.contains(&"default") {
        options.push("--no-default-features".to_owned());
    }
    enabled.retain(|&name| name != "default");
    if !enabled.is_empty() {
        options.extend(["--features".to_owned(), enabled.join(",")]);
    }
    options
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_profile_is_read_from_the_path() {
        let options = |path: &str| options(Path::new(path), "shop").join(" ");
        assert_eq!(options("target/debug/deps/shop"), "");
        assert_eq!(options("target/release/examples/shop"), "--release");
        assert_eq!(options("target/ci/deps/shop"), "--profile ci");
        assert_eq!(options("bin/shop"), "");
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
        let declared = r#""declared_features":"[\"a\", \"b\", \"default\"]""#;
        let options = |on: &str| feature_options(&format!(r#"{declared},"features":"[{on}]""#));
        assert_eq!(options(r#"\"a\", \"b\", \"default\""#), ["--features", "a,b"]);
        assert_eq!(options(""), ["--no-default-features"]);
        assert!(feature_options("{}").is_empty());
    }
}
