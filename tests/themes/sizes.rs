//! `max_size`.

use hh_runtime::gens::get_size;
use hh_runtime::prelude::*;

use crate::{config, drawn, finds};

#[test]
fn a_lower_size_is_climbed_to_as_99_is() {
    assert_eq!(drawn(config(1).max_size(3).cases(6), get_size()), [0, 1, 2, 3, 0, 1]);
    assert_eq!(drawn(config(1).max_size(10).cases(3), get_size()), [0, 5, 10]);
    assert_eq!(drawn(config(1).max_size(0).cases(2), get_size()), [0, 0]);
    assert!(config(1).max_size(36).cases(5).run(get_size(), |size| assume(size == 20)).passed());
}

#[test]
fn a_higher_size_goes_to_few_cases_and_leaves_the_rest_alone() {
    let sizes = drawn(config(1).max_size(100_000), get_size());
    assert!(
        sizes.iter().zip(0..).all(|(&size, case)| size == case % 100 || size > 99 && case >= 100)
    );
    let largest = sizes.iter().filter(|&&size| size == 100_000).count() as u32;
    assert!(largest > 0 && sizes.iter().sum::<u32>() < 2 * largest * 100_000, "{sizes:?}");
    assert!(drawn(config(1).max_size(500).cases(10), get_size()).contains(&500));
}

#[derive(Arbitrary, Debug)]
enum Expr {
    Leaf,
    Negate(Box<Expr>),
    Add(Box<Expr>, Box<Expr>),
    Call(Vec<Expr>),
}

impl Expr {
    fn nodes(&self) -> usize {
        1 + match self {
            Self::Leaf => 0,
            Self::Negate(inner) => inner.nodes(),
            Self::Add(left, right) => left.nodes() + right.nodes(),
            Self::Call(arguments) => arguments.iter().map(Self::nodes).sum(),
        }
    }
}

#[test]
fn collections_strings_and_terms_get_that_large_whatever_the_hunt() {
    for hunt in [Hunt::Off, Hunt::Any] {
        let config = || Config::new().hunt(hunt).max_size(1_000);
        assert_eq!(finds(config(), any(), |list: &Vec<u32>| list.len() == 1_000), 20);
        assert_eq!(finds(config(), any(), |text: &String| text.chars().count() == 1_000), 20);
        // A term has only about as many nodes as its size.
        assert_eq!(finds(config(), any(), |expr: &Expr| expr.nodes() >= 900), 20);
    }
}

#[test]
fn nested_values_do_not_multiply() {
    let config = || config(1).max_size(5_000);
    let count = |lists: Vec<Vec<Vec<u8>>>| lists.concat().concat().len();
    let most = drawn(config(), any().map(count)).into_iter().max().unwrap();
    assert!(most < 50_000, "{most}");
    let most = drawn(config(), any().map(|expr: Expr| expr.nodes())).into_iter().max().unwrap();
    assert!(most < 100_000, "{most}");
}

#[test]
fn a_large_term_is_replayed_and_shrunk() {
    let report =
        config(1).max_size(400).max_shrink_calls(300).run(any(), |expr: Expr| expr.nodes() < 900);
    assert!(report.counterexample().unwrap().nodes() >= 900);
    assert!(report.shrink_steps() > 0 && !report.to_string().contains("flaky"), "{report}");
}

#[test]
fn a_size_that_no_case_can_reach_is_an_error() {
    let report = config(1).max_size(2_000).max_elements(1_000).run(get_size(), |_| ());
    assert!(report.to_string().contains("`max_size` is above `max_elements`"), "{report}");
}
