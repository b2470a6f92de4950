//! Running a generator within a budget, and copying its lazy trees into a forest.

use std::cell::Cell;
use std::fmt::Debug;
use std::panic::Location;
use std::rc::Rc;

use super::budget::{Budget, MAX_DEPTH, Obstacle, run_limits};
use super::forest::{Forest, StoredNode, TreeOrDiscard};
use crate::trace::{Context, Culprit, Halt, Oracle, Site, Stop};
use crate::tree::Tree;

/// A generator under comparison, with its types erased. It takes the position of an input.
pub(crate) type ComparedGen<'a, B> = &'a dyn Fn(&mut Context, Site, usize) -> Result<B, Stop>;

/// One input, by its position, at one size.
#[derive(Clone, Copy)]
pub(crate) struct InputAtSize {
    pub(crate) input: usize,
    pub(crate) size: u32,
}

/// How much of a tree to keep.
#[derive(Clone, Copy)]
pub(crate) struct Extent {
    pub(crate) depth: usize,
    pub(crate) width: usize,
}

impl Extent {
    pub(crate) const VALUE: Self = Self::levels(0);
    pub(crate) const WHOLE: Self = Self::levels(usize::MAX);

    #[inline]
    pub(crate) const fn levels(depth: usize) -> Self {
        Self { depth, width: usize::MAX }
    }
}

/// Draws trees, and stores them in a forest.
pub(crate) struct TreeBuilder<'p, B> {
    pub(crate) forest: &'p mut Forest<B>,
    pub(crate) budget: &'p Budget,
    pub(crate) oracle: Option<Rc<dyn Oracle>>,
    pub(crate) extent: Extent,
}

impl<B: PartialEq + Debug> TreeBuilder<'_, B> {
    /// The tree of `side` on the sample `key`.
    pub(crate) fn build(
        &mut self,
        side: ComparedGen<'_, B>,
        case: InputAtSize,
        key: Site,
    ) -> Result<TreeOrDiscard, Obstacle> {
        let budget = self.budget;
        // Runs since the last node was found. Each takes longer than the one before.
        let fruitless_runs = Cell::new(0);
        // Every run is charged for, also one that the tree leaves out as a discard.
        let generate = Rc::new(|cx: &mut Context, site| {
            budget.start_run();
            budget.spend(fruitless_runs.replace(fruitless_runs.get() + 1) / 4);
            match budget.check() {
                Ok(()) => side(cx, site, case.input),
                Err(obstacle) => Err(cx.misuse("dist", Location::caller(), obstacle)),
            }
        });
        let limits = run_limits(budget.limit());
        let drawn = if self.extent.depth == 0 && self.oracle.is_none() {
            // A value alone needs no trace, and is many times quicker without.
            let mut cx = Context::new(case.size, limits);
            generate(&mut cx, key).map_err(|stop| cx.reason(stop)).map(|value| {
                let value = self.forest.values.number(value, budget);
                Ok(self.forest.insert(StoredNode { value, children: Vec::new() }))
            })
        } else {
            Tree::draw(generate, key, case.size, limits, self.oracle.clone())
                .map(|tree| self.copy(tree, &fruitless_runs))
        };
        let tree = match drawn {
            Ok(tree) => Some(tree?),
            Err(Halt::Discard { .. }) => None,
            Err(halt) => return Err(obstacle(halt, budget)),
        };
        budget.check().map(|()| tree)
    }

    /// Copies a tree without recursion, which leaves the stack to the generator.
    fn copy(&mut self, root: Tree<'_, B>, fruitless_runs: &Cell<u64>) -> Result<usize, Obstacle> {
        let mut path = Vec::new();
        let mut next = Some(root);
        loop {
            if let Some(tree) = next {
                if path.len() > MAX_DEPTH {
                    return Err(Obstacle::DeepTree);
                }
                fruitless_runs.set(0);
                let shrinks = (path.len() < self.extent.depth).then(|| tree.try_children());
                let value = self.forest.values.number(tree.into_value(), self.budget);
                path.push((StoredNode { value, children: Vec::new() }, shrinks));
            } else {
                let (finished, _) = path.pop().expect("the root is the last to finish");
                let id = self.forest.insert(finished);
                let Some((parent, _)) = path.last_mut() else { return Ok(id) };
                parent.children.push(id);
            }
            let depth = path.len();
            let (node, shrinks) = &mut path[depth - 1];
            let shrinks = shrinks.as_mut().filter(|_| node.children.len() < self.extent.width);
            // A replay walks down to the node, and along its elder siblings.
            self.budget.spend((depth + node.children.len()) as u64 / 4);
            next = shrinks
                .and_then(Iterator::next)
                .transpose()
                .map_err(|halt| obstacle(halt, self.budget))?;
        }
    }
}

/// The obstacle that made a run halt. Bad input panics instead, as it does in `Gen::sample`.
#[inline]
fn obstacle(halt: Halt, budget: &Budget) -> Obstacle {
    match (budget.check(), &halt) {
        (Err(obstacle), _) => obstacle,
        (_, Halt::TooDeep { culprit, .. }) => Obstacle::Recursion(*culprit),
        (_, Halt::TooLarge { name: "lazy", place, .. }) => {
            Obstacle::Recursion(Culprit::Line(place))
        }
        (_, Halt::TooLarge { place, .. }) => Obstacle::LargeValue(place),
        _ => panic!("{halt}"),
    }
}
