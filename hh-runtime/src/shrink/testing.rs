//! Runs one pass alone, for its tests.

use std::fmt::Debug;

use super::driver::Pass;
use super::search::Search;
use super::{CandidateTester, OutOfBudget, Shrinking, TestOutcome};
use crate::Gen;
use crate::trace::{Limits, Replay, Replayed, Tape, Trace};

struct ClosureTester<G: Gen, P> {
    generator: G,
    fails: P,
    value: Option<G::Output>,
    best: Option<G::Output>,
    calls: usize,
}

impl<G: Gen, P: FnMut(&G::Output) -> bool> CandidateTester for ClosureTester<G, P> {
    fn generate(&mut self, replay: Replay) -> Result<Option<Replayed<()>>, OutOfBudget> {
        Ok(Some(replay.run(Limits::DEFAULT, None, |cx, site| {
            self.value = Some(self.generator.run(cx, site, ())?);
            Ok(())
        })))
    }

    fn test(&mut self, _: &Trace) -> Result<TestOutcome, OutOfBudget> {
        self.calls += 1;
        let value = self.value.take().expect("a value is generated before it is tested");
        if !(self.fails)(&value) {
            return Ok(TestOutcome::Passes);
        }
        self.best = Some(value);
        Ok(TestOutcome::Fails)
    }
}

/// What a pass made of a case.
pub(super) struct PassResult<B> {
    pub(super) value: B,
    pub(super) calls: usize,
}

/// One choice of the case to start from.
#[derive(Clone, Copy)]
pub(super) enum TapeEntry {
    /// A number, as its offset from its origin.
    Int(i128),
    /// A length, the number of a filter's attempt, or a word of a path.
    Len(usize),
    Float(f64),
}

/// Runs `pass` once, on the case that `choices` make at `size`.
pub(super) fn run_at_size<G: Gen<Output: Debug>>(
    pass: Pass,
    size: u32,
    generator: G,
    choices: &[TapeEntry],
    fails: impl FnMut(&G::Output) -> bool,
) -> PassResult<G::Output> {
    let shrink =
        |tester: &mut dyn CandidateTester, start| pass(&mut Search::new(tester, start)).unwrap();
    start_from(shrink, size, generator, choices, fails)
}

/// Runs a whole shrinker on the case that `choices` make.
pub(super) fn shrink_whole<G: Gen<Output: Debug>>(
    shrinking: Shrinking,
    generator: G,
    choices: &[TapeEntry],
    fails: impl FnMut(&G::Output) -> bool,
) -> PassResult<G::Output> {
    start_from(
        |tester, start| shrinking.shrink(tester, start).unwrap(),
        99,
        generator,
        choices,
        fails,
    )
}

fn start_from<G: Gen<Output: Debug>>(
    shrink: impl FnOnce(&mut dyn CandidateTester, Trace),
    size: u32,
    generator: G,
    choices: &[TapeEntry],
    fails: impl FnMut(&G::Output) -> bool,
) -> PassResult<G::Output> {
    let word = |choice: &TapeEntry| match *choice {
        TapeEntry::Int(offset) => offset.unsigned_abs() * 2 - u128::from(offset < 0),
        TapeEntry::Len(len) => len as u128,
        TapeEntry::Float(value) => value.to_bits().swap_bytes().into(),
    };
    let mut tester = ClosureTester { generator, fails, value: None, best: None, calls: 0 };
    let replay = Replay::taped(size, Tape::of(&Vec::from_iter(choices.iter().map(word))));
    let start = tester.generate(replay).unwrap().unwrap();
    assert!(start.misfits.is_empty() && !start.tape_length_differs, "drew {:?}", tester.value);
    assert_eq!(tester.test(&start.trace).unwrap(), TestOutcome::Fails);
    shrink(&mut tester, start.trace);
    PassResult { value: tester.best.unwrap(), calls: tester.calls - 1 }
}

pub(super) fn run<G: Gen<Output: Debug>>(
    pass: Pass,
    generator: G,
    choices: &[TapeEntry],
    fails: impl FnMut(&G::Output) -> bool,
) -> PassResult<G::Output> {
    run_at_size(pass, 99, generator, choices, fails)
}

pub(super) fn ints(offsets: impl IntoIterator<Item = i128>) -> Vec<TapeEntry> {
    offsets.into_iter().map(TapeEntry::Int).collect()
}

/// The choices of a `vec` of numbers.
pub(super) fn list(offsets: impl IntoIterator<Item = i128>) -> Vec<TapeEntry> {
    let elements = ints(offsets);
    [vec![TapeEntry::Len(elements.len())], elements].concat()
}

pub(super) fn number() -> impl Gen<Output = i32> + Copy {
    crate::gens::int().with(..)
}

pub(super) fn numbers() -> impl Gen<Output = Vec<i32>> + Clone {
    crate::gens::vec(number()).with(0..=1_000)
}
