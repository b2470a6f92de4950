//! How a field or a parameter gets its value.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::attribute::Attribute;
use super::error::{Error, Result};
use super::extent::find_outer;
use super::spans::{ours, relocate};
use super::token::{Kind, Token, Tokens};

const USAGE: &str = "write `#[draw(GENERATOR -< INPUT)]`, or `#[draw(GENERATOR)]` for no input";

/// The type of a field or a parameter, and the command that draws it.
pub(crate) struct Draw {
    pub ty: Vec<Token>,
    /// What `#[draw(..)]` holds. Without one, the value is `any` of its type.
    pub command: Option<Vec<Token>>,
}

impl Draw {
    pub fn new(attributes: &[Attribute], ty: &[Token]) -> Result<Self> {
        let attribute = Attribute::single(attributes, "draw")?;
        let command = attribute.map(command).transpose()?;
        Ok(Self { ty: ty.to_vec(), command })
    }

    /// Whether the command may use the variable `name`, in its code or in a format string.
    pub fn may_use(&self, name: &str) -> bool {
        let name = name.trim_start_matches("r#");
        let is_separator = |c: char| !c.is_alphanumeric() && c != '_';
        let holds_name = |word: &str| word.split(is_separator).any(|part| part == name);
        self.command.as_ref().is_some_and(|command| command.has_word(&holds_name))
    }

    /// The statement of the notation that draws the value and binds it to `pattern`.
    pub fn bind(&self, pattern: &TokenStream, runtime: &TokenStream) -> TokenStream {
        let ty = self.ty.stream();
        match &self.command {
            Some(command) => {
                let (arrow, command) = (quote_spanned!(command.span()=> <-), command.stream());
                quote!(#pattern: #ty #arrow #command;)
            }
            None => {
                let runtime = relocate(runtime, self.ty.span());
                // With `any::<T>()`, a missing `Arbitrary` would be reported twice.
                quote_spanned!(ours(self.ty.span())=> #pattern: #ty <- #runtime::any();)
            }
        }
    }
}

fn command(attribute: &Attribute) -> Result<Vec<Token>> {
    let mut command = attribute.arguments(USAGE)?;
    if command.len() > 1 && command.before(command.len()) == "," {
        command = &command[..command.len() - 1];
    }
    if let Some(end) = command.find(0, ";") {
        let error = Error::at(&command[end], "`#[draw]` takes a single command");
        return Err(error.help("put several in a block: `#[draw(do { .. })]`"));
    }
    if command.has(0, Kind::Literal) || command[0].is("-") {
        let value = command.stream().to_string().replace(" ..= ", "..=").replace(" .. ", "..");
        let help = match find_outer(command, 0, &[".", "..", "..="]) {
            Some(_) => format!("a range is a generator's input: `#[draw(gens::int() -< {value})]`"),
            None => format!("to fix the value, write `#[draw(return {value})]`"),
        };
        return Err(Error::over(command, "expected a generator, but this is a value").help(help));
    }
    Ok(command.to_vec())
}
