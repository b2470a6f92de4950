//! The `Gen` trait and its adaptors.

mod adaptors;
mod boxed;
mod filter;
mod flat_map;
mod heeding;
mod reshrink;

use std::marker::PhantomData;
use std::panic::Location;
use std::rc::Rc;

use adaptors::{Map, Then, With};
pub use boxed::{BoxedGen, BoxedRefGen};
use filter::{FilterMapped, Filtered, Or};
use flat_map::FlatMap;
pub(crate) use heeding::run_heeding;
use reshrink::{Pruned, WithShrinks};

use crate::seed::RunKey;
use crate::trace::{Context, Limits, Site, Stop};
use crate::tree::Tree;

/// Records an adaptor's input type in the adaptor's own. Many generators take several types of
/// input, and without it the compiler could not tell which one `int().map(f)` is meant for.
///
/// It is covariant, so that an adaptor on a reference also takes any shorter borrow. That is what
/// lets a `proc` lend its bindings to one.
type InputMarker<A> = fn() -> A;

/// A generator: given an input `A`, it draws an [`Output`](Self::Output) that knows how to shrink.
///
/// A parameter that may depend on generated data is always the *input*, and [`with`](Self::with)
/// fixes it. There is no `flat_map`: which generators run is settled before anything is drawn, and
/// that is why two generators with one distribution can stand in for each other everywhere.
///
/// Build generators with `gen_proc!`, from [`gens`](crate::gens), or with the methods here. The
/// trait is sealed.
///
/// ```
/// use hh_runtime::prelude::*;
///
/// let even = gens::int().with(0..50).map(|half: u8| half * 2);
/// let value = even.sample(1, 99, ()).unwrap();
/// assert!(value < 100 && value % 2 == 0);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a generator that takes the input `{A}`",
    label = "expected a generator with the input `{A}`",
    note = "a generator's input goes right of `-<`, or is fixed by `.with(input)`"
)]
#[must_use = "a generator does nothing until it is run"]
pub trait Gen<A = ()> {
    /// The type of the values drawn.
    type Output;

    /// Draws a value on the randomness of `site` and its children, which nothing else may use.
    #[doc(hidden)]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<Self::Output, Stop>;

    /// Draws the elements of an untraced list, on `first` and its next siblings. An implementation
    /// may be faster than calling `run` for each, and must give the same values.
    #[doc(hidden)]
    #[inline(always)]
    fn run_many(
        &self,
        cx: &mut Context,
        first: Site,
        len: usize,
        input: A,
    ) -> Result<Vec<Self::Output>, Stop>
    where
        Self: Sized,
        A: Clone,
    {
        run_many(self, cx, first, len, input)
    }

    /// Draws what `run` does, into a box. An array overrides it, and so stays off the stack.
    #[doc(hidden)]
    #[inline(always)]
    fn run_boxed(&self, cx: &mut Context, site: Site, input: A) -> Result<Box<Self::Output>, Stop>
    where
        Self: Sized,
    {
        self.run(cx, site, input).map(Box::new)
    }

    /// Fixes the input.
    ///
    /// ```
    /// # use hh_runtime::prelude::*;
    /// let die = gens::int().with(1..=6);
    /// assert!(matches!(die.sample(1, 99, ()), Some(1..=6)));
    /// ```
    #[inline(always)]
    fn with(self, input: A) -> With<Self, A>
    where
        Self: Sized,
        A: Clone,
    {
        With { inner: self, input }
    }

    /// Applies `f` to the value, and to each of its shrinks.
    #[doc(alias = "prop_map")]
    #[inline(always)]
    fn map<C, F>(self, f: F) -> Map<Self, F, InputMarker<A>>
    where
        Self: Sized,
        F: Fn(Self::Output) -> C,
    {
        Map { inner: self, f, input: PhantomData }
    }

    /// Gives the value to `next` as its input: the arrow `>>>`.
    ///
    /// It does the work of `flat_map`. The two draw independently. This one shrinks first, and `next`
    /// keeps its randomness meanwhile.
    ///
    /// ```
    /// # use hh_runtime::prelude::*;
    /// let bits = gens::int::<usize>().with(1..=8).then(gens::vec(gens::boolean()));
    /// assert!((1..=8).contains(&bits.sample(1, 99, ()).unwrap().len()));
    /// ```
    #[doc(alias("flat_map", "prop_flat_map", "and_then", "bind"))]
    #[inline(always)]
    fn then<G>(self, next: G) -> Then<Self, G, InputMarker<A>>
    where
        Self: Sized,
        G: Gen<Self::Output>,
    {
        Then { first: self, next, input: PhantomData }
    }

    /// A compile error that says what to write instead.
    #[doc(hidden)]
    fn flat_map<G: Gen, F>(self, f: F) -> BoxedGen<A, G::Output>
    where
        Self: Sized,
        F: Fn(Self::Output) -> G + FlatMap,
    {
        f.absurd()
    }

