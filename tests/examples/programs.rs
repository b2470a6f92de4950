use crate::quickstart;
use crate::support::assert_reaches;

#[test]
fn quickstart_finds_a_range_inside_another() {
    quickstart::main();
    assert_reaches(quickstart::nothing_is_lost, "[0..2, 0..1]");
}
