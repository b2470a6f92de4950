//! The parameters of a generic type.

use proc_macro2::TokenStream;

use crate::syntax::extent::{find_in_type, split_types};
use crate::syntax::{Cursor, Kind, Token, Tokens};

/// A type's generic parameters, in each of the forms that an `impl` needs.
#[derive(Default)]
pub(super) struct Generics {
    /// Each parameter with its bounds, but not its default.
    pub declarations: Vec<TokenStream>,
    /// Each parameter as an argument.
    pub arguments: Vec<TokenStream>,
    /// The names of those that are types.
    pub types: Vec<String>,
    /// The parts of the `where` clause.
    pub predicates: Vec<TokenStream>,
}

impl Generics {
    pub fn new(parameters: &[Token], predicates: &[Token]) -> Self {
        let mut generics = Self { predicates: streams(predicates), ..Self::default() };
        for parameter in split_types(parameters) {
            let mut cursor = Cursor { rest: parameter };
            cursor.attributes();
            let default = find_in_type(cursor.rest, 0, "=").unwrap_or(cursor.rest.len());
            generics.declarations.push(cursor.rest[..default].stream());

            let is_const = cursor.eat("const").is_some();
            let is_lifetime = cursor.rest.has(0, Kind::Lifetime);
            let name = cursor.take(1).stream();
            if !is_const && !is_lifetime {
                generics.types.push(name.to_string());
            }
            generics.arguments.push(name);
        }
        generics
    }

    /// Whether `tokens` name one of the parameters, or `Self`.
    pub fn mentions(&self, tokens: &[Token]) -> bool {
        let is_parameter = |text: &str| self.arguments.iter().any(|name| name.to_string() == text);
        tokens.iter().any(|token| {
            token.is("Self") || is_parameter(&token.text) || self.mentions(&token.inner)
        })
    }

    pub fn has_type(&self, name: &str) -> bool {
        self.types.iter().any(|parameter| parameter == name)
    }
}

/// Each of a list of predicates.
pub(super) fn streams(list: &[Token]) -> Vec<TokenStream> {
    let mut streams = Vec::new();
    for predicate in split_types(list) {
        streams.push(predicate.stream());
    }
    streams
}
