//! Terms, which are the values of derived recursive types, and how large a theme makes them.

use super::ThemeState;
use super::state::{STEERED_DEPTH, TermStyle};
use crate::range::MAX_SIZE;
use crate::seed::{Fraction, Site};

/// The chance in a hundred that an [`Ending`](TermStyle::Ending) term is made to end.
const ENDING_CHANCE: u8 = 80;

impl ThemeState {
    /// Enters a term at `size`, `depth` recursive calls deep. `ends_by_size` says that the size ends
    /// the recursion whichever variants are taken. The caller puts back the surroundings.
    pub(crate) fn enter_term(&mut self, size: u32, depth: u32, ends_by_size: bool) {
        let (size, outer) = (u64::from(size), self.around.term);
        let grows =
            outer.map_or_else(|| self.wants_long(size), |style| style == TermStyle::Growing);
        let around = &mut self.around;
        around.budget = around.budget.max(size);
        // A term has about as many nodes as its size.
        around.term = Some(if around.peers.saturating_mul(size) > 2 * around.budget {
            TermStyle::Ending
        } else if grows && ends_by_size && size > 0 {
            TermStyle::Growing
        } else {
            TermStyle::Usual
        });
        if outer.is_some() {
            around.nesting = around.nesting.max(2);
        }
        if ends_by_size && size > 0 {
            around.plain_depth = depth + STEERED_DEPTH;
        }
    }

    /// The variant of the term last entered, at `size`. The first `leaves` of them hold no subterm.
    pub(crate) fn variant(&self, site: Site, size: u32, weights: &[u64], leaves: usize) -> usize {
        let mut own = Fraction::of(site.rekey().fold());
        // Some themes let a term end early now and then, so that its leaves have size to use. A large
        // one would lose too much by that.
        let may_end_early = size <= MAX_SIZE && self.decision(3).chance(40);
        let offered = match self.around.term {
            Some(TermStyle::Growing) if !(may_end_early && own.chance(10)) => leaves..weights.len(),
            Some(TermStyle::Ending) if leaves > 0 && own.chance(ENDING_CHANCE) => 0..leaves,
            _ => 0..weights.len(),
        };
        let (first, weights) = (offered.start, &weights[offered]);
        let total = weights.iter().fold(0_u64, |total, &weight| total.saturating_add(weight));
        first + self.branch(site, weights.len() as u64, Some((weights, total))) as usize
    }

    /// An index into `weights`, whose sum is `total`, at which the weight is not zero. Between two,
    /// it goes by the term's style, since an `Option` may be what holds the subterms.
    pub(crate) fn weighted_branch(&self, site: Site, weights: &[u64], total: u64) -> usize {
        match (weights, self.around.term) {
            ([_, 1..=u64::MAX], Some(TermStyle::Growing)) => 1,
            ([1..=u64::MAX, _], Some(TermStyle::Ending)) => {
                usize::from(weights[1] > 0 && !Fraction::of(site).chance(ENDING_CHANCE))
            }
            _ => self.branch(site, weights.len() as u64, Some((weights, total))) as usize,
        }
    }
}
