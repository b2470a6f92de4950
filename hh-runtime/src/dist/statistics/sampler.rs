//! Looking for a difference by sampling, where there are too many outcomes to list.
//!
//! A survey picks the one event whose frequencies differ most. A trial on fresh samples tests that
//! event alone, so the false-alarm rate does not depend on how many were considered. Both sides of a
//! pair get one key. That makes no false alarm likelier, and after a slip it makes most pairs agree,
//! so that a survey can soon tell whether there is anything to find.

use std::fmt::Debug;

use super::counts::{EventCounts, Hits};
use super::event::Event;
use crate::dist::arithmetic::Probability;
use crate::dist::options::Options;
use crate::dist::report::{Evidence, StatusLine, Witness, WitnessRow};
use crate::dist::trees::{
    Budget, ComparedGen, Extent, Forest, InputAtSize, JointOutcome, TreeBuilder,
};
use crate::seed::RunKey;

/// The false-alarm rate of each of the two tests, on values and on shallow trees. Together they have
/// one in a million.
const FALSE_ALARM_RATE: f64 = 0.5e-6;
/// What a pair of samples may cost on average, before fewer are taken.
const STEPS_PER_PAIR: u64 = 200;
/// A value with as many of its immediate shrinks as a 64-bit integer can have.
const SHALLOW: Extent = Extent { depth: 1, width: 65 };

/// Samples two generators, and tests whether they differ.
pub(crate) struct Sampler<'a, B> {
    pub(crate) sides: [ComparedGen<'a, B>; 2],
    pub(crate) forest: &'a mut Forest<B>,
    /// The inputs, as `Debug` prints them.
    pub(crate) inputs: &'a [String],
    pub(crate) options: &'a Options,
    pub(crate) status: &'a StatusLine,
}

impl<B: PartialEq + Debug> Sampler<'_, B> {
    /// Tests the values, unless they are known to agree, and then the shallow trees.
    pub(crate) fn find_difference(&mut self, values_agree: bool) -> Option<Box<Witness>> {
        let in_values = if values_agree { None } else { self.test(Extent::VALUE) };
        in_values.or_else(|| self.test(SHALLOW))
    }

    fn test(&mut self, extent: Extent) -> Option<Box<Witness>> {
        let limit = (self.options.samples as u64).saturating_mul(STEPS_PER_PAIR);
        let (event, count) = self.survey(extent, &Budget::new(limit))?;

        let (key, budget) = (RunKey::new(1), Budget::new(limit.saturating_mul(2)));
        let (mut hits, mut disagreements) = ([0, 0], 0);
        for round in 0..count {
            // The false-alarm rate holds only if all the samples that were planned are taken.
            let pair = self.draw(key, round, extent, &budget)?;
            let [left, right] = pair.each_ref().map(|outcome| event.holds(self.forest, outcome));
            hits = [hits[0] + usize::from(left), hits[1] + usize::from(right)];
            disagreements += usize::from(left != right);
        }
        is_significant(hits, disagreements).then(|| {
            let rows = (event.describe(self.forest).into_iter()).map(|(input, tree)| WitnessRow {
                input: self.inputs[input].clone(),
                size: None,
                tree,
            });
            Box::new(Witness {
                rows: rows.collect(),
                depth: extent.depth,
                probabilities: hits.map(|hits| Probability::ratio(hits as u128, count as u128)),
                evidence: Evidence::Sampled { count, sizes: self.options.chosen_sizes().to_vec() },
            })
        })
    }

    /// The event to put on trial, and the number of samples for that, unless none is worth it.
    fn survey(&mut self, extent: Extent, budget: &Budget) -> Option<(Event, usize)> {
        let (key, wanted) = (RunKey::new(0), self.options.samples);
        let (mut counts, mut taken, mut next_look) = (EventCounts::default(), 0, 16);
        while taken < wanted
            && let Some(pair) = self.draw(key, taken, extent, budget)
        {
            counts.add(self.forest, &pair, extent.depth);
            taken += 1;
            let affordable = (taken as u64).saturating_mul(budget.limit()) / budget.spent();
            let all = wanted.min(affordable as usize);
            if taken >= next_look && taken >= all / 8 && taken <= all / 2 {
                let totals = counts.totals();
                if !totals.iter().any(|(_, hits)| may_become_significant(*hits, taken, all)) {
                    return None;
                } else if totals.iter().any(|(_, hits)| score(*hits) >= CLEAR_SCORE) {
                    return Some((most_unequal(totals)?, 2 * taken));
                }
                next_look = taken + taken / 2;
            }
        }
        Some((most_unequal(counts.totals())?, taken))
    }

    /// One sample of each generator, unless an obstacle is met.
    fn draw(
        &mut self,
        key: RunKey,
        round: usize,
        extent: Extent,
        budget: &Budget,
    ) -> Option<[JointOutcome; 2]> {
        self.status.show(&|| format!("testing whether they differ, at sample {round}"));
        let mut builder = TreeBuilder { forest: self.forest, budget, oracle: None, extent };
        let sizes = self.options.chosen_sizes();
        let (key, size) = (key.case(round as u64), sizes[round % sizes.len()]);
        let mut sample = |side: usize| {
            (0..self.inputs.len())
                .map(|input| builder.build(self.sides[side], InputAtSize { input, size }, key).ok())
                .collect::<Option<JointOutcome>>()
        };
        Some([sample(0)?, sample(1)?])
    }
}

/// The [`score`] that an event needs to be significant: `2 · ln(2 / FALSE_ALARM_RATE)`.
const SIGNIFICANT_SCORE: f64 = 30.4;
/// The score at which a survey stops, since a trial of twice its length will all but surely succeed.
const CLEAR_SCORE: f64 = 50.0;

/// The square of an event's lean to one side, in standard deviations.
#[inline]
fn score([left, right, both]: Hits) -> f64 {
    (left.abs_diff(right) as f64).powi(2) / (left + right - 2 * both).max(1) as f64
}

#[inline]
fn most_unequal(totals: Vec<(Event, Hits)>) -> Option<Event> {
    let best = totals.into_iter().rev().max_by(|a, b| score(a.1).total_cmp(&score(b.1)))?;
    Some(best.0)
}

/// Whether an event with these hits in `taken` pairs may lean enough to show in `all` independent
/// ones. Its true lean is taken to be within 2.5 standard deviations of what was seen.
#[inline]
fn may_become_significant([left, right, both]: Hits, taken: usize, all: usize) -> bool {
    let [p, q, both] = [left, right, both].map(|hits| hits as f64 / taken as f64);
    let lean = (p - q).abs() + 2.5 * ((p + q - 2.0 * both).max(0.0) / taken as f64).sqrt();
    let disagreements = (p + q - 2.0 * p * q).max(lean);
    lean > 0.0 && lean * lean * all as f64 >= SIGNIFICANT_SCORE * disagreements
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
