//! The parts of the report. Each measures one thing, and returns Markdown.

pub mod allocations;
mod bugs;
mod builds;
mod climbing;
mod equivalence;
mod exact;
mod fuzzing;
mod growth;
mod isolation;
mod large;
mod machine;
mod passing;
#[cfg(feature = "published")]
mod published;
pub mod rewrites;
mod scale;
mod shrinking;
mod structured;
mod themed;
mod threads;
mod tokens;

use crate::Result;
use crate::harness::process::Profile::{self, Debug, Release};
use crate::harness::process::run_program;

pub struct Section {
    pub name: &'static str,
    pub title: &'static str,
    profile: Profile,
    pub measure: fn() -> Result<String>,
}

pub const SECTIONS: &[Section] = &[
    Section::new("machine", "Machine", Profile::CURRENT, machine::describe),
    Section::new("passing", "Passing cases, release", Release, passing::measure),
    Section::new("passing-debug", "Passing cases, debug", Debug, passing::measure),
    #[cfg(feature = "published")]
    Section::new("published", "Bugs of published crates", Debug, published::measure),
    Section::new("structured", "Repeats, runs and skews", Debug, structured::measure),
    Section::new("themed", "The cost of a theme, release", Release, themed::measure),
    Section::new("themed-debug", "The cost of a theme, debug", Debug, themed::measure),
    Section::new("bugs", "Time to the first failure", Release, bugs::measure),
    Section::new("climbing", "Climbing with `target`", Release, climbing::measure),
    Section::new("fuzzing", "Under a fuzzer", Profile::CURRENT, fuzzing::measure),
    Section::new("challenges", "The shrinking challenges", Release, shrinking::challenges),
    Section::new("further", "Ten further problems", Release, shrinking::further),
    Section::new("scale", "Shrinking long inputs", Release, scale::measure),
    Section::new("large", "Large counterexamples, debug", Debug, large::measure),
    Section::new("allocations", "Allocations", Profile::CURRENT, allocations::measure),
    Section::new("growth", "Ten times the work", Release, growth::measure),
    Section::new("threads", "Two threads", Release, threads::measure),
    Section::new("equivalence", "Equivalence, release", Release, equivalence::measure),
    Section::new("equivalence-debug", "Equivalence, debug", Debug, equivalence::measure),
    Section::new("isolation", "Cases in a child process", Profile::CURRENT, isolation::measure),
    Section::new("exact", "Exact distributions", Release, exact::measure),
    Section::new("rewrites", "Rewrites and inlining, release", Release, rewrites::measure),
    Section::new("rewrites-debug", "Rewrites and inlining, debug", Debug, rewrites::measure),
    Section::new("tokens", "Length of the generators", Profile::CURRENT, tokens::measure),
    Section::new("builds", "Build times", Profile::CURRENT, builds::measure),
];

impl Section {
    const fn new(
        name: &'static str,
        title: &'static str,
        profile: Profile,
        measure: fn() -> Result<String>,
    ) -> Self {
        Self { name, title, profile, measure }
    }

    /// Measures here, or in a build of the profile that the section is about.
    pub fn body(&self) -> Result<String> {
        if self.profile == Profile::CURRENT {
            (self.measure)()
        } else {
            run_program(env!("CARGO_PKG_NAME"), self.profile, &["--body", self.name])
        }
    }
}

pub fn named(name: &str) -> Result<&'static Section> {
    let section = SECTIONS.iter().find(|section| section.name == name);
    section.ok_or_else(|| format!("`{name}` is not a table; --help lists them").into())
}
