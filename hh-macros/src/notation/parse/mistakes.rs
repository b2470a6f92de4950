//! The mistakes that people make in the notation, each with what to write instead.

use super::markers::is_command;
use crate::syntax::extent::{block_like_end, find_in_type, find_outer, step, weight_and_guard};
use crate::syntax::{Error, Kind, Result, Token, Tokens};

const COMMANDS: &str =
    "write `return VALUE` to yield a value, or `GENERATOR -< INPUT` to run a generator";

pub const COMPARISON: &str = "to compare with a negative value, put a space in: `a < -b`";

pub fn missing_command(after: &Token) -> Error {
    Error::at(after, "expected a command after this").help(COMMANDS)
}

pub fn missing_final_command(block: &Token, last_line: Option<&[Token]>) -> Error {
    let error = Error::at(
        last_line.and_then(<[_]>::last).unwrap_or(block),
        "this block has no final command",
    );
    match last_line {
        Some(line) if find_outer(line, 0, &["<-", "let"]).is_none() && is_command(line) => {
            error.help("remove this `;` to yield the command's result, or add `return VALUE`")
        }
        _ => error.help("end it with `return VALUE`, or with `GENERATOR -< INPUT`"),
    }
}

pub fn ends_in_bind(arrow: &Token) -> Error {
    Error::at(arrow, "a block cannot end with a `<-`")
        .help("add `;` and `return VALUE`, or remove the pattern and the `<-` to yield this result")
}

pub fn after_block(block: &Token, extra: &Token) -> Error {
    if extra.kind != Kind::Operator {
        return missing_separator(block);
    }
    Error::at(extra, "a command ends with its block")
        .help("bind its result with `x <- COMMAND;`, and go on from `x`")
}

fn missing_separator(after: &Token) -> Error {
    Error::at(after, "expected `;` after this")
        .help("every statement ends with `;`, and every branch with `,`")
}

/// Whether `tokens` start like a command that ends in a block, though no such command was found.
pub fn opens_badly(tokens: &[Token]) -> bool {
    matches!(tokens.text(0), "do" | "if" | "match" | "for" | "while")
        && block_like_end(tokens, 0).is_none()
}

pub fn not_a_command(tokens: &[Token]) -> Error {
    let first = &tokens[0];
    if opens_badly(tokens) {
        return Error::at(first, format!("expected a block in braces for this `{}`", first.text));
    }
    if let Err(error) = check_statement(tokens).and_then(|()| check_one_expression(tokens)) {
        return error;
    }
    if first.is("repeat") && tokens.text(1) == "{" {
        return Error::at(first, "`repeat` needs a length").help("write `repeat 0..=10 { .. }`");
    }
    Error::at(first, "expected a command, found an expression").help(COMMANDS)
}

/// Whether `tokens` are a `break`, a `continue`, or a `panic!` or its kin, which can stand for a
/// command of any type.
pub fn diverges(tokens: &[Token]) -> bool {
    matches!(tokens.text(0), "break" | "continue")
        || matches!(tokens, [name, bang, _] if bang.is("!")
        && matches!(&*name.text, "panic" | "unreachable" | "todo" | "unimplemented"))
}

/// Rejects a `return` that ends the `body` of a `loop`, and is likely meant to leave it.
pub fn check_no_return(body: &Token) -> Result<()> {
    match body.inner.find(0, "return") {
        Some(at) => Err(Error::at(&body.inner[at], "`return` does not leave a `loop`")
            .help("write `break VALUE`")),
        None => Ok(()),
    }
}

/// Rejects a label before anything but a loop.
pub fn check_label(label: &[Token], keyword: &Token) -> Result<()> {
    if label.is_empty() || matches!(&*keyword.text, "for" | "repeat" | "while" | "loop") {
        return Ok(());
    }
    Err(Error::at(&label[0], "among commands, only a loop can have a label")
        .help("branch with `if` or `match`, and end each branch with a command"))
}

