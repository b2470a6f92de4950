//! Lists the pages of the manual, so that no page's examples can be left out of the doctests.

use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=docs");
    let root = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").expect("cargo sets it"));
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
        // A page that is named after a feature needs that feature.
        if ["proptest", "regex"].contains(&name.as_str()) {
            writeln!(modules, "#[cfg(feature = {name:?})]").expect("a String accepts any text");
        }
        writeln!(modules, "#[doc = include_str!({page:?})] mod {name} {{}}")
            .expect("a String accepts any text");
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets it"));
    fs::write(out.join("manual.rs"), modules)
}
