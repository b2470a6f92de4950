//! What cannot be supported is refused by name, when the generator is built.

use hh_runtime::gens;

fn refusal(pattern: &str) -> String {
    let built = std::panic::catch_unwind(|| drop(gens::regex(pattern)));
    *built.expect_err(pattern).downcast().unwrap()
}

#[test]
fn each_refusal_names_its_cause() {
    for (pattern, cause) in [
        ("a(?=b)", "look-around"),
        ("(?<!a)b", "look-around"),
        (r"(a)\1", "backreferences"),
        (r"\bword", "word boundaries"),
        (r"a\B", "word boundaries"),
        ("a?^b", "start anchor"),
        ("(^a)+", "start anchor"),
        ("(a$|b)c", "end anchor"),
        (r"a|[^\s\S]", "no character matches"),
        (r"(?-u)\xff", "invalid UTF-8"),
        (r"\p{Klingon}", "Unicode property not found"),
        ("(a", "unclosed group"),
        ("a{3,1}", "invalid repetition count range"),
    ] {
        let message = refusal(pattern);
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn the_part_at_fault_is_marked() {
    let expected = r"`regex` cannot use this pattern: backreferences are not supported
    (é) \1 b
        ^^";
    assert_eq!(refusal("(?x) a\n(é) \\1 b"), expected);
}
