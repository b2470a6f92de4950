//! Characters and strings.

use hh_runtime::gens::*;
use hh_runtime::prelude::*;

use crate::support::*;

#[test]
fn each_class_is_uniform_over_its_members_and_shrinks_to_the_simplest() {
    type Membership = fn(&char) -> bool;
    let classes: [(_, Membership, _); 10] = [
        (binit(), |c| c.is_digit(2), '0'),
        (octit(), |c| c.is_digit(8), '0'),
        (digit(), char::is_ascii_digit, '0'),
        (hexit(), char::is_ascii_hexdigit, '0'),
        (lower(), char::is_ascii_lowercase, 'a'),
        (upper(), char::is_ascii_uppercase, 'A'),
        (alpha(), char::is_ascii_alphabetic, 'a'),
        (alpha_num(), char::is_ascii_alphanumeric, 'a'),
        (ascii(), char::is_ascii, 'a'),
        (latin1(), |_| true, 'a'),
    ];
    for (class, is_member, simplest) in classes {
        assert_uniform(class, ('\0'..='ÿ').filter(is_member));
        assert_eq!(least_failing(class, |_| true), simplest);
    }
}

#[test]
fn only_unicode_all_holds_the_two_noncharacters() {
    assert_eq!(least_failing(unicode(), |&c| c > '\u{fffd}'), '\u{10000}');
    assert_eq!(least_failing(unicode_all(), |&c| c > '\u{fffd}'), '\u{fffe}');
    assert_eq!(least_failing(unicode(), |&c| c > '\u{d7ff}'), '\u{e000}');
    assert_eq!(least_failing(unicode(), |c| !c.is_ascii()), '\u{80}');
    assert_eq!(least_failing(any::<char>(), |_| true), 'a');
}

#[test]
fn a_range_of_characters_steps_over_the_surrogates() {
    assert_uniform(character().with('\u{d7ff}'..'\u{e002}'), ['\u{d7ff}', '\u{e000}', '\u{e001}']);
    assert_eq!(least_failing(character().with('α'..='ω'), |_| true), 'α');
    assert_eq!(character().sample(1, 0, range::linear('a'..='z').origin('m')), Some('m'));
    assert_misuse("character", "'a'..'a' is empty", || character().sample(1, 99, 'a'..'a'));
}

#[test]
fn lengths_count_characters() {
    assert_uniform(string(unicode()).with(2..=4).map(|text| text.chars().count()), 2..=4);
    assert_eq!(string(character()).sample(1, 99, (3, 'é'..='é')).unwrap(), "ééé");
    assert_uniform(bytes().with(1).map(|bytes| bytes[0]), 0..=255);
    assert_misuse("string", "0..0 is empty", || string(lower()).sample(1, 99, 0..0));
    assert_misuse("bytes", "0..0 is empty", || bytes().sample(1, 99, 0..0));
}

/// The rarest kind is 0.4% of draws, so a false alarm is rarer than one in 10⁸.
#[test]
fn any_character_is_often_a_troublesome_one() {
    let characters = draws(5_000, any::<char>());
    for length in 2..=4 {
        assert!(share(&characters, |c| c.len_utf8() == length) > 0.04, "{length} bytes");
    }
    assert!(share(&characters, |c| ('\u{300}'..='\u{36f}').contains(c)) > 0.02);
    assert!(share(&characters, |c| c.is_control()) > 0.03);
    assert!(share(&characters, char::is_ascii_graphic) > 0.5);
    assert!(['\0', '\n', 'ß', '\u{feff}', char::MAX].iter().all(|c| characters.contains(c)));
}
