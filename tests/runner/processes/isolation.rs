//! `Config::isolate` and `HH_ISOLATE`.

use std::time::Duration;
use std::{fs, thread};

use super::depot::{DEPOT, binary, emptied, line, only_file, run};
use super::project::Output;

fn test(variables: &str, name: &str) -> Output {
    run(&line(variables, "isolated", name))
}

#[test]
fn an_overflow_is_shrunk_saved_and_replayed_and_the_other_tests_go_on() {
    let folder = emptied("test-isolated/overflows");
    let first = test("", "overflows neighbour");
    first
        .fails()
        .says("text = \"((((\"\n")
        .says("It overflowed its stack")
        .says("1 passed; 1 failed");
    only_file(&folder);
    run(first.command()).says("on the replayed case").says("overflowed its stack");
    test("", "overflows").says("again on a saved case");
}

#[test]
fn the_variable_isolates_any_check_and_is_in_its_command() {
    let first = test("HH_ISOLATE=1 HH_PERSIST=0", "aborts");
    first.fails().says("value = 1000\n").says("It aborted its process").says("noted 1000");
    first.says("last words of 1000");
    assert_eq!(run(first.command()).says("on the replayed case").calls(), ["1000"]);
}

#[test]
fn every_way_to_end_a_process_is_a_failure() {
    for (name, value, how) in [
        ("exits", "1000", "exit with code 0"),
        ("is_killed", "1000", "signal 9 (SIGKILL)"),
        ("hangs", "11", "its timeout of 500ms"),
        ("panics_twice", "1000", "first panic"),
        ("drop_overflows", "Deep(1000)", "overflowed its stack"),
    ] {
        test("", name).fails().says(&format!("value = {value}\n")).says(how).says("1 failed");
    }
    test("", "generator_overflows").says("Its generator overflowed its stack").says("1 failed");
    test("", "debug_overflows").says("stopped, as it overflowed its stack>\n    n = 1000\n");
    test("", "meant_to_abort").passes();
}

#[test]
fn a_child_finds_its_run_among_others() {
    test("", "several_runs").passes();
    test("", "on_a_spawned_thread").passes();
    let custom =
        run("HH_ISOLATE=1 HH_PERSIST=0 cargo test -q -p yard --test custom -- letters loose tight");
    custom.fails().says("value = 1000\n");
    run("HH_ISOLATE=1 cargo test -p yard --doc").fails().says("n = 1000\n");
}

#[test]
fn isolation_changes_no_ordinary_report() {
    let reports = |variables| {
        let text = test(variables, "ordinary --nocapture").passes().text.clone();
        text[text.find('<').unwrap()..text.rfind('>').unwrap()].replace(" HH_ISOLATE=1", "")
    };
    assert_eq!(reports("HH_ISOLATE=1"), reports(""));
}

#[test]
fn one_child_serves_every_case_and_its_output_is_captured() {
    test("", "one_child").passes().omits("call ");
    assert_eq!(test("", "one_child --nocapture").passes().calls().last(), Some(&"255"));
}

#[test]
fn a_child_does_not_outlive_a_parent_that_is_killed() {
    let file = DEPOT.join("ids");
    let _ = fs::remove_file(&file);
    let eventually = |condition: &dyn Fn() -> bool| {
        let pause = || thread::sleep(Duration::from_millis(50));
        assert!((0..2_000).any(|_| condition() || (pause(), false).1));
    };
    let program = binary("isolated");
    thread::scope(|scope| {
        scope.spawn(|| run(&format!("IDS='{}' '{program}' orphaned", file.display())));
        eventually(&|| fs::read_to_string(&file).is_ok_and(|ids| ids.ends_with('\n')));
        let ids = fs::read_to_string(&file).unwrap();
        let (parent, child) = ids.trim().split_once(' ').unwrap();
        run(&format!("kill -KILL {parent}")).passes();
        // Until something collects it, a dead process has the state Z.
        let stat = || fs::read_to_string(format!("/proc/{child}/stat"));
        eventually(&|| {
            stat().map_or(!run(&format!("kill -0 {child}")).passed, |it| it.contains(") Z"))
        });
    });
}

#[test]
fn a_child_that_cannot_start_is_explained() {
    let once = DEPOT.join("once");
    let _ = fs::remove_file(&once);
    let blocked = test(&format!("ONCE='{}'", once.display()), "cannot_start");
    blocked.fails().says("before it reached this check").says("the port is taken");
    let deleted =
        run(&format!("cp '{}' doomed && DELETE=1 ./doomed cannot_start", binary("isolated")));
    deleted.fails().says("could not be started as a child: No such file");
}

#[test]
#[ignore = "needs cargo-nextest"]
fn nextest_isolates_as_cargo_test_does() {
    emptied("test-isolated/under_nextest");
    let nextest = "HH_ISOLATE=1 cargo nextest run -p yard --test isolated under_nextest";
    run(nextest).fails().says("value = 1000\n").omits("LEAK");
    run(nextest).fails().says("again on a saved case");
}
