//! The variables that a macro call uses. Its arguments are taken for expressions, unless the macro
//! is known to read them otherwise.

use super::extent::find_outer;
use super::format::captures;
use super::names::Scanner;
use crate::notation::glyphs::Source;
use crate::notation::token::{Place, Token, Tokens};
use crate::notation::{parse, scope};

impl<'t> Scanner<'t> {
    pub(super) fn macro_call(&mut self, name: &Token, tokens: &'t [Token]) {
        if name.is("gen_proc") || tokens.text(0) == "proc" && tokens.find(0, "->").is_some() {
            return self.nested_proc(tokens);
        }
        let outer = std::mem::replace(&mut self.in_macro, true);
        let arguments = split(tokens);
        match name.name() {
            "stringify" | "concat" | "cfg" | "env" | "option_env" | "offset_of" => {}
            "matches" | "assert_matches" | "debug_assert_matches" if arguments.len() > 1 => {
                self.expression(arguments[0]);
                self.scoped(|this| this.arm_head(arguments[1]));
                self.formatted(&arguments[2..]);
            }
            name => {
                let plain = arguments_before_format(name).min(arguments.len());
                for argument in &arguments[..plain] {
                    self.scoped(|this| this.expression(argument));
                }
                self.formatted(&arguments[plain..]);
            }
        }
        self.in_macro = outer;
    }

    /// Arguments of which the first string literal may be a format string.
    fn formatted(&mut self, arguments: &[&'t [Token]]) {
        let string = |argument: &[Token]| match argument.visible() {
            [literal] => Some((literal.string()?, literal.place)),
            _ => None,
        };
        let mut format = None;
        let mut named = Vec::new();
        for &argument in arguments {
            if format.is_some() && argument.text(1) == "=" {
                named.push(argument[0].name());
                self.scoped(|this| this.expression(&argument[2..]));
            } else {
                format = format.or_else(|| string(argument));
                self.scoped(|this| this.expression(argument));
            }
        }
        let Some((text, place)) = format else { return };
        for name in captures(&text).into_iter().filter(|name| !named.contains(name)) {
            self.mention(name, place);
        }
    }

    /// A nested program reports its own mistakes when its turn comes.
    fn nested_proc(&mut self, tokens: &[Token]) {
        let from_string = Source::of(tokens).and_then(|source| source.tokens().ok());
        let Ok(mut proc) = parse::proc(from_string.as_deref().unwrap_or(tokens)) else { return };
        for mention in scope::free_names(&mut proc) {
            let offset = if from_string.is_some() { tokens[0].place } else { mention.place }.offset;
            self.mention(&mention.name, Place { offset, ..mention.place });
        }
    }
}

fn split(mut tokens: &[Token]) -> Vec<&[Token]> {
    let mut arguments = Vec::new();
    while !tokens.is_empty() {
        let end = find_outer(tokens, 0, &[","]).unwrap_or(tokens.len());
        arguments.push(&tokens[..end]);
        tokens = tokens.from(end + 1);
    }
    arguments
}

/// How many of a standard macro's arguments are not format strings, whatever they look like.
fn arguments_before_format(name: &str) -> usize {
    match name {
        "vec" | "dbg" => usize::MAX,
        "assert_eq" | "assert_ne" | "debug_assert_eq" | "debug_assert_ne" => 2,
        _ => 0,
    }
}
