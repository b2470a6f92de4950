//! A generator as a proptest strategy.

use std::cell::Cell;
use std::fmt::{self, Debug};
use std::rc::Rc;
use std::sync::Arc;

use proptest::prelude::RngExt;
use proptest::strategy::{NewTree, Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use crate::Gen;
use crate::range::MAX_SIZE;
use crate::trace::{Context, Edits, Halt, Limits, Replay, Replayed, Site, Trace};
use crate::tree::ChildEdits;

/// Makes a proptest `Strategy` of a generator. It needs the feature `proptest`.
///
/// Each value takes its sample and a size from 0 to 99 from proptest's randomness, so proptest's
/// saved seeds replay it. It shrinks along its [`Tree`](crate::Tree), as under
/// [`Shrinking::Tree`](crate::Shrinking::Tree). A discard is a local rejection, and bad input to a
/// generator aborts the test with its message.
///
/// ```
/// use hh_runtime::{Gen, gens, to_strategy};
///
/// proptest::proptest!(|(word in to_strategy(gens::string(gens::lower()).with(1..=8)))| {
///     assert_ne!(word.to_uppercase(), word);
/// });
/// ```
pub fn to_strategy<G: Gen<Output: Debug>>(generator: G) -> ToStrategy<G> {
    ToStrategy(Arc::new(generator))
}

/// The strategy that [`to_strategy`] returns.
#[must_use = "a strategy does nothing until it is run"]
pub struct ToStrategy<G>(Arc<G>);

impl<G> Clone for ToStrategy<G> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<G> Debug for ToStrategy<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ToStrategy").finish_non_exhaustive()
    }
}

impl<G: Gen<Output: Debug>> Strategy for ToStrategy<G> {
    type Tree = GenValueTree<G>;
    type Value = G::Output;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        loop {
            let key = Site::from_bits(runner.rng().random());
            let size = runner.rng().random_range(0..=MAX_SIZE);
            let mut cx = Context::new(size, Limits::DEFAULT);
            match self.0.run(&mut cx, key, ()).map_err(|stop| cx.reason(stop)) {
                Ok(value) => return Ok(GenValueTree::new(Arc::clone(&self.0), key, size, value)),
                Err(discard @ Halt::Discard { .. }) => runner.reject_local(discard.to_string())?,
                Err(halt) => return Err(halt.to_string().into()),
            }
        }
    }
}

/// A walk down a shrink tree: `simplify` goes to the first child, and `complicate` to the next
/// sibling or, after the last, back to the parent.
pub struct GenValueTree<G: Gen> {
    generator: Arc<G>,
    key: Site,
    size: u32,
    /// The last node that failed.
    parent: Edits,
    /// Its children that are yet to be tried. A case that passes never needs them.
    untried: Option<ChildEdits>,
    /// The child on trial, if the walk is not at the parent.
    child: Option<(Edits, Trace)>,
    /// The current value, until it is handed out. It is generated again after that, and so needs no
    /// `Clone`.
    value: Cell<Option<G::Output>>,
}

impl<G: Gen> GenValueTree<G> {
    fn new(generator: Arc<G>, key: Site, size: u32, value: G::Output) -> Self {
        let (parent, value) = (Edits::default(), Cell::new(Some(value)));
        Self { generator, key, size, parent, untried: None, child: None, value }
    }

    fn replay(&self, edits: &Edits) -> Replayed<G::Output> {
        let generate = |cx: &mut Context, site| self.generator.run(cx, site, ());
        Replay::edited(self.key, self.size, edits.clone()).run(Limits::DEFAULT, None, generate)
    }

    /// Moves to the parent's next child, or to the parent itself if there is none.
    fn advance(&mut self) {
        let mut untried = self.untried.take().unwrap_or_else(|| {
            ChildEdits::new(Rc::new(self.replay(&self.parent).trace), self.parent.clone())
        });
        (self.child, self.value) = (None, Cell::new(None));
        while let Some(edits) = untried.next_edits() {
            let Replayed { value, trace, misfits, .. } = self.replay(&edits);
            if untried.exists(&misfits) && value.is_ok() {
                (self.child, self.value) = (Some((edits, trace)), Cell::new(value.ok()));
                break;
            }
        }
        self.untried = Some(untried);
    }
}

impl<G: Gen<Output: Debug>> ValueTree for GenValueTree<G> {
    type Value = G::Output;

    fn current(&self) -> G::Output {
        self.value.take().unwrap_or_else(|| {
            let edits = self.child.as_ref().map_or(&self.parent, |(edits, _)| edits);
            self.replay(edits).value.unwrap_or_else(|halt| {
                panic!("a generator did not give the same value twice on one sample: {halt}")
            })
        })
    }

    fn simplify(&mut self) -> bool {
        if let Some((edits, trace)) = self.child.take() {
            self.untried = Some(ChildEdits::new(Rc::new(trace), edits.clone()));
            self.parent = edits;
        }
        self.advance();
        self.child.is_some()
    }

    fn complicate(&mut self) -> bool {
        let was_at_child = self.child.is_some();
        if was_at_child {
            self.advance();
        }
        was_at_child
    }
}
