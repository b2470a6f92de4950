//! How a property is to be run.

mod environment;
mod hunt;
mod settings;
mod values;

use std::marker::PhantomData;
use std::time::Duration;

pub(super) use environment::variable;
pub use hunt::Hunt;
pub(super) use settings::{Settings, Shard};
pub(super) use values::unquote;

use crate::Shrinking;

/// The settings of a run. Most have an environment variable, which beats what the code says.
///
/// ```
/// use hh_runtime::prelude::*;
///
/// let report = Config::new().cases(1_000).seed(7).persist(false).run(
///     gens::int().with(0..1_000),
///     |n: u32| n < 500,
/// );
/// assert_eq!(report.counterexample(), Some(&500));
/// ```
#[derive(Clone, Debug)]
#[must_use = "a `Config` does nothing until `check` or `run` is called"]
pub struct Config<Mode = OneThread> {
    pub(super) settings: Settings,
    mode: PhantomData<Mode>,
}

/// The mode of a [`Config`] that stays on the calling thread, and so takes any property.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct OneThread;

/// The mode of a [`Config`] after [`threads`](Config::threads): the property must be `Sync`.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Threaded;

impl Config {
    /// The defaults: 256 cases on a fresh seed, with failures shrunk and saved.
    pub const fn new() -> Self {
        Self { settings: Settings::DEFAULT, mode: PhantomData }
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::new()
    }
}

impl<Mode> Config<Mode> {
    /// How many cases must pass (`HH_CASES`). Discarded cases do not count. The default is 256.
    pub const fn cases(mut self, cases: u64) -> Self {
        self.settings.cases = Some(cases);
        self
    }

    /// Draws cases for this long, in place of a count (`HH_TIME`). With [`cases`](Self::cases) as
    /// well, the run ends at whichever comes first.
    pub const fn time(mut self, time: Duration) -> Self {
        self.settings.time = Some(time);
        self
    }

    /// Makes every run draw the same cases (`HH_SEED`). By default each run has a fresh seed.
    pub const fn seed(mut self, seed: u64) -> Self {
        self.settings.seed = Some(seed);
        self
    }

    /// Which generators heed a case's theme (`HH_HUNT`). The default is [`Hunt::Any`].
    pub const fn hunt(mut self, hunt: Hunt) -> Self {
        self.settings.hunt = hunt;
        self
    }

    /// The largest size that a case has (`HH_MAX_SIZE`). The default is 99.
    ///
    /// Above that, about one case in twelve is large, and gives the collections, strings and
    /// recursive values of [`any`](crate::any) that much room. The other cases stay as they are.
    pub const fn max_size(mut self, size: u32) -> Self {
        self.settings.max_size = size;
        self
    }

    /// Whether failures are saved under `hh-failures/`, and saved ones are run first
    /// (`HH_PERSIST`). On by default.
    pub const fn persist(mut self, persist: bool) -> Self {
        self.settings.persist = persist;
        self
    }

    /// Fails the test where it would only be warned that a saved failure or an example is skipped,
    /// or that an `HH_` variable is unknown (`HH_STRICT`). Use it in CI, where nobody reads the
    /// warnings of a test that passes.
    pub const fn strict(mut self, strict: bool) -> Self {
        self.settings.strict = strict;
        self
    }

    /// How a failing case is made smaller (`HH_SHRINKING`).
    pub const fn shrinking(mut self, shrinking: Shrinking) -> Self {
        self.settings.shrinking = shrinking;
        self
    }

    /// The most calls of the property that shrinking may spend (`HH_MAX_SHRINK_CALLS`). The default
    /// is 100,000.
    pub const fn max_shrink_calls(mut self, calls: u64) -> Self {
        self.settings.max_shrink_calls = calls;
        self
    }

    /// The most time that shrinking may spend (`HH_MAX_SHRINK_TIME`). The default is a minute.
    pub const fn max_shrink_time(mut self, time: Duration) -> Self {
        self.settings.max_shrink_time = time;
        self
    }

    /// How many discards are allowed for each passing case, on top of 1,000 that always are
    /// (`HH_MAX_DISCARD_RATIO`). The default is 10.
    pub const fn max_discard_ratio(mut self, ratio: u64) -> Self {
        self.settings.max_discard_ratio = ratio;
        self
    }

    /// The most list elements and recursive calls in one case (`HH_MAX_ELEMENTS`). The default is
    /// ten million.
    pub const fn max_elements(mut self, elements: usize) -> Self {
        self.settings.limits.elements = elements;
        self
    }

    /// The most bytes of stack that a recursive generator may take (`HH_MAX_STACK`).
    ///
    /// The default is 1 MiB, half of what a test's thread has. To go past that, also give the thread
    /// more, as `RUST_MIN_STACK` does.
    pub const fn max_stack(mut self, bytes: usize) -> Self {
        self.settings.limits.stack_bytes = bytes;
        self
    }

    /// Fails any case on which the property takes longer than this (`HH_TIMEOUT`).
    ///
    /// With [`isolate`](Self::isolate), a case that hangs is stopped and shrunk. Without it, a thread
    /// cannot be stopped. So if the call has still not returned after twice the limit and a further
    /// second, the case is reported and saved, and the whole process exits.
    pub const fn timeout(mut self, limit: Duration) -> Self {
        self.settings.timeout = Some(limit);
        self
    }

    /// Runs the cases in a child process (`HH_ISOLATE`). A stack overflow, an abort, a signal,
    /// `process::exit` or a hang past the [`timeout`](Self::timeout) is then a failure like any other:
    /// it is shrunk, saved and replayed, and the other tests go on.
    ///
    /// The child runs the test again from its start, as far as this check, and serves cases until one
    /// ends it. So the code before the check must be able to run twice, and what the property changes
    /// stays in the child.
    ///
    /// ```
    /// use hh_runtime::prelude::*;
    ///
    /// let report = Config::new().isolate(true).persist(false).run(any(), |n: u8| {
    ///     if n > 10 {
    ///         std::process::abort();
    ///     }
    /// });
    /// assert_eq!(report.counterexample(), Some(&11));
    /// ```
    pub const fn isolate(mut self, isolate: bool) -> Self {
        self.settings.isolate = isolate;
        self
    }

    /// Prints each case's replay command before the property is called (`HH_LOG_CASES`). When the
    /// process aborts, the last one printed is the culprit.
    pub const fn log_cases(mut self, log: bool) -> Self {
        self.settings.log_cases = log;
        self
    }

    /// Shows long values and messages whole in the report (`HH_FULL`).
    pub const fn full(mut self, full: bool) -> Self {
        self.settings.full = full;
        self
    }

    /// Spreads the cases over this many threads (`HH_THREADS`, which affects only the properties
    /// that call this). The counterexample is the same as on one thread.
    ///
    /// The generator must be `Sync` and the property `Fn + Sync`. The values need not be `Send`.
    pub const fn threads(mut self, threads: usize) -> Config<Threaded> {
        self.settings.threads = threads;
        Config { settings: self.settings, mode: PhantomData }
    }
}
