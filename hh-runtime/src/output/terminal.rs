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

/// Prints a line, among the test's own output, to say that what follows is that of `case`.
/// Like all that the test harness can capture, it panics if its stream is closed.
pub(crate) fn mark_output(case: &str) {
    println!("-- {case} --");
    if are_streams_apart() {
        eprintln!("-- {case} --");
    }
}

/// Whether standard output and standard error are read apart, as they are under nextest.
fn are_streams_apart() -> bool {
    let is_captured = option("--nocapture").or_else(|| option("--no-capture")).is_none()
        && env::var_os("RUST_TEST_NOCAPTURE").is_none_or(|value| value == "0");
    !is_captured && !io::stdout().is_terminal() && !are_streams_one_file()
}

#[cfg(unix)]
fn are_streams_one_file() -> bool {
    use std::os::unix::fs::MetadataExt;
    let file = |path| std::fs::metadata(path).map(|file| (file.dev(), file.ino())).ok();
    file("/dev/fd/1") == file("/dev/fd/2")
}

#[cfg(not(unix))]
fn are_streams_one_file() -> bool {
    env::var_os("NEXTEST").is_none()
}

/// What follows `name` on the command line, after a space or `=`. It is empty if nothing does.
fn option(name: &str) -> Option<String> {
    let mut words = env::args_os();
    while let Some(word) = words.next() {
        match word.to_str().and_then(|word| word.strip_prefix(name)) {
            Some("") => {
                return Some(words.next().unwrap_or_default().to_string_lossy().into_owned());
            }
            Some(rest) if rest.starts_with('=') => return Some(rest[1..].to_owned()),
            _ => {}
        }
    }
    None
}

/// Whether standard error is a terminal that understands escape sequences.
pub(crate) fn is_interactive() -> bool {
    io::stderr().is_terminal() && env::var_os("TERM").is_none_or(|name| name != "dumb")
}

#[derive(Clone, Copy)]
pub(crate) enum Palette {
    Plain,
    Coloured,
}

#[derive(Clone, Copy)]
pub(crate) enum Style {
    Bad,
    Good,
    Warning,
    Strong,
}

impl Palette {
    /// Heeds the test harness's `--color`, `NO_COLOR` and `CARGO_TERM_COLOR`, in that order.
    pub(crate) fn for_stderr() -> Self {
        let is_refused = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        let choice = option("--color").or_else(|| {
            if is_refused { Some("never".to_owned()) } else { env::var("CARGO_TERM_COLOR").ok() }
        });
        match choice.as_deref() {
            Some("always") => Self::Coloured,
            Some("never") => Self::Plain,
            _ if is_interactive() && !is_refused => Self::Coloured,
            _ => Self::Plain,
        }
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
