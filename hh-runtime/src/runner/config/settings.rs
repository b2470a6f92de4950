//! The values behind a `Config`.

use std::time::Duration;

use super::Hunt;
use crate::Shrinking;
use crate::range::MAX_SIZE;
use crate::trace::Limits;

const DEFAULT_CASES: u64 = 256;
/// Extra time before a case is taken to hang, as the machine may only be busy.
const GRACE: Duration = Duration::from_secs(1);

/// The settings of a run. Each is described at its method of `Config`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Settings {
    pub(crate) cases: Option<u64>,
    pub(crate) time: Option<Duration>,
    pub(crate) seed: Option<u64>,
    pub(crate) hunt: Hunt,
    pub(crate) max_size: u32,
    pub(crate) persist: bool,
    pub(crate) strict: bool,
    pub(crate) shrinking: Shrinking,
    pub(crate) max_shrink_calls: u64,
    pub(crate) max_shrink_time: Duration,
    pub(crate) max_discard_ratio: u64,
    pub(crate) limits: Limits,
    pub(crate) timeout: Option<Duration>,
    pub(crate) isolate: bool,
    pub(crate) log_cases: bool,
    pub(crate) stats: bool,
    pub(crate) full: bool,
    pub(crate) threads: usize,
    pub(crate) shard: Shard,
}

/// The part of a run that this process takes: every `count`th case, from case `first`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Shard {
    pub(crate) first: u64,
    pub(crate) count: u64,
}

impl Shard {
    pub(crate) const WHOLE: Self = Self { first: 0, count: 1 };
}

impl Settings {
    pub(crate) const DEFAULT: Self = Self {
        cases: None,
        time: None,
        seed: None,
        hunt: Hunt::Any,
        max_size: MAX_SIZE,
        persist: true,
        strict: false,
        shrinking: Shrinking::Search,
        max_shrink_calls: 100_000,
        max_shrink_time: Duration::from_secs(60),
        max_discard_ratio: 10,
        limits: Limits::DEFAULT,
        timeout: None,
        isolate: false,
        log_cases: false,
        stats: false,
        full: false,
        threads: 1,
        shard: Shard::WHOLE,
    };

    /// How many cases the whole run has, over all its shards.
    pub(crate) fn planned_cases(&self) -> u64 {
        self.cases.unwrap_or(if self.time.is_some() { u64::MAX } else { DEFAULT_CASES })
    }

    /// How long the user's code may run before it is taken to hang, where it has no limit of its own.
    pub(crate) fn hang_time(&self) -> Option<Duration> {
        self.timeout.map(|limit| limit.saturating_mul(2).saturating_add(GRACE))
    }

    /// The settings in force: these, overridden by the environment, if they make sense.
    pub(crate) fn resolve(mut self, is_outermost: bool) -> Result<Self, String> {
        self.apply_environment()?;
        // A run inside a case of another is in one shard only, which must do all of it.
        if !is_outermost {
            self.shard = Shard::WHOLE;
        }
        let problem = if self.cases == Some(0) {
            "`cases` is 0, which would test nothing"
        } else if self.time == Some(Duration::ZERO) {
            "`time` is zero, which would test nothing"
        } else if self.time.is_some() && self.cases.is_none() && cfg!(target_os = "unknown") {
            "`time` would never run out, as this platform has no clock. Set `cases`"
        } else if self.timeout == Some(Duration::ZERO) {
            "`timeout` is zero, which no case can meet"
        } else if self.threads == 0 {
            "`threads` is 0, and a run needs at least one"
        } else if self.max_size > MAX_SIZE && self.max_size as usize > self.limits.elements {
            "`max_size` is above `max_elements`, so no case can be that large. Raise that too"
        } else if self.shard != Shard::WHOLE && self.seed.is_none() {
            "HH_SHARD splits one seeded run, but there is no seed. Give every shard the same HH_SEED"
        } else {
            return Ok(self);
        };
        Err(problem.to_owned())
    }
}
