//! A saved case is found again, and a command runs it, however the test is built and started.

use std::fs;

use super::depot::{DEPOT, binary, emptied, line, only_file, run};
use super::project::{Output, put};

const MENDED: &str = "MENDED=1 HH_CASES=1";

fn test(variables: &str, name: &str) -> Output {
    run(&line(variables, "found-again", name))
}

fn request(output: &Output) -> &str {
    output.command().split(' ').next().unwrap()
}

#[test]
fn the_folder_depends_on_neither_the_binarys_name_nor_the_environment() {
    let original = binary("found-again");
    let inherited =
        format!("CARGO_MANIFEST_DIR='{}/toolkit' CARGO_PKG_NAME=toolkit", DEPOT.display());
    run(&format!("mkdir -p copies && cp '{original}' copies/yard")).passes();
    for name in ["plain", "attribute", "through_a_helper"] {
        let folder = emptied(&format!("test-found_again/{name}"));
        run(&format!("{inherited} copies/yard --exact {name}"))
            .fails()
            .says(" -p yard --test found-again ");
        only_file(&folder);
        test("", name).says("again on a saved case");
        for start in
            [format!("'{original}'"), format!("{inherited} '{original}'"), "copies/yard".into()]
        {
            run(&format!("{start} --exact {name}")).says("again on a saved case");
        }
    }
    assert!(!DEPOT.join("toolkit/hh-failures").exists());
}

/// Version 0.1.0 took a test that calls a helper crate for a library's.
#[test]
fn a_folder_and_a_token_under_an_earlier_name_are_still_read() {
    const TOKEN: &str = "hh1-g1-3b533f87-5181c9d0-99-t1jk-d505";
    emptied("test-found_again/earlier_folder");
    put(&emptied("lib-found_again/earlier_folder").join("case.txt"), TOKEN.as_bytes());
    assert_eq!(test(MENDED, "earlier_folder").passes().omits("hh: warning").calls()[0], "1000");
    test(&format!("HH_REPLAY={TOKEN}"), "earlier_folder").says("on the replayed case");
}

#[test]
fn names_that_differ_only_in_case_have_folders_that_differ_in_more() {
    let lower = emptied("test-found_again/twin");
    let shared = emptied("test-found_again/Twin");
    test("", "twin").fails();
    let saved = test("", "Twin");
    saved.says("Saved in hh-failures/test-found_again/Twin-");
    // As on a file system that ignores case.
    put(&shared.join("unshrunk-case.txt"), &fs::read(only_file(&lower)).unwrap());
    test(MENDED, "Twin").passes().omits("hh: warning");
    only_file(&shared);
}

#[test]
fn a_custom_harness_finds_its_cases_under_any_filter_and_threads() {
    let custom = |variables: &str, arguments: &str| {
        run(&format!("{variables} cargo test -q -p yard --test custom -- {arguments}"))
    };
    for (full, alone) in [("letters small", "small"), ("loose tight", "tight")] {
        emptied("test-custom");
        let first = custom("", full);
        assert_eq!(run(first.fails().command()).says("on the replayed case").calls(), ["1000"]);
        for arguments in
            [alone.to_owned(), format!("--threads {full}"), format!("--threads {alone}")]
        {
            custom("", &arguments).says("again on a saved case").omits("hh: warning");
            custom(request(&first), &arguments).says("on the replayed case");
        }
    }
    let folder = emptied("test-custom");
    custom("", "tight").fails();
    let text = fs::read(only_file(&only_file(&folder))).unwrap();
    put(&emptied("test-custom").join("main-2/case.txt"), &text);
    custom("", "letters tight").says("again on a saved case").omits("hh: warning");

    let attribute = custom("HH_PERSIST=0", "attribute");
    assert_eq!(run(attribute.fails().command()).fails().calls(), ["1000"]);
}

#[test]
fn the_command_of_a_property_in_a_doctest_runs_it() {
    let first = run("cargo test -p yard --doc");
    run(first.fails().command()).fails().says("on the replayed case");
}

