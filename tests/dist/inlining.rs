//! Every function of `dist` is generic or `#[inline]`, so that its code is generated only in crates
//! that call it. docs/benchmarks.md has what that saves.

use std::fs;
use std::path::Path;

/// The functions of `source` that are neither, outside its tests.
fn compiled_eagerly(source: &str) -> Vec<&str> {
    let has_type_parameter = |after_name: &str| {
        let parameters = after_name.strip_prefix('<').and_then(|rest| rest.split('>').next());
        parameters.is_some_and(|all| all.split(", ").any(|one| !one.starts_with('\'')))
    };
    let (mut found, mut is_inline, mut is_in_generic) = (Vec::new(), false, false);
    for line in source.lines().take_while(|line| *line != "#[cfg(test)]") {
        if let Some(rest) = line.strip_prefix("impl") {
            is_in_generic = has_type_parameter(rest);
        }
        is_in_generic &= line != "}";
        is_inline |= line.trim().starts_with("#[inline");
        let Some((before, signature)) = line.split_once("fn ") else { continue };
        if before.contains("//") || line.ends_with(';') {
            continue;
        }
        let after_name = signature.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
        let is_generic = has_type_parameter(after_name) || after_name.contains("impl ");
        if !(is_inline || is_generic || is_in_generic) {
            found.push(line.trim());
        }
        is_inline = false;
    }
    found
}

fn check_folder(folder: &Path) -> usize {
    let check = |path: &Path| {
        let source = fs::read_to_string(path).unwrap();
        assert_eq!(compiled_eagerly(&source), [""; 0], "in {}, add `#[inline]`", path.display());
        1
    };
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.map(|path| if path.is_dir() { check_folder(&path) } else { check(&path) }).sum()
}

#[test]
fn no_function_of_dist_is_compiled_for_those_who_never_call_it() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("hh-runtime/src/dist");
    assert_ne!(check_folder(&folder), 0);
}

#[test]
fn a_plain_function_is_noticed() {
    let source = "#[inline]\nfn a() {}\nfn b<T>() {}\nimpl<'a> S<'a> {\n    fn c() {}\n}";
    assert_eq!(compiled_eagerly(source), ["fn c() {}"]);
}
