//! A parameter: its pattern, and how its value is drawn and kept.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

use crate::syntax::{Attribute, Cursor, Draw, Error, Result, Syntax, Trees, children, ours, slot};

pub(super) struct Parameter {
    /// Those that stay on the parameter, such as `#[allow(..)]`.
    attributes: Vec<Attribute>,
    pattern: Vec<TokenTree>,
    pub draw: Draw,
}

impl Parameter {
    pub fn parse(trees: &[TokenTree]) -> Result<Self> {
        let mut cursor = Cursor { rest: trees };
        let mut attributes = cursor.attributes();
        let colon = cursor.rest.find(":", Syntax::Types);
        let Some(colon) = colon.filter(|&colon| !cursor.rest.is(colon.wrapping_sub(1), "self"))
        else {
            return Err(Error::over(cursor.rest, "a property is a free function, with no `self`"));
        };
        let (pattern, ty) = (cursor.rest[..colon].visible(), &cursor.rest[colon + 1..]);
        Attribute::forbid(&attributes, "example", "the function, below `#[property]`")?;
        Attribute::forbid(&attributes, "cfg", "the whole property")?;
        let draw = Draw::new(&attributes, ty)?;
        if ty.is(0, "impl") {
            return Err(Error::over(ty, "a property cannot be generic").help("name the type"));
        }
        if ty.is(0, "&") && draw.command.is_none() {
            return Err(Error::over(ty, "a reference has no default generator").help(
                "take an owned value, such as a `String` for a `&str`, or a `Vec` for a slice",
            ));
        }
        attributes.retain(|attribute| !attribute.is("draw"));
        Ok(Self { attributes, pattern, draw })
    }

    /// What the report calls it.
    pub fn label(&self) -> String {
        let text = without_mut(&self.pattern).to_string();
        text.trim_start_matches("ref ").replace("r#", "")
    }

    fn is_used_by(&self, later: &[Self]) -> bool {
        let is_used = |word: &str| {
            !matches!(word, "mut" | "ref" | "_")
                && !word.starts_with(|c: char| c.is_uppercase() && word.len() > 1)
                && later.iter().any(|other| other.draw.may_use(word))
        };
        self.pattern.has_word(&is_used)
    }

    /// The parameter as the body's function declares it.
    pub fn declaration(&self, later: &[Self]) -> TokenStream {
        let (attributes, pattern) = (&self.attributes, self.pattern.stream());
        let allow = self.is_used_by(later).then(|| quote!(#[allow(unused_variables)]));
        let ty = self.draw.ty.stream();
        quote!(#(#attributes)* #allow #pattern: #ty)
    }

    /// The statements of the notation that draw it, and an expression for its whole value after the
    /// `later` parameters have been drawn.
    pub fn drawn(
        &self,
        index: usize,
        later: &[Self],
        runtime: &TokenStream,
    ) -> (TokenStream, TokenStream) {
        let (span, pattern) = (self.pattern.span(), without_mut(&self.pattern));
        let is_used = self.is_used_by(later);
        if is_used && is_expression(&self.pattern) {
            return (self.draw.bind(&pattern, runtime), pattern);
        }
        let whole = slot(index, span).into_token_stream();
        let mut statements = self.draw.bind(&whole, runtime);
        if is_used {
            // The pattern drops part of the value, which the report and the body still need.
            statements.extend(quote_spanned! {ours(span)=>
                #[allow(unused_variables)]
                let #pattern = ::core::clone::Clone::clone(&#whole);
            });
        }
        (statements, whole)
    }
}

/// Whether the pattern, read as an expression, puts back together what it took apart.
fn is_expression(pattern: &[TokenTree]) -> bool {
    pattern.iter().all(|tree| match tree {
        TokenTree::Group(group) => is_expression(&children(group)),
        TokenTree::Ident(ident) => ident != "_" && ident != "ref",
        TokenTree::Punct(punct) => ",:<>".contains(punct.as_char()),
        TokenTree::Literal(_) => true,
    })
}

/// `mut` is for the body: a later `#[draw]` only reads.
fn without_mut(pattern: &[TokenTree]) -> TokenStream {
    let kept = |(index, tree): (usize, &TokenTree)| match tree {
        TokenTree::Group(group) if group.delimiter() != Delimiter::None => {
            let mut stripped = Group::new(group.delimiter(), without_mut(&children(group)));
            stripped.set_span(group.span());
            Some(stripped.into())
        }
        _ if pattern.is(index, "mut") && !pattern.is(index.wrapping_sub(1), "&") => None,
        _ => Some(tree.clone()),
    };
    pattern.iter().enumerate().filter_map(kept).collect()
}
