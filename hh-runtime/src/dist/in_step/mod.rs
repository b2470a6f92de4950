//! Comparing two generators in step, without building their trees.
//!
//! One generator *leads*, and its run leaves a script of steps: the questions that it asks about its
//! samples, and the [points](crate::trace::Point) at which it decides something. The other *follows*:
//! it must come to the same steps, and is given the same answers. They *part* if it does not, if
//! their values differ, or if their sites do not correspond one to one.
//!
//! A shrink tree is a function of those steps. So two generators that never part, on any combination
//! of choices, have the same trees with the same probabilities. Two that do may be equivalent still.

mod estimate;
mod exhaustive;
mod explain;
mod leader;
mod odometer;
mod pair;
mod recorder;
mod sampled;
mod sides;
mod sites;
mod smallest;
mod step;

pub(crate) use estimate::has_too_many_values;
pub(crate) use exhaustive::{Unproved, prove};
pub(crate) use pair::{Disagreement, Pair, PartedCase};
pub(crate) use sampled::find_bound;
pub(crate) use sides::TypedSides;
pub(crate) use smallest::smallest_parting;
