//! A value with listed shrinks.

use std::panic::Location;

use crate::Gen;
use crate::trace::{Context, Place, Site, Stop};

/// Takes `[a0, a1, ..]`, an array or a `Vec`. Gives `a0`, and shrinks to each of the others in turn.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let listed = gens::shrink_to().with(["big", "small", "medium"]);
/// assert_eq!(format!("{:?}", listed.tree(1, 99, ()).unwrap()), r#""big"{"small" "medium"}"#);
/// ```
#[track_caller]
pub fn shrink_to() -> ShrinkTo {
    ShrinkTo { place: Location::caller() }
}

#[derive(Clone, Copy)]
pub struct ShrinkTo {
    place: Place,
}

impl<L: ValueAndShrinks> Gen<L> for ShrinkTo {
    type Output = L::Item;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, listed: L) -> Result<L::Item, Stop> {
        let mut values = listed.into_iter();
        let Some(mut value) = values.next() else {
            return Err(cx.misuse(
                "shrink_to",
                self.place,
                "the list [] has no first value to give",
            ));
        };
        if cx.is_traced() {
            // A listed shrink has none of its own, so the list serves for one step.
            let mut shrinks = Some(values);
            cx.descend(site, &mut |index| {
                let shrunk = shrinks.take().and_then(|mut shrinks| shrinks.nth(index));
                shrunk.map(|shrunk| value = shrunk).is_some()
            });
        }
        Ok(value)
    }
}

/// The input of [`shrink_to`]: an array or a `Vec` of a value and then its shrinks.
#[diagnostic::on_unimplemented(
    message = "`shrink_to()` cannot take `{Self}` as its input",
    label = "expected an array or a `Vec`: the value first, and then its shrinks"
)]
pub trait ValueAndShrinks: IntoIterator {}

impl<T, const N: usize> ValueAndShrinks for [T; N] {}
impl<T> ValueAndShrinks for Vec<T> {}
