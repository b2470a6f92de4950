//! The bounds that a generic type's fields call for.

use proc_macro2::TokenStream;
use quote::quote;

use super::header::Header;
use super::parse::{Field, Variant};
use super::types::{Keys, Type, TypeKind};
use crate::syntax::Tokens;

pub(super) fn inferred(header: &Header, variants: &[Variant]) -> Vec<TokenStream> {
    let mut bounds = Bounds { header, found: Vec::new() };
    for variant in variants {
        for field in &variant.fields {
            bounds.field(field);
        }
    }
    bounds.found
}

/// The bounds found so far.
struct Bounds<'h> {
    header: &'h Header,
    found: Vec<TokenStream>,
}

impl Bounds<'_> {
    fn field(&mut self, field: &Field) {
        match &field.draw.command {
            None => self.drawn(&field.ty),
            // It draws nothing.
            Some(command) if command.text(0) == "return" => {}
            Some(_) => self.parameters(&field.ty),
        }
    }

    /// Asks for what `any` of `ty` needs. A bound on a type that may be recursive would send the
    /// compiler round in a circle, so there it goes on the parts.
    fn drawn(&mut self, ty: &Type) {
        if !ty.any(&|kind| matches!(kind, TypeKind::Parameter)) {
            return;
        }
        match ty.kind {
            TypeKind::Own | TypeKind::Plain => {}
            TypeKind::Parameter => self.arbitrary(ty),
            TypeKind::Unknown => self.parameters(ty),
            _ if !ty.any(&|kind| matches!(kind, TypeKind::Own | TypeKind::Unknown)) => {
                self.arbitrary(ty)
            }
            _ => {
                ty.contents().iter().for_each(|part| self.drawn(part));
                match ty.kind {
                    TypeKind::Set(Keys::Ordered) | TypeKind::Map(Keys::Ordered) => {
                        self.add(&ty.parts[0], &quote!(::core::cmp::Ord));
                    }
                    TypeKind::Set(Keys::Hashed) | TypeKind::Map(Keys::Hashed) => {
                        self.add(&ty.parts[0], &quote!(::core::cmp::Eq + ::core::hash::Hash));
                    }
                    _ => {}
                }
            }
        }
    }

    /// Asks for `any` of each parameter in `ty`, as the standard derives would.
    fn parameters(&mut self, ty: &Type) {
        match ty.kind {
            TypeKind::Own | TypeKind::Plain => {}
            TypeKind::Parameter => self.arbitrary(ty),
            _ => ty.parts.iter().for_each(|part| self.parameters(part)),
        }
    }

    fn arbitrary(&mut self, ty: &Type) {
        let runtime = &self.header.runtime;
        self.add(ty, &quote!(#runtime::Arbitrary));
    }

    fn add(&mut self, ty: &Type, traits: &TokenStream) {
        let ty = ty.tokens.stream();
        let bound = quote!(#ty: #traits);
        if self.found.iter().all(|earlier| earlier.to_string() != bound.to_string()) {
            self.found.push(bound);
        }
    }
}
