//! Reads a type's variants and fields. A struct counts as one variant.

use proc_macro2::{Ident, Literal, TokenStream, TokenTree};
use quote::quote;

use super::header::Header;
use super::types::Type;
use crate::syntax::extent::{split_expressions, split_types};
use crate::syntax::{Attribute, Cursor, Draw, Error, Kind, Result, Token, Tokens, line};

/// A variant of an enum, or all of a struct.
pub(super) struct Variant {
    /// `Self` or `Self::Name`.
    pub path: TokenStream,
    pub weight: Option<TokenStream>,
    pub fields: Vec<Field>,
}

/// A field, and how it is drawn.
pub(super) struct Field {
    /// Its name or its index.
    pub member: TokenTree,
    /// What a later `#[draw]` calls it: its name, or `_0`, `_1` and so on.
    pub variable: Ident,
    pub draw: Draw,
    pub ty: Type,
}

/// The variants that can be drawn: one whose weight is written as zero is left out.
pub(super) fn variants(header: &Header) -> Result<Vec<Variant>> {
    Attribute::forbid(&header.attributes, "draw", "a field")?;
    Attribute::forbid(&header.attributes, "weight", "a variant of an enum")?;
    if !header.is_enum {
        let fields = fields(header, header.body.as_ref())?;
        return Ok(vec![Variant { path: quote!(Self), weight: None, fields }]);
    }
    let body = header.body.as_ref().map_or(&[][..], |body| &body.inner);
    let mut variants = Vec::new();
    for tokens in split_expressions(body) {
        if let Some(variant) = variant(header, tokens)? {
            variants.push(variant);
        }
    }
    if variants.is_empty() {
        let why = if body.is_empty() { "it has no variants" } else { "every weight is zero" };
        let message = format!("no `{}` can be drawn, because {why}", header.name);
        return Err(Error::new(header.name.span(), message));
    }
    Ok(variants)
}

/// The line and name of each of an enum's variants, as in `12 Leaf,13 Node`. Those that are `drawn`
/// come first.
pub(super) fn listing(header: &Header, drawn: &[Variant]) -> String {
    let (mut first, mut rest) = (Vec::new(), Vec::new());
    for tokens in split_expressions(header.body.as_ref().map_or(&[], |body| &body.inner)) {
        let mut cursor = Cursor { rest: tokens };
        cursor.attributes();
        cursor.visibility();
        let Some(name) = cursor.rest.first() else { continue };
        let entry = format!("{} {}", line(name.place.span), name.name());
        let next = drawn.get(first.len()).and_then(|next| next.path.clone().into_iter().last());
        let is_drawn = next.is_some_and(|next| name.is(&next.to_string()));
        if is_drawn { first.push(entry) } else { rest.push(entry) }
    }
    first.append(&mut rest);
    first.join(",")
}

fn variant(header: &Header, tokens: &[Token]) -> Result<Option<Variant>> {
    let mut cursor = Cursor { rest: tokens };
    let attributes = cursor.attributes();
    Attribute::forbid(&attributes, "draw", "a field, inside the variant's brackets")?;
    Attribute::forbid(&attributes, "arbitrary", "the type")?;
    cursor.visibility();
    let name = cursor.word();
    let body = cursor.rest.first().filter(|body| body.kind == Kind::Group);
    let fields = fields(header, body)?;
    let weight = Attribute::single(&attributes, "weight")?.map(weight).transpose()?;
    let is_drawn = weight.as_ref().is_none_or(|weight| weight.to_string() != "0");
    Ok(is_drawn.then(|| Variant { path: quote!(Self::#name), weight, fields }))
}

fn weight(attribute: &Attribute) -> Result<TokenStream> {
    const USAGE: &str = "write `#[weight(3)]`, with a whole number or a constant of type `u64`";
    let weight = attribute.arguments(USAGE)?.visible();
    let is_wrong = match weight {
        [Token { kind: Kind::Literal, text, .. }] => {
            !text.starts_with(|c: char| c.is_ascii_digit()) || text.contains('.')
        }
        _ => {
            weight.text(0) == "-"
                || weight.before(weight.len()) == ","
                || split_expressions(weight).len() > 1
        }
    };
    if is_wrong {
        return Err(Error::over(weight, "a weight is a whole number, zero or more").help(USAGE));
    }
    Ok(weight.stream())
}

fn fields(header: &Header, body: Option<&Token>) -> Result<Vec<Field>> {
    let Some(body) = body else { return Ok(Vec::new()) };
    let mut fields = Vec::new();
    for tokens in split_types(&body.inner) {
        let index = fields.len();
        let mut cursor = Cursor { rest: tokens };
        let attributes = cursor.attributes();
        Attribute::forbid(&attributes, "weight", "a variant of an enum")?;
        if let Some(stray) = attributes.iter().find(|attribute| attribute.is("arbitrary")) {
            let error = stray.error("`#[arbitrary]` belongs on the type");
            return Err(error.help("to say how a field is drawn, write `#[draw(GENERATOR)]`"));
        }
        cursor.visibility();
        let name = body.is("{").then(|| cursor.word()).flatten();
        let (member, variable) = match name {
            Some(name) => {
                cursor.eat(":");
                (name.clone().into(), name)
            }
            None => (
                Literal::usize_unsuffixed(index).into(),
                Ident::new(&format!("_{index}"), body.place.span),
            ),
        };
        let draw = Draw::new(&attributes, cursor.rest)?;
        fields.push(Field { member, variable, draw, ty: Type::new(cursor.rest, header) });
    }
    Ok(fields)
}
