//! The arrow combinators, for building generators without `gen_proc!`.
//!
//! Composition is [`Gen::then`]. Every operand and every branch draws on randomness of its own.
//!
//! ```
//! use hh_runtime::arrow::{arr, first};
//! use hh_runtime::gens::int;
//! use hh_runtime::prelude::*;
//!
//! // proc () -> do { hi <- int() -< 0..10; lo <- int() -< 0..=hi; return (lo, hi) }
//! let ordered = int().with(0..10).then(arr(|hi: u8| (0..=hi, hi))).then(first(int()));
//! let (lo, hi) = ordered.sample(1, 99, ()).unwrap();
//! assert!(lo <= hi);
//! ```

use crate::Gen;
use crate::trace::{Context, Site, Stop};

/// One of two values: what [`left`], [`right`] and [`fanin`] branch on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Either<L, R> {
    /// The first alternative.
    Left(L),
    /// The second alternative.
    Right(R),
}

/// Applies a function to the input. It draws nothing, and has no shrinks.
pub fn arr<A, B, F: Fn(A) -> B>(f: F) -> types::Arr<F> {
    types::Arr(f)
}

/// Gives back its input.
pub fn id() -> types::Id {
    types::Id
}

/// Runs `g` on the first half of a pair, and passes the second along.
pub fn first<G>(g: G) -> types::First<G> {
    types::First(g)
}

/// Runs `g` on the second half of a pair, and passes the first along.
pub fn second<G>(g: G) -> types::Second<G> {
    types::Second(g)
}

/// Runs `g` on a [`Left`](Either::Left), and passes a [`Right`](Either::Right) along.
pub fn left<G>(g: G) -> types::Left<G> {
    types::Left(g)
}

/// Runs `g` on a [`Right`](Either::Right), and passes a [`Left`](Either::Left) along.
pub fn right<G>(g: G) -> types::Right<G> {
    types::Right(g)
}

/// Runs both generators on the input, and pairs their values: `&&&`. `f` shrinks first.
pub fn fanout<F, G>(f: F, g: G) -> types::Fanout<F, G> {
    types::Fanout(f, g)
}

/// Runs `f` on a [`Left`](Either::Left) and `g` on a [`Right`](Either::Right): `|||`.
pub fn fanin<F, G>(f: F, g: G) -> types::Fanin<F, G> {
    types::Fanin(f, g)
}

/// The types of the combinators, which are public but cannot be named.
mod types {
    #[derive(Clone, Copy)]
    pub struct Arr<F>(pub(super) F);
    #[derive(Clone, Copy)]
    pub struct Id;
    #[derive(Clone, Copy)]
    pub struct First<G>(pub(super) G);
    #[derive(Clone, Copy)]
    pub struct Second<G>(pub(super) G);
    #[derive(Clone, Copy)]
    pub struct Left<G>(pub(super) G);
    #[derive(Clone, Copy)]
    pub struct Right<G>(pub(super) G);
    #[derive(Clone, Copy)]
    pub struct Fanout<F, G>(pub(super) F, pub(super) G);
    #[derive(Clone, Copy)]
    pub struct Fanin<F, G>(pub(super) F, pub(super) G);
}

impl<A, B, F: Fn(A) -> B> Gen<A> for types::Arr<F> {
    type Output = B;

    #[inline(always)]
    fn run(&self, _: &mut Context, _: Site, input: A) -> Result<B, Stop> {
        Ok((self.0)(input))
    }
}

impl<A> Gen<A> for types::Id {
    type Output = A;

    #[inline(always)]
    fn run(&self, _: &mut Context, _: Site, input: A) -> Result<A, Stop> {
        Ok(input)
    }
}

impl<A, C, G: Gen<A>> Gen<(A, C)> for types::First<G> {
    type Output = (G::Output, C);

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, (a, c): (A, C)) -> Result<Self::Output, Stop> {
        Ok((ok!(self.0.run(cx, site, a)), c))
    }
}

impl<A, C, G: Gen<A>> Gen<(C, A)> for types::Second<G> {
    type Output = (C, G::Output);

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, (c, a): (C, A)) -> Result<Self::Output, Stop> {
        Ok((c, ok!(self.0.run(cx, site, a))))
    }
}

impl<A, C, G: Gen<A>> Gen<Either<A, C>> for types::Left<G> {
    type Output = Either<G::Output, C>;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: Either<A, C>) -> Result<Self::Output, Stop> {
        Ok(match input {
            Either::Left(a) => Either::Left(ok!(self.0.run(cx, site, a))),
            Either::Right(c) => Either::Right(c),
        })
    }
}

impl<A, C, G: Gen<A>> Gen<Either<C, A>> for types::Right<G> {
    type Output = Either<C, G::Output>;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: Either<C, A>) -> Result<Self::Output, Stop> {
        Ok(match input {
            Either::Left(c) => Either::Left(c),
            Either::Right(a) => Either::Right(ok!(self.0.run(cx, site, a))),
        })
    }
}

impl<A: Clone, F: Gen<A>, G: Gen<A>> Gen<A> for types::Fanout<F, G> {
    type Output = (F::Output, G::Output);

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<Self::Output, Stop> {
        let first = ok!(self.0.run(cx, site.child(0), input.clone()));
        Ok((first, ok!(self.1.run(cx, site.child(1), input))))
    }
}

impl<A, B, F: Gen<A>, G: Gen<B, Output = F::Output>> Gen<Either<A, B>> for types::Fanin<F, G> {
    type Output = F::Output;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: Either<A, B>) -> Result<F::Output, Stop> {
        match input {
            Either::Left(a) => self.0.run(cx, site.child(0), a),
            Either::Right(b) => self.1.run(cx, site.child(1), b),
        }
    }
}
