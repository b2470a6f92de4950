//! Learning how far to move each number, and which way.
//!
//! Closing in on one value of a wide range takes ever smaller steps, and one of a random size is
//! nearly always far too long or too short. So after a step that helps, the next is twice as long.
//! After one that does not, the next is half as long and goes the other way.

use super::dice::Dice;

/// How many steps in a row may fail to help, before a number's stride is drawn afresh.
const MOST_MISSES: u8 = 6;

/// A step for one number.
#[derive(Clone, Copy)]
pub(super) struct Stride {
    pub(super) length: u128,
    pub(super) is_up: bool,
    misses: u8,
}

impl Stride {
    pub(super) fn between(from: i128, to: i128) -> Self {
        Self { length: from.abs_diff(to), is_up: from < to, misses: 0 }
    }

    /// A step of 1 to `width`. It goes as often across much of the range as it has any length at all.
    pub(super) fn random(dice: &mut Dice, width: u128) -> Self {
        let bits = width.ilog2() as usize + 1;
        let shift = if dice.one_in(2) { dice.below(bits.min(5)) } else { dice.below(bits) };
        let least = 1 << (bits - 1 - shift);
        Self { length: width.min(least + dice.up_to(least - 1)), is_up: dice.one_in(2), misses: 0 }
    }
}

/// The next step of each number whose steps have helped of late.
#[derive(Default)]
pub(super) struct Strides {
    /// By the index of the node, which mostly lasts from a case to its mutations.
    promising: Vec<(usize, Stride)>,
    /// The step that made the latest case.
    latest: Option<(usize, Stride)>,
}

impl Strides {
    /// A node whose last steps have helped, and its next step.
    pub(super) fn take_promising(&mut self, dice: &mut Dice) -> Option<(usize, Stride)> {
        let count = Some(self.promising.len()).filter(|&count| count > 0)?;
        let (node, stride) = self.promising.swap_remove(dice.below(count));
        let next =
            Stride { length: stride.length / 2, is_up: !stride.is_up, misses: stride.misses + 1 };
        if next.length > 0 && next.misses < MOST_MISSES {
            self.promising.push((node, next));
        }
        Some((node, stride))
    }

    /// Notes the step that has made the latest case, if one has.
    pub(super) fn set_latest(&mut self, step: Option<(usize, Stride)>) {
        self.latest = step;
    }

    /// Notes that the latest case was better than its parent.
    pub(super) fn reward(&mut self) {
        if let Some((node, stride)) = self.latest.take() {
            self.promising.retain(|&(other, _)| other != node);
            let length = stride.length.saturating_mul(2);
            self.promising.push((node, Stride { length, misses: 0, ..stride }));
        }
    }
}
