//! `Option` and `Either`.

use std::panic::Location;

use crate::Gen;
use crate::arrow::Either;
use crate::trace::{Context, Place, Site, Stop};

/// Gives `None` one time in four, and otherwise `Some` of what `g` draws from the input.
///
/// It shrinks to `None`, and then as `g` does.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let roll = gens::option(gens::int()).sample(1, 99, 1..=6).unwrap();
/// assert!(matches!(roll, None | Some(1..=6)));
/// ```
#[track_caller]
#[inline(always)]
pub fn option<G>(g: G) -> OptionOf<G> {
    OptionOf { inner: g, weight_of_some: 3, place: Location::caller() }
}

#[derive(Clone, Copy)]
pub struct OptionOf<G> {
    inner: G,
    /// The weight of `Some`, where that of `None` is 1.
    weight_of_some: u64,
    place: Place,
}

impl<G> OptionOf<G> {
    #[inline(always)]
    pub(crate) fn weighing_some(self, weight_of_some: u64) -> Self {
        Self { weight_of_some, ..self }
    }
}

impl<A, G: Gen<A>> Gen<A> for OptionOf<G> {
    type Output = Option<G::Output>;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<Self::Output, Stop> {
        let scope = cx.scope(site, self.place);
        let (cx, site) = (&mut *scope.cx, scope.site);
        // Both arms draw the same. The direct one is quicker, as it adds up no weights.
        let is_some = if !cx.is_direct() {
            cx.name_choice(" None, Some");
            ok!(cx.weighted_branch(site, &[1, self.weight_of_some], "option", self.place)) == 1
        } else {
            site.uniform(self.weight_of_some) != 0
        };
        Ok(if is_some { Some(ok!(self.inner.run(cx, site.at::<1>(), input))) } else { None })
    }
}

/// Runs `left` or `right` on the input, equally often, and says which.
///
/// It shrinks from the right to the left, and then as that side does.
///
/// ```
/// # use hh_runtime::prelude::*;
/// use hh_runtime::arrow::Either;
///
/// let token = gens::either(gens::lower(), gens::int().with(0..10)).sample(1, 99, ()).unwrap();
/// assert!(matches!(token, Either::Left('a'..='z') | Either::Right(0..10)));
/// ```
#[track_caller]
pub fn either<A, L: Gen<A>, R: Gen<A>>(
    left: L,
    right: R,
) -> impl Gen<A, Output = Either<L::Output, R::Output>> {
    super::choice((left.map(Either::Left), right.map(Either::Right)))
}
