//! Spans, which decide both where an error points and which names a piece of code can see.

use proc_macro2::{Ident, Span, TokenStream};
use quote::TokenStreamExt;

/// The span for generated code: lints leave it alone, and errors in it point at `span`.
pub(crate) fn ours(span: Span) -> Span {
    Span::mixed_site().located_at(span)
}

/// An identifier that the user's code cannot see.
pub(crate) fn hidden(name: &str, span: Span) -> Ident {
    Ident::new(name, ours(span))
}

/// The hidden variable for the value of a field or a parameter.
pub(crate) fn slot(index: usize, span: Span) -> Ident {
    hidden(&format!("__slot{index}"), span)
}

/// The same path, resolved as before, but with errors that point at `span`.
pub(crate) fn relocate(path: &TokenStream, span: Span) -> TokenStream {
    let mut moved = TokenStream::new();
    for mut tree in path.clone() {
        tree.set_span(tree.span().located_at(span));
        moved.append(tree);
    }
    moved
}

/// The line on which `span` starts. Outside the compiler, as in unit tests, it is 0.
pub(crate) fn line(span: Span) -> usize {
    if proc_macro::is_available() { span.unwrap().line() } else { 0 }
}

/// Whether two spans are known to resolve names alike. A span's hygiene cannot be read, but its
/// `Debug` text shows it.
pub(crate) fn same_hygiene(a: Span, b: Span) -> bool {
    format!("{a:?}") == format!("{:?}", a.resolved_at(b))
}
