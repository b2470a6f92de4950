//! The command that runs one test again.

use std::env;

use super::build::Build;
use super::package::TargetKind;
use super::{Identity, libtest};
use crate::loops::Loops;
use crate::runner::config::variable;

/// The variables that can change what becomes of a given case.
const CASE_VARIABLES: [&str; 4] = ["HH_ISOLATE", "HH_MAX_ELEMENTS", "HH_MAX_STACK", "HH_TIMEOUT"];
/// The variables that change which cases a seed gives.
const RUN_VARIABLES: [&str; 4] = ["HH_CASES", "HH_TIME", "HH_SHARD", "HH_MAX_DISCARD_RATIO"];

/// The part of a command that follows its variables.
pub(super) struct CargoCommand {
    line: String,
    /// Whether the build's options are unknown.
    is_doubtful: bool,
}

impl Identity {
    /// The command that replays `case`, which is a token or the path of a file that holds one.
    pub(crate) fn replay_command(&self, case: &str) -> Option<String> {
        self.command(("HH_REPLAY", case), &CASE_VARIABLES)
    }

    /// The command that draws the same cases again.
    pub(crate) fn seed_command(&self, seed: u64) -> Option<String> {
        self.command(("HH_SEED", &seed.to_string()), &RUN_VARIABLES)
    }

    /// Why a command may fail to run the test, if there is a reason.
    pub(crate) fn command_caveat(&self) -> Option<&'static str> {
        const UNKNOWN_BUILD: &str = "The options of this build are unknown. Add its `--features` \
                                     and its profile, or the command may not run this test.";
        self.cargo_command().is_doubtful.then_some(UNKNOWN_BUILD)
    }

    fn command(&self, (name, value): (&str, &str), carried_over: &[&str]) -> Option<String> {
        if !self.is_addressable() {
            return None;
        }
        // Which test has the property is unknown, but that test will run the saved case first.
        #[cfg(feature = "fuzz")]
        if let super::Owner::FuzzTarget { .. } = self.owner {
            return Some("cargo test".to_owned());
        }
        let mut command = format!("{name}={} ", quote(value));
        for name in carried_over {
            if let Some(value) = variable(name) {
                command += &format!("{name}={} ", quote(&value));
            }
        }
        Some(command + &self.cargo_command().line)
    }

    fn cargo_command(&self) -> &CargoCommand {
        self.found.cargo_command.get_or_init(|| self.find_cargo_command())
    }

    fn find_cargo_command(&self) -> CargoCommand {
        let target = self.target();
        let package = match &target.package {
            Some(package) => package.name.clone(),
            None => env::var("CARGO_PKG_NAME").unwrap_or_default(),
        };
        let build = Build::of(&target.executable, &package);
        let selection = build.selection.unwrap_or_else(|| target.selection());
        let arguments = self.arguments();

        let mut line = if cfg!(miri) { "cargo miri" } else { "cargo" }.to_owned();
        let mut add = |word: &str| line += &format!(" {}", quote(word));
        add(if self.is_program() { "run" } else { "test" });
        if !package.is_empty() {
            add("-p");
            add(&package);
        }
        let separator = if arguments.is_empty() { Vec::new() } else { vec!["--".to_owned()] };
        for words in [&selection, &build.options, &separator, &arguments] {
            for word in words {
                add(word);
            }
        }
        // A doctest never has a record, and only its features can be in doubt.
        let has_no_options = target.name.kind == TargetKind::Doctest
            && target.package.as_ref().is_some_and(|package| !package.may_have_features());
        CargoCommand { line, is_doubtful: !build.has_record && !has_no_options }
    }

    /// The binary's arguments in a command: the test's name, or what a `main` was given.
    fn arguments(&self) -> Vec<String> {
        let mut arguments = Vec::new();
        if self.target().name.kind == TargetKind::Doctest {
            return arguments;
        }
        match self.thread.name() {
            Some(test) if self.is_on_test_thread() => {
                arguments = vec!["--exact".to_owned(), test.to_owned()];
            }
            Some("main") => {
                return env::args_os().skip(1).map_to_vec(|it| it.to_string_lossy().into_owned());
            }
            _ => {}
        }
        if libtest::has_argument("--ignored") || libtest::has_argument("--include-ignored") {
            arguments.push("--include-ignored".to_owned());
        }
        arguments
    }
}

/// Makes `word` one word to a POSIX shell, with no meaning of its own.
fn quote(word: &str) -> String {
    if !word.is_empty()
        && !word.starts_with('=')
        && word.chars().all(|c| c.is_ascii_alphanumeric() || "_-.,:/%=".contains(c))
    {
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
