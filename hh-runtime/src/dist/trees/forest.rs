//! Finite shrink trees, each stored once however often it occurs.

use std::fmt::{self, Debug};
use std::rc::Rc;

use super::values::{QuickMap, ValueId, Values};

/// The position of a tree in its [`Forest`].
pub(crate) type StoredTree = usize;

/// What a generator gives on one sample: a tree, or `None` for a discard.
pub(crate) type TreeOrDiscard = Option<StoredTree>;

/// What a generator gives on several inputs or sizes, on one sample.
pub(crate) type JointOutcome = Rc<[TreeOrDiscard]>;

#[derive(PartialEq, Eq, Hash)]
pub(crate) struct StoredNode {
    pub(crate) value: ValueId,
    pub(crate) children: Vec<StoredTree>,
}

/// A store of trees, in which equal subtrees are shared.
pub(crate) struct Forest<B> {
    pub(crate) values: Values<B>,
    /// Each node, with the number of nodes in its tree.
    nodes: Vec<(Rc<StoredNode>, usize)>,
    ids: QuickMap<Rc<StoredNode>, StoredTree>,
    /// Results of [`cut`](Self::cut).
    cuts: QuickMap<(StoredTree, usize), StoredTree>,
}

impl<B: PartialEq + Debug> Forest<B> {
    pub(crate) fn new() -> Self {
        let (ids, cuts) = Default::default();
        Self { values: Values::new(), nodes: Vec::new(), ids, cuts }
    }

    pub(crate) fn insert(&mut self, node: StoredNode) -> StoredTree {
        if let Some(&id) = self.ids.get(&node) {
            return id;
        }
        let size = 1 + node.children.iter().map(|&child| self.nodes[child].1).sum::<usize>();
        let node = Rc::new(node);
        self.ids.insert(Rc::clone(&node), self.nodes.len());
        self.nodes.push((node, size));
        self.nodes.len() - 1
    }

    pub(crate) fn node(&self, tree: StoredTree) -> &StoredNode {
        &self.nodes[tree].0
    }

    pub(crate) fn size(&self, tree: TreeOrDiscard) -> usize {
        tree.map_or(0, |tree| self.nodes[tree].1)
    }

    /// The tree with only `depth` levels of shrinks.
    pub(crate) fn cut(&mut self, tree: StoredTree, depth: usize) -> StoredTree {
        let (node, size) = self.nodes[tree].clone();
        if size - 1 <= depth {
            return tree;
        }
        if let Some(&cut) = self.cuts.get(&(tree, depth)) {
            return cut;
        }
        let mut children = Vec::new();
        for &child in if depth == 0 { &[][..] } else { &node.children } {
            children.push(self.cut(child, depth - 1));
        }
        let cut = self.insert(StoredNode { value: node.value, children });
        self.cuts.insert((tree, depth), cut);
        cut
    }

    /// Whether two outcomes have one shape and equal values.
    pub(crate) fn same(&self, a: TreeOrDiscard, b: TreeOrDiscard) -> bool {
        let (Some(first), Some(second)) = (a, b) else { return a == b };
        if first == second || self.values.numbers_decide() || self.size(a) != self.size(b) {
            return first == second;
        }
        let (a, b) = (self.node(first), self.node(second));
        if !self.values.same(a.value, b.value) || a.children.len() != b.children.len() {
            return false;
        }
        // A loop keeps the frames of a deep recursion small in debug builds.
        for (&a, &b) in a.children.iter().zip(&b.children) {
            if !self.same(Some(a), Some(b)) {
                return false;
            }
        }
        true
    }

    /// Whether two outcomes are the [same](Self::same) on every input.
    pub(crate) fn all_same(&self, a: &JointOutcome, b: &JointOutcome) -> bool {
        a.iter().zip(b.iter()).all(|(&a, &b)| self.same(a, b))
    }

    /// The tree as `Debug` prints it, or "a discard".
    pub(crate) fn describe(&self, tree: TreeOrDiscard) -> String {
        tree.map_or("a discard".into(), |id| format!("{:?}", FiniteTree { forest: self, id }))
    }
}

/// A whole shrink tree that a generator can give, from [`Distribution::trees`].
///
/// `Debug` writes it as for a [`Tree`](crate::Tree): `value{child child}`.
///
/// [`Distribution::trees`]: crate::dist::Distribution::trees
pub struct FiniteTree<'d, B> {
    pub(crate) forest: &'d Forest<B>,
    pub(crate) id: StoredTree,
}

impl<'d, B: PartialEq + Debug> FiniteTree<'d, B> {
    /// The value at the root.
    pub fn value(&self) -> &'d B {
        self.forest.values.get(self.forest.node(self.id).value)
    }

    /// The immediate shrinks, in order.
    pub fn children(&self) -> impl Iterator<Item = Self> + use<'d, B> {
        let forest = self.forest;
        forest.node(self.id).children.iter().map(move |&id| Self { forest, id })
    }
}

impl<B: PartialEq + Debug> Debug for FiniteTree<'_, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}", self.value())?;
        let mut closing = "";
        for child in self.children() {
            f.write_str(if closing.is_empty() { "{" } else { " " })?;
            child.fmt(f)?;
            closing = "}";
        }
        f.write_str(closing)
    }
}
