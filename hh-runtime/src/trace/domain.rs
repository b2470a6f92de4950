//! The values that a recorded number was allowed to take.

use crate::range::Bounds;

/// What an integer stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Role {
    /// A number that the user sees. Zero is at the given [widened](crate::range::Integer) value.
    Value { zero_is_min: bool },
    /// A position in some table, such as a character class or the input of `element`.
    Index,
    /// One of several equally likely branches.
    Branch,
    /// One of several weighted branches. Some between the bounds may have weight zero.
    WeightedBranch,
}

/// The range and meaning of an integer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Domain {
    pub(crate) bounds: Bounds,
    pub(crate) role: Role,
}

/// The range of a float. Those of an `f32` are held as `f64`, which loses nothing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct FloatDomain {
    /// The least value, inclusive and finite.
    pub(crate) lo: f64,
    /// The greatest value, inclusive and finite.
    pub(crate) hi: f64,
    pub(crate) origin: f64,
    pub(crate) is_f32: bool,
    /// Whether NaN and the infinities are allowed as well.
    pub(crate) has_non_finite: bool,
}

impl FloatDomain {
    /// The allowed value that is nearest to `value`.
    pub(crate) fn fit(&self, value: f64) -> f64 {
        if !value.is_finite() && self.has_non_finite {
            return value;
        }
        if value.is_nan() {
            return self.origin;
        }
        let clamped = value.clamp(self.lo, self.hi);
        if self.is_f32 { f64::from(clamped as f32) } else { clamped }
    }
}
