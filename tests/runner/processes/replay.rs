//! Pasting the command that a report ends in.

use std::fs;

use super::project::{MENDED, Output, Test, run};

/// Pastes the report's command, which must call the property once, on the smallest case.
#[track_caller]
fn assert_replays(first: &Output, prefix: &str) {
    let again = run(&format!("{prefix} {}", first.fails().command()));
    assert_eq!(again.fails().says("on the replayed case").calls(), ["1000"], "{}", again.text);
    assert_eq!(again.command(), first.command());
}

fn last_logged(output: &Output) -> &str {
    let line = output.fails().text.lines().rfind(|line| line.contains("hh: ")).unwrap();
    &line[line.find("HH_REPLAY").unwrap()..]
}

fn request(output: &Output) -> &str {
    output.command().split(' ').next().unwrap()
}

#[test]
fn the_command_calls_the_property_once_whatever_the_settings() {
    let first = Test::fresh("pasted").run("");
    first.says(" cargo test -p shop --test shop-floor -- --exact pasted\n");
    assert_replays(&first, "");
    assert_replays(&first, "HH_CASES=5000 HH_SEED=9 HH_SHARD=2/3 HH_SHRINKING=tree HH_PERSIST=0");
    assert_replays(&first, "cd shop && RUST_TEST_THREADS=1");

    let mended = run(&format!("LIMIT=2000 {}", first.command()));
    assert_eq!(mended.passes().says("no longer fails").calls(), ["1000"]);
}

#[test]
fn the_command_finds_every_kind_of_test() {
    for (line, selection) in [
        ("cargo test --lib", "cargo test -p shop --lib -- --exact tests::in_the_library"),
        ("cargo test --doc", "cargo test -p shop --doc"),
        ("cargo run --example demo", "cargo run -p shop --example demo"),
        ("cargo test --test shop-floor match", "--exact 'r#match'"),
        ("cargo test --test shop-floor -- --ignored ign", "--exact ignored --include-ignored"),
        ("cargo test --test shop-floor --features extra featured", "--features extra --"),
    ] {
        assert_replays(run(&format!("HH_PERSIST=0 {line}")).says(selection), "");
    }
}

#[test]
fn a_token_affects_no_other_test() {
    let first = Test::fresh("twins::one").run("HH_PERSIST=0");
    let other = Test::fresh("twins::other").run(&format!("{} LIMIT=1000000", request(&first)));
    assert_eq!(other.passes().calls().len(), 256);
}

#[test]
fn each_check_in_a_test_is_replayed_alone() {
    let first = Test::fresh("several_checks").run("HH_PERSIST=0");
    let again = run(first.command());
    assert_eq!(again.fails().calls()[3..], ["(50, 50)"]);
}

#[test]
fn a_token_for_another_generator_or_a_damaged_one_is_refused() {
    let test = Test::fresh("stale_token");
    let first = test.run("");
    let token = request(&first);
    for (variables, problem) in [
        (format!("SHIFT=1 {token}"), "HH_REPLAY is stale"),
        (token[..token.len() - 1].to_owned(), "is damaged"),
        (token.replace("hh1", "hh2"), "is in format 2"),
        ("HH_REPLAY=what".to_owned(), "HH_REPLAY is \"what\""),
        ("HH_REPLAY=absent.txt".to_owned(), "absent.txt, which does not exist"),
    ] {
        assert!(test.run(&variables).fails().says(problem).calls().is_empty());
    }
}

#[test]
fn a_long_token_gives_way_to_a_file_or_to_shrinking_again() {
    let test = Test::fresh("long_token");
    let unsaved = test.run("HH_PERSIST=0");
    assert!(request(&unsaved).len() < 200);
    run(unsaved.command()).fails().says(" 1000\n    )");

    assert_replays(test.run("").says("HH_REPLAY=hh-failures/test-shop_floor/long_token/"), "");
}

#[test]
fn text_that_differs_between_processes_does_not_make_a_case_stale() {
    for name in ["hash_order", "unsteady_text", "seldom_unsteady", "unsteady_example"] {
        assert_replays(&Test::fresh(name).run(""), "");
    }
    let ended = Test::fresh("unsteady_abort").run("HH_LOG_CASES=1");
    assert_eq!(run(last_logged(&ended)).fails().calls(), [ended.calls()[0]]);
}

