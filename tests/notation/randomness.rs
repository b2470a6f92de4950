//! What commands draw, how they shrink, and what they make of bad input.

use std::collections::BTreeSet;
use std::panic::{AssertUnwindSafe, catch_unwind};

use hh_runtime::dist::{assert_equivalent, exact};
use hh_runtime::gens::{choice, constant, flip, frequency, int, shrink_to, vec};
use hh_runtime::prelude::*;

use crate::only;

#[test]
fn no_context_tells_the_papers_coins_apart() {
    fn coin1() -> impl Gen<Output = bool> {
        gen_proc!(proc () -> do { x <- flip(0.5); y <- flip(0.5); return x == y })
    }
    fn discrim(coin: impl Gen<Output = bool>) -> impl Gen<Output = bool> {
        gen_proc!(proc () -> do {
            b <- shrink_to() -< [true, false];
            if b { coin -< () } else { coin1() -< () }
        })
    }
    let coin2 = gen_proc!(proc () -> do { x <- flip(0.5); return x });
    assert_eq!(exact(&discrim(coin1()), ()).unwrap().trees().count(), 4);
    assert_equivalent(&discrim(coin1()), &discrim(coin2), [()]);
}

#[test]
fn every_command_branch_and_step_has_its_own_randomness() {
    let word = int::<u64>().with(..);
    let generator = gen_proc!(proc arm: u8 -> do {
        a <- word;
        b <- match arm { 0 => word -< (), 1 => word -< (), _ => word -< () };
        c <- int() -< u64::from(arm.saturating_sub(2))..;
        d <- choose { u8::from(arm == 0) => word -< (), arm => word -< () };
        e <- for _ in 0..2 { repeat 2 { word -< () } };
        f <- do { g <- word; if arm > 0 { word -< () } else { return !g } };
        return [vec![a, b, c, d, f], e.concat()].concat()
    });
    let runs = [0, 1, 2].map(|arm| only(generator, arm));
    assert!(runs.iter().all(|run| BTreeSet::from_iter(run).len() == 9));
    assert_eq!(BTreeSet::from_iter(runs.iter().map(|run| run[1])).len(), 3);
    assert_ne!(runs[0][3], runs[1][3]);
    assert_eq!((runs[0][2], &runs[0][5..]), (runs[2][2], &runs[2][5..]));
}

#[test]
fn shrinking_an_earlier_value_keeps_a_later_draw() {
    let generator = gen_proc!(proc () -> do {
        n <- shrink_to() -< [5, 0, 1, 9];
        for _ in 0..n { flip(0.5) -< () }
        later <- int::<u64>().prune() -< ..;
        return (n, later)
    });
    let tree = generator.tree(1, 99, ()).unwrap();
    let later = tree.value().1;
    let children: Vec<_> = tree.children().map(|child| *child.value()).collect();
    assert_eq!(children, [(0, later), (1, later), (9, later)]);
}

#[test]
fn the_earlier_command_shrinks_first() {
    let pair = gen_proc!(proc () -> do { x <- shrink_to() -< [1, 0]; y <- shrink_to() -< [3, 2]; return x * 10 + y });
    assert_eq!(format!("{:?}", pair.tree(0, 99, ()).unwrap()), "13{3{2} 12}");
}

#[test]
fn choose_has_the_trees_of_choice_and_frequency() {
    let [a, b, c, d] = ['a', 'b', 'c', 'd'].map(constant);
    assert_equivalent(
        &gen_proc!(proc () -> choose { return 'a', return 'b', return 'c', return 'd' }),
        &choice((a, b, c, d)),
        [()],
    );
    assert_equivalent(
        &gen_proc!(proc () -> choose { 2 => return 'a', 0 => return 'b', 1 => return 'c', 3 => return 'd' }),
        &frequency(((2, a), (0, b), (1, c), (3, d))),
        [()],
    );
}

#[test]
fn repeat_has_the_trees_of_vec() {
    assert_equivalent(
        &gen_proc!(proc () -> repeat 1..=3 { shrink_to() -< [1, 0] }),
        &vec(shrink_to()).with((1..=3, [1, 0])),
        [()],
    );
}

#[test]
fn computed_and_missing_weights_are_proportions() {
    assert_equivalent(
        &gen_proc!(proc w: usize -> choose { w => return 'a', return 'b' }).with(3),
        &frequency(((3, constant('a')), (1, constant('b')))),
        [()],
    );
}

fn complaint<A>(generator: impl Gen<A>, input: A) -> String {
    let panic = catch_unwind(AssertUnwindSafe(|| generator.sample(0, 99, input).is_some()));
    *panic.expect_err("bad input is reported").downcast().unwrap()
}

#[test]
fn bad_weights_are_reported_on_their_line() {
    let line = line!() + 2;
    let generator = gen_proc!(proc w: i128 -> {
        choose { w => return 1, 0 => return 2 }
    });
    let place = format!("`choose` at {}:{line}:9: ", file!());
    for (weight, problem) in [
        (0, "the weights [0, 0] are all zero"),
        (-3, "the weight -3 is negative"),
        (1 << 64, "a weight is more"),
    ] {
        let complaint = complaint(generator, weight);
        assert!(complaint.starts_with(&format!("{place}{problem}")), "{complaint}");
    }
}

#[test]
fn bad_lengths_and_endless_loops_are_reported() {
    let empty = complaint(gen_proc!(proc n: usize -> repeat 3..n { return 0 }), 3);
    assert!(
        empty.starts_with(&format!("`repeat` at {}", file!())) && empty.contains("3..3"),
        "{empty}"
    );
    let endless = complaint(gen_proc!(proc () -> for n in 0_u64.. { return n }), ());
    assert!(endless.starts_with(&format!("`for` at {}", file!())), "{endless}");
}
