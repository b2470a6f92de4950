//! `choose`, and an `if` on a literal. Neither looks at the environment, so each branch gets it whole.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::branch::{Routes, arms_of};
use super::chain::{self, Chain};
use super::live::Live;
use super::shape::Shape;
use super::stage::Stage;
use super::{HandedBack, Lowering, ours, private, quietly};
use crate::notation::ast::{Arm, Command, Form, Use};
use crate::syntax::extent::weight_and_guard;
use crate::syntax::{Kind, Token, Tokens};

impl<'a> Lowering<'a> {
    pub(super) fn final_choice(
        &mut self,
        mut chain: Chain<'a>,
        command: &Command<'_>,
    ) -> TokenStream {
        if !chain.stage.is_empty() || has_computed_weights(command) {
            let (head, needed) =
                self.environment(&mut chain, command, &self.mentioned(arms_of(command)));
            chain.arr(head, Shape::of(&needed), command.span);
        }
        self.branches(&chain.expression(), &chain.stage, command, None)
    }

    pub(super) fn choice(
        &mut self,
        chain: &mut Chain<'a>,
        command: &Command<'_>,
        after: &Live,
    ) -> TokenStream {
        let mentioned = self.mentioned(arms_of(command));
        let routes = Routes::new(&mut chain.stage, &mentioned, after);
        let (head, needed) = self.environment(chain, command, &mentioned);
        let start = chain.stage.next(Shape::of(&needed));
        let inner = self.branches(&chain::run(), &start, command, routes.handed_back());
        routes.nest(chain, head, &inner, command.span)
    }

    /// The bindings that the branches need, after any weights that have to be computed.
    fn environment(
        &self,
        chain: &mut Chain<'a>,
        command: &Command<'_>,
        mentioned: &Live,
    ) -> (TokenStream, Vec<Use>) {
        let needed = chain.stage.select(|var| mentioned.next_use(var));
        if !has_computed_weights(command) {
            return (chain.stage.pack(&needed), needed);
        }

        let mut weights = Vec::new();
        for arm in arms_of(command) {
            chain.stage.mention(&arm.head.uses);
            weights.push(computed_weight(arm, command.span));
        }
        let packed = chain.stage.pack(&needed);
        (
            quote_spanned!(ours(command.span)=> { let __weights = [#(#weights),*]; (__weights, #packed) }),
            needed,
        )
    }

    /// Ends the chain `before` with the choice. Each branch starts from a copy of `start`.
    fn branches(
        &mut self,
        before: &TokenStream,
        start: &Stage<'a>,
        command: &Command<'_>,
        back: HandedBack<'_>,
    ) -> TokenStream {
        let (arms, run) = (arms_of(command), chain::run());
        let chains: Vec<_> = arms
            .iter()
            .map(|arm| self.finish(Chain::new(start.clone()), &arm.body, back))
            .collect();
        if let (Form::Decided { condition, .. }, [then, otherwise]) = (&command.form, &chains[..]) {
            let condition = &condition.trees[0];
            return quote!({ let #run = #before; if #condition { #then } else { #otherwise } });
        }

        let (combinator, parameter) = if has_computed_weights(command) {
            ("choose_by_input", None)
        } else if arms.iter().all(|arm| arm.head.tokens.is_empty()) {
            let count = Literal::usize_unsuffixed(arms.len());
            ("choose", Some(quote!(#count,)))
        } else {
            let weights = arms.iter().filter_map(|arm| literal_weight(arm.head.tokens));
            ("choose_by", Some(quote!(&[#(#weights),*],)))
        };
        let patterns = (1..=arms.len()).map(|next| {
            let index = Literal::usize_unsuffixed(next - 1);
            if next == arms.len() { quote!(_) } else { quote!(#index) }
        });
        let index = Ident::new("__index", Span::mixed_site());
        let arguments =
            quote!(#parameter |#index, #run| match #index { #(#patterns => #chains,)* });
        let choose = chain::located_call(combinator, &arguments, command.span);
        quote!(#before #choose)
    }
}

/// An expression for an arm's weight. It is not evaluated where the guard is false.
fn computed_weight(arm: &Arm<'_>, otherwise: Span) -> TokenStream {
    let span = arm.head.tokens.first().map_or(otherwise, |token| token.place.span);
    let (tokens, guard) = weight_and_guard(arm.head.tokens);
    let (widen, computed) = (private("weight", span), quietly(tokens));
    let weight = match literal_weight(tokens) {
        Some(literal) => quote!(#widen::<::core::primitive::u64>(#literal)),
        None => quote_spanned!(ours(span)=> #widen(#computed)),
    };
    let [keyword, condition @ ..] = guard else { return weight };
    let condition = quietly(condition);
    quote_spanned!(ours(keyword.place.span)=> if #condition { #weight } else { 0 })
}

/// The weight, if it is a plain number. One that is left out is 1.
fn literal_weight(head: &[Token]) -> Option<TokenStream> {
    match head.visible() {
        [] => Some(quote!(1)),
        tokens @ [only]
            if only.kind == Kind::Literal
                && only.text.bytes().all(|b| b.is_ascii_digit() || b == b'_') =>
        {
            Some(tokens.stream())
        }
        _ => None,
    }
}

fn has_computed_weights(command: &Command<'_>) -> bool {
    matches!(&command.form, Form::Choose(arms) if arms.iter().any(|arm| literal_weight(arm.head.tokens).is_none()))
}
