//! Reads a type's name, generics and settings.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

use super::generics::{self, Generics};
use crate::syntax::{Attribute, Cursor, Error, Kind, Result, Setting, Token, Tokens, runtime_path};

const USAGE: &str = "write `#[arbitrary(bound(T: Trait, ..))]` or `#[arbitrary(crate = PATH)]`";

/// All of the type but its fields.
pub(super) struct Header {
    /// The path of `hh_runtime`.
    pub runtime: TokenStream,
    /// What `bound(..)` holds, which replaces the bounds that would be inferred.
    pub bounds: Option<Vec<TokenStream>>,
    pub name: Ident,
    pub generics: Generics,
    pub is_enum: bool,
    pub attributes: Vec<Attribute>,
    /// The group that holds the fields or the variants, which a unit struct lacks.
    pub body: Option<Token>,
}

pub(super) fn parse(item: &[Token]) -> Result<Header> {
    let mut cursor = Cursor { rest: item.visible() };
    let attributes = cursor.attributes();
    cursor.visibility();
    let keyword = cursor.take(1);
    let Some(name) = cursor.word().filter(|_| keyword.text(0) != "union") else {
        return Err(Error::over(
            keyword,
            "`Arbitrary` can be derived only for a struct or an enum",
        )
        .help("implement it by hand, with a generator for one of the fields"));
    };
    let parameters = cursor.angles();
    let (body, clause) = match cursor.rest {
        [clause @ .., body @ Token { kind: Kind::Group, .. }] => (Some(body.clone()), clause),
        [body @ Token { kind: Kind::Group, .. }, clause @ .., _] => (Some(body.clone()), clause),
        [clause @ .., _] | clause @ [] => (None, clause),
    };
    let generics = Generics::new(&parameters, clause.from(1));

    let mut arguments = Vec::new();
    for attribute in attributes.iter().filter(|attribute| attribute.is("arbitrary")) {
        arguments.append(&mut Setting::list(attribute.arguments(USAGE)?, USAGE)?);
    }
    let (runtime, bounds) = (runtime_path(&arguments)?, bounds(&arguments)?);
    let is_enum = keyword.text(0) == "enum";
    Ok(Header { runtime, bounds, name, generics, is_enum, attributes, body })
}

fn bounds(settings: &[Setting]) -> Result<Option<Vec<TokenStream>>> {
    let mut bounds: Option<Vec<_>> = None;
    for Setting { name, rest } in settings.iter().filter(|setting| setting.name != "crate") {
        let error = |message: String| Err(Error::new(name.span(), message).help(USAGE));
        match rest.group(0, "(") {
            _ if name != "bound" => return error(format!("there is no setting `{name}`")),
            Some(list) if rest.len() == 1 => {
                bounds.get_or_insert_default().append(&mut generics::streams(list));
            }
            _ => return error("`bound` takes its bounds in parentheses".to_owned()),
        }
    }
    Ok(bounds)
}

impl ToTokens for Header {
    /// The type, with its parameters as arguments.
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let (name, arguments) = (&self.name, &self.generics.arguments);
        tokens.extend(quote!(#name<#(#arguments),*>));
    }
}
