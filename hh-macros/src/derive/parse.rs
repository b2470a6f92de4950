//! Reads a struct or an enum. A struct counts as one variant.

use proc_macro2::{Delimiter, Group, Ident, Literal, TokenStream, TokenTree};
use quote::{ToTokens, quote};

use super::generics::{self, Generics};
use super::types::Type;
use crate::syntax::{
    Attribute, Cursor, Draw, Error, Result, Setting, Syntax, Trees, children, runtime_path,
};

const USAGE: &str = "write `#[arbitrary(bound(T: Trait, ..))]` or `#[arbitrary(crate = PATH)]`";

/// All of the type but its fields.
pub(super) struct Header {
    pub runtime: TokenStream,
    /// What `bound(..)` holds, which replaces the bounds that would be inferred.
    pub bounds: Option<Vec<TokenStream>>,
    pub name: Ident,
    pub generics: Generics,
    pub is_enum: bool,
    attributes: Vec<Attribute>,
    body: Option<Group>,
}

pub(super) struct Variant {
    /// `Self` or `Self::Name`.
    pub path: TokenStream,
    pub weight: Option<TokenStream>,
    pub fields: Vec<Field>,
}

pub(super) struct Field {
    /// Its name or its index.
    pub member: TokenTree,
    /// What a later `#[draw]` calls it: its name, or `_0`, `_1` and so on.
    pub variable: Ident,
    pub draw: Draw,
    pub ty: Type,
}

pub(super) fn header(item: &[TokenTree]) -> Result<Header> {
    let item = item.visible();
    let mut cursor = Cursor { rest: &item };
    let attributes = cursor.attributes();
    cursor.visibility();
    let keyword = cursor.take(1);
    let Some(name) = cursor.ident().filter(|_| !keyword.is(0, "union")) else {
        return Err(Error::over(
            keyword,
            "`Arbitrary` can be derived only for a struct or an enum",
        )
        .help("implement it by hand, with a generator for one of the fields"));
    };
    let parameters = cursor.angles();
    let (body, clause) = match cursor.rest {
        [clause @ .., TokenTree::Group(body)] => (Some(body.clone()), clause),
        [TokenTree::Group(body), clause @ .., _] => (Some(body.clone()), clause),
        [clause @ .., _] | clause @ [] => (None, clause),
    };
    let generics = Generics::new(parameters, clause.get(1..).unwrap_or_default());

    let mut arguments = Vec::new();
    for attribute in attributes.iter().filter(|attribute| attribute.is("arbitrary")) {
        arguments.extend(Setting::list(&attribute.arguments(USAGE)?, USAGE)?);
    }
    let (runtime, bounds) = (runtime_path(&arguments)?, bounds(&arguments)?);
    let is_enum = keyword.is(0, "enum");
    Ok(Header { runtime, bounds, name, generics, is_enum, attributes, body })
}

fn bounds(settings: &[Setting]) -> Result<Option<Vec<TokenStream>>> {
    let mut bounds: Option<Vec<_>> = None;
    for Setting { name, rest } in settings.iter().filter(|setting| setting.name != "crate") {
        let error = |message: String| Err(Error::new(name.span(), message).help(USAGE));
        match rest.group(0, Delimiter::Parenthesis) {
            _ if name != "bound" => return error(format!("there is no setting `{name}`")),
            Some(list) if rest.len() == 1 => {
                bounds.get_or_insert_default().extend(generics::streams(&children(list)));
            }
            _ => return error("`bound` takes its bounds in parentheses".to_owned()),
        }
    }
    Ok(bounds)
}

/// The variants that can be drawn: one whose weight is written as zero is left out.
pub(super) fn variants(header: &Header) -> Result<Vec<Variant>> {
    Attribute::forbid(&header.attributes, "draw", "a field")?;
    Attribute::forbid(&header.attributes, "weight", "a variant of an enum")?;
    if !header.is_enum {
        let fields = fields(header, header.body.as_ref())?;
        return Ok(vec![Variant { path: quote!(Self), weight: None, fields }]);
    }
    let body = header.body.as_ref().map(children).unwrap_or_default();
    let mut variants = Vec::new();
    for trees in body.list(Syntax::Types) {
        variants.extend(variant(header, trees)?);
    }
    if variants.is_empty() {
        let why = if body.is_empty() { "it has no variants" } else { "every weight is zero" };
        let message = format!("no `{}` can be drawn, because {why}", header.name);
        return Err(Error::new(header.name.span(), message));
    }
    Ok(variants)
}

fn variant(header: &Header, trees: &[TokenTree]) -> Result<Option<Variant>> {
    let mut cursor = Cursor { rest: trees };
    let attributes = cursor.attributes();
    Attribute::forbid(&attributes, "draw", "a field, inside the variant's brackets")?;
    Attribute::forbid(&attributes, "arbitrary", "the type")?;
    cursor.visibility();
    let name = cursor.ident();
    let body = match cursor.rest.first() {
        Some(TokenTree::Group(body)) => Some(body),
        _ => None,
    };
    let fields = fields(header, body)?;
    let weight = Attribute::single(&attributes, "weight")?.map(weight).transpose()?;
    let is_drawn = weight.as_ref().is_none_or(|weight| weight.to_string() != "0");
    Ok(is_drawn.then(|| Variant { path: quote!(Self::#name), weight, fields }))
}

fn weight(attribute: &Attribute) -> Result<TokenStream> {
    const USAGE: &str = "write `#[weight(3)]`, with a whole number or a constant of type `u64`";
    let weight = attribute.arguments(USAGE)?.visible();
    let is_wrong = match &weight[..] {
        [TokenTree::Literal(literal)] => {
            let text = literal.to_string();
            !text.starts_with(|c: char| c.is_ascii_digit()) || text.contains('.')
        }
        _ => weight.is(0, "-") || weight.find(",", Syntax::Expressions).is_some(),
    };
    if is_wrong {
        return Err(Error::over(&weight, "a weight is a whole number, zero or more").help(USAGE));
    }
    Ok(weight.stream())
}

fn fields(header: &Header, body: Option<&Group>) -> Result<Vec<Field>> {
    let Some(body) = body else { return Ok(Vec::new()) };
    let field = |(index, trees)| {
        let mut cursor = Cursor { rest: trees };
        let attributes = cursor.attributes();
        Attribute::forbid(&attributes, "weight", "a variant of an enum")?;
        if let Some(stray) = attributes.iter().find(|attribute| attribute.is("arbitrary")) {
            let error = stray.error("`#[arbitrary]` belongs on the type");
            return Err(error.help("to say how a field is drawn, write `#[draw(GENERATOR)]`"));
        }
        cursor.visibility();
        let name = (body.delimiter() == Delimiter::Brace).then(|| cursor.ident()).flatten();
        let (member, variable) = match name {
            Some(name) => {
                cursor.eat(":");
                (name.clone().into(), name)
            }
            None => (
                Literal::usize_unsuffixed(index).into(),
                Ident::new(&format!("_{index}"), body.span()),
            ),
        };
        let draw = Draw::new(&attributes, cursor.rest)?;
        Ok(Field { member, variable, draw, ty: Type::new(cursor.rest, header) })
    };
    children(body).list(Syntax::Types).into_iter().enumerate().map(field).collect()
}

impl ToTokens for Header {
    /// The type, with its parameters as arguments.
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let (name, arguments) = (&self.name, &self.generics.arguments);
        tokens.extend(quote!(#name<#(#arguments),*>));
    }
}
