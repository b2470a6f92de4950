//! The lists of a case, as the passes see them, with whatever their lengths are tied to.

use std::ops::Range;
use std::rc::Rc;

use super::numbers::{self, NumberView};
use super::search::{Budgeted, Change, Search};
use crate::loops::Loops;
use crate::trace::{Edit, Kind, Site, SiteMap, Trace};

/// How many earlier numbers of each kind are tested for being what sets a list's length.
const SUSPECTS: usize = 3;
/// How many earlier numbers are searched for one that equals a list's length.
const SEARCHED: usize = 256;
/// The fewest elements in a list that counts as long.
pub(super) const LONG: usize = 64;
/// A number with no more values than this may say what kind of thing an element is.
const FEW_VALUES: u128 = 8;

/// A list or loop in a snapshot of the best case.
#[derive(Clone)]
pub(super) struct ListView {
    pub(super) case: Rc<Trace>,
    pub(super) node: usize,
    /// The node of each element.
    pub(super) elements: Rc<[usize]>,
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
    companions: SiteMap<()>,
}

impl ListView {
    /// The list at `node`, taken as if nothing were tied to it.
    pub(super) fn at(case: &Rc<Trace>, node: usize) -> Option<Self> {
        let (min, max) = lengths(case, node)?;
        let elements = case.children(node).collect_vec().into();
        Some(Self { case: Rc::clone(case), node, elements, min, max, ties: Ties::default() })
    }

    /// The list at `node` of the best case. Its ties are found by shortening it and seeing what
    /// follows, which runs the generator and not the property.
    pub(super) fn tied(search: &mut Search<'_>, node: usize) -> Budgeted<Option<Self>> {
        let Some(mut list) = Self::at(&search.best(), node) else { return Ok(None) };
        if list.min > 0 {
            list.find_count(search)?;
        }
        if list.ties.count.is_none() && list.len() > list.min && list.may_have_companions(search) {
            let shorter = list.with_keys(list.keys(0..list.len() - 1)).unwrap_or_default();
            if let Some(preview) = search.preview(&shorter)? {
                list.add_companions(list.shortened_in(&preview));
            }
        }
        Ok(Some(list))
    }

    /// The same list, with the same ties, in the best case as it is now.
    pub(super) fn refreshed(&self, search: &Search<'_>) -> Option<Self> {
        let best = search.best();
        if Rc::ptr_eq(&best, &self.case) {
            return Some(self.clone());
        }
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
        self.elements[range].iter().map_to_vec(|&element| self.case.nodes[element].site)
    }

    /// The nodes of some consecutive elements, at least one.
    pub(super) fn nodes(&self, range: Range<usize>) -> Range<usize> {
        self.elements[range.start]..self.case.end(self.elements[range.end - 1])
    }

    /// What kind of thing element `at` is: its first choice that is a branch or has few values, and
    /// is in no inner list.
    pub(super) fn kind_of(&self, at: usize) -> Option<i128> {
        let (case, Range { start: mut node, end }) = (&*self.case, self.nodes(at..at + 1));
        while node < end {
            if let Some(number) = NumberView::at(case, node)
                && (number.is_branch() || number.bounds.width() < FEW_VALUES)
            {
                return Some(number.value);
            }
            node = if let Kind::List { .. } = case.kind(node) { case.end(node) } else { node + 1 };
        }
        None
    }

    /// Deletions from this list will be made in those at `sites` too.
    pub(super) fn add_companions(&mut self, sites: impl IntoIterator<Item = Site>) {
        for site in sites {
            self.ties.companions.insert(site, ());
        }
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
    pub(super) fn without(&self, dropped: &dyn Fn(usize) -> bool) -> Option<Vec<Change>> {
        let case = &*self.case;
        let kept = |list: usize| {
            let (mut keys, mut at) = (Vec::new(), 0);
            let (mut element, end) = (list + 1, case.end(list));
            while element < end {
                if at >= self.len() || !dropped(at) {
                    keys.push(case.nodes[element].site);
                }
                (element, at) = (case.end(element), at + 1);
            }
            keys
        };
        let mut changes = self.with_keys(kept(self.node))?;
        if !self.ties.companions.is_empty() {
            for list in all_lists(case) {
                if self.ties.companions.contains_key(&case.nodes[list].site) {
                    changes.push((case.nodes[list].site, Edit::Elements(kept(list).into())));
                }
            }
        }
        Some(changes)
    }

    fn count(&self) -> Option<(NumberView, usize)> {
        let (node, worth) = self.ties.count?;
        Some((NumberView::at(&self.case, node)?, worth))
    }

    fn find_count(&mut self, search: &mut Search<'_>) -> Budgeted {
        let earlier = || numbers::raised_among(search, 0..self.node);
        let is_the_length = |number: &NumberView| number.value == self.min as i128;
        let mut suspects = earlier().rev().take(SEARCHED).filter_to_vec(is_the_length);
        suspects.truncate(SUSPECTS);
        let mut suspect = |number: NumberView| {
            if suspects.iter().all(|suspect| suspect.node != number.node) {
                suspects.push(number);
            }
        };
        for number in earlier().rev().take(SUSPECTS) {
            suspect(number);
        }
        for number in earlier().take(SUSPECTS) {
            suspect(number);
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
                self.add_companions(self.shortened_in(&preview));
                self.ties.count = Some((suspect.node, self.min - min));
                return Ok(());
            }
        }
        self.ties.count = presumed;
        Ok(())
    }

