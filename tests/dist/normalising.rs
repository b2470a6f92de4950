//! Each rewrite that `gen_proc!` applies, proved against the combinators that the figure "Command
//! Semantics" gives for the same program when nothing is rewritten.

use hh_runtime::arrow::{Either, arr, fanin, first};
use hh_runtime::dist::{assert_equivalent, equivalent};
use hh_runtime::gens::int;
use hh_runtime::prelude::*;

const INPUTS: [u8; 3] = [0, 2, 3];

/// It draws, it shrinks, and it depends on its input.
fn up_to() -> impl Gen<u8, Output = u8> {
    arr(|last: u8| 0..=last).then(int())
}

/// `x <- command; rest`, where `rest` takes the input and `x`.
fn bind<A: Clone, X, B>(
    command: impl Gen<A, Output = X>,
    rest: impl Gen<(A, X), Output = B>,
) -> impl Gen<A, Output = B> {
    arr(|a: A| (a.clone(), a)).then(first(command)).then(arr(|(x, a)| (a, x))).then(rest)
}

/// `up_to() -< argument`.
fn call<A>(argument: impl Fn(A) -> u8) -> impl Gen<A, Output = u8> {
    arr(argument).then(up_to())
}

#[test]
fn folding_a_bound_return() {
    let rewritten = gen_proc!(proc n: u8 -> do {
        x <- up_to() -< n;
        y <- return x + 1;
        up_to() -< y
    });
    let literal = bind(call(|n| n), bind(arr(|(_, x)| x + 1), call(|(_, y)| y)));
    assert_equivalent(&rewritten, &literal, INPUTS);
}

#[test]
fn dropping_a_final_return() {
    let rewritten = gen_proc!(proc n: u8 -> do {
        x <- up_to() -< n;
        y <- up_to() -< x;
        return y
    });
    let literal = bind(call(|n| n), bind(call(|(_, x)| x), arr(|(_, y)| y)));
    assert_equivalent(&rewritten, &literal, INPUTS);
}

#[test]
fn but_not_the_return_of_an_earlier_name() {
    let kept = gen_proc!(proc n: u8 -> do {
        x <- up_to() -< n;
        _y <- up_to() -< x;
        return x
    });
    let literal = bind(call(|n| n), bind(call(|(_, x)| x), arr(|((_, x), _)| x)));
    assert_equivalent(&kept, &literal, INPUTS);
    assert!(equivalent(&kept, &up_to(), INPUTS).is_different());
}

#[test]
fn flattening_a_final_block() {
    let rewritten = gen_proc!(proc n: u8 -> do {
        x <- up_to() -< n;
        do {
            y <- up_to() -< x;
            return (x, y)
        }
    });
    let literal = bind(call(|n| n), bind(call(|(_, x)| x), arr(|((_, x), y)| (x, y))));
    assert_equivalent(&rewritten, &literal, INPUTS);
}

#[test]
fn flattening_a_bound_block() {
    let rest = || bind(call(|(_, y)| y), arr(|((_, y), z): ((u8, u8), u8)| (y, z)));
    let without_names = gen_proc!(proc n: u8 -> do {
        y <- do {
            up_to() -< 1;
            up_to() -< n
        };
        z <- up_to() -< y;
        return (y, z)
    });
    assert_equivalent(&without_names, &bind(bind(call(|_| 1), call(|(n, _)| n)), rest()), INPUTS);

    let with_names = gen_proc!(proc n: u8 -> do {
        y <- do {
            x <- up_to() -< n;
            up_to() -< x
        };
        z <- up_to() -< y;
        return (y, z)
    });
    assert_equivalent(&with_names, &bind(bind(call(|n| n), call(|(_, x)| x)), rest()), INPUTS);
}

#[test]
fn deciding_a_constant_condition() {
    let literal = |condition: bool| {
        let side = arr(move |n| if condition { Either::Left(n) } else { Either::Right(n) });
        side.then(fanin(call(|n| n), call(|n| n + 1)))
    };
    let always = gen_proc!(proc n: u8 -> if true { up_to() -< n } else { up_to() -< n + 1 });
    let never = gen_proc!(proc n: u8 -> if false { up_to() -< n } else { up_to() -< n + 1 });
    assert_equivalent(&always, &literal(true), INPUTS);
    assert_equivalent(&never, &literal(false), INPUTS);
    assert!(equivalent(&always, &never, INPUTS).is_different());
}

/// The one rewrite of the paper's that is unsound here.
#[test]
fn equal_branches_are_not_merged() {
    let draw = up_to();
    let branching = gen_proc!(proc n: u8 -> if n < 3 { draw -< n } else { draw -< n });
    let side = arr(|n| if n < 3 { Either::Left(n) } else { Either::Right(n) });
    assert_equivalent(&branching, &side.then(fanin(up_to(), up_to())), INPUTS);
    assert!(equivalent(&branching, &up_to(), INPUTS).is_different());
}
