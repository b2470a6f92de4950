//! One case, as an observer is told of it.

use std::time::Duration;

use crate::runner::parameters::Parameters;
use crate::trace::Survey;

/// What is known of a case, apart from its result.
#[derive(Default)]
pub(crate) struct ObservedCase {
    /// How it came about, in a word.
    pub(crate) origin: &'static str,
    /// Whether it is an example, a saved failure or a replay, which statistics leave out.
    pub(crate) is_known: bool,
    pub(crate) values: Parameters,
    pub(crate) size: Option<u32>,
    /// The hash of the generator's choices.
    pub(crate) choices: u64,
    pub(crate) survey: Option<Survey>,
    pub(crate) in_generator: Duration,
    pub(crate) in_property: Duration,
}
