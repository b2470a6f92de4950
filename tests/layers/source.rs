//! Reads a crate's modules as text. It relies on rustfmt's layout, and leaves out unit tests.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

/// The names of the modules from the crate's root down.
pub type ModulePath = Vec<String>;

/// The code of each module of a crate.
pub type Crate = BTreeMap<ModulePath, String>;

pub fn read(package: &str) -> Crate {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(package).join("src");
    let (mut modules, mut unread) = (Crate::new(), vec![ModulePath::new()]);
    while let Some(path) = unread.pop() {
        let name = path.join("/");
        let files = match &*name {
            "" => vec!["lib.rs".to_owned()],
            _ => vec![format!("{name}.rs"), format!("{name}/mod.rs")],
        };
        let text = files.iter().find_map(|file| fs::read_to_string(folder.join(file)).ok());
        let code = without_tests_and_docs(&text.unwrap_or_else(|| panic!("no file for `{name}`")));
        unread.extend(code.lines().filter_map(declared_module).map(|name| child(&path, name)));
        modules.insert(path, code);
    }
    modules
}

pub fn child(parent: &[String], name: &str) -> ModulePath {
    [parent, &[name.to_owned()]].concat()
}

/// The `name` of a line such as `pub mod name;`.
pub fn declared_module(line: &str) -> Option<&str> {
    without_visibility(line).strip_prefix("mod ")?.strip_suffix(';')
}

pub fn without_visibility(line: &str) -> &str {
    match line.strip_prefix("pub(") {
        Some(rest) => rest.split_once(") ").map_or(rest, |(_, item)| item),
        None => line.strip_prefix("pub ").unwrap_or(line),
    }
}

fn without_tests_and_docs(text: &str) -> String {
    let (mut code, mut lines) = (String::new(), text.lines());
    while let Some(line) = lines.next() {
        if line == "#[cfg(test)]" {
            // The item ends on the first line that is not indented and closes something.
            lines.find(|line| !line.starts_with(' ') && line.ends_with([';', '}']));
        } else if !["///", "//!"].iter().any(|mark| line.trim_start().starts_with(mark)) {
            code.extend([line, "\n"]);
        }
    }
    code
}
