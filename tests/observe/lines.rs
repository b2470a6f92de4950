use std::{fs, process};

use serde_json::{Value, json};

use crate::run;
use crate::subjects::AWKWARD;

/// The lines that the subjects write, in a folder that does not exist beforehand.
fn lines(filter: &str) -> Vec<Value> {
    let folder = format!("{}/observed-{}-{filter}", env!("CARGO_TARGET_TMPDIR"), process::id());
    let path = format!("{folder}/cases.jsonl");
    let output = run(filter, &[("HH_OBSERVE", &path)]);
    assert!(output.contains("test result: ok"), "{output}");
    let text = fs::read_to_string(path).unwrap();
    fs::remove_dir_all(folder).unwrap();
    assert!(!text.contains(['\r', '\u{1b}', '\u{85}', '\u{2028}']));
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// The rules of `schema_observations.json`, in the documentation of Hypothesis, for a test case: it has
/// these members and no others. Tyche also needs `how_generated` to be text.
fn assert_fits_schema(line: &Value) {
    type Rule = fn(&Value) -> bool;
    let rules: [(&str, Rule); 12] = [
        ("type", |it| it == "test_case"),
        ("status", |it| it == "passed" || it == "failed" || it == "gave_up"),
        ("status_reason", Value::is_string),
        ("representation", Value::is_string),
        ("arguments", Value::is_object),
        ("how_generated", Value::is_string),
        ("features", Value::is_object),
        ("coverage", Value::is_null),
        ("timing", |it| it.as_object().unwrap().values().all(|time| time.as_f64() >= Some(0.0))),
        ("metadata", Value::is_object),
        ("property", Value::is_string),
        ("run_start", Value::is_number),
    ];
    assert_eq!(line.as_object().unwrap().len(), rules.len(), "{line}");
    for (key, fits) in rules {
        assert!(line.get(key).is_some_and(fits), "{key} in {line}");
    }
}

#[test]
fn parallel_tests_write_whole_lines_that_fit_the_schema() {
    let lines = lines("");
    lines.iter().for_each(assert_fits_schema);
    let count = |subject: &str, status: &str| {
        let is_its = |line: &&Value| line["property"].as_str().unwrap().ends_with(subject);
        lines.iter().filter(is_its).filter(|line| line["status"] == status).count()
    };
    let subjects = ["booleans", "threaded", "nested", "discarding"];
    assert_eq!(subjects.map(|subject| count(subject, "passed")), [100, 60, 3, 50]);
    assert!(count("discarding", "gave_up") > 0);
}

#[test]
fn labels_and_scores_are_features() {
    let lines = lines("labelled");
    for line in &lines {
        let number: u8 = line["arguments"]["value"].as_str().unwrap().parse().unwrap();
        let features = line["features"].as_object().unwrap();
        let collected = features.iter().find(|(key, _)| key.starts_with("collect at ")).unwrap().1;
        assert_eq!((&features[AWKWARD], &features["target"]), (&json!("yes"), &json!(number)));
        assert_eq!(*collected, (number % 2).to_string());
    }
    assert!(lines.iter().any(|line| line["how_generated"] == "mutated"));
}

#[test]
fn an_example_comes_first_with_its_parameters_by_name() {
    let lines = lines("with_an_example");
    assert_eq!((lines.len(), &lines[0]["how_generated"]), (5, &json!("example")));
    assert_eq!(lines[0]["arguments"], json!({ "_number": "7", "_flag": "true" }));
}

#[test]
fn the_cases_are_those_of_a_run_that_is_not_observed() {
    let printed = |variables: &[(&str, &str)]| {
        let output = run("printing", &[variables, &[("RUST_TEST_NOCAPTURE", "1")]].concat());
        output.lines().filter(|line| line.starts_with("case ")).collect::<Vec<_>>().join("\n")
    };
    let unobserved = printed(&[]);
    assert!(unobserved.lines().count() >= 256, "{unobserved}");
    assert_eq!(printed(&[("HH_STATS", "1")]), unobserved);
}

#[test]
fn a_failure_is_followed_by_its_counterexample() {
    let [earlier @ .., first, smallest] = &lines("failing")[..] else { panic!("too few lines") };
    assert!(earlier.iter().all(|line| line["status"] == "passed") && first["status"] == "failed");
    assert!(first["status_reason"].as_str().unwrap().ends_with(AWKWARD), "{first}");
    assert_eq!(smallest["how_generated"], "counterexample");
    assert_eq!(smallest["representation"], "value = 198");
    assert!(smallest["metadata"]["replay"].as_str().unwrap().contains("HH_REPLAY"), "{smallest}");
}

#[test]
fn a_file_that_cannot_be_written_fails_the_test() {
    for (path, problem) in [("1", "must be the file to write"), ("tests", "cannot be written")] {
        let output = run("booleans", &[("HH_OBSERVE", path)]);
        assert!(output.contains(problem) && output.contains("1 failed"), "{output}");
    }
}
