//! The names that a pattern binds.

use proc_macro2::Span;

use crate::syntax::extent::{angles_end, find_in_type};
use crate::syntax::{INVISIBLE, Kind, Token, Tokens, same_hygiene};

/// A name that a pattern binds.
#[derive(Clone, Copy)]
pub struct Binder<'t> {
    pub token: &'t Token,
    pub mutable: bool,
}

impl Binder<'_> {
    pub fn binds(&self, name: &str, span: Span) -> bool {
        self.token.name() == name && same_hygiene(self.token.place.span, span)
    }
}

/// The binders of `PATTERN` or `PATTERN: TYPE`.
pub fn binders(tokens: &[Token], refutable: bool) -> Vec<Binder<'_>> {
    let pattern = &tokens[..find_in_type(tokens, 0, ":").unwrap_or(tokens.len())];
    let mut found = Vec::new();
    collect(pattern, refutable, &mut found);
    found
}

fn collect<'t>(tokens: &'t [Token], refutable: bool, found: &mut Vec<Binder<'t>>) {
    // The alternatives of an or-pattern are refutable, even where the whole is not.
    let refutable = refutable || tokens.find(0, "|").is_some();
    let mut index = 0;
    while let Some(token) = tokens.get(index) {
        match token.kind {
            Kind::Group if tokens.before(index) == "#" => {}
            // A path, passed as a `$p:path`.
            Kind::Group if token.is(INVISIBLE) && tokens.has(index + 1, Kind::Group) => {}
            Kind::Group => collect(&token.inner, refutable, found),
            Kind::Operator if matches!(&*token.text, "<" | "<<") => {
                index = angles_end(tokens, index).map_or(index, |end| end - 1);
            }
            // Every alternative of an or-pattern binds the same names.
            Kind::Name
                if is_binder(tokens, index, refutable)
                    && !found.iter().any(|seen| seen.binds(token.name(), token.place.span)) =>
            {
                let mutable = tokens.before(index) == "mut"
                    && !matches!(tokens.before(index - 1), "ref" | "&" | "&&");
                found.push(Binder { token, mutable });
            }
            _ => {}
        }
        index += 1;
    }
}

fn is_binder(tokens: &[Token], index: usize, refutable: bool) -> bool {
    let (before, after) = (tokens.before(index), tokens.text(index + 1));
    let is_path = before == "::" || matches!(after, "::" | "(" | "{" | "!" | ":");
    let is_range_bound = before.starts_with("..") || after.starts_with("..");
    let is_constant = refutable
        && tokens[index].name().starts_with(char::is_uppercase)
        && !matches!(before, "ref" | "mut")
        && after != "@";
    !is_path && !is_range_bound && !is_constant
}
