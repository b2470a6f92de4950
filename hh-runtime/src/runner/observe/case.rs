//! One case, as an observer is told of it.

use std::time::Duration;

use crate::runner::parameters::Parameters;
use crate::trace::Survey;

/// How a case came about.
#[derive(Clone, Copy, Default)]
pub(crate) enum CaseOrigin {
    #[default]
    Plain,
    Themed,
    Mutated,
    Example,
    /// From a file or from `HH_REPLAY`.
    Saved,
}

/// What is known of a case, apart from its result.
#[derive(Default)]
pub(crate) struct ObservedCase {
    pub(crate) origin: CaseOrigin,
    pub(crate) values: Parameters,
    pub(crate) size: Option<u32>,
    /// The hash of the generator's choices.
    pub(crate) choices: u64,
    pub(crate) survey: Option<Survey>,
    pub(crate) in_generator: Duration,
    pub(crate) in_property: Duration,
}
