//! A value for each thread, in a type that is `Send` and `Sync` whatever the value is.
//!
//! `lazy` cannot ask that its generator be `Send`, `Sync` or `'static`: for a recursive `impl Gen`,
//! the compiler cannot tell. So neither a `OnceLock` nor a `thread_local!` could hold it.

use std::mem;
use std::sync::OnceLock;

use send_wrapper::SendWrapper;

/// A list with an entry for each thread that has asked for a value.
pub(super) struct PerThread<T>(OnceLock<Box<ThreadEntry<T>>>);

struct ThreadEntry<T> {
    value: SendWrapper<T>,
    next: PerThread<T>,
}

impl<T> PerThread<T> {
    pub(super) const fn new() -> Self {
        Self(OnceLock::new())
    }

    /// This thread's value, which `make` gives the first time.
    pub(super) fn get_or_init(&self, make: &dyn Fn() -> T) -> &T {
        let mut list = self;
        loop {
            let entry = match list.0.get() {
                Some(entry) => entry,
                None => list.0.get_or_init(|| {
                    Box::new(ThreadEntry { value: SendWrapper::new(make()), next: Self::new() })
                }),
            };
            if entry.value.valid() {
                return &entry.value;
            }
            list = &entry.next;
        }
    }
}

impl<T> Default for PerThread<T> {
    fn default() -> Self {
        Self::new()
    }
}

/// Only the thread that made a value may drop it, so those of other threads are leaked.
impl<T> Drop for PerThread<T> {
    fn drop(&mut self) {
        while let Some(entry) = self.0.take() {
            let ThreadEntry { value, mut next } = *entry;
            mem::swap(self, &mut next);
            if !value.valid() {
                mem::forget(value);
            }
        }
    }
}
