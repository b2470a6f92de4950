use super::lex;
use crate::notation::rust::{Role, scan};
use crate::notation::scope::free_names;
use crate::syntax::read;

fn check(role: Role, cases: &[(&str, &str)], binders: bool) {
    for (code, expected) in cases {
        let tokens = read(lex(code));
        let found = scan(&tokens, role, free_names);
        let names: Vec<&str> = if binders {
            found.binders.iter().map(|binder| binder.token.name()).collect()
        } else {
            found.mentions.iter().map(|mention| &*mention.name).collect()
        };
        assert_eq!(names.join(" "), *expected, "in `{code}`");
    }
}

#[test]
fn uses_in_expressions() {
    let cases = [
        ("a.b.c(d)..e", "a d e"),
        ("a::b::<c, d>(e) + <f as g>::h", "e"),
        ("a as b + c as Vec<d> - e", "a c e"),
        ("a < b && c > d", "a b c d"),
        ("a | b || c", "a b c"),
        ("f(|a, (b, _): (c, d)| a + b + e, a)", "f e a"),
        ("|a: Map<b, c>| -> d { a + b }", "b"),
        ("move || a", "a"),
        ("S { a, b: c, ..d }", "a c d"),
        ("S::<T> { a: b }", "b"),
        ("{ let a = a; let S { b, c: d } = e; a + b + c + d }", "a e c"),
        ("({ let a = 1; }, a)", "a"),
        ("if let Some(a) = a && a > b { a } else { a }", "a b a"),
        ("if a { b } else if c { d } else { e }", "a b c d e"),
        ("while let S { a } = b { a; }", "b"),
        ("match a { | b | S(b) if b > c => b, LIMIT => { b } _ => d }", "a c b d"),
        ("for a in a..b { a + c }", "a b c"),
        ("'a: loop { break 'a b }", "b"),
        ("{ fn f(a: u8) { a } if b {} c }", "b c"),
        ("&raw const a", "a"),
        ("r#type", "type"),
    ];
    check(Role::Expression, &cases, false);
}

#[test]
fn uses_in_macro_calls() {
    let cases = [
        ("vec![a; b]", "a b"),
        (r#"format!("{a} {{b}} {0:c$.d$} {e:?} {:0f$}", g, e = h)"#, "g h a c d f"),
        (r#"format!("{}", "{a}")"#, ""),
        (r#"assert_eq!(a, "{b}", "{c}")"#, "a c"),
        (r#"unknown!(a, "{b}", "{c}")"#, "a b c"),
        ("matches!(a, Some(b) if b > c)", "a c"),
        ("gen_proc!(proc a -> do { b <- f(c) -< a + d; return b })", "f c d"),
        (r#"gen_proc!("proc a → f ⤙ (a, b)")"#, "f b"),
    ];
    check(Role::Expression, &cases, false);
}

#[test]
fn binders_of_patterns() {
    let refutable = [
        ("a::B { c, d: e, ref mut f, .. }", "c e f"),
        ("None | LIMIT", ""),
        ("N @ (lo..=hi | 0)", "N"),
        ("[a, rest @ ..] | [_, a, rest @ ..]", "a rest"),
        ("Some::<t>(&a) if let Ok(b) = c", "a b"),
    ];
    check(Role::ArmHead, &refutable, true);
    check(Role::Pattern, &[("(N, mut a): (t, u)", "N a")], true);
    check(Role::Statement, &[("let (a, None) = b else { panic!() };", "a")], true);
}
