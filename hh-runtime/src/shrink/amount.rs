//! Floats and integers seen alike, for the passes that relate one to the other.

use super::numbers::NumberView;
use super::search::Change;
use crate::trace::{Edit, Role, Site, Trace};

/// The magnitude up to which a float holds every integer.
const EXACT: u128 = 1 << f64::MANTISSA_DIGITS;

/// A finite float, or an integer quantity that a float holds exactly.
#[derive(Clone, Copy)]
pub(super) struct Amount {
    pub(super) node: usize,
    site: Site,
    pub(super) is_float: bool,
    pub(super) value: f64,
    pub(super) origin: f64,
    pub(super) lo: f64,
    pub(super) hi: f64,
}

impl Amount {
    pub(super) fn at(case: &Trace, node: usize) -> Option<Self> {
        if let Some((value, domain)) = case.float(node) {
            let (site, origin, lo, hi) =
                (case.nodes[node].site, domain.origin, domain.lo, domain.hi);
            return value.is_finite().then_some(Self {
                node,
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
        is_exact.then_some(Self { node, site, is_float: false, value, origin, lo, hi })
    }

    pub(super) fn set(self, value: f64) -> Change {
        (self.site, if self.is_float { Edit::Float(value) } else { Edit::Number(value as i128) })
    }

    pub(super) fn plus(self, amount: f64) -> Change {
        self.set(self.value + amount)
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
