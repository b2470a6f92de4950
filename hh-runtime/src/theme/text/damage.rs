//! Small damage to well-formed input, which takes a parser down its paths for errors.

use super::grammar::Draft;
use super::input::INTRUDER;

/// The chance in a hundred that a text is damaged.
const DAMAGE_CHANCE: u8 = 15;

/// An ASCII letter in the other case, or any other unit as it is.
pub(super) const fn in_other_case(unit: u32) -> u32 {
    let is_letter = unit < 0x80 && (unit as u8).is_ascii_alphabetic();
    if is_letter { unit ^ (b'a' ^ b'A') as u32 } else { unit }
}

impl Draft {
    pub(super) fn maybe_damage(&mut self) {
        let mut sample = self.next_sample();
        if self.len == 0 || !sample.chance(DAMAGE_CHANCE) {
            return;
        }
        let (len, at) = (self.len, sample.below(self.len as u64) as usize);
        match sample.below(10) {
            0 => self.len = at.max(1),
            1 => self.remove(at),
            2 => {
                self.push_unit(self.units[at]);
                self.move_back(len, at);
            }
            3 => self.units[..len].iter_mut().for_each(|unit| *unit = in_other_case(*unit)),
            4 => self.intrude(if sample.below(2) == 0 { 0 } else { len }),
            5 => self.intrude(at),
            _ => self.overwrite(at),
        }
    }

    fn remove(&mut self, at: usize) {
        self.units.copy_within(at + 1..self.len, at);
        self.len -= 1;
    }

    fn intrude(&mut self, at: usize) {
        let (len, sample) = (self.len, self.next_sample());
        self.write(&INTRUDER, sample);
        self.move_back(len, at);
    }

    /// Puts an intruder in the place of as many units as it has bytes. ASCII text then keeps its
    /// length, and gets past a parser's check of that.
    fn overwrite(&mut self, at: usize) {
        let len = self.len;
        self.intrude(at);
        let end = at + self.len - len;
        let bytes = match char::from_u32(self.units[at]) {
            Some(character) if !self.is_utf8 => character.len_utf8(),
            _ => end - at,
        };
        for _ in 0..bytes.min(self.len - end) {
            self.remove(end);
        }
    }

    /// Moves the units from `start` to the end back to `at`.
    fn move_back(&mut self, start: usize, at: usize) {
        for (from, to) in (start..self.len).zip(at..) {
            let unit = self.units[from];
            self.units.copy_within(to..from, to + 1);
            self.units[to] = unit;
        }
    }
}
