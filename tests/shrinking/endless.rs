//! Shrinks that a filter rejects without end.

use std::iter;
use std::time::Duration;

use hh_runtime::gens::{constant, freeze, unfreeze};
use hh_runtime::prelude::*;

use crate::config;

/// Gives 7, which shrinks to 5 and then to zero after zero, none of which is allowed.
fn endlessly_rejected() -> impl Gen<Output = u32> {
    let shrinks = |&n: &u32| (n == 7).then_some(5).into_iter().chain(iter::repeat(0));
    constant(7).shrink(shrinks).filter(|&n| n > 0)
}

#[test]
fn a_frozen_tree_stops_at_the_budget() {
    let thawed = freeze(endlessly_rejected()).then(unfreeze());
    for shrinking in [Shrinking::Search, Shrinking::Tree] {
        let config = config(1).shrinking(shrinking).max_shrink_time(Duration::from_millis(50));
        let report = config.run(&thawed, |_| false);
        assert!(matches!(report.counterexample(), Some(5 | 7)), "{report}");
        assert!(report.to_string().contains("max_shrink_time"), "{report}");
    }
}

#[test]
fn printing_the_tree_ends() {
    let generator = endlessly_rejected();
    let tree = generator.tree(1, 99, ()).unwrap();
    assert_eq!(format!("{tree:?}"), "7{5{…} …}");
    assert_eq!(format!("{tree}"), "7\n├─ 5\n│  └─ …\n└─ …");
}
