//! The two ways to get items out of an input: moving them, and cloning them from behind a pointer.

use std::ops::Deref;

use super::shared::SharedItems;
use crate::trace::{Context, Place, Site, Stop};

/// A way to get the items out of a `P`.
pub trait Access<P> {
    type Item;

    /// Draws one item uniformly, for `element`.
    fn pick(input: P, cx: &mut Context, site: Site, place: Place) -> Result<Self::Item, Stop>;

    /// All the items, in order. `name` and `place` are those of the generator, for its errors.
    fn list(
        input: P,
        cx: &mut Context,
        name: &'static str,
        place: Place,
    ) -> Result<Vec<Self::Item>, Stop>;
}

/// Access to an owned collection or an iterator, which gives up its items as they are.
pub struct Moved;

impl<P: IntoIterator> Access<P> for Moved {
    type Item = P::Item;

    #[inline]
    fn pick(input: P, cx: &mut Context, site: Site, place: Place) -> Result<P::Item, Stop> {
        let mut items = input.into_iter();
        match items.size_hint() {
            (least, Some(most)) if least == most => {
                let index = ok!(cx.pick_item(site, least, place));
                Ok(items.nth(index).expect("a standard iterator's exact size is right"))
            }
            _ => {
                let mut items = ok!(Self::list(items, cx, "element", place));
                Ok(items.swap_remove(ok!(cx.pick_item(site, items.len(), place))))
            }
        }
    }

    fn list(
        input: P,
        cx: &mut Context,
        name: &'static str,
        place: Place,
    ) -> Result<Vec<P::Item>, Stop> {
        let limit = cx.limits().elements;
        let items = input.into_iter();
        if items.size_hint().0 <= limit {
            let items: Vec<_> = items.take(limit.saturating_add(1)).collect();
            if items.len() <= limit {
                return Ok(items);
            }
        }
        Err(too_many_items(cx, limit, name, place))
    }
}

/// Access to a collection behind a reference, an `Rc` or an `Arc`, whose items are cloned.
pub struct Cloned;

impl<P: Deref<Target: SharedItems>> Access<P> for Cloned {
    type Item = <P::Target as SharedItems>::Item;

    #[inline]
    fn pick(input: P, cx: &mut Context, site: Site, place: Place) -> Result<Self::Item, Stop> {
        let items = &*input;
        Ok(items.clone_nth(ok!(cx.pick_item(site, items.item_count(), place))))
    }

    fn list(input: P, _: &mut Context, _: &str, _: Place) -> Result<Vec<Self::Item>, Stop> {
        Ok(input.clone_items())
    }
}

impl Context {
    /// Draws the index of one of `count` items, and reports that there are none.
    #[inline(always)]
    fn pick_item(&mut self, site: Site, count: usize, place: Place) -> Result<usize, Stop> {
        match count {
            0 => Err(self.misuse("element", place, "the input is empty: there is nothing to pick")),
            _ => {
                self.note_line(place);
                Ok(self.pick(site, count as u64 - 1) as usize)
            }
        }
    }
}

#[cold]
fn too_many_items(cx: &mut Context, limit: usize, name: &'static str, place: Place) -> Stop {
    let problem = format!(
        "the input has more than {limit} items, and may be endless. Cut it short with `take`, or \
         raise `Config::max_elements`"
    );
    cx.misuse(name, place, problem)
}
