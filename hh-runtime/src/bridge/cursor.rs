//! A value tree of proptest, as a position in a tree of listed shrinks.
//!
//! proptest calls `simplify` after a value fails and `complicate` after one passes. So the values
//! that it may try after a failure form a list: `simplify`, and then `complicate` again and again.
//! With those as the value's shrinks, taking the first that fails is proptest's own walk.

use std::any::Any;
use std::cell::RefCell;

use proptest::strategy::ValueTree;

use crate::trace::Site;

/// Which strategy a tree came from, and on what randomness.
pub(super) type Origin = (u64, Site);

const MOST_PARKED: usize = 16;

thread_local! {
    /// Each candidate is mostly one move on from the last. Starting over for each would make
    /// shrinking quadratic. They are not kept in the generator, which is to stay `Sync`.
    static PARKED: RefCell<Vec<(Origin, Box<dyn Any>)>> = const { RefCell::new(Vec::new()) };
}

/// A value tree, which can only move on, and the path that it has come by.
pub(super) struct Cursor<T> {
    tree: T,
    path: Vec<usize>,
}

impl<T: ValueTree + 'static> Cursor<T> {
    pub(super) fn new(tree: T) -> Self {
        Self { tree, path: Vec::new() }
    }

    pub(super) fn current(&self) -> T::Value {
        self.tree.current()
    }

    /// Whether the way here took shrink `index` at `depth`.
    pub(super) fn has_taken(&self, depth: usize, index: usize) -> bool {
        self.path.get(depth) == Some(&index)
    }

    /// Whether `path` is at or ahead of this position.
    pub(super) fn can_reach(&self, path: &[usize]) -> bool {
        self.path.split_last().is_none_or(|(last, above)| {
            path.get(above.len()).is_some_and(|index| index >= last) && path.starts_with(above)
        })
    }

    /// Moves on to `path`, which it [can reach](Self::can_reach). `None` if there is no such shrink:
    /// looking for it has spoilt the tree.
    pub(super) fn advance(mut self, path: &[usize]) -> Option<Self> {
        if let Some(depth) = self.path.len().checked_sub(1) {
            self.pass_over(path[depth] - self.path[depth])?;
            self.path[depth] = path[depth];
        }
        for &index in &path[self.path.len()..] {
            self.tree.simplify().then_some(())?;
            self.pass_over(index)?;
            self.path.push(index);
        }
        Some(self)
    }

    fn pass_over(&mut self, siblings: usize) -> Option<()> {
        (0..siblings).all(|_| self.tree.complicate()).then_some(())
    }

    /// Keeps the cursor for the next candidate.
    pub(super) fn park(self, origin: Origin) {
        PARKED.with_borrow_mut(|parked| {
            parked.truncate(MOST_PARKED - 1);
            parked.insert(0, (origin, Box::new(self)));
        });
    }

    pub(super) fn unpark(origin: Origin) -> Option<Self> {
        let (_, cursor) = PARKED.with_borrow_mut(|parked| {
            parked.iter().position(|(other, _)| *other == origin).map(|at| parked.remove(at))
        })?;
        cursor.downcast().ok().map(|cursor| *cursor)
    }
}
