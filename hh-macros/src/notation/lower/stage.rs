//! One pure step: a closure from the environment that comes in to the one that goes on.
//!
//! All the Rust between two generators is fused into one stage. A binding comes in under a hidden
//! name, unless the stage mentions it, so that one that is shadowed for a while can still be carried.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::live::Live;
use super::shape::{Shape, carrier, tuple};
use super::{PAIR, hidden, ours, private};
use crate::notation::ast::{Binding, Use, Var};

/// A binding that the stage holds.
#[derive(Clone, Copy)]
struct Held {
    var: Var,
    /// The index of the block that it belongs to.
    block: usize,
    /// It came in, rather than being bound in this stage.
    incoming: bool,
    /// It goes by the user's name.
    named: bool,
    /// It goes on to a later stage.
    packed: bool,
    /// Its value is gone until it is assigned. An empty `Option` carries its type there.
    is_placeholder: bool,
}

#[derive(Clone)]
struct Line {
    code: TokenStream,
    binds: Vec<Var>,
}

#[derive(Clone)]
pub struct Stage<'a> {
    bindings: &'a [Binding],
    input: Shape,
    /// The statements so far of each block that is open, outermost first.
    blocks: Vec<Vec<Line>>,
    /// In the order of their `var`s.
    held: Vec<Held>,
}

impl<'a> Stage<'a> {
    pub fn first(bindings: &'a [Binding], input: Shape) -> Self {
        Self { bindings, input, blocks: vec![Vec::new()], held: Vec::new() }
    }

    /// An empty stage inside the same blocks as this one, whose bindings `input` draws on.
    pub fn next(&self, input: Shape) -> Self {
        let mut vars = Vec::new();
        input.collect(&mut vars);
        let arrive = |held: &Held| Held { incoming: true, named: false, packed: false, ..*held };
        let held = self.held.iter().filter(|held| vars.contains(&held.var)).map(arrive).collect();
        Self { bindings: self.bindings, input, blocks: vec![Vec::new(); self.blocks.len()], held }
    }

    pub fn is_empty(&self) -> bool {
        self.blocks.iter().all(Vec::is_empty)
    }

    fn index(&self, var: Var) -> usize {
        let found = self.held.binary_search_by_key(&var, |held| held.var);
        found.expect("a binding is carried for as long as it is used")
    }

    /// Those of the bindings held for which `wanted` has a use.
    pub fn select(&self, wanted: impl Fn(Var) -> Option<Use>) -> Vec<Use> {
        self.held.iter().filter_map(|held| wanted(held.var)).collect()
    }

    /// Makes bindings available by their names.
    pub fn mention(&mut self, uses: &[Use]) {
        for used in uses {
            let index = self.index(used.var);
            let held = &mut self.held[index];
            held.named = true;
            if std::mem::take(&mut held.is_placeholder) {
                held.incoming = false;
                let (name, hidden) = (&self.bindings[used.var].ident, carrier(used.var));
                let code = quote!(
                    #[allow(unused_mut)] let mut #name;
                    #[allow(unused_assignments)] if let ::core::option::Option::Some(#hidden) = #hidden { #name = #hidden; }
                );
                self.blocks[held.block].insert(0, Line { code, binds: Vec::new() });
            }
        }
    }

