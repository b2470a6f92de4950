//! Finding one's way in a run of token trees.

use proc_macro2::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};

use super::Attribute;

/// What a run of tokens is, which decides whether a `<` opens a bracket.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Syntax {
    Types,
    Expressions,
}

/// Look-ups that may run off the end.
pub(crate) trait Trees {
    /// Whether the tree at `index` is the word or the mark `text`.
    fn is(&self, index: usize, text: &str) -> bool;
    fn ident(&self, index: usize) -> Option<&Ident>;
    fn group(&self, index: usize, delimiter: Delimiter) -> Option<&Group>;
    /// The index of the first `text` outside all brackets. A `:` is not half of a `::`.
    fn find(&self, text: &str, syntax: Syntax) -> Option<usize>;
    /// The parts between commas.
    fn list(&self, syntax: Syntax) -> Vec<&[TokenTree]>;
    /// Whether any identifier or literal, at any depth, passes `test`.
    fn has_word(&self, test: &dyn Fn(&str) -> bool) -> bool;
    /// The trees, out of any invisible group in which `macro_rules!` has wrapped them all.
    fn visible(&self) -> Vec<TokenTree>;
    fn span(&self) -> Span;
    fn stream(&self) -> TokenStream;
}

impl Trees for [TokenTree] {
    fn is(&self, index: usize, text: &str) -> bool {
        match self.get(index) {
            Some(TokenTree::Ident(ident)) => ident == text,
            Some(TokenTree::Punct(punct)) => text.starts_with(punct.as_char()),
            _ => false,
        }
    }

    fn ident(&self, index: usize) -> Option<&Ident> {
        if let TokenTree::Ident(ident) = self.get(index)? { Some(ident) } else { None }
    }

    fn group(&self, index: usize, delimiter: Delimiter) -> Option<&Group> {
        match self.get(index)? {
            TokenTree::Group(group) if group.delimiter() == delimiter => Some(group),
            _ => None,
        }
    }

    fn find(&self, text: &str, syntax: Syntax) -> Option<usize> {
        let is_joint = |index: usize, mark: char| {
            matches!(self.get(index), Some(TokenTree::Punct(punct))
                if punct.as_char() == mark && punct.spacing() == Spacing::Joint)
        };
        let mut depth = 0_usize;
        for index in 0..self.len() {
            let before = index.wrapping_sub(1);
            let is_half = is_joint(index, ':') && self.is(index + 1, ":")
                || is_joint(before, ':') && self.is(index, ":")
                || is_joint(before, '-') && self.is(index, ">");
            if is_half {
                continue;
            }
            if depth == 0 && self.is(index, text) {
                return Some(index);
            }
            if self.is(index, "<") && (syntax == Syntax::Types || depth > 0 || self.is(before, ":"))
            {
                depth += 1;
            } else if self.is(index, ">") {
                depth = depth.saturating_sub(1);
            } else if self.is(index, "=") && depth == 0 && syntax == Syntax::Types {
                // A discriminant or a default follows.
                let rest = self[index + 1..].find(text, Syntax::Expressions);
                return rest.map(|found| index + 1 + found);
            }
        }
        None
    }

    fn list(&self, syntax: Syntax) -> Vec<&[TokenTree]> {
        let (mut parts, mut rest) = (Vec::new(), self);
        while let Some(comma) = rest.find(",", syntax) {
            parts.push(&rest[..comma]);
            rest = &rest[comma + 1..];
        }
        parts.extend((!rest.is_empty()).then_some(rest));
        parts
    }

    fn has_word(&self, test: &dyn Fn(&str) -> bool) -> bool {
        self.iter().any(|tree| match tree {
            TokenTree::Group(group) => children(group).has_word(test),
            TokenTree::Punct(_) => false,
            word => test(&word.to_string()),
        })
    }

    fn visible(&self) -> Vec<TokenTree> {
        match self.group(0, Delimiter::None) {
            Some(group) if self.len() == 1 => children(group).visible(),
            _ => self.to_vec(),
        }
    }

    fn span(&self) -> Span {
        self.first().map_or(Span::call_site(), TokenTree::span)
    }

    fn stream(&self) -> TokenStream {
        self.iter().cloned().collect()
    }
}

pub(crate) fn read(stream: TokenStream) -> Vec<TokenTree> {
    stream.into_iter().collect()
}

pub(crate) fn children(group: &Group) -> Vec<TokenTree> {
    read(group.stream())
}

/// The same path, resolved as before, but with errors that point at `span`.
pub(crate) fn respan(path: &TokenStream, span: Span) -> TokenStream {
    let moved = |mut tree: TokenTree| {
        tree.set_span(tree.span().located_at(span));
        tree
    };
    path.clone().into_iter().map(moved).collect()
}

/// Reads a declaration from the front.
pub(crate) struct Cursor<'t> {
    pub rest: &'t [TokenTree],
}

impl<'t> Cursor<'t> {
    pub fn take(&mut self, count: usize) -> &'t [TokenTree] {
        let (taken, rest) = self.rest.split_at(count.min(self.rest.len()));
        self.rest = rest;
        taken
    }

    /// Takes the next tree if it is `text`.
    pub fn eat(&mut self, text: &str) -> Option<Span> {
        self.rest.is(0, text).then(|| self.take(1).span())
    }

    pub fn ident(&mut self) -> Option<Ident> {
        let ident = self.rest[..self.rest.len().min(1)].visible().ident(0)?.clone();
        self.take(1);
        Some(ident)
    }

    pub fn attributes(&mut self) -> Vec<Attribute> {
        let mut attributes = Vec::new();
        while let Some(brackets) = self.rest.group(1, Delimiter::Bracket)
            && self.rest.is(0, "#")
        {
            attributes.push(Attribute::new(self.take(2), brackets));
        }
        attributes
    }

    pub fn visibility(&mut self) -> &'t [TokenTree] {
        // In `pub (u8, u8)` the parentheses are a type.
        let is_restriction = |group: &Group| {
            let inner = children(group);
            inner.is(0, "in")
                || inner.len() == 1 && ["crate", "self", "super"].iter().any(|to| inner.is(0, to))
        };
        let length = match self.rest.group(0, Delimiter::None).map(children) {
            Some(inner) => usize::from(inner.is_empty() || inner.is(0, "pub")),
            None if !self.rest.is(0, "pub") => 0,
            None if self.rest.group(1, Delimiter::Parenthesis).is_some_and(is_restriction) => 2,
            None => 1,
        };
        self.take(length)
    }

    /// Takes `<..>`, if it is next, and returns what is inside.
    pub fn angles(&mut self) -> &'t [TokenTree] {
        if self.eat("<").is_none() {
            return &[];
        }
        let inner = self.take(self.rest.find(">", Syntax::Types).unwrap_or(self.rest.len()));
        self.take(1);
        inner
    }
}
