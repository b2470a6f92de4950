//! Checks that a parser reads back what a printer wrote: `cargo run --example round_trip`.

mod sexp;

use hh_runtime::gens::{alpha_num, ascii, lazy, recursive, string, vec};
use hh_runtime::prelude::*;
use hh_runtime::{Report, note};
use sexp::{Sexp, parse};

/// Values whose texts are made of `letter`. A generator is a parameter, and is never an input.
fn sexp(letter: BoxedGen<(), char>) -> impl Gen<Output = Sexp> {
    let text = string(letter.clone()).with(0..=10);
    let items = vec(lazy(move || sexp(letter.clone()))).with(0..=4);
    recursive((any().map(Sexp::Number), text.map(Sexp::Text)), [items.map(Sexp::List)])
}

fn round_trips(sexp: Sexp) {
    let printed = sexp.to_string();
    note(|| format!("it is printed as {printed}"));
    assert_eq!(parse(&printed), Ok(sexp));
}

/// True: these texts need no escapes.
pub fn plain_values_round_trip(config: Config) -> Report<Sexp> {
    config.run(sexp(alpha_num().boxed()), round_trips)
}

/// False. The lists and the letters round the one character that matters are shrunk away.
pub fn all_values_round_trip(config: Config) -> Report<Sexp> {
    config.cases(1_000).run(sexp(ascii().boxed()), round_trips)
}

/// Prints each report.
pub fn main() {
    let config = || Config::new().seed(1).persist(false);
    println!("# Letters and digits\n\n{}\n", plain_values_round_trip(config()));
    println!("# All of ASCII\n\n{}", all_values_round_trip(config()));
}
