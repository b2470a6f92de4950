//! Themes: what they find, what they leave alone, and how their cases are run.

mod exactness;
mod finding;
mod running;
mod sizes;
mod structured;
mod variables;

use std::fmt::Debug;

use hh_runtime::prelude::*;

fn config(seed: u64) -> Config {
    Config::new().seed(seed).persist(false)
}

/// The values that a run calls its property with.
fn drawn<G: Gen<Output: Debug>>(config: Config, generator: G) -> Vec<G::Output> {
    let mut values = Vec::new();
    config.check(generator, |value| values.push(value));
    values
}

/// On how many of 20 seeds a run meets a value that `fails`.
fn finds<T: Debug>(
    config: Config,
    generator: impl Gen<Output = T>,
    fails: impl Fn(&T) -> bool,
) -> usize {
    let config = config.persist(false).shrinking(Shrinking::Off);
    let run = |seed| config.clone().seed(seed).run(&generator, |value| !fails(&value));
    (0..20).filter(|&seed| run(seed).counterexample().is_some()).count()
}
