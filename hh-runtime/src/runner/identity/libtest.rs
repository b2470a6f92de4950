//! What can be learnt of the standard test harness, which tells a test nothing.

use std::backtrace::Backtrace;
use std::env;

/// What marks the harness's frames in a backtrace: their names or files, whichever the build kept.
const FRAMES: [&str; 3] = ["test::run_test", "test::__rust_begin", "library/test/"];

pub(super) fn has_argument(argument: &str) -> bool {
    env::args_os().any(|word| word == argument)
}

/// Whether this thread, called `name`, is a test's, and not one that a test has spawned and named.
/// In a binary with no symbols it is taken to be.
pub(super) fn runs(name: &str) -> bool {
    if cfg!(miri) || name.contains("::") || is_selected_exactly(name) {
        return true;
    }
    let stack = Backtrace::force_capture().to_string();
    !stack.contains("hh_runtime") || FRAMES.iter().any(|frame| stack.contains(frame))
}

/// Whether the command line asks for this very test, as a report's command does.
pub(super) fn is_selected_exactly(name: &str) -> bool {
    has_argument("--exact") && has_argument(name)
}
