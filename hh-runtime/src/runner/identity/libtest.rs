//! What can be learnt of the standard test harness, which tells a test nothing.

use std::backtrace::Backtrace;
use std::env;
use std::process::{Command, Stdio};

/// What marks the harness's frames in a backtrace: their names or files, whichever the build kept.
const FRAMES: [&str; 3] = ["test::run_test", "test::__rust_begin", "library/test/"];

/// What the harness says of a test in its list.
pub(super) struct ListedTest {
    pub(super) should_panic: bool,
    /// Where the test's name is written.
    pub(super) file: String,
    pub(super) line: usize,
}

pub(super) fn has_argument(argument: &str) -> bool {
    env::args_os().any(|word| word == argument)
}

/// Whether this thread, called `name`, is a test's, and not one that a test has spawned and named.
/// In a binary with no symbols it is taken to be.
pub(super) fn runs(name: &str) -> bool {
    if cfg!(miri) || name.contains("::") || (has_argument("--exact") && has_argument(name)) {
        return true;
    }
    let stack = stack();
    !stack.contains("hh_runtime") || has_harness(&stack)
}

/// Whether libtest-mimic runs this thread.
pub(super) fn is_mimicked() -> bool {
    stack().contains("libtest_mimic::")
}

/// The crate of the test that this thread runs, and its source file if the build has line tables.
pub(super) fn crate_and_file_of(test: &str) -> Option<(String, Option<String>)> {
    let stack = stack();
    let mut lines = stack.lines();
    let crate_name = lines.find_map(|line| {
        let (crate_name, path) = line.split_once(": ")?.1.split_once("::")?;
        let rest = path.strip_prefix(test)?;
        (rest.is_empty() || rest.starts_with("::{")).then(|| crate_name.to_owned())
    })?;
    let place = lines.next().and_then(|line| line.trim_start().strip_prefix("at "));
    let file = place.and_then(|place| place.rsplitn(3, ':').last());
    Some((crate_name, file.map(|file| file.trim_start_matches("./").to_owned())))
}

/// Has the test binary list the test that this thread runs. Any other program is left alone.
pub(super) fn list(test: &str) -> Option<ListedTest> {
    if !has_harness(&stack()) {
        return None;
    }
    let list_with = |option: &str| {
        let mut command = Command::new(env::current_exe().ok()?);
        // Both options are unstable. If they change, the listing fails and the source has to do.
        for word in ["--list", "--exact", test, "-Zunstable-options", option] {
            command.arg(word);
        }
        let output = command.env("RUSTC_BOOTSTRAP", "1").stdin(Stdio::null()).output().ok()?;
        output.status.success().then(|| String::from_utf8_lossy(&output.stdout).into_owned())
    };
    if list_with("--exclude-should-panic")?.contains(": test") {
        return Some(ListedTest { should_panic: false, file: String::new(), line: 0 });
    }
    let json = list_with("--format=json")?;
    let field = |name: &str| json.split_once(&*format!("\"{name}\":"))?.1.split(',').next();
    let file = field("source_path")?.trim().trim_matches('"').replace(r"\\", "/");
    Some(ListedTest { should_panic: true, file, line: field("start_line")?.trim().parse().ok()? })
}

fn stack() -> String {
    Backtrace::force_capture().to_string()
}

fn has_harness(stack: &str) -> bool {
    FRAMES.iter().any(|&frame| stack.contains(frame))
}
