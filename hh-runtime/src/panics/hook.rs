//! The panic hook. It leaves the panics of other threads to the hook that was there before.

use std::cell::Cell;
use std::panic::{self, PanicHookInfo};
use std::rc::Rc;
use std::sync::{Arc, Mutex, MutexGuard, Once, PoisonError};
use std::thread;

use super::caught::{CaughtPanic, message_of};
use super::held;
use crate::output::terminal::warn;

/// Hears the running case's latest panics, the last of which is about to abort the process.
pub(crate) type FatalHandler = Rc<dyn Fn(&[CaughtPanic])>;

type Listener = Arc<dyn Fn() + Send + Sync>;

/// Keeps a function to be called if a panic aborts the process on a thread that has no handler.
pub(crate) struct AbortListener(Listener);

thread_local! {
    static ON_FATAL: Cell<Option<FatalHandler>> = const { Cell::new(None) };
}

/// Sets this thread's handler, and gives the one that it had.
pub(crate) fn on_fatal(handler: Option<FatalHandler>) -> Option<FatalHandler> {
    ON_FATAL.replace(handler)
}

impl AbortListener {
    pub(crate) fn new(listener: Listener) -> Self {
        listeners().push(listener.clone());
        Self(listener)
    }
}

impl Drop for AbortListener {
    fn drop(&mut self) {
        let mut listeners = listeners();
        if let Some(at) = listeners.iter().position(|listener| Arc::ptr_eq(listener, &self.0)) {
            listeners.swap_remove(at);
        }
    }
}

fn listeners() -> MutexGuard<'static, Vec<Listener>> {
    static LISTENERS: Mutex<Vec<Listener>> = Mutex::new(Vec::new());
    LISTENERS.lock().unwrap_or_else(PoisonError::into_inner)
}

pub(super) fn install() {
    static INSTALLED: Once = Once::new();
    // A hook cannot be set during a panic, as when a destructor runs a property.
    if INSTALLED.is_completed() || thread::panicking() {
        return;
    }
    INSTALLED.call_once(|| {
        let previous = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            let (is_held, will_abort) = (held::hold(info), will_abort(info));
            if !is_held || will_abort {
                previous(info);
            }
            if will_abort {
                announce_abort(is_held);
            }
        }));
    });
}

fn announce_abort(is_held: bool) {
    if is_held {
        let panics = held::recent();
        if let Some(handler) = ON_FATAL.take() {
            return handler(&panics);
        }
        for panic in &panics {
            warn(&format!("this thread {panic}"));
        }
    }
    for listener in listeners().iter() {
        listener();
    }
}

/// Whether the process aborts once the hook returns.
///
/// `PanicHookInfo::can_unwind` is unstable, so this reads the field from the `Debug` text. Should
/// that ever lack it, the two commonest such panics are still known by their messages.
fn will_abort(info: &PanicHookInfo<'_>) -> bool {
    const FATAL: [&str; 2] =
        ["panic in a destructor during cleanup", "panic in a function that cannot unwind"];
    cfg!(panic = "abort")
        || FATAL.contains(&message_of(info.payload()))
        || format!("{info:?}").contains(" can_unwind: false")
}
