//! What the compiler's command line tells a macro, which runs inside the compiler's process.
//!
//! In an editor, or when the arguments are in a file, nothing is found and the answers are `false`.

use std::{env, fs};

fn arguments() -> Vec<String> {
    let mut arguments = Vec::new();
    for argument in env::args_os() {
        arguments.push(argument.to_string_lossy().into_owned());
    }
    arguments
}

/// Whether this is a target with `harness = false`: `cfg(test)` is set, but `#[test]` deletes its
/// function.
pub(crate) fn is_test_without_harness() -> bool {
    let arguments = arguments();
    arguments.windows(2).any(|pair| pair == ["--cfg", "test"])
        && !arguments.iter().any(|argument| argument == "--test")
}

/// Whether `::name` is sure not to resolve, by an `--extern` or by an `extern crate .. as name`.
pub(super) fn lacks_crate(name: &str) -> bool {
    let arguments = arguments();
    let root = arguments.iter().find(|argument| argument.ends_with(".rs"));
    let root = root.and_then(|root| fs::read_to_string(root).ok());
    root.is_some_and(|text| !text.contains(&*format!("as {name}")))
        && !arguments.iter().any(|argument| argument.split('=').take(2).any(|it| it == name))
}
