//! `if` and `match`, which stay as they are written. Each arm is a block on a site of its own.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::sites::{Position, operand_paths};
use super::{Lowering, locks};
use crate::notation::ast::{Arm, Command, Form};
use crate::syntax::extent::find_outer;
use crate::syntax::{Tokens, ours};

impl Lowering<'_> {
    pub(super) fn branch(
        &mut self,
        command: &Command<'_>,
        arms: &[Arm<'_>],
        position: Position<'_>,
    ) -> TokenStream {
        let back = position.handed_back(arms);
        let inside = Position { after: &back, is_last: back.is_empty(), ..position };
        let paths = match command.form {
            Form::Decided(_) => vec![TokenStream::new(); arms.len()],
            _ => operand_paths(arms, !back.is_empty()),
        };
        if let Form::Match { scrutinee, .. } = &command.form {
            self.lend(scrutinee);
        }

        let bodies: Vec<_> = arms.iter().map(|arm| &arm.body).collect();
        let (span, mut code) = (ours(command.span), TokenStream::new());
        for (arm, path) in arms.iter().zip(paths) {
            self.lend(&arm.head);
            let (head, body) = (head(arm), self.block(&arm.body, inside));
            code.extend(match command.form {
                Form::Match { .. } if path.is_empty() => quote_spanned!(span=> #head => #body,),
                Form::Match { .. } => quote_spanned!(span=> #head => { #path #body }),
                _ if head.is_empty() => quote_spanned!(span=> { #path #body }),
                _ => quote_spanned!(span=> if #head { #path #body } else),
            });
        }
        if let Form::Match { scrutinee, .. } = &command.form {
            let scrutinee = locks::head(scrutinee.tokens, &bodies);
            code = quote_spanned!(span=> match #scrutinee { #code });
        }
        code
    }
}

/// What leads into an arm: a pattern, or a condition.
fn head(arm: &Arm<'_>) -> TokenStream {
    let tokens = arm.head.tokens;
    let is_one_let = tokens.text(0) == "let" && find_outer(tokens, 0, &["&&"]).is_none();
    let Some(equals) = tokens.find(0, "=").filter(|_| is_one_let) else { return tokens.stream() };
    let (binder, value) =
        (tokens[..=equals].stream(), locks::head(tokens.from(equals + 1), &[&arm.body]));
    quote!(#binder #value)
}
