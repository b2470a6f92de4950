//! Saved failures.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};

use super::project::{MENDED, ROOT, Test, put, run, shell};

/// Reads what `child` prints until a line holds `marker`, and gives the rest of that line.
fn wait_for(child: &mut Child, marker: &str) -> String {
    let mut lines = BufReader::new(child.stdout.as_mut().unwrap()).lines();
    lines.find_map(|line| Some(line.unwrap().split_once(marker)?.1.to_owned())).unwrap()
}

#[test]
fn a_failure_is_saved_and_run_first_even_once_it_is_mended() {
    let test = Test::fresh("saved");
    test.run("").fails().says("Saved in hh-failures/test-shop_floor/saved/");
    let text = fs::read_to_string(test.only_file()).unwrap();
    assert!(text.contains("# value = 1000\n") && text.len() < 200, "{text}");

    assert_eq!(test.run("").fails().says("again on a saved case").calls()[0], "1000");
    assert_eq!(test.run(MENDED).passes().calls()[0], "1000");
    assert_eq!(test.run(&format!("{MENDED} HH_PERSIST=0")).calls().len(), 1);
    assert_eq!(fs::read_to_string(test.only_file()).unwrap(), text);

    test.run("LIMIT=10").fails().says("value = 10\n");
    assert_eq!(test.run(MENDED).calls()[..2], ["10", "1000"]);
}

#[test]
fn the_workspace_root_and_the_member_share_their_failures() {
    let test = Test::fresh("in_member");
    run(&format!("cd shop && {}", test.line(""))).fails();
    test.only_file();
    test.run("RUST_TEST_THREADS=1").says("again on a saved case");
    assert!(!ROOT.join("hh-failures").exists());
}

#[test]
fn a_binary_that_is_run_by_hand_finds_its_failures() {
    Test::fresh("by_hand").run("").fails();
    let built = run("cargo test --test shop-floor --no-run").text;
    let binary = built.rsplit_once('(').unwrap().1.trim_end().trim_end_matches(')');
    run(&format!("'{binary}' by_hand")).says("again on a saved case");
}

#[test]
fn killing_a_run_in_mid_shrink_loses_nothing() {
    let saved_when_killed = |variables: &str| {
        let test = Test::fresh("killed");
        let line = test.line(&format!("HH_SHRINKING=tree {variables}"));
        let mut cargo = shell(&line).spawn().unwrap();
        let pid = wait_for(&mut cargo, "call pid ");
        run(&format!("kill -KILL {pid}")).passes();
        assert!(!cargo.wait_with_output().unwrap().status.success());
        let text = fs::read_to_string(test.only_file()).unwrap();
        let value = text.lines().find_map(|line| line.strip_prefix("# value = ")).unwrap();
        (value.parse::<u32>().unwrap(), test)
    };
    let (drawn, _) = saved_when_killed("STALL=2");
    let (best_so_far, test) = saved_when_killed("DAWDLE=4 STALL=5");
    assert!((1_001..drawn).contains(&best_so_far), "{best_so_far} of {drawn}");
    let unshrunk = test.only_file();

    test.run("HH_SEED=2").fails().says("again on a saved case").says("value = 1000\n");
    assert_ne!(test.only_file(), unshrunk);
}

#[test]
fn two_processes_that_fail_at_once_both_save() {
    let test = Test::fresh("raced");
    let start = |variables| shell(&test.line(variables)).stdin(Stdio::piped()).spawn().unwrap();
    let mut racers = [start("LIMIT=10"), start("LIMIT=20")];
    racers.iter_mut().for_each(|racer| drop(wait_for(racer, "call ")));
    racers.iter_mut().for_each(|racer| drop(racer.stdin.take()));
    for racer in racers {
        assert!(!racer.wait_with_output().unwrap().status.success());
    }
    assert_eq!(test.files().len(), 2);
    assert_eq!(test.run(MENDED).passes().calls()[..2], ["10", "20"]);
}

#[test]
fn a_test_that_should_panic_saves_nothing() {
    let test = Test::fresh("expected");
    test.run("").passes();
    assert!(!test.folder.exists());
}

#[test]
fn an_unwritable_folder_is_a_warning_and_the_failure_still_shows() {
    let test = Test::fresh("unwritable");
    // Permissions would not stop root. A file in the folder's place stops anyone.
    put(&test.folder, b"");
    let output = test.run("");
    output.fails().says("value = 1000\n").omits("Saved in");
    assert_eq!(output.text.matches("could not be saved").count(), 1, "{}", output.text);
}

#[test]
fn a_stale_entry_is_named_skipped_and_kept() {
    let test = Test::fresh("stale_entry");
    test.run("").fails();
    let name = test.only_file().file_name().unwrap().to_str().unwrap().to_owned();
    let output = test.run(&format!("SHIFT=1 {MENDED}"));
    assert_eq!(output.passes().says(&format!("{name}:3 is stale")).calls().len(), 1);
    test.only_file();
}

#[test]
fn damage_and_conflict_markers_are_named_and_the_rest_is_run() {
    let test = Test::fresh("damaged");
    test.run("").fails();
    let file = test.only_file();
    let text = fs::read_to_string(&file).unwrap();
    let token = text.lines().last().unwrap();
    let damaged = token.replace("-t", "-t1");
    put(&file, format!("<<<<<<< HEAD\n{damaged}\n=======\n{token}\n>>>>>>> theirs\n").as_bytes());
    put(&test.folder.join("empty.txt"), b"");

    let output = test.run(MENDED);
    output.passes().says(".txt:1: this is a merge-conflict marker");
    output.says(".txt:2: this entry is damaged").says("empty.txt:1: this file is damaged");
    assert_eq!((output.calls()[0], output.calls().len()), ("1000", 2));
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    let test = Test::fresh("encodings");
    test.run("").fails();
    let text = fs::read_to_string(test.only_file()).unwrap();
    let marked = format!("\u{feff}{}", text.replace('\n', " \r\n\r\n"));
    let variants: [Vec<u8>; 5] = [
        marked.clone().into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    for (index, bytes) in variants.iter().enumerate() {
        put(&test.folder.join(format!("{index}.txt")), bytes);
    }
    assert_eq!(test.run(MENDED).passes().omits("hh: warning").calls()[..6], ["1000"; 6]);
}

#[test]
fn a_value_cannot_forge_an_entry() {
    let test = Test::fresh("forger");
    test.run("").fails();
    test.run("").says("again on a saved case").omits("hh: warning");
    let text = fs::read_to_string(test.only_file()).unwrap();
    assert_eq!(text.split(['\n', '\r']).filter(|line| line.starts_with("hh1")).count(), 1);
}
