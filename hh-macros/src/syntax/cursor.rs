//! Reading a declaration from the front.

use proc_macro2::{Ident, Span};

use super::attribute::Attribute;
use super::extent::angles_end;
use super::lexer::read;
use super::token::{INVISIBLE, Token, Tokens};

/// The tokens of a declaration that have not been read yet.
pub(crate) struct Cursor<'t> {
    pub rest: &'t [Token],
}

impl<'t> Cursor<'t> {
    pub fn take(&mut self, count: usize) -> &'t [Token] {
        let (taken, rest) = self.rest.split_at(count.min(self.rest.len()));
        self.rest = rest;
        taken
    }

    /// Takes the next token if it is spelt `text`.
    pub fn eat(&mut self, text: &str) -> Option<Span> {
        (self.rest.text(0) == text).then(|| self.take(1).span())
    }

    /// Takes the next token if it is an identifier or a keyword.
    pub fn word(&mut self) -> Option<Ident> {
        let word = self.rest.get(..1)?.visible().word(0)?.clone();
        self.take(1);
        Some(word)
    }

    pub fn attributes(&mut self) -> Vec<Attribute> {
        let mut attributes = Vec::new();
        while self.rest.text(0) == "#" && self.rest.text(1) == "[" {
            attributes.push(Attribute::new(self.take(2)));
        }
        attributes
    }

    pub fn visibility(&mut self) -> &'t [Token] {
        // In `pub (u8, u8)` the parentheses are a type.
        let is_restriction = |inner: &[Token]| {
            inner.text(0) == "in"
                || inner.len() == 1 && matches!(inner.text(0), "crate" | "self" | "super")
        };
        let length = match self.rest.group(0, INVISIBLE) {
            Some(inner) => usize::from(matches!(inner.text(0), "" | "pub")),
            None if self.rest.text(0) != "pub" => 0,
            None if self.rest.group(1, "(").is_some_and(is_restriction) => 2,
            None => 1,
        };
        self.take(length)
    }

    /// Takes `<..>`, if it is next, and returns what is inside.
    pub fn angles(&mut self) -> Vec<Token> {
        if !self.rest.text(0).starts_with('<') {
            return Vec::new();
        }
        let whole = self.take(angles_end(self.rest, 0).unwrap_or(self.rest.len()));
        // They are read again, since the opening `<` may be half of a `<<` or a `<-`.
        let mut trees = Vec::new();
        for token in &whole[..whole.len() - 1] {
            trees.extend_from_slice(&token.trees);
        }
        if !trees.is_empty() {
            trees.remove(0);
        }
        read(trees.into_iter().collect())
    }
}
