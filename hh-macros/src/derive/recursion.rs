//! What the runtime needs in order to end a recursion, and to shrink to subterms.
//!
//! A derive sees one type, so it cannot tell which others lead back to it. It lists the types that
//! each variant mentions, and the runtime follows them.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::header::Header;
use super::parse::{Field, Variant};
use super::types::{Type, TypeKind};
use crate::syntax::{Error, Result, Tokens, slot};

/// Catches the types whose spelling alone shows that they cannot end.
pub(super) fn check_base_case(header: &Header, variants: &[Variant]) -> Result<()> {
    let recurs = |field: &Field| field.draw.command.is_none() && always_holds_own(&field.ty);
    if !variants.iter().all(|variant| variant.fields.iter().any(recurs)) {
        return Ok(());
    }
    let name = &header.name;
    let message = format!("`{name}` has no base case: every `{name}` holds another");
    Err(Error::new(name.span(), message)
        .help("add a variant that holds none, or put the inner one in an `Option` or a `Vec`"))
}

fn always_holds_own(ty: &Type) -> bool {
    match ty.kind {
        TypeKind::Own => true,
        TypeKind::Tuple | TypeKind::Box | TypeKind::Shared => ty.parts.iter().any(always_holds_own),
        _ => false,
    }
}

/// The body of a function that tells `__mentions` of each type that may be a derived one.
pub(super) fn mentions(variants: &[Variant]) -> TokenStream {
    let mut lines = TokenStream::new();
    for (index, variant) in variants.iter().enumerate() {
        for field in &variant.fields {
            let step = field.draw.command.is_some().then(|| quote!(.uncertain()));
            let route = quote_spanned!(Span::mixed_site()=> __mentions.variant(#index) #step);
            mention(&field.ty, &route, &mut lines);
        }
    }
    lines
}

fn mention(ty: &Type, route: &TokenStream, lines: &mut TokenStream) {
    let step = match &ty.kind {
        TypeKind::Own | TypeKind::Parameter | TypeKind::Unknown => {
            let ty = ty.tokens.stream();
            return lines.extend(quote!(#route.to::<#ty>().follow();));
        }
        TypeKind::Array(length) => quote!(.array(#length)),
        TypeKind::Result => quote!(.uncertain()),
        TypeKind::Option => quote!(.option()),
        TypeKind::Sequence | TypeKind::Set(_) | TypeKind::Map(_) => quote!(.collection()),
        _ => TokenStream::new(),
    };
    ty.contents().iter().for_each(|part| mention(part, &quote!(#route #step), lines));
}

/// The body of a function that pushes the values of its own type inside `__term` onto `__found`.
///
/// Those from a `#[draw]` are left out: the type's generator may be unable to give them.
pub(super) fn subterms(variants: &[Variant]) -> TokenStream {
    let mut arms = Vec::new();
    for Variant { path, fields, .. } in variants {
        let (mut patterns, mut visits) = (Vec::new(), Vec::new());
        for (index, Field { member, ty, draw, .. }) in fields.iter().enumerate() {
            if let (None, Some(visit)) = (&draw.command, visit(ty)) {
                let slot = slot(index, Span::call_site());
                patterns.push(quote!(#member: #slot));
                visits.push(quote_spanned!(Span::mixed_site()=> { let __term = #slot; #visit }));
            }
        }
        if !visits.is_empty() {
            arms.push(quote!(#path { #(#patterns,)* .. } if true => { #(#visits)* }));
        }
    }
    if arms.is_empty() {
        return TokenStream::new();
    }
    // The guards keep the last arm reachable, whichever variants there are.
    quote_spanned!(Span::mixed_site()=> match __term { #(#arms)* _ => {} })
}

/// Statements that find the subterms in `__term`, which is a `&mut` of `ty`.
fn visit(ty: &Type) -> Option<TokenStream> {
    let span = Span::mixed_site();
    let last = || visit(ty.contents().last()?);
    Some(match ty.kind {
        TypeKind::Own => quote_spanned!(span=> __found.push(__term);),
        TypeKind::Box => {
            let inner = last()?;
            quote_spanned!(span=> let __term = &mut **__term; #inner)
        }
        TypeKind::Shared => {
            let (pointer, inner) = (ty.tokens.stream(), last()?);
            quote_spanned! {span=>
                if let ::core::option::Option::Some(__term) = <#pointer>::get_mut(__term) { #inner }
            }
        }
        TypeKind::Option | TypeKind::Sequence | TypeKind::Array(_) => {
            let inner = last()?;
            quote_spanned!(span=> for __term in __term.iter_mut() { #inner })
        }
        TypeKind::Map(_) => {
            let inner = last()?;
            quote_spanned!(span=> for __term in __term.values_mut() { #inner })
        }
        TypeKind::Tuple => {
            let mut visits = TokenStream::new();
            for (index, part) in ty.parts.iter().enumerate() {
                if let Some(inner) = visit(part) {
                    let index = Literal::usize_unsuffixed(index);
                    visits
                        .extend(quote_spanned!(span=> { let __term = &mut __term.#index; #inner }));
                }
            }
            Some(visits).filter(|visits| !visits.is_empty())?
        }
        _ => return None,
    })
}
