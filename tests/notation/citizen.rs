//! The expansion takes nothing from its surroundings, and trips no lint.

#![deny(warnings, unused, unused_qualifications, unused_results, clippy::pedantic)]

use hh_runtime::gens::{boolean, int};
use hh_runtime::prelude::*;

use crate::{echo, only};

#[test]
fn every_form_is_clean_under_strict_lints() {
    let generator = gen_proc!(proc (mut total, name): (u32, String) -> do {
        let _guard = name.clone();
        let mut log = Vec::new();
        mut step <- (int()) -< (1..=1);
        _ <- boolean();
        step += 1;
        _ignored <- boolean();
        echo() -< step;
        for index in 0..2 {
            if index > 0 { extra <- echo() -< step; total += extra; }
        }
        repeat (2..=2) { choose { 1 => log.push(1), total => { one <- echo() -< 1; log.push(one); } } }
        kind <- match Some(total) {
            Some(mut n) if n > 1 => { n += 1; more <- echo() -< n; n += more; return n }
            Some(_) => return 0,
            None => unreachable!(),
        };
        same <- if true { echo() -< kind } else { return 0 };
        length <- echo() -< name.len();
        unit <- return;
        echo() -< (total, log, same, length, unit)
    });
    assert_eq!(only(generator, (1, "abc".to_owned())), (3, vec![1, 1], 8, 3, ()));
}

#[test]
fn bindings_may_have_any_name() {
    let generator = gen_proc!(proc input: u8 -> do {
        rng <- echo() -< input + 1;
        size <- echo() -< rng + 1;
        env <- echo() -< size + 1;
        __run <- echo() -< env + 1;
        __value <- echo() -< __run + 1;
        r#gen <- echo() -< __value + 1;
        cx <- echo() -< format!("{gen}").len();
        return ([input, rng, size, env, __run, __value, r#gen], cx)
    });
    assert_eq!(only(generator, 0), ([0, 1, 2, 3, 4, 5, 6], 1));
}

/// No prelude, the crate under another name, and the usual names taken.
#[no_implicit_prelude]
#[expect(dead_code, non_camel_case_types, reason = "they are only here to be in the way")]
mod hostile {
    use ::hh_runtime as renamed;

    struct Result;
    struct Option;
    struct Vec;
    struct Either;
    struct Ok;
    struct Some;
    struct Left;
    struct Gen;
    struct u64;
    mod core {}
    mod hh_runtime {}

    mod facade {
        pub use ::hh_runtime::gen_proc as notation;
    }

    pub fn generator() -> impl renamed::Gen<u8, Output = u8> {
        facade::notation!(proc mut n: u8 -> do {
            m <- renamed::arrow::id() -< n;
            n = m;
            for step in [1, 2] { n += step; return; };
            repeat 1 { choose { n => return, 1 => return } };
            match n { 0 => return 0, 1 => renamed::arrow::id() -< 1, _ => renamed::gens::element() -< &[n] }
        })
    }
}

#[test]
fn it_needs_nothing_in_scope() {
    assert_eq!(only(hostile::generator(), 1), 4);
}

#[test]
fn it_works_inside_a_macro() {
    macro_rules! record {
        ($input:pat_param, $kind:ty, $($name:ident from $range:expr),*; $last:expr) => {
            gen_proc!(proc $input: $kind -> do {
                $($name <- int() -< $range;)*
                return $last
            })
        };
    }
    let generator = record!((lo, hi), (i8, i8), a from lo..hi, b from a + 1..=hi; a * 10 + b);
    assert_eq!(only(generator, (1, 2)), 12);
}

#[test]
fn a_macro_can_pass_on_a_whole_program() {
    macro_rules! forward {
        ($($program:tt)*) => { gen_proc!($($program)*) };
    }
    let generator = forward!(proc n: i8 -> do { m <- echo() -< -<i8>::abs(n); return m * 2 });
    assert_eq!(only(generator, 2), -4);
}

#[test]
fn a_function_may_have_the_name_of_a_generator_and_other_arguments() {
    fn element(items: &[u8]) -> impl Gen<Output = u8> + use<> {
        gens::constant(items[0])
    }
    fn vec<T: Clone>(item: T, make: impl Fn(u8) -> usize) -> impl Gen<Output = Vec<T>> {
        gens::constant(vec![item; make(3)])
    }
    let items = Vec::from([7]);
    let generator = gen_proc!(proc () -> (element(&items), vec('a', |n| n.pow(0).into())) -< ());
    assert_eq!(only(generator, ()), (7, vec!['a']));
}

#[test]
fn a_result_may_have_no_type_until_integers_fall_back() {
    let generator = gen_proc!(proc () -> do {
        let mut all = Vec::new();
        a <- int().map(|n| n + 1) -< 1..=1;
        all.push(a);
        b <- int().map(|n| n * 2) -< 2..=2 where true;
        c <- for _ in 0..1 { int().map(|n| n - 1) -< 9..=9 };
        return format!("{all:?} {b:?} {c:?}")
    });
    assert_eq!(only(generator, ()), "[2] 4 [8]");
}
