//! libFuzzer's callbacks: testing an input, mutating one, and crossing two.
//!
//! A mutation leaves its value ready, and the test that follows only calls the property. So the
//! coverage that libFuzzer sees is the property's, and not the generator's.

use std::panic::{self, AssertUnwindSafe};
use std::path::Path;
use std::{env, process};

use super::layout::encode;
use super::operands::{self, MutateBytes};
use super::target::{FuzzTarget, KEY};
use crate::mutate::{Dice, Mutator, Parent};
use crate::runner::store::Case;
use crate::seed::Site;
use crate::trace::Trace;

/// The first inputs are all drawn, as many as a test would try. After them, one in this many is.
const FIRST_DRAWN: u64 = 256;
const DRAWN_ONE_IN: usize = 16;
/// One in this many calls looks for operands of comparisons.
const SWAP_ONE_IN: u32 = 4;
/// libFuzzer asks for as many crossings as mutations. One in this many is one.
const CROSS_ONE_IN: usize = 4;
/// How many new cases may be refused, too long or no different, before an input is left as it is.
const TRIES: u32 = 8;

/// The state behind [`fuzz_target!`](crate::fuzz_target).
#[derive(Debug)]
pub struct LibFuzzer(Box<State>);

struct State {
    target: FuzzTarget,
    mutator: Mutator,
    /// The saved failures that have not been offered yet.
    saved: Vec<Case>,
    /// The inputs with a swapped operand that have not.
    swaps: Vec<Vec<u8>>,
    /// The seed of the drawn cases, and how many there have been.
    drawn: Option<(u64, u64)>,
    /// The latest input that was made.
    latest: Option<(Vec<u8>, Case)>,
    /// Whether its value has yet to be tested.
    is_ready: bool,
    /// Whether libFuzzer was given files to run, as it is to reproduce a crash.
    is_reproducing: bool,
}

impl std::fmt::Debug for State {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.target.fmt(f)
    }
}

impl LibFuzzer {
    /// The callbacks of `target`.
    pub fn new(mut target: FuzzTarget) -> Self {
        Self(Box::new(State {
            saved: target.engine.saved_cases(),
            target,
            mutator: Mutator::new(Dice::new(KEY)),
            swaps: Vec::new(),
            drawn: None,
            latest: None,
            is_ready: false,
            is_reproducing: env::args_os().skip(1).any(|argument| Path::new(&argument).is_file()),
        }))
    }

    /// Runs the property on `bytes`, and aborts if it fails, which libFuzzer takes for a crash.
    pub fn test(&mut self, bytes: &[u8]) {
        if panic::catch_unwind(AssertUnwindSafe(|| self.0.test(bytes))).is_err() {
            process::abort();
        }
    }

    /// Mutates the first `len` bytes of `data` into at most `most`, and says how many.
    pub fn mutate(
        &mut self,
        data: &mut [u8],
        len: usize,
        most: usize,
        seed: u32,
        mutate_bytes: MutateBytes,
    ) -> usize {
        let input = data[..len].to_vec();
        self.cross(&input, &[], &mut data[..most], seed, mutate_bytes)
    }

    /// Writes a mutation of `input` to `out`, perhaps with parts of `donor`, and gives its length.
    pub fn cross(
        &mut self,
        input: &[u8],
        donor: &[u8],
        out: &mut [u8],
        seed: u32,
        mutate_bytes: MutateBytes,
    ) -> usize {
        let state = &mut *self.0;
        if state.swaps.is_empty() && seed.is_multiple_of(SWAP_ONE_IN) {
            state.swaps = operands::swaps(input, mutate_bytes);
        }
        state.mutator.dice = Dice::new(Site::from_bits(seed.into()));
        state.drawn.get_or_insert((seed.into(), 0));
        let bytes = state.next_input(input, donor, out.len()).unwrap_or(input);
        let len = bytes.len().min(out.len());
        out[..len].copy_from_slice(&bytes[..len]);
        len
    }
}

impl State {
    fn test(&mut self, bytes: &[u8]) {
        let is_ready = std::mem::take(&mut self.is_ready);
        match &self.latest {
            Some((made, case)) if is_ready && made == bytes => self.target.engine.test(case),
            _ if self.is_reproducing => {
                if let Some(trace) = self.target.decode(bytes, KEY) {
                    self.target.engine.test_saved_first(&Case::taped(&trace));
                }
            }
            _ => self.target.run(bytes),
        }
    }

    /// Makes a new case, whose value is then ready, and gives its bytes.
    fn next_input(&mut self, input: &[u8], donor: &[u8], most: usize) -> Option<&[u8]> {
        self.is_ready = false;
        let (mut bytes, trace) = (0..TRIES).find_map(|_| {
            let trace = self.next_case(input, donor)?;
            Some((encode(&trace), trace)).filter(|(bytes, _)| bytes.len() <= most && bytes != input)
        })?;
        // libFuzzer takes no input that is empty.
        bytes.resize(bytes.len().max(1), 0);
        self.is_ready = true;
        Some(&self.latest.insert((bytes, Case::taped(&trace))).0)
    }

    fn next_case(&mut self, input: &[u8], donor: &[u8]) -> Option<Trace> {
        if let Some(case) = self.saved.pop() {
            return self.at_full_size(&case);
        }
        let (seed, count) = self.drawn.as_mut()?;
        if *count < FIRST_DRAWN || self.mutator.dice.one_in(DRAWN_ONE_IN) {
            *count += 1;
            let case = self.target.engine.scheduled(*seed, *count - 1);
            return self.at_full_size(&case);
        }
        if let Some(bytes) = self.swaps.pop() {
            return self.target.decode(&bytes, KEY);
        }
        let is_crossing = !donor.is_empty() && self.mutator.dice.one_in(CROSS_ONE_IN);
        let donor = if is_crossing { self.parent(donor) } else { None };
        let parent = self.parent(input)?;
        let replay = self.mutator.mutate(&parent, donor.as_ref(), self.target.engine.size());
        self.target.engine.make(replay, None)
    }

    fn parent(&mut self, bytes: &[u8]) -> Option<Parent> {
        self.target.decode(bytes, self.mutator.dice.key()).map(Parent::new)
    }

    /// Makes `case` at the size at which bytes are decoded, since ranges decide the layout.
    fn at_full_size(&mut self, case: &Case) -> Option<Trace> {
        let engine = &mut self.target.engine;
        let trace = engine.draw(case)?;
        if trace.size == engine.size() {
            return Some(trace);
        }
        engine.make(Parent::new(trace).again(engine.size()), None)
    }
}
