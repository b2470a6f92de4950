//! Tells commands from plain Rust.

use crate::syntax::extent::{
    block_like_end, find_outer, is_item, parameters_end, repeat_body, statements, step,
};
use crate::syntax::{INVISIBLE, Kind, Token, Tokens};

/// Whether `tokens`, which could also be an expression, are a command.
pub fn is_command(tokens: &[Token]) -> bool {
    let tokens = tokens.visible();
    matches!(tokens.text(0), "return" | "do")
        || find_outer(tokens, 0, &["-<"]).is_some_and(|arrow| !has_closure(&tokens[..arrow]))
        || block_like_end(tokens, 0).is_some_and(|end| holds_command(&tokens[..end]))
}

fn has_closure(tokens: &[Token]) -> bool {
    matches!(tokens.text(0), "|" | "||" | "move")
}

/// Whether a mark of the notation stands outside closures, items, parentheses and macro calls.
pub fn holds_command(tokens: &[Token]) -> bool {
    let mut index = 0;
    while let Some(token) = tokens.get(index) {
        let before = tokens.before(index);
        let starts_command = matches!(before, "" | ";" | "," | "=>" | "{" | "=")
            || before == ":" && tokens.has(index.wrapping_sub(2), Kind::Lifetime);
        let mut next = step(tokens, index);
        let is_mark = match &*token.text {
            "-<" | "return" | "do" => true,
            "<-" => !tokens.has(index + 1, Kind::Literal),
            "choose" => starts_command && tokens.text(index + 1) == "{",
            "repeat" => starts_command && repeat_body(tokens, index).is_some(),
            "|" | "||" if parameters_end(tokens, index).is_some() => {
                next = find_outer(tokens, next, &[",", ";", "=>"]).unwrap_or(tokens.len());
                false
            }
            "{" if matches!(before, "async" | "move") || is_macro_body(tokens, index) => false,
            "{" => statements(&token.inner).into_iter().any(|s| !is_item(s) && holds_command(s)),
            INVISIBLE => holds_command(&token.inner),
            _ => false,
        };
        if is_mark {
            return true;
        }
        index = next;
    }
    false
}

fn is_macro_body(tokens: &[Token], index: usize) -> bool {
    tokens.before(index) == "!" && tokens.has(index.wrapping_sub(2), Kind::Name)
        || tokens.text(0) == "macro_rules"
}
