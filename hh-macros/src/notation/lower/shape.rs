//! How an environment travels from one stage to the next.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};

use super::hidden;
use crate::notation::ast::{Use, Var};

/// The layout of an environment.
#[derive(Clone)]
pub enum Shape {
    /// The result of the command at this span.
    Value(Span),
    Vars(Vec<Var>),
    Pair(Box<Shape>, Box<Shape>),
}

impl Shape {
    pub fn of(uses: &[Use]) -> Self {
        Self::Vars(uses.iter().map(|used| used.var).collect())
    }

    pub fn beside(self, uses: &[Use]) -> Self {
        Self::Pair(Box::new(self), Box::new(Self::of(uses)))
    }

    /// A pattern that takes the environment apart, with `slot` for each binding.
    pub fn pattern(&self, slot: &impl Fn(Var) -> TokenStream) -> TokenStream {
        match self {
            Self::Value(span) => result(*span),
            Self::Vars(vars) => tuple(vars.iter().copied().map(slot).collect()),
            Self::Pair(left, right) => tuple(vec![left.pattern(slot), right.pattern(slot)]),
        }
    }

    pub fn collect(&self, into: &mut Vec<Var>) {
        match self {
            Self::Value(_) => {}
            Self::Vars(vars) => into.extend_from_slice(vars),
            Self::Pair(left, right) => {
                left.collect(into);
                right.collect(into);
            }
        }
    }
}

/// The name under which a stage receives the result of the command at `span`.
pub fn result(span: Span) -> TokenStream {
    hidden("__value", span).into_token_stream()
}

/// The hidden name of a binding.
pub fn carrier(var: Var) -> Ident {
    Ident::new(&format!("__{var}"), Span::mixed_site())
}

/// A tuple, unless there is just one part.
pub fn tuple(mut parts: Vec<TokenStream>) -> TokenStream {
    if parts.len() == 1 { parts.remove(0) } else { quote!((#(#parts),*)) }
}
