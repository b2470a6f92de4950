//! Strings from a regex, checked against the `regex` crate.

#![cfg(feature = "regex")]

mod bytes;
mod classes;
mod golden;
mod matching;
mod refusals;
mod shrinking;

use hh_runtime::prelude::*;

/// Tells whether a whole string matches `pattern`.
fn whole(pattern: &str) -> regex::Regex {
    // The line break ends any comment that the pattern ends in.
    let end = if pattern.contains("(?x)") { "\n" } else { "" };
    regex::Regex::new(&format!(r"\A(?:{pattern}{end})\z")).unwrap()
}

/// Strings for `pattern` at the largest size.
fn samples(pattern: &str, count: u64) -> Vec<String> {
    let strings = gens::regex(pattern);
    (0..count).map(|seed| strings.sample(seed, 99, ()).unwrap()).collect()
}
