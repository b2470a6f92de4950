//! Intervals of `[0, 1)`, and the parts of a partition that they meet.

use std::rc::Rc;

use super::natural::Natural;
use super::probability::Probability;
use crate::trace::{Partition, Site};

/// The interval `[low, high)`, which is not empty.
#[derive(Clone)]
pub(crate) struct Interval {
    pub(crate) low: Probability,
    pub(crate) high: Probability,
}

impl Interval {
    pub(crate) const WHOLE: Self = Self { low: Probability::ZERO, high: Probability::ONE };

    #[inline]
    pub(crate) fn width(&self) -> Probability {
        self.high.minus(&self.low)
    }
}

/// A [`Partition`] that outlives the run that asked about it.
#[derive(Clone)]
pub(crate) enum Question {
    Equal { last: u128 },
    Weighted(Rc<[u64]>),
    Threshold(f64),
}

impl Question {
    #[inline]
    pub(crate) fn new(partition: Partition<'_>) -> Self {
        match partition {
            Partition::Equal { last } => Self::Equal { last },
            Partition::Weighted(weights) => Self::Weighted(weights.into()),
            Partition::Threshold(threshold) => Self::Threshold(threshold),
        }
    }

    #[inline]
    pub(crate) fn is(&self, partition: Partition<'_>) -> bool {
        match (self, partition) {
            (Self::Equal { last }, Partition::Equal { last: other }) => *last == other,
            (Self::Weighted(weights), Partition::Weighted(other)) => **weights == *other,
            (Self::Threshold(threshold), Partition::Threshold(other)) => *threshold == other,
            _ => false,
        }
    }

    /// Whether the two divide `[0, 1)` at the same points. Neither may have an empty part.
    #[inline]
    pub(crate) fn has_parts_of(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Equal { last }, Self::Equal { last: other }) => return *last == *other,
            (Self::Threshold(own), Self::Threshold(other)) => return *own == *other,
            (Self::Weighted(own), Self::Weighted(other)) if **own == **other => return true,
            _ => {}
        }
        let mut start = Probability::ZERO;
        while start != Probability::ONE {
            let end = self.part_at(&start).1;
            if end != other.part_at(&start).1 {
                return false;
            }
            start = end;
        }
        true
    }

    #[inline]
    pub(crate) fn last_part(&self) -> u128 {
        match self {
            Self::Equal { last } => *last,
            Self::Weighted(weights) => weights.len() as u128 - 1,
            Self::Threshold(_) => 1,
        }
    }

    /// The part that holds the sample of `site`.
    #[inline]
    pub(crate) fn part_of(&self, site: Site) -> u128 {
        match self {
            Self::Equal { last } if *last <= u64::MAX as u128 => site.uniform(*last as u64) as u128,
            Self::Equal { last } => site.uniform_wide(*last),
            Self::Weighted(weights) => site.weighted(weights, weights.iter().sum()) as u128,
            Self::Threshold(threshold) => !site.is_below(*threshold) as u128,
        }
    }

    /// The part that holds `point`, which is below 1, and where that part ends.
    #[inline]
    pub(crate) fn part_at(&self, point: &Probability) -> (u128, Probability) {
        match self {
            Self::Equal { last } => {
                let count = &Natural::Small(*last) + &Natural::ONE;
                let part = point.share_of(&count);
                (part, Probability::new(&Natural::Small(part) + &Natural::ONE, count))
            }
            Self::Weighted(weights) => {
                let total = weights.iter().copied().map(u128::from).sum();
                let offset = point.share_of(&Natural::Small(total));
                let (mut part, mut end) = (0, u128::from(weights[0]));
                while end <= offset {
                    part += 1;
                    end += u128::from(weights[part]);
                }
                (part as u128, Probability::ratio(end, total))
            }
            Self::Threshold(threshold) => match Probability::from_f64(*threshold) {
                threshold if *point < threshold => (0, threshold),
                _ => (1, Probability::ONE),
            },
        }
    }

    /// A lower bound on the number of parts that `interval` meets.
    #[inline]
    pub(crate) fn least_parts_in(&self, interval: &Interval) -> u64 {
        let Self::Equal { last } = self else { return 1 };
        u64::try_from(interval.width().share_of(&Natural::Small(*last))).unwrap_or(u64::MAX)
    }
}
