//! Counting the cases in each class.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use crate::trace::SourceLine;
use crate::{running, sort};

thread_local! {
    static TALLY: RefCell<Option<ClassCounts>> = const { RefCell::new(None) };
}

/// How many cases have been in each class.
#[derive(Debug, Default)]
pub(crate) struct ClassCounts {
    pub(crate) classes: Vec<CaseClass>,
    indices: BTreeMap<Option<SourceLine>, BTreeMap<String, usize>>,
    /// The last case that was counted, and the classes that it is in.
    last_case: u64,
    memberships: Vec<usize>,
}

/// A class of cases that the property has named.
#[derive(Debug)]
pub(crate) struct CaseClass {
    /// The call of `collect` that it belongs to. Two calls may well collect the same value.
    pub(crate) collector: Option<SourceLine>,
    pub(crate) name: String,
    pub(crate) count: u64,
    /// The percentage that `cover` asks for.
    pub(crate) required: Option<f64>,
}

/// Tallies what `run` labels on this thread. It must keep the cell at the running case's number.
pub(crate) fn record(run: &mut dyn FnMut(&Cell<u64>)) -> ClassCounts {
    let outer_tally = TALLY.replace(Some(ClassCounts::default()));
    running::scope(run);
    TALLY.replace(outer_tally).unwrap_or_default()
}

pub(super) fn is_recording() -> bool {
    TALLY.with_borrow(Option::is_some)
}

/// Names a class for the running case, and counts the case in it if `is_member`.
pub(crate) fn observe(
    collector: Option<SourceLine>,
    name: &str,
    is_member: bool,
    required: Option<f64>,
) {
    with_running_case(&mut |tally| {
        let index = tally.enrol(collector, name, required);
        if is_member && !tally.memberships.contains(&index) {
            tally.memberships.push(index);
            tally.classes[index].count += 1;
        }
    });
}

/// Takes back the labels of the running case, which has been discarded.
pub(crate) fn forget_case() {
    with_running_case(&mut |tally| {
        for index in tally.memberships.drain(..) {
            tally.classes[index].count -= 1;
        }
    });
}

fn with_running_case(update: &mut dyn FnMut(&mut ClassCounts)) {
    TALLY.with_borrow_mut(|tally| {
        let Some(tally) = tally else { return };
        if tally.last_case != running::case() {
            tally.last_case = running::case();
            tally.memberships.clear();
        }
        update(tally);
    });
}

impl ClassCounts {
    /// The index of the class `name`, which is added if it is new. The highest requirement holds.
    fn enrol(&mut self, collector: Option<SourceLine>, name: &str, required: Option<f64>) -> usize {
        let indices = self.indices.entry(collector).or_default();
        let index = indices.get(name).copied().unwrap_or(self.classes.len());
        if index == self.classes.len() {
            indices.insert(name.to_owned(), index);
            self.classes.push(CaseClass { collector, name: name.to_owned(), count: 0, required });
        } else if required > self.classes[index].required {
            self.classes[index].required = required;
        }
        index
    }

    pub(crate) fn merge(&mut self, other: Self) {
        for class in other.classes {
            let index = self.enrol(class.collector, &class.name, class.required);
            self.classes[index].count += class.count;
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.classes.is_empty()
    }

    /// The named classes, and then those of each `collect`. The commonest come first, and those that
    /// are equally common are in the order of their names.
    pub(crate) fn tables(&self) -> impl Iterator<Item = (Option<SourceLine>, Vec<&CaseClass>)> {
        self.indices.iter().map(|(&collector, indices)| {
            let mut classes: Vec<&CaseClass> =
                indices.values().map(|&at| &self.classes[at]).collect();
            sort::by_key(&mut classes, |class| u64::MAX - class.count);
            (collector, classes)
        })
    }
}
