//! What `#[property]` and the derive both read: attributes, lists, and `#[draw(..)]`.
//!
//! Types and expressions stay tokens. A parser for all of Rust would cost every user seconds in each
//! clean build.

mod attribute;
mod draw;
mod error;
mod runtime;
#[cfg(test)]
mod tests;
mod trees;

use proc_macro2::{Ident, Span};

pub(crate) use self::attribute::{Attribute, Setting};
pub(crate) use self::draw::Draw;
pub(crate) use self::error::{Error, Result};
pub(crate) use self::runtime::runtime_path;
pub(crate) use self::trees::{Cursor, Syntax, Trees, children, read, respan};

/// The span for code of ours: lints leave it alone, and errors in it point at `span`.
pub(crate) fn ours(span: Span) -> Span {
    Span::mixed_site().located_at(span)
}

/// The name of a field's or a parameter's value, which the user's code cannot see.
pub(crate) fn slot(index: usize, span: Span) -> Ident {
    Ident::new(&format!("__slot{index}"), ours(span))
}
