//! Writing to the user's terminal.

use std::env;
use std::io::{self, IsTerminal, Write};

use super::text::escape_controls;

/// Prints past the test harness, which would hide whatever a passing test says.
pub(crate) fn print_uncaptured(text: &str) {
    // A closed stream must not hide the test's result.
    let _ = io::stderr().write_all(text.as_bytes());
}

pub(crate) fn warn(message: &str) {
    let label = Palette::for_stderr().paint(Style::Warning, "warning");
    print_uncaptured(&format!("hh: {label}: {}\n", escape_controls(message)));
}

/// Whether standard error is a terminal that understands escape sequences.
pub(crate) fn is_interactive() -> bool {
    io::stderr().is_terminal() && env::var_os("TERM").is_none_or(|name| name != "dumb")
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Palette {
    Plain,
    Coloured,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Style {
    Bad,
    Good,
    Warning,
    Strong,
}

impl Palette {
    pub(crate) fn for_stderr() -> Self {
        let is_refused = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        if !is_refused && is_interactive() { Self::Coloured } else { Self::Plain }
    }

    pub(crate) fn paint(self, style: Style, text: &str) -> String {
        let code = match style {
            Style::Bad => 31,
            Style::Good => 32,
            Style::Warning => 33,
            Style::Strong => 1,
        };
        match self {
            Self::Plain => text.to_owned(),
            Self::Coloured => format!("\x1b[{code}m{text}\x1b[0m"),
        }
    }
}
