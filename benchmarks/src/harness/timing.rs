//! Interleaved runs, and their medians.

use std::fmt::{self, Display};
use std::time::Instant;

use super::table::duration;

/// Several measures of one thing, in seconds.
#[derive(Clone, Copy)]
pub struct Timing {
    pub median: f64,
    /// Half the interquartile range, as a share of the median.
    spread: f64,
}

impl Timing {
    pub fn of(mut samples: Vec<f64>) -> Self {
        samples.sort_by(f64::total_cmp);
        let quantile = |share: f64| {
            let place = share * (samples.len() - 1) as f64;
            let (below, above) = (samples[place as usize], samples[place.ceil() as usize]);
            below + (above - below) * place.fract()
        };
        let median = quantile(0.5);
        Self { median, spread: (quantile(0.75) - quantile(0.25)) / 2.0 / median }
    }
}

impl Display for Timing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ±{:.0}%", duration(self.median), 100.0 * self.spread)
    }
}

pub fn seconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}

/// Calls `measure(entrant, round)` for each entrant in turn, round after round, so that a slow spell
/// of the machine falls on all alike. Each round starts one entrant later.
pub fn interleave<E, T>(
    entrants: &[E],
    rounds: u64,
    mut measure: impl FnMut(&E, u64) -> T,
) -> Vec<Vec<T>> {
    let mut samples: Vec<Vec<T>> = entrants.iter().map(|_| Vec::new()).collect();
    for round in 0..rounds {
        for turn in 0..entrants.len() {
            let index = (turn + round as usize) % entrants.len();
            samples[index].push(measure(&entrants[index], round));
        }
    }
    samples
}

/// Runs so many cases, from a seed.
pub type Run<'a> = &'a dyn Fn(u64, u64);

/// [`per_case`] for entrants that share no type.
pub fn race<const N: usize>(runs: [Run<'_>; N]) -> [Timing; N] {
    const LEAST_CASES: u64 = 20;

    let timings = per_case(&runs, LEAST_CASES, |run, cases, seed| run(cases, seed));
    std::array::from_fn(|index| timings[index])
}

/// The time that each entrant takes for a case, where `run(entrant, cases, seed)` runs many.
pub fn per_case<E>(entrants: &[E], least_cases: u64, run: impl Fn(&E, u64, u64)) -> Vec<Timing> {
    // Many short rounds, so that a shared machine changes speed for all the entrants alike.
    const ROUNDS: u64 = 75;
    const RUN_SECONDS: f64 = 0.005;

    let calibrate = |entrant| {
        let mut cases = least_cases;
        loop {
            // One slow start would leave so few cases that a run's fixed cost shows in each.
            let time = || seconds(|| run(entrant, cases, 0));
            let taken = time().min(time()).min(time());
            if taken > RUN_SECONDS / 4.0 {
                return (entrant, least_cases.max((cases as f64 * RUN_SECONDS / taken) as u64));
            }
            cases *= 4;
        }
    };
    let calibrated: Vec<(&E, u64)> = entrants.iter().map(calibrate).collect();
    let samples = interleave(&calibrated, ROUNDS, |&(entrant, cases), round| {
        seconds(|| run(entrant, cases, round)) / cases as f64
    });
    samples.into_iter().map(Timing::of).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_outlier_moves_neither_median_nor_spread() {
        assert_eq!(Timing::of(vec![11.0, 900.0, 9.0, 10.0, 8.0]).to_string(), "10.0 s ±10%");
    }

    #[test]
    fn entrants_take_turns_to_go_first() {
        let mut clock = 0..;
        let turns = interleave(&['a', 'b'], 2, |_, _| clock.next().unwrap());
        assert_eq!(turns, [[0, 3], [1, 2]]);
    }
}
