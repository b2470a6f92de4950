//! The `HH_` variables.

use std::env;
use std::num::NonZero;
use std::sync::OnceLock;

use super::Settings;
use super::values::{BYTES, FromVariable, bytes, unquote};
use crate::output::terminal::warn;

const VARIABLES: &[&str] = &[
    "HH_CASES",
    "HH_FULL",
    "HH_HUNT",
    "HH_ISOLATE",
    "HH_LOG_CASES",
    "HH_MAX_DISCARD_RATIO",
    "HH_MAX_ELEMENTS",
    "HH_MAX_SHRINK_CALLS",
    "HH_MAX_SHRINK_TIME",
    "HH_MAX_SIZE",
    "HH_MAX_STACK",
    "HH_OBSERVE",
    "HH_PERSIST",
    "HH_REPLAY",
    "HH_SEED",
    "HH_SHARD",
    "HH_SHRINKING",
    "HH_STATS",
    "HH_STRICT",
    "HH_THREADS",
    "HH_TIME",
    "HH_TIMEOUT",
];

impl Settings {
    pub(super) fn apply_environment(&mut self) -> Result<(), String> {
        static UNKNOWN: OnceLock<Option<String>> = OnceLock::new();
        set(&mut self.strict, "HH_STRICT")?;
        if let Some(problem) = UNKNOWN.get_or_init(warn_of_unknown_variables)
            && self.strict
        {
            return Err(format!("{problem}, and `strict` is on"));
        }

        let (cases, time) = (read::<NonZero<u64>>("HH_CASES")?, read("HH_TIME")?);
        // They are two ways to say one thing, so either of them replaces both.
        if cases.is_some() || time.is_some() {
            (self.cases, self.time) = (cases.map(NonZero::get), time);
        }
        self.seed = read("HH_SEED")?.or(self.seed);
        set(&mut self.timeout, "HH_TIMEOUT")?;
        self.threads = read("HH_THREADS")?.map_or(self.threads, NonZero::<usize>::get);
        set(&mut self.hunt, "HH_HUNT")?;
        set(&mut self.max_size, "HH_MAX_SIZE")?;
        set(&mut self.persist, "HH_PERSIST")?;
        set(&mut self.shrinking, "HH_SHRINKING")?;
        set(&mut self.max_shrink_calls, "HH_MAX_SHRINK_CALLS")?;
        set(&mut self.max_shrink_time, "HH_MAX_SHRINK_TIME")?;
        set(&mut self.max_discard_ratio, "HH_MAX_DISCARD_RATIO")?;
        set(&mut self.limits.elements, "HH_MAX_ELEMENTS")?;
        self.limits.stack_bytes =
            read_with("HH_MAX_STACK", bytes, BYTES)?.unwrap_or(self.limits.stack_bytes);
        set(&mut self.isolate, "HH_ISOLATE")?;
        set(&mut self.log_cases, "HH_LOG_CASES")?;
        set(&mut self.stats, "HH_STATS")?;
        set(&mut self.full, "HH_FULL")?;
        set(&mut self.shard, "HH_SHARD")
    }
}

/// Warns of each variable that looks like ours and is not, and says what is wrong with the first.
fn warn_of_unknown_variables() -> Option<String> {
    // Listing the variables panics where there is no operating system.
    if cfg!(target_os = "unknown") {
        return None;
    }
    let mut first = None;
    for (name, _) in env::vars_os() {
        let name = name.to_string_lossy();
        let capitals = name.to_ascii_uppercase();
        let is_ours = VARIABLES.contains(&capitals.trim());
        // Windows ignores the case of a name.
        let is_read = is_ours && env::var_os(capitals.trim()).is_some();
        if !is_read && (is_ours || name.starts_with("HH_")) {
            warn(&format!("{name} is unknown, and is ignored. Known: {}", VARIABLES.join(", ")));
            first.get_or_insert(format!("the variable {name} is unknown"));
        }
    }
    first
}

/// The text of a variable. An empty one counts as unset, which is how CI systems leave them out.
pub(crate) fn variable(name: &str) -> Option<String> {
    let text = unquote(&env::var_os(name)?.to_string_lossy()).to_owned();
    (!text.is_empty()).then_some(text)
}

fn read<T: FromVariable>(name: &str) -> Result<Option<T>, String> {
    read_with(name, T::parse, T::EXPECTED)
}

fn read_with<T>(
    name: &str,
    parse: fn(&str) -> Option<T>,
    expected: &str,
) -> Result<Option<T>, String> {
    let Some(text) = variable(name) else { return Ok(None) };
    match parse(&text.to_ascii_lowercase()) {
        Some(value) => Ok(Some(value)),
        None => Err(format!("{name} is {text:?}, but must be {expected}")),
    }
}

fn set<T: FromVariable>(setting: &mut T, name: &str) -> Result<(), String> {
    if let Some(value) = read(name)? {
        *setting = value;
    }
    Ok(())
}