    /// Keeps the values that satisfy `keep`. A rejected shrink goes with all of its own shrinks.
    ///
    /// It tries 100 times, on fresh randomness and at a growing size, and then discards the case. It
    /// also gives up once it and the filters inside it have rejected 1,000 values between them.
    ///
    /// ```
    /// # use hh_runtime::prelude::*;
    /// let odd = gens::int().with(0..100).filter(|n: &u8| n % 2 == 1);
    /// assert_eq!(odd.sample(1, 99, ()).unwrap() % 2, 1);
    /// ```
    #[doc(alias = "prop_filter")]
    #[track_caller]
    fn filter<P>(self, keep: P) -> Filtered<Self, P, InputMarker<A>>
    where
        Self: Sized,
        A: Clone,
        P: Fn(&Self::Output) -> bool,
    {
        Filtered { inner: self, keep, place: Location::caller(), input: PhantomData }
    }

    /// Maps and filters at once: `None` is rejected as by [`filter`](Self::filter).
    #[doc(alias = "prop_filter_map")]
    #[track_caller]
    fn filter_map<C, F>(self, f: F) -> FilterMapped<Self, F, InputMarker<A>>
    where
        Self: Sized,
        A: Clone,
        F: Fn(Self::Output) -> Option<C>,
    {
        FilterMapped { inner: self, f, place: Location::caller(), input: PhantomData }
    }

    /// Runs `fallback` where this generator discards. A value shrinks as its own side does.
    ///
    /// ```
    /// # use hh_runtime::prelude::*;
    /// let rescued = gens::discard().or(gens::int().with(7..=7));
    /// assert_eq!(rescued.sample(1, 99, ()), Some(7));
    /// ```
    fn or<G>(self, fallback: G) -> Or<Self, G, InputMarker<A>>
    where
        Self: Sized,
        A: Clone,
        G: Gen<A, Output = Self::Output>,
    {
        Or { first: self, fallback, input: PhantomData }
    }

    /// Adds the shrinks that `shrinks` lists for a value, after those that it has. They shrink by
    /// `shrinks` in turn. To have only these, [`prune`](Self::prune) first.
    ///
    /// ```
    /// # use hh_runtime::prelude::*;
    /// let countdown = gens::int().with(2..=2).shrink(|n: &u8| n.checked_sub(1));
    /// assert_eq!(format!("{:?}", countdown.tree(1, 99, ()).unwrap()), "2{1{0}}");
    /// ```
    fn shrink<F, I>(self, shrinks: F) -> WithShrinks<Self, F, InputMarker<A>>
    where
        Self: Sized,
        F: Fn(&Self::Output) -> I,
        I: IntoIterator<Item = Self::Output>,
    {
        WithShrinks { inner: self, shrinks, input: PhantomData }
    }

    /// Draws the same values, but never shrinks them.
    #[doc(alias = "no_shrink")]
    fn prune(self) -> Pruned<Self, InputMarker<A>>
    where
        Self: Sized,
    {
        Pruned { inner: self, input: PhantomData }
    }

    /// Erases the generator's type. The result draws the same values and is cheap to clone.
    fn boxed(self) -> BoxedGen<A, Self::Output>
    where
        Self: Sized + Send + Sync + 'static,
    {
        BoxedGen::new(self)
    }

    /// [`boxed`](Self::boxed), for a generator that takes a reference of any lifetime.
    fn boxed_ref<'a, T: ?Sized + 'a, B>(self) -> BoxedRefGen<T, B>
    where
        Self: for<'b> Gen<&'b T, Output = B> + Sized + Send + Sync + 'static,
        // This says that `A` is `&T`, for a generator that takes other inputs too.
        Option<A>: IntoIterator<Item = &'a T>,
    {
        BoxedRefGen::new(self)
    }

    /// Draws one value, or `None` on a discard. Sizes run from 0 to 99.
    ///
    /// # Panics
    ///
    /// If a generator is given bad input, such as an empty range, or if recursion does not end.
    #[track_caller]
    fn sample(&self, seed: u64, size: u32, input: A) -> Option<Self::Output> {
        let mut cx = Context::new(size, Limits::DEFAULT);
        match self.run(&mut cx, RunKey::new(seed).case(0), input) {
            Ok(value) => Some(value),
            Err(stop) => {
                cx.reason(stop).expect_discard();
                None
            }
        }
    }

    /// The value that [`sample`](Self::sample) draws, with all the ways in which it shrinks.
    ///
    /// # Panics
    ///
    /// As `sample` does.
    #[track_caller]
    fn tree<'g>(&'g self, seed: u64, size: u32, input: A) -> Option<Tree<'g, Self::Output>>
    where
        A: Clone + 'g,
    {
        let generate = Rc::new(move |cx: &mut Context, site| self.run(cx, site, input.clone()));
        match Tree::draw(generate, RunKey::new(seed).case(0), size, Limits::DEFAULT, None) {
            Ok(tree) => Some(tree),
            Err(halt) => {
                halt.expect_discard();
                None
            }
        }
    }
}

/// Whether a `T` is to be drawn on the heap where it can be. A debug build makes several copies of a
/// value on the stack for each call that returns it.
pub const fn is_large<T>() -> bool {
    size_of::<T>() > 1024
}

/// [`Gen::run_many`], one element at a time.
#[inline]
pub(crate) fn run_many<A: Clone, G: Gen<A>>(
    element: &G,
    cx: &mut Context,
    mut site: Site,
    mut len: usize,
    input: A,
) -> Result<Vec<G::Output>, Stop> {
    let mut values = Vec::with_capacity(len);
    while len > 0 {
        values.push(ok!(element.run(cx, site, input.clone())));
        site = site.next_sibling();
        len -= 1;
    }
    Ok(values)
}
