//! What a run keeps of its theme: the decisions made so far, and where the running draw is.

use super::Theme;
use super::key::Aspect;
use super::styles::{
    BRANCH_STYLES, BranchStyle, ECHO_STYLES, EchoStyle, LARGEST_POOL, NO_ECHOES, NUMBER_STYLES,
    NumberStyle,
};
use crate::seed::{Fraction, Site};

/// How many recursive calls deep a theme steers choices and lengths. Recursion that ends only by
/// chance would otherwise never end under a theme that closes its way out.
pub(super) const STEERED_DEPTH: u32 = 4;
/// The budget of a case that is not large: what a plain one can have in two levels at size 99.
const LEAST_BUDGET: u64 = 3_300;
/// The chance in a hundred that a theme late in the climb of sizes is [`NumberStyle::Filling`]. It
/// goes by the aspect of lengths, so that it takes the place of themes whose lists are long anyway.
const FILLING_CHANCE: u8 = 30;

/// A theme with its commonest decisions worked out, and the surroundings of the running draw.
pub(crate) struct ThemeState {
    pub(super) theme: Theme,
    /// Its children are the pool of samples that echoes take.
    pub(super) key: Site,
    /// For the small decisions that need not be spread evenly over a run.
    pub(super) details: Fraction,
    /// The streak whose styles those below are.
    streak: Theme,
    pub(super) echoes: EchoStyle,
    pub(super) numbers: NumberStyle,
    /// The style of the numbers that are in no list.
    pub(super) lone_numbers: NumberStyle,
    pub(super) branches: BranchStyle,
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
        streak: Theme::PLAIN,
        echoes: NO_ECHOES,
        numbers: NumberStyle::Usual,
        lone_numbers: NumberStyle::Usual,
        branches: BranchStyle::Usual,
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
        let streak = theme.streak();
        self.theme = theme;
        self.key = Site::from_bits(theme.to_bits()).rekey();
        self.details = Fraction::from_bits(self.key.to_bits());
        if streak.to_bits() != self.streak.to_bits() {
            self.adopt_styles(streak);
        }
    }

    #[inline(never)]
    fn adopt_styles(&mut self, streak: Theme) {
        self.streak = streak;
        let fills =
            self.theme.is_late_in_climb() && streak.aspect(Aspect::Lengths).chance(FILLING_CHANCE);
        let numbers = streak.aspect(Aspect::Numbers);
        (self.echoes, self.numbers) = match fills {
            true => (NO_ECHOES, NumberStyle::Filling),
            false => {
                (ECHO_STYLES.way_at(streak.aspect(Aspect::Echoes)), NUMBER_STYLES.way_at(numbers))
            }
        };
        self.branches = match self.echoes.rounds {
            // Keys that all come back do so for another operation.
            2.. => BranchStyle::Phases,
            _ => BRANCH_STYLES.way_at(streak.aspect(Aspect::Branches)),
        };
        self.lone_numbers = match self.numbers {
            // It is to be one of a list's keys.
            style if self.echoes.rounds == 1 => style,
            // A progression would be wasted.
            NumberStyle::Ascending => NumberStyle::Round,
            NumberStyle::Descending | NumberStyle::Shuffled => NumberStyle::Binary,
            // A lone uniform number is nearly always huge.
            NumberStyle::Uniform if NUMBER_STYLES.place_of(numbers).chance(60) => {
                NumberStyle::SameMagnitude
            }
            style => style,
        };
        self.pool_outside_lists = match self.lone_numbers {
            _ if self.echoes.keys > 0 && self.echoes.rounds == 0 => self.echoes.pool,
            // Round numbers are slow to draw, and a few of them are enough for one case.
            NumberStyle::Round | NumberStyle::Binary => LARGEST_POOL,
            _ => 0,
        };
    }

    /// The style of the running draw.
    #[inline(always)]
    pub(super) const fn number_style(&self) -> NumberStyle {
        if self.around.len > 0 { self.numbers } else { self.lone_numbers }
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

    /// A fraction for the draw at `site`, which is independent of that site's sample. It does not
    /// wait for the key to be worked out.
    #[inline(always)]
    pub(super) const fn decision_at(&self, site: Site) -> Fraction {
        Fraction::of(Site::from_bits(self.theme.to_bits() ^ site.to_bits()))
    }

    /// Notes that the running list or term has about `count` parts.
    pub(crate) fn share_among(&mut self, count: u64) {
        self.around.peers = self.around.peers.saturating_mul(count.max(1));
    }
}
