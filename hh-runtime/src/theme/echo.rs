//! Echoes: draws that take their sample from a small pool of the theme's, and so come out equal.

use super::ThemeState;
use crate::seed::{Fraction, Site};

/// Where a draw takes its sample.
#[derive(Clone, Copy)]
pub(crate) struct Echo {
    /// A site of the pool, or the draw's own.
    pub(crate) site: Site,
    /// The randomness with which the value is then to be changed a little, if it is.
    pub(crate) nudge: Option<Fraction>,
}

impl ThemeState {
    /// The echo of a single value.
    #[inline(always)]
    pub(crate) const fn echo_of_key(&self, site: Site) -> Echo {
        self.echo(site, self.echoes.keys)
    }

    /// The echo of a list. One inside another is likely to serve as a key.
    pub(super) const fn echo_of_list(&self, site: Site) -> Echo {
        self.echo(site, if self.around.nesting == 0 { self.echoes.lists } else { self.echoes.keys })
    }

    /// Whether lists are likely to be compared with each other.
    pub(super) const fn echoes_lists(&self) -> bool {
        self.echoes.lists > 0
    }

    /// The site on which to draw a value of a derived type.
    #[inline]
    pub(crate) const fn echo_of_record(&self, site: Site) -> Site {
        self.echo(site, self.echoes.records).site
    }

    #[inline(always)]
    const fn echo(&self, site: Site, chance: u8) -> Echo {
        match self.pool_member(site, chance) {
            Some((member, mut own)) => {
                let nudge = if own.chance(self.echoes.nudges) { Some(own) } else { None };
                Echo { site: self.key.child(member), nudge }
            }
            None => Echo { site, nudge: None },
        }
    }

    /// The member of the pool that the draw at `site` echoes, with that `chance`, and randomness for
    /// its nudge.
    #[inline(always)]
    pub(super) const fn pool_member(&self, site: Site, chance: u8) -> Option<(u64, Fraction)> {
        if chance == 0 || self.around.is_in_echo {
            return None;
        } else if self.echoes.rounds > 0 {
            let is_in_row = self.around.len > 0 || self.echoes.rounds == 1;
            return if is_in_row { Some((self.step().0, self.details)) } else { None };
        }
        let mut own = self.decision_at(site);
        if chance < 100 && !own.chance(chance) {
            return None;
        }
        Some((own.below(self.echoes.pool as u64), own))
    }
}
