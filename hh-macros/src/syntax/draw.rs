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

    /// [`bind`](Self::bind) for a value that only waits in `slot` while later ones are drawn, and an
    /// expression for it afterwards. A large one waits in a box. The type must not be generic.
    pub fn bind_to_carry(
        &self,
        slot: &TokenStream,
        runtime: &TokenStream,
    ) -> (TokenStream, TokenStream) {
        if self.is_plainly_small() {
            return (self.bind(slot, runtime), slot.clone());
        }
        let (span, ty) = (ours(self.ty.span()), self.ty.stream());
        let path = relocate(runtime, self.ty.span());
        let carrier = quote_spanned!(span=> #path::__private::Carrier::<{ #path::__private::is_large::<#ty>() }>);
        let statements = match self.command {
            None => quote_spanned!(span=> #slot <- #carrier::drawing(#path::any());),
            Some(_) => {
                let draw = self.bind(slot, runtime);
                quote!(#draw let #slot = #carrier::pack(#slot);)
            }
        };
        (statements, quote_spanned!(span=> #carrier::unpack::<#ty>(#slot)))
    }

    /// Whether the type's spelling shows that it is a number or a pointer.
    fn is_plainly_small(&self) -> bool {
        let start = self.ty.visible().text(0);
        let is_primitive = self.ty.visible().len() == 1 && start.starts_with(char::is_lowercase);
        is_primitive || matches!(start, "&" | "String" | "Vec" | "Box" | "Rc" | "Arc")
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
        let help = advice_for_value(command);
        return Err(Error::over(command, "expected a generator, but this is a value").help(help));
    }
    Ok(command.to_vec())
}

/// What to write in place of a `#[draw]` that starts with a literal.
fn advice_for_value(command: &[Token]) -> String {
    let value = command.stream().to_string().replace(" ..= ", "..=").replace(" .. ", "..");
    let literal = command.text(usize::from(command[0].is("-")));
    let pattern_for = |generator: &str, pattern: &str| {
        format!(
            "to match a pattern, write `#[draw(gens::{generator}({pattern}))]`, with the feature \
             `regex`; to fix the value, write `#[draw(return {value}.into())]`"
        )
    };
    if find_outer(command, 0, &["..", "..="]).is_some() {
        let generator = match literal {
            _ if literal.starts_with('\'') => "character",
            _ if literal.contains('.') => "float",
            _ => "int",
        };
        format!("a range is a generator's input: `#[draw(gens::{generator}() -< {value})]`")
    } else if command.len() == 1 && literal.starts_with(['"', 'r']) {
        pattern_for("regex", literal)
    } else if command.len() == 1 && literal.starts_with('b') && literal.contains('"') {
        pattern_for("bytes_regex", &format!("r{}", literal.trim_start_matches(['b', 'r'])))
    } else {
        format!("to fix the value, write `#[draw(return {value})]`")
    }
}
