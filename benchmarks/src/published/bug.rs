//! What the benchmark knows about one bug.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};

thread_local! {
    static IS_CHECKING: Cell<bool> = const { Cell::new(false) };
}

/// Stops the panics of these properties from printing, as thousands are expected.
pub fn mute_properties() {
    let previous = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        if !IS_CHECKING.get() {
            previous(info);
        }
    }));
}

/// A bug, and a property that it breaks.
pub trait Bug: 'static {
    /// What the property takes. Each library draws it with its default generator.
    type Input;

    /// The crate and its version.
    const CRATE: &str;
    /// The property, in words.
    const PROPERTY: &str;
    /// Who reported the bug, as the linked page names them.
    const REPORTER: &str;
    /// Where it was reported.
    const LINK: &str;

    /// Panics if the property does not hold.
    fn check(input: &Self::Input);

    /// An input that meets the bug, and a similar one that does not. No library is shown either.
    fn failing_and_passing() -> [Self::Input; 2];

    fn holds(input: &Self::Input) -> bool {
        IS_CHECKING.set(true);
        let ending = panic::catch_unwind(AssertUnwindSafe(|| Self::check(input)));
        IS_CHECKING.set(false);
        ending.is_ok()
    }

    /// Whether the two known inputs fail and pass, as they should.
    fn is_confirmed() -> bool {
        Self::failing_and_passing().each_ref().map(Self::holds) == [false, true]
    }
}
