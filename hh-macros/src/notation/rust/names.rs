//! The variables that a piece of Rust uses and binds, and the ways in which control leaves it.

use super::pattern::{Binder, binders};
use crate::syntax::extent::{self, find_in_type, find_outer, header_end};
use crate::syntax::{Kind, Place, Token, Tokens};

/// What a piece of Rust is in the program.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// An expression, or a condition with any `let`s.
    Expression,
    Statement,
    /// An irrefutable pattern, with any type.
    Pattern,
    /// A refutable pattern, with any guard.
    ArmHead,
}

/// A use of a variable that is bound further out.
pub struct Mention {
    pub name: String,
    pub place: Place,
    /// Whether arguments follow it.
    pub is_called: bool,
}

/// What a [`scan`] has found.
#[derive(Default)]
pub struct Findings<'t> {
    pub mentions: Vec<Mention>,
    /// The bindings that are still in scope at the end.
    pub binders: Vec<Binder<'t>>,
    /// Each `return`, `?`, `await`, `break` and `continue` that aims outside.
    pub exits: Vec<&'t Token>,
    /// Each `-<` and `<-`, which mean nothing in Rust.
    pub arrows: Vec<&'t Token>,
    pub may_borrow: bool,
}

/// Gives the names that the program inside a `gen_proc!` takes from its surroundings.
pub type FreeNames = fn(&[Token]) -> Vec<Mention>;

/// Finds what `tokens` use and bind.
pub fn scan(tokens: &[Token], role: Role, free_names: FreeNames) -> Findings<'_> {
    let mut scanner = Scanner {
        found: Findings::default(),
        free_names,
        enclosed: false,
        in_macro: false,
        loops: 0,
        labels: Vec::new(),
    };
    match role {
        Role::Expression => scanner.expression(tokens),
        Role::Statement => scanner.statement(tokens),
        Role::Pattern => scanner.found.binders = binders(tokens, false),
        Role::ArmHead => scanner.arm_head(tokens),
    }
    scanner.found
}

/// Walks a piece of Rust, and keeps track of its own local variables.
pub(super) struct Scanner<'t> {
    /// Its `binders` are the local variables in scope.
    pub found: Findings<'t>,
    pub free_names: FreeNames,
    /// Inside a closure or an `async` block, which no exit leaves.
    enclosed: bool,
    /// Inside a macro call, whose tokens may mean anything.
    pub in_macro: bool,
    loops: usize,
    labels: Vec<&'t str>,
}

impl<'t> Scanner<'t> {
    pub fn mention(&mut self, name: &str, place: Place, is_called: bool) {
        if !self.found.binders.iter().any(|local| local.binds(name, place.span)) {
            self.found.mentions.push(Mention { name: name.to_owned(), place, is_called });
        }
    }

    pub fn scoped(&mut self, scan: impl FnOnce(&mut Self)) {
        let outer = (self.found.binders.len(), self.labels.len(), self.enclosed, self.loops);
        scan(self);
        self.found.binders.truncate(outer.0);
        self.labels.truncate(outer.1);
        (self.enclosed, self.loops) = (outer.2, outer.3);
    }

    pub fn expression(&mut self, tokens: &'t [Token]) {
        let mut index = 0;
        while index < tokens.len() {
            index = match tokens[index].kind {
                Kind::Name => self.name(tokens, index),
                Kind::Keyword => self.keyword(tokens, index),
                Kind::Operator => self.operator(tokens, index),
                Kind::Group => self.group(tokens, index),
                Kind::Lifetime if tokens.text(index + 1) == ":" => {
                    self.labels.push(&tokens[index].text);
                    index + 2
                }
                Kind::Lifetime | Kind::Literal => index + 1,
            };
        }
    }

    fn name(&mut self, tokens: &'t [Token], index: usize) -> usize {
        let (token, before, after) = (&tokens[index], tokens.before(index), tokens.text(index + 1));
        if after == "!" && tokens.has(index + 2, Kind::Group) {
            self.macro_call(token, &tokens[index + 2].inner);
            return index + 3;
        }
        let is_struct = after == "{" && !self.in_macro;
        let is_raw_borrow = token.is("raw") && matches!(after, "const" | "mut");
        if before == "." {
            self.found.may_borrow |= matches!(after, "(" | "::");
        } else if before != "::" && after != "::" && !is_struct && !is_raw_borrow {
            self.mention(token.name(), token.place, after == "(");
        }
        index + 1
    }

    fn group(&mut self, tokens: &'t [Token], index: usize) -> usize {
        let group = &tokens[index];
        let is_turbofish =
            |at: usize| tokens.before(at) == "::" && extent::step(tokens, at) == index;
        // The headers of `if` and its kin are scanned without their blocks, so a brace after a path
        // can only be a struct's.
        let follows_path = tokens.has(index.wrapping_sub(1), Kind::Name)
            || matches!(tokens.before(index), "Self" | "$")
            || tokens.before(index) == ">" && (1..index).any(is_turbofish);
        match &*group.text {
            "{" if follows_path => self.fields(&group.inner),
            "{" => self.scoped(|this| this.block(&group.inner)),
            "[" if tokens.before(index) == "#" => {}
            _ => self.scoped(|this| this.expression(&group.inner)),
        }
        index + 1
    }

    fn fields(&mut self, mut tokens: &'t [Token]) {
        while !tokens.is_empty() {
            tokens = tokens.from(extent::attributes_end(tokens, 0));
            let end = find_outer(tokens, 0, &[","]).unwrap_or(tokens.len());
            let field = &tokens[..end];
            self.expression(if field.text(1) == ":" { &field[2..] } else { field });
            tokens = tokens.from(end + 1);
        }
    }

