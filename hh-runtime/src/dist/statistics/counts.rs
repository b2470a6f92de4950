//! How often each event has held, in pairs of samples.

use std::fmt::Debug;

use super::event::{Event, Measure};
use crate::dist::trees::{Forest, JointOutcome, QuickMap};
use crate::sort;

/// In how many pairs an event held on the left, on the right, and on both sides.
pub(super) type Hits = [usize; 3];

#[derive(Default)]
pub(super) struct EventCounts {
    positions: QuickMap<Event, usize>,
    /// In the order found. A threshold counts only the samples that were exactly at it.
    counts: Vec<(Event, Hits)>,
}

impl EventCounts {
    /// Counts the events of one pair of trees, which have `depth` levels of shrinks.
    pub(super) fn add<B: PartialEq + Debug>(
        &mut self,
        forest: &Forest<B>,
        [left, right]: &[JointOutcome; 2],
        depth: usize,
    ) {
        let events = Event::all_of(forest, left, depth);
        if left == right {
            return events.into_iter().for_each(|event| self.count(event, [1, 1, 1]));
        }
        self.add_unequal(events, Event::all_of(forest, right, depth));
    }

    #[inline]
    fn add_unequal(&mut self, left: Vec<Event>, right: Vec<Event>) {
        for event in left {
            if let Some(both) = right.iter().find_map(|other| event.both(other)) {
                self.count(both, [0, 0, 1]);
            }
            self.count(event, [1, 0, 0]);
        }
        right.into_iter().for_each(|event| self.count(event, [0, 1, 0]));
    }

    #[inline]
    fn count(&mut self, event: Event, more: Hits) {
        let position = *self.positions.entry(event.clone()).or_insert(self.counts.len());
        match self.counts.get_mut(position) {
            Some((_, hits)) => *hits = plus(*hits, more),
            None => self.counts.push((event, more)),
        }
    }

    /// Every event with its hits, where a threshold counts all the samples at or below it.
    #[inline]
    pub(super) fn totals(&self) -> Vec<(Event, Hits)> {
        let mut totals = self.counts.clone();
        let mut thresholds: Vec<((usize, Measure), f64, &mut Hits)> = Vec::new();
        for (event, hits) in &mut totals {
            if let Event::AtMost(input, measure, bits) = *event {
                thresholds.push(((input, measure), f64::from_bits(bits), hits));
            }
        }
        sort::by(&mut thresholds, |a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        for series in thresholds.chunk_by_mut(|a, b| a.0 == b.0) {
            let mut total = [0; 3];
            for (_, _, hits) in series {
                total = plus(total, **hits);
                **hits = total;
            }
        }
        totals
    }
}

#[inline]
fn plus(a: Hits, b: Hits) -> Hits {
    [a[0] + b[0], a[1] + b[1], a[2] + b[2]]
}
