//! Printing a tree, which may be endless in depth and in width.

use std::fmt::{self, Debug, Display, Formatter};

use super::{Tree, is_kept};

/// How many levels of shrinks `Display` draws, unless a precision says otherwise.
const DRAWN_DEPTH: usize = 3;
/// The same for `Debug`, which takes less room.
const INLINE_DEPTH: usize = 10;
/// The most children printed of one node.
const WIDTH: usize = 100;
/// The most nodes printed of one tree.
const NODES: usize = 10_000;
/// The most shrinks in a row that may be rejected before the rest of a node's are left out.
const REJECTIONS: usize = 1_000;

impl<B: Debug> Display for Tree<'_, B> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let depth = f.precision().unwrap_or(DRAWN_DEPTH);
        Printer { out: f, nodes_left: NODES }.draw(self, depth, "")
    }
}

impl<B: Debug> Debug for Tree<'_, B> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let depth = f.precision().unwrap_or(INLINE_DEPTH);
        Printer { out: f, nodes_left: NODES }.inline(self, depth)
    }
}

/// The children of `tree`, with `None` where too many were rejected to go on looking.
fn children<'g, B>(tree: &Tree<'g, B>) -> impl Iterator<Item = Option<Tree<'g, B>>> {
    let mut rejected = 0;
    tree.candidates().filter_map(move |candidate| {
        rejected = if is_kept(&candidate) { 0 } else { rejected + 1 };
        match rejected {
            0 => Some(Some(candidate.unwrap_or_else(|halt| panic!("{halt}")))),
            1..REJECTIONS => None,
            _ => Some(None),
        }
    })
}

/// Writes a tree, and counts its nodes against [`NODES`].
struct Printer<'a, 'f> {
    out: &'a mut Formatter<'f>,
    nodes_left: usize,
}

impl Printer<'_, '_> {
    fn draw<B: Debug>(&mut self, tree: &Tree<'_, B>, depth: usize, indent: &str) -> fmt::Result {
        write!(self.out, "{:?}", tree.value())?;
        let mut children = children(tree).enumerate().peekable();
        while let Some((index, child)) = children.next() {
            if depth == 0 {
                return self.out.write_str(" …");
            }
            let Some(child) = child.filter(|_| self.has_room(index)) else {
                return write!(self.out, "\n{indent}└─ …");
            };
            let (branch, trunk) =
                if children.peek().is_some() { ("├─ ", "│  ") } else { ("└─ ", "   ") };
            write!(self.out, "\n{indent}{branch}")?;
            self.draw(&child, depth - 1, &format!("{indent}{trunk}"))?;
        }
        Ok(())
    }

    fn inline<B: Debug>(&mut self, tree: &Tree<'_, B>, depth: usize) -> fmt::Result {
        write!(self.out, "{:?}", tree.value())?;
        let mut closing = "";
        for (index, child) in children(tree).enumerate() {
            self.out.write_str(if index == 0 { "{" } else { " " })?;
            closing = "}";
            let Some(child) = child.filter(|_| depth > 0 && self.has_room(index)) else {
                self.out.write_str("…")?;
                break;
            };
            self.inline(&child, depth - 1)?;
        }
        self.out.write_str(closing)
    }

    fn has_room(&mut self, child_index: usize) -> bool {
        self.nodes_left = self.nodes_left.saturating_sub(1);
        child_index < WIDTH && self.nodes_left > 0
    }
}
