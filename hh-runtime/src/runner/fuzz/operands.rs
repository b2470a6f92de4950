//! Getting magic values out of libFuzzer.
//!
//! It keeps the operands of the program's latest comparisons in small tables, and has no call that
//! reads them. But when it is asked to mutate an empty input, one answer in ten is such an operand. A
//! few thousand answers take a millisecond, and hold nearly all of them.
//!
//! This crate is instrumented like the program, so its own comparisons overwrite the tables. Call
//! [`clear_tables`] just before a test, and [`Operands::read`] just after.

use std::collections::BTreeSet;
use std::hint::black_box;

use crate::mutate::Dice;

/// libFuzzer's own mutation. It takes a buffer, the length in use and the most that may be, and gives
/// the new length.
pub(super) type MutateBytes = fn(&mut [u8], usize, usize) -> usize;

/// The entries of each table.
const ENTRIES: u8 = 32;
/// How many answers are asked for. One operand comes about once in 1,400.
const ANSWERS: usize = 3_000;
/// The longest operand of an integer comparison, and of `memcmp`.
const INTEGER_BYTES: usize = 8;
const TEXT_BYTES: usize = 64;
/// The most swaps that one reading leads to: of operands never met before, and of the others.
const NEW_SWAPS: usize = 256;
const OLD_SWAPS: usize = 32;
/// How many operands are remembered as met.
const MOST_MET: usize = 100_000;

/// Fills the tables of integers with operands that are too small to be of interest.
pub(super) fn clear_tables() {
    for entry in 0..ENTRIES {
        black_box(black_box(u32::from(entry)) == 0);
        black_box(black_box(u64::from(entry)) == 0);
    }
}

/// An input with one operand replaced by another.
pub(super) struct Swap {
    pub(super) bytes: Vec<u8>,
    /// Where the operand starts.
    pub(super) at: usize,
    /// How many more characters the new operand has than the old, if both are text.
    pub(super) more_characters: i8,
}

/// The operands that earlier readings have met.
#[derive(Default)]
pub(super) struct Operands {
    met: BTreeSet<Vec<u8>>,
}

impl Operands {
    /// Copies of `input`, which has just been tested, with one operand in it replaced by another.
    pub(super) fn read(&mut self, input: &[u8], mutate: MutateBytes, dice: &mut Dice) -> Vec<Swap> {
        let operands = ask(mutate, dice);
        let (mut new, mut old) = (Vec::new(), Vec::new());
        for len in 2..=TEXT_BYTES {
            let mut alike = operands.iter().filter(|operand| operand.len() == len).peekable();
            if alike.peek().is_none() {
                continue;
            }
            let places = input.windows(len).enumerate().filter(|(_, it)| operands.contains(*it));
            let places: Vec<(usize, &[u8])> = places.take(NEW_SWAPS).collect();
            for operand in alike.filter(|operand| is_magic(operand)) {
                let swaps = if self.met.contains(operand) { &mut old } else { &mut new };
                let others = places.iter().filter(|(_, present)| present != operand);
                swaps.extend(others.map(|&(at, _)| (at, operand)));
            }
        }
        keep_some(&mut new, NEW_SWAPS, dice);
        keep_some(&mut old, OLD_SWAPS, dice);
        if self.met.len() < MOST_MET {
            self.met.extend(new.iter().map(|(_, operand)| operand.to_vec()));
        }
        let swap = |(at, operand): (usize, &Vec<u8>)| {
            let end = at + operand.len();
            let count = |text| Some(str::from_utf8(text).ok()?.chars().count() as i8);
            let counts = count(operand).zip(count(&input[at..end]));
            Swap {
                bytes: [&input[..at], operand, &input[end..]].concat(),
                at,
                more_characters: counts.map_or(0, |(new, old)| new - old),
            }
        };
        old.into_iter().chain(new).map(swap).collect()
    }
}

/// What the tables may hold.
fn ask(mutate: MutateBytes, dice: &mut Dice) -> BTreeSet<Vec<u8>> {
    // Each answer's length is compared with the buffer's, and that overwrites an entry. So integers
    // come first, with few lengths, and another buffer spares other entries each time.
    let mut buffer = [0; TEXT_BYTES];
    let buffer_len = TEXT_BYTES - INTEGER_BYTES * dice.below(4);
    let mut integers = [([0; INTEGER_BYTES], 0); ANSWERS];
    for (bytes, len) in &mut integers {
        *len = mutate(&mut buffer[..buffer_len], 0, INTEGER_BYTES);
        bytes.copy_from_slice(&buffer[..INTEGER_BYTES]);
    }
    let mut operands = BTreeSet::new();
    for (bytes, len) in &integers {
        if matches!(len, 2 | 4 | 8) && !is_filler(&bytes[..*len]) {
            add_integer(&bytes[..*len], &mut operands);
        }
    }
    for _ in 0..ANSWERS {
        let len = mutate(&mut buffer, 0, TEXT_BYTES);
        // Integers come again, now mixed with the ones that were compared here.
        if !matches!(len, 1 | 2 | 4 | 8) && !is_filler(&buffer[..len]) {
            operands.insert(buffer[..len].to_vec());
        }
    }
    operands
}

/// Whether an answer is one byte repeated, which another of libFuzzer's mutations gives.
fn is_filler(answer: &[u8]) -> bool {
    answer.first() == answer.last() && answer.get(1) == answer.first() && answer.first() != Some(&0)
}

/// Adds what `answer` may stand for. libFuzzer has reversed it or not, and then added -1, 0 or 1.
fn add_integer(answer: &[u8], operands: &mut BTreeSet<Vec<u8>>) {
    let mut wide = [0; INTEGER_BYTES];
    wide[..answer.len()].copy_from_slice(answer);
    for step in [-1, 0, 1] {
        let mut bytes = i64::from_le_bytes(wide).wrapping_add(step).to_le_bytes();
        for _ in 0..2 {
            let mut operand = &bytes[..answer.len()];
            // A number is stored in no more bytes than its range needs.
            while !operands.contains(operand) && operands.insert(operand.to_vec()) {
                let (low, high) = operand.split_at(operand.len() / 2);
                if low.len() > 1 && high.iter().all(|byte| matches!(byte, 0 | 0xFF)) {
                    operand = low;
                }
            }
            bytes[..answer.len()].reverse();
        }
    }
}

/// Whether mutations would take long to meet `operand` by chance.
fn is_magic(operand: &[u8]) -> bool {
    operand.iter().filter(|byte| !matches!(byte, 0 | 0xFF)).count() > 1
}

fn keep_some<T>(items: &mut Vec<T>, most: usize, dice: &mut Dice) {
    while items.len() > most {
        items.swap_remove(dice.below(items.len()));
    }
}
