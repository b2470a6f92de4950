//! The ways to start a run.

use std::fmt::Debug;
use std::panic::Location;

use super::case::Testable;
use super::config::{Config, OneThread, Settings, Threaded};
use super::engine::{self, Purpose};
use super::parameters::Parameters;
use super::property::{DynProperty, TypedProperty, show_whole};
use super::report::Report;
use super::test::{Fuzzable, Test};
use crate::Gen;

/// Tests `property` on values from `generator`, with the default [`Config`].
///
/// ```
/// use hh_runtime::prelude::*;
///
/// check(gens::vec(gens::int()).with((0..=20, 0..=9)), |mut digits: Vec<u8>| {
///     digits.sort();
///     digits.is_sorted()
/// });
/// ```
///
/// # Panics
///
/// If the run does not pass. The report is printed once, and is the panic's payload.
#[track_caller]
pub fn check<G: Gen<Output: Debug>, T: Testable>(
    generator: G,
    property: impl FnMut(G::Output) -> T,
) {
    Config::new().check(generator, property);
}

impl Config<OneThread> {
    /// Tests `property` on values from `generator`.
    ///
    /// # Panics
    ///
    /// If the run does not pass. The report is printed once, and is the panic's payload.
    #[track_caller]
    pub fn check<G: Gen<Output: Debug>, T: Testable>(
        &self,
        generator: G,
        property: impl FnMut(G::Output) -> T,
    ) {
        run_here(&self.settings, Purpose::Check(None), &generator, show_whole, &[], property)
            .summary
            .conclude();
    }

    /// Tests `property` on values from `generator`, and returns the report instead of panicking.
    #[track_caller]
    pub fn run<G: Gen<Output: Debug>, T: Testable>(
        &self,
        generator: G,
        property: impl FnMut(G::Output) -> T,
    ) -> Report<G::Output> {
        run_here(&self.settings, Purpose::Report, &generator, show_whole, &[], property)
    }

    #[doc(hidden)]
    #[track_caller]
    pub fn check_test<G: Gen + Fuzzable, T: Testable>(
        &self,
        test: &Test,
        generator: G,
        show: fn(&G::Output, &mut Parameters),
        examples: &[fn() -> G::Output],
        property: impl FnMut(G::Output) -> T + Fuzzable,
    ) {
        #[cfg(feature = "fuzz")]
        if super::fuzz::is_wanted() {
            return super::fuzz::hand_over(&self.settings, test, generator, show, property);
        }
        run_here(&self.settings, Purpose::Check(Some(test)), &generator, show, examples, property)
            .summary
            .conclude();
    }
}

impl Config<Threaded> {
    /// Tests `property` on values from `generator`, on several threads.
    ///
    /// # Panics
    ///
    /// If the run does not pass. The report is printed once, and is the panic's payload.
    #[track_caller]
    pub fn check<G: Gen<Output: Debug> + Sync, T: Testable>(
        &self,
        generator: G,
        property: impl Fn(G::Output) -> T + Sync,
    ) {
        run_on_threads(
            &self.settings,
            Purpose::Check(None),
            &generator,
            show_whole,
            &[],
            &property,
        )
        .summary
        .conclude();
    }

    /// Tests `property` on several threads, and returns the report instead of panicking.
    #[track_caller]
    pub fn run<G: Gen<Output: Debug> + Sync, T: Testable>(
        &self,
        generator: G,
        property: impl Fn(G::Output) -> T + Sync,
    ) -> Report<G::Output> {
        run_on_threads(&self.settings, Purpose::Report, &generator, show_whole, &[], &property)
    }

    #[doc(hidden)]
    #[track_caller]
    pub fn check_test<G: Gen + Sync + Fuzzable, T: Testable>(
        &self,
        test: &Test,
        generator: G,
        show: fn(&G::Output, &mut Parameters),
        examples: &[fn() -> G::Output],
        property: impl Fn(G::Output) -> T + Sync + Fuzzable,
    ) {
        #[cfg(feature = "fuzz")]
        if super::fuzz::is_wanted() {
            return super::fuzz::hand_over(&self.settings, test, generator, show, property);
        }
        run_on_threads(
            &self.settings,
            Purpose::Check(Some(test)),
            &generator,
            show,
            examples,
            &property,
        )
        .summary
        .conclude();
    }
}

#[track_caller]
fn run_here<G: Gen, T: Testable>(
    settings: &Settings,
    purpose: Purpose<'_>,
    generator: &G,
    show: fn(&G::Output, &mut Parameters),
    examples: &[fn() -> G::Output],
    property: impl FnMut(G::Output) -> T,
) -> Report<G::Output> {
    let mut typed = TypedProperty { generator, show, examples, property, value: None };
    let summary = engine::run(settings, purpose, Location::caller(), &mut typed, None);
    Report { summary, value: typed.value }
}

#[track_caller]
fn run_on_threads<G: Gen + Sync, T: Testable>(
    settings: &Settings,
    purpose: Purpose<'_>,
    generator: &G,
    show: fn(&G::Output, &mut Parameters),
    examples: &[fn() -> G::Output],
    property: &(impl Fn(G::Output) -> T + Sync),
) -> Report<G::Output> {
    let make = || TypedProperty { generator, show, examples, property, value: None };
    let lend = |work: &mut dyn FnMut(&mut dyn DynProperty)| work(&mut make());
    let mut typed = make();
    let summary = engine::run(settings, purpose, Location::caller(), &mut typed, Some(&lend));
    Report { summary, value: typed.value }
}
