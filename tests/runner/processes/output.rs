//! What a failing test prints. Set `UPDATE_SNAPSHOTS=1` to accept a change to the reports.

use std::{env, fs};

use super::project::{HERE, Test, run};

#[test]
fn reports_match_their_snapshots() {
    let output = run("cargo test --test reports -- --test-threads=1");
    let printed = output.fails().text.split("\nfailures:\n").nth(1).unwrap().trim();
    let path = format!("{HERE}/snapshots/reports.txt");
    if env::var_os("UPDATE_SNAPSHOTS").is_some() {
        fs::write(&path, format!("{printed}\n")).unwrap();
    }
    let snapshot = fs::read_to_string(path).unwrap();
    assert!(printed == snapshot.trim(), "the reports have changed to:\n{printed}");
}

#[test]
fn a_long_value_can_be_seen_whole() {
    let output = run("HH_FULL=1 cargo test --test reports -- --exact long");
    output.omits(" cut");
    assert_eq!(output.text.matches(" 0,").count(), 9_999);
}

#[test]
fn only_the_properties_own_panics_are_silenced() {
    let output = Test::fresh("neighbour").run("");
    output.says("next door").says("afterwards").omits("silenced");
    assert_eq!(output.text.matches("the old hook").count(), 2, "{}", output.text);
}

#[test]
fn the_one_backtrace_is_the_smallest_cases() {
    let test = Test::fresh("backtrace");
    test.run("").fails().omits("stack backtrace");
    let output = test.run("RUST_BACKTRACE=1");
    output.says("via_smallest").omits("via_larger").omits("hh_runtime::").omits("panicking");
    assert_eq!(output.text.matches("stack backtrace").count(), 1, "{}", output.text);
}

#[test]
fn a_generators_panic_has_a_backtrace_too() {
    let output = Test::fresh("broken_generator").run("RUST_BACKTRACE=1");
    output.fails().says("Its generator panicked").says("shop_floor::give_up");
}

/// `script`, from util-linux, supplies the terminal.
#[cfg(target_os = "linux")]
#[test]
fn only_a_terminal_gets_colour_and_progress() {
    let on_terminal = |line: String| {
        run(&format!("TERM=xterm CARGO_TERM_COLOR=auto script -qec \"{line}\" /dev/null"))
    };
    let (red, quick) = ("\x1b[31mfailed", Test::fresh("backtrace"));
    on_terminal(quick.line("")).fails().says(red).omits("\x1b[K");
    for refusal in ["NO_COLOR=1", "CARGO_TERM_COLOR=never"] {
        on_terminal(quick.line(refusal)).says("` failed").omits(red);
    }

    let slow = Test::fresh("slow");
    std::thread::scope(|scope| {
        scope.spawn(|| {
            slow.run("TERM=xterm").says("` failed").omits("\x1b");
        });
        on_terminal(slow.line("")).says("slow: 1 case passed, ").says("slow: shrinking, ");
    });
}

#[test]
fn should_panic_is_not_met_by_accident() {
    Test::fresh("never_tested").run("").fails().says("gave up").says("That is no counterexample");
    Test::fresh("overflow_is_caught").run("RUST_BACKTRACE=1").fails().says("another bug");
    let expected = Test::fresh("expected_as_written");
    expected.run("").passes();
    assert!(expected.files().is_empty());
}
