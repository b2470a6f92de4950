//! A parameter: its pattern, and how its value is drawn and kept.

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

use crate::notation::binders;
use crate::syntax::extent::find_in_type;
use crate::syntax::{
    Attribute, Cursor, Draw, Error, INVISIBLE, Kind, Result, Token, Tokens, ours, slot,
};

/// One parameter of a property.
pub(super) struct Parameter {
    /// Those that stay on the parameter, such as `#[allow(..)]`.
    attributes: Vec<Attribute>,
    pattern: Vec<Token>,
    pub draw: Draw,
}

impl Parameter {
    pub fn parse(tokens: &[Token]) -> Result<Self> {
        let mut cursor = Cursor { rest: tokens };
        let mut attributes = cursor.attributes();
        let colon = find_in_type(cursor.rest, 0, ":");
        let Some(colon) = colon.filter(|&colon| cursor.rest.before(colon) != "self") else {
            return Err(Error::over(cursor.rest, "a property is a free function, with no `self`"));
        };
        let (pattern, ty) = (cursor.rest[..colon].visible().to_vec(), &cursor.rest[colon + 1..]);
        Attribute::forbid(&attributes, "example", "the function, below `#[property]`")?;
        Attribute::forbid(&attributes, "cfg", "the whole property")?;
        let draw = Draw::new(&attributes, ty)?;
        if ty.text(0) == "impl" {
            return Err(Error::over(ty, "a property cannot be generic").help("name the type"));
        }
        if ty.text(0).starts_with('&') && draw.command.is_none() {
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

    /// Whether the `#[draw]` of a `later` parameter may use a name that this one binds.
    fn is_used_by(&self, later: &[Self]) -> bool {
        let is_used = |word: &str| {
            !matches!(word, "mut" | "ref" | "_")
                && !word.starts_with(|c: char| c.is_uppercase() && word.len() > 1)
                && later.iter().any(|other| other.draw.may_use(word))
        };
        self.pattern.has_word(&is_used)
    }

    /// The parameter as the body's function declares it.
    pub fn declaration(&self) -> TokenStream {
        let (attributes, pattern) = (&self.attributes, self.pattern.stream());
        let ty = self.draw.ty.stream();
        quote!(#(#attributes)* #pattern: #ty)
    }

    /// Statements that use its names if a `later` draw does, so that they are not reported as unused.
    /// An `allow` would be an error where the lint is forbidden.
    pub fn uses(&self, later: &[Self]) -> TokenStream {
        let mut statements = TokenStream::new();
        for binder in binders(&self.pattern, false) {
            if self.is_used_by(later) && !binder.token.name().starts_with('_') {
                let name = &binder.token.trees[0];
                statements.extend(quote!(let _ = &#name;));
            }
        }
        statements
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
        if !is_used {
            return self.draw.bind_to_carry(&whole, runtime);
        }
        let mut statements = self.draw.bind(&whole, runtime);
        if is_used {
            // The pattern drops part of the value, which the report and the body still need.
            let uses = self.uses(later);
            statements.extend(quote_spanned! {ours(span)=>
                let #pattern = ::core::clone::Clone::clone(&#whole);
                #uses
            });
        }
        (statements, whole)
    }
}

/// Whether the pattern, read as an expression, puts back together what it took apart.
fn is_expression(pattern: &[Token]) -> bool {
    pattern.iter().all(|token| match token.kind {
        Kind::Group => is_expression(&token.inner),
        Kind::Operator => token.text.chars().all(|mark| ",:<>".contains(mark)),
        Kind::Lifetime => false,
        Kind::Name | Kind::Keyword | Kind::Literal => !token.is("_") && !token.is("ref"),
    })
}

/// The pattern less each `mut`, which only the body needs: a later `#[draw]` only reads.
fn without_mut(pattern: &[Token]) -> TokenStream {
    let mut kept = TokenStream::new();
    for (index, token) in pattern.iter().enumerate() {
        match &token.trees[0] {
            TokenTree::Group(group) if !token.is(INVISIBLE) => {
                let mut stripped = Group::new(group.delimiter(), without_mut(&token.inner));
                stripped.set_span(group.span());
                stripped.to_tokens(&mut kept);
            }
            _ if token.is("mut") && !pattern.before(index).starts_with('&') => {}
            _ => kept.extend(token.trees.clone()),
        }
    }
    kept
}
