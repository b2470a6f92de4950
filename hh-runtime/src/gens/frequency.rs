//! Choosing between generators by weight.

use std::panic::Location;

use super::alternatives::Alternatives;
use super::for_tuples;
use crate::Gen;
use crate::range::Integer;
use crate::trace::{Context, Halt, Place, Site, Stop};

/// Runs one of the alternatives on the input, with a chance in proportion to its weight.
///
/// They are `(weight, generator)` pairs: a tuple of up to 12, or an array or `Vec` of one type.
/// Each has randomness of its own, and one of weight zero never runs. It shrinks to each earlier
/// alternative, and then within the chosen one. For weights that depend on generated data, use
/// `choose` in a `gen_proc!`.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let text = gens::frequency(((9, gens::lower()), (1, gens::constant(' ')), (0, gens::digit())));
/// assert!(matches!(text.sample(1, 99, ()), Some('a'..='z' | ' ')));
/// ```
///
/// # Panics
///
/// If a weight is negative or past `u64::MAX`.
#[track_caller]
#[inline(always)]
pub fn frequency<L: WeightedAlternatives>(alternatives: L) -> Frequency<L::Weights, L::Generators> {
    let place = Location::caller();
    let (weights, generators) = alternatives.unzip(place);
    Frequency { weights, generators, place }
}

#[derive(Clone, Copy)]
pub struct Frequency<W, L> {
    weights: W,
    generators: L,
    place: Place,
}

impl<A, W: AsRef<[u64]>, L: Alternatives<A>> Gen<A> for Frequency<W, L> {
    type Output = L::Output;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<L::Output, Stop> {
        if self.generators.count() == 0 {
            let problem = "there are no alternatives to choose from";
            return Err(cx.misuse("frequency", self.place, problem));
        }
        let scope = cx.scope(site, self.place);
        let (cx, site) = (&mut *scope.cx, scope.site);
        let n = ok!(cx.weighted_branch(site, self.weights.as_ref(), "frequency", self.place));
        self.generators.run_nth(n, cx, site.child(n as u64), input)
    }
}

/// A tuple, array or `Vec` of `(weight, generator)` pairs.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of weighted alternatives",
    label = "expected `((2, g1), (1, g2))`, or an array or a `Vec` of such pairs",
    note = "weights are integers, and a tuple holds up to 12 pairs"
)]
pub trait WeightedAlternatives {
    type Weights;
    type Generators;

    fn unzip(self, place: Place) -> (Self::Weights, Self::Generators);
}

impl<W: Integer, G, const N: usize> WeightedAlternatives for [(W, G); N] {
    type Weights = [u64; N];
    type Generators = [G; N];

    #[inline]
    fn unzip(self, place: Place) -> ([u64; N], [G; N]) {
        (std::array::from_fn(|n| weight(self[n].0, place)), self.map(|pair| pair.1))
    }
}

impl<W: Integer, G> WeightedAlternatives for Vec<(W, G)> {
    type Weights = Vec<u64>;
    type Generators = Vec<G>;

    fn unzip(self, place: Place) -> (Vec<u64>, Vec<G>) {
        self.into_iter().map(|pair| (weight(pair.0, place), pair.1)).unzip()
    }
}

macro_rules! tuple {
    ($($index:tt $g:ident $w:ident,)+) => {
        impl<$($w: Integer, $g),+> WeightedAlternatives for ($(($w, $g),)+) {
            type Weights = [u64; [$($index),+].len()];
            type Generators = ($($g,)+);

            #[inline(always)]
            fn unzip(self, place: Place) -> (Self::Weights, Self::Generators) {
                ([$(weight(self.$index.0, place)),+], ($(self.$index.1,)+))
            }
        }
    };
}

for_tuples!(tuple);

/// The weight as a `u64`. It panics if that cannot hold it.
#[inline(always)]
fn weight<W: Integer>(written: W, place: Place) -> u64 {
    let wide = written.widen() ^ W::WIDE_ZERO;
    if wide as u64 as i128 == wide { wide as u64 } else { bad_weight(&written, place) }
}

#[cold]
fn bad_weight(weight: &dyn std::fmt::Debug, place: Place) -> ! {
    let problem = format!("the weight {weight:?} is negative or past `u64::MAX`");
    panic!("{}", Halt::Misuse { name: "frequency", place, problem })
}
