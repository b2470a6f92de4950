//! Makes doctests of the manual, so that no page's examples can be left out.

use std::path::PathBuf;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=README.md");
    println!("cargo::rerun-if-changed=docs");
    let folder = |variable| PathBuf::from(env::var_os(variable).expect("cargo sets it"));
    let (root, out) = (folder("CARGO_MANIFEST_DIR"), folder("OUT_DIR"));
    let mut pages = vec![root.join("README.md")];
    for entry in fs::read_dir(root.join("docs"))? {
        pages.push(entry?.path());
    }
    pages.retain(|page| page.extension().is_some_and(|extension| extension == "md"));
    pages.sort();

    let mut modules = String::new();
    for page in pages {
        let name = page.file_stem().unwrap_or_default().to_string_lossy();
        let name = name.to_lowercase().replace('-', "_");
        let copy = out.join(format!("{name}.md"));
        fs::write(&copy, with_calls(&fs::read_to_string(&page)?))?;
        for feature in features_needed_by(&name) {
            modules += &format!("#[cfg(feature = {feature:?})]\n");
        }
        modules += &format!("#[doc = include_str!({copy:?})] mod {name} {{}}\n");
    }
    fs::write(out.join("manual.rs"), modules)
}

fn features_needed_by(page: &str) -> Vec<&str> {
    match page {
        "concurrent" | "proptest" | "regex" => vec![page],
        "fuzzing" => vec!["fuzz"],
        "other_crates" => vec!["arbitrary", "chrono", "serde_json", "uuid"],
        _ => Vec::new(),
    }
}

/// Ends each example with a call of its properties, which a doctest would only compile. One whose
/// failure the page quotes is left to `.ci/packages`.
fn with_calls(page: &str) -> String {
    let (mut text, mut calls, mut is_property) = (String::new(), String::new(), false);
    for line in page.lines() {
        is_property |= line.starts_with("#[") && line.contains("property");
        let function = line.trim_start_matches("async ").strip_prefix("fn ");
        if let Some((name, _)) = function.and_then(|rest| rest.split_once('(')) {
            if is_property && !page.contains(&format!("Property `{name}` failed")) {
                calls += &format!("{name}();\n");
            }
            is_property = false;
        }
        if line == "```" {
            text.extend(calls.drain(..));
        }
        text += &format!("{line}\n");
    }
    text
}
