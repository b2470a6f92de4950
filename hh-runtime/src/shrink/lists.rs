//! The lists of a case, as the passes see them, with whatever their lengths are tied to.

use std::ops::Range;
use std::rc::Rc;

use super::numbers::NumberView;
use super::search::{Budgeted, Change, Search};
use crate::trace::{Edit, Kind, Site, SiteMap, Trace};

/// How many earlier numbers of each kind are tested for being what sets a list's length.
const SUSPECTS: usize = 3;

/// A list or loop in a snapshot of the best case.
pub(super) struct ListView {
    pub(super) case: Rc<Trace>,
    pub(super) node: usize,
    /// The node of each element.
    pub(super) elements: Vec<usize>,
    min: usize,
    max: usize,
    ties: Ties,
}

/// What has to change along with a list's length.
#[derive(Clone, Default)]
struct Ties {
    /// The node of an earlier number that sets the length, and how many elements one of it is worth.
    count: Option<(usize, usize)>,
    /// Lists that have an element for each of this one's.
    companions: Vec<Site>,
}

impl ListView {
    /// The list at `node`, taken as if nothing were tied to it.
    pub(super) fn at(case: &Rc<Trace>, node: usize) -> Option<Self> {
        let (min, max) = lengths(case, node)?;
        let elements = case.children(node).collect();
        Some(Self { case: Rc::clone(case), node, elements, min, max, ties: Ties::default() })
    }

    /// The list at `node` of the best case. Its ties are found by shortening it and seeing what
    /// follows, which runs the generator and not the property.
    pub(super) fn tied(search: &mut Search<'_>, node: usize) -> Budgeted<Option<Self>> {
        let Some(mut list) = Self::at(&search.best(), node) else { return Ok(None) };
        if list.min > 0 {
            list.find_count(search)?;
        }
        if list.ties.count.is_none() && list.len() > list.min && list.may_have_companions() {
            let shorter = list.with_keys(list.keys(0..list.len() - 1)).unwrap_or_default();
            if let Some(preview) = search.preview(&shorter)? {
                list.ties.companions = list.shortened_in(&preview);
            }
        }
        Ok(Some(list))
    }

    /// The same list, with the same ties, in the best case as it is now.
    pub(super) fn refreshed(&self, search: &Search<'_>) -> Option<Self> {
        let best = search.best();
        let list = Self::at(&best, find_list(&best, self.site())?)?;
        Some(Self { ties: self.ties.clone(), ..list })
    }

    pub(super) fn site(&self) -> Site {
        self.case.nodes[self.node].site
    }

    pub(super) fn len(&self) -> usize {
        self.elements.len()
    }

    /// The fewest elements that it can be left with.
    pub(super) fn least_len(&self) -> usize {
        let Some((count, worth)) = self.count() else { return self.min };
        let spare = usize::try_from(count.distance()).unwrap_or(usize::MAX);
        self.min.saturating_sub(spare.saturating_mul(worth))
    }

    /// The most elements that it can be given.
    pub(super) fn greatest_len(&self) -> usize {
        let Some((count, 1)) = self.count() else { return self.max };
        let room = usize::try_from(count.bounds.hi.abs_diff(count.value)).unwrap_or(usize::MAX);
        self.max.saturating_add(room)
    }

    pub(super) fn keys(&self, range: Range<usize>) -> Vec<Site> {
        self.elements[range].iter().map(|&element| self.case.nodes[element].site).collect()
    }

    /// The nodes of some consecutive elements, at least one.
    pub(super) fn nodes(&self, range: Range<usize>) -> Range<usize> {
        self.elements[range.start]..self.case.end(self.elements[range.end - 1])
    }

    /// Deletions from this list will be made in those at `sites` too.
    pub(super) fn add_companions(&mut self, sites: impl IntoIterator<Item = Site>) {
        self.ties.companions.extend(sites);
    }

    /// The changes that give it these elements, or `None` if it cannot have that many.
    pub(super) fn with_keys(&self, keys: Vec<Site>) -> Option<Vec<Change>> {
        let len = keys.len();
        if len < self.least_len() || len > self.greatest_len() {
            return None;
        }
        let mut changes = vec![(self.site(), Edit::Elements(keys.into()))];
        match self.count() {
            Some((count, worth)) if len < self.min => {
                changes.push(count.lowered_by((self.min - len).div_ceil(worth) as u128));
            }
            Some((count, _)) if len > self.max => {
                changes.push(count.set(count.value + (len - self.max) as i128));
            }
            _ => {}
        }
        Some(changes)
    }

