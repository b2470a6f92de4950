//! Numbers that programs convert by, or compare with: powers of ten and units of time.

/// In ascending order. The factors between decimal prefixes come more than once, since they are
/// the commonest.
#[rustfmt::skip]
const ROUND: [u64; 42] = [
    7, 10, 12, 24, 30, 60, 100, 360, 365, 1_000, 1_000, 1_000, 1_440, 3_600, 10_000, 60_000, 86_400,
    100_000, 604_800, 1_000_000, 1_000_000, 3_600_000, 10_000_000, 31_536_000, 86_400_000,
    100_000_000, ten(9), ten(9), ten(9), ten(10), 60 * ten(9), ten(11), ten(12), 3_600 * ten(9),
    ten(13), 86_400 * ten(9), ten(14), ten(15), ten(16), ten(17), ten(18), ten(19),
];

const fn ten(exponent: u32) -> u64 {
    10_u64.pow(exponent)
}

/// The round numbers that are at most `reach`, or else the least one.
pub(super) const fn round_numbers_to(reach: u64) -> &'static [u64] {
    let (mut within, mut beyond) = (1, ROUND.len());
    while within < beyond {
        let middle = (within + beyond) / 2;
        if ROUND[middle] <= reach { within = middle + 1 } else { beyond = middle }
    }
    let all: &[u64] = &ROUND;
    all.split_at(within).0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_reach_cuts_the_list_after_the_last_number_within_it() {
        assert!(ROUND.is_sorted());
        assert_eq!(round_numbers_to(0), [7]);
        assert_eq!(round_numbers_to(60), [7, 10, 12, 24, 30, 60]);
        assert_eq!(round_numbers_to(u64::MAX), ROUND);
    }
}
