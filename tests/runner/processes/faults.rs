//! Failures that are easily lost, hidden or misreported. The properties are in `fixture/tests/faults.rs`.

use std::fs;
use std::path::PathBuf;
use std::sync::Once;

use super::project::{HERE, Output, ROOT, put, run};

const SOURCES: [&str; 3] = ["tests/faults.rs", "examples/aborting.rs", "examples/endless.rs"];

/// Takes away what has been saved in `folder`, and gives its path.
fn fresh(folder: &str) -> PathBuf {
    static COPIED: Once = Once::new();
    COPIED.call_once(|| {
        for source in SOURCES {
            let text = fs::read(format!("{HERE}/fixture/{source}")).unwrap();
            put(&ROOT.join("shop").join(source), &text);
        }
    });
    let path = ROOT.join("shop/hh-failures").join(folder);
    let _ = fs::remove_dir_all(&path);
    path
}

/// One of the tests in the fixture.
struct Fault {
    name: &'static str,
    folder: PathBuf,
}

impl Fault {
    fn fresh(name: &'static str) -> Self {
        Self { name, folder: fresh(&format!("test-faults/{name}")) }
    }

    fn run(&self, variables: &str, options: &str) -> Output {
        run(&format!(
            "HH_SEED=1 {variables} cargo test -q --test faults -- --exact {} {options}",
            self.name
        ))
    }

    fn saved(&self) -> usize {
        fs::read_dir(&self.folder).map_or(0, Iterator::count)
    }
}

/// The file and line of the fixture that hold `code`.
fn place_of(code: &str) -> String {
    let source = include_str!("fixture/tests/faults.rs");
    format!(
        "shop/tests/faults.rs:{}:",
        source.lines().position(|it| it.contains(code)).unwrap() + 1
    )
}

/// The report's command must call the property on the case that the process ended on.
#[track_caller]
fn assert_replays_the_last_call(ended: &Output, variables: &str) {
    let again = run(&format!("{variables} {}", ended.fails().command()));
    let last = *ended.calls().last().unwrap();
    assert_eq!(again.fails().says(&format!(" = {last}\n")).calls(), [last]);
}

#[test]
fn a_panic_that_is_caught_is_still_shown() {
    let output = Fault::fresh("detached").run("", "--nocapture");
    output.passes().says(" panics that something else caught").says(&place_of("\"worker broke\""));
    let output = Fault::fresh("no_reply").run("", "");
    output.fails().says("1 panic that something else caught").says(&place_of("broke on {n}"));
    assert_eq!(output.says("worker broke on 1000\n").text.matches("worker broke").count(), 1);
}

#[test]
fn a_double_panic_shows_both_messages_and_saves_the_case() {
    for name in ["double_panic", "double_panic_in_an_inner_run"] {
        let fault = Fault::fresh(name);
        let ended = fault.run("", "");
        ended.says("too big").says("never used").says(&place_of("\"too big\"")).says("Saved in");
        assert!(ended.calls().len() > 8, "the case should lie inside a batch");
        assert_replays_the_last_call(&ended, "");
        assert_eq!(fault.run("", "").fails().calls(), [*ended.calls().last().unwrap()]);
        assert_eq!(fault.saved(), 1);
    }
}

#[test]
fn a_shrink_that_aborts_loses_neither_case() {
    let fault = Fault::fresh("double_panic_on_a_shrink");
    let ended = fault.run("", "");
    ended.fails().says("never used").says("That was after a case on which it panicked at");
    assert_eq!((ended.text.matches("HH_REPLAY=").count(), fault.saved()), (2, 2));
}

#[test]
fn a_panic_that_cannot_unwind_is_reported() {
    for (name, message) in [("callback", "in the callback"), ("invalid_enum", "invalid value")] {
        let fault = Fault::fresh(name);
        fault.run("", "").fails().says("on a case that aborts").says(message).says("HH_REPLAY=");
        assert_eq!(fault.saved(), 1);
    }
}

#[test]
fn an_abort_on_another_thread_names_the_seed() {
    let ended = Fault::fresh("double_panic_next_door").run("", "");
    ended
        .fails()
        .says("HH_SEED=1 cargo test -p shop --test faults -- --exact double_panic_next_door");
}

#[test]
#[ignore = "builds the library again, and the other tests wait for Cargo's lock"]
fn a_build_whose_panics_abort_still_gives_the_case() {
    let abort = "CARGO_PROFILE_DEV_PANIC=abort";
    let folder = fresh("example-aborting");
    let ended = run(&format!("{abort} cargo run -q --example aborting"));
    assert_replays_the_last_call(ended.says("too large").says("Saved in"), abort);
    fs::remove_dir_all(folder).unwrap();
    let skipped = run(&format!("{abort} SKIP=1 cargo run -q --example aborting"));
    skipped
        .fails()
        .says("`assume` at shop/examples/aborting.rs:")
        .says("rules out")
        .says("HH_REPLAY=");
}

#[test]
fn a_drop_that_panics_does_not_stop_shrinking() {
    let output = Fault::fresh("drop_bomb").run("", "");
    output.fails().says("ticket = Ticket(100)\n").says("handed in").says("test result: FAILED");
}

#[test]
fn a_cyclic_value_is_cut_short_and_still_replays() {
    let fault = Fault::fresh("cyclic");
    let output = fault.run("", "");
    output.fails().says("ring = Ring(1000, ").says("went too deep").says("after = true\n");
    run(output.command()).fails().says("on the replayed case").says("too big");
    assert_eq!(fault.saved(), 1);
}

#[test]
fn a_case_is_saved_before_it_is_formatted() {
    let fault = Fault::fresh("bottomless");
    fault.run("", "").fails().says("overflowed its stack");
    assert_eq!(fault.saved(), 1);
    fault.run("HH_ISOLATE=1", "").fails().says("again on a saved case").says("test result: FAILED");
}

