//! libFuzzer's callbacks: testing an input, mutating one, and crossing two.
//!
//! A mutation leaves its value ready, and the test that follows only calls the property. So the
//! coverage that libFuzzer sees is the property's, and not the generator's.

use std::panic::{self, AssertUnwindSafe};
use std::path::Path;
use std::{env, process};

use super::cases::FuzzCases;
use super::layout::encode;
use super::operands::MutateBytes;
use super::probing::Prober;
use super::target::{FuzzTarget, KEY};
use crate::mutate::Dice;
use crate::runner::store::Case;
use crate::seed::Site;

/// How many new cases may be refused, too long or no different, before an input is left as it is.
const TRIES: u32 = 8;

/// The state behind [`fuzz_target!`](crate::fuzz_target).
#[derive(Debug)]
pub struct LibFuzzer(Box<State>);

struct State {
    target: FuzzTarget,
    /// Made on the first call for a mutation, which brings a seed.
    source: Option<FuzzCases>,
    prober: Prober,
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
    pub fn new(target: FuzzTarget) -> Self {
        Self(Box::new(State {
            target,
            source: None,
            prober: Prober::default(),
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
        let mut dice = Dice::new(Site::from_bits(seed.into()));
        state.prober.finish(&mut state.target, mutate_bytes, &mut dice);
        match &mut state.source {
            Some(source) => source.mutator.dice = dice,
            None => state.source = Some(FuzzCases::new(&mut state.target, seed.into(), dice)),
        }
        let bytes = state.next_input(input, donor, out.len()).unwrap_or(input);
        let len = bytes.len().min(out.len());
        out[..len].copy_from_slice(&bytes[..len]);
        state.prober.prepare();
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
        let (source, target) = (self.source.as_mut()?, &mut self.target);
        let is_in_corpus = self.latest.as_ref().is_none_or(|(made, _)| made != input);
        if is_in_corpus {
            source.start_row(target, input);
        }
        let is_repeated = source.has_started() && self.prober.repeats(input, is_in_corpus);
        let mut make_new = |_| {
            let trace = match self.prober.swaps.pop() {
                Some(bytes) => target.decode(&bytes, KEY)?.into(),
                None => source.next(target, input, donor)?,
            };
            let bytes = encode(&trace);
            (bytes.len() <= most && bytes != input).then_some((bytes, trace))
        };
        let new = if is_repeated { None } else { (0..TRIES).find_map(&mut make_new) };
        let (mut bytes, trace) =
            new.or_else(|| Some((input.to_vec(), target.decode(input, KEY)?.into())))?;
        // libFuzzer takes no input that is empty.
        bytes.resize(bytes.len().max(1), 0);
        self.is_ready = true;
        Some(&self.latest.insert((bytes, Case::taped(&trace))).0)
    }
}
