//! Where a type, an expression or a statement ends.

use super::token::{INVISIBLE, Kind, Token, Tokens};

/// The end of the `<…>` that opens at `start`, unless it is left open.
pub fn angles_end(tokens: &[Token], start: usize) -> Option<usize> {
    let mut depth = 0;
    for (index, token) in tokens.iter().enumerate().skip(start) {
        match &*token.text {
            "<" | "<-" => depth += 1,
            "<<" => depth += 2,
            ">" if depth <= 1 => return Some(index + 1),
            ">" => depth -= 1,
            // In `Vec<&&str>`, it is part of a type.
            "&&" if expects_operand(tokens, index) && tokens.before(index) != ">" => {}
            ";" | "=>" | "." | "&&" | "||" => return None,
            _ => {}
        }
    }
    None
}

/// The end of the type that starts at `index`.
fn type_end(tokens: &[Token], mut index: usize) -> usize {
    while matches!(
        tokens.text(index),
        "&" | "&&" | "*" | "mut" | "const" | "dyn" | "impl" | "unsafe"
    ) || tokens.has(index, Kind::Lifetime)
    {
        index += 1;
    }
    loop {
        if !matches!(tokens.text(index), "<" | "<<" | "::") {
            index += 1;
        }
        if matches!(tokens.text(index), "<" | "<<") {
            index = angles_end(tokens, index).unwrap_or(index);
        }
        match tokens.text(index) {
            "::" => index += 1,
            "!" => return tokens.len().min(index + 2),
            "(" if tokens.text(index + 1) == "->" => return type_end(tokens, index + 2),
            "(" => return index + 1,
            _ => return tokens.len().min(index),
        }
    }
}

/// Whether an operand must start at `index`, so that an operator there is a prefix.
fn expects_operand(tokens: &[Token], index: usize) -> bool {
    index == 0 || !tokens[index - 1].ends_operand()
}

/// If a closure's parameters open at `index`, the end of them.
pub fn parameters_end(tokens: &[Token], index: usize) -> Option<usize> {
    match tokens.text(index) {
        "||" if expects_operand(tokens, index) => Some(index + 1),
        "|" if expects_operand(tokens, index) => {
            // In `|a||b| ..`, the `||` also opens the parameters of an inner closure.
            let ends = |&at: &usize| matches!(tokens.text(at), "|" | "=>" | ";");
            let end = (index + 1..tokens.len()).find(ends)?;
            tokens[end].is("|").then_some(end + 1)
        }
        _ => None,
    }
}

/// The index after the token at `index`, or after the generic arguments, type or closure parameters
/// that it starts. Those may hold commas and operators that separate nothing outside.
pub fn step(tokens: &[Token], index: usize) -> usize {
    if tokens[index].kind != Kind::Operator && tokens[index].kind != Kind::Keyword {
        return index + 1;
    }
    let end = match tokens.text(index) {
        "<" | "<<" if expects_operand(tokens, index) => angles_end(tokens, index),
        "<-" if tokens.before(index) == "::" => angles_end(tokens, index),
        "as" | "->" => Some(type_end(tokens, index + 1)),
        _ => parameters_end(tokens, index),
    };
    end.unwrap_or(index + 1)
}

/// The first of the `wanted` tokens from `index` on that [`step`] does not pass over.
pub fn find_outer(tokens: &[Token], mut index: usize, wanted: &[&str]) -> Option<usize> {
    while index < tokens.len() {
        if wanted.contains(&&*tokens[index].text) {
            return Some(index);
        }
        index = step(tokens, index);
    }
    None
}

/// The first `wanted` token from `index` on in a pattern and its type, where each `<` is a bracket.
pub fn find_in_type(tokens: &[Token], mut index: usize, wanted: &str) -> Option<usize> {
    while index < tokens.len() {
        index = match tokens.text(index) {
            text if text == wanted => return Some(index),
            "<" | "<<" | "<-" => angles_end(tokens, index).unwrap_or(index + 1),
            _ => index + 1,
        };
    }
    None
}

/// The expressions in a list with commas.
pub fn split_expressions(tokens: &[Token]) -> Vec<&[Token]> {
    split(tokens, |rest| find_outer(rest, 0, &[","]))
}

/// The types, fields or parameters in a list with commas.
pub fn split_types(tokens: &[Token]) -> Vec<&[Token]> {
    split(tokens, |rest| find_in_type(rest, 0, ","))
}

fn split(mut tokens: &[Token], comma: fn(&[Token]) -> Option<usize>) -> Vec<&[Token]> {
    let mut parts = Vec::new();
    while !tokens.is_empty() {
        let end = comma(tokens).unwrap_or(tokens.len());
        parts.push(&tokens[..end]);
        tokens = tokens.from(end + 1);
    }
    parts
}

/// Whether `token` is a block, written out or passed as a `$b:block`.
pub fn is_block(token: &Token) -> bool {
    token.is("{")
        || token.is(INVISIBLE) && matches!(token.inner.visible(), [block] if block.is("{"))
}

/// The index of the block that follows a condition, scrutinee or length.
pub fn header_end(tokens: &[Token], mut index: usize) -> Option<usize> {
    let mut complete = false;
    while index < tokens.len() {
        let token = &tokens[index];
        if complete && is_block(token) {
            return Some(index);
        }
        let next = match &*token.text {
            ";" | "," | "=>" => return None,
            "let" => {
                (index, complete) = (tokens.find(index, "=")? + 1, false);
                continue;
            }
            "if" | "match" => block_like_end(tokens, index)?,
            _ => step(tokens, index),
        };
        complete = match &*token.text {
            "|" | "||" => false,
            ".." | "." => true,
            _ => next > index + 1 || token.ends_operand(),
        };
        index = next;
    }
    None
}

