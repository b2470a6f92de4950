//! Writes the test: the user's function, a `proc` for its parameters, and a call of the runner.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{quote, quote_spanned};

use super::parameter::Parameter;
use super::parse::Property;
use crate::notation;
use crate::syntax::{Tokens, ours, rustc, slot};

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
    let marking = marking(property);
    quote! {
        #marking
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

/// What goes before the outer function to make it a test.
///
/// Without the test harness it stays an ordinary function, so that `cargo check` sees its errors and
/// a doctest or a `main` can call it. A constant then uses it, as `allow(dead_code)` may be forbidden.
fn marking(Property { name, test_attribute, .. }: &Property) -> TokenStream {
    let usage = quote!(const _: fn() = #name;);
    if rustc::is_test_without_harness() {
        return usage;
    }
    let test = test_attribute.as_ref().map(|attribute| attribute.inner.stream());
    let test = test.unwrap_or_else(|| quote!(::core::prelude::v1::test));
    quote!(#[cfg(not(test))] #usage #[cfg_attr(test, #test)])
}

/// The function as the user wrote it, less our attributes.
fn function(property: &Property) -> TokenStream {
    let Property { name, parameters, body, .. } = property;
    let asyncness = property.executor.as_ref().map(|_| quote!(async));
    let declared = parameters.iter().map(Parameter::declaration);
    let uses = parameters.iter().enumerate().map(|(index, it)| it.uses(&parameters[index + 1..]));
    let output = property.output.stream();
    let mut start = 0;
    while (body.inner.text(start), body.inner.text(start + 1)) == ("#", "!") {
        start += 3;
    }
    let (inner_attributes, statements) = body.inner.split_at(start.min(body.inner.len()));
    let (inner_attributes, statements) = (inner_attributes.stream(), statements.stream());
    // With a second way to return, clippy does not call a `Result` that is always `Ok` needless.
    let other_return = (!matches!(property.output.text(1), "" | "bool")).then(|| {
        let option = quote!(::core::option::Option);
        quote!(if let #option::Some(__never) = #option::None { return __never; })
    });
    let body = quote_spanned! {body.place.span=>
        { #inner_attributes #other_return #(#uses)* #statements }
    };
    quote!(#asyncness fn #name(#(#declared),*) #output #body)
}

/// The generator of a tuple of all the parameters.
fn generator(Property { runtime, parameters, .. }: &Property) -> TokenStream {
    let (mut statements, mut values) = (Vec::new(), Vec::new());
    for (index, parameter) in parameters.iter().enumerate() {
        let (statement, value) = parameter.drawn(index, &parameters[index + 1..], runtime);
        statements.push(statement);
        values.push(value);
    }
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
    let mut slots = Vec::new();
    for index in 0..parameters.len() {
        slots.push(slot(index, span));
    }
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
