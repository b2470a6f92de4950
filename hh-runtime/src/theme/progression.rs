//! Progressions: values that rise, fall or are shuffled along a list.

use super::ThemeState;
use super::state::DrawPosition;
use super::styles::NumberStyle;

impl ThemeState {
    /// Which step of its list's progression the running draw takes, and how many there are. A draw
    /// outside any list takes one that the theme picks, most often an early one.
    pub(super) const fn step(&self) -> (u64, u64) {
        let DrawPosition { mut index, mut len, .. } = self.around;
        if len == 0 {
            let mut shared = self.decision(6);
            let steps = 1 << shared.below(7);
            return (shared.below(steps), steps);
        } else if self.echoes.rounds > 1 {
            len = len.div_ceil(self.echoes.rounds as u64);
            index %= len;
        }
        let step = match self.numbers {
            NumberStyle::Descending => len - 1 - index,
            NumberStyle::Shuffled => {
                // A large prime shares no factor with the length. A stride of 1 only rotates.
                let mut shared = self.decision(7);
                let stride = shared.pick(&[1, 1_000_003, 15_485_863]);
                index.wrapping_mul(stride).wrapping_add(1 + shared.below(len - 1)) % len
            }
            _ => index,
        };
        (step, len)
    }
}
