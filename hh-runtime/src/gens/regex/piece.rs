//! A compiled pattern, and drawing from it.

use super::class::OrderedClass;
use crate::range::Scaled;
use crate::sort;
use crate::trace::{Context, Place, Site, Stop};

/// A part of a pattern, in the form that is drawn from.
pub(super) enum Piece {
    Literal(Vec<u8>),
    /// One character, as UTF-8.
    Class(OrderedClass),
    /// One byte, from a class of the characters with the same numbers.
    ByteClass(OrderedClass),
    Sequence(Vec<Piece>),
    /// The sides of a `|`, shortest first, since a branch shrinks to earlier ones.
    Alternatives(Vec<Piece>),
    Repeat {
        piece: Box<Piece>,
        counts: Scaled<usize>,
    },
}

impl Piece {
    pub(super) const EMPTY: Self = Self::Literal(Vec::new());

    pub(super) fn sequence(pieces: Vec<Self>) -> Self {
        let mut joined = Vec::new();
        for piece in pieces {
            match (joined.last_mut(), piece) {
                (Some(Self::Literal(bytes)), Self::Literal(more)) => bytes.extend(more),
                (_, piece) => joined.push(piece),
            }
        }
        Self::Sequence(joined)
    }

    pub(super) fn alternatives(mut pieces: Vec<Self>) -> Self {
        sort::by_cached_key(&mut pieces, Self::least_len);
        Self::Alternatives(pieces)
    }

    /// The number of characters in the shortest match.
    fn least_len(&self) -> usize {
        match self {
            Self::Literal(bytes) => String::from_utf8_lossy(bytes).chars().count(),
            Self::Class(_) | Self::ByteClass(_) => 1,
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
        text: &mut Vec<u8>,
    ) -> Result<(), Stop> {
        match self {
            Self::Literal(bytes) => text.extend_from_slice(bytes),
            Self::Class(class) => match class.draw(cx, site) {
                ascii @ '\0'..='\x7f' => text.push(ascii as u8),
                other => text.extend_from_slice(other.encode_utf8(&mut [0; 4]).as_bytes()),
            },
            Self::ByteClass(class) => text.push(class.draw(cx, site) as u8),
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