pub fn check_returned(tokens: &[Token]) -> Result<()> {
    let value = &tokens[1..];
    check_one_expression(value)?;
    if is_command(value) {
        let error = Error::at(&tokens[0], "`return` takes a value, not a command");
        return Err(error.help("remove `return`: a command yields its own result"));
    }
    Ok(())
}

/// Finds where a `;` is missing, or an arrow points the wrong way.
pub fn check_one_expression(tokens: &[Token]) -> Result<()> {
    let mut index = 0;
    while let Some(token) = tokens.get(index) {
        let follows_operand =
            index > 0 && tokens[index - 1].ends_operand() && tokens.before(index - 1) != "#";
        let is_word =
            token.kind == Kind::Name || matches!(&*token.text, "let" | "return" | "do" | "_");
        if follows_operand && is_word && !matches!(tokens.text(0), "repeat" | "choose") {
            return Err(missing_separator(&tokens[index - 1]));
        }
        if token.is("<-") && tokens.before(index) != "::" {
            let follows_call = tokens.before(index) == "(";
            let error = wrong_arrow(token);
            return Err(if follows_call { error } else { error.help(COMPARISON) });
        }
        index = step(tokens, index);
    }
    Ok(())
}

fn wrong_arrow(arrow: &Token) -> Error {
    Error::at(arrow, "`<-` binds a result to a pattern, at the start of a statement")
        .help("to give a generator its input, write `GENERATOR -< INPUT`")
}

/// Checks a statement that is not the last of its block.
pub fn check_statement(code: &[Token]) -> Result<()> {
    let Some(first) = code.first() else { return Ok(()) };
    match &*first.text {
        "return" => Err(Error::at(first, "`return` must be the last thing in its block")
            .note("it yields the block's value, and is not an early exit")
            .help("put what follows in the `else` of an `if`")),
        "macro_rules" => Err(Error::at(first, "a macro cannot be defined among commands")
            .help("define it before the `gen_proc!`")),
        _ => check_assignment(code),
    }
}

/// The first `=`, `<-` or `-<` of a statement, after any type.
pub fn first_sign(code: &[Token]) -> Option<usize> {
    let sign = find_outer(code, 0, &["=", "<-", "-<", ":"])?;
    if !code[sign].is(":") {
        return Some(sign);
    }
    ["=", "<-"].into_iter().filter_map(|wanted| find_in_type(code, sign, wanted)).min()
}

fn check_assignment(code: &[Token]) -> Result<()> {
    if block_like_end(code, 0).is_some() {
        return Ok(());
    }
    let is_let = code.text(0) == "let";
    let Some(at) = first_sign(code) else { return Ok(()) };
    let right = &code[at + 1..];
    match code.text(at) {
        "<-" if is_let && code.find(at, "=").is_none() => {
            Err(Error::at(&code[0], "`<-` needs no `let`").help("write `PATTERN <- COMMAND;`"))
        }
        "=" if is_command(right) => {
            check_one_expression(&right[..find_outer(right, 0, &["-<"]).unwrap_or(0)])?;
            let help = if is_let {
                "write `PATTERN <- COMMAND;`, with no `let`"
            } else {
                "write `PATTERN <- COMMAND;`; to change an existing variable, assign it afterwards"
            };
            Err(Error::at(&code[at], "the result of a command is bound with `<-`, not `=`")
                .help(help))
        }
        "=" => check_one_expression(right.split(|token| token.is("<-")).next().unwrap_or_default()),
        _ => Ok(()),
    }
}

const WHERE: &str = "write `x <- COMMAND where CONDITION;`, with `x` in the condition";

/// Checks what follows the `where` of a bind.
pub fn check_condition(keyword: &Token, test: &[Token]) -> Result<()> {
    if test.is_empty() {
        return Err(Error::at(keyword, "expected a condition after this `where`").help(WHERE));
    }
    if let Some(second) = test.find(0, "where") {
        let error = Error::at(&test[second], "a command can have only one `where`");
        return Err(error.help("join the conditions with `&&`"));
    }
    if matches!(test.text(0), "|" | "move") {
        return Err(Error::at(&test[0], "`where` takes a condition, not a closure").help(WHERE));
    }
    check_one_expression(test)
}

