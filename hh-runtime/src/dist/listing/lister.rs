//! The loop that runs a generator in every world.

use std::fmt::Debug;
use std::rc::Rc;

use super::enumerator::Enumerator;
use super::estimate;
use super::retries::Scheme;
use super::table::OutcomeTable;
use crate::dist::report::StatusLine;
use crate::dist::trees::{
    Budget, ComparedGen, Extent, Forest, InputAtSize, JointOutcome, Obstacle, TreeBuilder,
};
use crate::seed::RunKey;

/// Lists generators' outcomes into one forest, so that they can be compared.
pub(crate) struct Lister<'a, B> {
    pub(crate) forest: Forest<B>,
    /// Whether any run so far has read the size.
    pub(crate) has_read_size: bool,
    pub(crate) has_read_theme: bool,
    /// The steps that the latest listing took.
    pub(crate) steps: u64,
    status: &'a StatusLine,
}

impl<'a, B: PartialEq + Debug> Lister<'a, B> {
    pub(crate) fn new(status: &'a StatusLine) -> Self {
        Self {
            forest: Forest::new(),
            has_read_size: false,
            has_read_theme: false,
            steps: 0,
            status,
        }
    }

    /// All that one sample can make `side` give on `cases`, found in at most `limit` steps.
    pub(crate) fn list(
        &mut self,
        side: ComparedGen<'_, B>,
        cases: &[InputAtSize],
        extent: Extent,
        limit: u64,
    ) -> Result<OutcomeTable, Obstacle> {
        let (budget, key) = (Rc::new(Budget::new(limit)), RunKey::new(0).case(0));
        let mut enumerator = Rc::new(Enumerator::new(Rc::clone(&budget), Scheme::FIRST));
        let (mut table, mut has_estimated) = (OutcomeTable::default(), false);
        loop {
            let oracle = Some(Rc::clone(&enumerator) as _);
            let mut builder =
                TreeBuilder { forest: &mut self.forest, budget: &budget, oracle, extent };
            let outcome: Result<JointOutcome, _> =
                cases.iter().map(|&case| builder.build(side, case, key)).collect();
            self.has_read_size |= enumerator.has_read_size();
            self.has_read_theme |= enumerator.has_read_theme.get();
            self.steps = budget.spent();
            self.status.show(&|| format!("listing outcomes, at step {} of {limit}", self.steps));
            let outcome = outcome?;
            if let Some(scheme) = enumerator.better_scheme()? {
                enumerator = Rc::new(Enumerator::new(Rc::clone(&budget), scheme));
                table = OutcomeTable::default();
                continue;
            }
            table.add(outcome, &enumerator.probability()?);
            if !enumerator.advance() {
                return Ok(table);
            }
            if !has_estimated && budget.spent() > limit / 64 {
                has_estimated = true;
                if estimate::is_hopeless(side, cases, extent, limit) {
                    return Err(Obstacle::Steps { limit });
                }
            }
        }
    }
}
