//! The figure "Lists and Rose Trees".

use std::fmt;

use super::value::Value;

#[derive(Clone, PartialEq)]
pub struct Tree(pub Value, pub Vec<Tree>);

/// Whose shrinks `bind` lists first.
#[derive(Clone, Copy)]
pub enum Order {
    /// As in Hedgehog, the paper's artifact and its completeness proof.
    EarlierFirst,
    /// As printed in the figure.
    LaterFirst,
}

impl Tree {
    pub fn unit(a: Value) -> Tree {
        Tree(a, Vec::new())
    }

    /// `node(a₀, unit a₁ ∷ … ∷ unit aₙ ∷ ε)`.
    pub fn shrink(n: usize, tuple: &Value) -> Tree {
        let mut values = tuple.components(n);
        Tree(values.remove(0), values.into_iter().map(Tree::unit).collect())
    }

    pub fn bind(&self, order: Order, f: &dyn Fn(Value) -> Tree) -> Tree {
        let Tree(b, later) = f(self.0.clone());
        let earlier = self.1.iter().map(|child| child.bind(order, f));
        match order {
            Order::EarlierFirst => Tree(b, earlier.chain(later).collect()),
            Order::LaterFirst => Tree(b, later.into_iter().chain(earlier).collect()),
        }
    }

    pub fn map(&self, f: &dyn Fn(Value) -> Value) -> Tree {
        Tree(f(self.0.clone()), self.1.iter().map(|child| child.map(f)).collect())
    }
}

/// `true [false, true]` is a root with two leaves.
impl fmt::Debug for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Tree(a, shrinks) if shrinks.is_empty() => write!(f, "{a:?}"),
            Tree(a, shrinks) => write!(f, "{a:?} {shrinks:?}"),
        }
    }
}
