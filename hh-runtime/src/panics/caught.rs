//! Panics as plain data.

use std::any::Any;
use std::fmt;

/// How many places a [`CaughtPanics`] lists.
const MOST_PLACES: usize = 10;

/// A panic that was not printed.
#[derive(Clone)]
pub(crate) struct CaughtPanic {
    /// Unknown if the hook did not see the panic, as when another thread's is resumed.
    pub(crate) place: Option<String>,
    pub(crate) message: String,
}

/// A count of panics, with the first at each place.
#[derive(Clone, Default)]
pub(crate) struct CaughtPanics {
    pub(crate) count: u64,
    pub(crate) first: Vec<CaughtPanic>,
}

pub(super) fn message_of(payload: &(dyn Any + Send)) -> &str {
    match (payload.downcast_ref::<&str>(), payload.downcast_ref::<String>()) {
        (Some(literal), _) => literal,
        (_, Some(formatted)) => formatted,
        _ => "(the panic's payload is not text)",
    }
}

impl fmt::Display for CaughtPanic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.place {
            Some(place) => write!(f, "panicked at {place}: {}", self.message),
            None => write!(f, "panicked: {}", self.message),
        }
    }
}

impl CaughtPanics {
    pub(super) fn add(&mut self, panic: CaughtPanic) {
        self.count += 1;
        self.list(panic);
    }

    pub(crate) fn merge(&mut self, other: Self) {
        self.count += other.count;
        for panic in other.first {
            self.list(panic);
        }
    }

    fn list(&mut self, panic: CaughtPanic) {
        if self.first.len() < MOST_PLACES && !self.first.iter().any(|it| it.place == panic.place) {
            self.first.push(panic);
        }
    }
}
