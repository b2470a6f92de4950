//! The variables that a macro call uses. Its arguments are taken for expressions, unless the macro
//! is known to read them otherwise.

use super::format::captures;
use super::names::Scanner;
use crate::syntax::extent::split_expressions;
use crate::syntax::{Token, Tokens};

impl<'t> Scanner<'t> {
    pub(super) fn macro_call(&mut self, name: &Token, tokens: &'t [Token]) {
        if name.is("gen_proc") || tokens.text(0) == "proc" && tokens.find(0, "->").is_some() {
            for mention in (self.free_names)(tokens) {
                self.mention(&mention.name, mention.place, mention.is_called);
            }
            return;
        }
        let outer = std::mem::replace(&mut self.in_macro, true);
        let arguments = split_expressions(tokens);
        match name.name() {
            "stringify" | "concat" | "cfg" | "env" | "option_env" | "offset_of" => {}
            "matches" | "assert_matches" | "debug_assert_matches" if arguments.len() > 1 => {
                self.expression(arguments[0]);
                self.scoped(|this| this.arm_head(arguments[1]));
                self.formatted(&arguments[2..], 1);
            }
            "assert_eq" | "assert_ne" | "debug_assert_eq" | "debug_assert_ne" => {
                let (compared, message) = arguments.split_at(arguments.len().min(2));
                self.formatted(compared, 0);
                self.formatted(message, 1);
            }
            "vec" | "dbg" => self.formatted(&arguments, 0),
            "format" | "format_args" | "print" | "println" | "eprint" | "eprintln" | "write"
            | "writeln" | "panic" | "assert" | "debug_assert" => self.formatted(&arguments, 1),
            _ => self.formatted(&arguments, usize::MAX),
        }
        self.in_macro = outer;
    }

    /// Arguments of which the first `formats` string literals may be format strings.
    fn formatted(&mut self, arguments: &[&'t [Token]], formats: usize) {
        let (mut strings, mut named) = (Vec::new(), Vec::new());
        for &argument in arguments {
            let mut value = argument;
            if !strings.is_empty() && argument.text(1) == "=" {
                named.push(argument[0].name());
                value = &argument[2..];
            } else if let [literal] = argument.visible()
                && let Some(text) = literal.string()
            {
                strings.push((text, literal.place));
            }
            self.scoped(|this| this.expression(value));
        }
        for (text, place) in strings.iter().take(formats) {
            for name in captures(text).into_iter().filter(|name| !named.contains(name)) {
                self.mention(name, *place, false);
            }
        }
    }
}
