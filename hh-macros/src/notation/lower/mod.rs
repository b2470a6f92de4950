//! Turns a checked program into a chain of the runtime's combinators, by the rules of the paper's
//! figure "Command Semantics". It cannot fail.

mod block;
mod branch;
mod chain;
mod choose;
mod function;
mod live;
mod loops;
mod shape;
mod stage;

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use self::block::bind;
use self::chain::Chain;

use self::live::Live;
use self::shape::Shape;
use self::stage::Stage;
use super::ast::{Binding, Command, Form, Fragment, Function, Proc, Use};
use crate::syntax::extent::block_like_end;
use crate::syntax::{Kind, Token, Tokens, hidden, ours};

pub(super) fn generator(
    runtime: &TokenStream,
    proc: &Proc<'_>,
    bindings: &[Binding],
) -> TokenStream {
    let mut lowering = Lowering { bindings, ..Lowering::default() };
    let span = proc.input.tokens[0].place.span;
    let mut chain = Chain::new(Stage::first(bindings, Shape::Value(span)));
    bind(&mut chain, &proc.input, &shape::result(span));
    let body = chain::operand(&lowering.finish(chain, &proc.body, None));

    let (constructor, input) = match proc.input_type {
        Some(input) => {
            referent(input).map_or(("proc", input.stream()), |to| ("proc_ref", to.stream()))
        }
        None => ("proc", quote!(_)),
    };
    let constructor = private(constructor, proc.span);
    // The runtime inlines a chain by its size, which says too little of one that uses a generator twice.
    let inline = quote!(#[cfg_attr(not(debug_assertions), inline(always))]);
    let inline = (!lowering.repeats_a_path).then_some(inline);
    let mut generator = quote!(#constructor::<#input, _, _>(#inline move #body));
    let mut lints = Vec::new();
    if lowering.diverges {
        lints.push(quote!(unreachable_code, clippy::diverging_sub_expression));
    }
    if bindings.iter().any(|binding| binding.is_guard) {
        lints.push(quote!(clippy::used_underscore_binding, clippy::no_effect_underscore_binding));
    }
    if !lints.is_empty() {
        let name = hidden("__generator", proc.span);
        generator = quote!(#[allow(#(#lints),*)] let #name = #generator; #name);
    }
    let (items, built) = (proc.items.iter().map(|item| item.stream()), lowering.built);
    let (alias, pair) = (hidden(PRIVATE, proc.span), hidden(PAIR, proc.span));
    quote!({
        #[allow(unused_imports)]
        use #runtime::{__private::{self as #alias, AsFunction as _}, #pair};
        #(#items)* #(#built)* #generator
    })
}

/// The `T` of `&T`, if the reference is shared and has no named lifetime.
fn referent(input: &[Token]) -> Option<&[Token]> {
    let input = input.visible();
    let referent = input.from(if input.text(1) == "'_" { 2 } else { 1 });
    (input.text(0) == "&" && !referent.has(0, Kind::Lifetime) && referent.text(0) != "mut")
        .then_some(referent)
}

/// The expansion's name for the runtime's hidden module. A path that began with the caller's `$crate`
/// would draw the compiler's suggestions into the source of `gen_proc!`.
const PRIVATE: &str = "__hh";

/// The runtime's macro that makes a tuple.
const PAIR: &str = "a_borrow_cannot_outlive_a_command";

/// The path of an item in that module.
fn private(name: &str, span: Span) -> TokenStream {
    let (module, name) = (hidden(PRIVATE, span), hidden(name, span));
    quote_spanned!(ours(span)=> #module::#name)
}

/// The bindings that a branch or a loop's body hands back beside its value, if it does.
type HandedBack<'u> = Option<&'u [Use]>;

#[derive(Default)]
struct Lowering<'a> {
    bindings: &'a [Binding],
    /// The statements that evaluate each function position.
    built: Vec<TokenStream>,
    /// The bare paths in function position so far, and whether one has stood there twice.
    paths: Vec<String>,
    repeats_a_path: bool,
    /// Whether a `panic!` or its kin stands for a command, which makes our code after it unreachable.
    diverges: bool,
}

impl<'a> Lowering<'a> {
    fn nothing_live(&self) -> Live {
        Live::none(self.bindings.len())
    }

    /// Ends `chain` with `command`.
    fn finish(
        &mut self,
        mut chain: Chain<'a>,
        command: &Command<'_>,
        back: HandedBack<'_>,
    ) -> TokenStream {
        let mut after = self.nothing_live();
        after.uses(back.unwrap_or_default());
        match &command.form {
            Form::Block { statements, last } if self.guards(statements).is_empty() => {
                after.command(last);
                chain.stage.open_block();
                self.statements(&mut chain, statements, after);
                return self.finish(chain, last, back);
            }
            _ if back.is_some() || command.is_pure() => {}
            Form::Apply { function, input } if !lends(input) => {
                let generator = borrowed(self.function(function), command.span);
                let value = self.command(&mut chain, input, &after);
                return chain.end("apply", value, None, &quote!(, #generator), input.span);
            }
            Form::If(_) | Form::Match { .. } => return self.final_branch(chain, command),
            Form::Choose(_) | Form::Decided { .. } => return self.final_choice(chain, command),
            _ => {}
        }
        let value = self.command(&mut chain, command, &after);
        chain.end("ret", value, back, &TokenStream::new(), command.span)
    }

    /// Adds `command` to `chain`. Returns an expression for its result, which must be the next thing
    /// that goes into the stage.
    fn command(
        &mut self,
        chain: &mut Chain<'a>,
        command: &Command<'_>,
        after: &Live,
    ) -> TokenStream {
        match &command.form {
            Form::Return(value) => {
                self.diverges |= super::parse::is_panic(value.tokens);
                expression(chain, value, command.span)
            }
            Form::Apply { function, input } => {
                self.apply(chain, function, input, after, command.span)
            }
            Form::Block { statements, last } => {
                let mut inside = after.clone();
                inside.uses(&self.guards(statements));
                let mut before_last = inside.clone();
                before_last.command(last);
                chain.stage.open_block();
                self.statements(chain, statements, before_last);
                let value = self.command(chain, last, &inside);
                chain.stage.close_block(value)
            }
            _ if command.is_pure() => self.pure_branch(chain, command),
            Form::If(_) | Form::Match { .. } => self.branch(chain, command, after),
            Form::Choose(_) | Form::Decided { .. } => self.choice(chain, command, after),
            Form::For { items: source, step } | Form::Repeat { length: source, step } => {
                self.repetition(chain, command, source, step, after)
            }
        }
    }

    fn apply(
        &mut self,
        chain: &mut Chain<'a>,
        function: &Function<'_>,
        input: &Command<'_>,
        after: &Live,
        span: Span,
    ) -> TokenStream {
        let generator = self.function(function);
        let value = self.command(chain, input, after);
        let rest = chain.stage.select(|var| after.next_use(var));
        chain.stage.leave_placeholders(&rest, after);
        if lends(input) {
            let borrower = hidden("__borrower", span);
            let lent = chain::call("apply", &value, span);
            let stage = chain.restart(Shape::Value(span).beside(&rest));
            let pure = stage.closure(
                &quote!(, #borrower),
                quote!(#borrower #lent),
                Some(&rest),
                input.span,
            );
            chain.step("lend", &quote_spanned!(ours(span)=> &#generator, #pure), span);
        } else {
            let pure = chain.cut(value, Shape::Value(span), &rest, input.span);
            let generator = borrowed(generator, span);
            chain.step("bind", &quote!(#pure, #generator), span);
        }
        result_of(function)
    }
}

/// The result of a generator, for type errors to underline all of that. Stable Rust cannot join two
/// spans, but the compiler does so for a path, to which an empty `::<>` adds nothing else.
fn result_of(function: &Function<'_>) -> TokenStream {
    let mut result = shape::result(function.tokens[0].place.span);
    if function.tokens.len() > 1 {
        result.extend(quote_spanned!(ours(function.end())=> ::<>));
    }
    result
}

/// The call has one span throughout, or the compiler would report a bad input twice.
fn borrowed(mut generator: TokenStream, span: Span) -> TokenStream {
    generator.extend([chain::call("as_function", &TokenStream::new(), span)]);
    generator
}

/// Whether an input may borrow from a binding, which then has to stay where it is for the command.
fn lends(input: &Command<'_>) -> bool {
    matches!(&input.form, Form::Return(value) if value.may_borrow && !value.uses.is_empty())
}

/// An expression, less any warning about parentheses round it, which help the eye next to an arrow.
fn quietly(tokens: &[Token]) -> TokenStream {
    match tokens {
        [group]
            if group.is("(") && !group.inner.is_empty() && group.inner.find(0, ",").is_none() =>
        {
            let inner = group.inner.stream();
            quote_spanned!(ours(group.place.span)=> (#inner))
        }
        _ => tokens.stream(),
    }
}

fn expression(chain: &mut Chain<'_>, code: &Fragment<'_>, span: Span) -> TokenStream {
    chain.stage.mention(&code.uses);
    let tokens = quietly(code.tokens);
    // Clippy objects to a final `()` even in a macro's code.
    if code.tokens.is_empty() {
        return quote_spanned!(ours(span)=> {});
    }
    // At the start of a statement, `{ a } + b` would end at the brace.
    if block_like_end(code.tokens, 0).is_some_and(|end| end < code.tokens.len()) {
        return quote_spanned!(ours(span)=> (#tokens));
    }
    tokens
}
