//! A case as a plain sequence of numbers: the form in which it is stored.
//!
//! A tape names no sites, so it is short, and it outlives changes to how samples are mixed and to a
//! generator's pure steps.

use super::{Domain, Kind, Trace};
use crate::loops::Loops;

/// The choices of a run, in the order made, as a *word* for each.
///
/// The runner holds several tapes of a failing case, and most words are small. So each is stored
/// seven bits to a byte, lowest first, with the top bit set on all its bytes but the last.
#[derive(Clone, Default, PartialEq, Eq)]
pub(crate) struct Tape(Vec<u8>);

impl Tape {
    pub(crate) fn of(words: &[u128]) -> Self {
        let mut tape = Self::default();
        for &word in words {
            tape.push(word);
        }
        tape
    }

    pub(crate) fn words(&self) -> Vec<u128> {
        let (mut words, mut reader) = (Vec::new(), TapeReader::new(self.clone()));
        while !reader.is_at_end() {
            words.push(reader.word());
        }
        words
    }

    fn push(&mut self, mut word: u128) {
        while word >= 0x80 {
            self.0.push(word as u8 | 0x80);
            word >>= 7;
        }
        self.0.push(word as u8);
    }
}

impl Trace {
    /// The tape that reproduces this run, at its size and on any key.
    pub(crate) fn tape(&self) -> Tape {
        self.tape_with(&|value, _| value)
    }

    /// The same tape, with each integer replaced by what `change` makes of it.
    pub(crate) fn tape_with(&self, change: &dyn Fn(i128, &Domain) -> i128) -> Tape {
        let mut words = Tape::default();
        for kind in self.kinds() {
            match kind {
                Kind::Number { value, domain } => {
                    words.push(fold_sign(change(value, domain).wrapping_sub(domain.bounds.origin)));
                }
                // Round floats end in zero bytes, which the swap turns into a small number.
                Kind::Float { value, .. } => words.push(value.to_bits().swap_bytes().into()),
                Kind::List { len, .. } => words.push(len as u128),
                Kind::Path(path) => {
                    words.push(path.len() as u128);
                    for &step in path.iter() {
                        words.push(step as u128);
                    }
                }
                Kind::Attempt(attempt) => words.push(attempt.into()),
                Kind::Seed(key) => words.push(key.to_bits().into()),
                Kind::Loop | Kind::Element | Kind::Scope { .. } | Kind::Size(_) => {}
            }
        }
        words
    }
}

/// Reads a [`Tape`]. Past the end it gives zeros, which are the simplest choices.
pub(super) struct TapeReader {
    bytes: Vec<u8>,
    next: usize,
    overran: bool,
}

impl TapeReader {
    pub(super) fn new(tape: Tape) -> Self {
        Self { bytes: tape.0, next: 0, overran: false }
    }

    /// Whether the run so far has read every word, and no more.
    pub(super) fn is_at_end(&self) -> bool {
        !self.overran && self.next == self.bytes.len()
    }

    pub(super) fn number(&mut self, origin: i128) -> i128 {
        let word = self.word();
        origin.wrapping_add((word >> 1) as i128 ^ -((word & 1) as i128))
    }

    pub(super) fn float(&mut self) -> f64 {
        f64::from_bits(self.bits().swap_bytes())
    }

    pub(super) fn bits(&mut self) -> u64 {
        self.word() as u64
    }

    pub(super) fn count(&mut self) -> usize {
        usize::try_from(self.word()).unwrap_or(usize::MAX)
    }

    pub(super) fn path(&mut self) -> Vec<usize> {
        let steps = self.count().min(self.bytes.len() - self.next + 1);
        (0..steps).map_to_vec(|_| self.count())
    }

    fn word(&mut self) -> u128 {
        let (bytes, mut word, mut shift) = (self.bytes.as_slice(), 0, 0);
        while self.next < bytes.len() {
            let byte = bytes[self.next];
            self.next += 1;
            word |= ((byte & 0x7F) as u128) << shift;
            if byte < 0x80 {
                return word;
            }
            shift += 7;
        }
        self.overran = true;
        0
    }
}

/// Numbers 0, -1, 1, -2, … from zero.
fn fold_sign(offset: i128) -> u128 {
    ((offset << 1) ^ (offset >> 127)) as u128
}

#[cfg(test)]
mod tests {
    use super::Tape;

    #[test]
    fn words_of_every_width_come_back() {
        let mut words = vec![u128::MAX];
        words.extend((0..128).flat_map(|bit| [1 << bit, (1 << bit) - 1]));
        assert_eq!(Tape::of(&words).words(), words);
    }
}
