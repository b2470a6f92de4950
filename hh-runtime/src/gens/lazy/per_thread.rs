//! A value for each thread, in a type that is `Send` and `Sync` whatever the value is.
//!
//! `lazy` cannot ask that its generator be `Send`, `Sync` or `'static`: for a recursive `impl Gen`,
//! the compiler cannot tell. So neither a `OnceLock` nor a `thread_local!` could hold it.

use std::mem;
use std::sync::OnceLock;
use std::thread::{self, ThreadId};

use send_wrapper::SendWrapper;

/// A list with an entry for each thread that has asked for a value.
pub(super) struct PerThread<T>(OnceLock<Box<ThreadEntry<T>>>);

struct ThreadEntry<T> {
    owner: ThreadId,
    value: SendWrapper<T>,
    next: PerThread<T>,
}

impl<T> PerThread<T> {
    pub(super) const fn new() -> Self {
        Self(OnceLock::new())
    }

    /// The value of `this_thread`, if it has one. It is passed in, as it is slow to look up.
    #[inline]
    pub(super) fn get(&self, this_thread: ThreadId) -> Option<&T> {
        let mut list = self;
        while let Some(entry) = list.0.get() {
            if entry.owner == this_thread {
                return Some(&entry.value);
            }
            list = &entry.next;
        }
        None
    }

    /// Adds a value for this thread.
    pub(super) fn insert(&self, value: T) -> &T {
        let (owner, value) = (thread::current().id(), SendWrapper::new(value));
        let mut unplaced = Some(Box::new(ThreadEntry { owner, value, next: Self::new() }));
        let mut list = self;
        loop {
            let entry = list.0.get_or_init(|| unplaced.take().expect("it is placed once"));
            if unplaced.is_none() {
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
            let ThreadEntry { value, mut next, .. } = *entry;
            mem::swap(self, &mut next);
            if !value.valid() {
                mem::forget(value);
            }
        }
    }
}
