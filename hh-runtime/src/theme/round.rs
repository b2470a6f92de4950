//! Numbers that programs convert by, or compare with: powers of ten and two, and units of time.

use std::hint::select_unpredictable;

use crate::seed::Fraction;

/// In ascending order. Those that convert between the commonest units come more than once.
#[rustfmt::skip]
static ROUND: [u64; 50] = [
    7, 10, 12, 24, 30, 60, 60, 100, 100, 360, 365, 1_000, 1_000, 1_000, 1_000, 1_440, 3_600, 3_600,
    10_000, 60_000, 86_400, 86_400, 100_000, 604_800, ten(6), ten(6), ten(6), 3_600_000, ten(7),
    31_536_000, 86_400_000, ten(8), ten(9), ten(9), ten(9), ten(9), ten(10), 60 * ten(9), ten(11),
    ten(12), 3_600 * ten(9), ten(13), 86_400 * ten(9), ten(14), ten(15), ten(16), ten(17), ten(18),
    ten(18), ten(19),
];

/// For each `n`, how many of them are below 2ⁿ⁺¹, but at least one.
static COUNTS: [u8; 64] = {
    let (mut counts, mut n, mut count) = ([0; 64], 0, 1);
    while n < 64 {
        while count < ROUND.len() && ROUND[count].ilog2() <= n {
            count += 1;
        }
        counts[n as usize] = count as u8;
        n += 1;
    }
    counts
};

const fn ten(exponent: u32) -> u64 {
    10_u64.pow(exponent)
}

/// One of the round numbers that have no bit above `top_bit`, or else the least one.
#[inline(always)]
pub(super) fn round_number(top_bit: u32, sample: &mut Fraction) -> u64 {
    ROUND[sample.below(COUNTS[top_bit as usize] as u64) as usize]
}

/// The exponent of a power of two, up to `most`. Half are those at which a number type or a unit of
/// memory runs out.
#[inline(always)]
pub(super) fn round_exponent(most: u32, sample: &mut Fraction) -> u32 {
    let limit = sample.pick(&[7, 8, 10, 15, 16, 20, 24, 30, 31, 32, 32, 53, 63, 64]);
    let takes_limit = (limit <= most) & (sample.below(2) == 0);
    select_unpredictable(takes_limit, limit, sample.below(most as u64 + 1) as u32)
}
