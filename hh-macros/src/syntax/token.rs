//! The user's tokens, read once into a form that is cheap to inspect and can be emitted unchanged.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};

/// Where a token stands.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    pub span: Span,
    /// The byte offset in the string, if the program is one. Its tokens all share one span.
    pub offset: Option<usize>,
}

impl From<Span> for Place {
    fn from(span: Span) -> Self {
        Self { span, offset: None }
    }
}

/// The lexical class of a token.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Name,
    Keyword,
    Lifetime,
    Operator,
    Literal,
    Group,
}

/// A word, a literal, a lifetime, a whole operator such as `::`, or a group in brackets.
#[derive(Clone)]
pub(crate) struct Token {
    pub kind: Kind,
    /// The spelling. A group is spelt as its opening delimiter, or as [`INVISIBLE`].
    pub text: String,
    /// What a group holds.
    pub inner: Vec<Token>,
    /// Whether it is an invisible group that must be emitted in parentheses, to keep its precedence.
    pub needs_parentheses: bool,
    pub place: Place,
    /// The trees that it was read from: several for a lifetime or a compound operator.
    pub trees: Vec<TokenTree>,
}

/// The spelling of the group in which `macro_rules!` wraps an `$x:expr` or its kin.
pub(crate) const INVISIBLE: &str = "$";

impl Token {
    pub fn is(&self, text: &str) -> bool {
        self.text == text
    }

    /// The identifier, if this is one and no keyword.
    pub fn ident(&self) -> Option<&Ident> {
        match &self.trees[0] {
            TokenTree::Ident(ident) if self.kind == Kind::Name => Some(ident),
            _ => None,
        }
    }

    /// The spelling, less any `r#`.
    pub fn name(&self) -> &str {
        self.text.strip_prefix("r#").unwrap_or(&self.text)
    }

    /// Whether an operator after this token is binary.
    pub fn ends_operand(&self) -> bool {
        match self.kind {
            Kind::Name | Kind::Literal | Kind::Group => true,
            Kind::Keyword => {
                matches!(&*self.text, "self" | "Self" | "true" | "false" | "await" | "_")
            }
            Kind::Operator => self.is("?"),
            Kind::Lifetime => false,
        }
    }

    /// The value of a string literal.
    pub fn string(&self) -> Option<String> {
        let TokenTree::Literal(literal) = &self.trees[0] else { return None };
        if !self.text.starts_with(['"', 'r']) {
            return None;
        }
        match syn::Lit::new(literal.clone()) {
            syn::Lit::Str(string) => Some(string.value()),
            _ => None,
        }
    }
}

/// Look-ups that may run off either end of a slice.
pub(crate) trait Tokens {
    /// The spelling of the token at `index`, or `""`.
    fn text(&self, index: usize) -> &str;
    /// The spelling of the token before `index`, or `""`.
    fn before(&self, index: usize) -> &str;
    /// Whether the token at `index` is of this `kind`.
    fn has(&self, index: usize, kind: Kind) -> bool;
    /// The identifier or keyword at `index`.
    fn word(&self, index: usize) -> Option<&Ident>;
    /// What the group at `index` holds, if it opens with `delimiter`.
    fn group(&self, index: usize, delimiter: &str) -> Option<&[Token]>;
    /// Whether any word or literal, at any depth, passes `test`.
    fn has_word(&self, test: &dyn Fn(&str) -> bool) -> bool;
    /// The index of the first token from `start` on that is spelt `text`.
    fn find(&self, start: usize, text: &str) -> Option<usize>;
    /// The tokens from `start` on.
    fn from(&self, start: usize) -> &[Token];
    /// The tokens inside any invisible group that holds them all.
    fn visible(&self) -> &[Token];
    /// The span of the first token.
    fn span(&self) -> Span;
    /// The tokens as the compiler takes them back.
    fn stream(&self) -> TokenStream;
}

impl Tokens for [Token] {
    fn text(&self, index: usize) -> &str {
        if index < self.len() { &self[index].text } else { "" }
    }

    fn before(&self, index: usize) -> &str {
        self.text(index.wrapping_sub(1))
    }

    fn has(&self, index: usize, kind: Kind) -> bool {
        index < self.len() && self[index].kind == kind
    }

    fn word(&self, index: usize) -> Option<&Ident> {
        if let TokenTree::Ident(word) = &self.get(index)?.trees[0] { Some(word) } else { None }
    }

    fn group(&self, index: usize, delimiter: &str) -> Option<&[Token]> {
        self.get(index).filter(|token| token.is(delimiter)).map(|group| &*group.inner)
    }

    fn has_word(&self, test: &dyn Fn(&str) -> bool) -> bool {
        self.iter().any(|token| match token.kind {
            Kind::Group => token.inner.has_word(test),
            Kind::Operator | Kind::Lifetime => false,
            Kind::Name | Kind::Keyword | Kind::Literal => test(&token.text),
        })
    }

    fn find(&self, start: usize, text: &str) -> Option<usize> {
        (start..self.len()).find(|&index| self[index].is(text))
    }

    fn from(&self, start: usize) -> &[Token] {
        self.get(start..).unwrap_or_default()
    }

    fn visible(&self) -> &[Token] {
        match self {
            [group] if group.is(INVISIBLE) => group.inner.visible(),
            _ => self,
        }
    }

    fn span(&self) -> Span {
        self.first().map_or(Span::call_site(), |token| token.place.span)
    }

    fn stream(&self) -> TokenStream {
        let mut trees = Vec::with_capacity(self.len());
        for token in self {
            if self.len() > 1 && token.needs_parentheses {
                trees.push(Group::new(Delimiter::Parenthesis, token.inner.stream()).into());
            } else {
                trees.extend_from_slice(&token.trees);
            }
        }
        trees.into_iter().collect()
    }
}
