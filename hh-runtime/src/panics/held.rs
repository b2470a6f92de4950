//! The panics that the hook has held back on this thread, and which case each belongs to.

use std::any::{Any, TypeId};
use std::backtrace::{Backtrace, BacktraceStatus};
use std::cell::Cell;
use std::mem;
use std::panic::PanicHookInfo;

use super::caught::{CaughtPanic, CaughtPanics, message_of};
use crate::running;

/// How many of a case's panics are kept whole. One that is still unwinding is among the latest.
const MOST_RECENT: usize = 16;

thread_local! {
    /// Present while this thread's panics are muted.
    static HELD: Cell<Option<HeldPanics>> = const { Cell::new(None) };
}

/// The panics that [`muted`](super::muted) met. It may have run many cases.
#[derive(Default)]
pub(crate) struct Muted {
    /// The panic that ended it, and that one's backtrace.
    pub(crate) escaped: Option<(CaughtPanic, Option<String>)>,
    /// Those that something else caught in the case that it ended on.
    pub(crate) in_last_case: CaughtPanics,
    pub(crate) in_earlier_cases: CaughtPanics,
}

pub(super) struct HeldPanics {
    wants_backtrace: bool,
    /// The case that `recent` and `older.in_last_case` belong to.
    case: u64,
    recent: Vec<HeldPanic>,
    older: Muted,
}

/// A panic as the hook saw it.
struct HeldPanic {
    panic: CaughtPanic,
    payload_type: TypeId,
    backtrace: Option<Backtrace>,
}

impl HeldPanics {
    /// Puts away the panics of a case that is over.
    fn catch_up(&mut self) {
        if mem::replace(&mut self.case, running::case()) != self.case {
            self.keep_recent(0);
            self.older.in_earlier_cases.merge(mem::take(&mut self.older.in_last_case));
        }
    }

    fn keep_recent(&mut self, most: usize) {
        while self.recent.len() > most {
            self.older.in_last_case.add(self.recent.remove(0).panic);
        }
    }
}

/// Starts to hold panics back, and gives what an enclosing call was holding.
pub(super) fn begin(wants_backtrace: bool) -> Option<HeldPanics> {
    let (case, older) = (running::case(), Muted::default());
    HELD.replace(Some(HeldPanics { wants_backtrace, case, recent: Vec::new(), older }))
}

pub(super) fn end(
    outer: Option<HeldPanics>,
    escaped: Option<(CaughtPanic, Option<String>)>,
) -> Muted {
    let mut held = HELD.replace(outer).expect("`begin` came first");
    held.catch_up();
    held.keep_recent(0);
    Muted { escaped, ..held.older }
}

/// Calls `update` and says so, if this thread's panics are muted.
fn with_held(update: &mut dyn FnMut(&mut HeldPanics)) -> bool {
    // It fails only while the thread is being torn down, when nothing is muted.
    let Ok(Some(mut held)) = HELD.try_with(Cell::take) else { return false };
    held.catch_up();
    update(&mut held);
    HELD.set(Some(held));
    true
}

/// Holds a panic back and says so, if this thread's panics are muted.
pub(super) fn hold(info: &PanicHookInfo<'_>) -> bool {
    with_held(&mut |held| {
        held.keep_recent(MOST_RECENT - 1);
        let place = info.location().map(ToString::to_string);
        held.recent.push(HeldPanic {
            panic: CaughtPanic { place, message: message_of(info.payload()).to_owned() },
            payload_type: (*info.payload()).type_id(),
            backtrace: held.wants_backtrace.then(Backtrace::capture),
        });
    })
}

/// Counts the panics that were caught during an inner run as the running case's.
pub(crate) fn pass_on(mut caught: CaughtPanics) {
    with_held(&mut |held| held.older.in_last_case.merge(mem::take(&mut caught)));
}

/// The running case's latest panics, in order.
pub(super) fn recent() -> Vec<CaughtPanic> {
    let mut panics = Vec::new();
    with_held(&mut |held| held.recent.iter().for_each(|it| panics.push(it.panic.clone())));
    panics
}

/// Takes out the panic that `payload` came from, with its backtrace.
///
/// That need not be the last one held. A destructor may have caught another while it unwound, and
/// `resume_unwind` goes past the hook.
pub(super) fn claim(payload: &(dyn Any + Send)) -> (CaughtPanic, Option<String>) {
    let message = message_of(payload);
    let mut claimed = (CaughtPanic { place: None, message: message.to_owned() }, None);
    with_held(&mut |held| {
        let is_it =
            |it: &HeldPanic| it.payload_type == (*payload).type_id() && it.panic.message == message;
        if let Some(at) = held.recent.iter().rposition(is_it) {
            let HeldPanic { panic, backtrace, .. } = held.recent.remove(at);
            let backtrace = backtrace.filter(|it| it.status() == BacktraceStatus::Captured);
            claimed = (panic, backtrace.map(|it| it.to_string()));
        }
    });
    claimed
}
