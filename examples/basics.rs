//! Records, discards, limits on shrinking, and a tree: `cargo run --example basics`.

use hh_runtime::Report;
use hh_runtime::gens::{int, lazy, lower, recursive, string, subterm2, vec};
use hh_runtime::prelude::*;

/// One line of a bill.
#[derive(Debug)]
pub struct Line {
    item: String,
    cents: u32,
    quantity: u32,
}

fn line() -> impl Gen<Output = Line> {
    gen_proc!(proc () -> do {
        item <- string(lower()) -< 1..=10;
        cents <- int() -< 1..=5_000;
        quantity <- int() -< range::linear(1..=20);
        return Line { item, cents, quantity }
    })
}

/// The sum, with a tax of 20% in whole cents.
fn total(lines: &[Line]) -> u32 {
    let net: u32 = lines.iter().map(|line| line.cents * line.quantity).sum();
    net + net / 5
}

/// False, because the tax on each half is rounded down. Every field shrinks.
pub fn splitting_a_bill_keeps_its_total(config: Config) -> Report<Vec<Line>> {
    config.run(vec(line()).with(0..=30), |lines| {
        let (mine, yours) = lines.split_at(lines.len() / 2);
        let items = Vec::from_iter(lines.iter().map(|line| &line.item));
        assert_eq!(total(mine) + total(yours), total(&lines), "on the bill for {items:?}");
    })
}

/// The same failure, when the property is too slow to call more than a few times.
pub fn shrinking_stops_at_its_limit(config: Config) -> Report<Vec<Line>> {
    splitting_a_bill_keeps_its_total(config.max_shrink_calls(3))
}

/// True. `assume` throws away the few cases that the claim is not about, and others replace them.
pub fn a_few_discards_do_no_harm(config: Config) -> Report<(i32, i32)> {
    config.run((int().with(-100..=100), int().with(-5..=5)), |(a, b)| {
        assume(b != 0);
        a / b * b + a % b == a
    })
}

/// True, but almost no case tests it, so the run gives up. It should draw `n` and square it.
pub fn too_many_discards_fail_the_run(config: Config) -> Report<u32> {
    config.run(int().with(..), |square: u32| {
        assume(square.isqrt().pow(2) == square);
        square % 4 < 2
    })
}

/// Arithmetic that wraps round.
#[derive(Debug)]
pub enum Expr {
    /// A constant.
    Number(i32),
    /// A sum.
    Add(Box<Expr>, Box<Expr>),
    /// A difference.
    Subtract(Box<Expr>, Box<Expr>),
}

impl Expr {
    fn value(&self) -> i32 {
        match self {
            Self::Number(n) => *n,
            Self::Add(a, b) => a.value().wrapping_add(b.value()),
            Self::Subtract(a, b) => a.value().wrapping_sub(b.value()),
        }
    }

    /// Drops the operands that are zero. The bug: `0 - b` is not `b`.
    fn simplify(self) -> Self {
        match self {
            Self::Add(zero, rest) | Self::Subtract(zero, rest) if zero.value() == 0 => {
                rest.simplify()
            }
            Self::Add(a, b) => Self::Add(a.simplify().into(), b.simplify().into()),
            Self::Subtract(a, b) => Self::Subtract(a.simplify().into(), b.simplify().into()),
            Self::Number(_) => self,
        }
    }
}

/// `recursive` lowers the size on the way down, and `subterm2` shrinks a node to either operand.
fn expr() -> impl Gen<Output = Expr> {
    recursive(
        [int().with(-9..=9).map(Expr::Number)],
        (
            subterm2(lazy(expr), lazy(expr), |a, b| Expr::Add(a.into(), b.into())),
            subterm2(lazy(expr), lazy(expr), |a, b| Expr::Subtract(a.into(), b.into())),
        ),
    )
}

/// False. However deep in a tree the bug first shows, that node alone is reported.
pub fn simplifying_keeps_the_value(config: Config) -> Report<Expr> {
    config.run(expr(), |expr| {
        let before = expr.value();
        assert_eq!(expr.simplify().value(), before);
    })
}

/// Prints each report.
pub fn main() {
    let config = || Config::new().seed(1).persist(false);
    println!("# Records\n\n{}\n", splitting_a_bill_keeps_its_total(config()));
    println!("# A limit on shrinking\n\n{}\n", shrinking_stops_at_its_limit(config()));
    println!("# A few discards\n\n{}\n", a_few_discards_do_no_harm(config()));
    println!("# Too many discards\n\n{}\n", too_many_discards_fail_the_run(config()));
    println!("# Subterms\n\n{}", simplifying_keeps_the_value(config()));
}
