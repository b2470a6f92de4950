//! Learning how far to move each number.
//!
//! Closing in on one value of a wide range takes ever smaller steps. A step of a random size would
//! nearly always be far too long or too short, so most are about as long as the last that helped.

use super::dice::Dice;

/// The lengths, in bits, of the steps that have helped.
#[derive(Default)]
pub(super) struct StepSizes {
    /// By the index of the node, which mostly lasts from a case to its mutations. Zero is unknown.
    bits: Vec<u8>,
    /// The node and the length of a step in the latest case.
    latest: Option<(usize, u8)>,
}

impl StepSizes {
    /// The length of a step for `node`, from 1 to `width`.
    pub(super) fn draw(&mut self, dice: &mut Dice, node: usize, width: u128) -> u128 {
        let most = width.ilog2() as usize + 1;
        let bits = match self.bits.get(node) {
            Some(&known @ 1..) if !dice.one_in(4) => {
                (known as usize + 1).saturating_sub(dice.below(5))
            }
            // A first step is as often across the range as of any length.
            _ if dice.one_in(2) => most.saturating_sub(1 + dice.below(4)),
            _ => 1 + dice.below(most),
        };
        let bits = bits.clamp(1, most);
        self.latest = Some((node, bits as u8));
        let least = 1 << (bits - 1);
        width.min(least + dice.up_to(least - 1))
    }

    pub(super) fn forget_latest(&mut self) {
        self.latest = None;
    }

    pub(super) fn keep_latest(&mut self) {
        if let Some((node, bits)) = self.latest {
            self.bits.resize(self.bits.len().max(node + 1), 0);
            self.bits[node] = bits;
        }
    }
}
