//! The `lazy`s that are running, which tell whether the next one will last long enough to be worth
//! keeping a generator for.

use std::thread::{self, ThreadId};

use super::Context;
use super::scope::WATCHED_DEPTH;

/// How many `lazy`s, one inside another, may keep their generators.
const KEPT_LEVELS: usize = 8;

/// The `lazy`s that the running generator is inside.
pub(super) struct OpenLazies {
    /// The functions of those that run a kept generator, in the first `kept` places.
    functions: [usize; KEPT_LEVELS],
    kept: usize,
    /// [`WATCHED_DEPTH`] inside a generator that was built for one use, and 0 elsewhere. As a depth,
    /// it lets one comparison test for both.
    pub(super) rebuilt_below: u32,
    /// The thread, once a `lazy` has asked. A context cannot be sent to another.
    thread: Option<ThreadId>,
}

impl OpenLazies {
    pub(super) const NONE: Self =
        Self { functions: [0; KEPT_LEVELS], kept: 0, rebuilt_below: 0, thread: None };
}

/// A `lazy` that is running. It ends when this is dropped, so also in a panic.
pub(crate) struct OpenLazy<'c> {
    pub(crate) cx: &'c mut Context,
    kept: usize,
    rebuilt_below: u32,
}

impl Drop for OpenLazy<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        self.cx.lazies.kept = self.kept;
        self.cx.lazies.rebuilt_below = self.rebuilt_below;
    }
}

impl Context {
    /// The thread that this runs on.
    #[inline(always)]
    pub(crate) fn thread(&mut self) -> ThreadId {
        match self.lazies.thread {
            Some(thread) => thread,
            None => *self.lazies.thread.insert(thread::current().id()),
        }
    }

    /// Whether the running generator is inside one that was built for a single use.
    #[inline(always)]
    pub(crate) fn is_rebuilt(&self) -> bool {
        self.lazies.rebuilt_below != 0
    }

    /// Whether the running generator is inside one that a `lazy` keeps.
    #[inline(always)]
    pub(crate) fn is_kept(&self) -> bool {
        self.lazies.kept != 0
    }

    /// Whether a `lazy` of `function` would recurse, or lie too deep to keep its generator.
    #[inline]
    pub(crate) fn must_rebuild(&self, function: usize) -> bool {
        let mut level = 0;
        while level < self.lazies.kept {
            if self.lazies.functions[level] == function {
                return true;
            }
            level += 1;
        }
        level == KEPT_LEVELS
    }

    /// Enters a generator that was built for this use.
    #[inline(always)]
    pub(crate) fn open_rebuilt(&mut self) -> OpenLazy<'_> {
        let OpenLazies { kept, rebuilt_below, .. } = self.lazies;
        self.lazies.rebuilt_below = WATCHED_DEPTH;
        OpenLazy { cx: self, kept, rebuilt_below }
    }

    /// Enters the generator that a `lazy` of `function` keeps.
    #[inline(always)]
    pub(crate) fn open_kept(&mut self, function: usize) -> OpenLazy<'_> {
        let OpenLazies { kept, rebuilt_below, .. } = self.lazies;
        if kept < KEPT_LEVELS {
            self.lazies.functions[kept] = function;
            self.lazies.kept = kept + 1;
        }
        OpenLazy { cx: self, kept, rebuilt_below }
    }
}
