//! The two decisions of a theme that nearly every draw asks for, and how common each outcome is.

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
    /// The chance that an echo is then changed a little.
    pub(super) nudges: u8,
    /// Whether lists repeat their own elements in a pattern.
    pub(super) has_patterns: bool,
}

pub(super) const LARGEST_POOL: u8 = 9;

const NO_ECHOES: EchoStyle =
    EchoStyle { keys: 0, lists: 0, records: 0, pool: 1, nudges: 0, has_patterns: false };

pub(super) const ECHO_STYLES: Mix<EchoStyle, 12> = Mix::new([
    (26, NO_ECHOES),
    // One value throughout, or with a few others among it.
    (5, EchoStyle { keys: 100, ..NO_ECHOES }),
    (3, EchoStyle { keys: 90, ..NO_ECHOES }),
    // Keys that come back.
    (5, EchoStyle { keys: 100, pool: 2, ..NO_ECHOES }),
    (7, EchoStyle { keys: 100, pool: 4, ..NO_ECHOES }),
    (6, EchoStyle { keys: 70, pool: LARGEST_POOL, ..NO_ECHOES }),
    (5, EchoStyle { keys: 100, pool: 2, nudges: 50, ..NO_ECHOES }),
    // Whole arguments that are equal, or nearly.
    (4, EchoStyle { keys: 100, lists: 100, ..NO_ECHOES }),
    (22, EchoStyle { keys: 100, lists: 100, nudges: 60, ..NO_ECHOES }),
    (2, EchoStyle { keys: 100, lists: 100, pool: 2, ..NO_ECHOES }),
    (5, EchoStyle { records: 90, pool: 2, ..NO_ECHOES }),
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
    /// The bounds, the origin and their neighbours.
    Edges,
    /// Mostly the same one of those, as in sparse data.
    OneEdge,
    /// Powers of ten and two, units of time, and their neighbours.
    Round,
    /// All of one order of magnitude.
    SameMagnitude,
    /// Rising along a list.
    Ascending,
    /// Falling along a list.
    Descending,
}

/// The two styles of edges make up for those that have none, so a bound is as common as in plain
/// cases.
pub(super) const NUMBER_STYLES: Mix<NumberStyle, 9> = Mix::new([
    (12, NumberStyle::Usual),
    (12, NumberStyle::Small),
    (20, NumberStyle::Uniform),
    (10, NumberStyle::Edges),
    (6, NumberStyle::OneEdge),
    (17, NumberStyle::Round),
    (6, NumberStyle::SameMagnitude),
    (10, NumberStyle::Ascending),
    (7, NumberStyle::Descending),
]);
