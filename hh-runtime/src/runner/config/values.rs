//! The values of variables, as people type and paste them.

use std::num::NonZero;
use std::time::Duration;

use super::{Hunt, Shard};
use crate::Shrinking;
use crate::loops::Loops;

/// Quotes stay in a value after `set` in cmd, in Docker's env files, and in text from a chat.
const QUOTES: &str = "\"'`‘’“”";
const SECONDS_IN: [(&str, f64); 4] = [
    ("ms msec millisecond milliseconds", 0.001),
    ("s sec secs second seconds", 1.0),
    ("m min mins minute minutes", 60.0),
    ("h hr hrs hour hours", 3_600.0),
];
/// A stack is measured in powers of two, however the unit is spelt.
const BYTES_IN: [(&str, f64); 4] = [
    ("b byte bytes", 1.0),
    ("k kb kib", 1_024.0),
    ("m mb mib", 1_048_576.0),
    ("g gb gib", 1_073_741_824.0),
];

/// `text` without the white space and quotes around it.
pub(crate) fn unquote(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}' || QUOTES.contains(c))
}

/// A type that a variable can hold.
pub(super) trait FromVariable: Sized {
    /// Completes "… but must be".
    const EXPECTED: &str;

    /// `text` is in lower case.
    fn parse(text: &str) -> Option<Self>;
}

/// Reads digits, which may be grouped by `_`, or in threes by commas as a report prints them.
fn whole_number(text: &str) -> Option<u64> {
    let groups = text.split(',').collect_vec();
    let is_grouped_in_threes = groups[1..].iter().all(|group| group.len() == 3);
    if is_grouped_in_threes { groups.join("").replace('_', "").parse().ok() } else { None }
}

/// Reads a number and a unit, and multiplies them. Each of `units` lists its spellings.
fn quantity(text: &str, units: &[(&str, f64)]) -> Option<f64> {
    let letters = text.bytes().rev().take_while_count(u8::is_ascii_alphabetic);
    let (number, unit) = text.split_at(text.len() - letters);
    let (_, scale) =
        units.iter().find(|(names, _)| names.split(' ').collect_vec().contains(&unit))?;
    Some(number.trim().replace('_', "").parse::<f64>().ok().filter(|n| *n >= 0.0)? * scale)
}

macro_rules! whole_numbers {
    ($($number:ty: $base:ty, $expected:literal,)+) => {$(
        impl FromVariable for $number {
            const EXPECTED: &str = $expected;

            fn parse(text: &str) -> Option<Self> {
                <$base>::try_from(whole_number(text)?).ok()?.try_into().ok()
            }
        }
    )+};
}

whole_numbers! {
    u64: u64, "a whole number from 0 to 18446744073709551615",
    u32: u32, "a whole number from 0 to 4294967295",
    usize: usize, "a whole number",
    NonZero<u64>: u64, "a whole number, at least 1",
    NonZero<usize>: usize, "a whole number, at least 1",
}

/// What [`bytes`] reads.
pub(super) const BYTES: &str = "a whole number of bytes, or a size such as 512 KiB or 4 MiB";

pub(super) fn bytes(text: &str) -> Option<usize> {
    usize::parse(text).or_else(|| Some(quantity(text, &BYTES_IN)? as usize))
}

impl FromVariable for bool {
    const EXPECTED: &str = "1 or 0 (or true or false)";

    fn parse(text: &str) -> Option<Self> {
        match text {
            "1" | "true" | "yes" | "on" => Some(true),
            "0" | "false" | "no" | "off" => Some(false),
            _ => None,
        }
    }
}

impl FromVariable for Duration {
    const EXPECTED: &str = "a time above zero with its unit, such as 500ms, 30s, 5m or 1.5h";

    fn parse(text: &str) -> Option<Self> {
        Self::try_from_secs_f64(quantity(text, &SECONDS_IN)?).ok().filter(|time| !time.is_zero())
    }
}

/// A time limit, or none, as a debugger needs.
impl FromVariable for Option<Duration> {
    const EXPECTED: &str = "a time with its unit, such as 500ms, 30s or 5m, or 0 for none";

    fn parse(text: &str) -> Option<Self> {
        if matches!(text, "0" | "off" | "none") || quantity(text, &SECONDS_IN) == Some(0.0) {
            return Some(None);
        }
        Duration::parse(text).map(Some)
    }
}

impl FromVariable for Shrinking {
    const EXPECTED: &str = "search, tree or off";

    fn parse(text: &str) -> Option<Self> {
        match text {
            "search" => Some(Self::Search),
            "tree" => Some(Self::Tree),
            "off" => Some(Self::Off),
            _ => None,
        }
    }
}

impl FromVariable for Hunt {
    const EXPECTED: &str = "off, any or all";

    fn parse(text: &str) -> Option<Self> {
        match text {
            "off" => Some(Self::Off),
            "any" => Some(Self::Any),
            "all" => Some(Self::All),
            _ => None,
        }
    }
}

impl FromVariable for Shard {
    const EXPECTED: &str = "i/n with i from 1 to n, such as 2/4";

    fn parse(text: &str) -> Option<Self> {
        let (index, count) = text.split_once('/')?;
        let (index, count): (u32, u32) = (index.trim().parse().ok()?, count.trim().parse().ok()?);
        (1..=count)
            .contains(&index)
            .then(|| Self { first: (index - 1).into(), count: count.into() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_comma_groups_digits_only_in_threes() {
        assert_eq!(u64::parse("10,000,000"), Some(10_000_000));
        for ambiguous in ["1,5", "1.000", "1e4", "10k", ","] {
            assert_eq!(u64::parse(ambiguous), None, "{ambiguous}");
        }
    }

    #[test]
    fn sizes_and_times_take_their_usual_units() {
        assert_eq!([bytes("1 mib"), bytes("0.5k"), bytes("4096")], [1 << 20, 512, 4_096].map(Some));
        assert_eq!([bytes("mib"), bytes("-1k"), bytes("1.5")], [None; 3]);
        assert_eq!(Duration::parse("2 min"), Some(Duration::from_secs(120)));
        assert_eq!([Duration::parse("30"), Duration::parse("0s")], [None; 2]);
    }
}
