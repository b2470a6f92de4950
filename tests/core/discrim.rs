//! The paper's opening example, in which monadic Hedgehog tells two fair coins apart.

use hh_runtime::gens::{flip, shrink_to};
use hh_runtime::prelude::*;

use crate::statistics::assert_uniform;

fn coin1() -> impl Gen<Output = bool> {
    gen_proc!(proc () -> do { x <- flip(0.5); y <- flip(0.5); return x == y })
}

fn coin2() -> impl Gen<Output = bool> {
    gen_proc!(proc () -> do { x <- flip(0.5); return x })
}

fn discrim(coin: impl Gen<Output = bool>) -> impl Gen<Output = bool> {
    gen_proc!(proc () -> do {
        b <- shrink_to() -< [true, false];
        if b { coin -< () } else { coin1() -< () }
    })
}

/// A false alarm comes less than once in 10⁹.
#[track_caller]
fn assert_gives_all_four_trees_equally(g: &impl Gen<Output = bool>) {
    let trees = ["false{false}", "false{true}", "true{false}", "true{true}"];
    let drawn = (0..2_000).map(|seed| format!("{:?}", g.tree(seed, 99, ()).unwrap()));
    assert_uniform("trees", 4, drawn.map(|tree| trees.iter().position(|t| *t == tree).unwrap()));
}

#[test]
fn discrim_cannot_tell_the_coins_apart() {
    assert_gives_all_four_trees_equally(&discrim(coin1()));
    assert_gives_all_four_trees_equally(&discrim(coin2()));
}
