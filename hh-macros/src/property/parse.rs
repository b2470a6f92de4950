//! Reads the function and the attribute's arguments.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};

use super::parameter::Parameter;
use crate::syntax::{
    Attribute, Cursor, Error, Result, Setting, Syntax, Trees, children, runtime_path,
};

pub(super) struct Property {
    pub runtime: TokenStream,
    /// The methods to call on `Config`, each with its argument.
    pub settings: Vec<(Ident, TokenStream)>,
    /// There is one exactly if the function is `async`.
    pub executor: Option<Vec<TokenTree>>,
    /// One expression for each parameter, in each.
    pub examples: Vec<Vec<TokenTree>>,
    /// Those that carry over to the test.
    pub attributes: Vec<Attribute>,
    pub visibility: TokenStream,
    pub name: Ident,
    pub parameters: Vec<Parameter>,
    /// From the `->` on, if there is one.
    pub output: Vec<TokenTree>,
    pub body: TokenTree,
}

pub(super) fn property(arguments: &[TokenTree], function: &[TokenTree]) -> Result<Property> {
    let function = function.visible();
    let mut cursor = Cursor { rest: &function };
    let attributes = cursor.attributes();
    let visibility = cursor.visibility().stream();
    let asyncness = cursor.eat("async");
    let name = name(&mut cursor)?;
    let (Some(list), [_, output @ .., body @ TokenTree::Group(_)]) =
        (cursor.rest.group(0, Delimiter::Parenthesis), cursor.rest)
    else {
        return Err(Error::new(name.span(), "a property needs a body"));
    };
    let list = children(list);
    let parameters = list.list(Syntax::Types).into_iter().map(Parameter::parse);
    let parameters = parameters.collect::<Result<Vec<_>>>()?;

    Attribute::forbid(&attributes, "draw", "a parameter")?;
    let (examples, attributes): (Vec<_>, _) =
        attributes.into_iter().partition(|attribute| attribute.is("example"));
    let examples = examples.iter().map(|attribute| example(attribute, parameters.len()));
    let settings = Setting::list(arguments, "write `#[property(cases = 1_000, seed = 7)]`")?;
    Ok(Property {
        runtime: runtime_path(&settings)?,
        attributes: without_test(attributes)?,
        settings: config_calls(&settings)?,
        executor: executor(&settings, asyncness)?,
        examples: examples.collect::<Result<_>>()?,
        visibility,
        name,
        parameters,
        output: output.to_vec(),
        body: body.clone(),
    })
}

/// Reads from the `fn` up to the parameters.
fn name(cursor: &mut Cursor<'_>) -> Result<Ident> {
    let start = cursor.rest;
    let Some(name) = cursor.eat("fn").and_then(|_| cursor.ident()) else {
        let message = match start.first() {
            Some(qualifier) if start.is(1, "fn") || start.is(0, "extern") => {
                format!("a property cannot be `{qualifier}`")
            }
            _ => "`#[property]` belongs on a function".to_owned(),
        };
        return Err(Error::new(start.span(), message));
    };
    match cursor.angles() {
        [] => Ok(name),
        generics => Err(Error::over(generics, "a property cannot be generic")
            .help("call a generic function from one property for each type")),
    }
}

fn config_calls(settings: &[Setting]) -> Result<Vec<(Ident, TokenStream)>> {
    let is_config = |setting: &&Setting| setting.name != "crate" && setting.name != "executor";
    let call = |setting: &Setting| {
        if setting.name == "example" || setting.name == "examples" {
            return Err(Error::new(setting.name.span(), "an example is an attribute of its own")
                .help("write `#[example(VALUE, ..)]` below `#[property]`"));
        }
        Ok((setting.name.clone(), setting.value()?.stream()))
    };
    settings.iter().filter(is_config).map(call).collect()
}

fn executor(settings: &[Setting], asyncness: Option<Span>) -> Result<Option<Vec<TokenTree>>> {
    match (settings.iter().find(|setting| setting.name == "executor"), asyncness) {
        (Some(setting), Some(_)) => Ok(Some(setting.value()?.visible())),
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

fn example(attribute: &Attribute, wanted: usize) -> Result<Vec<TokenTree>> {
    const USAGE: &str = "give one value for each parameter, in order";
    let mut values = attribute.arguments(USAGE)?;
    let found = values.list(Syntax::Expressions).len();
    // A comma may also stand in a closure's parameters or in a type. Then the compiler counts.
    let is_certain = !(0..values.len()).any(|index| values.is(index, "|") || values.is(index, "<"));
    if found != wanted && is_certain {
        let count = |n: usize, noun: &str| format!("{n} {noun}{}", if n == 1 { "" } else { "s" });
        let (found, wanted) = (count(found, "value"), count(wanted, "parameter"));
        let message = format!("this example has {found}, but the property has {wanted}");
        return Err(Error::over(&values, message).help(USAGE));
    }
    if values.is(values.len() - 1, ",") {
        values.pop();
    }
    Ok(values)
}

/// A `#[test]` of the user's would run the property twice.
fn without_test(mut attributes: Vec<Attribute>) -> Result<Vec<Attribute>> {
    attributes.retain(|attribute| !attribute.is("test"));
    let is_foreign_test = |attribute: &&Attribute| attribute.inner.is(3, "test");
    match attributes.iter().find(is_foreign_test) {
        Some(attribute) => Err(attribute
            .error("`#[property]` already makes this function a test")
            .help("to run an `async fn`, write `#[property(executor = block_on)]`")),
        None => Ok(attributes),
    }
}
