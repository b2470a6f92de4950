//! Within a crate, the name of a type has one meaning.

use std::collections::{BTreeMap, BTreeSet};

use crate::source::{self, without_visibility};

#[test]
fn no_type_name_is_declared_twice() {
    let mut repeats = Vec::new();
    for package in ["hh-runtime", "hh-macros"] {
        let modules = source::read(package);
        let mut homes: BTreeMap<&str, BTreeSet<String>> = BTreeMap::new();
        for (path, code) in &modules {
            for name in code.lines().filter_map(declared_type) {
                homes.entry(name).or_default().insert(path.join("::"));
            }
        }
        assert!(homes.len() > 20, "the types of {package} were not found");
        homes.retain(|_, homes| homes.len() > 1);
        repeats.extend(homes.iter().map(|(name, homes)| format!("`{name}` in {homes:?}")));
    }
    assert!(repeats.is_empty(), "{}", repeats.join("\n"));
}

fn declared_type(line: &str) -> Option<&str> {
    let (keyword, rest) = without_visibility(line).split_once(' ')?;
    let name = rest.split(|c: char| !c.is_alphanumeric()).next();
    name.filter(|_| matches!(keyword, "struct" | "enum" | "trait" | "type"))
}
