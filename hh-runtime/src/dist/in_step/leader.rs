//! Where the leading generator's answers and decisions come from.

use super::step::{Action, RunStep};
use crate::trace::{Point, Role, Site};

/// Makes the choices of the leading generator.
pub(super) trait Leader {
    /// The answer or the decision for `step`, which is at `position` in the script.
    fn choose(&mut self, step: &RunStep, position: usize) -> i128;
}

/// Answers from a random sample, and leaves the decisions to the run.
///
/// All samples use the same sites, so that their correspondence can be checked across samples.
#[derive(Clone, Copy)]
pub(super) struct Sample(pub(super) u64);

impl Sample {
    /// What this sample has at `site`.
    #[inline]
    pub(super) fn at(self, site: Site) -> Site {
        site.rekey().child(self.0)
    }

    /// Randomness for the step at `position`, apart from that of any site.
    #[inline]
    pub(super) fn for_step(self, position: usize) -> Site {
        self.at(Site::from_bits(position as u64))
    }
}

impl Leader for Sample {
    #[inline]
    fn choose(&mut self, step: &RunStep, _: usize) -> i128 {
        match &step.action {
            Action::Ask(question) => question.part_of(self.at(step.site)) as i128,
            Action::Pass(Point::Seed) if step.decision == step.site.rekey().to_bits().into() => {
                self.at(step.site).rekey().to_bits().into()
            }
            Action::Pass(_) => step.decision,
        }
    }
}

/// The decision that runs all of a list's elements on one site, and so all of a filter's attempts.
///
/// An element keeps its sample when others are deleted. So the sites within it must correspond in
/// one way wherever in the list it stands, and sharing them is what checks that.
#[inline]
pub(super) fn shared_site(step: &RunStep) -> Option<i128> {
    match step.action {
        Action::Pass(Point::Element) => Some(step.site.to_bits().into()),
        Action::Pass(Point::Attempt) => Some(0),
        _ => None,
    }
}

/// A [`Sample`] on [shared sites](shared_site), for a run whose choices are on a tape.
pub(super) struct SharedSites(pub(super) Sample);

impl Leader for SharedSites {
    #[inline]
    fn choose(&mut self, step: &RunStep, position: usize) -> i128 {
        match shared_site(step) {
            Some(decision) => decision,
            None => self.0.choose(step, position),
        }
    }
}

/// The decisions of an earlier run, and a [`Sample`] once they have run out.
pub(super) struct Repetition {
    pub(super) decisions: Vec<i128>,
    pub(super) sample: Sample,
}

impl Leader for Repetition {
    #[inline]
    fn choose(&mut self, step: &RunStep, position: usize) -> i128 {
        match self.decisions.get(position) {
            Some(&decision) => decision,
            None => self.sample.choose(step, position),
        }
    }
}

/// A [`Sample`] in which many numbers are moved to an end of their range, or to the number before.
/// Slips show at those, and random samples of a wide range never meet them.
pub(super) struct Extremes {
    pub(super) sample: Sample,
    pub(super) previous: u128,
}

impl Leader for Extremes {
    #[inline]
    fn choose(&mut self, step: &RunStep, position: usize) -> i128 {
        let random = self.sample.for_step(position).uniform(7);
        let is_movable = match step.action {
            Action::Pass(Point::Integer { domain, .. }) => {
                matches!(domain.role, Role::Value { .. } | Role::Index)
            }
            // Long lists within long lists would take too long.
            Action::Pass(Point::List { max, .. }) => max <= 1_000 && position < 100,
            Action::Pass(Point::Float { domain, .. }) if random < 4 => {
                return if random < 2 { domain.hi } else { domain.lo }.to_bits().into();
            }
            _ => false,
        };
        let Some((drawn, last)) = step.offsets().filter(|_| is_movable) else {
            return self.sample.choose(step, position);
        };
        self.previous = match random {
            0 | 1 => last,
            2 => 0,
            3 | 4 if self.previous <= last => self.previous,
            _ => drawn,
        };
        self.previous as i128
    }
}
