//! The integers of a case, as the passes see them.

use std::ops::Range;

use super::search::{Budgeted, Change, Judgement, Search};
use crate::range::Bounds;
use crate::trace::{Edit, Kind, Role, Site, SiteMap, Trace};

/// The most integers that are moved as one. A change takes several times the memory of a choice.
const MOST_GATHERED: usize = 1 << 16;

/// An integer that may be edited.
#[derive(Clone, Copy, Debug)]
pub(super) struct NumberView {
    pub(super) node: usize,
    pub(super) site: Site,
    pub(super) value: i128,
    pub(super) bounds: Bounds,
    pub(super) role: Role,
}

impl NumberView {
    pub(super) fn at(case: &Trace, index: usize) -> Option<Self> {
        let Some(Kind::Number { value, domain }) = case.editable(index) else { return None };
        let (site, bounds, role) = (case.nodes[index].site, domain.bounds, domain.role);
        Some(Self { node: index, site, value, bounds, role })
    }

    pub(super) fn all(case: &Trace) -> impl DoubleEndedIterator<Item = Self> {
        (0..case.nodes.len()).filter_map(|index| Self::at(case, index))
    }

    /// The same site in a later best case, if nothing before it has changed shape.
    pub(super) fn refreshed(self, search: &Search<'_>) -> Option<Self> {
        Self::at(&search.best(), self.node).filter(|number| number.site == self.site)
    }

    pub(super) fn distance(self) -> u128 {
        self.value.abs_diff(self.bounds.origin)
    }

    pub(super) fn is_simplest(self) -> bool {
        self.value == self.bounds.origin
    }

    pub(super) fn is_below_origin(self) -> bool {
        self.value < self.bounds.origin
    }

    /// Whether it is a quantity, which adding to makes sense of.
    pub(super) fn is_quantity(self) -> bool {
        matches!(self.role, Role::Value { .. })
    }

    pub(super) fn is_branch(self) -> bool {
        self.role.is_branch()
    }

    pub(super) fn set(self, value: i128) -> Change {
        (self.site, Edit::Number(value))
    }

    /// How far it is from one end of its range.
    pub(super) fn room(self, upwards: bool) -> u128 {
        self.value.abs_diff(if upwards { self.bounds.hi } else { self.bounds.lo })
    }

    /// Moves it `amount` towards its origin.
    pub(super) fn lowered_by(self, amount: u128) -> Change {
        self.moved(amount, self.is_below_origin())
    }

    pub(super) fn moved(self, amount: u128, upwards: bool) -> Change {
        self.set(if upwards {
            self.value.saturating_add_unsigned(amount)
        } else {
            self.value.saturating_sub_unsigned(amount)
        })
    }

    /// Moves it to `distance` from its origin, which is no further than it is.
    pub(super) fn lowered_to(self, distance: u128) -> Change {
        self.lowered_by(self.distance() - distance)
    }
}

/// The integers of the best case that are not at their origin. Branches are left out.
pub(super) fn raised(search: &Search<'_>) -> impl DoubleEndedIterator<Item = NumberView> {
    raised_among(search, 0..usize::MAX)
}

/// Those of [`raised`] that lie among `nodes`.
pub(super) fn raised_among(
    search: &Search<'_>,
    nodes: Range<usize>,
) -> impl DoubleEndedIterator<Item = NumberView> {
    let (case, all) = (search.best(), &search.outline().raised);
    let [start, end] =
        [nodes.start, nodes.end].map(|bound| all.partition_point(|&node| node < bound));
    all[start..end]
        .iter()
        .filter_map(move |&node| NumberView::at(&case, node).filter(|n| !n.is_branch()))
}

/// The integers of the best case that are `wanted`, up to [`MOST_GATHERED`].
pub(super) fn those(search: &Search<'_>, wanted: &dyn Fn(NumberView) -> bool) -> Vec<NumberView> {
    let (case, mut found) = (search.best(), Vec::new());
    for node in case.all() {
        if let Some(number) = NumberView::at(&case, node)
            && found.len() < MOST_GATHERED
            && wanted(number)
        {
            found.push(number);
        }
    }
    found
}

/// The integers of `case` whose range ends elsewhere in `preview`, each with that new end.
pub(super) fn with_moved_ends(case: &Trace, preview: &Trace) -> Vec<(NumberView, i128)> {
    let (mut ends, mut moved) = (SiteMap::default(), Vec::new());
    for number in NumberView::all(preview) {
        ends.insert(number.site, number.bounds.hi);
    }
    for number in NumberView::all(case) {
        if let Some(&end) = ends.get(&number.site)
            && end != number.bounds.hi
            && !number.is_branch()
        {
            moved.push((number, end));
        }
    }
    moved
}

/// Tries `changes` with each of the `moved` numbers as far from the end of its range as it was.
pub(super) fn improves_following(
    search: &mut Search<'_>,
    changes: &[Change],
    moved: &[(NumberView, i128)],
) -> Budgeted<bool> {
    let mut changes = changes.to_vec();
    for (number, end) in moved {
        changes.push(number.set(end.saturating_sub_unsigned(number.room(true))));
    }
    Ok(!moved.is_empty() && search.improves(&changes)?)
}

/// Tries the candidate in which each of `group` has its `change`.
pub(super) fn attempt_each(
    search: &mut Search<'_>,
    group: &[NumberView],
    change: &dyn Fn(NumberView) -> Change,
) -> Budgeted<Judgement> {
    let mut changes = Vec::new();
    for &number in group {
        changes.push(change(number));
    }
    search.attempt(&changes)
}