#[test]
fn a_timeout_ends_a_debug_or_a_drop_that_hangs() {
    for (variables, culprit) in [("", "`Debug`"), ("IN_DROP=1", "`Drop`")] {
        let output = Fault::fresh("stuck").run(&format!("HH_TIMEOUT=50ms {variables}"), "");
        output.fails().says(&format!("Its {culprit} is still running")).says("Saved in");
    }
}

#[test]
fn a_case_on_which_the_generator_panics_is_saved() {
    let fault = Fault::fresh("drawn_by_the_code_under_test");
    let message = |output: Output| {
        output.fails().says("Its generator panicked").says("Saved in").omits("stale");
        output.text.lines().find(|line| line.contains("cannot parse")).unwrap().to_owned()
    };
    assert_eq!(message(fault.run("HH_CASES=5000", "")), message(fault.run("HH_CASES=1", "")));
    assert_eq!(fault.saved(), 1);
    fault.run("LIMIT=2000000 HH_STRICT=1", "").passes();
}

#[test]
fn a_models_panic_is_shrunk_and_shown_with_its_steps() {
    let fault = Fault::fresh("model");
    let steps = "    1. 0\n    2. 1\n    ^^ step 2 of 2 failed; the model before it: Stock(1)\n";
    let output = fault.run("", "");
    output.fails().says("out of stock").says(&place_of("out of stock")).says(steps);
    run(output.command()).fails().says("on the replayed case").says(steps);
    fault.run("HH_TIMEOUT=1h", "").fails().says("again on a saved case").says(steps);
}

#[test]
fn the_first_error_is_kept_when_the_smallest_is_of_another_kind() {
    let fault = Fault::fresh("two_errors");
    let output = fault.run("", "");
    output.fails().says("n = 0\n").says("empty input").says("n = 1000\n").says("checksum in 1000");
    assert_eq!(fault.saved(), 2);
    let last_command = output.text.lines().rfind(|line| line.contains("HH_REPLAY=")).unwrap();
    run(last_command).fails().says("n = 1000\n").omits("empty input");
    fault.run("LIMIT=1", "").fails().says("again on a saved case").omits("another kind");
}

#[test]
fn the_smallest_cases_output_is_marked() {
    let fault = Fault::fresh("prints");
    for (variables, options, n) in [("", "", 1_000), ("", "--nocapture", 1_000), ("LIMIT=0", "", 0)]
    {
        let output = fault.run(&format!("HH_PERSIST=0 {variables}"), options);
        output.says(&format!("\n-- the smallest case --\nout {n}\nerr {n}\n\nProperty"));
        assert_eq!(output.text.matches("-- the smallest").count(), 1);
    }
    let errors = fault.run("HH_PERSIST=0", "--nocapture >/dev/null");
    errors.says("\n-- the smallest case --\nerr 1000\n");
    // Nothing is smaller than a saved case, but shrinking it prints too.
    fault.run("", "");
    fault.run("", "").says("again on a saved case").says("-- the smallest case --\nout 1000\n");
}

#[test]
fn an_errors_backtrace_is_trimmed() {
    let output = Fault::fresh("traced_error").run("", "");
    output.fails().says("0: faults::traced_error::traced_error\n").omits("hh_runtime::");
}

#[test]
fn a_false_names_its_check() {
    fresh("test-faults/laws-3");
    let output = Fault::fresh("laws").run("", "");
    output.fails().says(&format!("Checked at {}9, as check 3 of", place_of("i64::from(n)")));
}

#[test]
fn assume_is_named_for_a_poisoned_lock() {
    let output = Fault::fresh("locked").run("", "");
    output.fails().says(&format!("poisoned lock is `assume` at {}", place_of("assume(n > 9)")));
}

#[test]
fn colour_can_be_asked_for_and_refused() {
    let fault = Fault { name: "traced_error", folder: fresh("unused") };
    for (variables, options, is_coloured) in [
        ("CARGO_TERM_COLOR=always", "", true),
        ("CARGO_TERM_COLOR=always", "--color never", false),
        ("CARGO_TERM_COLOR=always NO_COLOR=1", "", false),
        ("NO_COLOR=1", "--color=always", true),
    ] {
        let output = fault.run(&format!("HH_PERSIST=0 {variables}"), options);
        assert_eq!(output.text.contains("\x1b[31mfailed"), is_coloured, "{variables} {options}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn endless_recursion_is_a_report_on_a_small_main_thread() {
    fresh("example-endless");
    run("cargo build -q --example endless").passes();
    let levels = |kibibytes: u32| -> u32 {
        let output = run(&format!("ulimit -s {kibibytes}; target/debug/examples/endless"));
        output.fails().says("Config::max_stack");
        output.text.split(" went ").nth(1).unwrap().split(' ').next().unwrap().parse().unwrap()
    };
    assert!(levels(1_024) < levels(2_048));
    assert_eq!(levels(2_048), levels(4_096));
}

#[test]
#[ignore = "needs cargo-nextest"]
fn nextest_puts_the_message_in_its_junit_file() {
    fresh("unused");
    put(&ROOT.join("junit.toml"), b"[profile.junit.junit]\npath = 'junit.xml'\n");
    let options = "--config-file junit.toml -P junit --test faults";
    run(&format!("HH_PERSIST=0 cargo nextest run {options} no_reply")).fails();
    let junit = fs::read_to_string(ROOT.join("target/nextest/junit/junit.xml")).unwrap();
    let message = junit.split("<failure message=\"").nth(1).unwrap().split('"').next().unwrap();
    assert!(message.contains("no reply"), "{junit}");
}
