//! How a field or a parameter gets its value.

use proc_macro2::{TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use super::{Attribute, Error, Result, Syntax, Trees, ours, respan};

const USAGE: &str = "write `#[draw(GENERATOR -< INPUT)]`, or `#[draw(GENERATOR)]` for no input";

pub(crate) struct Draw {
    pub ty: Vec<TokenTree>,
    /// What `#[draw(..)]` holds. Without one, the value is `any` of its type.
    pub command: Option<Vec<TokenTree>>,
}

impl Draw {
    pub fn new(attributes: &[Attribute], ty: &[TokenTree]) -> Result<Self> {
        let attribute = Attribute::single(attributes, "draw")?;
        let command = attribute.map(command).transpose()?;
        Ok(Self { ty: ty.to_vec(), command })
    }

    /// Whether the command may use the variable `name`, be it in a format string.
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
                let runtime = respan(runtime, self.ty.span());
                // With `any::<T>()`, a missing `Arbitrary` would be reported twice.
                quote_spanned!(ours(self.ty.span())=> #pattern: #ty <- #runtime::any();)
            }
        }
    }
}

fn command(attribute: &Attribute) -> Result<Vec<TokenTree>> {
    let mut command = attribute.arguments(USAGE)?;
    if command.len() > 1 && command.is(command.len() - 1, ",") {
        command.pop();
    }
    if let Some(end) = command.find(";", Syntax::Expressions) {
        let error = Error::new(command[end].span(), "`#[draw]` takes a single command");
        return Err(error.help("put several in a block: `#[draw(do { .. })]`"));
    }
    if matches!(command[0], TokenTree::Literal(_)) || command.is(0, "-") {
        let value = command.stream().to_string().replace(" ..= ", "..=").replace(" .. ", "..");
        let help = match command.find(".", Syntax::Expressions) {
            Some(_) => format!("a range is a generator's input: `#[draw(gens::int() -< {value})]`"),
            None => format!("to fix the value, write `#[draw(return {value})]`"),
        };
        return Err(Error::over(&command, "expected a generator, but this is a value").help(help));
    }
    Ok(command)
}
