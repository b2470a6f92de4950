//! The score of each problem, and the height at which its property fails.

use std::collections::BTreeSet;
use std::f64::consts::TAU;

use crate::runners::Verdict;
use crate::runners::watch::watched;

#[derive(Clone, Copy)]
pub enum Problem {
    Sum,
    Quicksort,
    Queue,
    Variance,
    Point,
    TreeDepth,
    Bucket,
    Probes,
    Brackets,
    Product,
    Hills,
}

impl Problem {
    /// Each problem, what it asks for, and the score from which its property fails.
    pub const ALL: [(Self, &str, f64); 11] = [
        (Self::Sum, "Up to 50 numbers to 1,000 add up to 49,000", 49_000.0),
        (Self::Quicksort, "Quicksort makes 700 of at most 780 comparisons", 700.0),
        (Self::Queue, "A job waits 2,500 in a queue of up to 60", 2_500.0),
        (Self::Variance, "A one-pass variance is off by a thousandth", -3.0),
        (Self::Point, "Two numbers to ±10⁹ are within 10 of a point", -10.0),
        (Self::TreeDepth, "Up to 60 keys make a search tree 35 deep", 35.0),
        (Self::Bucket, "12 of up to 40 keys share one of 64 buckets", 12.0),
        (Self::Probes, "One of up to 60 keys probes 40 of 256 slots", 40.0),
        (Self::Brackets, "Brackets nest 25 deep in up to 100 characters", 25.0),
        (Self::Product, "Sums and products of digits, 6 deep, reach 10⁴⁰", 40.0),
        (Self::Hills, "Four floats reach the highest of 14,641 hills", -0.5),
    ];

    /// Reports one call of the property, whose case has this score.
    pub fn judge(self, score: f64) -> Verdict {
        watched(Verdict::holds(score < Self::ALL[self as usize].2))
    }
}

pub fn sum(numbers: &[u32]) -> f64 {
    numbers.iter().sum::<u32>().into()
}

/// The first element is the pivot, and those equal to it are set aside.
pub fn comparisons(numbers: &[u32]) -> f64 {
    let Some((pivot, rest)) = numbers.split_first() else { return 0.0 };
    let others = rest.iter().filter(|&number| number != pivot);
    let (low, high): (Vec<u32>, Vec<u32>) = others.partition(|&number| number < pivot);
    rest.len() as f64 + comparisons(&low) + comparisons(&high)
}

/// Each job has the time that it takes, and the time until the next arrives.
pub fn longest_wait(jobs: &[(u32, u32)]) -> f64 {
    let waits = jobs.iter().scan(0, |wait: &mut u32, (work, gap)| {
        Some(std::mem::replace(wait, (*wait + work).saturating_sub(*gap)))
    });
    waits.max().unwrap_or(0).into()
}

/// The logarithm of the relative error, for numbers whose true variance is at least 10⁻⁶.
pub fn variance_error(numbers: &[f64]) -> f64 {
    let mean = |term: &dyn Fn(f64) -> f64| {
        numbers.iter().map(|&x| term(x)).sum::<f64>() / numbers.len() as f64
    };
    let centre = mean(&|x| x);
    let (exact, one_pass) = (mean(&|x| (x - centre).powi(2)), mean(&|x| x * x) - centre * centre);
    let error = if exact < 1e-6 { 0.0 } else { (one_pass - exact).abs() / exact };
    error.max(1e-20).log10()
}

pub fn nearness(&(x, y): &(i64, i64)) -> f64 {
    -(((x - 314_159_265).abs() + (y + 271_828_182).abs()) as f64)
}

pub fn tree_depth(keys: &[u32]) -> f64 {
    let Some((root, rest)) = keys.split_first() else { return 0.0 };
    let (low, high): (Vec<u32>, Vec<u32>) =
        rest.iter().filter(|&key| key != root).partition(|&key| key < root);
    1.0 + tree_depth(&low).max(tree_depth(&high))
}

pub fn fullest_bucket(keys: &[u32]) -> f64 {
    let mut buckets = [0; 64];
    for key in keys.iter().collect::<BTreeSet<_>>() {
        buckets[(key.wrapping_mul(0x9E37_79B9) >> 26) as usize] += 1;
    }
    buckets.into_iter().max().unwrap_or(0).into()
}

/// The most slots that one insertion looks at, in a table with linear probing.
pub fn longest_probe(keys: &[u32]) -> f64 {
    let mut slots = [None; 256];
    let probes = keys.iter().filter_map(|&key| {
        let slot = |probe: usize| (key as usize + probe) % 256;
        let last = (0..256).find(|&probe| slots[slot(probe)].is_none_or(|held| held == key))?;
        slots[slot(last)] = Some(key);
        Some(last + 1)
    });
    probes.max().unwrap_or(0) as f64
}

/// The deepest nest of brackets that are both opened and closed.
pub fn nesting(text: &str) -> f64 {
    let (mut open, mut deepest) = (Vec::<u32>::new(), 0);
    for character in text.chars() {
        if character == '(' {
            open.push(0);
        } else if let Some(inside) = open.pop_if(|_| character == ')') {
            deepest = deepest.max(inside + 1);
            open.last_mut().into_iter().for_each(|outer| *outer = (*outer).max(inside + 1));
        }
    }
    deepest.into()
}

pub fn magnitude(value: &f64) -> f64 {
    (value + 1.0).log10()
}

/// Rastrigin's function upside down, with its top away from the origin.
pub fn hills(point: &[f64]) -> f64 {
    let depth = |x: f64| x * x + 10.0 - 10.0 * (TAU * x).cos();
    -point.iter().zip([0.3, -0.4, 0.2, -0.1]).map(|(x, top)| depth(x - top)).sum::<f64>()
}