/// Rejects a `where` after a command whose result has no name.
pub fn check_no_condition(command: &[Token]) -> Result<()> {
    match command.find(0, "where") {
        Some(at) => {
            Err(Error::at(&command[at], "`where` needs a name for the value that it tests")
                .help(WHERE))
        }
        None => Ok(()),
    }
}

pub fn check_no_attribute(tokens: &[Token]) -> Result<()> {
    if tokens[0].is("#") {
        let error = Error::at(&tokens[0], "a command cannot have an attribute or a doc comment");
        return Err(
            error.help("put an attribute on the enclosing item, and start a comment with `//`")
        );
    }
    Ok(())
}

pub fn check_bind(pattern: &[Token], arrow: &Token, right: &[Token]) -> Result<()> {
    if pattern.is_empty() {
        return Err(Error::at(arrow, "expected a pattern to the left of `<-`"));
    }
    let pattern = &pattern[..pattern.find(0, ":").unwrap_or(pattern.len())];
    let is_call = matches!(pattern, [.., name, arguments]
        if arguments.is("(") && name.kind == Kind::Name && name.text.starts_with(char::is_lowercase));
    if is_call || pattern.find(0, ".").is_some() {
        return Err(wrong_arrow(arrow));
    }
    check_one_expression(pattern)?;
    check_irrefutable(pattern)?;
    let is_value = matches!(right, [only] if only.kind == Kind::Literal)
        || find_outer(right, 0, &["+", "*", "/", "%", "-", "==", "..", "..="])
            .is_some_and(|at| at > 0 && right[at - 1].ends_operand());
    if is_value
        && !is_command(right)
        && block_like_end(right, 0).is_none()
        && right.find(0, "<-").is_none()
    {
        return Err(Error::at(arrow, "`<-` runs a generator, but this is a plain value")
            .help("name a value with `let PATTERN = VALUE;`, or draw one with `PATTERN <- GENERATOR -< INPUT;`"));
    }
    Ok(())
}

/// Rejects the commonest refutable patterns, for which the compiler's advice would not fit.
pub fn check_irrefutable(pattern: &[Token]) -> Result<()> {
    match pattern.first() {
        Some(first) if first.kind == Kind::Literal || first.is("Some") || first.is("None") => {
            Err(Error::at(first, "this pattern does not match every value")
                .help("bind a name and `match` on it, or keep only the values that fit with `.filter_map(..)`"))
        }
        _ => Ok(()),
    }
}

pub fn check_arm(keyword: &Token, head: Option<&[Token]>, body: &[Token]) -> Result<()> {
    let first = body.first().unwrap_or(keyword);
    if head.map_or(keyword.is("match"), <[_]>::is_empty) {
        return Err(Error::at(
            first,
            "expected `PATTERN => COMMAND` in `match`, or `WEIGHT => COMMAND` in `choose`",
        ));
    }
    if keyword.is("choose") {
        check_guard(weight_and_guard(head.unwrap_or_default()).1)?;
    }
    match find_outer(body, 0, &["=>", ";"]) {
        Some(at) => Err(Error::at(&body[at], "expected `,` between branches")
            .help("a branch of several statements goes in `do { .. }`")),
        None => Ok(()),
    }
}

fn check_guard(guard: &[Token]) -> Result<()> {
    if let [keyword] = guard {
        return Err(Error::at(keyword, "expected a condition after this `if`"));
    }
    match guard.find(0, "let") {
        Some(at) => Err(Error::at(&guard[at], "a guard in `choose` cannot bind names")
            .help("test with `matches!`, and take the value apart in the branch")),
        None => Ok(()),
    }
}
