//! Turns a problem, which is a value, into a property, which is a type.

use std::any::Any;
use std::cell::RefCell;

use super::Outcome;
use crate::problems::Problem;
use crate::runners::watch::{watch, watched};
use crate::runners::{Property, Verdict};

thread_local! {
    static VERDICT: RefCell<Box<dyn Any>> = RefCell::new(Box::new(()));
}

/// The problem that [`solve`] is working on.
pub struct Posed;

impl<T: 'static> Property<T> for Posed {
    fn check(value: &T) -> Verdict {
        let verdict = VERDICT.with_borrow(|any| any.downcast_ref::<fn(&T) -> Verdict>().copied());
        watched(verdict.expect("a problem of this type is posed")(value))
    }
}

/// Calls `run`, which tests [`Posed`] and returns the counterexample.
pub fn solve<T: 'static>(problem: Problem<T>, run: impl FnOnce() -> Option<T>) -> Outcome {
    VERDICT.set(Box::new(problem.verdict));
    let (reported, failure) = watch(run);
    Outcome::of(&problem, reported.as_ref(), failure)
}
