//! What ten times the elements, depth or cases cost, in runs that pass.

use hh_runtime::gens::{int, lazy, vec};
use hh_runtime::prelude::*;

use crate::Result;
use crate::harness::table::{ABSENT, Table, grouped, times};
use crate::harness::timing::race;
use crate::jobs::{Job, memory};
use crate::runners::Plan;
use crate::runners::hh::pass;
use crate::runners::observers::Consume;
use crate::workloads::{self, Workload};

fn walk() -> impl Gen<usize, Output = Vec<i64>> {
    gen_proc!(proc steps -> do {
        let mut place: i64 = 0;
        repeat steps..=steps {
            next <- int() -< place - 5..=place + 5;
            place = next;
            return next
        }
    })
}

fn chain() -> impl Gen<usize, Output = Vec<u8>> {
    gen_proc!(proc depth -> if depth == 0 {
        return Vec::new()
    } else {
        link <- int() -< ..;
        mut rest: Vec<u8> <- lazy(chain) -< depth - 1;
        rest.push(link);
        return rest
    })
}

pub fn measure() -> Result<String> {
    let mut table = Table::new("Ten times the", ["From", "Before", "After", "Growth"]);
    let mut grow = |name: &str, size: usize, run: &dyn Fn(usize, Plan)| {
        let [before, after] =
            race([&|cases, seed| run(size, Plan::new(cases, seed)), &|cases, seed| {
                run(10 * size, Plan::new(cases, seed))
            }]);
        let growth = times(after.median / before.median);
        table.row(name, [grouped(size as u64), before.to_string(), after.to_string(), growth]);
    };
    grow("elements of a `vec`: time for a case", 10_000, &|length, plan| {
        pass::<Consume, Vec<i32>>(plan, vec(int()).with((length, ..)));
    });
    grow("steps of a `repeat`: time for a case", 10_000, &|steps, plan| {
        pass::<Consume, _>(plan, walk().with(steps));
    });
    grow("depth of recursion: time for a case", 100, &|depth, plan| {
        pass::<Consume, _>(plan, chain().with(depth));
    });
    grow("cases of `record`: time for a run", 1_000, &|cases, runs| {
        for run in 0..runs.cases {
            workloads::hh::run::<Consume>(Workload::Record, Plan::new(cases as u64, run));
        }
    });

    let cases = 1_000_000;
    let before = Job::Passing.run_apart(cases, 0)?.peak_kib;
    let after = Job::Passing.run_apart(10 * cases, 0)?.peak_kib;
    let growth = if before == 0 { ABSENT.into() } else { times(after as f64 / before as f64) };
    table.row(
        "cases of `record`: peak memory",
        [grouped(cases), memory(before), memory(after), growth],
    );
    Ok(table.to_string())
}
