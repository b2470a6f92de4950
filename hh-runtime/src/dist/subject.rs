//! Running a generator within a budget, and copying its lazy trees into a forest.

use std::cell::Cell;
use std::fmt::Debug;
use std::panic::Location;
use std::rc::Rc;

use super::budget::{Budget, MAX_DEPTH, Obstacle};
use super::forest::{Forest, Grown, Node};
use crate::trace::{Context, Culprit, Halt, Limits, Oracle, Site, Stop};
use crate::{Gen, Tree};

/// One input, by its position, at one size.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Case {
    pub(super) input: usize,
    pub(super) size: u32,
}

/// How much of a tree to keep.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    pub(super) depth: usize,
    pub(super) width: usize,
}

impl Extent {
    pub(super) const VALUE: Self = Self::levels(0);
    pub(super) const WHOLE: Self = Self::levels(usize::MAX);

    #[inline]
    pub(super) const fn levels(depth: usize) -> Self {
        Self { depth, width: usize::MAX }
    }
}

/// The circumstances in which trees are grown.
pub(super) struct Plot<'p, B> {
    pub(super) forest: &'p mut Forest<B>,
    pub(super) budget: &'p Budget,
    pub(super) oracle: Option<Rc<dyn Oracle>>,
    pub(super) extent: Extent,
}

/// A generator with its inputs, and with all types but that of its values erased.
pub(super) trait Subject<B> {
    fn grow(&self, case: Case, key: Site, plot: &mut Plot<'_, B>) -> Result<Grown, Obstacle>;
}

pub(super) struct Applied<'a, G, A> {
    pub(super) generator: &'a G,
    pub(super) inputs: &'a [A],
}

impl<A: Clone, B: PartialEq + Debug, G: Gen<A, Output = B>> Subject<B> for Applied<'_, G, A> {
    fn grow(&self, case: Case, key: Site, plot: &mut Plot<'_, B>) -> Result<Grown, Obstacle> {
        let budget = plot.budget;
        let metered = Metered { inner: self.generator, budget, fruitless_runs: Cell::new(0) };
        // A run cannot be stopped halfway, so no single one may take much of the budget.
        let elements = usize::try_from(budget.limit() / 32).unwrap_or(usize::MAX).max(1_000);
        let limits = Limits { elements, ..Limits::DEFAULT };
        let input = self.inputs[case.input].clone();
        let generate = Rc::new(|cx: &mut Context, site| metered.run(cx, site, input.clone()));
        let grown = match Tree::draw(generate, key, case.size, limits, plot.oracle.clone()) {
            Ok(tree) => Some(plot.copy(tree, &metered.fruitless_runs)?),
            Err(Halt::Discard { .. }) => None,
            Err(halt) => return Err(obstacle(halt, budget)),
        };
        budget.check().map(|()| grown)
    }
}

impl<B: PartialEq + Debug> Plot<'_, B> {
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
                path.push((Node { value, children: Vec::new() }, shrinks));
            } else {
                let (finished, _) = path.pop().expect("the root is the last to finish");
                let id = self.forest.plant(finished);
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

/// Bad input is the user's mistake, and panics as it does in `Gen::sample`.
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

/// Charges for every run, also for those that a tree discards without a word.
struct Metered<'a, G> {
    inner: &'a G,
    budget: &'a Budget,
    /// Runs since the last node was found. Each takes longer than the one before.
    fruitless_runs: Cell<u64>,
}

impl<A, G: Gen<A>> Gen<A> for Metered<'_, G> {
    type Output = G::Output;

    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<G::Output, Stop> {
        let fruitless_runs = self.fruitless_runs.replace(self.fruitless_runs.get() + 1);
        self.budget.start_run();
        self.budget.spend(fruitless_runs / 4);
        match self.budget.check() {
            Ok(()) => self.inner.run(cx, site, input),
            Err(obstacle) => Err(cx.misuse("dist", Location::caller(), obstacle)),
        }
    }
}