/// If `repeat LENGTH {` starts at `index`, the index of its block.
pub fn repeat_body(tokens: &[Token], index: usize) -> Option<usize> {
    let is_a_name = matches!(tokens.text(index + 1), "." | "=" | "<-" | "-<" | "!" | "::" | ":");
    if tokens.text(index) != "repeat" || is_a_name {
        return None;
    }
    let body = header_end(tokens, index + 1)?;
    find_outer(&tokens[..body], index, &["-<", "<-"]).is_none().then_some(body)
}

/// The end of the expression or command at `index`, if it is of a kind that needs no `;`.
pub fn block_like_end(tokens: &[Token], mut index: usize) -> Option<usize> {
    if tokens.has(index, Kind::Lifetime) && tokens.text(index + 1) == ":" {
        index += 2;
    }
    while tokens.text(index) == "if" {
        index = header_end(tokens, index + 1)? + 1;
        if tokens.text(index) != "else" {
            return Some(index);
        }
        index += 1;
    }
    let body = match tokens.text(index) {
        "match" | "while" => header_end(tokens, index + 1)?,
        "for" => header_end(tokens, tokens.find(index, "in")? + 1)?,
        "loop" | "unsafe" | "const" | "do" | "choose" => index + 1,
        "repeat" => repeat_body(tokens, index)?,
        _ => index,
    };
    is_block(tokens.get(body)?).then_some(body + 1)
}

/// Like [`block_like_end`], unless the expression goes on after its block.
fn standalone_end(tokens: &[Token], index: usize) -> Option<usize> {
    block_like_end(tokens, index).filter(|&end| !matches!(tokens.text(end), "." | "?" | "-<"))
}

/// The index after any attributes that start at `index`.
pub fn attributes_end(tokens: &[Token], mut index: usize) -> usize {
    while tokens.text(index) == "#" && tokens.text(index + 1) == "[" {
        index += 2;
    }
    index
}

/// Whether `statement` declares an item, such as a `fn` or a `use`.
pub fn is_item(statement: &[Token]) -> bool {
    let start = attributes_end(statement, 0);
    match statement.text(start) {
        "fn" | "struct" | "enum" | "impl" | "trait" | "type" | "use" | "mod" | "static"
        | "extern" | "pub" => true,
        "const" | "unsafe" | "async" => {
            !matches!(statement.text(start + 1), "{" | "move" | "|" | "||")
        }
        "union" => statement.has(start + 1, Kind::Name),
        _ => false,
    }
}

/// The statements of a block, each with its `;` if it has one.
pub fn statements(mut tokens: &[Token]) -> Vec<&[Token]> {
    let mut statements = Vec::new();
    while !tokens.is_empty() {
        let mut end =
            braced_statement_end(tokens).or_else(|| tokens.find(0, ";")).unwrap_or(tokens.len());
        if tokens.text(end) == ";" {
            end += 1;
        }
        let (statement, rest) = tokens.split_at(end);
        statements.push(statement);
        tokens = rest;
    }
    statements
}

/// The end of the first statement, if that ends at a brace and needs no `;`.
fn braced_statement_end(tokens: &[Token]) -> Option<usize> {
    let start = attributes_end(tokens, 0);
    if is_item(tokens) || tokens.text(start) == "macro_rules" {
        let first = |wanted: &str| find_in_type(tokens, start, wanted).unwrap_or(tokens.len());
        let brace = first("{");
        return (brace < first(";").min(first("="))).then_some(brace + 1);
    }
    let bang = (start + 1..).step_by(2).find(|&index| tokens.text(index) != "::")?;
    if tokens.text(bang) == "!" && tokens.text(bang + 1) == "{" {
        return (!matches!(tokens.text(bang + 2), "." | "?" | "-<" | "<-")).then_some(bang + 2);
    }
    standalone_end(tokens, start)
}

/// The arms of a `match` or `choose`, as what stands before the `=>`, if there is one, and after.
pub fn arms(mut tokens: &[Token]) -> Vec<(Option<&[Token]>, &[Token])> {
    let mut arms = Vec::new();
    while !tokens.is_empty() {
        let is_headless =
            matches!(tokens.text(0), "do" | "{" | "choose" | "repeat" | "if" | "match" | "for")
                && standalone_end(tokens, 0).is_some_and(|end| !tokens.has(end, Kind::Operator));
        let arrow =
            find_outer(tokens, 0, &["=>", ","]).filter(|&at| !is_headless && tokens[at].is("=>"));
        let start = arrow.map_or(0, |arrow| arrow + 1);
        let comma = || find_outer(tokens, start, &[","]).unwrap_or(tokens.len());
        let is_operator = |end: usize| {
            tokens.text(start) != "{"
                && matches!(tokens.text(end), "+" | "*" | "/" | "%" | "as" | "==")
        };
        let end =
            standalone_end(tokens, start).filter(|&end| !is_operator(end)).unwrap_or_else(comma);
        arms.push((arrow.map(|arrow| &tokens[..arrow]), &tokens[start..end]));
        tokens = tokens.from(end + usize::from(tokens.text(end) == ","));
    }
    arms
}

/// The head of an arm of `choose`, as its weight, and its guard from the `if` on. Either may be empty.
pub fn weight_and_guard(head: &[Token]) -> (&[Token], &[Token]) {
    let starts_guard = |&index: &usize| match index {
        _ if !head[index].is("if") => false,
        0 => block_like_end(head, 0).is_none(),
        _ => head[index - 1].ends_operand(),
    };
    head.split_at((0..head.len()).find(starts_guard).unwrap_or(head.len()))
}
