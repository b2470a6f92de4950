//! How often each shrinker ends at the smallest counterexample, and at what cost.

use crate::Result;
use crate::challenges::{Entrant, FOR_CHALLENGES, FOR_FURTHER, Outcome};
use crate::harness::table::{ABSENT, Table, duration, figure};
use crate::harness::timing::interleave;
use crate::runners::Plan;

const SEEDS: u64 = 100;
const MOST_CASES: u64 = 10_000;

/// One entrant on one problem, over all the seeds. Costs are means over those that found a failure.
struct Score {
    found: usize,
    minimal: usize,
    calls: f64,
    seconds: f64,
}

impl Score {
    fn of(outcomes: &[&Outcome]) -> Self {
        let costs: Vec<_> = outcomes.iter().filter_map(|outcome| outcome.shrinking).collect();
        let runs = costs.len().max(1) as f64;
        Self {
            found: costs.len(),
            minimal: outcomes.iter().filter(|outcome| outcome.is_minimal).count(),
            calls: costs.iter().map(|cost| cost.calls as f64).sum::<f64>() / runs,
            seconds: costs.iter().map(|cost| cost.seconds).sum::<f64>() / runs,
        }
    }
}

/// A row for each problem, and in it a score for each entrant that can express the problem.
struct Scores {
    entrants: Vec<&'static str>,
    rows: Vec<(&'static str, Vec<Option<Score>>)>,
}

impl Scores {
    fn measure(entrants: &[Entrant]) -> Self {
        let runs = interleave(entrants, SEEDS, |&(_, shrinking, run), seed| {
            run(Plan { cases: MOST_CASES, seed, shrinking })
        });
        let score = |seeds: &[Vec<Outcome>], problem: &str| {
            let outcomes: Vec<_> =
                seeds.iter().flatten().filter(|o| o.problem == problem).collect();
            (!outcomes.is_empty()).then(|| Score::of(&outcomes))
        };
        let row = |problem| (problem, runs.iter().map(|seeds| score(seeds, problem)).collect());
        Self {
            entrants: entrants.iter().map(|&(name, ..)| name).collect(),
            rows: runs[0][0].iter().map(|outcome| row(outcome.problem)).collect(),
        }
    }

    fn column(&self, entrant: usize) -> impl Iterator<Item = &Score> {
        self.rows.iter().filter_map(move |(_, scores)| scores[entrant].as_ref())
    }

    fn total(&self, entrant: usize, cost: fn(&Score) -> f64) -> f64 {
        self.column(entrant).map(cost).sum()
    }

    fn table(&self, corner: &str, cell: impl Fn(&Score) -> String) -> Table {
        let mut table = Table::new(corner, &self.entrants);
        for (problem, scores) in &self.rows {
            let cell = |score: &Option<Score>| score.as_ref().map_or(ABSENT.to_owned(), &cell);
            table.row(problem, scores.iter().map(cell));
        }
        table
    }

    fn cost_table(&self, corner: &str, cost: fn(&Score) -> f64, show: fn(f64) -> String) -> Table {
        let mut table = self.table(corner, |score| match score.found {
            0 => "not found".to_owned(),
            _ => show(cost(score)),
        });
        let totals = (0..self.entrants.len()).map(|entrant| show(self.total(entrant, cost)));
        table.row("**Sum of the above**", totals);
        table
    }

    fn tables(&self) -> String {
        let shares = self.table(&format!("Of {SEEDS} seeds: found / minimal"), |score| {
            format!("{} / {}", score.found, score.minimal)
        });
        let calls = self.cost_table("Mean calls after the first failure", |s| s.calls, figure);
        let times = self.cost_table("Mean time after the first failure", |s| s.seconds, duration);
        format!("{shares}\n{calls}\n{times}")
    }
}

pub fn challenges() -> Result<String> {
    Ok(Scores::measure(FOR_CHALLENGES).tables())
}

pub fn further() -> Result<String> {
    Ok(Scores::measure(FOR_FURTHER).tables())
}
