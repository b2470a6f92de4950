//! The guards of locks and of `RefCell`s, which are let go early where the program locks again.
//!
//! In a frame a guard lasts as long as in Rust: to the end of its block, or of the `match` or `for` in
//! whose head it is. A program may rely on a command coming between, and would then panic or deadlock.

use proc_macro2::TokenStream;
use quote::quote_spanned;

use super::code::quietly;
use crate::notation::ast::{Binding, Command, Fragment, Statement, Var};
use crate::syntax::{Token, Tokens, ours};

const SHARED: &[&str] = &["borrow", "read"];
const EXCLUSIVE: &[&str] = &["borrow_mut", "write", "lock"];

/// A call such as `cell.borrow()`.
struct Lock<'t> {
    /// The token before the dot.
    of: &'t str,
    is_exclusive: bool,
}

fn locks<'t>(code: &'t [Token], found: &mut Vec<Lock<'t>>) {
    for (index, token) in code.iter().enumerate() {
        let (method, is_exclusive) = (code.before(index), EXCLUSIVE.contains(&code.before(index)));
        let is_call =
            token.is("(") && token.inner.is_empty() && index > 2 && code[index - 2].is(".");
        if is_call && (is_exclusive || SHARED.contains(&method)) {
            found.push(Lock { of: &code[index - 3].text, is_exclusive });
        }
        locks(&token.inner, found);
    }
}

/// Whether the `later` code takes a lock that it could not while one from `code` is held.
fn contends<'c, 't: 'c>(code: &[Token], later: impl FnOnce() -> Vec<&'c Fragment<'t>>) -> bool {
    let (mut held, mut wanted) = (Vec::new(), Vec::new());
    locks(code, &mut held);
    if !held.is_empty() {
        later().iter().for_each(|later| locks(later.tokens, &mut wanted));
    }
    let clashes = |a: &Lock<'_>, b: &Lock<'_>| a.of == b.of && (a.is_exclusive || b.is_exclusive);
    held.iter().any(|held| wanted.iter().any(|wanted| clashes(held, wanted)))
}

/// The expression in the head of a nested command. It drops its temporaries at once if one of the
/// `bodies` needs a lock that they hold.
pub fn head(value: &[Token], bodies: &[&Command<'_>]) -> TokenStream {
    let code = quietly(value);
    if !contends(value, || bodies.iter().flat_map(|body| body.fragments()).collect()) {
        return code;
    }
    quote_spanned!(ours(value.span())=> { let __head = #code; __head })
}

/// The guards that a block must drop early, each with the index of the last statement to use it.
pub fn early_drops(
    statements: &[Statement<'_>],
    last: &Command<'_>,
    bindings: &[Binding],
) -> Vec<(usize, Var)> {
    let code_from = |start: usize| {
        let mut code: Vec<_> = statements[start..].iter().flat_map(Statement::fragments).collect();
        code.extend(last.fragments());
        code
    };
    let early_drop = |(index, statement): (usize, &Statement<'_>)| {
        let Statement::Rust(code) = statement else { return None };
        let &[var] = &code.binds[..] else { return None };
        if !ends_in_lock(code.tokens) || bindings[var].is_guard {
            return None;
        }
        let is_used = |code: &&Fragment<'_>| code.uses.iter().any(|used| used.var == var);
        let unused_from =
            (index + 1..=statements.len()).find(|&at| !code_from(at).iter().any(is_used))?;
        let is_moved =
            code_from(index + 1).iter().any(|code| moves(code.tokens, &bindings[var].name));
        (!is_moved && contends(code.tokens, || code_from(unused_from)))
            .then_some((unused_from - 1, var))
    };
    statements.iter().enumerate().filter_map(early_drop).collect()
}

/// Whether a `let` binds a guard itself, rather than something that it got through one.
fn ends_in_lock(statement: &[Token]) -> bool {
    let is_method = |&at: &usize| {
        statement.before(at) == "." && !matches!(statement.text(at), "unwrap" | "expect")
    };
    let last_method =
        (0..statement.len()).rev().find(is_method).map_or("", |at| statement.text(at));
    SHARED.contains(&last_method) || EXCLUSIVE.contains(&last_method)
}

/// Whether `code` has the variable `name` on its own, as in `drop(name)`.
fn moves(code: &[Token], name: &str) -> bool {
    code.iter().enumerate().any(|(index, token)| {
        let is_bare = !matches!(code.before(index), "." | "*" | "&" | "mut")
            && !matches!(code.text(index + 1), "." | "[");
        token.name() == name && is_bare || moves(&token.inner, name)
    })
}
