//! The order of a themed list's elements: runs and other patterns, and lists that nearly agree.
//!
//! A list has a *source*, an endless row of samples that belongs to its own site or to one of the
//! pool. An order says which sample of the source each element takes.

use super::ThemeState;
use super::echo::Echo;
use super::key::Aspect;
use super::styles::ECHO_STYLES;
use crate::seed::{Fraction, Mix, Site};

/// Which sample of the source each element takes.
#[derive(Clone, Copy)]
enum Order {
    AsDrawn,
    // Patterns within one list.
    Runs,
    Periodic,
    Mirrored,
    // Small changes to an echo.
    Prefix,
    Suffix,
    Infix,
    NewEnd,
    NewStart,
    OneReplaced,
    OneDeleted,
    TwoSwapped,
    Reversed,
    Rotated,
    /// The letters of a text change their case.
    OtherCase,
    /// Only the length is the echo's.
    AllNew,
}

static NUDGES: Mix<Order, 12> = Mix::new([
    (22, Order::Prefix),
    (25, Order::Suffix),
    (7, Order::Infix),
    (10, Order::NewEnd),
    (4, Order::NewStart),
    (8, Order::OneReplaced),
    (3, Order::OneDeleted),
    (3, Order::TwoSwapped),
    (6, Order::Reversed),
    (2, Order::Rotated),
    (9, Order::OtherCase),
    (1, Order::AllNew),
]);

/// How one list takes its elements from its source.
#[derive(Clone, Copy)]
pub(crate) struct Arrangement {
    /// The list's own site, or that of the pool which it echoes.
    pub(super) source: Site,
    own: Site,
    order: Order,
    /// Decides where a change falls, and how long a run or a period is.
    detail: Fraction,
}

impl Arrangement {
    /// The list's length, when that of its source is `full`.
    pub(super) fn shorten(&self, full: u64, least: u64) -> u64 {
        let mut detail = self.detail;
        let cut = match self.order {
            Order::Prefix | Order::Suffix => 1 + detail.below(2) * detail.below(full / 2),
            Order::Infix => 2 + detail.below(full / 3),
            Order::OneDeleted => 1,
            _ => 0,
        };
        full.saturating_sub(cut).max(least)
    }

    /// The place in the source of element `index` of `len`, or `None` if it has a sample of its
    /// own. A suffix ends where the source does, at `full`.
    #[inline(always)]
    pub(super) fn place_in_source(&self, index: u64, len: u64, full: u64) -> Option<u64> {
        let mut detail = self.detail;
        Some(match self.order {
            Order::AsDrawn | Order::Prefix | Order::OtherCase => index,
            Order::Infix => (index + 1).min(full - 1),
            Order::Runs => index / (2 + detail.below(len / 2)),
            Order::Periodic => index % detail.pick(&[2, 2, 3, 4, 5, 8, 16]),
            Order::Mirrored => index.min(len - 1 - index),
            Order::Suffix => full - len + index,
            Order::NewEnd if index >= len - 1 - detail.below(2) * detail.below(len / 2) => {
                return None;
            }
            Order::NewStart if index <= detail.below(len / 2) => return None,
            Order::OneReplaced if index == detail.below(len) => return None,
            Order::NewEnd | Order::NewStart | Order::OneReplaced => index,
            Order::OneDeleted => index + u64::from(index >= detail.below(len)),
            Order::TwoSwapped => match detail.below(len - 1) {
                first if index == first && len > 1 => index + 1,
                first if index == first + 1 => first,
                _ => index,
            },
            Order::Reversed => len - 1 - index,
            Order::Rotated => (index + 1) % len,
            Order::AllNew => return None,
        })
    }

    /// The site of the first element, if the others simply take its next siblings.
    #[inline(always)]
    pub(crate) const fn first_if_in_order(&self) -> Option<Site> {
        match self.order {
            Order::AsDrawn | Order::Prefix | Order::OtherCase => Some(self.source.fold().child(0)),
            _ => None,
        }
    }

    /// The site of element `index`, if it has a sample of its own.
    #[inline(always)]
    pub(super) const fn own_site(&self, index: u64) -> Site {
        self.own.fold().child(index)
    }

    pub(super) const fn changes_case(&self) -> bool {
        matches!(self.order, Order::OtherCase)
    }

    /// Whether a character that replaces the source's is its neighbour, and so starts with the same
    /// bytes.
    pub(super) const fn replaces_by_neighbour(&self) -> bool {
        self.detail.to_bits() & 1 == 1
    }

    /// The same, but with no pattern, which would leave little of a short text.
    pub(super) const fn without_patterns(self) -> Self {
        match self.order {
            Order::Runs | Order::Periodic | Order::Mirrored => {
                Self { order: Order::AsDrawn, ..self }
            }
            _ => self,
        }
    }
}

impl ThemeState {
    pub(super) fn arrange(&self, site: Site, Echo { site: source, nudge }: Echo) -> Arrangement {
        let place = || ECHO_STYLES.place_of(self.theme.aspect(Aspect::Echoes));
        let (order, detail) = match nudge {
            Some(nudge) => (NUDGES.way_at(place()), nudge),
            None if self.echoes.has_patterns => {
                let patterns = [Order::Runs, Order::Periodic, Order::Mirrored];
                (place().pick(&patterns), self.decision_at(site))
            }
            None => (Order::AsDrawn, self.details),
        };
        Arrangement { source, own: site, order, detail }
    }

    /// A length in `least..=longest` for the list at `site`. `usual` draws one on a given site as a
    /// plain case would.
    pub(crate) fn length(
        &self,
        site: Site,
        least: u64,
        longest: u64,
        usual: &dyn Fn(Site) -> u64,
    ) -> u64 {
        let list = self.arrange(site, self.echo_of_list(site));
        let full = self.base_length(list.source, least, longest);
        list.shorten(full.unwrap_or_else(|| usual(list.source)), least)
    }

    /// Enters the list at `site`. The caller puts back the surroundings.
    pub(crate) fn enter_list(&mut self, site: Site, len: u64) -> Arrangement {
        let list = self.arrange(site, self.echo_of_list(site));
        self.share_among(len);
        self.around.budget = self.around.budget.max(2 * len);
        self.around.len = len;
        self.around.nesting += 1;
        self.around.is_in_echo |= list.source != site;
        list
    }

    /// Moves to element `index` of the list last entered, and gives the site to draw it on.
    #[inline(always)]
    pub(crate) fn enter_element(&mut self, list: &Arrangement, index: u64) -> Site {
        // A source has no end of its own, so all suffixes are given the same one.
        const FULL: u64 = u64::MAX >> 1;
        let len = self.around.len;
        let place = list.place_in_source(index, len, FULL);
        self.around.index = match place {
            Some(place) if place < len => place,
            _ => index,
        };
        match place {
            Some(place) => list.source.fold().child(place),
            None => list.own_site(index),
        }
    }
}
