//! Where a fuzzer's next case comes from: a saved failure, a draw, a sweep, a literal or a
//! mutation.

use std::rc::Rc;

use super::corpus::Corpus;
use super::literals::SourceLiterals;
use super::splice::with_literal;
use super::target::{FuzzTarget, KEY};
use crate::mutate::{Dice, Endings, Mutator, Parent, Sweep};
use crate::runner::store::Case;
use crate::trace::{Replay, Trace};

/// The first inputs are all drawn, as many as a test would try.
const FIRST_DRAWN: u64 = 256;
/// Then the gap between drawn cases grows by one with every so many of them, up to a limit.
const DRAWN_PER_STEP: u64 = 64;
const LONGEST_GAP: u64 = 256;
/// libFuzzer asks for as many crossings as mutations. One in this many is one.
const CROSS_ONE_IN: usize = 4;
/// libFuzzer asks for mutations of mutants too. Each of those must be decoded, so only one in this
/// many is made, and the others start from the same parent again.
const FOLLOW_ONE_IN: usize = 8;
/// One mutation in this many is a literal from the program's source.
const LITERAL_ONE_IN: usize = 3;
/// The source is read after this many drawn cases, so that an easy bug does not wait for that.
const DRAWN_BEFORE_LITERALS: u64 = 384;
/// What any case costs, beside the nodes of its trace.
const BASE_COST: usize = 16;

/// The source of a fuzzer's cases.
pub(super) struct FuzzCases {
    pub(super) mutator: Mutator,
    /// The saved failures that have not been offered yet.
    saved: Vec<Case>,
    /// The seed of the drawn cases, and how many there have been.
    seed: u64,
    drawn: u64,
    corpus: Corpus,
    sweep: Option<Sweep>,
    endings: Option<Endings>,
    literals: Option<SourceLiterals>,
    /// The parent in libFuzzer's present row of mutations, and whether it is new in the corpus.
    parent: Option<Rc<Parent>>,
    is_new: bool,
}

impl FuzzCases {
    pub(super) fn new(target: &mut FuzzTarget, seed: u64, dice: Dice) -> Self {
        Self {
            mutator: Mutator::new(dice),
            saved: target.engine.saved_cases(),
            seed,
            drawn: 0,
            corpus: Corpus::default(),
            sweep: None,
            endings: None,
            literals: None,
            parent: None,
            is_new: false,
        }
    }

    /// Whether the saved failures and the first drawn cases have all been offered.
    pub(super) fn has_started(&self) -> bool {
        self.drawn >= FIRST_DRAWN
    }

    /// Starts a row of mutations from an input of the corpus.
    pub(super) fn start_row(&mut self, target: &mut FuzzTarget, input: &[u8]) {
        let previous = self.parent.take();
        if !self.has_started() || self.sweep.is_some() || self.endings.is_some() {
            return;
        }
        let dice = &mut self.mutator.dice;
        let Some(kept) = self.corpus.get(input, || decode(target, input, dice)) else { return };
        // Staying with a cheaper parent gives each input a like share of time, not of cases.
        if let Some(previous) = previous
            && !kept.is_new()
            && dice.below(BASE_COST + kept.parent.trace.nodes.len())
                >= BASE_COST + previous.trace.nodes.len()
        {
            (self.parent, self.is_new) = (Some(previous), false);
            return;
        }
        kept.uses = kept.uses.wrapping_add(1).max(1);
        if let Some(later) = kept.due_for_sweep() {
            self.sweep = Sweep::new(&kept.parent, later);
            self.endings = Endings::new(&kept.parent, later, dice);
        }
        (self.parent, self.is_new) = (Some(Rc::clone(&kept.parent)), kept.is_new());
    }

    /// Makes a case, whose value is then ready. `None` if the generator refuses it.
    pub(super) fn next(
        &mut self,
        target: &mut FuzzTarget,
        input: &[u8],
        donor: &[u8],
    ) -> Option<Rc<Trace>> {
        if let Some(case) = self.saved.pop() {
            return at_full_size(target, &case).map(Rc::new);
        }
        let gap = (self.drawn / DRAWN_PER_STEP).min(LONGEST_GAP);
        if !self.has_started() || self.mutator.dice.one_in(gap as usize) {
            self.drawn += 1;
            let case = target.engine.scheduled(self.seed, self.drawn - 1);
            return at_full_size(target, &case).map(Rc::new);
        }
        let size = target.engine.size();
        if let Some(replay) = self.sweep.as_mut().and_then(|sweep| sweep.next(size)) {
            return target.engine.make(replay, None).map(Rc::new);
        }
        self.sweep = None;
        if let Some(endings) = &mut self.endings
            && let Some(replay) = endings.next(size, &mut self.mutator.dice)
        {
            let trace = Rc::new(target.engine.make(replay, None)?);
            self.sweep = endings.sweep(&trace);
            return Some(trace);
        }
        self.endings = None;
        if let Some(bytes) = self.with_literal() {
            return target.decode(&bytes, KEY).map(Rc::new);
        }
        let replay = self.mutate(target, input, donor)?;
        target.engine.make(replay, None).map(Rc::new)
    }

    fn with_literal(&mut self) -> Option<Vec<u8>> {
        let dice = &mut self.mutator.dice;
        if self.drawn < DRAWN_BEFORE_LITERALS || !dice.one_in(LITERAL_ONE_IN) {
            return None;
        }
        let literals = self.literals.get_or_insert_with(SourceLiterals::of_program);
        with_literal(self.parent.as_ref()?, literals, dice)
    }

    fn mutate(&mut self, target: &mut FuzzTarget, input: &[u8], donor: &[u8]) -> Option<Replay> {
        let (size, dice) = (target.engine.size(), &mut self.mutator.dice);
        if self.parent.is_none() || !self.is_new && dice.one_in(FOLLOW_ONE_IN) {
            (self.parent, self.is_new) = (decode(target, input, dice), false);
        }
        let parent = self.parent.as_ref()?;
        if self.is_new
            && dice.one_in(2)
            && let Some(shorter) = self.mutator.shorten(parent, size)
        {
            return Some(shorter);
        }
        let dice = &mut self.mutator.dice;
        let donor = match !donor.is_empty() && dice.one_in(CROSS_ONE_IN) {
            true => self.corpus.get(donor, || decode(target, donor, dice)),
            false => None,
        };
        let donor = donor.map(|kept| &kept.parent).filter(|donor| !Rc::ptr_eq(donor, parent));
        Some(self.mutator.mutate(parent, donor.map(Rc::as_ref), size))
    }
}

fn decode(target: &mut FuzzTarget, bytes: &[u8], dice: &mut Dice) -> Option<Rc<Parent>> {
    Some(Rc::new(Parent::new(target.decode(bytes, dice.key())?)))
}

/// Makes `case` at the size at which bytes are decoded, since ranges decide the layout.
fn at_full_size(target: &mut FuzzTarget, case: &Case) -> Option<Trace> {
    let engine = &mut target.engine;
    let trace = engine.draw(case)?;
    if trace.size == engine.size() {
        return Some(trace);
    }
    engine.make(Parent::new(trace).again(engine.size()), None)
}
