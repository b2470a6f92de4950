//! Reads the function and the attribute's arguments.

use proc_macro2::{Ident, Span, TokenStream};

use super::parameter::Parameter;
use crate::syntax::extent::{split_expressions, split_types};
use crate::syntax::{Attribute, Cursor, Error, Kind, Result, Setting, Token, Tokens, runtime_path};

/// Crates whose `test` attribute is for an `async fn`, which the test that we write never is.
const ASYNC_RUNTIMES: [&str; 4] = ["actix_rt", "actix_web", "async_std", "tokio"];

/// A function marked `#[property]`, with the attribute's settings.
pub(super) struct Property {
    /// The path of `hh_runtime`.
    pub runtime: TokenStream,
    /// The methods to call on `Config`, each with its argument.
    pub settings: Vec<(Ident, TokenStream)>,
    /// What runs the function, which is present exactly if that is `async`.
    pub executor: Option<Vec<Token>>,
    /// The arguments of each `#[example(..)]`: one expression for each parameter.
    pub examples: Vec<Vec<Token>>,
    /// The user's own `#[test]`, or a wrapper of it such as `#[test_log::test]`.
    pub test_attribute: Option<Attribute>,
    /// The function's other attributes, which go on the test.
    pub attributes: Vec<Attribute>,
    pub visibility: TokenStream,
    pub name: Ident,
    pub parameters: Vec<Parameter>,
    /// The return type with its `->`, or nothing.
    pub output: Vec<Token>,
    pub body: Token,
}

pub(super) fn property(arguments: &[Token], function: &[Token]) -> Result<Property> {
    let mut cursor = Cursor { rest: function.visible() };
    let attributes = cursor.attributes();
    let visibility = cursor.visibility().stream();
    let asyncness = cursor.eat("async");
    let name = name(&mut cursor)?;
    let (Some(list), [_, output @ .., body @ Token { kind: Kind::Group, .. }]) =
        (cursor.rest.group(0, "("), cursor.rest)
    else {
        return Err(Error::new(name.span(), "a property needs a body"));
    };
    let mut parameters = Vec::new();
    for parameter in split_types(list) {
        parameters.push(Parameter::parse(parameter)?);
    }
    Attribute::forbid(&attributes, "draw", "a parameter")?;
    let settings = Setting::list(arguments, "write `#[property(cases = 1_000, seed = 7)]`")?;
    let (mut examples, mut tests, mut others) = (Vec::new(), Vec::new(), Vec::new());
    for attribute in attributes {
        if attribute.is("example") {
            examples.push(example(&attribute, parameters.len())?);
        } else if is_test(&attribute) {
            tests.push(attribute);
        } else {
            others.push(attribute);
        }
    }
    Ok(Property {
        runtime: runtime_path(&settings)?,
        test_attribute: test_attribute(tests)?,
        attributes: others,
        settings: config_calls(&settings)?,
        executor: executor(&settings, asyncness)?,
        examples,
        visibility,
        name,
        parameters,
        output: output.to_vec(),
        body: std::slice::from_ref(body).visible()[0].clone(),
    })
}

/// Reads from the `fn` up to the parameters.
fn name(cursor: &mut Cursor<'_>) -> Result<Ident> {
    let start = cursor.rest;
    let Some(name) = cursor.eat("fn").and_then(|_| cursor.word()) else {
        let message = match start.first() {
            Some(qualifier) if start.text(1) == "fn" || qualifier.is("extern") => {
                format!("a property cannot be `{}`", qualifier.text)
            }
            _ => "`#[property]` belongs on a function".to_owned(),
        };
        return Err(Error::new(start.span(), message));
    };
    match &cursor.angles()[..] {
        [] => Ok(name),
        generics => Err(Error::over(generics, "a property cannot be generic")
            .help("call a generic function from one property for each type")),
    }
}

fn config_calls(settings: &[Setting]) -> Result<Vec<(Ident, TokenStream)>> {
    let mut calls = Vec::new();
    for setting in settings {
        if setting.name == "example" || setting.name == "examples" {
            return Err(Error::new(setting.name.span(), "an example is an attribute of its own")
                .help("write `#[example(VALUE, ..)]` below `#[property]`"));
        }
        if setting.name != "crate" && setting.name != "executor" {
            calls.push((setting.name.clone(), setting.value()?.stream()));
        }
    }
    Ok(calls)
}

fn executor(settings: &[Setting], asyncness: Option<Span>) -> Result<Option<Vec<Token>>> {
    match (settings.iter().find(|setting| setting.name == "executor"), asyncness) {
        (Some(setting), Some(_)) => Ok(Some(setting.value()?.visible().to_vec())),
        (None, None) => Ok(None),
        (Some(setting), None) => {
            Err(Error::new(setting.name.span(), "only an `async fn` runs on an executor"))
        }
        (None, Some(span)) => Err(Error::new(span, "an `async` property needs an executor")
            .help(
                "name a function that runs a future to its end: `#[property(executor = block_on)]`",
            )
            .help("or a method that does: `executor = Runtime::new().unwrap().block_on`")),
    }
}

fn example(attribute: &Attribute, wanted: usize) -> Result<Vec<Token>> {
    const USAGE: &str = "give one value for each parameter, in order";
    let mut values = attribute.arguments(USAGE)?.to_vec();
    let found = split_expressions(&values).len();
    // A comma may also stand in a closure's parameters or in a type. Then the compiler counts.
    let is_certain = !values.iter().any(|token| token.text.starts_with(['|', '<']));
    if found != wanted && is_certain {
        let count = |n: usize, noun: &str| format!("{n} {noun}{}", if n == 1 { "" } else { "s" });
        let (found, wanted) = (count(found, "value"), count(wanted, "parameter"));
        let message = format!("this example has {found}, but the property has {wanted}");
        return Err(Error::over(&values, message).help(USAGE));
    }
    if values.before(values.len()) == "," {
        values.pop();
    }
    Ok(values)
}

/// Whether the attribute's path ends in `test`.
fn is_test(attribute: &Attribute) -> bool {
    let path = &attribute.inner;
    let end = path.iter().position(|token| token.kind != Kind::Name && !token.is("::"));
    path.before(end.unwrap_or(path.len())) == "test"
}

/// The one of `tests` to keep, as two would run the property twice. A wrapper beats `#[test]`.
fn test_attribute(tests: Vec<Attribute>) -> Result<Option<Attribute>> {
    let mut kept: Option<Attribute> = None;
    for attribute in tests {
        if attribute.inner.has_word(&|word| ASYNC_RUNTIMES.contains(&word)) {
            return Err(attribute
                .error("`#[property]` already makes this function a test")
                .help("to run an `async fn`, write `#[property(executor = block_on)]`"));
        }
        if kept.as_ref().is_none_or(|kept| kept.is("test")) {
            kept = Some(attribute);
        }
    }
    Ok(kept)
}
