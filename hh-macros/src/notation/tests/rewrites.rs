use super::{expand, lex};
use crate::notation::ast::{Command, Form, Statement};
use crate::notation::{normalise, parse, scope};
use crate::syntax::{Token, Tokens, read};

fn text(tokens: &[Token]) -> String {
    tokens.stream().to_string()
}

fn show(command: &Command<'_>) -> String {
    match &command.form {
        Form::Return(value) => format!("return {}", text(value.tokens)),
        Form::Apply { function, .. } => text(function.tokens),
        Form::Block { statements, last } => {
            let lines = statements.iter().map(|statement| match statement {
                Statement::Bind { pattern, command } => {
                    format!("{} <- {};", text(pattern.tokens), show(command))
                }
                Statement::Let { pattern, value } => {
                    format!("let {} = {};", text(pattern.tokens), text(value.tokens))
                }
                Statement::Nothing(code) | Statement::Rust(code) => text(code.tokens),
            });
            format!("{{ {} {} }}", lines.collect::<String>(), show(last))
        }
        Form::Decided(arms) => format!("decided {}", text(arms[0].head.tokens)),
        _ => "branch".to_owned(),
    }
}

/// An application is shown as its function alone.
#[track_caller]
fn assert_normal_form(body: &str, expected: &str) {
    let tokens = read(lex(&format!("proc n -> {body}")));
    let Ok(mut proc) = parse::proc(&tokens) else { panic!("`{body}` does not parse") };
    let Ok(bindings) = scope::check(&mut proc, None) else { panic!("`{body}` is out of scope") };
    normalise::rewrite(&mut proc.body, &bindings);
    assert_eq!(show(&proc.body).replace(' ', ""), expected.replace(' ', ""));
}

#[test]
fn a_bound_return_is_folded_if_it_binds_a_name() {
    assert_normal_form("do { mut x: u8 <- return n; f -< x }", "{ let mut x: u8 = n; f }");
    assert_normal_form("do { x <- do { return n }; f -< x }", "{ let x = n; f }");
    assert_normal_form("do { _ <- return n; f -< () }", "{ _ <- return n; f }");
}

#[test]
fn a_final_return_is_dropped_if_nothing_is_lost() {
    assert_normal_form("do { x <- f; return x }", "f");
    assert_normal_form("do { x <- f; y <- g -< x; return y }", "{ x <- f; g }");
    assert_normal_form("do { x <- f; return n }", "{ x <- f; return n }");
    assert_normal_form("do { x: u8 <- f; return x }", "{ x: u8 <- f; return x }");
    assert_normal_form("do { mut x <- f; return x }", "{ mut x <- f; return x }");
}

#[test]
fn nested_blocks_are_flattened_if_no_name_leaks() {
    assert_normal_form("do { x <- f; do { y <- g; h -< (x, y) } }", "{ x <- f; y <- g; h }");
    assert_normal_form("do { x <- do { log(); f -< () }; g -< x }", "{ log(); x <- f; g }");
    assert_normal_form("do { x <- do { y <- f; g -< y }; return x }", "{ y <- f; g }");
    assert_normal_form("do { x <- do { y <- f; g -< y }; h -< x }", "{ x <- { y <- f; g }; h }");
}

#[test]
fn a_constant_condition_is_decided() {
    assert_normal_form("if true { f -< () } else { g -< () }", "decided true");
    assert_normal_form("if false { f -< () }", "decided false");
    assert_normal_form("if n { f -< () } else { g -< () }", "branch");
}

fn combinators(body: &str) -> Vec<&'static str> {
    let expansion = expand(&format!("proc n -> {body}"));
    let names = ["ret", "apply", "bind", "first", "nest", "finish", "left", "right"];
    let calls = expansion.split('.').skip(1).filter_map(|call| call.split_once('('));
    calls.filter_map(|(name, _)| names.into_iter().find(|&known| known == name)).collect()
}

#[test]
fn each_generator_costs_one_step_however_blocks_nest() {
    assert_eq!(combinators("do { x <- f -< n; return x }"), ["apply"]);
    assert_eq!(
        combinators("do { x <- return n; y <- if x { return 1 } else { return 2 }; f -< y }"),
        ["apply"]
    );
    assert_eq!(
        combinators("do { x <- do { y <- f; g -< y }; h -< x }"),
        ["nest", "bind", "first", "apply"]
    );
}

#[test]
fn a_decided_condition_needs_no_sum() {
    assert_eq!(
        combinators("if n { f -< () } else { g -< () }"),
        ["left", "apply", "right", "apply"]
    );
    assert_eq!(combinators("if true { f -< () } else { g -< () }"), ["apply", "apply"]);
}

#[test]
fn a_block_is_one_chain_until_a_binding_may_be_borrowed() {
    assert_eq!(
        combinators("do { x <- f; y <- g -< 0..x.len(); return (x, y) }"),
        ["bind", "bind", "ret"]
    );
    assert_eq!(
        combinators("do { x <- f; y <- g -< &x; return (x, y) }"),
        ["bind", "finish", "first"]
    );
}
