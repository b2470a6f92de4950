//! The sealed trait of several generators, of which one is to run.

use super::for_tuples;
use crate::Gen;
use crate::trace::{Context, Site, Stop};

/// A tuple, array or `Vec` of generators with one input and one output.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of alternatives that take the input `{A}`",
    label = "expected a tuple, an array or a `Vec` of generators with the same output",
    note = "a single alternative is written `[g]`, and a tuple holds up to 12"
)]
pub trait Alternatives<A> {
    type Output;

    fn count(&self) -> usize;

    /// Runs alternative `n`, which is below the count.
    fn run_nth(
        &self,
        n: usize,
        cx: &mut Context,
        site: Site,
        input: A,
    ) -> Result<Self::Output, Stop>;
}

macro_rules! slice_like {
    ($([$($generics:tt)*] $list:ty;)+) => {$(
        impl<A, G: Gen<A>, $($generics)*> Alternatives<A> for $list {
            type Output = G::Output;

            #[inline(always)]
            fn count(&self) -> usize {
                self.len()
            }

            #[inline(always)]
            fn run_nth(
                &self,
                n: usize,
                cx: &mut Context,
                site: Site,
                input: A,
            ) -> Result<G::Output, Stop> {
                self[n].run(cx, site, input)
            }
        }
    )+};
}

slice_like! {
    [const N: usize] [G; N];
    [] Vec<G>;
}

macro_rules! tuple {
    ($_zero:tt $first:ident $_w0:ident, $($index:tt $g:ident $_w:ident,)*) => {
        impl<A, $first: Gen<A>, $($g: Gen<A, Output = $first::Output>),*> Alternatives<A>
            for ($first, $($g),*)
        {
            type Output = $first::Output;

            #[inline(always)]
            fn count(&self) -> usize {
                const { [0, $($index),*].len() }
            }

            #[inline]
            fn run_nth(
                &self,
                n: usize,
                cx: &mut Context,
                site: Site,
                input: A,
            ) -> Result<Self::Output, Stop> {
                match n {
                    $($index => self.$index.run(cx, site, input),)*
                    _ => self.0.run(cx, site, input),
                }
            }
        }
    };
}

for_tuples!(tuple);
