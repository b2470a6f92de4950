//! Floats and integers seen alike, for the passes that relate one to the other.

use super::numbers::NumberView;
use super::search::Change;
use crate::trace::{Edit, Role, Site, Trace};

/// The magnitude up to which a float holds every integer.
pub(super) const EXACT: u128 = 1 << f64::MANTISSA_DIGITS;

/// A finite float, or an integer quantity that a float holds exactly.
#[derive(Clone, Copy)]
pub(super) struct Amount {
    site: Site,
    pub(super) is_float: bool,
    pub(super) value: f64,
    pub(super) origin: f64,
    lo: f64,
    hi: f64,
}

impl Amount {
    pub(super) fn at(case: &Trace, node: usize) -> Option<Self> {
        if let Some((value, domain)) = case.float(node) {
            let (site, origin, lo, hi) =
                (case.nodes[node].site, domain.origin, domain.lo, domain.hi);
            return value.is_finite().then_some(Self {
                site,
                is_float: true,
                value,
                origin,
                lo,
                hi,
            });
        }
        let NumberView { site, value, bounds, role, .. } = NumberView::at(case, node)?;
        let is_exact = matches!(role, Role::Value { .. }) && value.unsigned_abs() <= EXACT;
        let (value, origin, lo, hi) =
            (value as f64, bounds.origin as f64, bounds.lo as f64, bounds.hi as f64);
        is_exact.then_some(Self { site, is_float: false, value, origin, lo, hi })
    }

    pub(super) fn plus(self, amount: f64) -> Change {
        let sum = self.value + amount;
        (self.site, if self.is_float { Edit::Float(sum) } else { Edit::Number(sum as i128) })
    }

    /// All of `wanted` if that can be added to it, or else the whole units that can.
    pub(super) fn as_much_as_fits(self, wanted: f64) -> f64 {
        let room = if wanted < 0.0 { self.lo - self.value } else { self.hi - self.value };
        match wanted.abs() <= room.abs() {
            _ if !wanted.is_finite() => 0.0,
            true if self.is_float => wanted,
            true => wanted.trunc(),
            false => room.trunc(),
        }
    }
}
