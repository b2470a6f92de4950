//! Turns the compiler's token trees into [`Token`]s.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

use super::extent::{angles_end, find_outer, is_item};
use super::token::{INVISIBLE, Kind, Token, Tokens};

/// Reads `stream`, and all the groups in it.
pub(crate) fn read(stream: TokenStream) -> Vec<Token> {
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

/// The token for one tree.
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
    let needs_parentheses = text == INVISIBLE && has_operator(&inner);
    Token { kind, text, inner, needs_parentheses, place: tree.span().into(), trees: vec![tree] }
}

/// Whether `next` is part of the same operator or lifetime as `last`.
///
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
    angles_end(tokens, 0).is_some_and(|end| tokens.text(end) == "::")
}

/// Whether the contents of an invisible group need parentheses. The compiler ignores such a group
/// once a procedural macro has handed it back, and would read `$sum * 2` as `a + b * 2`.
fn has_operator(tokens: &[Token]) -> bool {
    const OPERATORS: &[&str] = &[
        "+", "-", "*", "/", "%", "^", "&", "|", "<<", "&&", "||", "==", "!=", "<=", "..", "..=",
        "as",
    ];
    let is_statement = tokens.text(0) == "let" || is_item(tokens);
    let compares = find_outer(tokens, 0, &["<", ">"])
        .is_some_and(|at| tokens[at].is(">") || angles_end(tokens, at).is_none());
    !is_statement
        && (compares || tokens.text(0) == "!" || find_outer(tokens, 0, OPERATORS).is_some())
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
