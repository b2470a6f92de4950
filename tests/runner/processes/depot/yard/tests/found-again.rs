//! Each test belongs to one test of the runner, so that those can run side by side.

use std::fmt;

use hh_runtime::prelude::*;
use toolkit::{check_numbers, is_set, is_small, numbers};

macro_rules! alike {
    ($($name:ident)+) => {$(
        #[test]
        fn $name() {
            check(numbers(), is_small);
        }
    )+};
}

alike!(plain pasted strict strict_nextest archived unclaimed twin);

#[test]
#[expect(non_snake_case)]
fn Twin() {
    check(gens::vec(numbers()).with(2), |pair| is_small(pair[0]));
}

#[property]
fn attribute(#[draw(numbers())] n: u32) -> bool {
    is_small(n)
}

#[test]
fn through_a_helper() {
    check_numbers(is_small);
}

#[test]
fn earlier_folder() {
    check_numbers(is_small);
}

#[test]
fn second_check() {
    check(numbers(), |_| true);
    check(numbers(), is_small);
}

#[test]
fn printed_differently() {
    struct Crate(u32);
    impl fmt::Debug for Crate {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            let field = if is_set("RENAMED") { "mass" } else { "weight" };
            f.debug_struct("Crate").field(field, &self.0).finish()
        }
    }
    check(numbers().map(Crate), |Crate(n)| is_small(n));
}

mod panicking {
    use super::*;

    /// It gives up under `GIVE_UP`, and else finds a counterexample.
    fn fickle(n: u32) -> bool {
        assume(!is_set("GIVE_UP"));
        n < 1_000
    }

    #[test]
    #[should_panic]
    fn bare() {
        check(numbers(), fickle);
    }

    #[test]
    #[cfg_attr(debug_assertions, should_panic)]
    fn conditional() {
        check(numbers(), fickle);
    }

    #[test]
    #[should_panic]
    fn in_a_helper() {
        check_numbers(fickle);
    }

    macro_rules! panicking {
        ($name:ident) => {
            #[test]
            #[should_panic]
            fn $name() {
                check(numbers(), fickle);
            }
        };
    }

    panicking!(from_a_macro);

    #[test]
    #[should_panic(expected = "gave up")]
    fn expected() {
        check_numbers(fickle);
    }

    #[test]
    #[cfg_attr(not(debug_assertions), should_panic)]
    fn condition_is_false() {
        check(numbers(), fickle);
    }
}