    /// Leaves behind the values of those `carried` bindings whose next use is an assignment, since
    /// the stage may have moved them.
    pub fn leave_placeholders(&mut self, carried: &[Use], after: &Live) {
        for used in carried.iter().filter(|used| after.is_overwritten(used.var)) {
            let index = self.index(used.var);
            let held = self.held[index];
            let later: Vec<Var> = self.held[index + 1..].iter().map(|held| held.var).collect();
            if !held.named || held.is_placeholder || self.is_shadowed(held, &later) {
                continue;
            }
            self.held[index].is_placeholder = true;
            let twin = hidden("__twin", used.span);
            let (name, hidden) = (&self.bindings[used.var].ident, carrier(used.var));
            let (placeholder, never) =
                (private("placeholder", used.span), private("never", used.span));
            // An assignment, which never runs, is the one way to take the type of a moved binding.
            let code = quote!(
                let (#hidden, #twin) = #placeholder();
                #[allow(unused_assignments)]
                if let ::core::option::Option::Some(#twin) = #twin { #name = #twin; #never() }
            );
            self.statement(code, &[]);
        }
    }

    /// Takes note of bindings that the caller's own code makes in the innermost block.
    pub fn bind(&mut self, vars: &[Var]) {
        let block = self.blocks.len() - 1;
        self.held.extend(vars.iter().map(|&var| Held {
            var,
            block,
            incoming: false,
            named: true,
            packed: false,
            is_placeholder: false,
        }));
    }

    pub fn statement(&mut self, code: TokenStream, binds: &[Var]) {
        let block = self.blocks.len() - 1;
        for index in 0..self.held.len() {
            let held = self.held[index];
            // A guard is the one binding that is still needed after its own block shadows it.
            if self.bindings[held.var].is_guard
                && held.block == block
                && self.is_shadowed(held, binds)
            {
                let (name, hidden) = (&self.bindings[held.var].ident, carrier(held.var));
                self.blocks[block]
                    .push(Line { code: quote!(let #hidden = #name;), binds: Vec::new() });
                self.held[index].named = false;
            }
        }
        self.blocks[block].push(Line { code, binds: binds.to_vec() });
        self.bind(binds);
    }

    fn is_shadowed(&self, held: Held, by: &[Var]) -> bool {
        held.named && by.iter().any(|&var| self.bindings[var].name == self.bindings[held.var].name)
    }

    pub fn open_block(&mut self) {
        self.blocks.push(Vec::new());
    }

    /// Ends the innermost block with `value`, and returns it as an expression.
    pub fn close_block(&mut self, value: TokenStream) -> TokenStream {
        let lines = self.blocks.pop().unwrap_or_default();
        let outer = self.held.partition_point(|held| held.block < self.blocks.len());
        let mut code = TokenStream::new();
        for held in self.held.split_off(outer) {
            if held.incoming && (held.named || self.bindings[held.var].is_guard) {
                let (binder, hidden) = (self.binder(held.var), carrier(held.var));
                code.extend(quote!(#[allow(unused_mut, unused_variables)] let #binder = #hidden;));
            }
        }
        code.extend(lines.into_iter().map(|line| line.code));
        if code.is_empty() { value } else { quote!({ #code #value }) }
    }

    /// An expression that moves the bindings into a tuple.
    pub fn pack(&mut self, uses: &[Use]) -> TokenStream {
        self.mark_packed(uses);
        tuple(uses.iter().map(|used| self.current_name(*used)).collect())
    }

    fn mark_packed(&mut self, uses: &[Use]) {
        for used in uses {
            let index = self.index(used.var);
            self.held[index].packed = true;
        }
    }

    fn current_name(&self, used: Use) -> TokenStream {
        let held = self.held[self.index(used.var)];
        if !held.named || held.is_placeholder {
            return carrier(used.var).into_token_stream();
        }
        let mut name = self.bindings[used.var].ident.clone();
        name.set_span(name.span().located_at(used.span));
        name.into_token_stream()
    }

    fn binder(&self, var: Var) -> TokenStream {
        let Binding { ident, mutable, .. } = &self.bindings[var];
        if *mutable { quote!(mut #ident) } else { ident.to_token_stream() }
    }

    fn pattern(&self) -> TokenStream {
        let slot = |var| match self.held.binary_search_by_key(&var, |held| held.var) {
            Ok(index) if self.held[index].incoming && self.held[index].named => self.binder(var),
            _ => carrier(var).into_token_stream(),
        };
        self.input.pattern(&slot)
    }

    /// The closure, whose result is `head`, or `(head, rest)`. `more` follows its first parameter.
    pub fn closure(
        mut self,
        more: &TokenStream,
        mut head: TokenStream,
        rest: Option<&[Use]>,
        span: Span,
    ) -> TokenStream {
        let pattern = self.pattern();
        let reopens = self.held.iter().any(|held| held.incoming && held.named);
        let allow = reopens.then(|| quote!(#[allow(unused_mut, unused_variables)]));
        let carried = rest.unwrap_or_default();
        self.mark_packed(carried);
        let settled = hidden("__head", span);
        let mut code = TokenStream::new();
        // From the inside out. A block that shadows a binding in `rest` has to end before `rest`.
        while let Some(lines) = self.blocks.pop() {
            let inner = std::mem::take(&mut code);
            code.extend(lines.into_iter().map(|line| self.line(line)));
            code.extend(inner);
            if self.inner_blocks_shadow(carried) {
                let depth = self.blocks.len();
                let is_inner = |used: &&Use| {
                    let held = self.held[self.index(used.var)];
                    held.block >= depth || held.is_placeholder
                };
                let leaving: Vec<Use> = carried.iter().filter(is_inner).copied().collect();
                let inside = self.pack(&leaving);
                self.held
                    .iter_mut()
                    .filter(|held| held.block >= depth)
                    .for_each(|held| held.named = false);
                let outside = self.pack(&leaving);
                code = quote!(let (#settled, #outside) = { #code let #settled = #head; (#settled, #inside) };);
                head = settled.to_token_stream();
            }
        }
        let outcome = match rest {
            None => head,
            Some([]) => handed_on(&quote!(#head, ()), span),
            // The temporaries of `head` may borrow from `rest`, so they go first.
            Some(rest) => {
                let rest = self.pack(rest);
                let pair = handed_on(&quote!(#settled, #rest), span);
                quote_spanned!(ours(span)=> let #settled = #head; #pair)
            }
        };
        quote_spanned!(ours(span)=> |#allow #pattern #more| { #code #outcome })
    }

    /// A binding that goes on may be mutated in a later stage.
    fn line(&self, Line { code, binds }: Line) -> TokenStream {
        let is_mutable =
            |&var: &Var| self.bindings[var].mutable && self.held[self.index(var)].packed;
        if binds.iter().any(is_mutable) { quote!(#[allow(unused_mut)] #code) } else { code }
    }

    fn inner_blocks_shadow(&self, carried: &[Use]) -> bool {
        let depth = self.blocks.len();
        let is_inner = |held: &&Held| held.named && held.block >= depth;
        let inner: Vec<Var> = self.held.iter().filter(is_inner).map(|held| held.var).collect();
        !inner.is_empty()
            && carried.iter().any(|used| {
                let held = self.held[self.index(used.var)];
                held.block < depth && self.is_shadowed(held, &inner)
            })
    }
}

/// A pair, made by a macro whose name explains the compiler's error if it holds a borrow.
fn handed_on(parts: &TokenStream, span: Span) -> TokenStream {
    let pair = hidden(PAIR, span);
    quote_spanned!(ours(span)=> #pair!(#parts))
}
