//! The paper's shrink tree, as a lazy view of replays.

mod child_edits;
mod display;
mod towards;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

pub(crate) use child_edits::ChildEdits;

use crate::clock::Instant;
use crate::trace::{Context, Edits, Halt, Limits, Oracle, Replay, Replayed, Site, Stop, Trace};

/// How many shrinks of one value may panic before the rest are given up. What panics may be the
/// function that lists them, and then the list has no end.
pub(crate) const MOST_PANICS: usize = 100;

/// A value and all the ways in which it shrinks, from [`Gen::tree`](crate::Gen::tree) or
/// [`freeze`](crate::gens::freeze).
///
/// Children are computed when they are asked for, so a tree may be endless. Both ways of printing
/// one stop at a depth, which a precision such as `{:.2}` sets. `Display` draws a line for each
/// node, and `Debug` writes `value{child child}`.
///
/// ```
/// use hh_runtime::prelude::*;
///
/// let pair = arrow::fanout(gens::shrink_to().with([1, 0]), gens::shrink_to().with([2, 0]));
/// let tree = pair.tree(1, 99, ()).unwrap();
/// assert_eq!(tree.value(), &(1, 2));
/// assert_eq!(tree.children().count(), 2);
/// assert_eq!(format!("{tree}"), "\
/// (1, 2)
/// ├─ (0, 2)
/// │  └─ (0, 0)
/// └─ (1, 0)");
/// ```
#[derive(Clone)]
pub struct Tree<'g, B> {
    value: B,
    root: Rc<Root<'g, B>>,
    edits: Edits,
    /// The record of this node's run. The root of a frozen tree has none until its shrinks are asked for.
    trace: Option<Rc<Trace>>,
}

/// A generator whose input is fixed.
type Generate<'g, B> = Rc<dyn Fn(&mut Context, Site) -> Result<B, Stop> + 'g>;

/// What all the nodes of a tree share.
struct Root<'g, B> {
    generate: Generate<'g, B>,
    key: Site,
    size: u32,
    limits: Limits,
    oracle: Option<Rc<dyn Oracle>>,
    /// Whether the tree is a value inside another run.
    is_frozen: bool,
}

impl<B> Root<'_, B> {
    /// Whether another shrink may be tried. An oracle limits those of a frozen tree.
    fn may_replay(&self) -> bool {
        !self.is_frozen || self.oracle.as_ref().is_none_or(|oracle| oracle.allows_replay())
    }

    fn replay(&self, edits: Edits) -> Replayed<B> {
        let replay = Replay::edited(self.key, self.size, edits);
        replay.run(self.limits, self.oracle.clone(), &*self.generate)
    }
}

impl<'g, B> Tree<'g, B> {
    /// The tree of what `generate` draws on the sample `key`.
    pub(crate) fn draw(
        generate: Generate<'g, B>,
        key: Site,
        size: u32,
        limits: Limits,
        oracle: Option<Rc<dyn Oracle>>,
    ) -> Result<Self, Halt> {
        let root = Rc::new(Root { generate, key, size, limits, oracle, is_frozen: false });
        let run = root.replay(Edits::default());
        let trace = Some(Rc::new(run.trace));
        Ok(Self { value: run.value?, root, edits: Edits::default(), trace })
    }

    /// A tree inside a run, which shares that run's size, limits and oracle.
    pub(crate) fn capture(
        cx: &mut Context,
        key: Site,
        generate: Generate<'g, B>,
    ) -> Result<Self, Stop> {
        let value = cx.without_theme(|cx| cx.untraced(|cx| generate(cx, key)))?;
        let (size, limits, oracle) = (cx.inherited_size(), cx.limits(), cx.oracle().cloned());
        let root = Rc::new(Root { generate, key, size, limits, oracle, is_frozen: true });
        Ok(Self { value, root, edits: Edits::default(), trace: None })
    }

    /// The value at this node.
    pub fn value(&self) -> &B {
        &self.value
    }

    /// The value at this node, without its shrinks.
    pub fn into_value(self) -> B {
        self.value
    }

    /// The immediate shrinks, in the order in which `Shrinking::Tree` tries them.
    ///
    /// # Panics
    ///
    /// The iterator does if a shrink gives some generator bad input, such as an empty range.
    pub fn children(&self) -> impl Iterator<Item = Self> + use<'g, B> {
        self.try_children().map(|child| child.unwrap_or_else(|halt| panic!("{halt}")))
    }

    /// The shrink at `index`. Those before it count even if they cannot be made.
    ///
    /// A filter may reject shrinks without end, so there are none left once `deadline` has passed.
    pub(crate) fn child(
        &self,
        index: usize,
        deadline: Option<Instant>,
    ) -> Option<Result<Self, Halt>> {
        let is_in_time = |_: &_| deadline.is_none_or(|deadline| Instant::now() < deadline);
        let mut children = self.candidates().take_while(is_in_time).filter(is_kept);
        let mut panics = 0;
        for _ in 0..index {
            match catch_unwind(AssertUnwindSafe(|| children.next())) {
                Ok(Some(_)) => {}
                Err(_) if panics < MOST_PANICS => panics += 1,
                Ok(None) | Err(_) => return None,
            }
        }
        children.next()
    }

    /// The immediate shrinks, and the reasons why some could not be made. Discards are left out.
    pub(crate) fn try_children(&self) -> impl Iterator<Item = Result<Self, Halt>> + use<'g, B> {
        self.candidates().filter(is_kept)
    }

    /// The immediate shrinks, with the discarded ones among them.
    fn candidates(&self) -> impl Iterator<Item = Result<Self, Halt>> + use<'g, B> {
        let root = Rc::clone(&self.root);
        let trace = self.trace.clone();
        let trace = trace.unwrap_or_else(|| Rc::new(root.replay(self.edits.clone()).trace));
        let mut children = ChildEdits::new(trace, self.edits.clone());
        std::iter::from_fn(move || {
            loop {
                let edits = children.next_edits().filter(|_| root.may_replay())?;
                let run = root.replay(edits.clone());
                if !children.exists(&run.misfits) {
                    continue;
                }
                let (root, trace) = (Rc::clone(&root), Some(Rc::new(run.trace)));
                return Some(run.value.map(|value| Self { value, root, edits, trace }));
            }
        })
    }
}

fn is_kept<T>(candidate: &Result<T, Halt>) -> bool {
    !matches!(candidate, Err(Halt::Discard { .. }))
}
