//! What the workloads draw.

use crate::runners::observers::Size;

/// The least key, the greatest key and the greatest depth of a [`Bst`].
pub const BST_BOUNDS: (i64, i64, u32) = (0, 1_000_000, 6);

/// The name is 0 to 16 lowercase letters, three ports in four are `Some`, and the payload is 0 to 32
/// bytes. Lengths are uniform.
#[derive(Clone, Debug)]
#[expect(dead_code, reason = "the fields are there to be drawn")]
pub struct Record {
    pub id: u32,
    pub active: bool,
    pub name: String,
    pub port: Option<u16>,
    pub payload: Vec<u8>,
}

/// A search tree, in which one subtree in four is a leaf before the depth runs out.
#[derive(Clone, Debug)]
pub enum Bst {
    Leaf,
    Node(Box<Bst>, #[expect(dead_code, reason = "it is there to be drawn")] i64, Box<Bst>),
}

impl Size for (u64, u64) {
    /// The bits that are set, since the count of numbers could not differ.
    fn size(&self) -> usize {
        (self.0.count_ones() + self.1.count_ones()) as usize
    }
}

impl<T: Clone> Size for Vec<T> {
    fn size(&self) -> usize {
        self.len()
    }
}

impl Size for Record {
    fn size(&self) -> usize {
        self.name.len() + usize::from(self.port.is_some()) + self.payload.len()
    }
}

impl Size for Bst {
    fn size(&self) -> usize {
        match self {
            Self::Leaf => 0,
            Self::Node(left, _, right) => left.size() + 1 + right.size(),
        }
    }
}
