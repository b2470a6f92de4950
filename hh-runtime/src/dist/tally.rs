//! Adding up the probabilities of outcomes.

use std::fmt::Debug;
use std::rc::Rc;

use super::Probability;
use super::budget::{Budget, Obstacle};
use super::enumerator::Enumerator;
use super::forest::{Forest, Grown};
use super::retries::Scheme;
use super::scout;
use super::subject::{Case, Extent, Plot, Subject};
use super::values::QuickMap;
use crate::seed::RunKey;

/// What a generator gives in each of several cases, on one sample.
pub(super) type Outcome = Rc<[Grown]>;

/// Outcomes with their probabilities, in the order found. Two rows may hold equal outcomes.
#[derive(Default)]
pub(super) struct Tally {
    pub(super) rows: Vec<(Outcome, Probability)>,
    positions: QuickMap<Outcome, usize>,
}

impl Tally {
    #[inline]
    fn add(&mut self, outcome: Outcome, probability: &Probability) {
        let position = *self.positions.entry(Rc::clone(&outcome)).or_insert(self.rows.len());
        match self.rows.get_mut(position) {
            Some((_, total)) => *total = total.plus(probability),
            None => self.rows.push((outcome, probability.clone())),
        }
    }

    /// The probability in the row of exactly this outcome.
    #[inline]
    pub(super) fn row(&self, outcome: &Outcome) -> Option<&Probability> {
        self.positions.get(outcome).map(|&position| &self.rows[position].1)
    }

    /// What is left when only some cases are looked at, and only `depth` levels of shrinks.
    pub(super) fn view<B: PartialEq + Debug>(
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
    pub(super) fn probability<B: PartialEq + Debug>(
        &self,
        forest: &Forest<B>,
        outcome: &Outcome,
    ) -> Probability {
        let equal = self.rows.iter().filter(|(other, _)| same(forest, outcome, other));
        Probability::sum(equal.map(|(_, probability)| probability))
    }
}

pub(super) fn same<B: PartialEq + Debug>(forest: &Forest<B>, a: &Outcome, b: &Outcome) -> bool {
    a.iter().zip(b.iter()).all(|(&a, &b)| forest.same(a, b))
}

/// Joins the rows whose outcomes are equal. Each result may take a pass over those that remain.
pub(super) fn merged<B: PartialEq + Debug, T>(
    forest: &Forest<B>,
    mut rows: Vec<(Outcome, T)>,
    join: fn(&T, &T) -> T,
) -> impl Iterator<Item = (Outcome, T)> {
    rows.reverse();
    std::iter::from_fn(move || {
        let (outcome, mut total) = rows.pop()?;
        if !forest.values.numbers_decide() {
            for (_, more) in rows.extract_if(.., |(other, _)| same(forest, &outcome, other)) {
                total = join(&total, &more);
            }
        }
        Some((outcome, total))
    })
}

/// Lists generators' outcomes into one forest, so that they can be compared.
pub(super) struct Census<B> {
    pub(super) forest: Forest<B>,
    /// Whether any run so far has read the size.
    pub(super) has_read_size: bool,
    /// The steps that the latest count took.
    pub(super) steps: u64,
}

impl<B: PartialEq + Debug> Census<B> {
    pub(super) fn new() -> Self {
        Self { forest: Forest::new(), has_read_size: false, steps: 0 }
    }

    pub(super) fn count(
        &mut self,
        subject: &dyn Subject<B>,
        cases: &[Case],
        extent: Extent,
        limit: u64,
    ) -> Result<Tally, Obstacle> {
        let (budget, key) = (Rc::new(Budget::new(limit)), RunKey::new(0).case(0));
        let mut enumerator = Rc::new(Enumerator::new(Rc::clone(&budget), Scheme::FIRST));
        let (mut tally, mut has_scouted) = (Tally::default(), false);
        loop {
            let oracle = Some(Rc::clone(&enumerator) as _);
            let mut plot = Plot { forest: &mut self.forest, budget: &budget, oracle, extent };
            let outcome: Result<Outcome, _> =
                cases.iter().map(|&case| subject.grow(case, key, &mut plot)).collect();
            self.has_read_size |= enumerator.has_read_size();
            self.steps = budget.spent();
            let outcome = outcome?;
            if let Some(scheme) = enumerator.better_scheme()? {
                enumerator = Rc::new(Enumerator::new(Rc::clone(&budget), scheme));
                tally = Tally::default();
                continue;
            }
            tally.add(outcome, &enumerator.probability()?);
            if !enumerator.advance() {
                return Ok(tally);
            }
            if !has_scouted && budget.spent() > limit / 64 {
                has_scouted = true;
                if scout::is_hopeless(subject, cases, extent, limit) {
                    return Err(Obstacle::Steps { limit });
                }
            }
        }
    }
}
