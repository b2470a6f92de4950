//! `gen_proc!` as its users see it. What must not compile is under `ui-tests/notation`.

mod borrows;
mod citizen;
mod commands;
mod conditions;
mod domains;
mod glyphs;
mod large;
mod loops;
mod ownership;
mod randomness;
mod restriction;
mod rewrites;

use hh_runtime::Gen;

/// What `generator` draws from `input` on a hundred seeds.
fn samples<A: Clone, G: Gen<A>>(generator: &G, input: A) -> Vec<G::Output> {
    (0..100).map(|seed| generator.sample(seed, 99, input.clone()).expect("no discard")).collect()
}

/// What a generator draws that has only one thing to draw.
fn only<A, G: Gen<A>>(generator: G, input: A) -> G::Output {
    generator.sample(0, 99, input).expect("no discard")
}

/// Gives back its input. It stands for any command.
fn echo<T>() -> impl Gen<T, Output = T> + Copy {
    hh_runtime::arrow::id()
}
