//! The steps of a run, and when those of two generators are the same.

use crate::dist::arithmetic::Question;
use crate::range::{Bounds, FloatDomain};
use crate::trace::{Domain, Place, Point, Role, Site};

/// What a run does in one step.
#[derive(Clone)]
pub(super) enum Action {
    /// It asks about a sample. No part of the question is empty, and there are at least two.
    Ask(Question),
    /// It passes a point. Branches of weight zero are left out of the numbering.
    Pass(Point),
}

/// One step of one run.
pub(super) struct RunStep {
    pub(super) action: Action,
    pub(super) site: Site,
    pub(super) line: Option<Place>,
    pub(super) is_frozen: bool,
    /// The answer or the decision. An integer or a length is counted from the least.
    pub(super) decision: i128,
}

impl RunStep {
    /// For an integer or a length, the offsets from the least of the drawn one and of the greatest.
    #[inline]
    pub(super) fn offsets(&self) -> Option<(u128, u128)> {
        match self.action {
            Action::Pass(Point::Integer { drawn, domain: Domain { bounds, .. } }) => {
                Some((drawn.wrapping_sub(bounds.lo) as u128, bounds.width()))
            }
            Action::Pass(Point::List { drawn, min, max }) => {
                Some(((drawn - min) as u128, (max - min) as u128))
            }
            _ => None,
        }
    }

    /// Whether this can make no difference to a tree, as a number with one possible value cannot.
    #[inline]
    pub(super) fn is_idle(&self) -> bool {
        match self.action {
            Action::Pass(Point::Integer { domain: Domain { bounds, .. }, .. }) => {
                bounds.lo == bounds.hi
            }
            Action::Pass(Point::Float { domain, .. }) => {
                domain.lo.to_bits() == domain.hi.to_bits() && !domain.has_non_finite
            }
            Action::Pass(Point::List { min, max, .. }) => self.is_frozen && min == max,
            Action::Pass(Point::CarriedState | Point::Element | Point::ListEnd | Point::Shrink) => {
                self.is_frozen
            }
            _ => false,
        }
    }

    /// Whether the site has a sample, or gives other sites theirs.
    #[inline]
    pub(super) fn has_sample(&self) -> bool {
        match self.action {
            Action::Pass(Point::List { .. }) => !self.is_frozen,
            Action::Ask(_) | Action::Pass(Point::Seed) => true,
            Action::Pass(_) => false,
        }
    }

    /// Whether the two offer the same choices, with the same chances and the same shrinks.
    #[inline]
    pub(super) fn is_like(&self, other: &Self) -> bool {
        let (own, others) = match (&self.action, &other.action) {
            (Action::Ask(own), Action::Ask(others)) => return own.has_parts_of(others),
            (Action::Pass(own), Action::Pass(others)) => (own, others),
            _ => return false,
        };
        if let (Some((drawn, last)), Some((other_drawn, other_last))) =
            (self.offsets(), other.offsets())
        {
            if drawn != other_drawn || last != other_last || self.is_frozen != other.is_frozen {
                return false;
            }
            if self.is_frozen {
                return true;
            }
        }
        match (own, others) {
            (Point::Integer { domain: own, .. }, Point::Integer { domain: others, .. }) => {
                shrink_alike(own, others)
            }
            (Point::Float { drawn: a, domain: own }, Point::Float { drawn: b, domain: others }) => {
                self.is_frozen == other.is_frozen && bits(*a, own) == bits(*b, others)
            }
            (Point::Rejection { .. }, Point::Rejection { .. }) => true,
            _ => own == others,
        }
    }
}

/// Whether equal offsets into two ranges of one width have the same shrinks.
#[inline]
fn shrink_alike(a: &Domain, b: &Domain) -> bool {
    let (Bounds { lo, origin, .. }, Bounds { lo: other_lo, origin: other_origin, .. }) =
        (a.bounds, b.bounds);
    if origin.wrapping_sub(lo) != other_origin.wrapping_sub(other_lo) {
        return false;
    }
    if a.bounds.width() == 1 {
        return true;
    }
    // Shrinking halves the numbers themselves. Where that rounds down, an even shift changes nothing.
    let rounds_down = |domain: &Domain| {
        domain.bounds.lo >= 0 || matches!(domain.role, Role::Value { zero_is_min: true })
    };
    match (a.role, b.role) {
        (Role::WeightedBranch, Role::WeightedBranch) => true,
        (Role::WeightedBranch, _) | (_, Role::WeightedBranch) => false,
        _ if rounds_down(a) != rounds_down(b) => false,
        _ => lo == other_lo || (rounds_down(a) && lo & 1 == other_lo & 1),
    }
}

/// A drawn float and its range, in a form in which NaN equals itself and the two zeros differ.
#[inline]
fn bits(drawn: f64, domain: &FloatDomain) -> ([u64; 4], bool, bool) {
    let FloatDomain { lo, hi, origin, is_f32, has_non_finite } = *domain;
    ([drawn.to_bits(), lo.to_bits(), hi.to_bits(), origin.to_bits()], is_f32, has_non_finite)
}
