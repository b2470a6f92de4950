//! What a run keeps of its theme: the decisions made so far, and where the running draw is.

use std::hint::select_unpredictable;

use super::Theme;
use super::key::Aspect;
use super::styles::{ECHO_STYLES, EchoStyle, LARGEST_POOL, NO_ECHOES, NUMBER_STYLES, NumberStyle};
use crate::seed::{Fraction, Site};

/// How many recursive calls deep a theme steers choices and lengths. Recursion that ends only by
/// chance would otherwise never end under a theme that closes its way out.
pub(super) const STEERED_DEPTH: u32 = 4;
/// The budget of a case that is not large: what a plain one can have in two levels at size 99.
const LEAST_BUDGET: u64 = 3_300;

/// A theme with its commonest decisions worked out, and the surroundings of the running draw.
pub(crate) struct ThemeState {
    pub(super) theme: Theme,
    /// Its children are the pool of samples that echoes take.
    pub(super) key: Site,
    /// For the small decisions that need not be spread evenly over a run.
    pub(super) details: Fraction,
    pub(super) echoes: EchoStyle,
    pub(super) numbers: NumberStyle,
    /// The size of the pool of the integers that are in no list, or 0 if they have none.
    pub(super) pool_outside_lists: u8,
    pub(crate) around: DrawPosition,
}

/// How a value of a recursive type uses its size.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum TermStyle {
    /// As its choices fall.
    Usual,
    /// It uses all of it.
    Growing,
    /// It mostly ends at once, because there are too many like it.
    Ending,
}

/// The lists and recursive values that a draw is inside.
#[derive(Clone, Copy)]
pub(crate) struct DrawPosition {
    /// The position in the nearest list.
    pub(crate) index: u64,
    /// The length of that list, or 0 outside any.
    pub(super) len: u64,
    /// How many lists there are. A subterm of a recursive value counts as being in two.
    pub(super) nesting: u32,
    /// About how many draws like this one the case has: the product of the lengths.
    pub(super) peers: u64,
    /// Whether a list is an echo, which nothing inside it then needs to be.
    pub(super) is_in_echo: bool,
    /// What is to become of the nearest value of a recursive type, if there is one.
    pub(super) term: Option<TermStyle>,
    /// About how many elements or terms one level of nesting may have in all.
    pub(super) budget: u64,
    /// The depth of recursive calls from which choices and lengths are plain.
    pub(super) plain_depth: u32,
}

impl ThemeState {
    pub(crate) const PLAIN: Self = Self {
        theme: Theme::PLAIN,
        key: Site::from_bits(0),
        details: Fraction::from_bits(0),
        echoes: NO_ECHOES,
        numbers: NumberStyle::Usual,
        pool_outside_lists: 0,
        around: DrawPosition {
            index: 0,
            len: 0,
            nesting: 0,
            peers: 1,
            is_in_echo: false,
            term: None,
            budget: LEAST_BUDGET,
            plain_depth: STEERED_DEPTH,
        },
    };

    #[inline(always)]
    pub(crate) const fn theme(&self) -> Theme {
        self.theme
    }

    /// Changes to another theme.
    pub(crate) fn adopt(&mut self, theme: Theme) {
        self.theme = theme;
        self.key = Site::from_bits(theme.to_bits()).rekey();
        self.details = Fraction::from_bits(self.key.to_bits());
        self.echoes = ECHO_STYLES.way_at(theme.aspect(Aspect::Echoes));
        self.numbers = NUMBER_STYLES.way_at(theme.aspect(Aspect::Numbers));
        let is_pooled = (self.echoes.keys > 0) & (self.echoes.rounds == 0);
        // Round numbers are slow to draw, and a few of them are enough for one case.
        let unpooled = LARGEST_POOL * self.numbers.is_round_outside_lists() as u8;
        self.pool_outside_lists = select_unpredictable(is_pooled, self.echoes.pool, unpooled);
    }

    /// Whether choices and lengths heed the theme, this many recursive calls deep.
    #[inline(always)]
    pub(crate) const fn steers_at(&self, depth: u32) -> bool {
        depth < self.around.plain_depth
    }

    /// A fraction that depends on the theme and on `subject` alone.
    #[inline(always)]
    pub(super) const fn decision(&self, subject: u64) -> Fraction {
        Fraction::of(Site::from_bits(self.key.to_bits() ^ subject))
    }

    /// Notes that the running list or term has about `count` parts.
    pub(crate) fn share_among(&mut self, count: u64) {
        self.around.peers = self.around.peers.saturating_mul(count.max(1));
    }
}
