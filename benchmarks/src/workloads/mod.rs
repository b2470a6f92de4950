//! Four kinds of value, drawn by every library for a property that always holds.

mod by_hand;
#[cfg(feature = "hegeltest")]
mod hegeltest;
pub mod hh;
#[cfg(feature = "proptest")]
mod proptest;
#[cfg(feature = "quickcheck")]
mod quickcheck;
mod values;

use crate::Result;
use crate::runners::Plan;
use crate::runners::observers::{Consume, Observer};

#[derive(Clone, Copy, PartialEq)]
pub enum Workload {
    Pair,
    Vec100,
    Record,
    Bst,
}

impl Workload {
    pub const ALL: [Self; 4] = [Self::Pair, Self::Vec100, Self::Record, Self::Bst];
    pub const NAMES: [&str; 4] = ["pair", "vec100", "record", "bst"];
}

#[derive(Clone, Copy)]
pub struct Contender {
    pub name: &'static str,
    pub run: fn(Workload, Plan),
}

/// The hand-written loops, by name.
pub const LOOPS: [&str; 2] = ["wyrand-loop", "splitmix-loop"];

pub fn contenders<O: Observer>() -> Vec<Contender> {
    vec![
        Contender { name: LOOPS[0], run: by_hand::run::<O, by_hand::Wyrand> },
        Contender { name: LOOPS[1], run: by_hand::run::<O, by_hand::SplitMix> },
        Contender { name: "hh", run: hh::run::<O> },
        Contender { name: "hh-edgy", run: hh::run_edgy::<O> },
        #[cfg(feature = "quickcheck")]
        Contender { name: "quickcheck", run: quickcheck::run::<O> },
        #[cfg(feature = "proptest")]
        Contender { name: "proptest", run: proptest::run::<O> },
        #[cfg(feature = "hegeltest")]
        Contender { name: "hegeltest", run: hegeltest::run::<O> },
    ]
}

/// Runs one workload and nothing else, for a profiler.
pub fn run_once(workload: &str, cases: u64, contender: &str) -> Result<()> {
    let position = |kind: &str, name: &str, names: &[&str]| {
        let index = names.iter().position(|&known| known == name);
        index.ok_or(format!("`{name}` is not a {kind}; they are {}", names.join(", ")))
    };
    let contenders = contenders::<Consume>();
    let names: Vec<&str> = contenders.iter().map(|contender| contender.name).collect();
    let workload = Workload::ALL[position("workload", workload, &Workload::NAMES)?];
    (contenders[position("contender", contender, &names)?].run)(workload, Plan::new(cases, 0));
    Ok(())
}
