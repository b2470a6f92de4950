//! Arrow notation: parse, check the scopes, normalise, lower. Only the first two can fail.

mod ast;
mod failure;
mod glyphs;
mod lower;
mod normalise;
mod parse;
mod plain;
mod rust;
mod scope;

use proc_macro2::{Span, TokenStream, TokenTree};

use self::glyphs::Source;
pub(crate) use self::rust::binders;
use crate::syntax::{Error, Token, read};

/// Expands `proc PATTERN -> COMMAND`, or a string literal that holds one, to an expression: the
/// generator, or compile errors that stand in for a value of any type.
///
/// `runtime` is the path of `hh_runtime` as the expansion can name it. Names resolve by the spans
/// of `input`, and errors point at them.
pub(crate) fn expand(runtime: &TokenStream, input: TokenStream) -> TokenStream {
    let tokens = read(input);
    let source = Source::of(&tokens);
    let tokens = match source.as_ref().map_or(Ok(tokens), Source::tokens) {
        Ok(tokens) => tokens,
        Err(error) => return failure::emit(&[error], &[], source.as_ref()),
    };
    compile(runtime, &tokens, source.as_ref())
        .unwrap_or_else(|errors| failure::emit(&errors, &tokens, source.as_ref()))
}

/// Like [`expand`], for `[RUNTIME] INPUT`.
pub(crate) fn expand_after_path(input: TokenStream) -> TokenStream {
    let mut trees = input.into_iter();
    if let Some(TokenTree::Group(runtime)) = trees.next() {
        return expand(&runtime.stream(), trees.collect());
    }
    let error = Error::new(Span::call_site(), "call this through `gen_proc!`");
    failure::emit(&[error], &[], None)
}

fn compile(
    runtime: &TokenStream,
    tokens: &[Token],
    source: Option<&Source>,
) -> Result<TokenStream, Vec<Error>> {
    let mut proc = parse::proc(tokens).map_err(|error| vec![error])?;
    let bindings = scope::check(&mut proc, source)?;
    normalise::rewrite(&mut proc.body, &bindings);
    Ok(lower::generator(runtime, &proc, &bindings))
}

#[cfg(test)]
mod tests;
