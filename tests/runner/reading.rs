//! How a report shows long values, rare characters and errors of two kinds.

use hh_runtime::prelude::*;

use crate::{assert_says, below, config};

#[test]
fn runs_of_equal_items_are_folded() {
    let page = |n| [vec![0; 2_000], vec![n], vec![0; 2_095]].concat();
    let report = config().run(below(999).map(page), |page| page[2_000] < 200);
    assert_says(&report, "value = [0; 2000, 200, 0; 2095]\n");
    let report = config().run(below(999).map(page), |page| assert!(page[2_000] < 200, "{page:#?}"));
    assert_says(&report, "0,\n    … 1,999 more such lines …\n        200,\n");
}

#[test]
fn a_character_that_is_hard_to_read_has_its_code_point() {
    let report = config().run(gens::constant(("pаss é", '\u{212a}')), |_| false);
    assert_says(&report, "\n    where 'а' is U+0430, '\u{212a}' is U+212A\n");
}

#[test]
fn an_error_that_quotes_the_case_is_one_failure() {
    for seed in 0..20 {
        let report =
            config().seed(seed).run(any::<(String, Vec<Option<i32>>)>(), |(text, items)| {
                if text.chars().count() < 3 || items.len() < 2 {
                    return Ok(());
                }
                Err(format!("cannot take {text} or {:?} from {items:?}", text.to_uppercase()))
            });
        let (text, items) = report.counterexample().unwrap();
        assert_eq!((text.chars().count(), items.len()), (3, 2));
        assert!(!report.to_string().contains("another kind"), "{report}");
    }
}

#[test]
fn an_unwrapped_error_keeps_its_kind_too() {
    let digits = gens::string(gens::element().with(['1', '9'])).with(0..30);
    let report = config().run(digits, |text| _ = text.parse::<u8>().unwrap());
    assert_says(&report, "value = \"\"\n");
    assert_says(&report, "PosOverflow");
}

#[test]
fn both_kinds_share_the_budget() {
    let report = config().max_shrink_calls(9).run(below(1 << 30), |n| match n {
        0 => Err("empty"),
        1..1_000 => Ok(()),
        _ => Err("large"),
    });
    assert_says(&report, "\"large\"");
    assert!(report.shrink_calls() <= 9 + 3, "{}", report.shrink_calls());
}