#[test]
fn a_case_that_hangs_is_named_and_saved() {
    let test = Test::fresh("hangs");
    let hung = test.run("HH_SEED=1");
    hung.fails().says("on a case that hangs").says("timeout of 100ms");
    test.only_file();
    let again = run(&format!("LIMIT=1000 {}", hung.command()));
    let [value] = again.fails().calls()[..] else { panic!("{}", again.text) };
    hung.says(&format!("value = {value}\n"));
}

#[test]
fn the_log_names_a_case_that_ends_the_process() {
    let ended = Test::fresh("aborts").run("HH_SEED=1 HH_LOG_CASES=1");
    assert_eq!(run(last_logged(&ended)).fails().calls(), [*ended.calls().last().unwrap()]);
}

#[test]
#[ignore = "needs cargo-nextest"]
fn nextest_saves_and_replays_as_cargo_test_does() {
    let test = Test::fresh("nextest");
    let line = "cargo nextest run --test shop-floor nextest";
    let first = run(line);
    assert_replays(&first, "");
    assert_eq!(run(&format!("{} {line}", request(&first))).fails().calls(), ["1000"]);
    test.run("").fails().says("again on a saved case");
}

#[test]
fn a_name_beyond_ascii_and_a_run_on_threads_are_replayed() {
    for name in ["größe", "threaded"] {
        assert_replays(&Test::fresh(name).run("HH_PERSIST=0"), "HH_SEED=3 HH_SHARD=2/2");
    }
}

#[test]
fn a_thread_that_a_test_has_named_is_not_taken_for_a_test() {
    let first = run("HH_PERSIST=0 cargo test --test shop-floor -- --ignored on_a_named_thread");
    assert!(first.command().ends_with("shop-floor -- --include-ignored"), "{}", first.text);
    // The filter keeps the fixture's other tests, some of which hang, out of it.
    let again = run(&format!("{} on_a_named_thread", first.command()));
    assert_eq!(again.fails().says("on the replayed case").calls(), ["1000"]);
}

#[test]
fn a_case_that_assume_discards_is_not_passed_off_as_tested() {
    let test = Test::fresh("ruled_out");
    let first = test.run("");
    first.says("warning: example 1 of `ruled_out` tested nothing, as `assume` at ");
    let replayed = run(&format!("SKIP=1000 {}", first.command()));
    replayed.fails().says("HH_REPLAY tested nothing").omits("no longer fails");
    let saved = test.run(&format!("SKIP=1000 {MENDED}"));
    saved.passes().says(".txt:3 tested nothing");
    test.only_file();
}

#[test]
fn a_property_that_is_asked_for_with_anothers_token_says_so() {
    let first = Test::fresh("twins::one").run("HH_PERSIST=0");
    let variables = format!("{} HH_PERSIST=0 {MENDED}", request(&first));
    let other = Test::fresh("threaded").run(&variables);
    other.passes().says("made for another test than test-shop_floor/threaded");
}

#[test]
fn a_generator_that_ends_the_process_or_hangs_is_named() {
    let ended = Test::fresh("generator_aborts").run("HH_SEED=1 HH_LOG_CASES=1");
    assert_eq!(run(last_logged(&ended)).fails().calls(), [ended.calls()[0]]);

    let hung = Test::fresh("generator_hangs").run("HH_SEED=1");
    hung.fails().says("Its generator is still running");
    assert_eq!(run(&format!("LIMIT=1000 {}", hung.command())).fails().calls().len(), 1);
}

#[test]
fn a_long_case_in_a_file_with_others_gets_a_file_to_itself() {
    let test = Test::fresh("long_among_others");
    test.run("LIMIT=500").fails();
    let (passing, mut joined) = (test.only_file(), fs::read(test.only_file()).unwrap());
    fs::remove_file(&passing).unwrap();
    test.run("").fails();
    joined.extend(fs::read(test.only_file()).unwrap());
    fs::remove_file(test.only_file()).unwrap();
    fs::write(test.folder.join("joined.txt"), joined).unwrap();
    assert_replays(test.run("").says("again on a saved case"), "");
}
