//! When a fuzzer stops mutating, to learn what the program compares an input with.

use std::collections::BTreeSet;

use super::layout::length_before;
use super::operands::{self, MutateBytes, Operands};
use super::target::{FuzzTarget, KEY};
use crate::mutate::Dice;
use crate::runner::hash::hash;

/// The inputs between two probes. The gap doubles while probes find nothing to swap.
const LEAST_GAP: u32 = 128;
const LONGEST_GAP: u32 = 512;
/// An input that has been probed before, or is not in the corpus, waits this many times as long.
const PATIENCE: u32 = 8;
/// libFuzzer makes this many mutations in a row. If one of them is kept, so is every operand that was
/// read meanwhile, and later readings would be full of those.
const ROW: u32 = 5;

/// Runs some inputs a second time, and makes new ones from the operands of their comparisons.
#[derive(Default)]
pub(super) struct Prober {
    operands: Operands,
    /// The hashes of the inputs of the corpus that have been probed.
    probed: BTreeSet<u64>,
    /// The input whose comparisons are to be read, once it has been tested.
    pending: Option<Vec<u8>>,
    /// The inputs since the last probe, and how often the gap has been doubled.
    since: u32,
    doublings: u32,
    /// How many more inputs are to be left as they are.
    idle: u32,
    /// The inputs with a swapped operand that have yet to be offered.
    pub(super) swaps: Vec<Vec<u8>>,
}

impl Prober {
    /// Reads the comparisons of the latest test, if that was a probe. Call it before anything else.
    pub(super) fn finish(&mut self, target: &mut FuzzTarget, mutate: MutateBytes, dice: &mut Dice) {
        if let Some(input) = self.pending.take() {
            let swaps = self.operands.read(&input, mutate, dice);
            let needs_trace = swaps.iter().any(|swap| swap.more_characters != 0);
            let trace = if needs_trace { target.decode(&input, KEY) } else { None };
            self.swaps.clear();
            for swap in swaps {
                // A program compares the bytes of a text, but its length is stored in characters.
                if swap.more_characters != 0
                    && let Some(at) = trace.as_ref().and_then(|it| length_before(it, swap.at))
                {
                    let mut recounted = swap.bytes.clone();
                    recounted[at] = recounted[at].wrapping_add_signed(swap.more_characters);
                    self.swaps.push(recounted);
                }
                self.swaps.push(swap.bytes);
            }
            let is_longest = LEAST_GAP << self.doublings == LONGEST_GAP;
            self.doublings =
                if self.swaps.is_empty() { self.doublings + u32::from(!is_longest) } else { 0 };
            self.idle = ROW;
        }
    }

    /// Whether `input` is to be tested again as it is.
    pub(super) fn repeats(&mut self, input: &[u8], is_in_corpus: bool) -> bool {
        if self.idle > 0 {
            self.idle -= 1;
            return true;
        }
        self.since += u32::from(self.swaps.is_empty());
        let gap = LEAST_GAP << self.doublings;
        let is_due = self.since >= gap && is_in_corpus && self.probed.insert(hash(input))
            || self.since >= gap * PATIENCE;
        if is_due {
            (self.since, self.pending) = (0, Some(input.to_vec()));
        }
        is_due
    }

    /// Gets ready for the next test. Call it after everything else.
    pub(super) fn prepare(&self) {
        if self.pending.is_some() {
            operands::clear_tables();
        }
    }
}
