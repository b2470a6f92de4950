//! Running the user's code, and turning its panics and discards into an [`Interruption`].

use std::cell::Cell;
use std::panic::{self, Location};

use super::{Cause, Failure, Interruption};
use crate::notes::taking_notes;
use crate::panics::{self, CaughtPanic, CaughtPanics};
use crate::running;
use crate::trace::{Halt, Place};

/// How much to find out about a failure.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Detail {
    Brief,
    /// With its notes and, if the user asked for backtraces, its backtrace.
    Full,
}

thread_local! {
    /// Whether this thread is running a generator or a property.
    static IS_INSIDE: Cell<bool> = const { Cell::new(false) };
    /// The `assume` that has discarded the running case.
    static DISCARDED_AT: Cell<Option<Place>> = const { Cell::new(None) };
    /// The mistake that the running case has made in calling this library.
    static MISUSE: Cell<Option<Halt>> = const { Cell::new(None) };
}

/// Throws the case away unless `condition` holds, so that another is drawn in its place.
///
/// A run that discards too many cases fails as "gave up". A generator that builds only valid values
/// is faster.
///
/// It unwinds, and so poisons any `Mutex` that is locked: call it first. The case is discarded even if
/// something catches that, as an async runtime does for its tasks.
///
/// ```
/// use hh_runtime::prelude::*;
///
/// check(gens::int().with(-9..=9), |n: i32| {
///     assume(n != 0);
///     n / n == 1
/// });
/// ```
///
/// # Panics
///
/// If `condition` is false and this thread is not running a property, or panics cannot unwind.
#[track_caller]
#[inline]
pub fn assume(condition: bool) {
    if !condition {
        discard();
    }
}

#[cold]
#[track_caller]
fn discard() -> ! {
    assert!(is_inside_property(), "`assume` was called on a thread that is not running a property");
    DISCARDED_AT.set(DISCARDED_AT.get().or(Some(Location::caller())));
    // Should something catch the unwinding, the property may return as if it had passed.
    running::end_batch();
    if cfg!(panic = "unwind") {
        panic::resume_unwind(Box::new("`assume` discarded the case"));
    }
    panic!(
        "`assume` discards a case by unwinding, which `panic = \"abort\"` rules out. Use \
         `Gen::filter`, or return early"
    )
}

fn discard_by_assume() -> Option<Halt> {
    DISCARDED_AT.get().map(|place| Halt::Discard { by: "assume", place: place.into() })
}

/// Makes `misuse` the outcome of the running case, unless that fails or is discarded.
pub(super) fn note_misuse(misuse: Halt) {
    MISUSE.set(Some(misuse));
}

pub(crate) fn is_inside_property() -> bool {
    IS_INSIDE.get()
}

/// Runs the user's code, on any thread, and says what interrupted it.
pub(crate) fn catch(
    detail: Detail,
    body: &mut dyn FnMut() -> Result<(), Interruption>,
) -> Result<(), Interruption> {
    catch_counting(detail, &mut CaughtPanics::default(), body)
}

/// As [`catch`], and adds to `caught` the panics that were caught in cases that did not fail.
pub(crate) fn catch_counting(
    detail: Detail,
    caught: &mut CaughtPanics,
    body: &mut dyn FnMut() -> Result<(), Interruption>,
) -> Result<(), Interruption> {
    let (is_full, mut result) = (detail == Detail::Full, Ok(()));
    let (was_inside, outer_discard) = (IS_INSIDE.replace(true), DISCARDED_AT.take());
    let outer_misuse = MISUSE.take();
    let (muted, notes) = taking_notes(is_full, || panics::muted(is_full, &mut || result = body()));
    if let Some(discard) = discard_by_assume() {
        result = Err(Interruption::Halted(discard));
    } else if let Some((CaughtPanic { place, message }, backtrace)) = muted.escaped {
        let mut failure = Failure::new(Cause::Panic(place), message);
        failure.backtrace = backtrace;
        result = Err(Interruption::Failed(failure));
    }
    if let (Some(misuse), Ok(())) = (MISUSE.replace(outer_misuse), &result) {
        result = Err(Interruption::Halted(misuse));
    }
    IS_INSIDE.set(was_inside);
    DISCARDED_AT.set(outer_discard);

    caught.merge(muted.in_earlier_cases);
    match &mut result {
        Err(Interruption::Failed(it)) => (it.notes, it.caught) = (notes, muted.in_last_case),
        _ => caught.merge(muted.in_last_case),
    }
    result
}

/// What is known of a case as a panic in it is about to abort the process.
pub(crate) struct FatalPanic {
    pub(crate) failure: Box<Failure>,
    /// The `assume` whose unwinding led to it, if one did.
    pub(crate) discard: Option<Halt>,
}

impl FatalPanic {
    /// `panics` are what a [`FatalHandler`](panics::FatalHandler) is given.
    pub(crate) fn new(panics: &[CaughtPanic]) -> Self {
        let (mut message, mut places) = (String::new(), String::new());
        for (index, panic) in panics.iter().enumerate() {
            message += &format!("{panic}\n");
            // The last is often the standard library's, which is the same for every bug.
            if index + 2 >= panics.len() {
                places += panic.place.as_deref().unwrap_or_default();
            }
        }
        let failure = Failure::new(Cause::FatalPanic(places), message);
        Self { failure, discard: discard_by_assume() }
    }
}
