//! Printing a tree, which may be endless in depth and in width.

use std::fmt::{self, Debug, Display, Formatter};

use super::Tree;

/// How many levels of shrinks `Display` draws, unless a precision says otherwise.
const DRAWN_DEPTH: usize = 3;
/// The same for `Debug`, which takes less room.
const INLINE_DEPTH: usize = 10;
/// The most children printed of one node.
const WIDTH: usize = 100;
/// The most nodes printed of one tree.
const NODES: usize = 10_000;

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

struct Printer<'a, 'f> {
    out: &'a mut Formatter<'f>,
    nodes_left: usize,
}

impl Printer<'_, '_> {
    fn draw<B: Debug>(&mut self, tree: &Tree<'_, B>, depth: usize, indent: &str) -> fmt::Result {
        write!(self.out, "{:?}", tree.value())?;
        let mut children = tree.children().enumerate().peekable();
        while let Some((index, child)) = children.next() {
            if depth == 0 {
                return self.out.write_str(" …");
            }
            if !self.has_room(index) {
                return write!(self.out, "\n{indent}└─ …");
            }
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
        for (index, child) in tree.children().enumerate() {
            self.out.write_str(if index == 0 { "{" } else { " " })?;
            closing = "}";
            if depth == 0 || !self.has_room(index) {
                self.out.write_str("…")?;
                break;
            }
            self.inline(&child, depth - 1)?;
        }
        self.out.write_str(closing)
    }

    fn has_room(&mut self, child_index: usize) -> bool {
        self.nodes_left = self.nodes_left.saturating_sub(1);
        child_index < WIDTH && self.nodes_left > 0
    }
}