    fn operator(&mut self, tokens: &'t [Token], index: usize) -> usize {
        if let Some(body) = extent::parameters_end(tokens, index) {
            return self.closure(tokens, index, body);
        }
        let (token, next) = (&tokens[index], extent::step(tokens, index));
        match &*token.text {
            "&" => self.found.may_borrow = true,
            "?" => self.exit(token),
            "-<" | "<-" if next == index + 1 && !self.in_macro => self.found.arrows.push(token),
            _ => {}
        }
        next
    }

    fn closure(&mut self, tokens: &'t [Token], start: usize, mut body: usize) -> usize {
        let mut parameters = tokens.get(start + 1..body - 1).unwrap_or_default();
        if tokens.text(body) == "->" {
            body = tokens.find(body, "{").unwrap_or(tokens.len());
        }
        let end = find_outer(tokens, body, &[",", ";"]).unwrap_or(tokens.len());
        self.scoped(|this| {
            while !parameters.is_empty() {
                let end_at =
                    |separator| find_in_type(parameters, 0, separator).unwrap_or(parameters.len());
                let end = end_at(",").min(end_at("||"));
                this.found.binders.append(&mut binders(&parameters[..end], false));
                parameters = parameters.from(end + 1);
            }
            this.enclosed = true;
            this.expression(&tokens[body..end]);
        });
        end
    }

    fn exit(&mut self, token: &'t Token) {
        if !self.enclosed && !self.in_macro {
            self.found.exits.push(token);
        }
    }

    fn keyword(&mut self, tokens: &'t [Token], index: usize) -> usize {
        let token = &tokens[index];
        let end = match &*token.text {
            "if" | "while" | "for" | "match" => self.headed(tokens, index),
            "let" => self.condition_let(tokens, index),
            "loop" | "async" => {
                let body = index + 1 + usize::from(tokens.text(index + 1) == "move");
                tokens.get(body).filter(|block| block.is("{")).map(|block| {
                    self.scoped(|this| {
                        this.loops += 1;
                        this.enclosed |= token.is("async");
                        this.block(&block.inner);
                    });
                    body + 1
                })
            }
            "break" | "continue" => {
                let stays = if tokens.has(index + 1, Kind::Lifetime) {
                    self.labels.contains(&tokens.text(index + 1))
                } else {
                    self.loops > 0
                };
                if !stays {
                    self.exit(token);
                }
                None
            }
            "return" | "await" => {
                self.exit(token);
                None
            }
            _ => None,
        };
        end.unwrap_or_else(|| extent::step(tokens, index))
    }

    /// An `if` up to any `else`, or a `while`, `for` or `match`.
    fn headed(&mut self, tokens: &'t [Token], index: usize) -> Option<usize> {
        let keyword = tokens.text(index);
        let start = 1 + if keyword == "for" { tokens.find(index, "in")? } else { index };
        let body = header_end(tokens, start)?;
        self.scoped(|this| {
            this.expression(&tokens[start..body]);
            if keyword == "for" {
                this.found.binders.extend(binders(&tokens[index + 1..start - 1], false));
            }
            this.loops += usize::from(matches!(keyword, "for" | "while"));
            if keyword == "match" {
                this.arms(&tokens[body].inner);
            } else {
                this.block(&tokens[body].inner);
            }
        });
        Some(body + 1)
    }

    /// `let PATTERN = EXPR` in a condition. Its names stay in scope.
    fn condition_let(&mut self, tokens: &'t [Token], index: usize) -> Option<usize> {
        let equals = tokens.find(index, "=")?;
        let end = find_outer(tokens, equals + 2, &["&&"]).unwrap_or(tokens.len());
        self.expression(&tokens[equals + 1..end]);
        self.found.binders.extend(binders(&tokens[index + 1..equals], true));
        Some(end)
    }

    fn arms(&mut self, tokens: &'t [Token]) {
        for (head, body) in extent::arms(tokens) {
            self.scoped(|this| {
                this.arm_head(head.unwrap_or_default());
                this.expression(body);
            });
        }
    }

    pub fn arm_head(&mut self, tokens: &'t [Token]) {
        let guard = tokens.find(0, "if").unwrap_or(tokens.len());
        self.found.binders.extend(binders(&tokens[..guard], true));
        self.expression(tokens.from(guard + 1));
    }

    fn block(&mut self, tokens: &'t [Token]) {
        for statement in extent::statements(tokens) {
            self.statement(statement);
        }
    }

    pub fn statement(&mut self, tokens: &'t [Token]) {
        let tokens = tokens.from(extent::attributes_end(tokens, 0));
        let tokens =
            if tokens.before(tokens.len()) == ";" { &tokens[..tokens.len() - 1] } else { tokens };
        let tokens = tokens.visible();
        if tokens.text(0) == "let" {
            let equals = find_in_type(tokens, 1, "=").unwrap_or(tokens.len());
            let value = tokens.from(equals + 1);
            self.scoped(|this| this.expression(value));
            let has_else =
                (0..value.len()).any(|at| value[at].is("else") && value.before(at) != "{");
            self.found.binders.extend(binders(&tokens[1..equals], has_else));
        } else if tokens.text(0) == "macro_rules" {
            self.macro_call(&tokens[0], tokens.from(3));
        } else if !extent::is_item(tokens) {
            self.scoped(|this| this.expression(tokens));
        }
    }
}
