//! Cutting a backtrace down to the user's frames.

use std::backtrace::Backtrace;
use std::env;

/// The frames between the start of the panic and the runner, unless `RUST_BACKTRACE` is `full`.
pub(super) fn render(backtrace: &Backtrace) -> String {
    let text = backtrace.to_string();
    let mut lines: Vec<&str> = text.lines().collect();
    if env::var_os("RUST_BACKTRACE").is_none_or(|style| style != "full") {
        if let Some(panic) = lines.iter().position(|line| line.contains("rust_begin_unwind")) {
            lines.drain(..panic);
        }
        let is_runner = |line: &&str| line.contains("hh_runtime::runner::");
        if let Some(runner) = lines.iter().position(is_runner).filter(|&frame| frame > 1) {
            lines.truncate(runner);
        }
    }
    lines.join("\n")
}
