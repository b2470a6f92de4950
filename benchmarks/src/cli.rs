//! The command line.

use std::env;
use std::process::ExitCode;

use crate::Result;
use crate::harness::manual;
use crate::sections::{self, SECTIONS, Section, rewrites};
use crate::{jobs, workloads};

const USAGE: &str = "\
Usage: hh-benchmarks [--write] [TABLE]...
       hh-benchmarks run WORKLOAD CASES [CONTENDER]
       hh-benchmarks spelling GENERATOR CASES SPELLING

Prints the tables that are named, or all of them. --write also puts them in docs/benchmarks.md.
`run` runs one workload once, for a profiler. The contender is hh unless another is named.
`spelling` does the same for a generator of the rewrites table, as in `spelling helper 100 called`.
";

/// Variables with these prefixes change how a library runs.
const SETTINGS: [&str; 4] = ["HH_", "PROPTEST_", "QUICKCHECK_", "HEGEL_"];

/// Does what the arguments ask.
pub fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    match refuse_settings().and_then(|()| dispatch(&arguments)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn refuse_settings() -> Result<()> {
    let mut names = env::vars_os().map(|(name, _)| name.to_string_lossy().into_owned());
    match names.find(|name| SETTINGS.iter().any(|prefix| name.starts_with(prefix))) {
        Some(name) => Err(format!("{name} would change what is measured: unset it").into()),
        None => Ok(()),
    }
}

fn dispatch(arguments: &[&str]) -> Result<()> {
    match *arguments {
        ["--help" | "-h"] => print_help(),
        ["run", workload, cases] => workloads::run_once(workload, count(cases)?, "hh")?,
        ["run", workload, cases, who] => workloads::run_once(workload, count(cases)?, who)?,
        ["spelling", name, cases, spelling] => rewrites::spelt(name, spelling)?(count(cases)?, 0),
        ["run" | "spelling", ..] => return Err(format!("wrong arguments\n\n{USAGE}").into()),
        // How the program calls itself, in another profile or a fresh process.
        ["--body", name] => print!("{}", (sections::named(name)?.measure)()?),
        ["--job", name, size, seed] => jobs::run_here(name, count(size)?, count(seed)?)?,
        _ => print_sections(arguments)?,
    }
    Ok(())
}

fn count(text: &str) -> Result<u64> {
    text.parse().map_err(|_| format!("`{text}` is not a count").into())
}

fn print_help() {
    println!("{USAGE}\nTables:");
    for section in SECTIONS {
        println!("  {:16}{}", section.name, section.title);
    }
}

fn print_sections(arguments: &[&str]) -> Result<()> {
    let names = arguments.iter().filter(|&&argument| argument != "--write");
    let mut chosen: Vec<&Section> =
        names.map(|name| sections::named(name)).collect::<Result<_>>()?;
    if chosen.is_empty() {
        chosen.extend(SECTIONS);
    }
    for section in chosen {
        let body = section.body()?;
        println!("## {}\n\n{body}", section.title);
        if arguments.contains(&"--write") {
            manual::replace(section.name, &body)?;
        }
    }
    Ok(())
}
