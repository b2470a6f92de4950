use crate::run;

fn statistics(subject: &str) -> String {
    run(subject, &[("HH_STATS", "1")])
}

/// The place of the line of the subjects that ends in `comment`.
fn line_of(comment: &str) -> String {
    let index = include_str!("subjects.rs").lines().position(|line| line.ends_with(comment));
    format!("subjects.rs:{}", index.unwrap() + 1)
}

fn rows_with<'t>(text: &'t str, part: &str) -> Vec<&'t str> {
    text.lines().filter(|line| line.contains(part)).map(str::trim).collect()
}

#[test]
fn nothing_is_printed_unless_asked_for() {
    assert!(!run("booleans", &[]).contains("tested"));
    assert!(run("booleans", &[("HH_STATS", "maybe")]).contains("HH_STATS is \"maybe\", but must"));
}

#[test]
fn repeated_cases_count_once_as_distinct() {
    let text = statistics("booleans");
    assert!(text.contains(" tested: 100 cases, 4 distinct cases, 0 discards."), "{text}");
    let text = statistics("opaque");
    assert!(text.contains("100 cases, 5 distinct cases"), "{text}");
}

#[test]
fn discards_are_those_of_the_report() {
    let text = run("discarding", &[("HH_STATS", "1"), ("RUST_TEST_NOCAPTURE", "1")]);
    let discards = rows_with(&text, "discards: ")[0].rsplit(' ').next().unwrap();
    assert!(text.contains(&format!("50 cases, 3 distinct cases, {discards} discards")), "{text}");
}

#[test]
fn a_generator_that_sleeps_is_charged_for_it() {
    let text = statistics("slow_generator");
    let time = rows_with(&text, "It took")[0].split(' ').nth(2).unwrap();
    assert!(!time.ends_with("µs") && !time.ends_with("ns"), "{text}");
}

#[test]
fn lengths_are_those_of_the_values_that_were_kept() {
    let text = statistics("lengths");
    let table = text.split("\n\n").find(|table| table.starts_with("Lengths of `vec` at")).unwrap();
    let labels: Vec<&str> = table.lines().skip(1).map(|row| row[4..10].trim()).collect();
    assert_eq!(labels, ["0", "1", "2 to 3", "4"], "{text}");
    assert!(table.contains("in 256 draws") && table.contains("1         0.0%  ·····"), "{text}");
    assert!(text.contains("Lengths of `Vec<String>`, in 256 draws"), "{text}");
    assert!(text.contains("Lengths of `String`") && !text.contains("never taken"), "{text}");
}

#[test]
fn a_branch_that_was_never_taken_is_named_by_its_line() {
    for (subject, label, comment) in [
        ("closed_branch", "branch 2", "// Never taken."),
        ("closed_command", "branch 2", "// Never allowed."),
        ("closed_variant", "Negated", "// Never drawn."),
    ] {
        let text = statistics(subject);
        let [row] = rows_with(&text, "never taken")[..] else { panic!("{text}") };
        assert!(row.starts_with(label) && row.ends_with(&line_of(comment)), "{text}");
    }
}

#[test]
fn each_run_has_one_table_of_all_its_cases() {
    for (subject, expected) in [
        ("nested", &["3 cases"][..]),
        ("threaded", &["60 cases"]),
        ("with_an_example", &["4 cases"]),
        ("labelled", &["40 cases"]),
        ("isolated", &["5 cases", "9 cases"]),
    ] {
        let text = statistics(subject);
        let counts = text.split("tested: ").skip(1).map(|rest| rest.split(',').next().unwrap());
        assert_eq!(counts.collect::<Vec<_>>(), expected, "{text}");
    }
}
