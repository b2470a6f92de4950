//! What only looks like a generated name in function position. The real thing is in `ui-tests`.

use hh_runtime::gens::constant;
use hh_runtime::prelude::*;

use crate::{echo, only};

#[derive(Clone, Copy)]
struct Limits {
    n: u8,
}

impl Limits {
    fn n(self) -> u8 {
        self.n
    }
}

mod n {
    pub fn n() -> u8 {
        4
    }
}

#[test]
fn fields_methods_and_paths() {
    let limits = Limits { n: 1 };
    let generator = gen_proc!(proc n: u8 -> do {
        field <- constant(limits.n);
        method <- constant(limits.n() + 1);
        literal <- constant(Limits { n: 3 }.n);
        path <- constant(n::n());
        return [n, field, method, literal, path]
    });
    assert_eq!(only(generator, 0), [0, 1, 2, 3, 4]);
}

#[test]
fn types_labels_and_macros() {
    let generator = gen_proc!(proc (u8, vec, label): (u8, u8, u8) -> do {
        cast <- constant(1_u16 as u8);
        argument <- constant::<u8>(2);
        made <- constant(vec![3, 0]);
        labelled <- constant('label: { if true { break 'label 4; } 0 });
        return [u8 + vec + label, cast, argument, made[0], labelled]
    });
    assert_eq!(only(generator, (0, 0, 0)), [0, 1, 2, 3, 4]);
}

#[test]
fn names_that_the_expression_binds_itself() {
    let generator = gen_proc!(proc n: u8 -> do {
        closure <- constant(0).map(|n| n + 1);
        block <- constant({ let n = 1; n + 1 });
        arm <- constant(match 3_u8.checked_add(0) { Some(n) if n > 0 => n, _ => 0 });
        condition <- constant(if let Some(n) = 4_u8.checked_add(0) && n > 0 { n } else { 0 });
        looped <- constant({ let mut sum = 0; for n in 2..4 { sum += n; } sum });
        nested <- gen_proc!(proc n: u8 -> return n + 6) -< n;
        item <- constant({ fn next(n: u8) -> u8 { n + 1 } next(6) });
        return [n, closure, block, arm, condition, looped, nested, item]
    });
    assert_eq!(only(generator, 0), [0, 1, 2, 3, 4, 5, 6, 7]);
}

#[test]
fn text_that_is_no_use() {
    let generator = gen_proc!(proc n: &'static str -> do {
        string <- constant("{n}");
        escaped <- constant(format!("{{n}}{}", 1));
        named <- constant(format!("{n}", n = 2));
        quoted <- constant(stringify!(n));
        pattern <- constant(matches!(Some(3), Some(n) if n > 2));
        return format!("{n} {string} {escaped} {named} {quoted} {pattern}")
    });
    assert_eq!(only(generator, "0"), "0 {n} {n}1 2 n true");
}

#[test]
fn names_bound_later_or_elsewhere() {
    let n = 1;
    let generator = gen_proc!(proc first: bool -> do {
        sibling <- if first { n <- constant(7); return n + 1 } else { constant(n) -< () };
        ended <- constant(n + 1);
        n <- constant(n + 2);
        return [sibling, ended, n]
    });
    assert_eq!((only(generator, false), only(generator, true)), ([1, 2, 3], [8, 2, 3]));
}

#[test]
fn a_name_that_a_macro_was_given() {
    macro_rules! sum {
        ($function:expr, $value:expr) => {
            gen_proc!(proc () -> do {
                n <- echo() -< 100;
                m <- $function;
                return n + m + $value * 2
            })
        };
    }
    let n = 1;
    assert_eq!(only(sum!(constant(n), n + 4), ()), 111);
}

#[test]
fn two_bindings_that_only_hygiene_tells_apart() {
    macro_rules! pair {
        ($name:ident) => {
            gen_proc!(proc () -> do {
                $name <- echo() -< String::from("theirs");
                x <- echo() -< String::from("ours");
                () <- echo() -< ();
                return ($name, x)
            })
        };
    }
    assert_eq!(only(pair!(x), ()), ("theirs".to_owned(), "ours".to_owned()));
}

#[test]
fn a_field_that_is_spelt_like_a_moved_binding() {
    struct Named {
        name: String,
    }
    let generator = gen_proc!(proc name: String -> do {
        named <- echo() -< Named { name };
        length <- echo() -< [&named].map(|name| name.name.len());
        return (Named { name: named.name }.name, length)
    });
    assert_eq!(only(generator, "ab".to_owned()), ("ab".to_owned(), [2]));
}
