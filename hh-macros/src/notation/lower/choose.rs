//! `choose`: a drawn number, and a `match` on it.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::Lowering;
use super::code::{frame, located_call, private, quietly, tried};
use super::sites::Position;
use crate::notation::ast::Arm;
use crate::syntax::extent::weight_and_guard;
use crate::syntax::{Kind, Token, Tokens, line, ours};

impl Lowering<'_> {
    pub(super) fn choose(
        &mut self,
        arms: &[Arm<'_>],
        position: Position<'_>,
        span: Span,
    ) -> TokenStream {
        let back = position.handed_back(arms);
        let inside = Position { after: &back, is_last: back.is_empty(), ..position };
        let is_uniform = arms.iter().all(|arm| arm.head.tokens.is_empty());
        let tickets = if is_uniform { None } else { tickets(arms) };
        let (frame, mut cases) = (frame(span), TokenStream::new());
        for (index, arm) in arms.iter().enumerate() {
            let (number, body) = (Literal::usize_unsuffixed(index), self.block(&arm.body, inside));
            let pattern = match &tickets {
                _ if index + 1 == arms.len() => quote!(_),
                Some(starts) => {
                    let (first, last) = (starts[index], starts[index + 1] - 1);
                    quote_spanned!(ours(span)=> #first..=#last)
                }
                None => quote!(#number),
            };
            cases.extend(if arm.body.is_pure() || tickets.is_none() {
                quote_spanned!(ours(span)=> #pattern => #body,)
            } else {
                quote_spanned! {ours(span)=>
                    #pattern => { let #frame = &mut __branches.enter_at::<#number>(); #body }
                }
            });
        }

        let mut computed = TokenStream::new();
        let draw = match &tickets {
            _ if is_uniform => {
                let count = Literal::usize_unsuffixed(arms.len());
                quote_spanned!(ours(span)=> __branches.uniform(#count))
            }
            Some(starts) => {
                let weights = (0..arms.len()).map(|index| starts[index + 1] - starts[index]);
                let last = starts[arms.len()] - 1;
                quote_spanned!(ours(span)=> __branches.ticket(&[#(#weights),*], #last))
            }
            None => {
                let weights = arms.iter().map(|arm| computed_weight(arm, span));
                computed = quote_spanned!(ours(span)=> let __weights = [#(#weights),*];);
                tried(&quote_spanned!(ours(span)=> __branches.computed(__weights)), span)
            }
        };
        let start = located_call("choose", &lines(arms), span);
        // Where the number is the arm's index, one frame serves them all, which compiles faster.
        let entered = tickets
            .is_none()
            .then(|| quote_spanned!(ours(span)=> let #frame = &mut __branches.enter(__drawn);));
        quote_spanned! {ours(span)=> {
            #computed
            let mut __branches = #frame #start;
            let __drawn = #draw;
            #entered
            match __drawn { #cases }
        }}
    }
}

/// The first ticket of each arm and then the number of tickets, where an arm has as many as its weight.
/// It is `None` unless the weights are plain numbers above zero, whose sum fits.
fn tickets(arms: &[Arm<'_>]) -> Option<Vec<u64>> {
    let mut starts = vec![0_u64];
    for (index, arm) in arms.iter().enumerate() {
        let digits = literal_weight(arm.head.tokens)?.to_string().replace('_', "");
        let Ok(weight @ 1..) = digits.parse() else { return None };
        starts.push(starts[index].checked_add(weight)?);
    }
    Some(starts)
}

/// The line of each arm, as a string by which statistics name it.
fn lines(arms: &[Arm<'_>]) -> TokenStream {
    let mut text = String::new();
    for arm in arms {
        let start = arm.head.tokens.first().map_or(arm.body.span, |it| it.place.span);
        text += &format!("{},", line(start));
    }
    text.pop();
    quote!(#text)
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
