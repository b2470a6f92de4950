//! S-expressions, with a printer and a parser.

use std::fmt;

/// A value such as `(1 "two" (-3))`.
#[derive(Debug, PartialEq)]
pub enum Sexp {
    /// In decimal.
    Number(i64),
    /// In quotes. A backslash takes the next character as it is.
    Text(String),
    /// In parentheses.
    List(Vec<Sexp>),
}

impl fmt::Display for Sexp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => write!(f, "{number}"),
            // The bug: quotes are escaped, and backslashes are not.
            Self::Text(text) => write!(f, "\"{}\"", text.replace('"', "\\\"")),
            Self::List(items) => {
                write!(f, "({})", Vec::from_iter(items.iter().map(Self::to_string)).join(" "))
            }
        }
    }
}

/// A value and the input that follows it, or what is wrong.
type Parsed<'a> = Result<(Sexp, &'a str), &'static str>;

/// Reads one value, which must be the whole input.
pub fn parse(input: &str) -> Result<Sexp, &'static str> {
    match value(input)? {
        (sexp, "") => Ok(sexp),
        _ => Err("there is more after the value"),
    }
}

fn value(input: &str) -> Parsed<'_> {
    match input.split_at_checked(1) {
        Some(("(", rest)) => list(rest),
        Some(("\"", rest)) => text(rest),
        _ => number(input),
    }
}

fn list(mut input: &str) -> Parsed<'_> {
    let mut items = Vec::new();
    while !input.starts_with(')') {
        let (item, rest) = value(input)?;
        items.push(item);
        input = rest.trim_start();
    }
    Ok((Sexp::List(items), &input[1..]))
}

fn text(input: &str) -> Parsed<'_> {
    let mut text = String::new();
    let mut chars = input.chars();
    while let Some(next) = chars.next() {
        match next {
            '"' => return Ok((Sexp::Text(text), chars.as_str())),
            '\\' => text.extend(chars.next()),
            other => text.push(other),
        }
    }
    Err("a text has no closing quote")
}

fn number(input: &str) -> Parsed<'_> {
    let (digits, rest) = input.split_at(input.find([' ', ')']).unwrap_or(input.len()));
    Ok((Sexp::Number(digits.parse().map_err(|_| "expected a value")?), rest))
}
