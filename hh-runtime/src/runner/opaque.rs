//! Running properties on values that lack `Debug`.

use std::any::type_name;
use std::fmt;
use std::ops::{Deref, DerefMut};

/// Supplies `Debug` for a type that lacks it. A report shows the name of the type.
///
/// The value still shrinks and replays. Use [`note`](crate::note) to show what matters about it.
///
/// ```
/// use hh_runtime::Opaque;
/// use hh_runtime::prelude::*;
///
/// struct Pin(u16);
///
/// check(gens::int().with(0..10_000).map(Pin).map(Opaque), |Opaque(pin)| pin.0 < 10_000);
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Opaque<T>(pub T);

impl<T> fmt::Debug for Opaque<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "<{}>", type_name::<T>())
    }
}

impl<T> Deref for Opaque<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T> DerefMut for Opaque<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.0
    }
}
