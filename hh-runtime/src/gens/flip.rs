//! Booleans with a given probability.

use std::panic::Location;

use crate::Gen;
use crate::range::Integer;
use crate::trace::{Context, Halt, Place, Site, Stop};

/// Draws `true` with exactly the given probability: an `f64`, or a ratio such as `(1, 3)`.
///
/// It never shrinks. For a coin that does, see [`weighted_boolean`].
///
/// ```
/// # use hh_runtime::prelude::*;
/// assert_eq!(gens::flip(1.0).sample(1, 99, ()), Some(true));
/// assert_eq!(gens::flip((0, 3)).sample(1, 99, ()), Some(false));
/// ```
///
/// # Panics
///
/// If the probability is not between 0 and 1.
#[track_caller]
#[inline]
pub fn flip(probability: impl IntoProbability) -> Flip {
    match probability.into_flip(Location::caller()) {
        Ok(flip) => flip,
        Err(problem) => {
            panic!("{}", Halt::Misuse { name: "flip", place: Location::caller(), problem })
        }
    }
}

#[derive(Clone, Copy)]
pub struct Flip {
    bias: Bias,
    place: Place,
}

/// The chance of `true`.
#[derive(Clone, Copy)]
enum Bias {
    Float(f64),
    /// The weights of `true` and of `false`.
    Odds([u64; 2]),
}

impl Flip {
    /// Draws an outcome, without recording it in the trace.
    #[inline(always)]
    fn toss(&self, cx: &mut Context, site: Site) -> bool {
        if !cx.is_direct() && !self.is_certain() && cx.is_steered() {
            return self.toss_steered(cx, site);
        }
        match &self.bias {
            Bias::Float(probability) => cx.is_below(site, *probability),
            Bias::Odds(odds) => cx.weighted(site, odds, odds[0] + odds[1]) == 0,
        }
    }

    /// Tosses as a choice between two branches, which a theme may close or favour.
    fn toss_steered(&self, cx: &Context, site: Site) -> bool {
        const PARTS: u64 = 1 << 32;
        let odds = match self.bias {
            Bias::Odds(odds) => odds,
            Bias::Float(probability) => {
                let heads = ((probability * PARTS as f64) as u64).max(1);
                [heads, PARTS - heads]
            }
        };
        cx.theme().branch(site, 2, Some((&odds, odds[0] + odds[1]))) == 0
    }

    /// Whether only one outcome is possible. That is not recorded, so that no shrink or replay can
    /// overturn it.
    fn is_certain(&self) -> bool {
        matches!(self.bias, Bias::Float(0.0 | 1.0) | Bias::Odds([0, _] | [_, 0]))
    }
}

impl Gen for Flip {
    type Output = bool;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<bool, Stop> {
        let drawn = self.toss(cx, site);
        if cx.is_traced() && !self.is_certain() {
            cx.note_line(self.place);
            return Ok(cx.frozen(|cx| cx.index(site, drawn.into(), 1)) == 1);
        }
        Ok(drawn)
    }
}

/// Draws `true` with exactly the probability that is its input: an `f64`, or a ratio such as `(1, 3)`.
///
/// It shrinks to `false`, unless the probability is 1.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let edges = gen_proc!(proc () -> do {
///     density <- gens::float() -< 0.0..=1.0;
///     gens::vec(gens::weighted_boolean()) -< (10, density)
/// });
/// assert_eq!(edges.sample(1, 99, ()).unwrap().len(), 10);
/// assert_eq!(gens::weighted_boolean().sample(1, 99, (3, 3)), Some(true));
/// ```
#[track_caller]
#[inline(always)]
pub fn weighted_boolean() -> WeightedBoolean {
    WeightedBoolean { place: Location::caller() }
}

#[derive(Clone, Copy)]
pub struct WeightedBoolean {
    place: Place,
}

impl<P: IntoProbability> Gen<P> for WeightedBoolean {
    type Output = bool;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, probability: P) -> Result<bool, Stop> {
        let flip = match probability.into_flip(self.place) {
            Ok(flip) => flip,
            Err(problem) => return Err(cx.misuse("weighted_boolean", self.place, problem)),
        };
        let drawn = flip.toss(cx, site);
        if cx.is_traced() && !flip.is_certain() {
            cx.note_line(self.place);
            return Ok(cx.index(site, drawn.into(), 1) == 1);
        }
        Ok(drawn)
    }
}

/// A probability as it is written: an `f64`, or a numerator and a denominator.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a probability",
    label = "expected an `f64` such as `0.25`, or a ratio such as `(1, 4)`"
)]
pub trait IntoProbability {
    fn into_flip(self, place: Place) -> Result<Flip, String>;
}

impl IntoProbability for f64 {
    #[inline]
    fn into_flip(self, place: Place) -> Result<Flip, String> {
        if (0.0..=1.0).contains(&self) {
            Ok(Flip { bias: Bias::Float(self), place })
        } else {
            Err(format!("the probability {self:?} is not between 0 and 1"))
        }
    }
}

impl<T: Integer> IntoProbability for (T, T) {
    #[inline]
    fn into_flip(self, place: Place) -> Result<Flip, String> {
        let count = |n: T| u64::try_from(n.widen() ^ T::WIDE_ZERO).ok();
        let fault = match (count(self.0), count(self.1)) {
            (_, Some(0)) => "has a denominator of zero",
            (Some(heads), Some(all)) if heads <= all => {
                return Ok(Flip { bias: Bias::Odds([heads, all - heads]), place });
            }
            (Some(_), Some(_)) => "is not between 0 and 1",
            _ => "has a part that is negative or past `u64::MAX`",
        };
        Err(format!("the ratio {self:?} {fault}"))
    }
}
