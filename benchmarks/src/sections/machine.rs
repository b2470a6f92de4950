//! The hardware, the compiler and the peers' versions.

use std::process::Command;
use std::{env, fs, thread};

use crate::Result;
use crate::harness::process::output;

const LOCK_FILE: &str = include_str!("../../Cargo.lock");

pub fn describe() -> Result<String> {
    let processor = processor().unwrap_or_else(|| "An unknown processor".to_owned());
    let cores = thread::available_parallelism()?;
    let compiler = output(Command::new("rustc").arg("--version"))?;
    let peers = ["proptest", "quickcheck", "hegeltest"].into_iter().filter_map(with_version);
    Ok(format!(
        "{processor}, {cores} cores, {} {}; {}; {}.\n",
        env::consts::ARCH,
        env::consts::OS,
        compiler.trim(),
        peers.collect::<Vec<_>>().join(", "),
    ))
}

fn processor() -> Option<String> {
    let text = fs::read_to_string("/proc/cpuinfo").ok()?;
    let line = text.lines().find(|line| line.starts_with("model name"))?;
    Some(line.split_once(':')?.1.trim().to_owned())
}

fn with_version(package: &str) -> Option<String> {
    let (_, entry) = LOCK_FILE.split_once(&format!("name = \"{package}\""))?;
    Some(format!("{package} {}", entry.split('"').nth(1)?))
}
