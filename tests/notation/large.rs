//! Long programs compile at the default recursion limit, and run on a test thread's 2 MiB of stack.

use std::collections::BTreeSet;

use hh_runtime::gens::int;
use hh_runtime::prelude::*;

use crate::{echo, only};

macro_rules! with_100_names {
    ($program:ident) => {
        $program!(
            a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 a16 a17 a18 a19
            a20 a21 a22 a23 a24 a25 a26 a27 a28 a29 a30 a31 a32 a33 a34 a35 a36 a37 a38 a39
            a40 a41 a42 a43 a44 a45 a46 a47 a48 a49 a50 a51 a52 a53 a54 a55 a56 a57 a58 a59
            a60 a61 a62 a63 a64 a65 a66 a67 a68 a69 a70 a71 a72 a73 a74 a75 a76 a77 a78 a79
            a80 a81 a82 a83 a84 a85 a86 a87 a88 a89 a90 a91 a92 a93 a94 a95 a96 a97 a98 a99
        )
    };
}

macro_rules! with_100_numbers {
    ($program:ident) => {
        $program!(
            0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24
            25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49
            50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74
            75 76 77 78 79 80 81 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99
        )
    };
}

#[test]
fn a_block_of_100_commands_keeps_every_binding() {
    macro_rules! block {
        ($($name:ident)*) => {
            gen_proc!(proc () -> do {
                $($name <- echo() -< String::from(stringify!($name));)*
                return [$($name),*]
            })
        };
    }
    assert_eq!(only(with_100_names!(block), ()), std::array::from_fn(|n| format!("a{n}")));
}

/// This and the next would take minutes to compile in release if all their steps were inlined.
#[test]
fn a_block_of_100_numbers() {
    macro_rules! block {
        ($($name:ident)*) => {
            gen_proc!(proc () -> do { $($name: u64 <- int() -< 1..3;)* return 0 $(+ $name)* })
        };
    }
    assert!((101..200).contains(&with_100_names!(block).sample(1, 99, ()).unwrap()));
}

#[test]
fn helpers_that_each_use_the_one_before_four_times() {
    fn fourfold(g: impl Gen<Output = u32>) -> impl Gen<Output = u32> {
        gen_proc!(proc () -> do { a <- g; b <- g; c <- g; d <- g; return a + b + c + d })
    }
    let one = gen_proc!(proc () -> int() -< 1..=1);
    let nested = fourfold(fourfold(fourfold(fourfold(fourfold(fourfold(one))))));
    assert_eq!(nested.sample(1, 99, ()), Some(4_096));
}

#[test]
fn a_match_and_an_if_of_100_arms() {
    macro_rules! arms {
        ($($n:literal)*) => {(
            gen_proc!(proc n: u8 -> match n { $($n => int() -< $n..=n,)* _ => return 0 }),
            gen_proc!(proc n: u8 -> $(if n == $n { int() -< $n..=n } else)* { return 0 }),
        )};
    }
    let (by_match, by_if) = with_100_numbers!(arms);
    assert!((0..100).all(|n| only(&by_match, n) == n && only(&by_if, n) == n));
}

/// Some branch is missed once in 10^11 choices of seeds.
#[test]
fn a_choose_of_100_branches() {
    macro_rules! branches {
        ($($n:literal)*) => { gen_proc!(proc () -> choose { $(echo() -< $n),* }) };
    }
    let drawn = only(gens::vec(with_100_numbers!(branches)), 3000);
    assert_eq!(BTreeSet::from_iter(drawn), BTreeSet::from_iter(0..100));
}
