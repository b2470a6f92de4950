//! The three decisions of a theme that nearly every draw asks for, and how common each outcome is.

use crate::seed::Mix;

/// How a theme makes values repeat. Each chance is in a hundred.
#[derive(Clone, Copy)]
pub(super) struct EchoStyle {
    /// The chance that a number, a character, a string or a list inside a list is an echo.
    pub(super) keys: u8,
    /// The same for an outermost list.
    pub(super) lists: u8,
    /// The same for a value of a derived type.
    pub(super) records: u8,
    /// The size of the pool.
    pub(super) pool: u8,
    /// The chance that an echo is then changed a little. An integer has its own, unless this is 0.
    pub(super) nudges: u8,
    /// Whether lists repeat their own elements in a pattern.
    pub(super) has_patterns: bool,
    /// How many times a list goes through one row of keys in order, or 0 if echoes pick at random.
    pub(super) rounds: u8,
}

pub(super) const LARGEST_POOL: u8 = 9;

pub(super) const NO_ECHOES: EchoStyle =
    EchoStyle { keys: 0, lists: 0, records: 0, pool: 1, nudges: 0, has_patterns: false, rounds: 0 };

pub(super) static ECHO_STYLES: Mix<EchoStyle, 14> = Mix::new([
    (12, NO_ECHOES),
    // One value throughout, or with a few others among it.
    (5, EchoStyle { keys: 100, ..NO_ECHOES }),
    (2, EchoStyle { keys: 90, ..NO_ECHOES }),
    // Keys that come back.
    (4, EchoStyle { keys: 100, pool: 2, ..NO_ECHOES }),
    (6, EchoStyle { keys: 100, pool: 4, ..NO_ECHOES }),
    (5, EchoStyle { keys: 70, pool: LARGEST_POOL, ..NO_ECHOES }),
    (5, EchoStyle { keys: 100, pool: 2, nudges: 50, ..NO_ECHOES }),
    // Distinct keys, of which a value beside the list is one, or which all come back.
    (6, EchoStyle { keys: 100, rounds: 1, ..NO_ECHOES }),
    (6, EchoStyle { keys: 100, rounds: 2, ..NO_ECHOES }),
    // Whole arguments that are equal, or nearly.
    (29, EchoStyle { keys: 100, lists: 100, nudges: 50, ..NO_ECHOES }),
    (2, EchoStyle { keys: 100, lists: 100, pool: 2, ..NO_ECHOES }),
    (5, EchoStyle { records: 100, ..NO_ECHOES }),
    (3, EchoStyle { records: 90, pool: 2, ..NO_ECHOES }),
    (10, EchoStyle { has_patterns: true, ..NO_ECHOES }),
]);

/// What the numbers of a case are like.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum NumberStyle {
    /// As in a plain case.
    Usual,
    /// Close to the origin.
    Small,
    /// Uniform, so that a long list holds no value twice.
    Uniform,
    /// The same, in long lists with no echoes, which fill the nodes of a tree. A number beside such
    /// a list lies near its median, where a tree splits. It is kept for the larger sizes.
    Filling,
    /// The bounds, the origin and their neighbours.
    Edges,
    /// Mostly the same one of those, as in sparse data.
    OneEdge,
    /// Powers of ten, units of time, and their neighbours.
    Round,
    /// Powers of two and their neighbours.
    Binary,
    /// Alike in some of their bits: the low ones of an integer, and the high ones of a float.
    Aligned,
    /// All of one order of magnitude.
    SameMagnitude,
    /// Rising along a list.
    Ascending,
    /// Falling along a list.
    Descending,
    /// Consecutive, but out of order.
    Shuffled,
}

impl NumberStyle {
    /// Whether a number may depend on its place in a list.
    pub(super) const fn goes_by_index(self) -> bool {
        matches!(self, Self::OneEdge | Self::Ascending | Self::Descending | Self::Shuffled)
    }
}

/// The two styles of edges make up for those that have none, so a bound is as common as in plain
/// cases.
pub(super) static NUMBER_STYLES: Mix<NumberStyle, 12> = Mix::new([
    (4, NumberStyle::Usual),
    (15, NumberStyle::Small),
    (10, NumberStyle::Uniform),
    (10, NumberStyle::Edges),
    (9, NumberStyle::OneEdge),
    (15, NumberStyle::Round),
    (5, NumberStyle::Binary),
    (3, NumberStyle::Aligned),
    (7, NumberStyle::SameMagnitude),
    (11, NumberStyle::Ascending),
    (7, NumberStyle::Descending),
    (4, NumberStyle::Shuffled),
]);

/// How the choices of a case lean. Each singles out one branch.
#[derive(Clone, Copy)]
pub(super) enum BranchStyle {
    /// As in a plain case.
    Usual,
    /// That branch is closed.
    Without,
    /// That branch is open, and so is about half of the rest.
    Subset,
    /// That branch is taken with this chance in a hundred, and otherwise any.
    Mostly(u8),
    /// One branch is mostly taken in the first part of a list, and others in later parts.
    Phases,
    /// A few branches take turns along a list.
    InTurn,
}

pub(super) static BRANCH_STYLES: Mix<BranchStyle, 8> = Mix::new([
    (26, BranchStyle::Usual),
    (14, BranchStyle::Without),
    (14, BranchStyle::Subset),
    (8, BranchStyle::Mostly(55)),
    (9, BranchStyle::Mostly(90)),
    (12, BranchStyle::Mostly(100)),
    (12, BranchStyle::Phases),
    (5, BranchStyle::InTurn),
]);
