//! Finite shrink trees, each stored once however often it occurs.

use std::fmt::{self, Debug};
use std::rc::Rc;

use super::values::{QuickMap, ValueId, Values};

pub(super) type TreeId = usize;

/// What a generator gives on one sample: a tree, or `None` for a discard.
pub(super) type Grown = Option<TreeId>;

#[derive(PartialEq, Eq, Hash)]
pub(super) struct Node {
    pub(super) value: ValueId,
    pub(super) children: Vec<TreeId>,
}

pub(super) struct Forest<B> {
    pub(super) values: Values<B>,
    /// Each node, with the number of nodes in its tree.
    nodes: Vec<(Rc<Node>, usize)>,
    ids: QuickMap<Rc<Node>, TreeId>,
    cuts: QuickMap<(TreeId, usize), TreeId>,
}

impl<B: PartialEq + Debug> Forest<B> {
    pub(super) fn new() -> Self {
        let (ids, cuts) = Default::default();
        Self { values: Values::new(), nodes: Vec::new(), ids, cuts }
    }

    pub(super) fn plant(&mut self, node: Node) -> TreeId {
        if let Some(&id) = self.ids.get(&node) {
            return id;
        }
        let size = 1 + node.children.iter().map(|&child| self.nodes[child].1).sum::<usize>();
        let node = Rc::new(node);
        self.ids.insert(Rc::clone(&node), self.nodes.len());
        self.nodes.push((node, size));
        self.nodes.len() - 1
    }

    pub(super) fn node(&self, tree: TreeId) -> &Node {
        &self.nodes[tree].0
    }

    pub(super) fn size(&self, grown: Grown) -> usize {
        grown.map_or(0, |tree| self.nodes[tree].1)
    }

    /// The tree with only `depth` levels of shrinks.
    pub(super) fn cut(&mut self, tree: TreeId, depth: usize) -> TreeId {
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
        let cut = self.plant(Node { value: node.value, children });
        self.cuts.insert((tree, depth), cut);
        cut
    }

    /// Whether two outcomes have one shape and equal values.
    pub(super) fn same(&self, a: Grown, b: Grown) -> bool {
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

    /// As `Debug` shows the tree, or says that it is a discard.
    pub(super) fn describe(&self, grown: Grown) -> String {
        grown.map_or("a discard".into(), |id| format!("{:?}", FiniteTree { forest: self, id }))
    }
}

/// A whole shrink tree that a generator can give, from [`Distribution::trees`].
///
/// `Debug` writes it as for a [`Tree`](crate::Tree): `value{child child}`.
///
/// [`Distribution::trees`]: super::Distribution::trees
pub struct FiniteTree<'d, B> {
    pub(super) forest: &'d Forest<B>,
    pub(super) id: TreeId,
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
