//! Choices between generators, and recursive values.

use hh_runtime::arrow::Either;
use hh_runtime::gens::{
    boolean, bytes, choice, constant, either, element, float, int, lower, option, string, unicode,
    vec,
};
use hh_runtime::prelude::*;

fn gated(rest: impl Gen<Output = u32>) -> impl Gen<Output = (bool, u32)> {
    gen_proc!(proc () -> do {
        is_listed <- boolean() -< ();
        n <- if is_listed { element() -< [7, 8, 9] } else { rest -< () };
        return (is_listed, n)
    })
}

fn list_unless_raised() -> impl Gen<Output = (u8, Vec<u8>)> {
    gen_proc!(proc () -> do {
        gate <- int() -< 0..100;
        xs <- if gate < 50 { bytes() -< 0..=5 } else { return Vec::new() };
        return (gate, xs)
    })
}

#[derive(Arbitrary, Debug)]
enum Tree {
    Leaf(u8),
    Fork(Box<Tree>, Box<Tree>),
}

impl Tree {
    fn leaves(&self) -> Vec<u8> {
        match self {
            Self::Leaf(n) => vec![*n],
            Self::Fork(a, b) => [a.leaves(), b.leaves()].concat(),
        }
    }

    fn depth(&self) -> u32 {
        match self {
            Self::Leaf(_) => 0,
            Self::Fork(a, b) => 1 + a.depth().max(b.depth()),
        }
    }
}

fn in_window(n: &i64) -> bool {
    (4_990..=5_010).contains(n)
}

problems! {
    the_first_branch_wins: choice((int().with(101..=200), int().with(0..=100))), |_| true
        => "101", 30;
    a_mixed_list:
        vec(either(any::<String>(), boolean())).with(0..=30),
        |xs| (2..xs.len().saturating_sub(1)).contains(&xs.iter().filter(|x| matches!(x, Either::Left(_))).count())
        => r#"[Left(""), Left(""), Right(false), Right(false)]"#, 80;
    a_later_branch_with_less_in_it:
        either(any::<Vec<u8>>(), boolean()),
        |side| match side {
            Either::Left(xs) => !xs.is_empty(),
            Either::Right(flag) => *flag,
        } => "Right(true)", 40;
    a_later_branch_that_needs_a_large_number:
        either(bytes().with(0..=9), int().with(0..=1_000)),
        |side| match side {
            Either::Left(xs) => xs.len() > 1,
            Either::Right(n) => *n >= 990,
        } => "Right(990)", 160;
    a_number_raised_past_a_gate: list_unless_raised(), |(gate, xs)| *gate >= 50 || xs.len() > 1
        => "(50, [])", 120;
    a_flag_raised_in_place_of_a_list:
        any::<(bool, Vec<u8>)>(), |(flag, xs)| *flag || xs.len() > 2 => "(true, [])", 30;
    an_option_in_place_of_a_list:
        (any::<Vec<u8>>(), option(any::<u8>())), |(xs, n)| xs.len() > 1 || n.is_some()
        => "([], Some(0))", 30;
    an_earlier_branch_that_rarely_fails:
        gated(int().with(0..=1_000_000)), |&(is_listed, n)| is_listed || n >= 990_000
        => "(false, 990000)", 400;
    a_listed_number_moves_to_a_range:
        choice((int().with(0..=10_000), element().with([4_991, 4_999, 5_001, 5_009]))), in_window
        => "4990", 130;
    a_constant_moves_to_any_number: choice((any(), constant(5_000))), in_window => "4990", 170;
    a_negative_constant_moves: choice((any(), constant(-5_000))), |&n: &i64| (-5_010..=-4_990).contains(&n)
        => "-4990", 170;
    a_constant_moves_inside_a_list:
        vec(choice((any(), constant(5_000)))).with(1..=9), |xs| xs.iter().any(in_window)
        => "[4990]", 180;
    a_constant_moves_to_a_float:
        choice((float().with(-1e9..=1e9), constant(11.5))), |x: &f64| (10.0..=12.0).contains(x)
        => "10.0", 40;
    a_constant_moves_to_an_unsigned_128: choice((any(), constant(5_000))),
        |n: &u128| (4_990..=5_010).contains(n) => "4990", 150;
    a_constant_moves_to_a_string:
        choice((string(lower()).with(3..=9), constant("aquorum".to_owned()))),
        |s| s.contains("quor") => r#""quor""#, 250;
    a_constant_moves_to_bytes:
        vec(choice((bytes().with(0..=9), constant(vec![1, 2, 3, 4])))).with(1..=9),
        |all| all.iter().any(|xs| xs.windows(3).any(|w| w == [2, 3, 4])) => "[[2, 3, 4]]", 120;
    a_constant_moves_to_a_character:
        choice((unicode(), constant('λ'))), |c| ('α'..='ω').contains(c) => "'α'", 500;
    a_float_raised_in_place_of_a_list:
        any::<(Vec<u8>, f64)>(), |(xs, x)| xs.len() > 1 || *x == 1.0 => "([], 1.0)", 50;
    one_leaf_matters: any::<Tree>(), |tree| tree.leaves().contains(&200) => "Leaf(200)", 130;
    two_leaves_differ: any::<Tree>(), |tree| !tree.leaves().is_sorted()
        => "Fork(Leaf(1), Leaf(0))", 50;
    a_deep_tree: any::<Tree>(), |tree| tree.depth() >= 3
        => "Fork(Leaf(0), Fork(Leaf(0), Fork(Leaf(0), Leaf(0))))", 90;
    a_tree_of_four_leaves: any::<Tree>(), |tree| tree.leaves().len() >= 4
        => "Fork(Leaf(0), Fork(Leaf(0), Fork(Leaf(0), Leaf(0))))", 90;
    leaves_that_add_up:
        any::<Tree>(), |tree| tree.leaves().into_iter().map(u32::from).sum::<u32>() >= 300
        => "Fork(Leaf(45), Leaf(255))", 350;
    a_branch_of_a_later_branch:
        either(bytes().with(0..=9), either(int().with(0..=0), boolean())),
        |side| match side {
            Either::Left(xs) => !xs.is_empty(),
            Either::Right(inner) => matches!(inner, Either::Right(true)),
        } => "Right(Right(true))", 30;
    a_later_branch_in_each_element:
        vec(either(bytes().with(0..=9), element().with([1, 2, 3, 4, 5]))).with(0..=5),
        |all| all.iter().filter(|side| match side {
            Either::Left(xs) => !xs.is_empty(),
            Either::Right(n) => *n == 3,
        }).count() >= 2 => "[Right(3), Right(3)]", 80;
    two_choices_raised_in_place_of_a_list:
        (boolean(), bytes().with(0..=9), option(boolean())),
        |(flag, xs, other)| !xs.is_empty() || *flag && *other == Some(false)
        => "(true, [], Some(false))", 30;
    a_constant_moves_to_an_alphabet_of_its_own:
        choice((string(element()).with((0..=20, "zyxw")), constant("zwwxxyyzzw".to_owned()))),
        |s| s.contains("wwxxyyzz") => r#""wwxxyyzz""#, 300;
    a_constant_moves_past_a_filter:
        choice((any::<String>().filter(|s| s.len() >= 3), constant("aquorum".to_owned()))),
        |s| s.contains("quor") => r#""quor""#, 250;
}
