//! Carrying values over into sites that a change has made new.
//!
//! Each branch has sites of its own, so turning `Div(a, b)` into `Add(a, b)` would lose `a` and `b`.

use std::rc::Rc;

use super::measure::holds_frozen_draws;
use super::search::{Budgeted, Change, Judgement, Search};
use crate::trace::{Edit, Kind, Role, Site, SiteMap, Trace};

/// Carrying a list over can bring up new sites inside its elements, which a further round fills.
const ROUNDS: usize = 3;

/// Tries `changes` with the new sites at their simplest, and then holding the values that were lost.
pub(super) fn improves(search: &mut Search<'_>, changes: &[Change]) -> Budgeted<bool> {
    let mut changes = changes.to_vec();
    for round in 0..=ROUNDS {
        let Some(candidate) = search.preview(&changes)? else { break };
        let has_new_sites =
            round > 0 || candidate.all().any(|node| is_unpinned_choice(&candidate, node));
        let carried = match has_new_sites {
            true => carried_over(&search.best(), &candidate, &changes),
            false => Vec::new(),
        };
        if search.judge(candidate)? == Judgement::Improved {
            return Ok(true);
        }
        if carried.is_empty() {
            break;
        }
        changes.extend(carried);
    }
    Ok(false)
}

fn is_unpinned_choice(case: &Trace, index: usize) -> bool {
    let node = &case.nodes[index];
    let is_choice =
        matches!(case.kind(index), Kind::Number { .. } | Kind::Float { .. } | Kind::List { .. });
    is_choice && !node.edited && !node.frozen
}

/// Matches each run of new nodes with the lost nodes that stood in the same place. The sites of
/// `settled` are left as they are.
fn carried_over(old: &Trace, new: &Trace, settled: &[Change]) -> Vec<Change> {
    let (in_old, in_new) = (positions(old), positions(new));
    let settled: SiteMap<()> = settled.iter().map(|(site, _)| (*site, ())).collect();
    let is_lost = |&at: &usize| !in_new.contains_key(&identity(old, at));
    let mut changes = Vec::new();
    let (mut index, mut next_old) = (0, 0);
    while let Some(node) = new.nodes.get(index) {
        if let Some(&kept) = in_old.get(&identity(new, index)) {
            next_old = kept + 1;
        } else if !settled.contains_key(&node.site)
            && let Some((donor, edit)) = (next_old..old.nodes.len())
                .take_while(is_lost)
                .find_map(|donor| Some((donor, donate(old, donor, new, index)?)))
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
fn donate(old: &Trace, donor: usize, new: &Trace, heir: usize) -> Option<Edit> {
    let edit = match (old.kind(donor), new.kind(heir)) {
        (Kind::Number { value, domain }, Kind::Number { domain: wanted, .. }) => {
            let is_branch = matches!(domain.role, Role::Branch | Role::WeightedBranch);
            let suits = if is_branch { domain == wanted } else { domain.role == wanted.role };
            suits.then_some(Edit::Number(value))?
        }
        (Kind::Float { value, .. }, Kind::Float { .. }) => Edit::Float(value),
        (Kind::List { .. }, Kind::List { .. }) => Edit::Elements(Rc::from(old.element_keys(donor))),
        (Kind::Scope { key, place, .. }, Kind::Scope { place: wanted, .. }) if place == wanted => {
            Edit::Key(key)
        }
        _ => return None,
    };
    (!new.nodes[heir].frozen && !holds_frozen_draws(old, old.extent(donor))).then_some(edit)
}

fn positions(case: &Trace) -> SiteMap<usize> {
    case.all().map(|node| (identity(case, node), node)).collect()
}

/// What a node is known by in another run. Scopes and elements go by their keys. The kind counts,
/// since a key that has moved to another generator puts other draws on the same sites.
fn identity(case: &Trace, index: usize) -> Site {
    let node = &case.nodes[index];
    let (site, kind) = match case.kind(index) {
        Kind::Scope { key, .. } => (key, 1),
        Kind::Element => (node.site, 2),
        Kind::List { .. } | Kind::Loop => (node.site, 3),
        Kind::Float { .. } => (node.site, 4),
        _ => (node.site, 0),
    };
    Site::from_bits(site.to_bits() ^ kind)
}
