//! Catching the panics of the user's code without printing them, and without losing them.
//!
//! The hook holds back the panics of a thread that is inside [`muted`], which hands them over when
//! it returns. If one is about to abort the process, they go to [`on_fatal`]'s handler instead.

mod caught;
mod held;
mod hook;
pub(crate) mod postponed;

use std::any::Any;
use std::mem;
use std::panic::{AssertUnwindSafe, catch_unwind};

pub(crate) use caught::{CaughtPanic, CaughtPanics};
pub(crate) use held::{Muted, pass_on};
pub(crate) use hook::{AbortListener, FatalHandler, on_fatal};

/// Runs `body`, and says which panics it met. This thread prints none of them.
pub(crate) fn muted(wants_backtrace: bool, body: &mut dyn FnMut()) -> Muted {
    hook::install();
    let outer = held::begin(wants_backtrace);
    let payload = catch_unwind(AssertUnwindSafe(body)).err();
    let escaped = payload.map(|payload| {
        let escaped = held::claim(&*payload);
        drop_payload(payload);
        escaped
    });
    held::end(outer, escaped)
}

/// Runs `body`, and gives the panic that ends it, which is not printed.
pub(crate) fn quietly(body: &mut dyn FnMut()) -> Result<(), CaughtPanic> {
    muted(false, body).escaped.map_or(Ok(()), |(panic, _)| Err(panic))
}

/// A payload can be any value of the user's, so its `Drop` may panic too.
fn drop_payload(payload: Box<dyn Any + Send>) {
    let mut payload = Some(payload);
    let drop_it: &mut dyn FnMut() = &mut || payload = None;
    mem::forget(catch_unwind(AssertUnwindSafe(drop_it)));
}
