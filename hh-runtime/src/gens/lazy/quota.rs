//! A limit on the generators that nested `lazy`s keep. Functions that mention one another can be
//! nested in exponentially many orders, each with a generator of its own.

use std::cell::Cell;

const SHARES_OF_A_THREAD: usize = 1024;

thread_local! {
    static TAKEN: Cell<usize> = const { Cell::new(0) };
}

/// Leave to keep one generator. It must be dropped on the thread that took it.
pub(super) struct Share(());

impl Share {
    pub(super) fn are_all_taken() -> bool {
        TAKEN.get() >= SHARES_OF_A_THREAD
    }

    pub(super) fn take() -> Self {
        TAKEN.set(TAKEN.get() + 1);
        Self(())
    }
}

impl Drop for Share {
    fn drop(&mut self) {
        TAKEN.set(TAKEN.get() - 1);
    }
}
