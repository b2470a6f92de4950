//! Integers and floats as positions on one kind of scale, so that each mutation is written once.

use crate::range::{Bounds, FloatDomain, between};
use crate::trace::{Edit, Kind, Trace};

/// How many equal steps a bounded range of floats is divided into.
const FLOAT_STEPS: i128 = 1 << 53;
/// In a range of floats that is wider than this, orders of magnitude matter more than distances.
const WIDEST_LINEAR: f64 = 1e18;

/// A number of a case: where it is among the values that it may take.
#[derive(Clone, Copy)]
pub(super) struct Position {
    pub(super) at: i128,
    pub(super) scale: NumberLine,
}

/// The values that a number may take, numbered in order.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct NumberLine {
    pub(super) bounds: Bounds,
    spacing: Spacing,
}

#[derive(Clone, Copy, PartialEq)]
enum Spacing {
    Integers,
    /// Floats at equal distances.
    Linear(FloatDomain),
    /// Every float, so that equal steps are about equal factors.
    EachFloat,
}

impl Position {
    /// That of node `index`, if it is an integer or a float.
    pub(super) fn of(case: &Trace, index: usize) -> Option<Self> {
        let (value, domain) = match case.kind(index) {
            Kind::Number { value, domain } => {
                let scale = NumberLine { bounds: domain.bounds, spacing: Spacing::Integers };
                return Some(Self { at: value, scale });
            }
            Kind::Float { value, domain } => (value, *domain),
            _ => return None,
        };
        let width = domain.hi - domain.lo;
        let is_linear = 0.0 < width && width <= WIDEST_LINEAR;
        let at = |value: f64| match is_linear {
            true => ((value - domain.lo) / width * FLOAT_STEPS as f64).round() as i128,
            false => flip_if_negative(value.to_bits() as i64).into(),
        };
        let bounds = Bounds { lo: at(domain.lo), hi: at(domain.hi), origin: at(domain.origin) };
        let spacing = if is_linear { Spacing::Linear(domain) } else { Spacing::EachFloat };
        Some(Self { at: at(value), scale: NumberLine { bounds, spacing } })
    }

    /// The position that is `distance` higher or lower.
    pub(super) fn moved(self, distance: u128, is_up: bool) -> i128 {
        match is_up {
            true => self.at.saturating_add_unsigned(distance),
            false => self.at.saturating_sub_unsigned(distance),
        }
    }
}

impl NumberLine {
    /// The edit that gives the value at `position`, or at the end of the scale that is nearest.
    pub(super) fn edit(self, position: i128) -> Edit {
        let position = position.clamp(self.bounds.lo, self.bounds.hi);
        match self.spacing {
            Spacing::Integers => Edit::Number(position),
            Spacing::Linear(domain) if position == self.bounds.origin => Edit::Float(domain.origin),
            Spacing::Linear(domain) => {
                Edit::Float(between(domain.lo, domain.hi, position as f64 / FLOAT_STEPS as f64))
            }
            Spacing::EachFloat => {
                Edit::Float(f64::from_bits(flip_if_negative(position as i64) as u64))
            }
        }
    }

    pub(super) fn is_of_floats(self) -> bool {
        self.spacing != Spacing::Integers
    }
}

/// Turns the bits of a float into an integer of the same order, and back.
fn flip_if_negative(bits: i64) -> i64 {
    if bits < 0 { bits ^ i64::MAX } else { bits }
}
