//! Attributes, and the settings inside them.

use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;

use super::error::{Error, Result};
use super::extent::split_expressions;
use super::token::{Token, Tokens};

/// One `#[..]`.
pub(crate) struct Attribute {
    /// From the `#` on.
    whole: Vec<Token>,
    /// What the brackets hold.
    pub inner: Vec<Token>,
}

impl Attribute {
    /// `whole` is the `#` and the brackets.
    pub(super) fn new(whole: &[Token]) -> Self {
        Self { whole: whole.to_vec(), inner: whole[1].inner.visible().to_vec() }
    }

    pub fn is(&self, name: &str) -> bool {
        self.inner.text(0) == name && self.inner.text(1) != "::"
    }

    pub fn error(&self, message: impl Into<String>) -> Error {
        Error::over(&self.whole, message)
    }

    /// What is in the parentheses of `#[name(..)]`. `usage` is the help for any other shape.
    pub fn arguments(&self, usage: &str) -> Result<&[Token]> {
        match self.inner.group(1, "(") {
            Some(arguments) if !arguments.is_empty() && self.inner.len() == 2 => Ok(arguments),
            _ => Err(self
                .error(format!("`#[{}]` needs an argument in parentheses", self.inner.text(0)))
                .help(usage)),
        }
    }

    /// The attribute called `name`, of which there may not be two.
    pub fn single<'a>(all: &'a [Self], name: &str) -> Result<Option<&'a Self>> {
        let mut named = all.iter().filter(|attribute| attribute.is(name));
        match (named.next(), named.next()) {
            (_, Some(second)) => Err(second.error(format!("`#[{name}]` is given twice"))),
            (first, None) => Ok(first),
        }
    }

    /// Fails if an attribute called `name` is among `all`. `home` says where it belongs.
    pub fn forbid(all: &[Self], name: &str, home: &str) -> Result<()> {
        match all.iter().find(|attribute| attribute.is(name)) {
            Some(stray) => Err(stray.error(format!("`#[{name}]` belongs on {home}"))),
            None => Ok(()),
        }
    }
}

impl ToTokens for Attribute {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(self.whole.stream());
    }
}

/// One of a list of arguments that each start with a name.
pub(crate) struct Setting {
    pub name: Ident,
    /// All that follows the name.
    pub rest: Vec<Token>,
}

impl Setting {
    /// `usage` is the help for an argument that starts with no name.
    pub fn list(arguments: &[Token], usage: &str) -> Result<Vec<Self>> {
        let mut settings: Vec<Self> = Vec::new();
        for argument in split_expressions(arguments) {
            let argument = argument.visible();
            let Some(name) = argument.word(0).cloned() else {
                return Err(Error::over(argument, "expected the name of a setting").help(usage));
            };
            if settings.iter().any(|earlier| earlier.name == name) {
                return Err(Error::new(name.span(), format!("`{name}` is set twice")));
            }
            settings.push(Self { name, rest: argument[1..].to_vec() });
        }
        Ok(settings)
    }

    /// The value of `name = value`.
    pub fn value(&self) -> Result<&[Token]> {
        if self.rest.text(0) == "=" && self.rest.len() > 1 {
            return Ok(&self.rest[1..]);
        }
        let name = &self.name;
        let error = Error::new(name.span(), format!("expected `=` and a value after `{name}`"));
        Err(error.help(format!("write `{name} = VALUE`")))
    }
}
