//! Choosing evenly between generators.

use std::panic::Location;

use super::alternatives::Alternatives;
use super::size::smaller;
use crate::Gen;
use crate::trace::{Context, Place, Site, Stop};

/// Runs one of the alternatives on the input, each as likely as any other.
///
/// They are a tuple of up to 12 generators, or an array or `Vec` of generators of one type. Each
/// has randomness of its own. It shrinks to earlier alternatives, and then within the chosen one.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let symbol = gens::choice((gens::constant('_'), gens::lower(), gens::digit()));
/// assert!(matches!(symbol.sample(1, 99, ()), Some('_' | 'a'..='z' | '0'..='9')));
/// ```
#[track_caller]
#[inline(always)]
pub fn choice<L>(alternatives: L) -> OneOf<L> {
    OneOf { alternatives, place: Location::caller() }
}

#[derive(Clone, Copy)]
pub struct OneOf<L> {
    alternatives: L,
    place: Place,
}

impl<A, L: Alternatives<A>> Gen<A> for OneOf<L> {
    type Output = L::Output;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<L::Output, Stop> {
        let count = self.alternatives.count();
        if count == 0 {
            return Err(cx.misuse(
                "choice",
                self.place,
                "there are no alternatives to choose from",
            ));
        }
        let scope = cx.scope(site, self.place);
        let (cx, site) = (&mut *scope.cx, scope.site);
        let n = cx.branch(site, count);
        self.alternatives.run_nth(n, cx, site.child(n as u64), input)
    }
}

/// A [`choice`] among `base` and `recursive` alternatives that always ends.
///
/// The recursive ones run at a [`small`](super::small)er size, and at sizes 0 and 1 only the base
/// ones are chosen, so values are at most 9 levels of recursion deep. It shrinks to earlier
/// alternatives, the base ones first, and then within the chosen one.
///
/// ```
/// # use hh_runtime::prelude::*;
/// use hh_runtime::gens::{lazy, lower, recursive, subterm2};
///
/// fn sum() -> impl Gen<Output = String> {
///     recursive(
///         [lower().map(String::from)],
///         [subterm2(lazy(sum), lazy(sum), |a, b| format!("({a} + {b})"))],
///     )
/// }
/// assert_eq!(sum().sample(1, 0, ()).unwrap().len(), 1);
/// ```
#[track_caller]
#[inline(always)]
pub fn recursive<L, R>(base: L, recursive: R) -> Recursive<L, R> {
    Recursive { base, recursive, place: Location::caller() }
}

#[derive(Clone, Copy)]
pub struct Recursive<L, R> {
    base: L,
    recursive: R,
    place: Place,
}

impl<A, L: Alternatives<A>, R: Alternatives<A, Output = L::Output>> Gen<A> for Recursive<L, R> {
    type Output = L::Output;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<L::Output, Stop> {
        let (bases, size) = (self.base.count(), cx.size());
        if bases == 0 {
            let problem = "there are no base alternatives, so the recursion cannot end";
            return Err(cx.misuse("recursive", self.place, problem));
        }
        let scope = cx.scope(site, self.place);
        let (cx, site) = (&mut *scope.cx, scope.site);
        let n = cx.branch(site, if size <= 1 { bases } else { bases + self.recursive.count() });
        let site = site.child(n as u64);
        if n < bases {
            self.base.run_nth(n, cx, site, input)
        } else {
            cx.resized(smaller(size), |cx| self.recursive.run_nth(n - bases, cx, site, input))
        }
    }
}
