//! Reaching a verdict: first by listing outcomes, and failing that by sampling.

use std::fmt::Debug;

use super::budget::Obstacle;
use super::difference::{self, Difference};
use super::statistics::{Finding, SHALLOW, Sampler};
use super::subject::{Case, Extent, Subject};
use super::tally::Census;
use super::verdict::{Conclusion, Sizes, Verdict};
use super::witness::{Evidence, Sighting, Witness};
use super::{Options, Probability};
use crate::range::MAX_SIZE;

/// Why two generators were not found equal.
enum Unequal {
    Different(Box<Witness>),
    Unlisted(Obstacle),
}

pub(super) struct Comparison<'a, B> {
    subjects: [&'a dyn Subject<B>; 2],
    /// As `Debug` prints them.
    inputs: Vec<String>,
    options: &'a Options,
    census: Census<B>,
    /// Whether the values alone were listed, and found equal, in the latest cases.
    values_agree: bool,
}

impl<'a, B: PartialEq + Debug> Comparison<'a, B> {
    pub(super) fn new(
        subjects: [&'a dyn Subject<B>; 2],
        inputs: Vec<String>,
        options: &'a Options,
    ) -> Self {
        Self { subjects, inputs, options, census: Census::new(), values_agree: false }
    }

    pub(super) fn verdict(mut self) -> Verdict {
        let conclusion = match self.prove() {
            Ok((outcomes, sizes)) => Conclusion::Equal { outcomes, sizes },
            Err(Unequal::Different(witness)) => Conclusion::Different(witness),
            Err(Unequal::Unlisted(obstacle)) => self.sample(obstacle),
        };
        Verdict { inputs: self.inputs, conclusion }
    }

    /// The number of outcomes on which the generators agree, and the sizes that this covers.
    fn prove(&mut self) -> Result<(usize, Sizes), Unequal> {
        let outcomes = self.compare(&[self.options.largest_size()])?;
        if !self.census.has_read_size {
            return Ok((outcomes, Sizes::Unread));
        }
        // A context can set the size, so sizes are compared on one sample as inputs are.
        let (every, chosen) =
            ((0..=MAX_SIZE).collect::<Vec<_>>(), self.options.chosen_sizes().to_vec());
        let is_cheap =
            self.census.steps.saturating_mul(2 * every.len() as u64) <= self.options.limit;
        let every = (self.options.sizes.is_none() && is_cheap).then_some(every);
        for sizes in every.into_iter().chain([chosen.clone()]) {
            match self.compare(&sizes) {
                Ok(outcomes) => return Ok((outcomes, Sizes::Together(sizes))),
                Err(Unequal::Unlisted(_)) => {}
                Err(different) => return Err(different),
            }
        }
        let outcomes = chosen.iter().map(|&size| self.compare(&[size])).sum::<Result<_, _>>()?;
        Ok((outcomes, Sizes::Apart(chosen)))
    }

    /// Compares whole trees. If they are too many, their tops may still be few enough to differ.
    fn compare(&mut self, sizes: &[u32]) -> Result<usize, Unequal> {
        let inputs = 0..self.inputs.len();
        let cases: Vec<Case> =
            inputs.flat_map(|input| sizes.iter().map(move |&size| Case { input, size })).collect();
        let limit = self.options.limit;

        // Values that differ are found at once, and values past the limit put the trees past it too.
        self.values_agree = false;
        self.list(&cases, Extent::VALUE, limit)?;
        self.values_agree = sizes.len() == 1 && !self.census.has_read_size;
        let whole = self.list(&cases, Extent::WHOLE, limit);
        if let Err(Unequal::Unlisted(_)) = whole {
            for depth in [1, 2] {
                match self.list(&cases, Extent::levels(depth), limit / 4) {
                    Ok(_) => {}
                    Err(Unequal::Unlisted(_)) => break,
                    different => return different,
                }
            }
        }
        whole
    }

    fn list(&mut self, cases: &[Case], extent: Extent, limit: u64) -> Result<usize, Unequal> {
        let mut count = |side: usize| {
            self.census.count(self.subjects[side], cases, extent, limit).map_err(Unequal::Unlisted)
        };
        let tallies = [count(0)?, count(1)?];
        match difference::smallest(&mut self.census.forest, &tallies, cases.len()) {
            None => Ok(tallies[0].rows.len().min(tallies[1].rows.len())),
            Some(difference) => Err(Unequal::Different(self.witness(difference, cases))),
        }
    }

    fn witness(&self, difference: Difference, cases: &[Case]) -> Box<Witness> {
        let Difference { cases: positions, depth, outcome, probabilities } = difference;
        let sightings = positions.iter().zip(outcome.iter()).map(|(&position, &grown)| Sighting {
            input: self.inputs[cases[position].input].clone(),
            size: self.census.has_read_size.then_some(cases[position].size),
            tree: self.census.forest.describe(grown),
        });
        let sightings = sightings.collect();
        Box::new(Witness { sightings, depth, probabilities, evidence: Evidence::Exact })
    }

    fn sample(&mut self, obstacle: Obstacle) -> Conclusion {
        let sizes = self.options.chosen_sizes();
        let (subjects, input_count) = (self.subjects, self.inputs.len());
        let mut sampler = Sampler { subjects, forest: &mut self.census.forest, input_count, sizes };
        let mut samples = [0, 0];
        for extent in [Extent::VALUE, SHALLOW].into_iter().skip(usize::from(self.values_agree)) {
            let (count, finding) = sampler.test(extent, self.options.samples);
            samples[extent.depth] = count;
            let Some(Finding { event, hits }) = finding else { continue };
            let sightings = (event.describe(sampler.forest).into_iter()).map(|(input, tree)| {
                Sighting { input: self.inputs[input].clone(), size: None, tree }
            });
            return Conclusion::Different(Box::new(Witness {
                sightings: sightings.collect(),
                depth: extent.depth,
                probabilities: hits.map(|hits| Probability::ratio(hits as u128, count as u128)),
                evidence: Evidence::Sampled { count, sizes: sizes.to_vec() },
            }));
        }
        let values_agree = self.values_agree;
        Conclusion::Undecided { obstacle, values_agree, samples, sizes: sizes.to_vec() }
    }
}
