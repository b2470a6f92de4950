//! The user's tokens, read once into a form that is cheap to inspect and can be emitted unchanged.

use proc_macro2::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};

use super::rust;

/// Where a token stands.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub span: Span,
    /// In the string form, where all tokens share one span: the byte offset in the string.
    pub offset: Option<usize>,
}

impl Place {
    pub fn of(span: Span) -> Self {
        Self { span, offset: None }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Name,
    Keyword,
    Lifetime,
    Operator,
    Literal,
    Group,
}

pub(super) struct Token {
    pub kind: Kind,
    /// The spelling. A group is spelt as its opening delimiter, or as [`INVISIBLE`].
    pub text: String,
    /// What a group holds.
    pub inner: Vec<Token>,
    pub place: Place,
    /// Several for a lifetime or a compound operator.
    pub trees: Vec<TokenTree>,
}

/// The spelling of the group in which `macro_rules!` wraps an `$x:expr` or its kin.
pub(super) const INVISIBLE: &str = "$";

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
pub(super) trait Tokens {
    /// The spelling of the token at `index`, or `""`.
    fn text(&self, index: usize) -> &str;
    /// The spelling of the token before `index`, or `""`.
    fn before(&self, index: usize) -> &str;
    fn has(&self, index: usize, kind: Kind) -> bool;
    /// The index of the first token from `start` on that is spelt `text`.
    fn find(&self, start: usize, text: &str) -> Option<usize>;
    /// The tokens from `start` on.
    fn from(&self, start: usize) -> &[Token];
    /// The tokens inside any invisible group that holds them all.
    fn visible(&self) -> &[Token];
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

    fn stream(&self) -> TokenStream {
        let mut trees = Vec::with_capacity(self.len());
        for token in self {
            if self.len() > 1 && token.is(INVISIBLE) && has_operator(&token.inner) {
                trees.push(Group::new(Delimiter::Parenthesis, token.inner.stream()).into());
            } else {
                trees.extend_from_slice(&token.trees);
            }
        }
        trees.into_iter().collect()
    }
}

/// Whether the contents of an invisible group need parentheses. The compiler ignores such a group
/// once a procedural macro has handed it back, and would read `$sum * 2` as `a + b * 2`.
fn has_operator(tokens: &[Token]) -> bool {
    const OPERATORS: &[&str] = &[
        "+", "-", "*", "/", "%", "^", "&", "|", "<<", "&&", "||", "==", "!=", "<=", "..", "..=",
        "as",
    ];
    let is_statement = tokens.text(0) == "let" || rust::is_item(tokens);
    let compares = rust::find_outer(tokens, 0, &["<", ">"])
        .is_some_and(|at| tokens[at].is(">") || rust::angles_end(tokens, at).is_none());
    !is_statement
        && (compares || tokens.text(0) == "!" || rust::find_outer(tokens, 0, OPERATORS).is_some())
}

pub(super) fn read(stream: TokenStream) -> Vec<Token> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut joint = false;
    for tree in stream {
        let follows_closely = joint;
        joint = matches!(&tree, TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint);
        let token = single(tree);
        // In `f -<-1`, the `<` belongs to the arrow.
        let may_be_arrow =
            tokens.before(tokens.len()) == "<" && tokens.before(tokens.len() - 1) == "-";
        match tokens.last_mut() {
            Some(last) if follows_closely && !may_be_arrow && continues(last, &token) => {
                absorb(last, token)
            }
            _ => tokens.push(token),
        }
    }
    join_arrows(tokens)
}

fn single(tree: TokenTree) -> Token {
    let mut inner = Vec::new();
    let (kind, text) = match &tree {
        TokenTree::Ident(ident) => {
            let text = ident.to_string();
            (if is_keyword(&text) { Kind::Keyword } else { Kind::Name }, text)
        }
        TokenTree::Punct(punct) if punct.as_char() == '\'' => (Kind::Lifetime, "'".to_owned()),
        TokenTree::Punct(punct) => (Kind::Operator, punct.as_char().to_string()),
        TokenTree::Literal(literal) => (Kind::Literal, literal.to_string()),
        TokenTree::Group(group) => {
            inner = read(group.stream());
            let text = match group.delimiter() {
                Delimiter::Parenthesis => "(",
                Delimiter::Bracket => "[",
                Delimiter::Brace => "{",
                Delimiter::None => INVISIBLE,
            };
            (Kind::Group, text.to_owned())
        }
    };
    Token { kind, text, inner, place: Place::of(tree.span()), trees: vec![tree] }
}

/// Nothing continues a `>`, so that each one can close a list of generic arguments.
fn continues(last: &Token, next: &Token) -> bool {
    matches!(
        (&*last.text, &*next.text),
        ("'", _)
            | (":", ":")
            | ("-" | "=", ">")
            | ("<", "-" | "<")
            | ("." | "..", ".")
            | (".." | "=" | "!" | "<" | "<<", "=")
            | ("&", "&")
            | ("|", "|")
    )
}

fn absorb(last: &mut Token, next: Token) {
    last.text.push_str(&next.text);
    last.trees.extend(next.trees);
}

/// Makes one token of each `-<`. Spacing cannot tell, since `macro_rules!` loses it; but the only
/// `<` that Rust allows after a `-` opens a qualified path, as in `-<i32>::MAX`.
fn join_arrows(tokens: Vec<Token>) -> Vec<Token> {
    let is_second_half = |index: usize| {
        tokens[index].is("<") && tokens.before(index) == "-" && !is_qualified_path(&tokens[index..])
    };
    let halves: Vec<bool> = (0..tokens.len()).map(is_second_half).collect();
    let mut joined: Vec<Token> = Vec::with_capacity(tokens.len());
    for (token, is_half) in tokens.into_iter().zip(halves) {
        match joined.last_mut() {
            Some(minus) if is_half => absorb(minus, token),
            _ => joined.push(token),
        }
    }
    joined
}

fn is_qualified_path(tokens: &[Token]) -> bool {
    rust::angles_end(tokens, 0).is_some_and(|end| tokens.text(end) == "::")
}

#[rustfmt::skip]
fn is_keyword(word: &str) -> bool {
    matches!(
        word,
        "_" | "as" | "async" | "await" | "break" | "const" | "continue" | "crate" | "$crate" | "do"
            | "dyn" | "else" | "enum" | "extern" | "false" | "fn" | "for" | "if" | "impl" | "in"
            | "let" | "loop" | "match" | "mod" | "move" | "mut" | "pub" | "ref" | "return" | "self"
            | "Self" | "static" | "struct" | "super" | "trait" | "true" | "type" | "unsafe" | "use"
            | "where" | "while"
    )
}
