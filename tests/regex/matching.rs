//! Every value and every shrink matches.

use hh_runtime::Tree;
use hh_runtime::prelude::*;

use crate::{samples, whole};

const PATTERNS: &[&str] = &[
    "",
    "plain text, é and 🦀",
    r"\d{3}-\d{2,4}",
    r"[a-z_][a-z0-9_]*",
    r"(GET|POST|)( /\w+){1,3}",
    r"^(0|-?[1-9]\d*)(\.\d+)?$",
    r"(^a|b)c(d$|e)",
    r"(?m)\A^(^x$)?$\z",
    r"(?i)straße|k+",
    r"a(?i)b|c(?-i:d)e",
    r"(?s).{0,5}\D\W\S\s",
    r"(?R).{8}",
    r"(?u)\w+\d\s.",
    r"(?-u)\w[a-c]\d",
    r"\p{Greek}+\PL\PC",
    r"[^a-z\d][[:punct:]][\w&&[^_]][a-z--aeiou][a-c~~b-d]",
    r"[\x{D7FF}-\x{E000}]\x{10FFFF}[^[:ascii:]]",
    r"(?<word>x{2,}?y??)+z{0}",
    "(?x) a b # a comment",
    r"((a*)*b?)*",
];

fn visit(tree: &Tree<'_, String>, depth: u32, check: &mut impl FnMut(&str)) {
    check(tree.value());
    if depth > 0 {
        // A long string has thousands of children, so only some are followed further.
        for (index, child) in tree.children().take(60).enumerate() {
            visit(&child, if index % 20 == 1 { depth - 1 } else { 0 }, check);
        }
    }
}

#[test]
fn values_and_their_trees_match() {
    for pattern in PATTERNS {
        let (strings, matcher) = (gens::regex(pattern), whole(pattern));
        let mut check = |text: &str| assert!(matcher.is_match(text), "{text:?} for {pattern}");
        samples(pattern, 100).iter().for_each(|text| check(text));
        for size in [0, 15, 40] {
            visit(&strings.tree(size.into(), size, ()).unwrap(), 2, &mut check);
        }
    }
}

#[test]
fn every_candidate_of_both_shrinkers_matches() {
    for pattern in PATTERNS {
        let matcher = whole(pattern);
        for (seed, shrinking) in [(1, Shrinking::Search), (2, Shrinking::Tree)] {
            let (config, mut seen) = (Config::new().seed(seed).persist(false), Vec::new());
            let _ = config.shrinking(shrinking).run(gens::regex(pattern), |text: String| {
                seen.push(text.clone());
                text.len() < 4 || text.chars().map(u32::from).sum::<u32>() % 3 != 0
            });
            assert_eq!(seen.iter().find(|text| !matcher.is_match(text)), None, "for {pattern}");
        }
    }
}

fn pattern() -> impl Gen<Output = String> {
    use gens::{choice, element, lazy, recursive, subterm2};
    let atoms = ["a", "K", "é", ".", r"\d", r"\W", "[^b]", "[x-ÿ]", "(?i)", "(?s)", "(?u)", ""];
    let groups = ["(", "(?i:", "(?-i:", "(?u:"];
    let counts = ["", "?", "*", "+?", "{2}", "{0,2}", "{1,}"];
    let grouped = (element().with(groups), lazy(pattern), element().with(counts));
    recursive(
        [element().with(atoms).map(String::from)],
        [choice((
            subterm2(lazy(pattern), lazy(pattern), |a, b| format!("{a}{b}")),
            subterm2(lazy(pattern), lazy(pattern), |a, b| format!("{a}|{b}")),
            grouped.map(|(open, inner, count)| format!("{open}{inner}){count}")),
        ))],
    )
}

#[test]
fn random_patterns_are_matched() {
    Config::new().seed(1).cases(300).persist(false).check(pattern(), |pattern: String| {
        let matcher = whole(&pattern);
        assert_eq!(samples(&pattern, 5).iter().find(|text| !matcher.is_match(text)), None);
    });
}

#[test]
fn repetition_reaches_its_bounds_and_no_further() {
    for (pattern, least, most) in
        [("a*", 0, 32), ("a+", 1, 33), ("a{5,}", 5, 37), ("a{2,70}", 2, 70), ("a?", 0, 1)]
    {
        let lens: Vec<usize> = samples(pattern, 1000).iter().map(String::len).collect();
        assert_eq!((lens.iter().min(), lens.iter().max()), (Some(&least), Some(&most)));
    }
    assert_eq!(gens::regex("a+b*").sample(1, 0, ()).unwrap(), "a");
    let words = samples("(a+ )+", 20).concat();
    assert_eq!(words.split(' ').map(str::len).max(), Some(9));
}

#[test]
fn a_huge_count_is_an_error_and_not_an_allocation() {
    let report = Config::new().persist(false).run(gens::regex("a{4000000000}"), |_| true);
    assert!(!report.passed());
    assert!(report.to_string().contains("`regex` at tests/regex/matching.rs"), "{report}");
}
