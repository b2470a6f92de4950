//! The integers of a range that has more than 2⁶⁴ values.

use super::ThemeState;
use super::styles::NumberStyle;
use crate::range::Bounds;
use crate::seed::{Fraction, Site};

impl ThemeState {
    /// Whether such integers keep to the 2⁶⁴ values round the origin, where every style applies.
    pub(crate) fn narrows_wide_ranges(&self) -> bool {
        self.decision(2).chance(match self.number_style() {
            NumberStyle::Edges | NumberStyle::OneEdge => 0,
            NumberStyle::Round | NumberStyle::Binary => 50,
            _ => 70,
        })
    }

    /// An edge or a round number within `bounds`, if the theme has those. `zero` is where widening
    /// has put zero.
    pub(crate) fn wide_integer(&self, site: Site, bounds: &Bounds, zero: i128) -> Option<i128> {
        let (&Bounds { lo, hi, origin }, mut sample) = (bounds, Fraction::of(site));
        let centre = match self.number_style() {
            NumberStyle::Edges => sample.pick(&[lo, hi, origin]),
            NumberStyle::OneEdge => { self.details }.pick(&[lo, hi, origin]),
            style @ (NumberStyle::Round | NumberStyle::Binary) => {
                let distance = wide_round_number(style == NumberStyle::Binary, &mut sample);
                match lo < zero && (hi <= zero || sample.below(3) == 0) {
                    true => zero.checked_sub_unsigned(distance)?,
                    false => zero.checked_add_unsigned(distance)?,
                }
            }
            _ => return None,
        };
        let value = centre.saturating_add(sample.pick(&[0, 0, 0, 0, 1, -1]));
        if lo <= value && value <= hi { Some(value) } else { None }
    }
}

/// A power of two or of ten that needs more than 64 bits.
fn wide_round_number(is_binary: bool, sample: &mut Fraction) -> u128 {
    match is_binary {
        // Half are those at which a number type runs out. A decimal one has 96 bits.
        true if sample.chance(50) => 1 << sample.pick(&[64, 64, 96, 127]),
        true => 1 << (64 + sample.below(64)),
        false => 10_u128.pow(20 + sample.below(19) as u32),
    }
}
