//! The bounds that a generic type's fields call for.

use proc_macro2::TokenStream;
use quote::quote;

use super::parse::{Field, Header, Variant};
use super::types::{Keys, Kind, Type};
use crate::syntax::Trees;

pub(super) fn inferred(header: &Header, variants: &[Variant]) -> Vec<TokenStream> {
    let mut bounds = Bounds { header, found: Vec::new() };
    variants.iter().flat_map(|variant| &variant.fields).for_each(|field| bounds.field(field));
    bounds.found
}

struct Bounds<'h> {
    header: &'h Header,
    found: Vec<TokenStream>,
}

impl Bounds<'_> {
    fn field(&mut self, field: &Field) {
        match &field.draw.command {
            None => self.drawn(&field.ty),
            // It draws nothing.
            Some(command) if command.is(0, "return") => {}
            Some(_) => self.parameters(&field.ty),
        }
    }

    /// Asks for what `any` of `ty` needs. A bound on a type that may be recursive would send the
    /// compiler round in a circle, so there it goes on the parts.
    fn drawn(&mut self, ty: &Type) {
        if !ty.any(&|kind| matches!(kind, Kind::Parameter)) {
            return;
        }
        match ty.kind {
            Kind::Own | Kind::Plain => {}
            Kind::Parameter => self.arbitrary(ty),
            Kind::Unknown => self.parameters(ty),
            _ if !ty.any(&|kind| matches!(kind, Kind::Own | Kind::Unknown)) => self.arbitrary(ty),
            _ => {
                ty.contents().iter().for_each(|part| self.drawn(part));
                match ty.kind {
                    Kind::Set(Keys::Ordered) | Kind::Map(Keys::Ordered) => {
                        self.add(&ty.parts[0], &quote!(::core::cmp::Ord));
                    }
                    Kind::Set(Keys::Hashed) | Kind::Map(Keys::Hashed) => {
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
            Kind::Own | Kind::Plain => {}
            Kind::Parameter => self.arbitrary(ty),
            _ => ty.parts.iter().for_each(|part| self.parameters(part)),
        }
    }

    fn arbitrary(&mut self, ty: &Type) {
        let runtime = &self.header.runtime;
        self.add(ty, &quote!(#runtime::Arbitrary));
    }

    fn add(&mut self, ty: &Type, traits: &TokenStream) {
        let ty = ty.trees.stream();
        let bound = quote!(#ty: #traits);
        if self.found.iter().all(|earlier| earlier.to_string() != bound.to_string()) {
            self.found.push(bound);
        }
    }
}
