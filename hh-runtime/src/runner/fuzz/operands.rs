//! Getting magic values out of libFuzzer.
//!
//! It remembers the operands of the program's latest comparisons, and one of its mutations swaps an
//! operand in the input for the other. It offers no way to ask for that one. But a mutation costs far
//! less than a case does, so this asks for many, and keeps those that look like such a swap.

use std::ops::RangeInclusive;

/// libFuzzer's own mutation. It takes a buffer, the length in use and the most that may be, and gives
/// the new length.
pub(super) type MutateBytes = fn(&mut [u8], usize, usize) -> usize;

/// How many mutations are asked for at once.
const BATCH: usize = 64;
/// How many bytes a swap changes, from the first to the last. Fewer are soon hit by chance.
const OPERAND_BYTES: RangeInclusive<usize> = 3..=64;

/// Copies of `input` in each of which a stretch has been replaced by bytes from elsewhere.
///
/// Call it before anything else: all code is instrumented, and its comparisons oust the program's.
pub(super) fn swaps(input: &[u8], mutate: MutateBytes) -> Vec<Vec<u8>> {
    let len = input.len();
    if len == 0 {
        return Vec::new();
    }
    let mut copies = input.repeat(BATCH);
    let mut lengths = [0; BATCH];
    for (copy, length) in copies.chunks_exact_mut(len).zip(&mut lengths) {
        *length = mutate(copy, len, len);
    }
    let whole = copies.chunks_exact(len).zip(lengths).filter(|&(_, length)| length == len);
    whole.filter(|(copy, _)| is_swap(input, copy)).map(|(copy, _)| copy.to_vec()).collect()
}

/// Whether `new` has several bytes that are not in `old`. The other mutations change one byte, add a
/// little to a number, or move bytes about.
fn is_swap(old: &[u8], new: &[u8]) -> bool {
    let differs = |(old, new): (&u8, &u8)| old != new;
    let pairs = || old.iter().zip(new);
    let (Some(first), Some(last)) = (pairs().position(differs), pairs().rposition(differs)) else {
        return false;
    };
    let is_new = |byte: &&u8| !matches!(byte, 0 | 0xFF) && !old.contains(byte);
    OPERAND_BYTES.contains(&(last - first + 1))
        && new[first..=last].iter().filter(is_new).count() > 1
}
