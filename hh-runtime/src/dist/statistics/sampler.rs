//! Looking for a difference by sampling, where there are too many outcomes to list.
//!
//! A first set of samples picks the one event whose frequencies differ most. A second, fresh set
//! tests that event alone, so the false-alarm rate does not depend on how many were considered.

use std::fmt::Debug;

use super::event::Event;
use crate::dist::trees::{
    Budget, ErasedGen, Extent, Forest, InputAtSize, JointOutcome, QuickMap, TreeBuilder,
};
use crate::seed::RunKey;

/// The false-alarm rate of each of the two tests, on values and on shallow trees: together, one in a million.
const FALSE_ALARM_RATE: f64 = 0.5e-6;
/// What a sample of each generator may cost on average, before fewer are taken.
const STEPS_PER_SAMPLE: u64 = 100;

/// A value with as many of its immediate shrinks as a 64-bit integer can have.
pub(crate) const SHALLOW: Extent = Extent { depth: 1, width: 65 };

/// An event that was seen significantly more often on one side.
pub(crate) struct Finding {
    pub(crate) event: Event,
    pub(crate) hits: [usize; 2],
}

/// Samples two generators, and tests whether they differ.
pub(crate) struct Sampler<'a, B> {
    pub(crate) sides: [ErasedGen<'a, B>; 2],
    pub(crate) forest: &'a mut Forest<B>,
    pub(crate) input_count: usize,
    /// The sizes, which the samples take in turn.
    pub(crate) sizes: &'a [u32],
}

impl<B: PartialEq + Debug> Sampler<'_, B> {
    /// How many samples of each generator were tested, at most `wanted`, and what they showed.
    pub(crate) fn test(&mut self, extent: Extent, wanted: usize) -> (usize, Option<Finding>) {
        let limit = (wanted as u64).saturating_mul(2 * STEPS_PER_SAMPLE);
        let seed = 2 * extent.depth as u64;
        let survey = self.draw(seed, extent, wanted, limit);
        let Some(event) = self.most_unequal_event(&survey) else { return (survey.len(), None) };

        let trial = self.draw(seed + 1, extent, survey.len(), limit.saturating_mul(2));
        let (mut hits, mut disagreements) = ([0, 0], 0);
        for pair in &trial {
            let [left, right] = pair.each_ref().map(|outcome| event.holds(self.forest, outcome));
            hits = [hits[0] + usize::from(left), hits[1] + usize::from(right)];
            disagreements += usize::from(left != right);
        }
        // The bound holds for a number of samples that was fixed beforehand.
        let is_sure = trial.len() == survey.len() && is_significant(hits, disagreements);
        (trial.len(), is_sure.then_some(Finding { event, hits }))
    }

    /// Pairs of independent samples, until there are enough or an obstacle is met.
    fn draw(
        &mut self,
        seed: u64,
        extent: Extent,
        wanted: usize,
        limit: u64,
    ) -> Vec<[JointOutcome; 2]> {
        let budget = Budget::new(limit);
        let mut builder =
            TreeBuilder { forest: self.forest, budget: &budget, oracle: None, extent };
        let keys = [0, 1].map(|side| RunKey::new(2 * seed + side));
        let mut sample = |side: usize, round: usize| {
            let (key, size) = (keys[side].case(round as u64), self.sizes[round % self.sizes.len()]);
            (0..self.input_count)
                .map(|input| builder.build(self.sides[side], InputAtSize { input, size }, key).ok())
                .collect::<Option<JointOutcome>>()
        };
        (0..wanted).map_while(|round| Some([sample(0, round)?, sample(1, round)?])).collect()
    }

    fn most_unequal_event(&self, survey: &[[JointOutcome; 2]]) -> Option<Event> {
        let mut positions = QuickMap::default();
        let mut counts: Vec<(Event, [usize; 2])> = Vec::new();
        for (side, outcome) in survey.iter().flat_map(|pair| pair.iter().enumerate()) {
            for event in Event::all_of(self.forest, outcome) {
                let position = *positions.entry(event.clone()).or_insert(counts.len());
                if position == counts.len() {
                    counts.push((event, [0, 0]));
                }
                counts[position].1[side] += 1;
            }
        }
        Event::accumulate_thresholds(&mut counts);

        // The chi-squared statistic, up to a constant factor.
        let score = |&[left, right]: &[usize; 2]| {
            let (hits, misses) = (left + right, 2 * survey.len() - left - right);
            (left.abs_diff(right) as f64).powi(2) / (hits as f64 * misses as f64).max(1.0)
        };
        let best = counts.into_iter().rev().max_by(|a, b| score(&a.1).total_cmp(&score(&b.1)))?;
        Some(best.0)
    }
}

/// The sign test. If the generators are equivalent, each pair that disagrees is a fair coin, and by
/// Hoeffding's inequality `n` coins lean by `d` or more with probability at most `2·exp(−d²/2n)`.
#[inline]
fn is_significant([left, right]: [usize; 2], disagreements: usize) -> bool {
    let lean = left.abs_diff(right) as f64;
    lean > 0.0 && 2.0 * (-lean * lean / (2.0 * disagreements as f64)).exp() <= FALSE_ALARM_RATE
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fair_coins_raise_an_alarm_no_more_often_than_stated() {
        let mut binomial = vec![1.0];
        for coins in 1..=1000 {
            binomial.push(0.0);
            for heads in (0..=coins).rev() {
                let one_fewer = if heads == 0 { 0.0 } else { binomial[heads - 1] };
                binomial[heads] = (binomial[heads] + one_fewer) / 2.0;
            }
            let alarms = (0..=coins).filter(|&heads| is_significant([heads, coins - heads], coins));
            let rate: f64 = alarms.map(|heads| binomial[heads]).sum();
            assert!(rate <= FALSE_ALARM_RATE, "{rate} for {coins} coins");
            assert_eq!(rate > 0.0, coins >= 31);
        }
    }
}
