//! A program as a generator. Most operations can be spelt in two ways, which make the same draws.

use hh_runtime::arrow::{Either, arr, fanin, fanout};
use hh_runtime::gens::*;
use hh_runtime::prelude::*;

use crate::program::Operation::*;
use crate::program::{Dice, Program, VALUES};

pub type Numbers = BoxedGen<u8, u8>;

/// One number that depends on all of `numbers`, and on their order.
fn mix(numbers: impl IntoIterator<Item = u8>) -> u8 {
    numbers.into_iter().fold(1, |mixed, number| (3 * mixed + number) % VALUES)
}

pub fn spell(program: &Program, dice: &mut Dice) -> Numbers {
    let parts: Vec<_> = program.parts.iter().map(|part| spell(part, dice)).collect();
    let in_notation = dice.below(2) == 0;
    let whole = match &parts[..] {
        [] => leaf(program, in_notation),
        [part] => wrapper(program, part.clone(), in_notation),
        parts => pair(program, parts[0].clone(), parts[1].clone(), in_notation),
    };
    // Pulling out a helper moves every site.
    if dice.below(4) == 0 { gen_proc!(proc x: u8 -> whole -< x).boxed() } else { whole }
}

fn leaf(program: &Program, in_notation: bool) -> Numbers {
    match program.operation {
        Add(n) => arr(move |x: u8| (x + n) % VALUES).boxed(),
        Int { lo, hi, origin, widens } => {
            // An even shift keeps the shrinks.
            let shift = if in_notation { 10 } else { 0 };
            let range = move |x: u8| {
                let hi = hi + u8::from(widens) * (x % 2);
                range::constant(lo + shift..=hi + shift).origin(origin + shift)
            };
            arr(range).then(int()).map(move |n: u8| (n - shift) % VALUES).boxed()
        }
        Sized => arr(|_| range::linear(0..=2)).then(int()).boxed(),
        Edgy => arr(|_| 0..=4).then(edgy()).boxed(),
        Flip(chances) => {
            let coin =
                if in_notation { flip((chances, 4)) } else { flip(f64::from(chances) / 4.0) };
            arr(drop).then(coin).map(u8::from).boxed()
        }
        ShrinkTo(count) => arr(move |x: u8| Vec::from_iter((0..=count).map(|n| (x + n) % VALUES)))
            .then(shrink_to())
            .boxed(),
        _ => arr(by_parity).then(fanin(arr(|x| x), discard())).boxed(),
    }
}

fn by_parity(x: u8) -> Either<u8, u8> {
    if x.is_multiple_of(2) { Either::Left(x) } else { Either::Right(x) }
}

fn wrapper(program: &Program, g: Numbers, in_notation: bool) -> Numbers {
    let h = g.clone();
    match (program.operation, in_notation) {
        (Prune, _) => g.prune().boxed(),
        (Filter(rejected), true) => g.filter(move |&n| n != rejected).boxed(),
        (Filter(rejected), false) => g.filter_map(move |n| (n != rejected).then_some(n)).boxed(),
        (Shrink(step), _) => g.shrink(move |n| n.checked_sub(step)).boxed(),
        (Subterm, _) => subterm(g, |n| mix([n])).boxed(),
        (List { least }, true) => {
            gen_proc!(proc x: u8 -> repeat usize::from(least)..=2 { g -< x }).map(mix).boxed()
        }
        (List { least }, false) => {
            arr(move |x| (usize::from(least)..=2, x)).then(vec(g)).map(mix).boxed()
        }
        (Set { least }, _) => {
            arr(move |x| (usize::from(least)..=2, x)).then(btree_set(g)).map(mix).boxed()
        }
        (For { branches: true }, _) => {
            gen_proc!(proc x: u8 -> for n in 0..2 { if n == 0 { g -< x } else { h -< x } })
                .map(mix)
                .boxed()
        }
        (For { .. }, true) => gen_proc!(proc x: u8 -> for _ in 0..2 { g -< x }).map(mix).boxed(),
        (For { .. }, false) => (g, h).map(|(a, b)| mix([a, b])).boxed(),
        (operation, _) => {
            let branches = operation == Repeat { branches: true };
            gen_proc!(proc mut x: u8 -> do {
                let mut counter = 0;
                numbers <- repeat 0..=2 {
                    counter += 1;
                    next <- if branches && counter == 1 { g -< x } else { h -< x };
                    x = next;
                    return next
                };
                return mix(numbers)
            })
            .boxed()
        }
    }
}

fn pair(program: &Program, f: Numbers, g: Numbers, in_notation: bool) -> Numbers {
    match (program.operation, in_notation) {
        (Then, true) => gen_proc!(proc x: u8 -> do { y <- f -< x; g -< y }).boxed(),
        (Then, false) => f.then(g).boxed(),
        (Both { swapped: true }, _) => (g, f).map(|(b, a)| mix([a, b])).boxed(),
        (Both { .. }, true) => {
            gen_proc!(proc x: u8 -> do { a <- f -< x; b <- g -< x; return mix([a, b]) }).boxed()
        }
        (Both { .. }, false) => fanout(f, g).map(|(a, b)| mix([a, b])).boxed(),
        (If, true) => {
            gen_proc!(proc x: u8 -> if x.is_multiple_of(2) { f -< x } else { g -< x }).boxed()
        }
        (If, false) => arr(by_parity).then(fanin(f, g)).boxed(),
        (Choice, true) => gen_proc!(proc x: u8 -> do {
            is_second <- boolean();
            if is_second { g -< x } else { f -< x }
        })
        .boxed(),
        (Choice, false) => choice((f, g)).boxed(),
        (Weighted([a, b]), true) => {
            gen_proc!(proc x: u8 -> choose { 2 * a => f -< x, 2 * b => g -< x }).boxed()
        }
        (Weighted([a, b]), false) => frequency(((a, f), (b, g))).boxed(),
        _ => f.or(g).boxed(),
    }
}
