//! Each form of command.

use std::collections::BTreeSet;

use hh_runtime::gens::{boolean, discard, int, lazy, vec};
use hh_runtime::prelude::*;

use crate::{echo, only, samples};

#[derive(Debug, PartialEq)]
enum Bst {
    Leaf,
    Node(Box<Bst>, i64, Box<Bst>),
}

impl Bst {
    fn keys(&self) -> Vec<i64> {
        match self {
            Self::Leaf => Vec::new(),
            Self::Node(left, key, right) => [left.keys(), vec![*key], right.keys()].concat(),
        }
    }
}

fn bst() -> impl Gen<(i64, i64, u32), Output = Bst> {
    gen_proc!(proc (lo, hi, depth) -> if lo > hi || depth == 0 {
        return Bst::Leaf
    } else {
        choose {
            1 => return Bst::Leaf,
            3 => do {
                key <- int() -< lo..=hi;
                left <- lazy(bst) -< (lo, key - 1, depth - 1);
                right <- lazy(bst) -< (key + 1, hi, depth - 1);
                return Bst::Node(Box::new(left), key, Box::new(right))
            },
        }
    })
}

#[test]
fn search_trees_are_ordered_and_vary() {
    let keys: Vec<_> = samples(&bst(), (0, 1000, 6)).iter().map(Bst::keys).collect();
    assert!(keys.iter().all(|keys| keys.is_sorted_by(|a, b| a < b)));
    assert!(keys.iter().any(Vec::is_empty) && keys.iter().any(|keys| keys.len() > 20));
}

#[test]
fn a_later_input_depends_on_an_earlier_result() {
    let pairs = gen_proc!(proc () -> do {
        hi: u8 <- int() -< 0..=200;
        lo <- int() -< 0..=hi;
        return (lo, hi)
    });
    let pairs = samples(&pairs, ());
    assert!(pairs.iter().all(|(lo, hi)| lo <= hi) && pairs.iter().any(|(lo, hi)| lo < hi));
}

#[test]
fn a_bare_generator_takes_the_unit_input() {
    let coins = gen_proc!(proc () -> do { a <- boolean(); b <- boolean(); return (a, b) });
    assert_eq!(BTreeSet::from_iter(samples(&coins, ())).len(), 4);
}

#[test]
fn a_command_can_be_an_input() {
    let (double, next) = (arrow::arr(|n: u32| n * 2), arrow::arr(|n: u32| n + 1));
    assert_eq!(only(gen_proc!(proc n -> double -< next -< n), 3), 8);
    let chosen = gen_proc!(proc n -> double -< if n > 5 { next -< n } else { return 0 });
    assert_eq!((only(chosen, 6), only(chosen, 5)), (14, 0));
    assert_eq!(only(gen_proc!(proc n -> double -< do { m <- next -< n; return m * n }), 3), 24);
}

#[test]
fn if_has_else_if_and_let() {
    let classify = gen_proc!(proc (n, name): (i32, Option<&'static str>) -> {
        if let Some(name) = name && n == 0 {
            echo() -< name
        } else if n < 0 {
            return "negative"
        } else if let 1..=9 = n {
            echo() -< "digit"
        } else {
            echo() -< "other"
        }
    });
    let inputs = [(0, Some("zero")), (-1, Some("zero")), (4, None), (0, None)];
    assert_eq!(inputs.map(|input| only(classify, input)), ["zero", "negative", "digit", "other"]);
}

#[test]
fn an_if_without_else_yields_unit() {
    let count = gen_proc!(proc add: bool -> do {
        let mut total = 1;
        if add {
            more <- echo() -< 10;
            total += more;
        }
        () <- if add { echo() -< 5 };
        if total == 0 { return total += 100 }
        return total
    });
    assert_eq!((only(count, true), only(count, false)), (11, 1));
}

