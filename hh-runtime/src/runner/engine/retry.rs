//! Calling a property again when it passes, because its threads may only have missed a race.

use std::time::Duration;

use super::Engine;
use crate::clock::Instant;
use crate::runner::case::{Detail, Interruption, take_racy_mark};
use crate::runner::store::Case;

/// The most calls for one case.
const MOST_CALLS: u64 = 1_000;
/// A shrink gets this many times the calls that a failure has taken on average, as a smaller case
/// tends to race less often.
const MARGIN: u64 = 30;
/// A case gets no more calls once it has had this many, and `ENOUGH_TIME`.
const ENOUGH_SLOW_CALLS: u64 = 10;
const ENOUGH_TIME: Duration = Duration::from_secs(2);

/// How readily a run's race has recurred.
#[derive(Default)]
pub(super) struct Recurrence {
    /// How many racy cases have failed, and how many calls of the property that took in all.
    failures: u64,
    calls: u64,
}

impl Engine<'_> {
    /// Gives the property the value last generated, which is that of `case`. If it passes but is racy,
    /// it gets that value again. A brief call is that of a shrink.
    pub(super) fn call_with_retries(
        &mut self,
        detail: Detail,
        case: &dyn Fn() -> Case,
    ) -> Result<(), Interruption> {
        take_racy_mark();
        let mut result = self.guarded.call(detail, case);
        let is_racy = take_racy_mark();
        if detail == Detail::Full {
            self.summary.is_racy = is_racy;
        }
        if !is_racy {
            return result;
        }
        // Most shrinks cannot fail at all, so they get only the calls that this race seems to need.
        let needed = MARGIN * self.recurrence.calls.max(1) / self.recurrence.failures.max(1);
        let most_calls = if detail == Detail::Full { MOST_CALLS } else { needed.min(MOST_CALLS) };
        let (started, mut calls) = (Instant::now(), 1);
        while result.is_ok()
            && calls < most_calls
            && (calls < ENOUGH_SLOW_CALLS || started.elapsed() < ENOUGH_TIME)
        {
            self.guarded.load(&case())?;
            result = self.guarded.call(detail, case);
            calls += 1;
        }
        if let Err(Interruption::Failed(_)) = result {
            self.recurrence.failures += 1;
            self.recurrence.calls += calls;
        }
        result
    }
}
