//! The functions that users call.

use std::fmt::Debug;

use super::comparison::compare;
use super::listing::{Distribution, PastLimit};
use super::options::Options;
use super::report::Verdict;
use crate::Gen;
use crate::trace::Context;

/// The distribution of `generator` on `input`, over whole shrink trees, at size 99.
///
/// ```
/// # use hh_runtime::{dist, prelude::*};
/// let dice = arrow::fanout(gens::int(), gens::int()).map(|(a, b): (u8, u8)| a + b);
/// let sums = dist::exact(&dice, 1..=6)?;
/// assert_eq!(sums.probability(&7), (1, 6));
/// assert_eq!(sums.probability_that(|&sum| sum > 10), (1, 12));
/// # Ok::<(), dist::PastLimit>(())
/// ```
///
/// # Errors
///
/// If the outcomes are endless, or too many for [`Options::limit`].
///
/// # Panics
///
/// If any draw or shrink gives a generator bad input, such as an empty range.
pub fn exact<A: Clone, B: PartialEq + Debug>(
    generator: &impl Gen<A, Output = B>,
    input: A,
) -> Result<Distribution<B>, PastLimit> {
    Options::new().exact(generator, input)
}

/// Decides whether one generator can stand in for another, on these inputs.
///
/// If they are [equal](Verdict::is_equal), then in every context that gives them only these inputs,
/// at the sizes that the verdict names, they test the same values and reach the same results under
/// [`Shrinking::Tree`](crate::Shrinking::Tree), with the same probabilities. The default shrinker
/// looks beyond the tree, and may end elsewhere.
///
/// Generators that are too large for a proof get a [bound](Verdict::distance), or else the smallest
/// case on which they part.
///
/// The inputs are compared together, on one sample, because shrinking changes a generator's input
/// and keeps its sample. For generators that take no input, pass `[()]`.
///
/// # Panics
///
/// If there are no inputs, or as [`exact`] does.
#[track_caller]
pub fn equivalent<A: Clone + Debug, B: PartialEq + Debug>(
    left: &impl Gen<A, Output = B>,
    right: &impl Gen<A, Output = B>,
    inputs: impl IntoIterator<Item = A>,
) -> Verdict {
    Options::new().equivalent(left, right, inputs)
}

/// Asserts that two generators are proved [`equivalent`].
///
/// # Panics
///
/// With the verdict, if they are different or it is not decided. To accept a bound from samples,
/// see [`Options::tolerance`], and to accept any verdict that is not decided,
/// [`Options::allow_undecided`].
#[track_caller]
pub fn assert_equivalent<A: Clone + Debug, B: PartialEq + Debug>(
    left: &impl Gen<A, Output = B>,
    right: &impl Gen<A, Output = B>,
    inputs: impl IntoIterator<Item = A>,
) {
    Options::new().assert_equivalent(left, right, inputs);
}

impl Options {
    /// As [`exact`], with these options.
    pub fn exact<A: Clone, B: PartialEq + Debug>(
        &self,
        generator: &impl Gen<A, Output = B>,
        input: A,
    ) -> Result<Distribution<B>, PastLimit> {
        let side = |cx: &mut Context, site, _| generator.run(cx, site, input.clone());
        Distribution::of(&side, self.largest_size(), self.limit)
    }

    /// As [`equivalent`], with these options.
    #[track_caller]
    pub fn equivalent<A: Clone + Debug, B: PartialEq + Debug>(
        &self,
        left: &impl Gen<A, Output = B>,
        right: &impl Gen<A, Output = B>,
        inputs: impl IntoIterator<Item = A>,
    ) -> Verdict {
        let inputs: &[A] = &inputs.into_iter().collect::<Vec<_>>();
        assert!(
            !inputs.is_empty(),
            "`equivalent` needs at least one input. For generators that take none, pass `[()]`"
        );
        let left = |cx: &mut Context, site, n: usize| left.run(cx, site, inputs[n].clone());
        let right = |cx: &mut Context, site, n: usize| right.run(cx, site, inputs[n].clone());
        let texts = inputs.iter().map(|input| format!("{input:?}")).collect();
        compare([&left, &right], texts, self)
    }

    /// As [`assert_equivalent`], with these options.
    #[track_caller]
    pub fn assert_equivalent<A: Clone + Debug, B: PartialEq + Debug>(
        &self,
        left: &impl Gen<A, Output = B>,
        right: &impl Gen<A, Output = B>,
        inputs: impl IntoIterator<Item = A>,
    ) {
        self.assert_accepts(&self.equivalent(left, right, inputs));
    }

    #[track_caller]
    #[inline]
    fn assert_accepts(&self, verdict: &Verdict) {
        assert!(!verdict.is_different(), "the generators are not equivalent\n{verdict}");
        let tolerance = self.tolerance.unwrap_or(0.0);
        let advice = match verdict.distance() {
            _ if self.allows_undecided => return,
            Some(distance) if distance <= tolerance => return,
            Some(_) => "such a bound, use `Options::new().tolerance(0.001)",
            None => "this, use `Options::new().allow_undecided(true)",
        };
        panic!(
            "the generators were not proved equivalent\n{verdict}\n\
             To accept {advice}.assert_equivalent(..)`."
        );
    }
}
