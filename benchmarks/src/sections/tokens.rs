//! The length of the same generators in hh and in proptest, from the source that is benchmarked.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

use crate::Result;
use crate::harness::table::Table;

const WORKLOADS: [&str; 2] =
    [include_str!("../workloads/hh.rs"), include_str!("../workloads/proptest.rs")];
const BUGS: [&str; 2] = [include_str!("../bugs/hh.rs"), include_str!("../bugs/proptest.rs")];
const CHALLENGES: [&str; 2] = [
    include_str!("../../../tests/shrinking/problems/generators.rs"),
    include_str!("../challenges/proptest.rs"),
];

/// A name, the two files, and the functions in each that make up the generator.
const GENERATORS: [(&str, [&str; 2], &[&str]); 9] = [
    ("pair", WORKLOADS, &["pair"]),
    ("vec100", WORKLOADS, &["vec100"]),
    ("record", WORKLOADS, &["record"]),
    ("bst", WORKLOADS, &["bst"]),
    ("search tree", BUGS, &["map", "entry_case", "union_case"]),
    ("red-black tree", BUGS, &["shape", "red_black_case"]),
    ("lambda calculus", BUGS, &["types", "term", "program"]),
    ("calculator", CHALLENGES, &["expr"]),
    ("binheap", CHALLENGES, &["heap"]),
];

/// Runs of punctuation that are one token, though `proc_macro2` gives each character its own.
const OPERATORS: [&str; 15] =
    ["::", "->", "=>", "<-", "-<", "..", "..=", "==", "!=", "<=", ">=", "&&", "||", "+=", "-="];

pub fn measure() -> Result<String> {
    let mut table = Table::new("Tokens", ["hh", "proptest", "hh is longer by"]);
    let mut add_row = |name: &str, [ours, theirs]: [usize; 2]| {
        let excess = 100.0 * (ours as f64 / theirs as f64 - 1.0);
        table.row(name, [ours.to_string(), theirs.to_string(), format!("{excess:+.0}%")]);
    };
    let mut totals = [0; 2];
    for (name, files, functions) in GENERATORS {
        let mut counts = [0; 2];
        for (library, file) in files.into_iter().enumerate() {
            for function in functions {
                counts[library] += count(find_function(file, function)?);
            }
            totals[library] += counts[library];
        }
        add_row(name, counts);
    }
    add_row("**All**", totals);
    Ok(table.to_string())
}

/// From `fn` to the closing brace.
fn find_function(file: &str, name: &str) -> Result<Vec<TokenTree>> {
    let trees: Vec<TokenTree> = file.parse::<TokenStream>()?.into_iter().collect();
    let is =
        |tree: &TokenTree, word: &str| matches!(tree, TokenTree::Ident(ident) if ident == word);
    let is_body = |tree: &TokenTree| matches!(tree, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace);
    let start = trees.windows(2).position(|pair| is(&pair[0], "fn") && is(&pair[1], name));
    let rest = &trees[start.ok_or(format!("no function `{name}`"))?..];
    Ok(rest[..=rest.iter().position(is_body).ok_or(format!("`{name}` has no body"))?].to_vec())
}

/// Each bracket is a token.
fn count(trees: impl IntoIterator<Item = TokenTree>) -> usize {
    let mut tokens = 0;
    // The punctuation so far that the next character may extend.
    let mut open = String::new();
    for tree in trees {
        let earlier = std::mem::take(&mut open);
        match tree {
            TokenTree::Group(group) => tokens += 2 + count(group.stream()),
            TokenTree::Ident(_) | TokenTree::Literal(_) => tokens += 1,
            TokenTree::Punct(punct) => {
                let mut text = format!("{earlier}{punct}");
                if !OPERATORS.contains(&text.as_str()) {
                    tokens += 1;
                    text = punct.to_string();
                }
                if punct.spacing() == Spacing::Joint {
                    open = text;
                }
            }
        }
    }
    tokens
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_operator_is_one_token_and_neighbours_are_two() {
        let tokens = |text: &str| count(text.parse::<TokenStream>().unwrap());
        assert_eq!(tokens("x <- int() -< 0..=9; // nine"), 10);
        assert_eq!(tokens("any::<Vec<u8>>"), 8);
    }

    #[test]
    fn a_function_ends_at_its_brace() {
        let file = "fn a() { 1 } fn b() -> u8 { 2 } fn c() {}";
        assert_eq!(count(find_function(file, "b").unwrap()), 9);
        assert!(find_function(file, "d").is_err());
    }
}
