//! Reaching a verdict, by the cheapest method that decides.
//!
//! 1. Every combination of choices, in step. That proves any rewrite that keeps the draws.
//! 2. A listing of both generators' trees, which decides either way if they are few.
//! 3. Samples, in step. They give a bound, or else a case on which the two part.
//! 4. For two that part, a statistical test, which may show them to differ.

use std::fmt::Debug;

use super::in_step::{self, Disagreement, Pair, PartedCase, TypedSides, Unproved};
use super::listing::{Listings, Unequal};
use super::options::Options;
use super::report::{Answer, Knowledge, Proof, Sizes, StatusLine, Verdict, Witness};
use super::statistics::Sampler;
use super::trees::{ComparedGen, Obstacle};

/// Under a limit this low a listing is quick, and so it goes first: it also decides after a parting.
const LOW_LIMIT: u64 = 100_000;

/// Compares two generators, on the inputs whose `Debug` texts are given.
pub(super) fn compare<B: PartialEq + Debug>(
    sides: [ComparedGen<'_, B>; 2],
    inputs: Vec<String>,
    options: &Options,
) -> Verdict {
    let (status, mut typed) = (StatusLine::new(), TypedSides::new(sides));
    let mut pair = Pair::new(&mut typed, &inputs, options, &status);
    let mut listings = Listings::new(sides, &inputs, options, &status);
    let answer = match decide_exactly(&mut pair, options, &mut || listings.prove()) {
        Ok(answer) => answer,
        Err((obstacle, parted)) => sample(&mut pair, obstacle, parted, &mut || {
            let (forest, values_agree) = (&mut listings.lister.forest, listings.values_agree);
            Sampler { sides, forest, inputs: &inputs, options, status: &status }
                .find_difference(values_agree)
        }),
    };
    let heeds_themes = pair.has_read_theme() || listings.lister.has_read_theme;
    let values_agree = listings.values_agree;
    Verdict { inputs, answer, heeds_themes, values_agree }
}

/// An exact answer, or else why there is none, and the case on which the two have parted.
#[inline]
fn decide_exactly(
    pair: &mut Pair<'_>,
    options: &Options,
    list: &mut dyn FnMut() -> Result<(usize, Sizes), Unequal>,
) -> Result<Answer, (Obstacle, Option<Box<PartedCase>>)> {
    let listed = (options.limit <= LOW_LIMIT).then(&mut *list);
    let mut parted = None;
    if matches!(listed, None | Some(Err(Unequal::Unlisted(_)))) {
        match in_step::prove(pair) {
            Ok((combinations, sizes)) => {
                return Ok(Answer::Equal(Proof::InStep { combinations }, sizes));
            }
            Err(Unproved::Parted(case)) => parted = Some(case),
            Err(Unproved::Incomplete) => {}
        }
    }
    let listed = listed.unwrap_or_else(|| match in_step::has_too_many_values(pair) {
        true => Err(Unequal::Unlisted(Obstacle::Steps { limit: options.limit })),
        false => list(),
    });
    match listed {
        Ok((outcomes, sizes)) => {
            let elsewhere = (parted.filter(|case| !sizes.contains(case.size)))
                .map(|case| in_step::smallest_parting(pair, *case));
            Ok(Answer::Equal(Proof::Listed { outcomes, elsewhere }, sizes))
        }
        Err(Unequal::Different(witness)) => Ok(Answer::Different(witness, None)),
        Err(Unequal::Unlisted(obstacle)) => Err((obstacle, parted)),
    }
}

/// The answer that samples give.
#[inline]
fn sample(
    pair: &mut Pair<'_>,
    obstacle: Obstacle,
    parted: Option<Box<PartedCase>>,
    find_difference: &mut dyn FnMut() -> Option<Box<Witness>>,
) -> Answer {
    let sampled = match parted {
        Some(case) => Err(Disagreement::Parted(case)),
        None => in_step::find_bound(pair),
    };
    let knowledge = match sampled {
        // The statistical test cannot see so small a distance.
        Ok(agreement) => return Answer::Undecided(obstacle, Knowledge::Bound(agreement)),
        Err(Disagreement::Parted(case)) => {
            Knowledge::Parted(in_step::smallest_parting(pair, *case))
        }
        Err(Disagreement::BothFail(failure)) => Knowledge::BothFail(failure),
    };
    match (find_difference(), knowledge) {
        (Some(witness), Knowledge::Parted(parting)) => Answer::Different(witness, Some(parting)),
        (Some(witness), _) => Answer::Different(witness, None),
        (None, knowledge) => Answer::Undecided(obstacle, knowledge),
    }
}
