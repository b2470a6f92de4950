//! Characters and strings.

use std::collections::BTreeSet;

use hh_runtime::gens::{element, int, lower, string, unicode};
use hh_runtime::prelude::*;

fn tag() -> impl Gen<Output = String> {
    string(element()).with((1..=3, "ab"))
}

fn is_balanced(text: &str) -> bool {
    let step = |depth: u32, c| match c {
        '(' => Some(depth + 1),
        ')' => depth.checked_sub(1),
        _ => Some(depth),
    };
    text.chars().try_fold(0, step) == Some(0)
}

problems! {
    ten_characters: any::<String>(), |s| s.chars().count() >= 10 => r#""aaaaaaaaaa""#, 70;
    a_run_and_then_another_character:
        any::<String>(),
        |s| Vec::from_iter(s.chars()).windows(3).any(|w| w[0] == w[1] && w[1] != w[2])
        => r#""aab""#, 70;
    one_character_thrice_among_others:
        any::<String>(),
        |s| s.chars().any(|c| s.matches(c).count() > 2 && s.chars().any(|other| other != c))
        => r#""aaab""#, 100;
    five_different_characters:
        any::<String>(), |s| BTreeSet::from_iter(s.chars()).len() >= 5 => r#""abcde""#, 250;
    an_upper_case_letter: string(unicode()).with(1..=20), |s| *s != s.to_lowercase() => r#""A""#, 110;
    a_letter_in_either_case: any::<String>(), |s| s.to_lowercase().contains('k') => r#""k""#, 60;
    white_space: any::<String>(), |s| s.trim() != s => r#"" ""#, 140;
    a_numeral_beyond_ascii:
        any::<String>(), |s| s.chars().any(|c| c.is_numeric() && !c.is_ascii()) => r#""²""#, 350;
    a_letter_that_grows_in_upper_case:
        any::<String>(), |s| s.to_uppercase().chars().count() > s.chars().count() => r#""ß""#, 400;
    not_a_palindrome: any::<String>(), |s| !s.chars().eq(s.chars().rev()) => r#""ab""#, 40;
    a_member_of_a_list:
        (gens::vec(tag()).with(0..=9), tag()), |(all, one)| one.len() >= 2 && all.contains(one)
        => r#"(["aa"], "aa")"#, 70;
    matching_tags: (tag(), int().with(0..=100), tag()), |(a, n, b)| a == b && *n > 0
        => r#"("a", 1, "a")"#, 60;
    a_proper_prefix:
        (string(lower()), string(lower())).with(0..=4),
        |(a, b)| a.len() >= 2 && a != b && b.starts_with(a) => r#"("aa", "aaa")"#, 60;
    brackets_round_a_payload:
        string(element()).with((0..=12, "()x")), |s| is_balanced(s) && s.contains('x')
        => r#""x""#, 90;
    at_least_so_many_bytes: any::<String>(), |s| s.len() >= 10 => r#""\u{80}𐀀𐀀""#, 1_500;
    exactly_so_many_bytes: any::<String>(), |s| s.len() == 29 => r#""a𐀀𐀀𐀀𐀀𐀀𐀀𐀀""#, 1_500;
    exactly_so_many_bytes_again: any::<String>(), |s| s.len() == 24 => r#""𐀀𐀀𐀀𐀀𐀀𐀀""#, 1_000;
    a_cut_inside_a_character: any::<String>(), |s| s.len() > 5 && !s.is_char_boundary(5)
        => r#""\u{80}𐀀""#, 850;
    exactly_so_many_units_of_utf16: any::<String>(), |s| s.encode_utf16().count() == 9
        => r#""a𐀀𐀀𐀀𐀀""#, 1_700;
    exactly_so_many_bytes_of_an_alphabet:
        string(element()).with((0..=30, "aé€😀")), |s| s.len() == 22 => r#""é😀😀😀😀😀""#, 400;
    a_number_that_is_too_large: any::<String>(), |s| s.parse::<u32>().is_ok_and(|n| n > 255)
        => r#""256""#, 400;
}
