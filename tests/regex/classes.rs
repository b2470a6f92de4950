//! Which characters a class gives, and in what order they shrink.

use std::collections::BTreeSet;

use hh_runtime::dist::{assert_equivalent, exact};
use hh_runtime::prelude::*;

use crate::samples;

fn members(pattern: &str) -> String {
    let distribution = exact(&gens::regex(pattern), ()).unwrap();
    let sorted: BTreeSet<String> = distribution.values().map(|(text, _)| text.clone()).collect();
    sorted.into_iter().collect()
}

#[test]
fn three_digits_parse_as_a_number() {
    assert!(samples(r"\d{3}", 500).iter().all(|text| text.parse::<u16>().is_ok()));
}

#[test]
fn classes_are_ascii_by_default() {
    assert!(samples(r"\w\W\d\D\s\S.[^a][^é][\w-](?i)ks", 300).iter().all(|text| text.is_ascii()));
    assert_eq!(members("(?i)k"), "Kk");
}

#[test]
fn a_class_has_what_it_names_beyond_ascii() {
    assert_eq!(members(r"[\dα-γé]"), "0123456789éαβγ");
    assert_eq!(members("(?i)é"), "Éé");
    assert_eq!(members(r"[\p{Greek}&&[ω-ϊ]]"), "ωϊ");
    assert!(samples(r"\p{Han}|[^[:ascii:]]", 50).iter().all(|text| !text.is_ascii()));
}

#[test]
fn the_unicode_flag_holds_to_the_end_of_its_group() {
    assert_eq!(members("(?iu)k"), "Kk\u{212a}");
    let pairs = samples(r"(?u:\d)\d", 100);
    assert!(pairs.iter().any(|pair| !pair.is_ascii()));
    assert!(pairs.iter().all(|pair| pair.ends_with(|c: char| c.is_ascii_digit())));
}

/// Each count is 250 ± 14, so a sound generator fails this less than once in a million seeds.
#[test]
fn a_large_class_gives_each_length_of_utf8_as_often() {
    let characters = samples("(?u).", 1000);
    for len in 1..=4 {
        let count = characters.iter().filter(|text| text.len() == len).count();
        assert!((170..330).contains(&count), "{count} of length {len}");
    }
}

#[test]
fn classes_are_equivalent_to_those_of_the_library() {
    assert_equivalent(&gens::regex(r"\d"), &gens::digit().map(String::from), [()]);
    assert_equivalent(&gens::regex("[0-9A-Za-z]"), &gens::alpha_num().map(String::from), [()]);
    assert_equivalent(&gens::regex("(?s)."), &gens::ascii().map(String::from), [()]);
    assert_equivalent(&gens::regex("[01]{0,2}"), &gens::string(gens::binit()).with(0..=2), [()]);
}

#[test]
fn alternatives_are_equally_likely() {
    let distribution = exact(&gens::regex("long|[ab]|c?"), ()).unwrap();
    assert_eq!(distribution.probability(&"long".to_owned()), (1, 3));
    assert_eq!(distribution.probability(&"b".to_owned()), (1, 6));
    assert_eq!(distribution.probability(&String::new()), (1, 6));
}
