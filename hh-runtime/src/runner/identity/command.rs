//! The command that runs one test again.

use std::env;

use super::target::Kind;
use super::{Identity, Owner, build};
use crate::runner::config::variable;

/// The variables that can change what becomes of a given case.
const CASE_VARIABLES: [&str; 3] = ["HH_MAX_ELEMENTS", "HH_MAX_STACK", "HH_TIMEOUT"];
/// The variables that change which cases a seed gives.
const RUN_VARIABLES: [&str; 4] = ["HH_CASES", "HH_TIME", "HH_SHARD", "HH_MAX_DISCARD_RATIO"];

impl Identity {
    /// `case` is a token, or the path of a file that holds one.
    pub(crate) fn replay_command(&self, case: &str) -> Option<String> {
        self.command(("HH_REPLAY", case), &CASE_VARIABLES)
    }

    pub(crate) fn seed_command(&self, seed: u64) -> Option<String> {
        self.command(("HH_SEED", &seed.to_string()), &RUN_VARIABLES)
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
            && matches!(target.kind, Kind::Lib | Kind::Bin | Kind::Example);
        let package = env::var("CARGO_PKG_NAME").unwrap_or_default();
        let selection = target.selection(&package);
        let options = build::options(&target.executable, &package);

        let mut words = vec!["cargo", if is_program { "run" } else { "test" }];
        if cfg!(miri) {
            words.insert(1, "miri");
        }
        if !package.is_empty() {
            words.extend(["-p", &package]);
        }
        words.extend(selection.iter().chain(&options).map(String::as_str));
        if let Owner::Test(name) = &self.owner {
            words.extend(["--", "--exact", name]);
            if env::args_os().any(|word| word == "--ignored" || word == "--include-ignored") {
                words.push("--include-ignored");
            }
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
