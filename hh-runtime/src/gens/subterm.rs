//! Values that shrink to their own parts.

use super::alternatives::Alternatives;
use crate::Gen;
use crate::arrow::arr;
use crate::trace::{Context, Site, Stop};

/// Draws a term from `g`, and gives what `build` makes of it.
///
/// It shrinks to the term alone, and then by shrinking the term inside the whole.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let negated = gens::subterm(gens::shrink_to(), |n: i32| -n);
/// assert_eq!(format!("{:?}", negated.tree(1, 99, [2, 1]).unwrap()), "-2{2{1} -1}");
/// ```
pub fn subterm<A, B>(
    g: impl Gen<A, Output = B>,
    build: impl Fn(B) -> B,
) -> impl Gen<A, Output = B> {
    subterm_then(g, arr(build))
}

/// Draws two terms, and gives what `build` makes of them. Both generators get the input.
///
/// It shrinks to each term alone, and then by shrinking the terms inside the whole.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let sum = gens::subterm2(gens::constant(1), gens::constant(20), |a, b| a + b);
/// assert_eq!(format!("{:?}", sum.tree(1, 99, ()).unwrap()), "21{1 20}");
/// ```
pub fn subterm2<A: Clone, B>(
    g1: impl Gen<A, Output = B>,
    g2: impl Gen<A, Output = B>,
    build: impl Fn(B, B) -> B,
) -> impl Gen<A, Output = B> {
    subterm2_then(g1, g2, arr(move |(a, b)| build(a, b)))
}

/// As [`subterm2`], with three terms.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let [a, b, c] = [1, 20, 300].map(gens::constant);
/// let sum = gens::subterm3(a, b, c, |a, b, c| a + b + c);
/// assert_eq!(format!("{:?}", sum.tree(1, 99, ()).unwrap()), "321{1 20 300}");
/// ```
pub fn subterm3<A: Clone, B>(
    g1: impl Gen<A, Output = B>,
    g2: impl Gen<A, Output = B>,
    g3: impl Gen<A, Output = B>,
    build: impl Fn(B, B, B) -> B,
) -> impl Gen<A, Output = B> {
    subterm3_then(g1, g2, g3, arr(move |(a, b, c)| build(a, b, c)))
}

/// As [`subterm`], but `build` is a generator, which takes the term as its input.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let multiples = arrow::arr(|n| [n * 3, n * 2]).then(gens::shrink_to());
/// let g = gens::subterm_then(gens::constant(7), multiples);
/// assert_eq!(format!("{:?}", g.tree(1, 99, ()).unwrap()), "21{7 14}");
/// ```
pub fn subterm_then<A, B>(
    g: impl Gen<A, Output = B>,
    build: impl Gen<B, Output = B>,
) -> impl Gen<A, Output = B> {
    FromSubterm { term: g, build }
}

/// As [`subterm2`], but `build` is a generator, which takes the pair of terms as its input.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let between = arrow::arr(|(lo, hi)| lo + 1..hi).then(gens::int());
/// let g = gens::subterm2_then(gens::constant(1), gens::constant(3), between);
/// assert_eq!(format!("{:?}", g.tree(1, 99, ()).unwrap()), "2{1 3}");
/// ```
pub fn subterm2_then<A: Clone, B>(
    g1: impl Gen<A, Output = B>,
    g2: impl Gen<A, Output = B>,
    build: impl Gen<(B, B), Output = B>,
) -> impl Gen<A, Output = B> {
    FromSubterms { terms: (g1, g2), build }
}

/// As [`subterm3`], but `build` is a generator, which takes the three terms as its input.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let [a, b, c] = [1, 20, 300].map(gens::constant);
/// let sums = arrow::arr(|(a, b, c)| [a + b + c, a + b]).then(gens::shrink_to());
/// let g = gens::subterm3_then(a, b, c, sums);
/// assert_eq!(format!("{:?}", g.tree(1, 99, ()).unwrap()), "321{1 20 300 21}");
/// ```
pub fn subterm3_then<A: Clone, B>(
    g1: impl Gen<A, Output = B>,
    g2: impl Gen<A, Output = B>,
    g3: impl Gen<A, Output = B>,
    build: impl Gen<(B, B, B), Output = B>,
) -> impl Gen<A, Output = B> {
    FromSubterms { terms: (g1, g2, g3), build }
}

/// A value that `build` makes from one term, and that shrinks to that term.
struct FromSubterm<G, F> {
    term: G,
    build: F,
}

impl<A, G: Gen<A>, F: Gen<G::Output, Output = G::Output>> Gen<A> for FromSubterm<G, F> {
    type Output = G::Output;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<G::Output, Stop> {
        let alone = lone_term(cx, site, 1);
        let term = ok!(self.term.run(cx, site.child(0), input));
        match alone {
            Some(_) => Ok(term),
            None => self.build.run(cx, site.child(1), term),
        }
    }
}

/// A value that `build` makes from a tuple of terms, and that shrinks to each of them.
struct FromSubterms<T, F> {
    terms: T,
    build: F,
}

impl<A, B, T, F> Gen<A> for FromSubterms<T, F>
where
    T: Gen<A> + Alternatives<A, Output = B>,
    F: Gen<<T as Gen<A>>::Output, Output = B>,
{
    type Output = B;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<B, Stop> {
        let terms_site = site.child(0);
        match lone_term(cx, site, self.terms.count()) {
            // The site that the tuple gives this term, so that it keeps its value.
            Some(n) => self.terms.run_nth(n, cx, terms_site.child(n as u64), input),
            None => {
                let terms = ok!(self.terms.run(cx, terms_site, input));
                self.build.run(cx, site.child(1), terms)
            }
        }
    }
}

/// The index of the term, among `count`, that the shrinker has put in the place of the whole.
#[inline(always)]
fn lone_term(cx: &mut Context, site: Site, count: usize) -> Option<usize> {
    let mut alone = None;
    if cx.is_traced() {
        cx.descend(site, &mut |n| {
            let exists = alone.is_none() && n < count;
            if exists {
                alone = Some(n);
            }
            exists
        });
    }
    alone
}
