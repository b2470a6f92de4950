//! The inputs of libFuzzer's corpus that it has asked to mutate, decoded, and what each is due for.

use std::collections::BTreeMap;
use std::rc::Rc;

use crate::mutate::Parent;
use crate::runner::hash::hash;

/// How many inputs are kept.
const MOST_INPUTS: usize = 1_024;
/// For how many uses an input is new. libFuzzer replaces it by a shorter one that does as much.
const NEW_FOR: u32 = 8;
/// The use at which the last number of a small input is swept. At twice that, the one before it is.
const FIRST_SWEEP: u32 = 8;
/// An input waits that long again for every so many nodes of its trace.
const NODES_PER_WAIT: usize = 32;

#[derive(Default)]
pub(super) struct Corpus(BTreeMap<u64, CorpusInput>);

pub(super) struct CorpusInput {
    pub(super) parent: Rc<Parent>,
    /// How many rows of mutations have started from it.
    pub(super) uses: u32,
}

impl Corpus {
    /// The input that `bytes` are, from `decode` if they are met for the first time.
    pub(super) fn get(
        &mut self,
        bytes: &[u8],
        decode: impl FnOnce() -> Option<Rc<Parent>>,
    ) -> Option<&mut CorpusInput> {
        let hash = hash(bytes);
        if !self.0.contains_key(&hash) {
            if self.0.len() == MOST_INPUTS {
                self.0.clear();
            }
            self.0.insert(hash, CorpusInput { parent: decode()?, uses: 0 });
        }
        self.0.get_mut(&hash)
    }
}

impl CorpusInput {
    /// Whether it is worth trying to shorten.
    pub(super) fn is_new(&self) -> bool {
        self.uses <= NEW_FOR
    }

    /// The number that is due for a sweep, counted from the last. What a program has read last is
    /// most often what stopped it.
    pub(super) fn due_for_sweep(&self) -> Option<usize> {
        let first =
            FIRST_SWEEP.ilog2() + (1 + self.parent.trace.nodes.len() / NODES_PER_WAIT).ilog2();
        let doublings = self.uses.ilog2().checked_sub(first)?;
        self.uses.is_power_of_two().then_some(doublings as usize)
    }
}
