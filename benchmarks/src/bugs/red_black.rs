//! A set as a red-black tree, tested against a sorted list and its own invariants.

use super::Correct;
use super::planted::Bug::*;
use crate::runners::observers::Size;
use crate::runners::{Property, Verdict};

/// The most black nodes on a path down a generated tree.
pub const MAX_HEIGHT: u32 = 3;

const LEFT: usize = 0;
const RIGHT: usize = 1;

#[derive(Clone, Debug, Default)]
pub struct Set(Option<Box<Node>>);

#[derive(Clone, Debug)]
struct Node {
    is_red: bool,
    key: usize,
    children: [Set; 2],
}

/// A tree, and a key to insert or remove.
pub type RedBlackCase = (Set, usize);

impl Set {
    pub const EMPTY: Self = Self(None);

    /// Generators build the shape, and leave the keys to [`Self::numbered`].
    pub fn node(is_red: bool, left: Self, right: Self) -> Self {
        Self(Some(Box::new(Node { is_red, key: 0, children: [left, right] })))
    }

    /// Gives the nodes the odd keys, so that keys up to twice the size hit every node and every gap.
    pub fn numbered(mut self) -> Self {
        self.number_from(1);
        self
    }

    fn number_from(&mut self, first: usize) -> usize {
        let Some(node) = &mut self.0 else { return first };
        node.key = node.children[LEFT].number_from(first);
        node.children[RIGHT].number_from(node.key + 2)
    }

    fn root(&mut self) -> &mut Node {
        self.0.as_mut().expect("the invariants put a node here")
    }

    fn child(&mut self, side: usize) -> &mut Self {
        &mut self.root().children[side]
    }

    fn is_red(&self) -> bool {
        self.0.as_ref().is_some_and(|node| node.is_red)
    }

    fn paint(&mut self, is_red: bool) {
        if let Some(node) = &mut self.0 {
            node.is_red = is_red;
        }
    }

    /// Rotates the child on `side` to the top.
    fn lift(&mut self, side: usize) {
        let mut top = std::mem::take(self.child(side));
        std::mem::swap(self.child(side), top.child(1 - side));
        std::mem::swap(self, &mut top);
        *self.child(1 - side) = top;
    }

    /// Lifts the child on `side`, and leaves it with two black children.
    fn lift_and_paint(&mut self, side: usize, is_red: bool) {
        self.lift(side);
        self.paint(is_red);
        self.child(LEFT).paint(false);
        self.child(RIGHT).paint(false);
    }

    fn insert(&mut self, key: usize) {
        self.insert_below(key);
        if !RootStaysRed.is_on() {
            self.paint(false);
        }
    }

    fn insert_below(&mut self, key: usize) {
        let Some(node) = &mut self.0 else {
            *self = Self::node(!NewNodeIsBlack.is_on(), Self::EMPTY, Self::EMPTY);
            self.root().key = key;
            return;
        };
        if key == node.key {
            return;
        }
        let side = usize::from(key > node.key);
        let child = &mut node.children[side];
        child.insert_below(key);
        if node.is_red || !child.is_red() {
            return;
        }
        if child.child(1 - side).is_red() && !(side == RIGHT && InnerGrandchildIgnored.is_on()) {
            child.lift(1 - side);
        }
        if child.child(side).is_red() {
            self.lift_and_paint(side, !RotatedTopStaysBlack.is_on());
        }
    }

    /// Says whether every path has lost a black node.
    fn remove(&mut self, key: usize) -> bool {
        let Some(node) = &mut self.0 else { return false };
        if key != node.key {
            let side = usize::from(key > node.key);
            return node.children[side].remove(key) && self.repair(side);
        }
        if let Some(successor) = node.children[RIGHT].first() {
            node.key = successor;
            let is_short = node.children[RIGHT].remove(successor);
            return is_short && !SuccessorsLossIgnored.is_on() && self.repair(RIGHT);
        }
        let was_red = node.is_red;
        *self = std::mem::take(&mut node.children[LEFT]);
        if !ReplacementStaysRed.is_on() {
            self.paint(false);
        }
        !was_red && self.0.is_none()
    }

    /// Makes up for a black node lost on `side`, or says that both sides have now lost one.
    fn repair(&mut self, side: usize) -> bool {
        let (other, was_red) = (1 - side, self.is_red());
        let sibling = self.child(other);
        if sibling.is_red() {
            self.lift_and_paint(other, false);
            self.child(side).paint(true);
            return !RedSiblingEndsRepair.is_on() && self.child(side).repair(side);
        }
        if !sibling.child(other).is_red() {
            if !sibling.child(side).is_red() || NearNephewIgnored.is_on() {
                sibling.paint(true);
                self.paint(false);
                return !was_red && !LossNotPassedUp.is_on();
            }
            sibling.lift(side);
        }
        self.lift_and_paint(other, was_red && !ParentsColourLost.is_on());
        false
    }

    fn first(&self) -> Option<usize> {
        let node = self.0.as_ref()?;
        node.children[LEFT].first().or(Some(node.key))
    }

    /// The keys in order, if the invariants hold.
    pub fn valid_keys(&self) -> Option<Vec<usize>> {
        let mut keys = Vec::with_capacity(self.size());
        self.black_height(true, &mut keys).map(|_| keys)
    }

    fn black_height(&self, must_be_black: bool, keys: &mut Vec<usize>) -> Option<u32> {
        let Some(node) = &self.0 else { return Some(0) };
        let left = node.children[LEFT].black_height(node.is_red, keys)?;
        keys.push(node.key);
        let right = node.children[RIGHT].black_height(node.is_red, keys)?;
        (left == right && !(must_be_black && node.is_red)).then(|| left + u32::from(!node.is_red))
    }
}

impl Property<RedBlackCase> for Correct {
    fn check(&(ref set, key): &RedBlackCase) -> Verdict {
        let mut model = set.valid_keys().expect("generated trees are valid");
        let (mut without, mut with) = (set.clone(), set.clone());
        without.remove(key);
        model.retain(|&other| other != key);
        let is_removed = without.valid_keys().as_ref() == Some(&model);
        with.insert(key);
        model.insert(model.partition_point(|&other| other < key), key);
        Verdict::holds(is_removed && with.valid_keys() == Some(model))
    }
}

impl Size for Set {
    fn size(&self) -> usize {
        self.0.as_ref().map_or(0, |node| 1 + node.children.iter().map(Self::size).sum::<usize>())
    }
}

impl Size for RedBlackCase {
    fn size(&self) -> usize {
        self.0.size()
    }
}
