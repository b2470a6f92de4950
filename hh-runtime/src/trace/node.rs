//! The record of one run.

use std::iter;
use std::rc::Rc;

use super::{Domain, Place, Progress, Site};
use crate::range::FloatDomain;

/// What a run chose at each site, in the order visited.
#[derive(Clone, Debug)]
pub(crate) struct Trace {
    pub(crate) key: Site,
    pub(crate) size: u32,
    /// A node comes before those inside it.
    pub(crate) nodes: Vec<Node>,
    /// The lists whose values say how many of their elements the property got to.
    pub(crate) progress: Vec<(Site, Progress)>,
}

/// One choice, or one extent of choices.
#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) site: Site,
    /// How many of the following nodes are inside this one.
    pub(crate) inner: u32,
    /// Whether an edit was found for the site.
    pub(crate) edited: bool,
    /// Whether the site ignores edits: a `flip`, or anything under `prune`.
    pub(crate) frozen: bool,
    pub(crate) kind: Kind,
}

#[derive(Clone, Debug)]
pub(crate) enum Kind {
    Number {
        value: i128,
        domain: Rc<Domain>,
    },
    Float {
        value: f64,
        domain: Rc<FloatDomain>,
    },
    /// A list of a drawn length. Directly inside it are its [`Element`](Self::Element)s.
    List {
        len: usize,
        min: usize,
        max: usize,
        /// Whether an element's input may depend on the elements before it.
        carries_state: bool,
    },
    /// A `for` loop: a list whose length is not its own to choose.
    Loop,
    /// An element of a list or loop. Its site is its key.
    Element,
    /// The path taken through shrinks that the user listed.
    Path(Rc<[usize]>),
    /// An extent that can take the place of any other that was built at the same `place`.
    Scope {
        key: Site,
        place: Place,
        is_recursive_call: bool,
    },
    /// The attempt that a filter accepted, or the side that an `or` took.
    Attempt(u32),
    /// The key of randomness that is not traced.
    Seed(Site),
    /// The size, as the user's code saw it.
    Size(u32),
}

impl Trace {
    /// The index after the last node inside node `index`.
    pub(crate) fn end(&self, index: usize) -> usize {
        index + 1 + self.nodes[index].inner as usize
    }

    /// Node `index` and all those inside it.
    pub(crate) fn extent(&self, index: usize) -> &[Node] {
        &self.nodes[index..self.end(index)]
    }

    /// The nodes directly inside node `index`.
    pub(crate) fn children(&self, index: usize) -> impl Iterator<Item = usize> {
        let end = self.end(index);
        let within = move |child: usize| (child < end).then_some(child);
        iter::successors(within(index + 1), move |&child| within(self.end(child)))
    }

    /// The value and range of node `index`, if it is a float that may be edited.
    pub(crate) fn float(&self, index: usize) -> Option<(f64, FloatDomain)> {
        match &self.nodes.get(index).filter(|node| !node.frozen)?.kind {
            Kind::Float { value, domain } => Some((*value, **domain)),
            _ => None,
        }
    }

    /// The key and place of node `index`, if it is a scope that may be edited.
    pub(crate) fn scope(&self, index: usize) -> Option<(Site, Place)> {
        match self.nodes[index] {
            Node { kind: Kind::Scope { key, place, .. }, frozen: false, .. } => Some((key, place)),
            _ => None,
        }
    }

    /// The keys of the elements of the list or loop at `index`.
    pub(crate) fn element_keys(&self, index: usize) -> Vec<Site> {
        self.children(index).map(|element| self.nodes[element].site).collect()
    }
}
