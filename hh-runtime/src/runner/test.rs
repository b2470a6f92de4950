//! What `#[property]` tells the runner about the test that it writes.

/// What `#[property]` knows of the test that it writes.
#[derive(Clone, Debug)]
pub struct Test {
    /// `CARGO_MANIFEST_DIR`, as the test was compiled.
    pub manifest_dir: Option<&'static str>,
    /// The crate, the modules and the function, joined by `::`.
    pub path: &'static str,
    /// Whether the test is meant to fail, so that nothing is to be saved.
    pub should_panic: ShouldPanic,
}

/// A test's `#[should_panic]` attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShouldPanic {
    /// It has none.
    No,
    /// It names no message, and so asks for a counterexample.
    OnCounterexample,
    /// The test harness decides by the text of the panic.
    ByText,
}

/// A generator or a body that a fuzz target could keep. Those of a `#[property]` borrow nothing.
#[cfg(feature = "fuzz")]
pub trait Fuzzable: 'static {}

#[cfg(feature = "fuzz")]
impl<T: 'static> Fuzzable for T {}

/// Any type, as there are no fuzz targets.
#[cfg(not(feature = "fuzz"))]
pub trait Fuzzable {}

#[cfg(not(feature = "fuzz"))]
impl<T> Fuzzable for T {}
