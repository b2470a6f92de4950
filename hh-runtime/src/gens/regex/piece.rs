//! A compiled pattern, and drawing from it.

use super::class::OrderedClass;
use crate::range::Scaled;
use crate::trace::{Context, Place, Site, Stop};

/// A part of a pattern, in the form that is drawn from.
pub(super) enum Piece {
    Text(String),
    Class(OrderedClass),
    Sequence(Vec<Piece>),
    /// The sides of a `|`, shortest first, since a branch shrinks to earlier ones.
    Alternatives(Vec<Piece>),
    Repeat {
        piece: Box<Piece>,
        counts: Scaled<usize>,
    },
}

impl Piece {
    pub(super) const EMPTY: Self = Self::Text(String::new());

    pub(super) fn sequence(pieces: Vec<Self>) -> Self {
        let mut joined = Vec::new();
        for piece in pieces {
            match (joined.last_mut(), piece) {
                (Some(Self::Text(text)), Self::Text(more)) => text.push_str(&more),
                (_, piece) => joined.push(piece),
            }
        }
        Self::Sequence(joined)
    }

    pub(super) fn alternatives(mut pieces: Vec<Self>) -> Self {
        pieces.sort_by_cached_key(Self::least_len);
        Self::Alternatives(pieces)
    }

    /// The number of characters in the shortest match.
    fn least_len(&self) -> usize {
        match self {
            Self::Text(text) => text.chars().count(),
            Self::Class(_) => 1,
            Self::Sequence(all) => all.iter().map(Self::least_len).fold(0, usize::saturating_add),
            Self::Alternatives(sorted) => sorted[0].least_len(),
            Self::Repeat { piece, counts } => piece.least_len().saturating_mul(counts.start),
        }
    }

    /// Appends a match to `text`.
    pub(super) fn draw(
        &self,
        cx: &mut Context,
        site: Site,
        place: Place,
        text: &mut String,
    ) -> Result<(), Stop> {
        match self {
            Self::Text(literal) => text.push_str(literal),
            Self::Class(class) => text.push(class.draw(cx, site)),
            Self::Sequence(pieces) => {
                for (piece, at) in pieces.iter().zip(0..) {
                    ok!(piece.draw(cx, site.child(at), place, text));
                }
            }
            Self::Alternatives(pieces) => {
                let taken = cx.branch(site, pieces.len());
                ok!(pieces[taken].draw(cx, site.child(taken as u64), place, text));
            }
            Self::Repeat { piece, counts } => {
                let (len, repeats) = ok!(cx.draw_list(site, *counts, "regex", place));
                ok!(cx.each(repeats, len, |cx, site| piece.draw(cx, site, place, text)));
            }
        }
        Ok(())
    }
}
