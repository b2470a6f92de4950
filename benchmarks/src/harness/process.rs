//! Cargo, and other builds of this package.

use std::env;
use std::process::{Command, Stdio};

use crate::Result;

pub const PACKAGE: &str = env!("CARGO_MANIFEST_DIR");

const FEATURES: [(&str, bool); 4] = [
    ("proptest", cfg!(feature = "proptest")),
    ("quickcheck", cfg!(feature = "quickcheck")),
    ("hegeltest", cfg!(feature = "hegeltest")),
    ("published", cfg!(feature = "published")),
];

#[derive(Clone, Copy, PartialEq)]
pub enum Profile {
    Release,
    Debug,
}

impl Profile {
    pub const CURRENT: Self = if cfg!(debug_assertions) { Self::Debug } else { Self::Release };
}

pub fn cargo() -> Command {
    Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()))
}

/// A cargo command on this package, with the features that this build has.
fn cargo_here(subcommand: &str) -> Command {
    let features: Vec<&str> =
        FEATURES.iter().filter(|(_, on)| *on).map(|(name, _)| *name).collect();
    let mut command = cargo();
    command.args([subcommand, "--quiet", "--offline"]);
    command.args(["--manifest-path", &format!("{PACKAGE}/Cargo.toml")]);
    // Naming all the features would make a second build beside the default one.
    if features.len() < FEATURES.len() {
        command.args(["--no-default-features", "--features", &features.join(",")]);
    }
    command
}

/// Builds and runs one of this package's programs.
pub fn run_program(name: &str, profile: Profile, arguments: &[&str]) -> Result<String> {
    let mut command = cargo_here("run");
    if profile == Profile::Release {
        command.arg("--release");
    }
    output(command.args(["--bin", name, "--"]).args(arguments))
}

/// Builds one of this package's test binaries, unoptimised, and gives its path.
pub fn build_test(name: &str) -> Result<String> {
    let arguments = ["--test", name, "--no-run", "--message-format=json"];
    let messages = output(cargo_here("test").args(arguments))?;
    let test = messages.lines().find(|message| message.contains(r#""kind":["test"]"#));
    let path = test.and_then(|test| test.split_once(r#""executable":""#)?.1.split('"').next());
    Ok(path.ok_or("cargo named no test binary")?.replace(r"\\", "/"))
}

/// What the command prints, if it succeeds. Its errors go to ours.
pub fn output(command: &mut Command) -> Result<String> {
    let output = command.stderr(Stdio::inherit()).output();
    let output = output.map_err(|error| format!("could not start {command:?}: {error}"))?;
    if !output.status.success() {
        return Err(format!("{command:?} ended with {}", output.status).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}
