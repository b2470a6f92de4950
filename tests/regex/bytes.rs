//! Patterns for bytes.

use std::collections::BTreeSet;

use hh_runtime::gens::{bytes_regex, regex, vec};
use hh_runtime::prelude::*;

fn draws(pattern: &str) -> Vec<Vec<u8>> {
    vec(bytes_regex(pattern)).sample(1, 99, 5_000).unwrap()
}

#[test]
fn every_draw_matches() {
    for pattern in [r"(?-u)\xFF[\x80-\x90]+\W", r"é(?-u:\xE9)\p{Greek}", r"(?i-u)k[^a]|\x00{2}"] {
        let matcher = ::regex::bytes::Regex::new(&format!(r"\A(?:{pattern})\z")).unwrap();
        assert!(draws(pattern).iter().all(|bytes| matcher.is_match(bytes)), "{pattern}");
    }
}

#[test]
fn without_unicode_a_dot_is_any_byte() {
    assert_eq!(BTreeSet::from_iter(draws("(?s-u).")).len(), 256);
}

#[test]
fn a_pattern_for_text_gives_the_same_text() {
    let pattern = r"[a-cα-γ]{1,3}(\d|é)*";
    for seed in 0..50 {
        let text = regex(pattern).sample(seed, 50, ());
        assert_eq!(bytes_regex(pattern).sample(seed, 50, ()), text.map(String::into_bytes));
    }
}

#[test]
fn it_shrinks_to_the_least_bytes_that_fail() {
    let config = Config::new().seed(1).persist(false);
    let report = config.run(bytes_regex("(?s-u)P.*"), |bytes| str::from_utf8(&bytes).is_ok());
    assert_eq!(report.counterexample().unwrap(), b"P\x80");
}

#[test]
#[should_panic = "`bytes_regex` cannot use this pattern: no byte matches this class"]
fn an_empty_class_is_refused() {
    let _ = bytes_regex(r"(?-u)[^\x00-\xFF]");
}

/// What a seed gives is promised for good.
#[test]
fn seeds_keep_their_bytes() {
    let bytes = bytes_regex(r"(?s-u)\xFF.{1,3}[\x80-\x90]|é\d");
    assert_eq!(bytes.sample(1, 99, ()).unwrap(), b"\xFF\xD3\x68\xC3\x82");
    assert_eq!(bytes.sample(2, 99, ()).unwrap(), "é3".as_bytes());
}
