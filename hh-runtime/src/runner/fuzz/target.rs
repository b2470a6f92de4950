//! A property that takes its cases from bytes.

use std::cell::RefCell;
use std::fmt::{self, Debug};
use std::panic::Location;
use std::rc::Rc;

use super::decoder::{Decoder, Reading};
use crate::Gen;
use crate::mutate::Dice;
use crate::runner::case::Testable;
use crate::runner::config::Settings;
use crate::runner::engine::FuzzEngine;
use crate::runner::hash::hash;
use crate::runner::parameters::Parameters;
use crate::runner::property::{DynProperty, TypedProperty, show_whole};
use crate::runner::store::Case;
use crate::runner::test::Test;
use crate::seed::Site;
use crate::theme::Theme;
use crate::trace::{Replay, Trace};

/// The key on which bytes are decoded, for the draws that they leave open.
pub(super) const KEY: Site = Site::from_bits(1);
/// How many cases are drawn for bytes that the generator refuses, before they are skipped.
const REDRAWS: u32 = 16;

thread_local! {
    /// Present while a `#[property]` is called to hand itself over, and then what it has handed.
    static HANDED: RefCell<Option<Option<FuzzTarget>>> = const { RefCell::new(None) };
}

/// A generator and a property, for a fuzzer that supplies bytes.
///
/// For `cargo fuzz`, write [`fuzz_target!`](crate::fuzz_target) instead, which also mutates the cases.
/// For another fuzzer, make one of these, and call [`run`](Self::run) on each input. What it is made
/// from is kept until the process ends.
///
/// ```
/// use hh_runtime::FuzzTarget;
/// use hh_runtime::prelude::*;
///
/// let mut target = FuzzTarget::new(any(), |(port, host): (u16, String)| {
///     assert_eq!((port, &*host), (80, "ok"));
/// });
/// target.run(b"\x50\x00\x02ok");
/// ```
///
/// A failure is saved under `hh-failures/fuzz/`, in the package that is being fuzzed. From then on,
/// `cargo test` runs it first in every property there whose generator makes that value.
pub struct FuzzTarget {
    pub(super) engine: FuzzEngine,
}

impl FuzzTarget {
    /// Tests `property` on values from `generator`. Its failures are filed under the program's name.
    ///
    /// # Panics
    ///
    /// If an `HH_` variable is malformed.
    #[track_caller]
    pub fn new<G: Gen<Output: Debug> + 'static, T: Testable>(
        generator: G,
        property: impl FnMut(G::Output) -> T + 'static,
    ) -> Self {
        let property = erase(generator, show_whole, property);
        Self { engine: FuzzEngine::new(&Settings::DEFAULT, None, Location::caller(), property) }
    }

    /// Takes the generators, the body and the settings of a function that has `#[property]`.
    ///
    /// ```
    /// use hh_runtime::FuzzTarget;
    /// use hh_runtime::prelude::*;
    ///
    /// #[property]
    /// fn numbers_survive_printing(n: i64) -> bool {
    ///     n.to_string().parse() == Ok(n)
    /// }
    ///
    /// FuzzTarget::of_property(numbers_survive_printing).run(b"any bytes");
    /// ```
    ///
    /// # Panics
    ///
    /// If `test` is no such function, or an `HH_` variable is malformed.
    #[track_caller]
    pub fn of_property(test: fn()) -> Self {
        HANDED.set(Some(None));
        test();
        HANDED.take().flatten().expect(
            "a fuzz target needs a function that has `#[property]`, or a generator and a property",
        )
    }

    /// Calls the property on the case that `bytes` stand for. Any bytes stand for a valid one.
    ///
    /// # Panics
    ///
    /// If the property fails, once the case has been shrunk, reported and saved.
    pub fn run(&mut self, bytes: &[u8]) {
        if let Some(trace) = self.decode(bytes, KEY) {
            self.engine.test(&Case::taped(&trace));
        }
    }

    /// Makes the value that `bytes` stand for, and gives its trace, whose sites come from `key`.
    pub(super) fn decode(&mut self, bytes: &[u8], key: Site) -> Option<Trace> {
        let size = self.engine.size();
        for reading in [Reading::Exact, Reading::Lenient] {
            let decoder = Rc::new(Decoder::new(bytes, reading));
            if let Some(trace) = self.engine.make(Replay::drawn(key, size), Some(decoder)) {
                return Some(trace);
            }
        }
        let mut dice = Dice::new(Site::from_bits(hash(bytes)));
        (0..REDRAWS).find_map(|_| {
            self.engine.draw(&Case::Drawn { size, key: dice.key(), theme: Theme::PLAIN })
        })
    }
}

impl Debug for FuzzTarget {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FuzzTarget").finish_non_exhaustive()
    }
}

/// Whether the `#[property]` that has been called is to be handed over, and not to be run.
pub(crate) fn is_wanted() -> bool {
    HANDED.with_borrow(|handed| matches!(handed, Some(None)))
}

/// Gives a `#[property]` to the [`FuzzTarget::of_property`] that has called it.
#[track_caller]
pub(crate) fn hand_over<G: Gen + 'static, T: Testable>(
    settings: &Settings,
    test: &Test,
    generator: G,
    show: fn(&G::Output, &mut Parameters),
    property: impl FnMut(G::Output) -> T + 'static,
) {
    let property = erase(generator, show, property);
    let engine = FuzzEngine::new(settings, Some(test), Location::caller(), property);
    HANDED.set(Some(Some(FuzzTarget { engine })));
}

fn erase<G: Gen + 'static, T: Testable>(
    generator: G,
    show: fn(&G::Output, &mut Parameters),
    property: impl FnMut(G::Output) -> T + 'static,
) -> Box<dyn DynProperty> {
    let generator = Box::leak(Box::new(generator));
    Box::new(TypedProperty { generator, show, examples: &[], property, value: None })
}
