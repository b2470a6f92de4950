//! The parameters of a generic type.

use proc_macro2::{TokenStream, TokenTree};

use crate::syntax::{Cursor, Syntax, Trees};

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
    pub fn new(parameters: &[TokenTree], predicates: &[TokenTree]) -> Self {
        let mut generics = Self { predicates: streams(predicates), ..Self::default() };
        for parameter in parameters.list(Syntax::Types) {
            let mut cursor = Cursor { rest: parameter };
            cursor.attributes();
            let default = cursor.rest.find("=", Syntax::Types).unwrap_or(cursor.rest.len());
            generics.declarations.push(cursor.rest[..default].stream());

            let is_const = cursor.eat("const").is_some();
            let is_lifetime = cursor.rest.is(0, "'");
            let name = cursor.take(1 + usize::from(is_lifetime)).stream();
            if !is_const && !is_lifetime {
                generics.types.push(name.to_string());
            }
            generics.arguments.push(name);
        }
        generics
    }

    pub fn has_type(&self, name: &str) -> bool {
        self.types.iter().any(|parameter| parameter == name)
    }
}

/// Each of a list of predicates.
pub(super) fn streams(list: &[TokenTree]) -> Vec<TokenStream> {
    list.list(Syntax::Types).into_iter().map(Trees::stream).collect()
}
