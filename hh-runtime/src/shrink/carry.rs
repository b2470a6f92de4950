//! Carrying values over into sites that a change has made new.
//!
//! Each branch has sites of its own, so turning `Div(a, b)` into `Add(a, b)` would lose `a` and `b`.

use std::rc::Rc;

use super::measure::holds_frozen_draws;
use super::search::{Change, Search, Step, Verdict};
use crate::trace::{Edit, Kind, Node, Role, Site, SiteMap, Trace};

/// Tries `changes` with the new sites at their simplest, and then holding the values that were lost.
pub(super) fn improves(search: &mut Search<'_>, changes: &[Change]) -> Step<bool> {
    let Some(candidate) = search.probe(changes)? else { return Ok(false) };
    let mut carried = carried_over(&search.best(), &candidate);
    if search.judge(candidate)? == Verdict::Improved {
        return Ok(true);
    }
    if carried.is_empty() {
        return Ok(false);
    }
    carried.extend_from_slice(changes);
    search.improves(&carried)
}

/// Matches each run of new nodes with the lost nodes that stood in the same place.
fn carried_over(old: &Trace, new: &Trace) -> Vec<Change> {
    let is_new_choice = |node: &Node| {
        let is_choice =
            matches!(node.kind, Kind::Number { .. } | Kind::Float { .. } | Kind::List { .. });
        is_choice && !node.edited && !node.frozen
    };
    if !new.nodes.iter().any(is_new_choice) {
        return Vec::new();
    }
    let (in_old, in_new) = (positions(old), positions(new));
    let is_lost = |&at: &usize| !in_new.contains_key(&identity(&old.nodes[at]));
    let mut changes = Vec::new();
    let (mut index, mut next_old) = (0, 0);
    while let Some(node) = new.nodes.get(index) {
        if let Some(&kept) = in_old.get(&identity(node)) {
            next_old = kept + 1;
        } else if let Some((donor, edit)) = (next_old..old.nodes.len())
            .take_while(is_lost)
            .find_map(|donor| Some((donor, donate(old, donor, node)?)))
        {
            changes.push((node.site, edit));
            (index, next_old) = (new.end(index), old.end(donor));
            continue;
        }
        index += 1;
    }
    changes
}

/// The edit that gives `heir` the value of the old node `donor`, if they are of one kind.
fn donate(old: &Trace, donor: usize, heir: &Node) -> Option<Edit> {
    let edit = match (&old.nodes[donor].kind, &heir.kind) {
        (Kind::Number { value, domain }, Kind::Number { domain: wanted, .. }) => {
            let is_branch = matches!(domain.role, Role::Branch | Role::WeightedBranch);
            let suits = if is_branch { domain == wanted } else { domain.role == wanted.role };
            suits.then_some(Edit::Number(*value))?
        }
        (Kind::Float { value, .. }, Kind::Float { .. }) => Edit::Float(*value),
        (Kind::List { .. }, Kind::List { .. }) => Edit::Elements(Rc::from(old.element_keys(donor))),
        (Kind::Scope { key, place, .. }, Kind::Scope { place: wanted, .. }) if place == wanted => {
            Edit::Key(*key)
        }
        _ => return None,
    };
    (!heir.frozen && !holds_frozen_draws(old.extent(donor))).then_some(edit)
}

fn positions(case: &Trace) -> SiteMap<usize> {
    case.nodes.iter().map(identity).zip(0..).collect()
}

/// What a node is known by in another run. Scopes and elements go by their keys, altered so as not
/// to clash with a draw that is made on the key itself.
fn identity(node: &Node) -> Site {
    match node.kind {
        Kind::Scope { key, .. } => Site::from_bits(key.to_bits() ^ 1),
        Kind::Element => Site::from_bits(node.site.to_bits() ^ 2),
        _ => node.site,
    }
}
