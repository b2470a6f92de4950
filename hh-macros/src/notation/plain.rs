//! Tells the Rust that can only move or copy whole bindings from that which may do more.
//!
//! The macro sees no types, so it judges by spelling and errs towards "may do more". That only makes
//! bindings stay in a frame, where all that Rust allows will compile.

use crate::syntax::extent::find_in_type;
use crate::syntax::{Kind, Token, Tokens};

/// Methods whose result, by convention, does not borrow their receiver.
const OWNING_METHODS: &[&str] = &["len", "is_empty", "clone", "to_owned", "to_string", "to_vec"];

/// Macros whose result borrows no more than their arguments do.
const TRANSPARENT_MACROS: &[&str] =
    &["vec", "format", "assert", "assert_eq", "matches", "panic", "unreachable", "stringify"];

/// Whether `code` is sure not to borrow a binding or a temporary, nor to move a part of a binding.
/// `has_uses` says whether it mentions any binding.
pub(super) fn is_plain(code: &[Token], has_uses: bool) -> bool {
    (0..code.len()).all(|index| {
        let token = &code[index];
        let follows_operand =
            index > 0 && code[index - 1].ends_operand() && code.before(index) != "{";
        match &*token.text {
            // A reference or a closure.
            "&" | "&&" | "|" | "||" => follows_operand,
            "." => leads_to_owning_method(code.from(index)),
            // The base of a struct, which gives up some of its fields.
            ".." => follows_operand || !code.has(index + 1, Kind::Name),
            "ref" | "async" | "match" => false,
            "let" => binds_whole_value(code.from(index + 1)),
            "!" if follows_operand => TRANSPARENT_MACROS.contains(&code.before(index)),
            // A function may reborrow a `&mut`.
            "(" if has_uses && is_call(code, index) => false,
            _ => is_plain(&token.inner, has_uses),
        }
    })
}

/// Whether a pattern binds nothing by reference.
pub(super) fn is_plain_pattern(pattern: &[Token]) -> bool {
    !pattern.has_word(&|word| word == "ref")
}

/// Whether the bindings of the statement `code` may be given a value later, though they are not `mut`.
pub(super) fn is_assigned_later(code: &[Token]) -> bool {
    code.has_word(&|word| matches!(word, "Cell" | "RefCell" | "OnceCell"))
        || code.find(0, "let").is_some_and(|start| find_in_type(code, start, "=").is_none())
}

/// Whether `chain`, which starts at a `.`, is any fields and then one of the [`OWNING_METHODS`].
fn leads_to_owning_method(chain: &[Token]) -> bool {
    match chain.text(2) {
        "." => leads_to_owning_method(chain.from(2)),
        // With no argument, these are a collection's, and give a reference.
        "(" if matches!(chain.text(1), "min" | "max") => !chain[2].inner.is_empty(),
        "(" => OWNING_METHODS.contains(&chain.text(1)),
        _ => false,
    }
}

/// Whether what follows a `let` is a name, with any `mut` and type.
fn binds_whole_value(rest: &[Token]) -> bool {
    let rest = rest.from(usize::from(rest.text(0) == "mut"));
    rest.has(0, Kind::Name) && matches!(rest.text(1), "=" | ":")
}

/// Whether the parentheses at `index` follow a function, rather than a method or a constructor.
fn is_call(code: &[Token], index: usize) -> bool {
    index > 0
        && (code[index - 1].ends_operand() || code.before(index) == ">")
        && code.before(index - 1) != "."
        && !code.before(index).starts_with(char::is_uppercase)
}
