//! Counting the cases in each class.

use std::cell::{Cell, RefCell};

use crate::loops::Loops;
use crate::theme::Themes;
use crate::trace::{Site, SiteMap, SourceLine};
use crate::{running, sort};

thread_local! {
    static TALLY: RefCell<Option<ClassCounts>> = const { RefCell::new(None) };
}

/// How many cases have been in each class.
#[derive(Default)]
pub(crate) struct ClassCounts {
    pub(crate) classes: Vec<CaseClass>,
    /// The index of each class, by its [`key`].
    indices: SiteMap<usize>,
    /// The last case that was counted, and the classes that it is in.
    last_case: u64,
    memberships: Vec<usize>,
    /// The themes of the cases that are being run.
    themes: Themes,
    /// How many of all the cases were themed. It is 0 if no theme was heeded, and every case then
    /// counts as plain.
    pub(crate) themed_cases: u64,
}

/// A class of cases that the property has named.
#[derive(Default)]
pub(crate) struct CaseClass {
    /// The call of `collect` that it belongs to. Two calls may well collect the same value.
    pub(crate) collector: Option<SourceLine>,
    pub(crate) name: String,
    /// How many cases were in it, and how many of those were themed.
    pub(crate) count: u64,
    pub(crate) themed_count: u64,
    /// The percentage that `cover` asks for, and whether it has done so in a plain case.
    pub(crate) required: Option<f64>,
    pub(crate) is_required_when_plain: bool,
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
        let (index, is_themed) = (tally.enrol(collector, name, required), tally.is_themed());
        let class = &mut tally.classes[index];
        class.is_required_when_plain |= required.is_some() && !is_themed;
        if is_member && !tally.memberships.contains(&index) {
            tally.memberships.push(index);
            class.count += 1;
            class.themed_count += u64::from(is_themed);
        }
    });
}

/// Says which of the cases to come are themed.
pub(crate) fn expect_themes(themes: Themes) {
    with_running_case(&mut |tally| tally.themes = themes);
}

/// Takes back the labels of the running case, which has been discarded.
pub(crate) fn forget_case() {
    with_running_case(&mut |tally| {
        let is_themed = tally.is_themed();
        while let Some(index) = tally.memberships.pop() {
            tally.classes[index].count -= 1;
            tally.classes[index].themed_count -= u64::from(is_themed);
        }
    });
}

/// Shows `see` each class that the running case is in.
pub(crate) fn classes_of_case(see: &mut dyn FnMut(&CaseClass)) {
    with_running_case(&mut |tally| {
        for &index in &tally.memberships {
            see(&tally.classes[index]);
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
    fn is_themed(&self) -> bool {
        !self.themes.of_case(running::case()).is_plain()
    }

    /// How many plain cases were in `class`, and how many themed ones.
    pub(crate) fn counts(&self, class: &CaseClass) -> (u64, u64) {
        let themed = if self.themed_cases == 0 { 0 } else { class.themed_count };
        (class.count - themed, themed)
    }

    /// The percentage that `cover` asks of `class`. A call that only themed cases reach asks nothing.
    pub(crate) fn required(&self, class: &CaseClass) -> Option<f64> {
        class.required.filter(|_| class.is_required_when_plain || self.themed_cases == 0)
    }

    /// The index of the class `name`, which is added if it is new. The highest requirement holds.
    fn enrol(&mut self, collector: Option<SourceLine>, name: &str, required: Option<f64>) -> usize {
        let mut key = key(collector, name);
        while let Some(&index) = self.indices.get(&key) {
            let class = &mut self.classes[index];
            if class.collector == collector && class.name == name {
                if required > class.required {
                    class.required = required;
                }
                return index;
            }
            key = key.rekey();
        }
        self.indices.insert(key, self.classes.len());
        let name = name.to_owned();
        self.classes.push(CaseClass { collector, name, required, ..CaseClass::default() });
        self.classes.len() - 1
    }

    pub(crate) fn merge(&mut self, other: Self) {
        for class in &other.classes {
            let index = self.enrol(class.collector, &class.name, class.required);
            let merged = &mut self.classes[index];
            merged.count += class.count;
            merged.themed_count += class.themed_count;
            merged.is_required_when_plain |= class.is_required_when_plain;
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.classes.is_empty()
    }

    /// The named classes, and then those of each `collect`. The commonest come first, and those that
    /// are equally common are in the order of their names.
    pub(crate) fn tables(&self) -> Vec<Vec<&CaseClass>> {
        let mut classes = self.classes.iter().collect_vec();
        sort::by(&mut classes, |a, b| {
            let by_count = self.counts(b).0.cmp(&self.counts(a).0);
            a.collector.cmp(&b.collector).then(by_count).then(a.name.cmp(&b.name))
        });
        let mut tables: Vec<Vec<&CaseClass>> = Vec::new();
        for class in classes {
            match tables.last_mut() {
                Some(table) if table[0].collector == class.collector => table.push(class),
                _ => tables.push(vec![class]),
            }
        }
        tables
    }
}

/// A hash of what tells a class from the others. If another class has it, the next hash is used.
fn key(collector: Option<SourceLine>, name: &str) -> Site {
    let mut key = Site::from_bits(collector.map_or(0, |place| place.line.into()));
    let mut rest = name.as_bytes();
    while let [byte, later @ ..] = rest {
        (key, rest) = (key.child(*byte as u64), later);
    }
    key
}
