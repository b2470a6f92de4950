//! `if` and `match`: a pure step injects into a sum, and each arm is a chain of its own.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use super::chain::{self, Chain};
use super::live::Live;
use super::shape::{self, Shape};
use super::stage::Stage;
use super::{HandedBack, Lowering, hidden, ours, private};
use crate::notation::ast::{Arm, Command, Form, Use};
use crate::syntax::Tokens;

/// The pure step of a branch, and the chains that it picks from.
struct Selection {
    code: TokenStream,
    arms: TokenStream,
    /// The step gives `Left` of the result itself for some arms, and `Right` for those in `arms`.
    has_results: bool,
}

/// How the bindings that outlive a branching command get past it.
pub struct Routes<'l> {
    /// Those that an arm mentions go through every arm, and come back with its result.
    pub through: Vec<Use>,
    /// The others go round, as do those whose values no one will read.
    pub round: Vec<Use>,
    after: &'l Live,
}

impl<'l> Routes<'l> {
    pub fn new(stage: &mut Stage<'_>, mentioned: &Live, after: &'l Live) -> Self {
        let (mut through, mut round) = (Vec::new(), Vec::new());
        for used in stage.select(|var| after.next_use(var)) {
            match (mentioned.has(used.var), after.is_overwritten(used.var)) {
                (true, false) => through.push(used),
                (false, _) => round.push(used),
                (true, true) => {
                    stage.mention(&[used]);
                    round.push(used);
                }
            }
        }
        Self { through, round, after }
    }

    pub fn handed_back(&self) -> HandedBack<'_> {
        (!self.through.is_empty()).then_some(&self.through)
    }

    /// Adds the step `arr(head, round) >>> first(inner)`, and returns its result.
    pub fn nest(
        &self,
        chain: &mut Chain<'_>,
        head: TokenStream,
        inner: &TokenStream,
        span: Span,
    ) -> TokenStream {
        let value = Shape::Value(span);
        let outcome = if self.through.is_empty() { value } else { value.beside(&self.through) };
        chain.stage.leave_placeholders(&self.round, self.after);
        let (pure, inner) = (chain.cut(head, outcome, &self.round, span), chain::operand(inner));
        chain.step("first", &quote!(#pure, #inner), span);
        shape::result(span)
    }
}

pub fn arms_of<'c, 't>(command: &'c Command<'t>) -> &'c [Arm<'t>] {
    match &command.form {
        Form::If(arms)
        | Form::Match { arms, .. }
        | Form::Choose(arms)
        | Form::Decided { arms, .. } => arms,
        _ => &[],
    }
}

