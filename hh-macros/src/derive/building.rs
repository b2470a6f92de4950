//! Has a costly `#[draw]` built once, although `any` calls `Arbitrary::arbitrary` at every draw.
//!
//! Only a `'static` generator can be kept. In a type with no parameters, that is all of them together.
//! In a generic type, it is each one that can be seen not to depend on the parameters.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use super::header::Header;
use super::parse::{Field, Variant};
use crate::syntax::extent::find_outer;
use crate::syntax::{Draw, Kind, Token, Tokens, read};

/// The library's most common generators, which take less time to build than to look up.
const TRIVIAL: &[&str] = &[
    "hh_runtime",
    "gens",
    "any",
    "int",
    "float",
    "edgy",
    "boolean",
    "element",
    "option",
    "vec",
    "bytes",
    "string",
    "lower",
    "upper",
    "digit",
    "alpha",
    "alpha_num",
    "ascii",
    "with",
];

/// The generator `builder` of all the variants, kept if the type has no parameters.
pub(super) fn keep_all(header: &Header, variants: &[Variant], builder: TokenStream) -> TokenStream {
    let is_costly =
        |variant: &Variant| variant.fields.iter().any(|field| may_be_costly(&field.draw));
    let is_kept = header.generics.arguments.is_empty() && variants.iter().any(is_costly);
    if is_kept { built_once(header, &builder) } else { builder }
}

/// The draw of `field` in a generic type, with its generator kept, if it is costly and can be.
pub(super) fn keep_one(header: &Header, field: &Field, earlier: &[Field]) -> Option<Draw> {
    let draw = &field.draw;
    let command = draw.command.as_ref().filter(|_| may_be_costly(draw))?;
    let (generator, input) = command.split_at(generator_end(command));
    let is_independent = !header.generics.mentions(command)
        && !header.generics.mentions(&draw.ty)
        && !earlier.iter().any(|field| draw.may_use(&field.variable.to_string()));
    (!header.generics.arguments.is_empty() && is_independent && is_plain_call(generator)).then(
        || {
            let (generator, input) = (built_once(header, &generator.stream()), input.stream());
            Draw { ty: draw.ty.clone(), command: Some(read(quote!((#generator) #input))) }
        },
    )
}

/// Where the first generator of a command ends.
fn generator_end(command: &[Token]) -> usize {
    find_outer(command, 0, &["-<"]).unwrap_or(command.len())
}

fn may_be_costly(draw: &Draw) -> bool {
    let Some(command) = &draw.command else { return false };
    let (generator, input) = command.split_at(generator_end(command));
    let is_unknown = |word: &str| !TRIVIAL.contains(&word) && word.starts_with(char::is_alphabetic);
    command.text(0) != "return"
        && (generator.has_word(&is_unknown) || input.find(1, "-<").is_some())
}

/// Whether `generator` is made of calls alone. A closure's type has the parameters of the `impl`
/// in it, and a block or a macro may hold one.
fn is_plain_call(generator: &[Token]) -> bool {
    generator.iter().all(|token| {
        !matches!(&*token.text, "|" | "||" | "!" | "{")
            && (token.kind != Kind::Group || is_plain_call(&token.inner))
    })
}

fn built_once(Header { runtime, .. }: &Header, generator: &TokenStream) -> TokenStream {
    quote_spanned! {Span::mixed_site()=>
        #runtime::__private::built_once(
            {
                #runtime::__private::thread_local! {
                    static KEPT: #runtime::__private::KeptGenerator = ::core::default::Default::default();
                }
                &KEPT
            },
            || #generator,
        )
    }
}
