//! Writes the test: the user's function, a `proc` for its parameters, and a call of the runner.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{quote, quote_spanned};

use super::parse::Property;
use crate::notation;
use crate::syntax::{Tokens, ours, slot};

pub(super) fn test(property: &Property) -> TokenStream {
    let Property { runtime, attributes, visibility, name, .. } = property;
    let (function, generator) = (function(property), generator(property));
    let (show, call) = (show(property), call(property));
    let settings = property.settings.iter().map(|(name, value)| quote!(.#name(#value)));
    let examples = property.examples.iter().map(|values| {
        let (span, values) = (ours(values.span()), values.stream());
        quote_spanned!(span=> || (#values,))
    });
    let should_panic = match attributes.iter().find(|attribute| attribute.is("should_panic")) {
        None => quote!(No),
        Some(attribute) if attribute.inner.len() > 1 => quote!(ByText),
        Some(_) => quote!(OnCounterexample),
    };
    let path = format!("::{name}");
    // The user's own span gives the report the user's line.
    let check = Ident::new("check_test", name.span());
    // Outside a test build the function stays, so that `cargo check` and doctests see its errors.
    quote! {
        #[cfg_attr(test, ::core::prelude::v1::test)]
        #[cfg_attr(not(test), allow(dead_code))]
        #(#attributes)*
        #visibility fn #name() {
            #function
            #runtime::Config::new() #(#settings)* .#check(
                &#runtime::__private::Test {
                    manifest_dir: ::core::option_env!("CARGO_MANIFEST_DIR"),
                    path: ::core::concat!(::core::module_path!(), #path),
                    should_panic: #runtime::__private::ShouldPanic::#should_panic,
                },
                #generator,
                #show,
                &[#(#examples),*],
                #call,
            );
        }
    }
}

/// The function as the user wrote it, less our attributes.
fn function(property: &Property) -> TokenStream {
    let Property { name, parameters, body, .. } = property;
    let asyncness = property.executor.as_ref().map(|_| quote!(async));
    let declared = parameters.iter().enumerate();
    let declared = declared.map(|(index, it)| it.declaration(&parameters[index + 1..]));
    let output = property.output.stream();
    quote!(#[allow(clippy::unnecessary_wraps)] #asyncness fn #name(#(#declared),*) #output #body)
}

/// The generator of a tuple of all the parameters.
fn generator(Property { runtime, parameters, .. }: &Property) -> TokenStream {
    let drawn = parameters.iter().enumerate();
    let (statements, values): (Vec<_>, Vec<_>) =
        drawn.map(|(index, it)| it.drawn(index, &parameters[index + 1..], runtime)).unzip();
    notation::expand(runtime, quote!(proc () -> do { #(#statements)* return (#(#values,)*) }))
}

/// The closure that lists each parameter and its value for the report.
fn show(property: &Property) -> TokenStream {
    let lines = property.parameters.iter().enumerate().map(|(index, parameter)| {
        let (label, span) = (parameter.label(), ours(parameter.draw.ty.span()));
        let mut index = Literal::usize_unsuffixed(index);
        index.set_span(span);
        quote_spanned!(span=> __parameters.show(#label, &__value.#index);)
    });
    quote_spanned!(ours(property.name.span())=> |__value, __parameters| { #(#lines)* })
}

/// The closure that calls the user's function on a drawn tuple.
fn call(Property { name, parameters, executor, .. }: &Property) -> TokenStream {
    let span = ours(name.span());
    let slots: Vec<_> = (0..parameters.len()).map(|index| slot(index, span)).collect();
    let mut call = quote_spanned!(span=> #name(#(#slots),*));
    if let Some(executor) = executor {
        let (span, callee) = (ours(executor.span()), executor.stream());
        call = if matches!(executor.text(0), "|" | "||" | "move") {
            quote_spanned!(span=> (#callee)(#call))
        } else {
            quote_spanned!(span=> #callee(#call))
        };
    }
    quote_spanned!(span=> |(#(#slots,)*)| #call)
}
