//! The integers of a case, as the passes see them.

use std::ops::Range;

use super::bisect;
use super::search::{Budgeted, Change, Search};
use crate::range::Bounds;
use crate::trace::{Edit, Kind, Role, Site, Trace};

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

/// Moves all of `group` by one amount, as far as the case still fails.
pub(super) fn lower_together(search: &mut Search<'_>, group: &[NumberView]) -> Budgeted {
    // One that sits on its origin may yet follow another, on which its range depends.
    let movers = group.iter().filter(|number| !number.is_simplest());
    let Some(reach) = movers.map(|number| number.distance()).min() else { return Ok(()) };
    bisect::lower(search, reach, &mut |search, left| {
        let changes: Vec<_> = group.iter().map(|number| number.lowered_by(reach - left)).collect();
        search.attempt(&changes)
    })
}

/// How many partners a number is tried with, which keeps passes over pairs linear.
pub(super) const PARTNERS: usize = 6;

/// Calls `visit` with each number that is not at its origin, and each of the next few that `suits`.
pub(super) fn each_pair(
    search: &mut Search<'_>,
    suits: &dyn Fn(NumberView, NumberView) -> bool,
    visit: &mut dyn FnMut(&mut Search<'_>, NumberView, NumberView) -> Budgeted,
) -> Budgeted {
    let is_movable = |number: &NumberView| !number.is_branch() && !number.is_simplest();
    search.each_node(&mut |search, case, index| {
        let Some(first) = NumberView::at(case, index).filter(is_movable) else { return Ok(false) };
        let later = search.ahead(index + 1).filter_map(|index| NumberView::at(case, index));
        for second in later.filter(|&n| n.role == first.role && suits(first, n)).take(PARTNERS) {
            if let Some(first) = first.refreshed(search).filter(is_movable)
                && let Some(second) = second.refreshed(search)
            {
                visit(search, first, second)?;
            }
        }
        Ok(false)
    })
}
