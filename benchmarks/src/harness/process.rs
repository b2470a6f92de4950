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

/// Builds and runs one of this package's programs, with the features that this one has.
pub fn run_program(name: &str, profile: Profile, arguments: &[&str]) -> Result<String> {
    let features: Vec<&str> =
        FEATURES.iter().filter(|(_, on)| *on).map(|(name, _)| *name).collect();
    let mut command = cargo();
    command.args(["run", "--quiet", "--offline", "--bin", name]);
    command.args(["--manifest-path", &format!("{PACKAGE}/Cargo.toml")]);
    // Naming all the features would make a second build beside the default one.
    if features.len() < FEATURES.len() {
        command.args(["--no-default-features", "--features", &features.join(",")]);
    }
    if profile == Profile::Release {
        command.arg("--release");
    }
    output(command.arg("--").args(arguments))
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
