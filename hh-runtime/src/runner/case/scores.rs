//! The scores by which a property says how near a case is to a bug.

use std::cell::RefCell;
use std::panic::Location;

use super::catch::{is_inside_property, note_misuse};
use crate::running;
use crate::trace::Halt;

thread_local! {
    static SCORES: RefCell<Scores> = const { RefCell::new(Scores(Vec::new())) };
}

/// The highest score under each label. `target` has the empty label.
#[derive(Default)]
pub(crate) struct Scores(pub(crate) Vec<(String, f64)>);

/// Says how near this case is to a bug: the higher `score` is, the nearer.
///
/// Once a property has called it, about half of the remaining cases are mutations of the best so
/// far. If it is called several times for one case, the highest score counts. The report gives the
/// best score, also when the run passes.
///
/// ```
/// use hh_runtime::gens::{int, vec};
/// use hh_runtime::prelude::*;
/// use hh_runtime::target;
///
/// let weights = vec(int()).with((0..=20, 0..=1_000));
/// let report = Config::new().cases(5_000).seed(1).persist(false).run(weights, |weights| {
///     let load: u32 = weights.iter().sum();
///     target(load.into());
///     load < 19_900
/// });
/// assert!(report.counterexample().is_some());
/// ```
///
/// A score of NaN is an error that ends the run, unless the property fails on that case anyway. On a
/// thread that is not running a property, it does nothing.
#[track_caller]
pub fn target(score: f64) {
    target_labelled(score, "");
}

/// As [`target`], for a property with several scores. Each label is climbed in turn.
///
/// ```
/// use hh_runtime::prelude::*;
/// use hh_runtime::target_labelled;
///
/// let report = Config::new().persist(false).run(any(), |(a, b): (u8, u8)| {
///     target_labelled(f64::from(a) + f64::from(b), "sum");
///     target_labelled(a.abs_diff(b).into(), "gap");
/// });
/// assert!(report.to_string().contains("gap"));
/// ```
#[track_caller]
pub fn target_labelled(score: f64, label: impl AsRef<str>) {
    record(score, label.as_ref());
}

#[track_caller]
fn record(score: f64, label: &str) {
    if !is_inside_property() {
        return;
    }
    if score.is_nan() {
        let of_label = if label.is_empty() { String::new() } else { format!(" of {label:?}") };
        let problem = format!(
            "the score{of_label} is NaN, which is neither higher nor lower than any other. Leave \
             out the call for such a case"
        );
        note_misuse(Halt::Misuse { name: "target", place: Location::caller(), problem });
    } else {
        SCORES.with_borrow_mut(|scores| scores.add(label, score));
    }
    // The engine has to know which case had this score.
    running::end_batch();
}

impl Scores {
    /// Gives the scores that this thread has recorded, and goes on from `next`.
    pub(crate) fn replace(next: Self) -> Self {
        SCORES.replace(next)
    }

    /// Gives the scores that this thread has recorded since this was last called.
    pub(crate) fn take() -> Self {
        SCORES.take()
    }

    pub(crate) fn get(&self, label: &str) -> Option<f64> {
        self.0.iter().find(|(known, _)| known == label).map(|&(_, score)| score)
    }

    pub(crate) fn merge(&mut self, other: &Self) {
        for (label, score) in &other.0 {
            self.add(label, *score);
        }
    }

    pub(crate) fn add(&mut self, label: &str, score: f64) {
        match self.0.iter_mut().find(|(known, _)| known == label) {
            Some((_, highest)) => *highest = highest.max(score),
            None => self.0.push((label.to_owned(), score)),
        }
    }
}
