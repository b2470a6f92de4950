//! `while`, `loop`, `break` and `continue`.

use hh_runtime::dist::assert_equivalent;
use hh_runtime::gens::{boolean, int};
use hh_runtime::prelude::*;

use crate::{echo, only, samples};

#[test]
fn a_while_is_a_for_that_stops_when_its_condition_fails() {
    let by_while = gen_proc!(proc mut left: u8 -> while left > 0 {
        part <- int() -< 1..=left;
        left -= part;
        return part
    });
    let by_for = gen_proc!(proc mut left: u8 -> for _ in 0..9 {
        if left == 0 { break; }
        part <- int() -< 1..=left;
        left -= part;
        return part
    });
    assert!(samples(&by_while, 9).iter().all(|parts| parts.iter().sum::<u8>() == 9));
    assert_eq!(samples(&by_while, 9), samples(&by_for, 9));
    assert_equivalent(&by_while, &by_for, 0..4);
}

#[test]
fn a_while_let_works_through_a_queue() {
    let visited = gen_proc!(proc mut queue: Vec<u8> -> while let Some(n) = queue.pop() {
        half <- echo() -< n / 2;
        if half > 0 { queue.push(half); }
        return n
    });
    assert_eq!(only(visited, vec![1, 4]), [4, 2, 1, 1]);
}

#[test]
#[should_panic = "`while` at tests/notation/loops.rs"]
fn an_endless_while_meets_the_limit_on_elements() {
    let endless =
        gen_proc!(proc () -> do { let n = 0; while n == 0 { boolean() -< (); } return n });
    Config::new().persist(false).max_elements(100).check(endless, |_| true);
}

#[test]
fn a_step_that_continues_gives_no_result() {
    let kept = gen_proc!(proc () -> for n in 0..9 {
        m <- echo() -< n;
        let Some(small) = (m != 1).then_some(m) else { continue };
        k <- match small { 2 => continue, 5 => break, _ => echo() -< small };
        choose { if k == 3 => { _ <- boolean(); continue; } if k != 3 => return k }
    });
    assert_eq!(only(kept, ()), [0, 4]);
}

#[test]
fn a_repeat_that_breaks_still_shrinks() {
    let until_large = gen_proc!(proc () -> do {
        before <- repeat 0..=20 { n <- int() -< 0..100; if n > 80 { break; } return n };
        after <- int() -< 0..100;
        return (before, after)
    });
    for seed in 0..10 {
        let config = Config::new().seed(seed).persist(false);
        let report =
            config.run(until_large, |(before, after): (Vec<u8>, u8)| before.len() < 2 || after < 7);
        assert_eq!(report.counterexample(), Some(&(vec![0, 0], 7)));
    }
}

#[test]
fn a_loop_gives_the_value_of_its_break() {
    let by_loop = gen_proc!(proc mut left: u8 -> do {
        let mut parts = Vec::new();
        loop {
            part <- int() -< 1..=left;
            parts.push(part);
            if part == left { break parts; }
            left -= part;
        }
    });
    let by_while = gen_proc!(proc mut left: u8 -> while left > 0 {
        part <- int() -< 1..=left;
        left -= part;
        return part
    });
    assert_eq!(samples(&by_loop, 9), samples(&by_while, 9));
    assert_equivalent(&by_loop, &by_while, 1..4);
}

#[test]
#[should_panic = "`loop` at tests/notation/loops.rs"]
fn an_endless_loop_meets_the_limit_on_elements() {
    let endless = gen_proc!(proc () -> loop { n <- echo() -< 0; if n > 0 { break n; } });
    Config::new().persist(false).max_elements(100).check(endless, |_| true);
}

#[test]
fn a_label_leaves_inner_loops_and_the_case_still_shrinks() {
    let rows = gen_proc!(proc () -> do {
        rows <- 'rows: repeat 0..=9 {
            repeat 1..=9 {
                n <- int() -< 0..100;
                match n { 90..95 => continue 'rows, 95.. => break 'rows, _ => return n }
            }
        };
        after <- int() -< 0..100;
        return (rows, after)
    });
    for seed in 0..10 {
        let config = Config::new().seed(seed).persist(false);
        let report = config.run(rows, |(rows, after): (Vec<Vec<u8>>, u8)| {
            assert!(rows.iter().flatten().all(|&n| n < 90));
            rows.len() < 2 || after < 7
        });
        assert_eq!(report.counterexample(), Some(&(vec![vec![0], vec![0]], 7)));
    }
}

#[test]
fn for_takes_the_patterns_of_rust() {
    let sums = gen_proc!(proc () -> do {
        either <- for Ok(n) | Err(n) in [Ok(1), Err(2)] { echo() -< n };
        changed <- for ref mut n in either { *n += 1; echo() -< *n };
        for &n in &changed { echo() -< n }
    });
    assert_eq!(sums.sample(1, 99, ()), Some(vec![2, 3]));
}
