//! Drawing the elements of a set or a map, so that repeated keys never leave it too short.

use crate::Gen;
use crate::range::{ListInput, MAX_SIZE};
use crate::trace::{Context, Place, Site, Stop};

/// A collection that holds each key once.
pub(super) trait KeyedCollection<T>: Default {
    /// What an error calls the things that have to differ.
    const KEYS: &str;

    fn has_key_of(&self, item: &T) -> bool;

    /// Adds the item unless its key is there, and says whether it did.
    fn add(&mut self, item: T) -> bool;
}

/// The generator of a set's or a map's elements, and the name and place for its errors.
#[derive(Clone, Copy)]
pub(super) struct DistinctElements<G> {
    pub(super) element: G,
    pub(super) name: &'static str,
    pub(super) place: Place,
}

impl<G> DistinctElements<G> {
    /// Draws a list of items. One whose key is taken is dropped if the rest of the list can still
    /// reach the least length, and is otherwise rejected as by a filter.
    pub(super) fn fill<I: ListInput, C: KeyedCollection<G::Output>>(
        &self,
        cx: &mut Context,
        site: Site,
        input: I,
    ) -> Result<C, Stop>
    where
        G: Gen<I::Element>,
    {
        let Self { name, place, .. } = *self;
        let (lengths, input) = input.into_parts();
        let (drawn, bounds) = cx.draw_length(site, &lengths, name, place)?;
        let (len, elements) = cx.open_list(site, drawn, bounds, name, place)?;
        let least = bounds.lo as usize;
        let (mut collection, mut held, mut spare) = (C::default(), 0, len - least);
        cx.each(elements, len, |cx, site| {
            // The element's own `Stop` comes out as a value, to tell it from running out of tries.
            let mut attempt =
                |cx: &mut Context, site| match self.element.run(cx, site, input.clone()) {
                    Ok(item) if spare == 0 && collection.has_key_of(&item) => Ok(None),
                    outcome => Ok(Some(outcome)),
                };
            let found = self.retry_element(cx, site.child(0), least, &mut attempt);
            match found {
                Ok(item) => match collection.add(item?) {
                    true => held += 1,
                    false => spare -= 1,
                },
                Err(discard)
                    if self.finds_another_key(cx, site.child(1), &input, &collection, held) =>
                {
                    return Err(discard);
                }
                Err(_) => return Err(cx.misuse(name, place, too_few(C::KEYS, least, held))),
            }
            Ok(())
        })?;
        Ok(collection)
    }

    /// Calls `attempt` until it gives an element, with more tries for a greater `least` length.
    ///
    /// It nests no more retry loops than it needs, since each lengthens the tape and `dist` cannot
    /// see through two. The first try has the same site in every arm, so that an element keeps its
    /// value when the least length shrinks.
    fn retry_element<B>(
        &self,
        cx: &mut Context,
        site: Site,
        least: usize,
        attempt: &mut impl FnMut(&mut Context, Site) -> Result<Option<B>, Stop>,
    ) -> Result<B, Stop> {
        let Self { name, place, .. } = *self;
        match least {
            0 | 1 => attempt(cx, site.child(0).child(0))?.ok_or_else(|| cx.discard(name, place)),
            2..=16 => cx.retry(site.child(0), name, place, attempt),
            // One filter's tries are too few to find the last values of a large, nearly full set.
            _ => cx.retry(site, name, place, |cx, site| {
                Ok(cx.retry(site, name, place, &mut *attempt).ok())
            }),
        }
    }

    /// Whether a long, untraced search finds a key that is not among the `held` keys of `collection`.
    ///
    /// It tells bad luck and colliding shrinks from a length that can never be reached. If one more
    /// key exists and is as likely as the others, it is missed less than once in 10¹⁷.
    #[cold]
    fn finds_another_key<A: Clone>(
        &self,
        cx: &Context,
        site: Site,
        input: &A,
        collection: &impl KeyedCollection<G::Output>,
        held: usize,
    ) -> bool
    where
        G: Gen<A>,
    {
        let size = cx.inherited_size().max(MAX_SIZE);
        (0..1_000 + 40 * held as u64).any(|n| {
            let mut apart = Context::new(size, cx.limits());
            let drawn = self.element.run(&mut apart, site.rekey().child(n), input.clone());
            drawn.is_ok_and(|item| !collection.has_key_of(&item))
        })
    }
}

fn too_few(keys: &str, least: usize, found: usize) -> String {
    format!(
        "the least length is {least}, but the generator gave only {found} distinct {keys} in over \
         1,000 draws. Lower the length, or draw from more {keys}"
    )
}
