//! Holding the sites of a run to the values that an earlier run gave them.

use std::cell::OnceCell;
use std::rc::Rc;

use super::node::ELEMENT;
use super::{Kind, Site, SiteIndex, Trace};
use crate::loops::Loops;

/// A trace, and a way to find its choices by site.
pub(super) struct Pins {
    pub(super) trace: Rc<Trace>,
    index: OnceCell<SiteIndex>,
}

impl Pins {
    pub(super) fn new(trace: Rc<Trace>) -> Self {
        Self { trace, index: OnceCell::new() }
    }

    /// The node that chose for `site`. It is looked for at `next` first, which then moves past it.
    ///
    /// A replay visits the sites in nearly the recorded order. Hashing only after a jump spares a
    /// long case a cache miss for each of them.
    pub(super) fn find(&self, site: Site, next: &mut usize) -> Option<usize> {
        let nodes = &*self.trace.nodes;
        let count = nodes.len();
        while *next < count && nodes[*next].detail() == ELEMENT {
            *next += 1;
        }
        if *next == count || nodes[*next].site != site {
            let index = self.index.get_or_init(|| self.index_choices());
            *next = index.find(site, &|node| nodes[node].site)?;
        }
        *next += 1;
        Some(*next - 1)
    }

    fn index_choices(&self) -> SiteIndex {
        let trace = &*self.trace;
        let elements = trace.nodes.iter().filter_count(|node| node.detail() == ELEMENT);
        let mut index = SiteIndex::with_room(trace.nodes.len() - elements);
        for node in trace.all() {
            if !matches!(trace.kind(node), Kind::Element | Kind::Size(_)) {
                index.insert(node, &|node| trace.nodes[node].site);
            }
        }
        index
    }
}