#[test]
fn the_report_says_when_the_builds_options_are_unknown() {
    let original = binary("found-again");
    let name = original.rsplit('/').next().unwrap();
    run(&format!("mkdir -p archive/debug/deps && cp '{original}' archive/debug/deps")).passes();
    let caveat = "The options of this build are unknown";
    run(&format!("HH_PERSIST=0 archive/debug/deps/{name} archived")).fails().says(caveat);
    test("HH_PERSIST=0", "archived").fails().omits(caveat);
}

#[test]
fn a_token_that_no_check_claims_gets_a_warning() {
    let first = test("HH_PERSIST=0", "second_check");
    run(first.command()).says("on the replayed case").omits("hh: warning");
    let other = test(&format!("{MENDED} {}", request(&first)), "unclaimed");
    other.passes().says("HH_REPLAY was made for another test than test-found_again/unclaimed");
}

#[test]
fn a_case_that_only_prints_differently_is_run() {
    emptied("test-found_again/printed_differently");
    let first = test("", "printed_differently");
    test("RENAMED=1", "printed_differently").says("again on a saved case").says("mass: 1000");
    let mended = test(&format!("RENAMED=1 HH_STRICT=1 {MENDED}"), "printed_differently");
    assert_eq!(mended.passes().says("prints differently").calls()[0], "1000");
    run(&format!("RENAMED=1 {}", first.command())).says("prints differently").says("mass: 1000");
}

#[test]
fn tokens_and_paths_are_taken_as_people_paste_them() {
    let folder = emptied("test-found_again/pasted");
    let first = test("", "pasted");
    let token = request(&first).strip_prefix("HH_REPLAY=").unwrap();
    let file = only_file(&folder);
    let own = "hh-failures/test-found_again/pasted";
    let path = format!("{own}/{}", file.file_name().unwrap().display());
    for pasted in [
        format!("\"{token}\""),
        format!("`{token}`."),
        format!("{}\n    {}", &token[..20], &token[20..]),
        first.command().to_owned(),
        format!("\"{path}\""),
        format!("{path}:3"),
        format!("Saved in {path}"),
        format!("HH_REPLAY={path} cargo test -p yard"),
        format!("yard\\{}", path.replace('/', "\\")),
        own.to_owned(),
    ] {
        let replayed = test(&format!("HH_REPLAY='{pasted}'"), "pasted");
        assert_eq!(replayed.says("on the replayed case").calls(), ["1000"], "{pasted}");
    }
    let cut = test(&format!("HH_REPLAY={}", &token[..20]), "pasted");
    cut.fails().says("could not be tested").omits("another test");
    put(&file, format!("{token} # see the ticket\n").as_bytes());
    let typed = "MENDED=1 HH_CASES='\"1,000\"' HH_MAX_STACK='1 MiB' HH_TIMEOUT=0";
    assert_eq!(test(typed, "pasted").passes().omits("hh: warning").calls().len(), 1_001);
    test("HH_MAX_STACK=much", "pasted").fails().says("a whole number of bytes");
    test("MENDED=1 hh_cases=1", "pasted").says("hh_cases is unknown");
}

#[test]
fn strict_fails_a_test_that_skips_a_case_or_a_variable() {
    let folder = emptied("test-found_again/strict");
    test(&format!("HH_STRICT=1 {MENDED}"), "strict").passes();
    test(&format!("HH_STRICT=1 HH_CASSES=1 {MENDED}"), "strict")
        .fails()
        .says("HH_CASSES is unknown");
    put(&folder.join("case.txt"), b"hh1-g1-cut");
    test(MENDED, "strict").passes();
    test(&format!("HH_STRICT=1 {MENDED}"), "strict").fails().says("`strict` is on");
}

#[test]
#[ignore = "needs cargo-nextest"]
fn nextest_shows_a_skipped_case_when_asked() {
    put(&emptied("test-found_again/strict_nextest").join("case.txt"), b"hh1-g1-cut");
    let nextest = "MENDED=1 cargo nextest run -p yard --test found-again strict_nextest";
    run(&format!("HH_STRICT=1 {nextest}")).fails().says("this entry is damaged");
    run(&format!("{nextest} --success-output final")).passes().says("this entry is damaged");
}