#[test]
fn match_has_guards_alternatives_and_constants() {
    const LIMIT: i32 = 100;
    let describe = gen_proc!(proc input: Result<i32, i32> -> match input {
        Ok(LIMIT) => return -1,
        Ok(n) | Err(n) if n % 2 == 0 => echo() -< n / 2,
        | Ok(small @ 0..=9) => { twice <- echo() -< small * 2; return twice + small }
        Ok(_) => echo() -< LIMIT,
        Err(i32::MIN..0) => unreachable!("no such input"),
        Err(r#type) => echo() -< -r#type
    });
    let inputs = [Ok(100), Err(8), Ok(3), Ok(11), Err(7)];
    assert_eq!(inputs.map(|input| only(describe, input)), [-1, 4, 9, 100, -7]);
}

#[test]
fn a_match_that_is_a_statement_may_have_plain_arms() {
    let collect = gen_proc!(proc n: u8 -> do {
        let mut seen = vec![n];
        match n {
            0 => {}
            1 => seen.push(10),
            2 => echo() -< "thrown away",
            _ => { m <- echo() -< n; seen.push(m + 1) }
        }
        return seen
    });
    assert_eq!([0, 1, 2, 3].map(|n| only(collect, n)), [vec![0], vec![1, 10], vec![2], vec![3, 4]]);
}

#[test]
fn choose_reaches_each_branch_with_a_weight() {
    let plain =
        gen_proc!(proc () -> choose { return 1, echo() -< 2, do { return 3 } { return 4 } });
    assert_eq!(BTreeSet::from_iter(samples(&plain, ())), BTreeSet::from([1, 2, 3, 4]));

    let computed = gen_proc!(proc xs: Vec<u8> -> choose {
        xs.len() => return xs[0],
        0_i8 => return 8,
        2 => return 9,
    });
    assert_eq!(BTreeSet::from_iter(samples(&computed, vec![])), BTreeSet::from([9]));
    assert_eq!(BTreeSet::from_iter(samples(&computed, vec![7])), BTreeSet::from([7, 9]));
}

#[test]
fn a_false_guard_is_the_weight_zero() {
    let guarded = gen_proc!(proc n: u8 -> choose {
        2 => return 'a',
        3 if n % 2 == 1 => return 'b',
        n - 1 if (n > 0) => return 'c',
        if matches!(n, 2 | 3) => do { return 'd' }
        if n > 2 { 4 } else { 0 } => return 'e',
        if n > 3 { return 'f' } else { return 'g' }
    });
    let weighted = gen_proc!(proc n: u8 -> choose {
        2 => return 'a',
        3 * (n % 2) => return 'b',
        n.saturating_sub(1) => return 'c',
        u8::from(matches!(n, 2 | 3)) => return 'd',
        4 * u8::from(n > 2) => return 'e',
        return if n > 3 { 'f' } else { 'g' }
    });
    hh_runtime::dist::assert_equivalent(&guarded, &weighted, 0..6);
    assert_eq!(BTreeSet::from_iter(samples(&guarded, 0)), BTreeSet::from(['a', 'g']));
}

#[test]
fn for_collects_and_mutates() {
    let walk = gen_proc!(proc steps: u32 -> do {
        let mut at = 0;
        path <- for step in 1..=steps {
            stride <- int() -< 1..=step;
            at += stride;
            return at
        };
        return (path, at)
    });
    for (path, end) in samples(&walk, 5) {
        assert!(path.len() == 5 && path.is_sorted_by(|a, b| a < b) && path[4] == end);
    }
}

#[test]
fn repeat_has_a_random_length_and_keeps_state() {
    let stack = gen_proc!(proc () -> do {
        let mut depth = 0_usize;
        moves <- repeat 0..=6 {
            choose {
                1 => { depth += 1; return '(' }
                depth => { depth -= 1; return ')' }
            }
        };
        return (moves, depth)
    });
    let drawn = samples(&stack, ());
    assert_eq!(drawn.iter().map(|(moves, _)| moves.len()).collect::<BTreeSet<_>>().len(), 7);
    for (moves, depth) in drawn {
        assert_eq!(moves.iter().filter(|&&c| c == '(').count() * 2, moves.len() + depth);
    }
}

#[test]
fn a_discard_skips_the_rest() {
    let never = gen_proc!(proc () -> do {
        xs <- for n in 0..3 { if n == 1 { discard() -< () } else { return n } };
        assert!(xs.is_empty(), "ran on after a discard");
        vec(boolean()) -< xs.len()
    });
    assert_eq!(never.sample(0, 99, ()), None);
}

#[test]
fn keywords_of_the_notation_are_names_elsewhere() {
    use std::iter::repeat;
    let names = gen_proc!(proc proc: usize -> do {
        choose <- echo() -< proc > 0;
        let n = if choose { proc } else { 0 };
        let repeat: Vec<_> = repeat('x').filter(char::is_ascii).take(n).collect();
        return repeat
    });
    assert_eq!(only(names, 2), ['x', 'x']);
}

#[test]
fn plain_rust_stays_plain() {
    let plain = gen_proc!(proc n: i32 -> do {
        fn halve(n: i32) -> i32 { if n < 0 { return 0; } n / 2 }
        let parse = |text: &str| -> Option<i32> { let n: i32 = text.parse().ok()?; if n < 0 { return None; } Some(n) };
        let mut total = parse("3").unwrap_or(0) -<i32>::abs(-1);
        'outer: for i in 0.. {
            while total < i - n { if total > 0 { break 'outer; } total += 1; }
        }
        m <- echo() -< if n > 0 { halve(n) } else { 0 };
        return match m { 0 => 0, _ => halve(m) } + total
    });
    assert_eq!(only(plain, 8), 4);
}