    /// The changes that delete the positions that are `dropped`, here and in its companions.
    pub(super) fn without(&self, dropped: impl Fn(usize) -> bool) -> Option<Vec<Change>> {
        let kept = |keys: Vec<Site>| -> Vec<Site> {
            (0..).zip(keys).filter(|&(at, _)| !dropped(at)).map(|(_, key)| key).collect()
        };
        let mut changes = self.with_keys(kept(self.keys(0..self.len())))?;
        for &site in &self.ties.companions {
            if let Some(node) = find_list(&self.case, site) {
                changes.push((site, Edit::Elements(kept(self.case.element_keys(node)).into())));
            }
        }
        Some(changes)
    }

    fn count(&self) -> Option<(NumberView, usize)> {
        let (node, worth) = self.ties.count?;
        Some((NumberView::at(&self.case, node)?, worth))
    }

    fn find_count(&mut self, search: &mut Search<'_>) -> Budgeted {
        let case = Rc::clone(&self.case);
        let earlier = || {
            let numbers = (0..self.node).filter_map(|node| NumberView::at(&case, node));
            numbers.filter(|number| !number.is_simplest() && !number.is_branch())
        };
        let is_the_length = |number: &NumberView| number.value == self.min as i128;
        let mut suspects: Vec<_> = earlier().rev().filter(is_the_length).take(SUSPECTS).collect();
        for number in earlier().rev().take(SUSPECTS).chain(earlier().take(SUSPECTS)) {
            if suspects.iter().all(|suspect| suspect.node != number.node) {
                suspects.push(number);
            }
        }
        let mut presumed = None;
        for suspect in suspects {
            let Some(preview) = search.preview(&[suspect.lowered_by(1)])? else {
                // Cutting off the last element may be just what a filter rejects.
                presumed = presumed.or(is_the_length(&suspect).then_some((suspect.node, 1)));
                continue;
            };
            let lengths = find_list(&preview, self.site()).and_then(|node| lengths(&preview, node));
            if let Some((min, _)) = lengths.filter(|&(min, _)| min < self.min) {
                let companions = self.shortened_in(&preview);
                self.ties = Ties { count: Some((suspect.node, self.min - min)), companions };
                return Ok(());
            }
        }
        self.ties.count = presumed;
        Ok(())
    }

    fn may_have_companions(&self) -> bool {
        let exactly = Some((self.len(), self.len()));
        (self.node + 1..self.case.nodes.len()).any(|node| lengths(&self.case, node) == exactly)
    }

    /// The other lists of this one's length that are shorter in `preview`.
    fn shortened_in(&self, preview: &Trace) -> Vec<Site> {
        let after: SiteMap<usize> = all_lists(preview)
            .map(|node| (preview.nodes[node].site, preview.children(node).count()))
            .collect();
        let (case, len) = (&*self.case, self.len());
        let site = |node: usize| case.nodes[node].site;
        let alike = || {
            all_lists(case).filter(|&node| node != self.node && case.children(node).count() == len)
        };
        let mut shortened: Vec<usize> =
            alike().filter(|&node| after.get(&site(node)).is_some_and(|&now| now < len)).collect();
        // The last row of a square matrix is gone from the preview, and is tied as the others are.
        if shortened.iter().any(|node| (self.node..case.end(self.node)).contains(node)) {
            let is_gone = |&node: &usize| !after.contains_key(&site(node));
            shortened.extend(
                alike().filter(is_gone).filter(|&node| lengths(case, node) == Some((len, len))),
            );
        }
        shortened.into_iter().map(site).collect()
    }
}

pub(super) fn all_lists(case: &Trace) -> impl Iterator<Item = usize> {
    (0..case.nodes.len()).filter(|&node| lengths(case, node).is_some())
}

/// Calls `visit` with each list of at most `longest` elements from which one could be deleted.
pub(super) fn each_shortenable(
    search: &mut Search<'_>,
    longest: usize,
    mut visit: impl FnMut(&mut Search<'_>, ListView) -> Budgeted,
) -> Budgeted {
    search.each_node(|search, case, node| {
        if lengths(case, node).is_some()
            && (1..=longest).contains(&case.children(node).count())
            && let Some(list) = ListView::tied(search, node)?
            && list.len() > list.least_len()
        {
            visit(search, list)?;
        }
        Ok(false)
    })
}

/// The least and greatest length that the list or loop at `node` allows.
pub(super) fn lengths(case: &Trace, node: usize) -> Option<(usize, usize)> {
    match case.editable(node) {
        Some(Kind::List { min, max, .. }) => Some((min, max)),
        Some(Kind::Loop) => Some(case.children(node).count()).map(|len| (len, len)),
        _ => None,
    }
}

fn find_list(case: &Trace, site: Site) -> Option<usize> {
    let is_list = |node: usize| matches!(case.kind(node), Kind::List { .. } | Kind::Loop);
    case.all().find(|&node| case.nodes[node].site == site && is_list(node))
}
