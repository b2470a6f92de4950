//! Holds the macros' own reading of Rust against a full parser's, on this project's source.

mod reference;

use std::fs;
use std::path::Path;

use quote::ToTokens;
use syn::visit::{self, Visit};
use syn::{Block, Expr, Pat, Stmt};

use self::reference::Reference;
use super::lex;
use crate::notation::rust::{Role, scan};
use crate::notation::scope::free_names;
use crate::syntax::{Token, extent, read};

/// Syntax that the project's own source has little of.
const UNUSUAL: &str = include_str!("unusual.txt");

#[test]
fn the_projects_source_is_read_as_syn_reads_it() {
    let mut comparison = Comparison::default();
    let package = Path::new(env!("CARGO_MANIFEST_DIR"));
    for folder in ["src", "../hh-runtime/src/runner", "../hh-runtime/src/shrink", "../examples"] {
        comparison.folder(&package.join(folder));
    }
    assert!(comparison.faults.is_empty(), "{}", comparison.faults.join("\n\n"));
    assert!(comparison.statements > 2_000, "only {} were compared", comparison.statements);
}

#[test]
fn unusual_syntax_is_read_as_syn_reads_it() {
    let mut comparison = Comparison::default();
    comparison.visit_block(&syn::parse_str(UNUSUAL).expect("it is Rust"));
    assert!(comparison.faults.is_empty(), "{}", comparison.faults.join("\n\n"));
    assert!(comparison.statements > 50, "only {} were compared", comparison.statements);
}

#[derive(Default)]
struct Comparison {
    statements: usize,
    faults: Vec<String>,
}

impl Comparison {
    fn folder(&mut self, folder: &Path) {
        // A package on its own has only its own source.
        for entry in fs::read_dir(folder).into_iter().flatten() {
            let path = entry.unwrap().path();
            if path.is_dir() {
                self.folder(&path);
            } else if path.extension().is_some_and(|extension| extension == "rs") {
                self.visit_file(&syn::parse_file(&fs::read_to_string(path).unwrap()).unwrap());
            }
        }
    }

    fn expect<T: PartialEq + std::fmt::Debug>(&mut self, code: &dyn ToTokens, ours: T, syns: T) {
        if ours != syns {
            let code = code.to_token_stream();
            self.faults.push(format!("{code}\n  ours:  {ours:?}\n  syn's: {syns:?}"));
        }
    }

    /// Compares the names that are used and bound, and the exits.
    fn names(&mut self, code: &dyn ToTokens, role: Role, walk: impl FnOnce(&mut Reference)) {
        let mut reference = Reference::default();
        walk(&mut reference);
        // `syn` does not know what a macro's arguments mean.
        if reference.has_macros {
            return;
        }
        let tokens = tokens(code);
        let found = scan(&tokens, role, free_names);
        let uses = found.mentions.iter().map(|mention| &*mention.name).collect();
        let binders = found.binders.iter().map(|binder| binder.token.name()).collect();
        let exits = found.exits.iter().chain(&found.arrows).map(|exit| &*exit.text).collect();
        let ours: [Vec<&str>; 3] = [uses, binders, exits];
        let Reference { uses, locals, exits, .. } = &reference;
        let syns = [uses, locals, exits].map(|names| names.iter().map(|name| &**name).collect());
        self.expect(code, ours, syns);
    }

    /// Checks that the block after `header` is found, and no block inside it.
    fn header(&mut self, header: &Expr) {
        let tokens = tokens(&quote::quote!(#header {} x {}));
        self.expect(header, extent::header_end(&tokens, 0), Some(tokens.len() - 3));
    }
}

/// `syn` prints the bars of a closure with no parameters apart, as no user would.
fn tokens(code: &dyn ToTokens) -> Vec<Token> {
    read(lex(&code.to_token_stream().to_string().replace("| |", "||")))
}

impl Visit<'_> for Comparison {
    fn visit_block(&mut self, block: &Block) {
        let whole = tokens(block);
        let is_code = |statement: &&[Token]| !matches!(statement, [only] if only.is(";"));
        let ours = extent::statements(&whole[0].inner).into_iter().filter(is_code);
        let syns = block.stmts.iter().map(|statement| tokens(statement));
        let syns = syns.filter(|statement| is_code(&&statement[..])).map(|it| it.len());
        self.expect(block, ours.map(<[Token]>::len).collect::<Vec<_>>(), syns.collect());
        visit::visit_block(self, block);
    }

    fn visit_stmt(&mut self, statement: &Stmt) {
        self.statements += 1;
        self.names(statement, Role::Statement, |reference| reference.visit_stmt(statement));
        visit::visit_stmt(self, statement);
    }

    fn visit_expr(&mut self, expression: &Expr) {
        match expression {
            Expr::If(it) => self.header(&it.cond),
            Expr::While(it) => self.header(&it.cond),
            Expr::ForLoop(it) => self.header(&it.expr),
            Expr::Match(it) => {
                self.header(&it.expr);
                let whole = tokens(it);
                let lengths = |(head, body): (Option<&[Token]>, &[Token])| {
                    (head.map_or(0, <[Token]>::len), body.len())
                };
                let ours = extent::arms(&whole[whole.len() - 1].inner).into_iter().map(lengths);
                let syns = it.arms.iter().map(|arm| {
                    (2 * arm.attrs.len() + tokens(&arm.pat).len(), tokens(&arm.body).len())
                });
                self.expect(it, ours.collect::<Vec<_>>(), syns.collect());
            }
            Expr::Closure(it) => it.inputs.iter().for_each(|pattern: &Pat| {
                self.names(pattern, Role::Pattern, |reference| reference.bind(pattern));
            }),
            _ => {}
        }
        if let Expr::Closure(_) | Expr::Struct(_) | Expr::Cast(_) | Expr::Match(_) = expression {
            self.names(expression, Role::Expression, |reference| reference.visit_expr(expression));
        }
        visit::visit_expr(self, expression);
    }

    fn visit_arm(&mut self, arm: &syn::Arm) {
        self.names(&arm.pat, Role::ArmHead, |reference| reference.bind(&arm.pat));
        visit::visit_arm(self, arm);
    }
}
