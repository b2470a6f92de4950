//! Gives a string fewer characters, or simpler ones first, at the same length in bytes, and lowers
//! the numbers that are written in it.

use super::count_up::only_number;
use crate::range::{rank_of, simplicity_of};
use crate::shrink::bisect;
use crate::shrink::lists::{self, ListView};
use crate::shrink::numbers::NumberView;
use crate::shrink::search::{Budgeted, Change, Search};
use crate::trace::Role;

/// The first character that takes one, two, three and four bytes of UTF-8. Beyond ASCII, every
/// generator of characters records a character's rank.
const FIRST_OF_WIDTH: [u32; 4] = [0, rank_of('\u{80}'), rank_of('\u{800}'), rank_of('\u{10000}')];

/// The most digits that are read as one number.
const MOST_DIGITS: usize = 38;

/// An element of a list that may be a character.
#[derive(Clone, Copy)]
struct CharacterView {
    position: usize,
    number: NumberView,
}

/// Replaces all the characters of a long string.
pub(in crate::shrink) fn repack_long_strings(search: &mut Search<'_>) -> Budgeted {
    lists::each_long(search, &mut |search, list| {
        repacks(search, &list, &characters(&list)).map(drop)
    })
}

/// Replaces all the characters of which only the width matters, or else two neighbours among them.
pub(in crate::shrink) fn repack(search: &mut Search<'_>) -> Budgeted {
    lists::each_shortenable(search, &mut |search, list| {
        let mut fillers = Vec::new();
        for &character @ CharacterView { number, .. } in &characters(&list) {
            if number.value == least_of_width(number, width_of(number, number.value)) {
                fillers.push(character);
            }
        }
        if !repacks(search, &list, &fillers)? {
            for second in 1..fillers.len() {
                if repacks(search, &list, &fillers[second - 1..second + 1])? {
                    break;
                }
            }
        }
        Ok(())
    })
}

/// Lowers the number that each run of digits spells, as from "300" to "256".
pub(in crate::shrink) fn numerals(search: &mut Search<'_>) -> Budgeted {
    lists::each_short(search, &mut |search, list| {
        let (mut digits, mut spelt, before) = (Vec::new(), 0, search.improvements());
        for at in 0..list.len() + 1 {
            if at < list.len()
                && digits.len() < MOST_DIGITS
                && let Some(number) = only_number(&list.case, list.elements[at])
                && let digit @ 0..=9 = number.value.wrapping_sub(zero_of(number))
            {
                digits.push(number);
                spelt = 10 * spelt + digit as u128;
                continue;
            }
            if digits.len() > 1 && search.improvements() == before {
                bisect::lower_if_a_step_does(search, spelt, &mut |search, lower| {
                    search.attempt(&spelling(&list, at, &digits, lower))
                })?;
            }
            (digits, spelt) = (Vec::new(), 0);
        }
        Ok(())
    })
}

/// The changes that make the `digits` before position `end` spell `value`, in as few as `list` allows.
fn spelling(list: &ListView, end: usize, digits: &[NumberView], mut value: u128) -> Vec<Change> {
    let needed = value.max(1).ilog10() as usize + 1;
    let spare = end - digits.len()..end - needed;
    let mut changes = list.without(&|at| spare.contains(&at)).unwrap_or_default();
    for &digit in digits.iter().rev() {
        changes.push(digit.set(zero_of(digit) + (value % 10) as i128));
        value /= 10;
    }
    changes
}

/// What `number` is when it gives `'0'`, as a byte, a code point or a member of a class.
fn zero_of(number: NumberView) -> i128 {
    if number.is_quantity() { b'0'.into() } else { const { simplicity_of('0') as i128 } }
}

/// Tries the bytes of `group` in as few characters as hold them, with the narrowest first.
fn repacks(search: &mut Search<'_>, list: &ListView, group: &[CharacterView]) -> Budgeted<bool> {
    let mut bytes = 0;
    for CharacterView { number, .. } in group {
        bytes += width_of(*number, number.value);
    }
    let (mut changes, mut is_dropped) = (Vec::new(), vec![false; list.len()]);
    let mut is_changed = false;
    for &CharacterView { position, number } in group.iter().rev() {
        let width = bytes.min(width_of(number, number.bounds.hi));
        bytes -= width;
        is_changed |= width != width_of(number, number.value);
        match width {
            0 => is_dropped[position] = true,
            _ => changes.push(number.set(least_of_width(number, width))),
        }
    }
    if !is_changed {
        return Ok(false);
    }
    let Some(deletion) = list.without(&|at| is_dropped[at]) else { return Ok(false) };
    changes.extend(deletion);
    search.improves(&changes)
}

/// The elements whose range is that of Latin-1, or else reaches well into Unicode and no further.
fn characters(list: &ListView) -> Vec<CharacterView> {
    let is_character = |number: &NumberView| match number.bounds.hi {
        0xFF => number.role == Role::Index,
        hi => number.bounds.lo >= 0 && (0x7FF..=rank_of(char::MAX).into()).contains(&hi),
    };
    let mut found = Vec::new();
    for (position, &element) in list.elements.iter().enumerate() {
        let Some(number) = only_number(&list.case, element) else { break };
        if !is_character(&number) {
            break;
        }
        found.push(CharacterView { position, number });
    }
    found
}

/// The bytes of the character that `number` would give if it were `rank`.
fn width_of(number: NumberView, rank: i128) -> usize {
    let mut width = FIRST_OF_WIDTH.len();
    while first_of_width(number, width) > rank {
        width -= 1;
    }
    width
}

fn first_of_width(number: NumberView, width: usize) -> i128 {
    // `unicode` leaves out the last two characters of three bytes.
    let has_gap = width == 4 && number.bounds.hi == const { rank_of(char::MAX) as i128 - 2 };
    FIRST_OF_WIDTH[width - 1] as i128 - if has_gap { 2 } else { 0 }
}

fn least_of_width(number: NumberView, width: usize) -> i128 {
    number.bounds.lo.max(first_of_width(number, width))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Gen;
    use crate::gens::{string, unicode};
    use crate::shrink::testing::{list, run};

    #[test]
    fn a_character_that_matters_is_left_alone() {
        let g = string(unicode()).with(0..=9);
        let start = list([0, 0x80, 25, 0x800]);
        let shrunk = run(repack, g, &start, |text| text.len() == 7 && text.contains('z'));
        assert_eq!(shrunk.value, "\u{80}z\u{10000}");
    }
}
