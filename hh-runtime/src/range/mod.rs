//! Ranges that know where to shrink to, and that may grow with the size.
//!
//! Wherever a generator takes a range, a plain `a..b` or `a..=b` will do: it is the whole range at
//! every size, and shrinks towards the value in it that is nearest zero. The functions here choose
//! another origin, or start small and widen as the size runs from 0 to 99.
//!
//! ```
//! use hh_runtime::prelude::*;
//!
//! let year = gens::int().with(range::linear(1900..=2100).origin(2000));
//! assert_eq!(year.sample(7, 0, ()), Some(2000));
//! ```
//!
//! A pair of [`Bound`](std::ops::Bound)s is a range too, and can leave out its start:
//!
//! ```
//! use hh_runtime::prelude::*;
//! use std::ops::Bound::{Excluded, Included};
//!
//! check(gens::edgy().with((Excluded(0.0), Included(1.0))), |x: f64| x.ln().is_finite());
//! ```

mod bounds;
mod chars;
mod float;
mod input;
mod integer;
mod simplicity;

use std::fmt;

pub(crate) use bounds::Bounds;
pub(crate) use chars::{char_at, rank_of};
pub(crate) use float::{F32_LIMITS, F64_LIMITS, Float, FloatDomain, between, next_down};
pub(crate) use input::{IntoRange, Lengths, ListInput, Scalar};
pub(crate) use integer::Integer;
pub(crate) use simplicity::{LAST_CHAR_INDEX, char_by_simplicity, simplest, simplicity_of};

/// The size at which every range has reached its stated bounds.
pub(crate) const MAX_SIZE: u32 = 99;

/// A range with an origin and a way to grow. See [`constant`], [`linear`] and [`exponential`].
#[derive(Clone, Copy, PartialEq)]
pub struct Scaled<T> {
    pub(crate) start: T,
    pub(crate) end: T,
    pub(crate) includes_start: bool,
    pub(crate) includes_end: bool,
    pub(crate) origin: Option<T>,
    pub(crate) growth: Growth,
}

/// How a range widens as the size grows.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Growth {
    Constant,
    Linear,
    Exponential,
}

/// The whole of `range` at every size.
pub fn constant<T>(range: impl IntoRange<T>) -> Scaled<T> {
    Scaled { growth: Growth::Constant, ..range.into_range() }
}

/// The origin alone at size 0, widening by equal steps to the whole of `range` at size 99.
pub fn linear<T>(range: impl IntoRange<T>) -> Scaled<T> {
    Scaled { growth: Growth::Linear, ..range.into_range() }
}

/// The origin alone at size 0, widening by equal factors to the whole of `range` at size 99.
pub fn exponential<T>(range: impl IntoRange<T>) -> Scaled<T> {
    Scaled { growth: Growth::Exponential, ..range.into_range() }
}

impl<T> Scaled<T> {
    /// Shrinks towards `origin`, and grows out from it. It must lie in the range.
    #[must_use]
    pub fn origin(self, origin: T) -> Self {
        Self { origin: Some(origin), ..self }
    }
}

/// Prints the range as it would be written.
impl<T: fmt::Debug> fmt::Debug for Scaled<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { start, end, .. } = self;
        let plain = match (self.includes_start, self.includes_end) {
            (true, true) => format!("{start:?}..={end:?}"),
            (true, false) => format!("{start:?}..{end:?}"),
            (false, true) => format!("(Excluded({start:?}), Included({end:?}))"),
            (false, false) => format!("(Excluded({start:?}), Excluded({end:?}))"),
        };
        match self.growth {
            Growth::Constant if self.origin.is_none() => f.write_str(&plain)?,
            Growth::Constant => write!(f, "constant({plain})")?,
            Growth::Linear => write!(f, "linear({plain})")?,
            Growth::Exponential => write!(f, "exponential({plain})")?,
        }
        self.origin.iter().try_for_each(|origin| write!(f, ".origin({origin:?})"))
    }
}
