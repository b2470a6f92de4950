//! Properties that always hold, and are there to see the values.

use std::cell::Cell;
use std::hint::black_box;

use super::{Property, Verdict};

/// How many elements or nodes a value has.
pub trait Size: Clone {
    fn size(&self) -> usize;
}

/// A property of any value that has a size.
pub trait Observer: 'static {
    fn see<T: Size>(value: &T);
}

impl<T: Size, O: Observer> Property<T> for O {
    #[inline(always)]
    fn check(value: &T) -> Verdict {
        O::see(value);
        Verdict::Passes
    }
}

/// Keeps the optimiser from skipping any part of the value.
pub struct Consume;

impl Observer for Consume {
    #[inline(always)]
    fn see<T: Size>(value: &T) {
        black_box(value);
    }
}

thread_local! {
    static COUNT_AND_TOTAL: Cell<(usize, usize)> = const { Cell::new((0, 0)) };
}

/// Adds up the sizes.
pub struct Sizes;

impl Sizes {
    /// The mean size of the values seen during `run`.
    pub fn mean(run: impl FnOnce()) -> f64 {
        COUNT_AND_TOTAL.take();
        run();
        let (count, total) = COUNT_AND_TOTAL.take();
        total as f64 / count as f64
    }
}

impl Observer for Sizes {
    fn see<T: Size>(value: &T) {
        let (count, total) = COUNT_AND_TOTAL.get();
        COUNT_AND_TOTAL.set((count + 1, total + value.size()));
    }
}
