//! Comparing the listings of two generators, at as many sizes as the limit allows.

use std::fmt::Debug;

use super::difference::{Difference, smallest_difference};
use super::lister::Lister;
use crate::dist::options::Options;
use crate::dist::report::{Evidence, Sizes, StatusLine, Witness, WitnessRow};
use crate::dist::trees::{ComparedGen, Extent, InputAtSize, Obstacle};
use crate::range::MAX_SIZE;

/// Why two generators were not found equal.
pub(crate) enum Unequal {
    Different(Box<Witness>),
    Unlisted(Obstacle),
}

/// A comparison by listing.
pub(crate) struct Listings<'a, B> {
    sides: [ComparedGen<'a, B>; 2],
    /// The inputs, as `Debug` prints them.
    inputs: &'a [String],
    options: &'a Options,
    pub(crate) lister: Lister<'a, B>,
    /// Whether the values alone were listed, and found equal, in the latest cases.
    pub(crate) values_agree: bool,
}

impl<'a, B: PartialEq + Debug> Listings<'a, B> {
    pub(crate) fn new(
        sides: [ComparedGen<'a, B>; 2],
        inputs: &'a [String],
        options: &'a Options,
        status: &'a StatusLine,
    ) -> Self {
        Self { sides, inputs, options, lister: Lister::new(status), values_agree: false }
    }

    /// The number of outcomes on which the generators agree, and the sizes that this covers.
    pub(crate) fn prove(&mut self) -> Result<(usize, Sizes), Unequal> {
        let outcomes = self.compare(&[self.options.largest_size()])?;
        if !self.lister.has_read_size {
            return Ok((outcomes, Sizes::Unread));
        }
        // A context can set the size, so sizes are compared on one sample as inputs are.
        let (every, chosen) =
            ((0..=MAX_SIZE).collect::<Vec<_>>(), self.options.chosen_sizes().to_vec());
        let is_cheap =
            self.lister.steps.saturating_mul(2 * every.len() as u64) <= self.options.limit;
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
        let cases: Vec<InputAtSize> = inputs
            .flat_map(|input| sizes.iter().map(move |&size| InputAtSize { input, size }))
            .collect();
        let limit = self.options.limit;

        // Values that differ are found at once, and values past the limit put the trees past it too.
        self.values_agree = false;
        self.list(&cases, Extent::VALUE, limit)?;
        self.values_agree = sizes.len() == 1 && !self.lister.has_read_size;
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

    fn list(
        &mut self,
        cases: &[InputAtSize],
        extent: Extent,
        limit: u64,
    ) -> Result<usize, Unequal> {
        let mut count = |side: usize| {
            self.lister.list(self.sides[side], cases, extent, limit).map_err(Unequal::Unlisted)
        };
        let tables = [count(0)?, count(1)?];
        match smallest_difference(&mut self.lister.forest, &tables, cases.len()) {
            None => Ok(tables[0].rows.len().min(tables[1].rows.len())),
            Some(difference) => Err(Unequal::Different(self.witness(difference, cases))),
        }
    }

    fn witness(&self, difference: Difference, cases: &[InputAtSize]) -> Box<Witness> {
        let Difference { cases: positions, depth, outcome, probabilities } = difference;
        let rows = positions.iter().zip(outcome.iter()).map(|(&position, &tree)| WitnessRow {
            input: self.inputs[cases[position].input].clone(),
            size: self.lister.has_read_size.then_some(cases[position].size),
            tree: self.lister.forest.describe(tree),
        });
        let rows = rows.collect();
        Box::new(Witness { rows, depth, probabilities, evidence: Evidence::Exact })
    }
}
