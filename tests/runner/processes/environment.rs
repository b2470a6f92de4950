//! The `HH_` variables.

use super::project::{Test, run};

fn passing(variables: &str) -> Vec<String> {
    let output = Test::fresh("passing").run(variables);
    output.passes().calls().into_iter().map(str::to_owned).collect()
}

#[test]
fn variables_beat_code() {
    assert_eq!(passing("HH_CASES=").len(), 10);
    assert_eq!(passing("HH_CASES=1_000").len(), 1_000);
    assert_eq!(passing("HH_TIME=0.000001ms").len(), 1);
    assert_eq!(passing("HH_SEED=5"), passing("HH_SEED=5 HH_TIMEOUT=1h"));
    run("HH_SEED=5 cargo test --test reports -- --exact error").says("(seed 5)");
    run("HH_SHRINKING=off cargo test --test reports -- --exact error").says(" 0 shrink steps");
}

#[test]
fn a_malformed_value_is_an_error_that_names_its_variable() {
    let test = Test::fresh("variables");
    for (name, value) in [
        ("HH_CASES", "many"),
        ("HH_CASES", "0"),
        ("HH_SEED", "-1"),
        ("HH_TIME", "30"),
        ("HH_TIMEOUT", "-1s"),
        ("HH_PERSIST", "maybe"),
        ("HH_SHRINKING", "fast"),
        ("HH_SHARD", "0/2"),
        ("HH_SHARD", "3/2"),
    ] {
        let output = test.run(&format!("{name}={value}"));
        assert!(
            output.fails().says(&format!("{name} is \"{value}\", but must")).calls().is_empty()
        );
    }
    test.run("HH_SHARD=1/2").fails().says("there is no seed");
}

#[test]
fn an_unknown_variable_is_a_warning_even_when_the_test_passes() {
    Test::fresh("passing").run("HH_CASSES=1").passes().says("warning: HH_CASSES is unknown");
}

#[test]
fn shards_miss_no_case_and_repeat_none() {
    for (cases, count) in [(250, 3), (2, 3)] {
        let seeded = format!("HH_SEED=4 HH_CASES={cases}");
        let shard = |index| passing(&format!("{seeded} HH_SHARD={index}/{count}"));
        let shards: Vec<Vec<String>> = (1..=count).map(shard).collect();
        assert_eq!(shards.concat().len(), cases);
        let dealt: Vec<_> =
            (0..cases).map(|case| shards[case % count][case / count].clone()).collect();
        assert_eq!(dealt, passing(&seeded));
    }
}

#[test]
fn a_run_inside_a_case_is_not_split_again() {
    let output = Test::fresh("inner_run").run("HH_SEED=1 HH_SHARD=1/2");
    assert_eq!(output.passes().calls().len(), 6);
}
