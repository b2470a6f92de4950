//! Adding up the probabilities of outcomes.

use std::fmt::Debug;
use std::rc::Rc;

use crate::dist::arithmetic::Probability;
use crate::dist::trees::{Forest, JointOutcome, QuickMap};

/// Outcomes with their probabilities, in the order found. Two rows may hold equal outcomes.
#[derive(Default)]
pub(crate) struct OutcomeTable {
    pub(crate) rows: Vec<(JointOutcome, Probability)>,
    positions: QuickMap<JointOutcome, usize>,
}

impl OutcomeTable {
    #[inline]
    pub(crate) fn add(&mut self, outcome: JointOutcome, probability: &Probability) {
        let position = *self.positions.entry(Rc::clone(&outcome)).or_insert(self.rows.len());
        match self.rows.get_mut(position) {
            Some((_, total)) => *total = total.plus(probability),
            None => self.rows.push((outcome, probability.clone())),
        }
    }

    /// The probability in the row of exactly this outcome.
    #[inline]
    pub(crate) fn row(&self, outcome: &JointOutcome) -> Option<&Probability> {
        self.positions.get(outcome).map(|&position| &self.rows[position].1)
    }

    /// What is left when only some cases are looked at, and only `depth` levels of shrinks.
    pub(crate) fn view<B: PartialEq + Debug>(
        &self,
        forest: &mut Forest<B>,
        cases: &[usize],
        depth: usize,
    ) -> Self {
        let mut view = Self::default();
        for (outcome, probability) in &self.rows {
            let cut = |&case: &usize| outcome[case].map(|tree| forest.cut(tree, depth));
            view.add(cases.iter().map(cut).collect(), probability);
        }
        view
    }

    /// The probability of all the outcomes that equal this one.
    pub(crate) fn probability<B: PartialEq + Debug>(
        &self,
        forest: &Forest<B>,
        outcome: &JointOutcome,
    ) -> Probability {
        let equal = self.rows.iter().filter(|(other, _)| forest.all_same(outcome, other));
        Probability::sum(equal.map(|(_, probability)| probability))
    }
}

/// Joins the rows whose outcomes are equal. Each result may take a pass over those that remain.
pub(crate) fn merged<B: PartialEq + Debug, T>(
    forest: &Forest<B>,
    mut rows: Vec<(JointOutcome, T)>,
    join: fn(&T, &T) -> T,
) -> impl Iterator<Item = (JointOutcome, T)> {
    rows.reverse();
    std::iter::from_fn(move || {
        let (outcome, mut total) = rows.pop()?;
        if !forest.values.numbers_decide() {
            for (_, more) in rows.extract_if(.., |(other, _)| forest.all_same(&outcome, other)) {
                total = join(&total, &more);
            }
        }
        Some((outcome, total))
    })
}
