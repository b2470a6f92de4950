//! How fast `dist::exact` lists outcomes.

use std::fmt::Debug;
use std::time::Instant;

use hh_runtime::dist::Options;
use hh_runtime::gens::{boolean, flip, int, vec};
use hh_runtime::prelude::*;

use crate::Result;
use crate::harness::table::{Table, figure, grouped};
use crate::harness::timing::Timing;

const ROUNDS: usize = 3;
/// Far above the default, so that it ends none of these.
const LIMIT: u64 = 1_000_000_000;

/// `generator` draws each of `outcomes` values equally often, which is checked on one of them.
fn add_row<B: PartialEq + Debug>(
    table: &mut Table,
    name: &str,
    outcomes: u64,
    generator: impl Gen<Output = B>,
) -> Result<()> {
    let value = generator.sample(0, 99, ()).ok_or("the generator discarded")?;
    let mut samples = Vec::new();
    for _ in 0..ROUNDS {
        let start = Instant::now();
        let distribution = Options::new().limit(LIMIT).exact(&generator, ())?;
        samples.push(start.elapsed().as_secs_f64());
        if distribution.probability(&value) != (1, outcomes.into()) {
            return Err(format!("`{name}` does not have {outcomes} equal outcomes").into());
        }
    }
    let time = Timing::of(samples);
    let rate = figure(outcomes as f64 / time.median);
    table.row(name, [grouped(outcomes), time.to_string(), rate]);
    Ok(())
}

pub fn measure() -> Result<String> {
    let below = |end: u32| int().with(0..end).prune();
    let date = gen_proc!(proc () -> do {
        year <- below(100);
        day <- int().prune() -< year * 500..(year + 1) * 500;
        is_holiday <- boolean();
        return (year, day, is_holiday)
    });
    let mut table = Table::new("Generator", ["Outcomes", "Time", "Outcomes a second"]);
    add_row(&mut table, "One number, pruned", 100_000, below(100_000))?;
    add_row(&mut table, "17 flips in a `vec`", 1 << 17, vec(flip((1, 2))).with(17))?;
    add_row(&mut table, "Dependent draws, then a boolean that shrinks", 100_000, date)?;
    add_row(&mut table, "One number, with its whole shrink tree", 1_000, int().with(0..1_000))?;
    Ok(table.to_string())
}
