//! The children of a node in the shrink tree, as edits.
//!
//! Each child edits one site, in the order visited. Binding rose trees never goes back to an
//! earlier generator, so a site is *open* only until a later one has been edited. The exception is
//! a list: an edit inside an element closes neither the list nor its other elements.
//!
//! So an edit can change the input of a later element that is edited already, if the list carries a
//! state. That element starts again from its draw. An edit says nothing about the tree of another
//! input, and keeping it would tell equivalent generators apart.

use std::iter;
use std::rc::Rc;

use super::{MOST_PANICS, towards};
use crate::trace::{Edit, Edits, Kind, Role, Site, Trace};

/// Gives the edits of one site in turn. A `dyn Iterator` would have all its methods compiled.
type NextEdit = Box<dyn FnMut() -> Option<Edit>>;

/// Lists the children of one node.
pub(crate) struct ChildEdits {
    trace: Rc<Trace>,
    edits: Edits,
    open_nodes: std::vec::IntoIter<usize>,
    /// The node being edited, and the edits of it that are still to come.
    current: Option<(usize, NextEdit)>,
    /// How many of those edits have panicked.
    panics: usize,
}

impl ChildEdits {
    /// `trace` is the run under `edits`.
    pub(crate) fn new(trace: Rc<Trace>, mut edits: Edits) -> Self {
        edits.keep_those_in(&trace);
        let mut open_nodes = Vec::new();
        collect_open(&trace, 0, trace.nodes.len(), &mut open_nodes);
        Self { trace, edits, open_nodes: open_nodes.into_iter(), current: None, panics: 0 }
    }

    /// The edits of what may be the next child. Ask [`exists`](Self::exists) once they have run.
    pub(crate) fn next_edits(&mut self) -> Option<Edits> {
        loop {
            if let Some((index, pending)) = &mut self.current
                && let Some(edit) = pending()
            {
                let index = *index;
                return Some(self.with(index, edit));
            }
            let index = self.open_nodes.next()?;
            self.current = Some((index, self.edits_of(index)));
            self.panics = 0;
        }
    }

    /// The edits of what may be any child, unless there is none. `random` picks a site evenly, and
    /// then one of its first 128 shrinks, the earlier ones more often.
    #[inline]
    pub(crate) fn random_edits(&self, random: Site) -> Option<Edits> {
        let open = self.open_nodes.as_slice();
        let first = random.child(0).uniform(open.len().checked_sub(1)? as u64) as usize;
        let skipped = random.child(1).uniform((1 << random.child(2).uniform(7)) - 1) as usize;
        open[first..].iter().chain(&open[..first]).find_map(|&index| {
            Some(self.with(index, iter::from_fn(self.edits_of(index)).take(skipped + 1).last()?))
        })
    }

    /// The edits of the child in which node `index` takes `edit`.
    fn with(&self, index: usize, edit: Edit) -> Edits {
        let mut edits = self.edits.clone();
        forget_dependent_edits(&self.trace, index, &edit, &mut edits);
        edits.set(self.trace.nodes[index].site, edit);
        edits
    }

    /// Whether the last edits were a child. Only running them shows that a branch has weight zero,
    /// or that the user's list of shrinks has ended.
    pub(crate) fn exists(&mut self, misfits: &[Site]) -> bool {
        let Some((index, _)) = self.current else { return false };
        let fits = !misfits.contains(&self.trace.nodes[index].site);
        if !fits && matches!(self.trace.kind(index), Kind::Path(_)) {
            self.current = None;
        }
        fits
    }

    /// Notes that running the last edits panicked, which does not tell whether their site has more.
    pub(crate) fn note_panic(&mut self) {
        self.panics += 1;
        if let Some((index, _)) = self.current.as_ref().filter(|_| self.panics > MOST_PANICS) {
            self.exists(&[self.trace.nodes[*index].site]);
        }
    }

    /// The edits of node `index`, in the order of the children that they make.
    fn edits_of(&self, index: usize) -> NextEdit {
        match self.trace.kind(index) {
            Kind::Number { value, domain } if domain.role == Role::WeightedBranch => {
                let mut earlier = domain.bounds.lo..value;
                Box::new(move || Some(Edit::Number(earlier.next()?)))
            }
            Kind::Number { value, domain } => {
                let limit = match self.edits.get(self.trace.nodes[index].site) {
                    Some(Edit::Bisected(step)) if step.0 == value => Some(step.1),
                    _ => None,
                };
                let mut steps = towards::integer(value, limit, domain).into_iter();
                Box::new(move || Some(Edit::Bisected(Rc::new(steps.next()?))))
            }
            Kind::Float { value, domain } => {
                let mut shrinks = towards::float(value, *domain);
                Box::new(move || Some(Edit::Float(shrinks.next()?)))
            }
            Kind::List { min, .. } => {
                let mut shrinks = towards::list(self.trace.element_keys(index), min);
                Box::new(move || Some(Edit::Elements(shrinks.next()?)))
            }
            Kind::Path(path) => {
                let (path, mut steps) = (Rc::clone(path), 0..);
                Box::new(move || Some(Edit::Path([&path[..], &[steps.next()?]].concat().into())))
            }
            _ => Box::new(|| None),
        }
    }
}

/// Removes the edits of the elements that get another state when node `index` takes `edit`.
fn forget_dependent_edits(trace: &Trace, index: usize, edit: &Edit, edits: &mut Edits) {
    for list in 0..=index {
        let end = trace.end(list);
        if !matches!(trace.kind(list), Kind::List { carries_state: true, .. }) || end <= index {
            continue;
        }
        let mut elements = trace.children(list);
        let first = match edit {
            Edit::Elements(keys) if list == index => {
                let mut kept = keys.iter();
                elements.find(|&element| kept.next() != Some(&trace.nodes[element].site))
            }
            _ => elements.find(|&element| element > index),
        };
        for node in &trace.nodes[first.unwrap_or(end)..end] {
            if node.is_edited() {
                edits.remove(node.site);
            }
        }
    }
}

/// Appends the open nodes among `start..end`, and says whether any node there is edited.
fn collect_open(trace: &Trace, start: usize, end: usize, open: &mut Vec<usize>) -> bool {
    let first = open.len();
    let (mut index, mut any_edited) = (start, false);
    while index < end {
        let node = &trace.nodes[index];
        let earlier = first..open.len();
        let mut edited = node.is_edited();
        if node.is_frozen() {
            index = trace.end(index);
            continue;
        }
        if let Kind::List { .. } = trace.kind(index) {
            open.push(index);
            for element in trace.children(index) {
                edited |= collect_open(trace, element + 1, trace.end(element), open);
            }
            index = trace.end(index);
        } else {
            if matches!(trace.kind(index), Kind::Number { .. } | Kind::Float { .. } | Kind::Path(_))
            {
                open.push(index);
            }
            index += 1;
        }
        if edited {
            open.drain(earlier);
            any_edited = true;
        }
    }
    any_edited
}
