use crate::support::{assert_fails_saying, assert_passes, assert_reaches, reports};
use crate::{
    basics, confidence, coverage, errors, pretty, quickstart, resource, round_trip, schema,
};

#[test]
fn quickstart_finds_a_range_inside_another() {
    quickstart::main();
    assert_reaches(quickstart::nothing_is_lost, "[0..2, 0..1]");
}

#[test]
fn basics_shrinks_a_bill_to_two_lines_and_five_cents() {
    let line =
        |cents, quantity| format!(r#"Line {{ item: "a", cents: {cents}, quantity: {quantity} }}"#);
    let smallest = [line(1, 4), line(2, 2)].map(|second| format!("[{}, {second}]", line(1, 1)));
    for report in reports(basics::splitting_a_bill_keeps_its_total) {
        assert!(smallest.contains(&format!("{:?}", report.counterexample().unwrap())), "{report}");
    }
}

#[test]
fn basics_keeps_to_its_limits_on_shrinking_and_discards() {
    assert_fails_saying(basics::shrinking_stops_at_its_limit, "budget of 3 calls");
    assert_fails_saying(basics::too_many_discards_fail_the_run, "gave up");
    for report in reports(basics::a_few_discards_do_no_harm) {
        assert!(report.passed() && report.cases() == 256 && report.discards() > 0, "{report}");
    }
}

#[test]
fn basics_shrinks_a_tree_to_one_node() {
    basics::main();
    assert_reaches(basics::simplifying_keeps_the_value, "Subtract(Number(0), Number(1))");
}

/// Each of the 60 decisions that are asserted is wrong at most once in 10⁹ seeds.
#[test]
fn confidence_tells_a_fair_split_from_a_biased_one() {
    confidence::main();
    for report in reports(confidence::whole_ids_split_in_half) {
        assert!(report.passed() && report.cases() > 256, "{report}");
    }
    assert_fails_saying(confidence::last_bytes_split_in_half, "too rare: needs 50%");
}

#[test]
fn coverage_exposes_a_blind_generator() {
    coverage::main();
    for report in reports(coverage::labels_show_the_gap) {
        let text = report.to_string();
        let row = text.lines().find(|line| line.contains("present")).unwrap();
        assert!(report.passed() && row.contains(" 0.0%"), "{report}");
    }
    assert_fails_saying(coverage::cover_rejects_the_blind_generator, "too rare: needs 25%");
    assert_reaches(coverage::the_aimed_generator_finds_the_bug, "([0], 0)");
}

#[test]
fn errors_finds_a_panic_and_an_error() {
    errors::main();
    assert_reaches(errors::a_preview_is_a_prefix, r#"("\u{80}", 1)"#);
    assert_reaches(errors::a_printed_time_parses, &(256 * 60).to_string());
    assert_fails_saying(errors::a_printed_time_parses, "PosOverflow");
}

#[test]
fn errors_passes_where_they_are_expected() {
    assert_passes(errors::a_word_is_no_time);
    assert_passes(errors::splitting_past_the_end_panics);
}

#[test]
fn pretty_shows_a_picture_a_diff_and_a_note() {
    pretty::main();
    assert_reaches(pretty::two_turns_stand_a_sprite_on_its_head, "...\n...\n..#");
    assert_reaches(
        pretty::moving_back_restores_a_profile,
        r#"Profile { host: "a", port: 1, fallback_ports: [], timeout_seconds: 1, verify_certificate: false }"#,
    );
    assert_fails_saying(pretty::moving_back_restores_a_profile, "+ timeout_seconds: 1");
    assert_fails_saying(pretty::a_mask_hides_the_password, "masked, it is ***********a\n");
}

/// One test, because every run in a process uses the same file.
#[test]
fn resource_finds_a_stale_tail_and_leaves_no_file() {
    resource::main();
    assert_reaches(resource::the_last_save_wins, r#"("a", "")"#);
    assert!(!resource::draft_path().exists());
}

#[test]
fn round_trip_finds_the_missing_escape() {
    round_trip::main();
    assert_passes(round_trip::plain_values_round_trip);
    assert_reaches(round_trip::all_values_round_trip, r#"Text("\\")"#);
}

#[test]
fn schema_shrinks_to_one_list_and_two_rows() {
    schema::main();
    assert_reaches(
        schema::rows_read_back,
        "Table { schema: List(Integer), rows: [List([]), List([Integer(0)])] }",
    );
}
