//! The record of one run.

use std::iter;
use std::ops::Range;
use std::rc::Rc;

use super::{Domain, Place, Progress, Site};
use crate::range::FloatDomain;

/// What a run chose at each site, in the order visited.
pub(crate) struct Trace {
    pub(crate) key: Site,
    pub(crate) size: u32,
    /// A node comes before those inside it.
    pub(crate) nodes: Box<[Node]>,
    pub(super) details: Box<[NodeDetail]>,
    /// The lists whose values say how many of their elements the property got to.
    pub(crate) progress: Vec<(Site, Progress)>,
}

/// One choice, or one extent of choices. [`Trace::kind`] says which.
///
/// A long list has two nodes for each element, so a node is kept to 16 bytes and has nothing to drop.
#[derive(Clone, Copy)]
pub(crate) struct Node {
    pub(crate) site: Site,
    /// A number's [`offset`](Self::offset), or any other node's [`inner`](Self::inner).
    payload: u32,
    /// The [`detail`](Self::detail), with the three flags above it.
    tag: u32,
}

/// The [`Node::detail`] of an element, which needs none. It is the greatest that there is room for.
pub(super) const ELEMENT: u32 = IS_NUMBER - 1;
const IS_NUMBER: u32 = 1 << 29;
const IS_EDITED: u32 = 1 << 30;
const IS_FROZEN: u32 = 1 << 31;

impl Node {
    /// A node with nothing inside it yet. A number has an `offset` from the base in its detail.
    #[inline(always)]
    pub(super) fn new(
        site: Site,
        is_edited: bool,
        is_frozen: bool,
        detail: u32,
        offset: Option<i32>,
    ) -> Self {
        let tag =
            detail | if is_edited { IS_EDITED } else { 0 } | if is_frozen { IS_FROZEN } else { 0 };
        match offset {
            Some(offset) => Self { site, payload: offset as u32, tag: tag | IS_NUMBER },
            None => Self { site, payload: 0, tag },
        }
    }

    /// How many of the following nodes are inside this one.
    #[inline(always)]
    pub(crate) fn inner(&self) -> u32 {
        if self.tag & IS_NUMBER == 0 { self.payload } else { 0 }
    }

    /// What a number adds to the base in its detail.
    #[inline(always)]
    pub(super) fn offset(&self) -> i32 {
        self.payload as i32
    }

    /// Whether an edit was found for the site.
    #[inline(always)]
    pub(crate) fn is_edited(&self) -> bool {
        self.tag & IS_EDITED != 0
    }

    /// Whether the site ignores edits: a `flip`, or anything under `prune`.
    #[inline(always)]
    pub(crate) fn is_frozen(&self) -> bool {
        self.tag & IS_FROZEN != 0
    }

    /// The index of its [`NodeDetail`], or [`ELEMENT`].
    #[inline(always)]
    pub(super) fn detail(&self) -> u32 {
        self.tag & ELEMENT
    }

    /// Puts `count` nodes inside it, which is no number.
    #[inline(always)]
    pub(super) fn set_inner(&mut self, count: u32) {
        self.payload = count;
    }

    pub(super) fn freeze(&mut self) {
        self.tag |= IS_FROZEN;
    }
}

/// The stored form of a [`Kind`].
pub(super) enum NodeDetail {
    /// Shared by the numbers of one domain that lie near `base`.
    Number {
        base: i128,
        domain: Rc<Domain>,
    },
    Float {
        value: f64,
        domain: Box<FloatDomain>,
    },
    Path(Rc<[usize]>),
    Other(Kind<'static>),
}

/// What a node records.
#[derive(Clone, Copy)]
pub(crate) enum Kind<'t> {
    Number {
        value: i128,
        domain: &'t Domain,
    },
    Float {
        value: f64,
        domain: &'t FloatDomain,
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
    Path(&'t Rc<[usize]>),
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
    /// What node `index` records.
    #[inline]
    pub(crate) fn kind(&self, index: usize) -> Kind<'_> {
        let node = &self.nodes[index];
        if node.detail() == ELEMENT {
            return Kind::Element;
        }
        match &self.details[node.detail() as usize] {
            NodeDetail::Number { base, domain } => {
                Kind::Number { value: base.wrapping_add(node.offset() as i128), domain }
            }
            NodeDetail::Float { value, domain } => Kind::Float { value: *value, domain },
            NodeDetail::Path(path) => Kind::Path(path),
            NodeDetail::Other(kind) => *kind,
        }
    }

    /// What each node records, in order.
    pub(crate) fn kinds(&self) -> impl DoubleEndedIterator<Item = Kind<'_>> + ExactSizeIterator {
        self.all().map(|index| self.kind(index))
    }

    /// The indices of all the nodes.
    pub(crate) fn all(&self) -> Range<usize> {
        0..self.nodes.len()
    }

    /// The index after the last node inside node `index`.
    #[inline(always)]
    pub(crate) fn end(&self, index: usize) -> usize {
        index + 1 + self.nodes[index].inner() as usize
    }

    /// The indices of node `index` and all those inside it.
    pub(crate) fn extent(&self, index: usize) -> Range<usize> {
        index..self.end(index)
    }

    /// The nodes directly inside node `index`.
    pub(crate) fn children(&self, index: usize) -> impl Iterator<Item = usize> {
        let (mut next, end) = (index + 1, self.end(index));
        iter::from_fn(move || {
            let child = next;
            if child == end {
                return None;
            }
            next = self.end(child);
            Some(child)
        })
    }

    /// The value and range of node `index`, if it is a float that may be edited.
    pub(crate) fn float(&self, index: usize) -> Option<(f64, FloatDomain)> {
        match self.editable(index) {
            Some(Kind::Float { value, domain }) => Some((value, *domain)),
            _ => None,
        }
    }

    /// The key and place of node `index`, if it is a scope that may be edited.
    pub(crate) fn scope(&self, index: usize) -> Option<(Site, Place)> {
        match self.editable(index) {
            Some(Kind::Scope { key, place, .. }) => Some((key, place)),
            _ => None,
        }
    }

    /// What node `index` records, if there is such a node and it is not frozen.
    #[inline]
    pub(crate) fn editable(&self, index: usize) -> Option<Kind<'_>> {
        let is_editable = index < self.nodes.len() && !self.nodes[index].is_frozen();
        if is_editable { Some(self.kind(index)) } else { None }
    }

    /// The keys of the elements of the list or loop at `index`.
    pub(crate) fn element_keys(&self, index: usize) -> Vec<Site> {
        let mut keys = Vec::new();
        for element in self.children(index) {
            keys.push(self.nodes[element].site);
        }
        keys
    }
}
