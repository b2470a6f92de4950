//! What can be learnt from the source file that called `check`.

use std::fs;
use std::path::{Path, PathBuf};

use crate::trace::Place;

pub(super) fn stem(caller: Place) -> String {
    Path::new(caller.file()).file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

/// Finds the caller's file. Its path starts at the workspace's root, which is `dir` or above it.
pub(super) fn locate(dir: &Path, caller: Place) -> Option<PathBuf> {
    dir.ancestors().map(|root| root.join(caller.file())).find(|file| file.is_file())
}

/// Whether `test` has `#[should_panic]`. The harness does not tell a test, so this reads the source.
pub(super) fn says_should_panic(dir: &Path, caller: Place, test: &str) -> bool {
    let function = test.rsplit("::").next().unwrap_or(test);
    let text = locate(dir, caller).and_then(|file| fs::read_to_string(file).ok());
    text.is_some_and(|text| has_should_panic(&text, function, caller.line() as usize))
}

/// Looks at the function of that name that starts last before `line`, or else first after it.
fn has_should_panic(text: &str, function: &str, line: usize) -> bool {
    let heading = format!("fn {function}(");
    let lines: Vec<&str> = text.lines().map(str::trim).collect();
    let is_heading = |line: &&str| line.contains(&heading);
    let before = lines.iter().take(line).rposition(is_heading);
    let Some(start) = before.or_else(|| lines.iter().position(is_heading)) else { return false };
    let above = lines[..start].iter().rev().filter(|line| !line.starts_with("//"));
    let attributes = above.take_while(|line| !line.ends_with(['{', '}', ';']));
    attributes.chain([&lines[start]]).any(|line| line.contains("#[should_panic"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_functions_own_attributes_count() {
        let text = "#[should_panic(\n expected = \"x\"\n)]\n#[test]\nfn a() {\n}\n\n\
                    // #[should_panic]\n#[test]\nfn b() {}\nmod m {\n#[test]\nfn a() {}\n}";
        assert!(has_should_panic(text, "a", 5));
        assert!(!has_should_panic(text, "b", 10));
        assert!(!has_should_panic(text, "a", 13));
        assert!(!has_should_panic(text, "absent", 5));
    }
}
