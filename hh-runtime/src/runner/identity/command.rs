//! The command that runs one test again.

use std::env;

use super::target::TargetKind;
use super::{Identity, Owner, build, libtest};
use crate::runner::config::variable;

/// The variables that can change what becomes of a given case.
const CASE_VARIABLES: [&str; 3] = ["HH_MAX_ELEMENTS", "HH_MAX_STACK", "HH_TIMEOUT"];
/// The variables that change which cases a seed gives.
const RUN_VARIABLES: [&str; 4] = ["HH_CASES", "HH_TIME", "HH_SHARD", "HH_MAX_DISCARD_RATIO"];

impl Identity {
    /// The command that replays `case`, which is a token or the path of a file that holds one.
    pub(crate) fn replay_command(&self, case: &str) -> Option<String> {
        self.command(("HH_REPLAY", case), &CASE_VARIABLES)
    }

    /// The command that draws the same cases again.
    pub(crate) fn seed_command(&self, seed: u64) -> Option<String> {
        self.command(("HH_SEED", &seed.to_string()), &RUN_VARIABLES)
    }

    /// Whether the user has asked for this run and no other. Nextest asks for each test in that way.
    pub(crate) fn is_singled_out(&self) -> bool {
        let Owner::Test(name) = &self.owner else { return false };
        self.is_whole_test()
            && libtest::is_selected_exactly(name)
            && env::var_os("NEXTEST").is_none()
    }

    fn command(&self, (name, value): (&str, &str), carried_over: &[&str]) -> Option<String> {
        if !self.is_addressable() {
            return None;
        }
        let mut command = format!("{name}={} ", quote(value));
        for name in carried_over {
            if let Some(value) = variable(name) {
                command += &format!("{name}={} ", quote(&value));
            }
        }
        Some(command + self.cargo_command.get_or_init(|| self.find_cargo_command()))
    }

    fn find_cargo_command(&self) -> String {
        let target = self.target();
        let is_program = matches!(self.owner, Owner::Main)
            && matches!(target.kind, TargetKind::Lib | TargetKind::Bin | TargetKind::Example);
        let package = env::var("CARGO_PKG_NAME").unwrap_or_default();
        let selection = build::selection(&target.executable, &package)
            .unwrap_or_else(|| target.selection(&package));
        let options = build::options(&target.executable, &package);

        let mut words = vec!["cargo", if is_program { "run" } else { "test" }];
        if cfg!(miri) {
            words.insert(1, "miri");
        }
        if !package.is_empty() {
            words.extend(["-p", &package]);
        }
        words.extend(selection.iter().chain(&options).map(String::as_str));
        let mut filter = match &self.owner {
            Owner::Test(name) if self.is_on_test_thread() => vec!["--exact", name],
            _ => Vec::new(),
        };
        if !is_program && ["--ignored", "--include-ignored"].into_iter().any(libtest::has_argument)
        {
            filter.push("--include-ignored");
        }
        if !filter.is_empty() {
            words.push("--");
            words.extend(filter);
        }
        words.into_iter().map(quote).collect::<Vec<_>>().join(" ")
    }
}

/// Makes `word` one word to a POSIX shell, with no meaning of its own.
fn quote(word: &str) -> String {
    if word.chars().all(|c| c.is_ascii_alphanumeric() || "_-.,:/%".contains(c)) {
        return word.to_owned();
    }
    format!("'{}'", word.replace('\'', r"'\''"))
}

#[cfg(test)]
mod tests {
    use super::quote;

    #[test]
    fn only_words_that_a_shell_would_read_are_quoted() {
        assert_eq!(quote("tests::round_trip"), "tests::round_trip");
        assert_eq!(quote("r#match"), "'r#match'");
        assert_eq!(quote("it's $HOME"), r"'it'\''s $HOME'");
    }
}