impl<'a> Lowering<'a> {
    /// The bindings that the bodies of `arms` mention.
    pub(super) fn mentioned(&self, arms: &[Arm<'_>]) -> Live {
        let mut mentioned = self.nothing_live();
        arms.iter().rev().for_each(|arm| mentioned.command(&arm.body));
        mentioned
    }

    /// A branch that runs no generator is plain Rust.
    pub(super) fn pure_branch(
        &mut self,
        chain: &mut Chain<'a>,
        command: &Command<'_>,
    ) -> TokenStream {
        let nothing = self.nothing_live();
        self.case_analysis(chain, command, |this, chain, arm| {
            this.command(chain, &arm.body, &nothing)
        })
    }

    pub(super) fn final_branch(
        &mut self,
        mut chain: Chain<'a>,
        command: &Command<'_>,
    ) -> TokenStream {
        let Selection { code, arms, has_results } = self.selection(&mut chain, command, None);
        if has_results {
            let arms = chain::operand(&arms);
            return chain.end("right", code, None, &quote!(, #arms), command.span);
        }
        let (selected, run) =
            (chain.end("arr", code, Some(&[]), &quote!(), command.span), chain::run());
        quote!({ let #run = #selected; #arms })
    }

    pub(super) fn branch(
        &mut self,
        chain: &mut Chain<'a>,
        command: &Command<'_>,
        after: &Live,
    ) -> TokenStream {
        let routes = Routes::new(&mut chain.stage, &self.mentioned(arms_of(command)), after);
        let Selection { code, arms, has_results } =
            self.selection(chain, command, routes.handed_back());
        let (selected, span) = (hidden("__selected", command.span), command.span);
        if has_results {
            let (run, arms) = (chain::run(), chain::operand(&arms));
            let right = chain::call("right", &quote!(|#selected| #selected, #arms), span);
            return routes.nest(chain, code, &quote!(#run #right), span);
        }
        let through = chain.stage.pack(&routes.through);
        routes.nest(
            chain,
            quote_spanned!(ours(span)=> { let #selected = #code; (#selected, #through) }),
            &arms,
            span,
        )
    }

    fn selection(
        &mut self,
        chain: &mut Chain<'a>,
        command: &Command<'_>,
        back: HandedBack<'_>,
    ) -> Selection {
        let is_result = |arm: &Arm<'_>| back.is_none() && arm.body.is_pure();
        let count = arms_of(command).iter().filter(|arm| !is_result(arm)).count();
        let has_results = count < arms_of(command).len();
        let nothing = self.nothing_live();
        let through = back.unwrap_or_default();
        let mut chains = Vec::new();
        let code = self.case_analysis(chain, command, |this, chain, arm| {
            if is_result(arm) {
                let value = this.command(chain, &arm.body, &nothing);
                return variant("Left", &value, arm.body.span);
            }
            let needed = this.mentioned(std::slice::from_ref(arm));
            let mut own = chain.stage.select(|var| needed.next_use(var));
            own.retain(|used| through.binary_search_by_key(&used.var, |other| other.var).is_err());
            chain.stage.mention(&own);
            let injected = inject(chain.stage.pack(&own), chains.len(), count, arm.body.span);
            let stage = chain.stage.next(Shape::of(&own).beside(through));
            chains.push(this.finish(Chain::new(stage), &arm.body, back));
            if has_results {
                variant("Right", &quote!((#injected, ())), arm.body.span)
            } else {
                injected
            }
        });
        Selection { code, arms: fan_in(&chains, command.span), has_results }
    }

    /// The user's `if` or `match`, with `body` for the value of each arm.
    fn case_analysis(
        &mut self,
        chain: &mut Chain<'a>,
        command: &Command<'_>,
        mut body: impl FnMut(&mut Self, &mut Chain<'a>, &Arm<'_>) -> TokenStream,
    ) -> TokenStream {
        let span = ours(command.span);
        let mut code = TokenStream::new();
        for arm in arms_of(command) {
            chain.stage.mention(&arm.head.uses);
            chain.stage.open_block();
            chain.stage.bind(&arm.head.binds);
            let value = body(self, chain, arm);
            let (head, value) = (arm.head.tokens.stream(), chain.stage.close_block(value));
            code.extend(match command.form {
                Form::Match { .. } => quote_spanned!(span=> #head => #value,),
                _ if head.is_empty() => quote_spanned!(span=> { #value }),
                _ => quote_spanned!(span=> if #head { #value } else),
            });
        }
        if let Form::Match { scrutinee, .. } = &command.form {
            chain.stage.mention(&scrutinee.uses);
            let scrutinee = scrutinee.tokens.stream();
            code = quote_spanned!(span=> match #scrutinee { #code });
        }
        let mut binds = arms_of(command).iter().flat_map(|arm| &arm.head.binds);
        if command.is_pure() || !binds.any(|&var| self.bindings[var].mutable) {
            return code;
        }
        quote_spanned!(span=> { #[allow(unused_mut)] let __selected = #code; __selected })
    }
}

/// Puts `value` at the leaf `index` of a balanced sum of `count` types, which keeps types shallow.
fn inject(value: TokenStream, index: usize, count: usize, span: Span) -> TokenStream {
    let half = count / 2;
    match half {
        0 => value,
        _ if index < half => variant("Left", &inject(value, index, half, span), span),
        _ => variant("Right", &inject(value, index - half, count - half, span), span),
    }
}

fn variant(side: &str, value: &TokenStream, span: Span) -> TokenStream {
    let side = private(side, span);
    quote_spanned!(ours(span)=> #side(#value))
}

/// The chain that takes such a sum apart.
fn fan_in(chains: &[TokenStream], span: Span) -> TokenStream {
    if chains.len() <= 1 {
        return chains.first().cloned().unwrap_or_default();
    }
    let (left, right) = chains.split_at(chains.len() / 2);
    let (left, right) = (chain::operand(&fan_in(left, span)), chain::operand(&fan_in(right, span)));
    let (run, fanin) = (chain::run(), chain::call("fanin", &quote!(#left, #right), span));
    quote!(#run #fanin)
}
