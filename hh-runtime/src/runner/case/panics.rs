//! Catching a property's panics without printing them, and without muting any other thread's.

use std::any::Any;
use std::backtrace::{Backtrace, BacktraceStatus};
use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe, Location, PanicHookInfo};
use std::sync::{Arc, Once};
use std::thread;

use super::{Cause, Failure, Interruption};
use crate::notes::taking_notes;
use crate::trace::{Halt, Place};

/// How much to find out about a failure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Detail {
    Brief,
    /// With its notes and, if the user asked for backtraces, its backtrace.
    Full,
}

/// What only the hook can see of a panic.
#[derive(Default)]
struct PanicOrigin {
    place: Option<Arc<str>>,
    backtrace: Option<Backtrace>,
}

/// The payload with which [`assume`] unwinds.
struct Assumed(Place);

thread_local! {
    /// Set while this thread runs a generator or a property.
    static CATCHING: Cell<Option<Detail>> = const { Cell::new(None) };
    static LAST_PANIC: Cell<Option<PanicOrigin>> = const { Cell::new(None) };
}

/// Throws the case away unless `condition` holds, so that another is drawn in its place.
///
/// A run that discards too many cases fails as "gave up". A generator that builds only valid values
/// is faster.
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
/// If `condition` is false and this thread is not running a property.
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
    panic::resume_unwind(Box::new(Assumed(Location::caller())))
}

pub(crate) fn is_inside_property() -> bool {
    CATCHING.get().is_some()
}

/// Runs the user's code, and turns its unwinding into an [`Interruption`].
pub(crate) fn catch(
    detail: Detail,
    body: &mut dyn FnMut() -> Result<(), Interruption>,
) -> Result<(), Interruption> {
    install_hook();
    LAST_PANIC.take();
    let outer = CATCHING.replace(Some(detail));
    let (result, notes) =
        taking_notes(detail == Detail::Full, || panic::catch_unwind(AssertUnwindSafe(body)));
    CATCHING.set(outer);
    let mut result = result.unwrap_or_else(|payload| Err(interpret(&*payload)));
    if let Err(Interruption::Failed(failure)) = &mut result {
        failure.notes = notes;
    }
    result
}

fn interpret(payload: &(dyn Any + Send)) -> Interruption {
    if let Some(&Assumed(place)) = payload.downcast_ref() {
        return Interruption::Halted(Halt::Discard { by: "assume", place });
    }
    let PanicOrigin { place, backtrace } = LAST_PANIC.take().unwrap_or_default();
    let message = message(payload).unwrap_or("(the panic's payload is not text)");
    let mut failure = Failure::new(Cause::Panic(place), message.to_owned());
    failure.backtrace =
        backtrace.filter(|backtrace| backtrace.status() == BacktraceStatus::Captured).map(Arc::new);
    Interruption::Failed(failure)
}

fn message(payload: &(dyn Any + Send)) -> Option<&str> {
    let literal = payload.downcast_ref::<&str>().copied();
    literal.or_else(|| payload.downcast_ref::<String>().map(String::as_str))
}

fn install_hook() {
    static INSTALLED: Once = Once::new();
    // A hook cannot be set during a panic, as when a destructor runs a property.
    if INSTALLED.is_completed() || thread::panicking() {
        return;
    }
    INSTALLED.call_once(|| {
        let previous = panic::take_hook();
        panic::set_hook(Box::new(move |info| match CATCHING.get() {
            Some(detail) if !will_abort(info) => record(info, detail),
            _ => previous(info),
        }));
    });
}

fn record(info: &PanicHookInfo<'_>, detail: Detail) {
    let origin = PanicOrigin {
        place: info.location().map(|place| place.to_string().into()),
        backtrace: (detail == Detail::Full).then(Backtrace::capture),
    };
    // It fails only while the thread is being torn down, when nobody is left to read it.
    let _ = LAST_PANIC.try_with(|last| last.set(Some(origin)));
}

/// No report will follow such a panic, so it has to print. Stable Rust tells them only by their text.
fn will_abort(info: &PanicHookInfo<'_>) -> bool {
    const FATAL: [&str; 5] = [
        "panic in a destructor during cleanup",
        "panic in a function that cannot unwind",
        "unsafe precondition(s) violated",
        "misaligned pointer dereference",
        "null pointer dereference",
    ];
    let message = message(info.payload()).unwrap_or_default();
    cfg!(panic = "abort") || FATAL.iter().any(|start| message.starts_with(start))
}