    fn may_have_companions(&self, search: &Search<'_>) -> bool {
        let lists = &search.outline().fixed_lists;
        let later = &lists[lists.partition_point(|&(node, _)| node <= self.node)..];
        later.iter().any(|&(_, len)| len == self.len())
    }

    /// The other lists of this one's length that are shorter in `preview`.
    fn shortened_in(&self, preview: &Trace) -> Vec<Site> {
        let mut after = SiteMap::default();
        for node in all_lists(preview) {
            after.insert(preview.nodes[node].site, preview.children(node).count());
        }
        let (case, len) = (&*self.case, self.len());
        let site = |node: usize| case.nodes[node].site;
        let (mut shortened, mut gone, mut holds_one) = (Vec::new(), Vec::new(), false);
        for node in all_lists(case) {
            if node == self.node || case.children(node).count() != len {
                continue;
            }
            match after.get(&site(node)) {
                Some(&now) if now < len => {
                    shortened.push(site(node));
                    holds_one |= case.extent(self.node).contains(&node);
                }
                None if lengths(case, node) == Some((len, len)) => gone.push(site(node)),
                _ => {}
            }
        }
        // The last row of a square matrix is gone from the preview, and is tied as the others are.
        if holds_one {
            shortened.extend_from_slice(&gone);
        }
        shortened
    }
}

pub(super) fn all_lists(case: &Trace) -> impl Iterator<Item = usize> {
    (0..case.nodes.len()).filter(|&node| lengths(case, node).is_some())
}

/// The nodes that are in no list, and are none themselves.
pub(super) fn outside_any(case: &Trace) -> Vec<usize> {
    let (mut found, mut node) = (Vec::new(), 0);
    while node < case.nodes.len() {
        if let Kind::List { .. } | Kind::Loop = case.kind(node) {
            node = case.end(node);
        } else {
            found.push(node);
            node += 1;
        }
    }
    found
}

/// Something to do with one list.
pub(super) type ListVisitor<'v> = &'v mut dyn FnMut(&mut Search<'_>, ListView) -> Budgeted;

/// Calls `visit` with each list from which an element could be deleted.
pub(super) fn each_shortenable(search: &mut Search<'_>, visit: ListVisitor<'_>) -> Budgeted {
    each_with_length(search, 1..usize::MAX, &mut |search, list| {
        if list.len() > list.least_len() { visit(search, list) } else { Ok(()) }
    })
}

/// Calls `visit` with each list that has several elements and is not long.
pub(super) fn each_short(search: &mut Search<'_>, visit: ListVisitor<'_>) -> Budgeted {
    each_with_length(search, 2..LONG, visit)
}

/// Calls `visit` with each list that has any elements.
pub(super) fn each(search: &mut Search<'_>, visit: ListVisitor<'_>) -> Budgeted {
    each_with_length(search, 1..usize::MAX, visit)
}

fn each_with_length(
    search: &mut Search<'_>,
    wanted: Range<usize>,
    visit: ListVisitor<'_>,
) -> Budgeted {
    search.each_node(&mut |search, case, node| {
        if has_length(case, node, &wanted)
            && let Some(list) = ListView::tied(search, node)?
        {
            visit(search, list)?;
        }
        Ok(false)
    })
}

/// Calls `visit` with each long list that is in no other.
pub(super) fn each_long(search: &mut Search<'_>, visit: ListVisitor<'_>) -> Budgeted {
    let mut covered_to = 0;
    search.each_index(&mut |search, node| {
        if node >= covered_to
            && has_length(&search.best(), node, &(LONG..usize::MAX))
            && let Some(list) = ListView::tied(search, node)?
        {
            let result = visit(search, list);
            let case = search.best();
            covered_to = if node < case.nodes.len() { case.end(node) } else { node };
            result?;
        }
        Ok(false)
    })
}

/// Calls `improve` on `list` for as long as that is a gain.
pub(super) fn until_stuck(
    search: &mut Search<'_>,
    mut list: ListView,
    improve: fn(&mut Search<'_>, &ListView) -> Budgeted<bool>,
) -> Budgeted {
    while improve(search, &list)?
        && let Some(shorter) = list.refreshed(search)
    {
        list = shorter;
    }
    Ok(())
}

fn has_length(case: &Trace, node: usize, wanted: &Range<usize>) -> bool {
    case.nodes[node].inner() as usize >= wanted.start
        && lengths(case, node).is_some()
        && wanted.contains(&case.children(node).count())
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
