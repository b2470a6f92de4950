//! Which part of the sample each command gets.
//!
//! These rules decide what a seed draws. Saved failures and replay tokens hold seeds, so the rules
//! cannot change, even where another choice would give the same distribution.

use proc_macro2::{Span, TokenStream};
use quote::quote;

use super::code::{call, frame, ok};
use super::live::Live;
use crate::notation::ast::{Arm, Command, Form};

/// Where a command stands in its program.
#[derive(Clone, Copy)]
pub struct Position<'l> {
    /// The bindings that are needed after it.
    pub after: &'l Live,
    /// Whether no arrow follows it, so that it can have the rest of the sample without a split.
    pub is_last: bool,
    /// Whether its code ends the `proc`'s, and so gives a `Result` rather than a value.
    pub is_outcome: bool,
}

impl<'l> Position<'l> {
    /// The position of a command that more commands follow.
    pub fn before(after: &'l Live) -> Self {
        Self { after, is_last: false, is_outcome: false }
    }

    /// The code that gives `value` as the result of a command here.
    pub fn yielding(self, value: TokenStream, span: Span) -> TokenStream {
        if self.is_outcome { ok(&value, span) } else { value }
    }

    /// Whether `command` gets a part of the sample, rather than all that is left.
    pub fn splits_for(self, command: &Command<'_>) -> bool {
        match &command.form {
            _ if !self.is_last => true,
            // These hand the environment back, to an `arr` that drops it.
            Form::Apply { input, .. } => {
                matches!(&input.form, Form::Return(value) if value.may_borrow && !value.uses.is_empty())
            }
            Form::Loop { .. } => true,
            Form::Where { command, .. } => {
                matches!(command.form, Form::Apply { .. }) && self.splits_for(command)
            }
            _ => false,
        }
    }

    /// The bindings that `arms` mention, and whose values are still needed after them. An arm that
    /// has any to hand back ends with an `arr`.
    pub fn handed_back(self, arms: &[Arm<'_>]) -> Live {
        let mut mentioned = self.after.mentioned_in(arms);
        mentioned.retain(|var| self.after.has(var) && !self.after.is_overwritten(var));
        mentioned
    }
}

/// For each arm of an `if` or a `match`, the statements that enter its operand of a balanced tree of
/// `fanin`s. An arm that runs no generator and hands nothing back is no operand.
pub fn operand_paths(arms: &[Arm<'_>], hands_back: bool) -> Vec<TokenStream> {
    let is_operand = |arm: &Arm<'_>| hands_back || !arm.body.is_pure();
    let count = arms.iter().filter(|arm| is_operand(arm)).count();
    let (mut paths, mut index) = (Vec::new(), 0);
    for arm in arms {
        paths.push(if arm.body.is_pure() { TokenStream::new() } else { path(arm, index, count) });
        index += usize::from(is_operand(arm));
    }
    paths
}

fn path(arm: &Arm<'_>, mut index: usize, mut count: usize) -> TokenStream {
    let (mut path, frame) = (TokenStream::new(), frame(arm.body.span));
    while count > 1 {
        let half = count / 2;
        let side = if index < half { "left" } else { "right" };
        (index, count) = if index < half { (index, half) } else { (index - half, count - half) };
        let turn = call(side, &TokenStream::new(), arm.body.span);
        path.extend(quote!(#frame #turn;));
    }
    path
}
