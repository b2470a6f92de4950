//! The functions that a program calls, found without parsing it.

use crate::syntax::extent::{angles_end, is_item};
use crate::syntax::{Kind, Token, Tokens};

/// Paths that are called in `tokens` and are sure to be defined outside them. It leaves out any that
/// are in doubt, since a path that does not resolve would be one more error.
pub fn called_functions(tokens: &[Token]) -> Vec<&[Token]> {
    let mut finder = CallFinder::default();
    finder.walk(tokens);
    let CallFinder { mut calls, other_names, has_items } = finder;
    calls.retain(|path| !has_items && (path.len() > 1 || !other_names.contains(&path[0].name())));
    calls
}

#[derive(Default)]
struct CallFinder<'t> {
    calls: Vec<&'t [Token]>,
    /// Each of these may be a variable.
    other_names: Vec<&'t str>,
    has_items: bool,
}

impl<'t> CallFinder<'t> {
    fn walk(&mut self, tokens: &'t [Token]) {
        for (index, token) in tokens.iter().enumerate() {
            let before = tokens.before(index);
            let is_foreign =
                before == "#" || before == "!" && tokens.before(index - 1) != "gen_proc";
            match token.kind {
                Kind::Group if !is_foreign => self.walk(&token.inner),
                Kind::Keyword => self.has_items |= is_item(&tokens[index..]),
                Kind::Name if before != "." && before != "::" => self.path(&tokens[index..]),
                _ => {}
            }
        }
    }

    fn path(&mut self, tokens: &'t [Token]) {
        let mut end = 1;
        while tokens.text(end) == "::" && tokens.has(end + 1, Kind::Name) {
            end += 2;
        }
        let arguments =
            if tokens.text(end) == "::" { angles_end(tokens, end + 1) } else { Some(end) };
        let is_other = matches!(
            tokens[end - 1].name(),
            "proc" | "repeat" | "choose" | "Fn" | "FnMut" | "FnOnce"
        );
        if arguments.is_some_and(|at| tokens.text(at) == "(") && !is_other {
            self.calls.push(&tokens[..end]);
        } else {
            self.other_names.push(tokens[0].name());
        }
    }
}
