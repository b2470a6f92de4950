//! The string form.

use hh_runtime::gens::int;
use hh_runtime::prelude::*;

use crate::{echo, only, samples};

#[test]
fn it_draws_what_the_token_form_draws() {
    let top = 50;
    let glyphs =
        gen_proc!(r"proc lo → do { hi ← int() ⤙ lo..top; x←int()⤙-hi..=hi; return (hi, x) }");
    let mixed =
        gen_proc!("proc lo -> do { hi <- int() ⤙ lo..top; x ← int() -<-hi..=hi; return (hi, x) }");
    let tokens =
        gen_proc!(proc lo -> do { hi <- int() -< lo..top; x <- int() -< -hi..=hi; return (hi, x) });
    assert_eq!(samples(&glyphs, 1_i32), samples(&tokens, 1));
    assert_eq!(samples(&mixed, 1_i32), samples(&tokens, 1));
}

#[test]
fn glyphs_in_literals_stay() {
    let generator = gen_proc!(
        r##"proc x: &'static str → do {
            // An "unclosed ( comment ⤙
            y ← echo() ⤙ ['→', '"', '\'']; /* nested /* ← */ ' */
            return format!("{x}⤙\"←{}{}", r#"→"←"#, String::from_iter(y))
        }"##
    );
    assert_eq!(only(generator, "x"), "x⤙\"←→\"←→\"'");
}

#[test]
fn names_resolve_where_the_string_was_written() {
    macro_rules! forward {
        ($program:literal) => {{
            let offset = 100;
            (offset, gen_proc!($program))
        }};
    }
    let offset = 1;
    let (theirs, generator) = forward!("proc n: i32 → echo() ⤙ n + offset");
    assert_eq!((theirs, only(generator, 1)), (100, 2));
}
