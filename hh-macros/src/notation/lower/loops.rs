//! `for` and `repeat`. The bindings that the body mentions are handed from each step to the next.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::chain::{self, Chain};
use super::live::Live;
use super::shape::{self, Shape};
use super::{Lowering, bind, ours, private, quietly};
use crate::notation::ast::{Arm, Command, Form, Fragment};

impl<'a> Lowering<'a> {
    /// `source` is the items or the length.
    pub(super) fn repetition(
        &mut self,
        chain: &mut Chain<'a>,
        command: &Command<'_>,
        source: &Fragment<'_>,
        step: &Arm<'_>,
        after: &Live,
    ) -> TokenStream {
        let mentioned = self.mentioned(std::slice::from_ref(step));
        let state = chain.stage.select(|var| mentioned.next_use(var));
        let rest = chain.stage.select(|var| after.next_use(var).filter(|_| !mentioned.has(var)));

        let item = step.head.tokens.first().map_or(command.span, |token| token.place.span);
        let mut body = Chain::new(chain.stage.next(Shape::Value(item).beside(&state)));
        body.stage.open_block();
        if !step.head.tokens.is_empty() {
            bind(&mut body, &step.head, &shape::result(item));
        }
        let body = chain::operand(&self.finish(body, &step.body, Some(&state)));

        let span = source.tokens.first().map_or(command.span, |token| token.place.span);
        chain.stage.mention(&source.uses);
        let (source, lengths) = (quietly(source.tokens), private("lengths", span));
        let mutates = state.iter().any(|used| self.bindings[used.var].mutable);
        let (combinator, flag, source) = match command.form {
            Form::For { .. } => ("each", None, source),
            _ => {
                ("repeat", Some(quote!(#mutates,)), quote_spanned!(ours(span)=> #lengths(#source)))
            }
        };
        let packed = chain.stage.pack(&state);
        let head = quote_spanned!(ours(span)=> { let __source = #source; (__source, #packed) });
        chain.stage.leave_placeholders(&rest, after);
        let pure = chain.cut(head, Shape::Value(command.span).beside(&state), &rest, span);
        chain.append(chain::located_call(combinator, &quote!(#flag #pure, #body), command.span));
        shape::result(command.span)
    }
}
