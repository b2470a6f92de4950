//! Carrying values over into sites that a change has made new.
//!
//! Each branch has sites of its own, so turning `Div(a, b)` into `Add(a, b)` would lose `a` and `b`.

use std::rc::Rc;

use super::measure::holds_frozen_draws;
use super::search::{Budgeted, Change, Judgement, Search};
use crate::loops::Loops;
use crate::trace::{Edit, Kind, Site, SiteIndex, SiteMap, Trace};

/// Carrying a list over can bring up new sites inside its elements, which a further round fills.
const ROUNDS: usize = 3;

/// Tries `changes` with the new sites at their simplest, and then holding the values that were lost.
pub(super) fn improves(search: &mut Search<'_>, changes: &[Change]) -> Budgeted<bool> {
    let mut changes = changes.to_vec();
    for round in 0..=ROUNDS {
        let Some(candidate) = search.preview(&changes)? else { break };
        let has_new_sites = round > 0 || !unpinned_choices(&candidate).is_empty();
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
        changes.extend_from_slice(&carried);
    }
    Ok(false)
}

/// The nodes of a candidate that are choices at sites that the best case does not have.
pub(super) fn unpinned_choices(case: &Trace) -> Vec<usize> {
    let mut found = Vec::new();
    for node in case.all() {
        if !case.nodes[node].is_edited()
            && let Some(Kind::Number { .. } | Kind::Float { .. } | Kind::List { .. }) =
                case.editable(node)
        {
            found.push(node);
        }
    }
    found
}

/// Matches each run of new nodes with the lost nodes that stood in the same place. The sites of
/// the changes already `made` are left as they are.
fn carried_over(old: &Trace, new: &Trace, made: &[Change]) -> Vec<Change> {
    let (in_old, in_new) = (Identities::of(old), Identities::of(new));
    let mut settled = SiteMap::default();
    for (site, _) in made {
        settled.insert(*site, ());
    }
    let donation = |first: usize, heir: usize| {
        for donor in first..old.nodes.len() {
            let is_kept = in_new.find(in_old.sites[donor]).is_some();
            // A call from the same line that lies deeper is not the operand in this position.
            if is_kept || (is_call(new, heir) && donor > first && is_call(old, donor - 1)) {
                break;
            }
            if let Some(edit) = donate(old, donor, new, heir) {
                return Some((donor, edit));
            }
        }
        None
    };
    let mut changes = Vec::new();
    let (mut index, mut next_old) = (0, 0);
    while let Some(node) = new.nodes.get(index) {
        if let Some(kept) = in_old.find(in_new.sites[index]) {
            next_old = kept + 1;
        } else if !settled.contains_key(&node.site)
            && let Some((donor, edit)) = donation(next_old, index)
        {
            changes.push((node.site, edit));
            (index, next_old) = (new.end(index), old.end(donor));
            continue;
        }
        index += 1;
    }
    changes
}

fn is_call(case: &Trace, node: usize) -> bool {
    matches!(case.kind(node), Kind::Scope { is_recursive_call: true, .. })
}

/// The edit that gives `heir` the value of the old node `donor`, if they are of one kind.
fn donate(old: &Trace, donor: usize, new: &Trace, heir: usize) -> Option<Edit> {
    let edit = match (old.kind(donor), new.kind(heir)) {
        (Kind::Number { value, domain }, Kind::Number { domain: wanted, .. }) => {
            let suits =
                if domain.role.is_branch() { domain == wanted } else { domain.role == wanted.role };
            suits.then_some(Edit::Number(value))?
        }
        (Kind::Float { value, .. }, Kind::Float { .. }) => Edit::Float(value),
        (Kind::List { .. }, Kind::List { .. }) => Edit::Elements(Rc::from(old.element_keys(donor))),
        (Kind::Scope { key, place, .. }, Kind::Scope { place: wanted, .. }) if place == wanted => {
            Edit::Key(key)
        }
        _ => return None,
    };
    (!new.nodes[heir].is_frozen() && !holds_frozen_draws(old, old.extent(donor))).then_some(edit)
}

/// A way to find the nodes of a case by their [`identity`].
struct Identities {
    sites: Vec<Site>,
    index: SiteIndex,
}

impl Identities {
    fn of(case: &Trace) -> Self {
        let sites = case.all().map_to_vec(|node| identity(case, node));
        let mut index = SiteIndex::with_room(sites.len());
        for node in case.all() {
            index.insert(node, &|node| sites[node]);
        }
        Self { sites, index }
    }

    fn find(&self, identity: Site) -> Option<usize> {
        self.index.find(identity, &|node| self.sites[node])
    }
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
