//! The string form, in which the paper's glyphs get past the compiler's lexer.

use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::TokenStreamExt;

use crate::syntax::{Error, Kind, Place, Result, Token, Tokens, read};

/// The glyphs and their spellings in ASCII. Each pair is equally long in bytes,
/// so that offsets survive the translation.
const GLYPHS: [(char, &str); 3] = [('⤙', "-< "), ('←', "<- "), ('→', "-> ")];

/// A program that was given as a string literal.
pub(super) struct Source {
    text: String,
    span: Span,
}

impl Source {
    /// The source, if `tokens` are one string literal.
    pub fn of(tokens: &[Token]) -> Option<Self> {
        let [literal] = tokens.visible() else { return None };
        Some(Self { text: literal.string()?, span: literal.place.span })
    }

    /// The program's tokens, whose names resolve where the literal was written.
    pub fn tokens(&self) -> Result<Vec<Token>> {
        let code = self.translate()?;
        let stream: TokenStream = code
            .parse()
            .map_err(|_| self.error(self.unlexable(&code), "this is not a Rust token"))?;
        let mut tokens = read(respan(stream, self.span));
        locate(&mut tokens, &code, &mut 0);
        Ok(tokens)
    }

    /// The line and column of `offset`, both counted from 1.
    pub fn position(&self, offset: usize) -> (usize, usize) {
        let before = self.text.get(..offset).unwrap_or_default();
        let line = before.rsplit('\n').next().unwrap_or_default();
        (before.matches('\n').count() + 1, line.chars().count() + 1)
    }

    /// The line that holds `offset`, with a caret beneath.
    pub fn excerpt(&self, offset: usize) -> String {
        let (line, column) = self.position(offset);
        let text = self.text.lines().nth(line - 1).unwrap_or_default();
        let indent = text.chars().take_while(|c| c.is_whitespace()).count();
        let gap = " ".repeat((column - 1).saturating_sub(indent));
        format!("  | {}\n  | {gap}^", text.trim().replace('\t', " "))
    }

    fn error(&self, offset: usize, headline: impl Into<String>) -> Error {
        Error::new(Place { span: self.span, offset: Some(offset) }, headline)
    }

    /// Spells out the glyphs, blanks the comments and checks the delimiters.
    fn translate(&self) -> Result<String> {
        let mut code = String::with_capacity(self.text.len());
        let mut open = Vec::new();
        while let Some(first) = self.text[code.len()..].chars().next() {
            let offset = code.len();
            let rest = &self.text[offset..];
            let length =
                lexeme_length(rest).ok_or_else(|| self.error(offset, "this never ends"))?;
            match first {
                '(' => open.push((offset, ')')),
                '[' => open.push((offset, ']')),
                '{' => open.push((offset, '}')),
                ')' | ']' | '}' if open.pop().is_none_or(|(_, closer)| closer != first) => {
                    return Err(self.error(offset, format!("unexpected `{first}`")));
                }
                _ => {}
            }
            match GLYPHS.iter().find(|(glyph, _)| *glyph == first) {
                Some((_, spelling)) => code.push_str(spelling),
                None if first == '/' && length > 1 => code.push_str(&" ".repeat(length)),
                None => code.push_str(&rest[..length]),
            }
        }
        match open.pop() {
            Some((offset, closer)) => Err(self.error(offset, format!("this has no `{closer}`"))),
            None => Ok(code),
        }
    }

    /// The offset of the first lexeme in `code` that Rust rejects.
    fn unlexable(&self, code: &str) -> usize {
        let mut offset = 0;
        while let Some(length) = lexeme_length(&code[offset..]) {
            let lexeme = &code[offset..offset + length];
            let is_partial = matches!(lexeme, "(" | ")" | "[" | "]" | "{" | "}" | "'");
            if !is_partial && lexeme.parse::<TokenStream>().is_err() {
                return offset;
            }
            offset += length;
        }
        0
    }
}

/// The length of the comment, literal, word or single character that `text` starts with; `None` if
/// it never ends.
fn lexeme_length(text: &str) -> Option<usize> {
    let mut chars = text.chars();
    let first = chars.next()?;
    match (first, chars.next(), chars.next()) {
        ('/', Some('/'), _) => Some(text.find('\n').unwrap_or(text.len())),
        ('/', Some('*'), _) => block_comment_length(text),
        ('"', ..) | ('\'', Some('\\'), _) | ('\'', _, Some('\'')) => quoted_length(text, first),
        _ if first.is_alphanumeric() || first == '_' => {
            let word = text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len());
            let after_hashes = text[word..].trim_start_matches('#');
            if !matches!(&text[..word], "r" | "br" | "cr") || !after_hashes.starts_with('"') {
                return Some(word);
            }
            let quote = text.len() - after_hashes.len();
            let closer = format!("\"{}", &text[word..quote]);
            Some(quote + 1 + text[quote + 1..].find(&*closer)? + closer.len())
        }
        _ => Some(first.len_utf8()),
    }
}

fn quoted_length(text: &str, quote: char) -> Option<usize> {
    let mut chars = text.char_indices().skip(1);
    loop {
        match chars.next()? {
            (_, '\\') => drop(chars.next()),
            (index, c) if c == quote => return Some(index + 1),
            _ => {}
        }
    }
}

fn block_comment_length(text: &str) -> Option<usize> {
    let (mut depth, mut index) = (1, 2);
    while depth > 0 {
        match text.as_bytes().get(index..index + 2)? {
            b"/*" => (depth, index) = (depth + 1, index + 2),
            b"*/" => (depth, index) = (depth - 1, index + 2),
            _ => index += 1,
        }
    }
    Some(index)
}

/// Gives every token, at any depth, the same `span`.
fn respan(stream: TokenStream, span: Span) -> TokenStream {
    let mut respanned = TokenStream::new();
    for mut tree in stream {
        if let TokenTree::Group(group) = &tree {
            tree = Group::new(group.delimiter(), respan(group.stream(), span)).into();
        }
        tree.set_span(span);
        respanned.append(tree);
    }
    respanned
}

/// Gives each token its offset, by reading `code` alongside.
fn locate(tokens: &mut [Token], code: &str, offset: &mut usize) {
    let skip_space = |offset: usize| {
        code.get(offset..).map_or(offset, |rest| code.len() - rest.trim_start().len())
    };
    for token in tokens {
        *offset = skip_space(*offset);
        token.place.offset = Some(*offset);
        if token.kind == Kind::Operator {
            *offset = (0..token.text.len()).fold(*offset, |offset, _| skip_space(offset) + 1);
        } else {
            *offset += token.text.len();
        }
        if token.kind == Kind::Group {
            locate(&mut token.inner, code, offset);
            *offset = skip_space(*offset) + 1;
        }
    }
}
