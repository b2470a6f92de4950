//! Writes the `impl`: a `proc` that builds a given variant, and an outline from which the runtime
//! picks one.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::header::Header;
use super::parse::{self, Variant};
use super::{bounds, building, recursion};
use crate::notation;
use crate::syntax::{Tokens, slot};

pub(super) fn implementation(header: &Header, variants: &[Variant]) -> TokenStream {
    let bounds = header.bounds.clone().unwrap_or_else(|| bounds::inferred(header, variants));
    let (outline, builder) = (outline(header, variants), builder(header, variants));
    // The user's own span sets this scope apart from the `proc`'s, and gives errors the user's line.
    let generator = Ident::new("generator", header.name.span());
    let listing = (variants.len() > 1).then(|| parse::listing(header, variants));
    impl_block(header, &bounds, listing, &quote!(#outline.#generator(#builder)))
}

/// An `impl` for a type with an error in it, so that its uses raise no more.
pub(super) fn stand_in(header: &Header) -> TokenStream {
    let runtime = &header.runtime;
    impl_block(header, &[], None, &quote!(#runtime::gens::discard()))
}

fn impl_block(
    header: &Header,
    bounds: &[TokenStream],
    listing: Option<String>,
    generator: &TokenStream,
) -> TokenStream {
    let Header { runtime, generics, .. } = header;
    let (parameters, predicates) = (&generics.declarations, &generics.predicates);
    let allow = allowed_lints(header);
    let listing =
        listing.map(|text| quote!(const __VARIANTS: &'static ::core::primitive::str = #text;));
    quote! {
        #[automatically_derived]
        #allow
        impl<#(#parameters),*> #runtime::Arbitrary for #header
        where
            #(#predicates,)*
            #(#bounds,)*
        {
            #listing

            #[inline]
            fn arbitrary() -> impl #runtime::Gen<Output = Self> {
                #generator
            }
        }
    }
}

/// An `allow` for the lints that the type gives cause for. Any other might meet a `forbid`.
fn allowed_lints(Header { attributes, body, .. }: &Header) -> Option<TokenStream> {
    let mentions = |test: &dyn Fn(&str) -> bool| {
        body.as_slice().has_word(test) || attributes.iter().any(|it| it.inner.has_word(test))
    };
    let mut lints = Vec::new();
    if mentions(&|word| word == "deprecated") {
        lints.push(quote!(deprecated));
    }
    // A `#[draw]` calls a tuple's fields `_0`, `_1` and so on.
    if mentions(&|word| word == "draw") && mentions(&|word| word.len() > 1 && word.starts_with('_'))
    {
        lints.push(quote!(clippy::used_underscore_binding));
    }
    (!lints.is_empty()).then(|| quote!(#[allow(#(#lints),*)]))
}

fn outline(header: &Header, variants: &[Variant]) -> TokenStream {
    let runtime = &header.runtime;
    let private = quote!(#runtime::__private);
    let weights = variants.iter().map(|variant| variant.weight.clone().unwrap_or(quote!(1)));
    let is_weighted = variants.iter().any(|variant| variant.weight.is_some());
    let mut outline = quote!(#private::Outline::<Self>::new(&[#(#weights),*], #is_weighted));

    let (mentions, subterms) = (recursion::mentions(variants), recursion::subterms(variants));
    if !mentions.is_empty() {
        outline.extend(quote_spanned! {Span::mixed_site()=>
            .mentions(
                || {
                    static PLAN_CACHE: #private::PlanCache = #private::PlanCache::new();
                    &PLAN_CACHE
                },
                |__mentions| {
                    use #private::DeadEnd as _;
                    #mentions
                },
            )
        });
    }
    if !subterms.is_empty() {
        outline.extend(quote_spanned!(Span::mixed_site()=> .subterms(|__term, __found| #subterms)));
    }
    quote!((const { #outline }))
}

/// The generator that takes the index of a variant.
fn builder(header: &Header, variants: &[Variant]) -> TokenStream {
    let program = match variants {
        [only] => {
            let block = block(header, only);
            quote!(proc _: ::core::primitive::usize -> #block)
        }
        _ => {
            let arms = variants.iter().enumerate().map(|(index, variant)| {
                let (number, block) = (Literal::usize_unsuffixed(index), block(header, variant));
                let pattern = if index + 1 < variants.len() { quote!(#number) } else { quote!(_) };
                quote!(#pattern => #block,)
            });
            quote_spanned! {Span::mixed_site()=>
                proc __variant: ::core::primitive::usize -> match __variant { #(#arms)* }
            }
        }
    };
    building::keep_all(header, variants, notation::expand(&header.runtime, program))
}

fn block(header: &Header, Variant { path, fields, .. }: &Variant) -> TokenStream {
    let (mut statements, mut members) = (TokenStream::new(), TokenStream::new());
    for (index, field) in fields.iter().enumerate() {
        let name = field.variable.to_string();
        let is_used = fields[index + 1..].iter().any(|later| later.draw.may_use(&name));
        let variable =
            if is_used { field.variable.clone() } else { slot(index, field.draw.ty.span()) };
        let kept = building::keep_one(header, field, &fields[..index]);
        let draw = kept.as_ref().unwrap_or(&field.draw);
        let (variable, runtime) = (variable.into_token_stream(), &header.runtime);
        let is_carried = !is_used && !header.generics.mentions(&draw.ty);
        let (statement, value) = match is_carried {
            true => draw.bind_to_carry(&variable, runtime),
            false => (draw.bind(&variable, runtime), variable),
        };
        statements.extend(statement);
        let member = &field.member;
        members.extend(if is_used && member.to_string() == name {
            quote!(#value,)
        } else {
            quote!(#member: #value,)
        });
    }
    quote!(do { #statements return #path { #members } })
}
