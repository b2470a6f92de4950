//! Mutations of lists. An element's values go where its key goes, so these only arrange keys.

use super::mutant::Mutant;
use super::parent::Parent;
use crate::loops::Loops;
use crate::trace::{Edit, Kind, Site};

/// How many elements a short list may gain at once. A longer one may double.
const LEAST_GROWTH: usize = 8;

/// The elements of one of a case's lists or loops, by their keys.
struct Keys {
    node: usize,
    keys: Vec<Site>,
    min: usize,
    max: usize,
}

impl Keys {
    fn pick(mutant: &mut Mutant<'_>, case: &Parent) -> Option<Self> {
        // An outer list comes first, and would be lost among those inside it.
        let first = case.lists.first().filter(|_| mutant.dice.one_in(3));
        let node = first.copied().or_else(|| mutant.dice.pick(&case.lists))?;
        let keys = case.trace.element_keys(node);
        let (min, max) = match case.trace.kind(node) {
            Kind::List { min, max, .. } => (min, max),
            _ => (keys.len(), keys.len()),
        };
        Some(Self { node, keys, min, max })
    }

    /// One of the parent's lists, if it has at least `least` elements.
    fn of_parent(mutant: &mut Mutant<'_>, least: usize) -> Option<Self> {
        Self::pick(mutant, mutant.parent).filter(|list| list.keys.len() >= least && list.max > 0)
    }

    /// Puts `new` in at a random place, over as many elements as there is no room beside.
    fn add(mut self, mutant: &mut Mutant<'_>, new: &[Site], overwrites: bool) -> Option<()> {
        let (len, new) = (self.keys.len(), &new[..new.len().min(self.max)]);
        let lost = if overwrites {
            new.len().min(len)
        } else {
            (len + new.len()).saturating_sub(self.max)
        };
        // What comes last depends on all the rest, and disturbs none of it.
        let at = if mutant.dice.one_in(3) { len - lost } else { mutant.dice.below(len - lost + 1) };
        self.keys = [&self.keys[..at], new, &self.keys[at + lost..]].concat();
        self.store(mutant)
    }

    fn store(self, mutant: &mut Mutant<'_>) -> Option<()> {
        mutant.set(self.node, Edit::Elements(self.keys.into()));
        Some(())
    }

    fn most_growth(&self) -> usize {
        self.keys.len().max(LEAST_GROWTH)
    }
}

/// Adds elements that are drawn afresh.
pub(super) fn insert(mutant: &mut Mutant<'_>) -> Option<()> {
    let list = Keys::of_parent(mutant, 0)?;
    let count = if mutant.dice.one_in(2) { 1 } else { mutant.dice.amount(list.most_growth()) };
    let new: Vec<Site> = (0..count).map_to_vec(|_| mutant.dice.key());
    list.add(mutant, &new, false)
}

/// Takes out a stretch of elements.
pub(super) fn delete(mutant: &mut Mutant<'_>) -> Option<()> {
    let mut list = Keys::of_parent(mutant, 1).filter(|list| list.keys.len() > list.min)?;
    let len = list.keys.len();
    let gone = mutant.dice.stretch(len, len - list.min);
    list.keys = [&list.keys[..gone.start], &list.keys[gone.end..]].concat();
    list.store(mutant)
}

/// Repeats a stretch of elements, once or many times, right after itself or anywhere.
pub(super) fn copy(mutant: &mut Mutant<'_>) -> Option<()> {
    let list = Keys::of_parent(mutant, 1)?;
    let source = mutant.dice.stretch(list.keys.len(), list.keys.len());
    let copied = &list.keys[source.clone()];
    let new = copied.repeat(mutant.dice.amount(list.most_growth() / copied.len()));
    if list.keys.len() + new.len() <= list.max && mutant.dice.one_in(2) {
        let keys = [&list.keys[..source.end], &new, &list.keys[source.end..]].concat();
        return Keys { keys, ..list }.store(mutant);
    }
    let overwrites = mutant.dice.one_in(3);
    list.add(mutant, &new, overwrites)
}

/// Repeats each element of a stretch, which deepens whatever they nest or prolongs what they do.
pub(super) fn stutter(mutant: &mut Mutant<'_>) -> Option<()> {
    let mut list = Keys::of_parent(mutant, 1).filter(|list| list.keys.len() < list.max)?;
    let len = list.keys.len();
    let most = len.min(list.max - len);
    let doubled =
        if most == len && mutant.dice.one_in(2) { 0..len } else { mutant.dice.stretch(len, most) };
    let mut keys = list.keys[..doubled.start].to_vec();
    for &key in &list.keys[doubled.clone()] {
        keys.extend_from_slice(&[key, key]);
    }
    keys.extend_from_slice(&list.keys[doubled.end..]);
    list.keys = keys;
    list.store(mutant)
}

/// Swaps two elements, or reverses or rotates a stretch, which moves its parts past each other.
pub(super) fn relocate(mutant: &mut Mutant<'_>) -> Option<()> {
    let mut list = Keys::of_parent(mutant, 2)?;
    let ends = mutant.dice.stretch(list.keys.len() - 1, list.keys.len() - 1);
    let stretch = &mut list.keys[ends.start..=ends.end];
    match mutant.dice.below(4) {
        0 => stretch.swap(0, ends.len()),
        1 => stretch.reverse(),
        way => {
            let moved = mutant.dice.amount(ends.len());
            let (front, back) =
                stretch.split_at(if way == 2 { moved } else { stretch.len() - moved });
            let rotated = [back, front].concat();
            stretch.copy_from_slice(&rotated);
        }
    }
    list.store(mutant)
}

/// Brings in a stretch of elements from a list of the donor's that has the same limits.
pub(super) fn cross(mutant: &mut Mutant<'_>) -> Option<()> {
    let (donor, list) = (mutant.donor?, Keys::of_parent(mutant, 0)?);
    let suits =
        |other: &Keys| (other.min, other.max) == (list.min, list.max) && !other.keys.is_empty();
    let source = Keys::pick(mutant, donor).filter(suits)?;
    let taken = mutant.dice.stretch(source.keys.len(), source.keys.len());
    for &element in &donor.trace.children(source.node).collect_vec()[taken.clone()] {
        mutant.import(donor, donor.trace.extent(element));
    }
    let overwrites = mutant.dice.one_in(2);
    list.add(mutant, &source.keys[taken], overwrites)
}
