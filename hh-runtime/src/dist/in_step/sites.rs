//! The check that the sites of two generators correspond one to one.
//!
//! `if b { g -< () } else { g -< () }` and `g -< ()` take the same steps in every run. Yet the first
//! draws again when `b` shrinks, because it has two sites where the second has one.

use super::recorder::ScriptStep;
use super::step::Action;
use crate::dist::site_hash::SiteHashMap;
use crate::trace::{Place, Site};

/// How many pairs of sites are remembered from one sample to the next. Recursion has no end of them.
const REMEMBERED: usize = 100_000;

/// One draw of one generator that stands for two draws of the other.
pub(super) struct SiteConflict {
    /// The generator that has one draw: 0 for the leader, or 1 for the follower.
    pub(super) single: usize,
    pub(super) single_line: Option<Place>,
    pub(super) other_lines: [Option<Place>; 2],
}

/// The sites that have met in all the runs so far.
#[derive(Default)]
pub(super) struct Correspondence {
    /// For each site of the leader, and of the follower, its counterpart and that one's line.
    counterparts: [SiteHashMap<(Site, Option<Place>)>; 2],
    /// The pair that was last checked at each position of a script. Most runs repeat most of them.
    recent: Vec<Option<[u64; 2]>>,
}

impl Correspondence {
    /// Adds the sites of a run in which the follower took all of `steps`.
    #[inline]
    pub(super) fn add(&mut self, steps: &[ScriptStep]) -> Result<(), SiteConflict> {
        if self.recent.len() < steps.len() {
            self.recent.resize(steps.len(), None);
        }
        let recent = self.recent.as_mut_slice();
        let (mut lines, mut position) = ([None, None], steps.len());
        // A question has no line of its own, and takes that of the number that it leads to.
        while position > 0 {
            position -= 1;
            let ScriptStep { step, follower_site, follower_line, .. } = &steps[position];
            if let Action::Pass(_) = step.action {
                lines = [step.line, *follower_line];
            }
            let [own, other] = [step.site.to_bits(), follower_site.to_bits()];
            if !step.has_sample()
                || matches!(recent[position], Some([a, b]) if a == own && b == other)
            {
                continue;
            }
            let sites = [step.site, *follower_site];
            for single in [0, 1] {
                if let Some(&(known, line)) = self.counterparts[single].get(&sites[single]) {
                    if known == sites[1 - single] {
                        break;
                    }
                    let other_lines = [line, lines[1 - single]];
                    return Err(SiteConflict { single, single_line: lines[single], other_lines });
                } else if single == 1 {
                    self.counterparts[0].insert(sites[0], (sites[1], lines[1]));
                    self.counterparts[1].insert(sites[1], (sites[0], lines[0]));
                }
            }
            recent[position] = Some([own, other]);
        }
        Ok(())
    }

    /// Bounds the memory. A sample's runs must be checked together, so call it only between samples.
    #[inline]
    pub(super) fn forget_if_large(&mut self) {
        if self.counterparts[0].len() > REMEMBERED {
            *self = Self::default();
        }
    }
}
