//! Panics and errors, both unwanted and expected: `cargo run --example errors`.

use std::num::ParseIntError;
use std::panic::catch_unwind;

use hh_runtime::Report;
use hh_runtime::gens::{int, lower, string};
use hh_runtime::prelude::*;

/// The start of `text`, in at most `bytes`. The bug: it may cut through a character.
fn preview(text: &str, bytes: usize) -> &str {
    &text[..bytes.min(text.len())]
}

/// Reads a time such as `2:05` as seconds. The bug: it takes minutes for a byte, like seconds.
fn parse_time(text: &str) -> Result<u32, ParseIntError> {
    let (minutes, seconds) = text.split_once(':').unwrap_or(("0", text));
    Ok(u32::from(minutes.parse::<u8>()?) * 60 + u32::from(seconds.parse::<u8>()?))
}

/// A panic in the code under test is a failure. The report gives that code's line and message.
pub fn a_preview_is_a_prefix(config: Config) -> Report<(String, usize)> {
    config.run((any::<String>(), int().with(0..=40)), |(text, bytes)| {
        text.starts_with(preview(&text, bytes))
    })
}

/// So is an `Err`, which lets a property use `?`.
pub fn a_printed_time_parses(config: Config) -> Report<u32> {
    config.run(int().with(0..86_400), |seconds| -> Result<(), ParseIntError> {
        let text = format!("{}:{:02}", seconds / 60, seconds % 60);
        assert_eq!(parse_time(&text)?, seconds);
        Ok(())
    })
}

/// An error that is expected is a value like any other.
pub fn a_word_is_no_time(config: Config) -> Report<String> {
    config.run(string(lower()).with(0..=8), |word| parse_time(&word).is_err())
}

/// A panic that is expected is caught inside the property, and prints nothing.
pub fn splitting_past_the_end_panics(config: Config) -> Report<(String, usize)> {
    let past_the_end = gen_proc!(proc () -> do {
        text: String <- any();
        at <- int() -< text.len() + 1..;
        return (text, at)
    });
    config.run(past_the_end, |(text, at)| catch_unwind(|| text.split_at(at)).is_err())
}

/// Prints each report.
pub fn main() {
    let config = || Config::new().seed(1).persist(false);
    println!("# A panic\n\n{}\n", a_preview_is_a_prefix(config()));
    println!("# An error\n\n{}\n", a_printed_time_parses(config()));
    println!("# An expected error\n\n{}\n", a_word_is_no_time(config()));
    println!("# An expected panic\n\n{}", splitting_past_the_end_panics(config()));
}
