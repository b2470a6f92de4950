//! A value tree of proptest, as a position in a tree of listed shrinks.
//!
//! proptest calls `simplify` after a value fails and `complicate` after one passes. So the values
//! that it may try after a failure form a list: `simplify`, and then `complicate` again and again.
//! With those as the value's shrinks, taking the first that fails is proptest's own walk.

use std::any::Any;
use std::cell::RefCell;

use proptest::strategy::ValueTree;

use crate::trace::Site;

/// Identifies a value tree: the number of its strategy, and the key of its randomness.
pub(super) type CacheKey = (u64, Site);

const MOST_CACHED: usize = 16;

thread_local! {
    /// The cursors last used. A candidate is mostly one move on from the last, and starting over for
    /// each would make shrinking quadratic. The generator cannot hold them, as it must stay `Sync`.
    static CACHE: RefCell<Vec<(CacheKey, Box<dyn Any>)>> = const { RefCell::new(Vec::new()) };
}

/// A value tree of proptest, and the path of shrinks that it has taken. It cannot move back.
pub(super) struct ShrinkCursor<T> {
    tree: T,
    path: Vec<usize>,
}

impl<T: ValueTree + 'static> ShrinkCursor<T> {
    pub(super) fn new(tree: T) -> Self {
        Self { tree, path: Vec::new() }
    }

    pub(super) fn current(&self) -> T::Value {
        self.tree.current()
    }

    /// Whether the path took shrink `index` at `depth`.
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
    /// the search has then moved the tree, which is of no more use.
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
    pub(super) fn put_in_cache(self, id: CacheKey) {
        CACHE.with_borrow_mut(|cache| {
            cache.truncate(MOST_CACHED - 1);
            cache.insert(0, (id, Box::new(self)));
        });
    }

    pub(super) fn take_from_cache(id: CacheKey) -> Option<Self> {
        let (_, cursor) = CACHE.with_borrow_mut(|cache| {
            cache.iter().position(|(other, _)| *other == id).map(|at| cache.remove(at))
        })?;
        cursor.downcast().ok().map(|cursor| *cursor)
    }
}
