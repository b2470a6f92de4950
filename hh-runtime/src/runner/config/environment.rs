//! The `HH_` variables.

use std::env;
use std::num::NonZero;
use std::str::FromStr;
use std::sync::Once;
use std::time::Duration;

use super::{Settings, Shard};
use crate::Shrinking;
use crate::output::terminal::warn;

const VARIABLES: [&str; 16] = [
    "HH_CASES",
    "HH_FULL",
    "HH_LOG_CASES",
    "HH_MAX_DISCARD_RATIO",
    "HH_MAX_ELEMENTS",
    "HH_MAX_SHRINK_CALLS",
    "HH_MAX_SHRINK_TIME",
    "HH_MAX_STACK",
    "HH_PERSIST",
    "HH_REPLAY",
    "HH_SEED",
    "HH_SHARD",
    "HH_SHRINKING",
    "HH_THREADS",
    "HH_TIME",
    "HH_TIMEOUT",
];

impl Settings {
    pub(super) fn apply_environment(&mut self) -> Result<(), String> {
        static WARNED: Once = Once::new();
        WARNED.call_once(warn_of_unknown_variables);

        let (cases, time) = (read::<NonZero<u64>>("HH_CASES")?, read("HH_TIME")?);
        // They are two ways to say one thing, so either of them replaces both.
        if cases.is_some() || time.is_some() {
            (self.cases, self.time) = (cases.map(NonZero::get), time);
        }
        self.seed = read("HH_SEED")?.or(self.seed);
        self.timeout = read("HH_TIMEOUT")?.or(self.timeout);
        self.threads = read("HH_THREADS")?.map_or(self.threads, NonZero::<usize>::get);
        set(&mut self.persist, "HH_PERSIST")?;
        set(&mut self.shrinking, "HH_SHRINKING")?;
        set(&mut self.max_shrink_calls, "HH_MAX_SHRINK_CALLS")?;
        set(&mut self.max_shrink_time, "HH_MAX_SHRINK_TIME")?;
        set(&mut self.max_discard_ratio, "HH_MAX_DISCARD_RATIO")?;
        set(&mut self.limits.elements, "HH_MAX_ELEMENTS")?;
        set(&mut self.limits.stack_bytes, "HH_MAX_STACK")?;
        set(&mut self.log_cases, "HH_LOG_CASES")?;
        set(&mut self.full, "HH_FULL")?;
        set(&mut self.shard, "HH_SHARD")
    }
}

fn warn_of_unknown_variables() {
    for (name, _) in env::vars_os() {
        let name = name.to_string_lossy();
        if name.starts_with("HH_") && !VARIABLES.contains(&&*name) {
            warn(&format!("{name} is unknown, and is ignored. Known: {}", VARIABLES.join(", ")));
        }
    }
}

/// The text of a variable. An empty one counts as unset, which is how CI systems leave them out.
pub(crate) fn variable(name: &str) -> Option<String> {
    let text = env::var_os(name)?.to_string_lossy().trim().to_owned();
    (!text.is_empty()).then_some(text)
}

fn read<T: FromVariable>(name: &str) -> Result<Option<T>, String> {
    let Some(text) = variable(name) else { return Ok(None) };
    match T::parse(&text.to_ascii_lowercase()) {
        Some(value) => Ok(Some(value)),
        None => Err(format!("{name} is {text:?}, but must be {}", T::EXPECTED)),
    }
}

fn set<T: FromVariable>(setting: &mut T, name: &str) -> Result<(), String> {
    if let Some(value) = read(name)? {
        *setting = value;
    }
    Ok(())
}

/// A type that a variable can hold.
trait FromVariable: Sized {
    const EXPECTED: &str;

    fn parse(text: &str) -> Option<Self>;
}

macro_rules! whole_numbers {
    ($($number:ty: $expected:literal,)+) => {$(
        impl FromVariable for $number {
            const EXPECTED: &str = $expected;

            fn parse(text: &str) -> Option<Self> {
                Self::from_str(&text.replace('_', "")).ok()
            }
        }
    )+};
}

whole_numbers! {
    u64: "a whole number from 0 to 18446744073709551615",
    usize: "a whole number",
    NonZero<u64>: "a whole number, at least 1",
    NonZero<usize>: "a whole number, at least 1",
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
        let units = [("ms", 0.001), ("s", 1.0), ("m", 60.0), ("h", 3_600.0)];
        let (number, seconds) =
            units.iter().find_map(|(unit, seconds)| Some((text.strip_suffix(unit)?, seconds)))?;
        let time = Self::try_from_secs_f64(number.trim().parse::<f64>().ok()? * seconds).ok()?;
        (!time.is_zero()).then_some(time)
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

impl FromVariable for Shard {
    const EXPECTED: &str = "i/n with i from 1 to n, such as 2/4";

    fn parse(text: &str) -> Option<Self> {
        let (index, count) = text.split_once('/')?;
        let (index, count): (u32, u32) = (index.parse().ok()?, count.parse().ok()?);
        (1..=count)
            .contains(&index)
            .then(|| Self { first: (index - 1).into(), count: count.into() })
    }
}
