//! The names that code uses and binds, and its exits, worked out on `syn`'s syntax tree.

use syn::ext::IdentExt;
use syn::visit::{self, Visit};
use syn::{Expr, Label, Lifetime, Pat};

#[derive(Default)]
pub struct Reference {
    /// The variables that are bound further out, at each use.
    pub uses: Vec<String>,
    /// The bindings in scope.
    pub locals: Vec<String>,
    pub exits: Vec<String>,
    pub has_macros: bool,
    labels: Vec<String>,
    is_in_loop: bool,
    /// Inside a closure or an `async` block, which no exit leaves.
    is_enclosed: bool,
}

impl Reference {
    /// Brings the names of `pattern` into scope, and walks any guard.
    pub fn bind(&mut self, pattern: &Pat) {
        self.visit_pat(pattern);
    }

    fn scoped(&mut self, label: Option<&Label>, walk: impl FnOnce(&mut Self)) {
        let outer = (self.locals.len(), self.labels.len(), self.is_in_loop, self.is_enclosed);
        self.labels.extend(label.map(|label| label.name.to_string()));
        walk(self);
        self.locals.truncate(outer.0);
        self.labels.truncate(outer.1);
        (self.is_in_loop, self.is_enclosed) = (outer.2, outer.3);
    }

    fn exit(&mut self, keyword: &str) {
        if !self.is_enclosed {
            self.exits.push(keyword.to_owned());
        }
    }

    fn jump(&mut self, keyword: &str, label: Option<&Lifetime>) {
        if !label.map_or(self.is_in_loop, |label| self.labels.contains(&label.to_string())) {
            self.exit(keyword);
        }
    }

    fn loop_body(&mut self, body: &syn::Block) {
        self.is_in_loop = true;
        self.visit_block(body);
    }
}

impl Visit<'_> for Reference {
    fn visit_expr(&mut self, expression: &Expr) {
        match expression {
            Expr::Path(it) => {
                let name = it.path.get_ident().filter(|_| it.qself.is_none());
                let name = name.map(|name| name.unraw().to_string());
                let is_outer = |name: &String| !self.locals.contains(name);
                self.uses.extend(name.filter(is_outer).filter(|it| it != "self" && it != "Self"));
            }
            Expr::Closure(it) => self.scoped(None, |this| {
                it.inputs.iter().for_each(|pattern| this.bind(pattern));
                this.is_enclosed = true;
                this.visit_expr(&it.body);
            }),
            Expr::Async(it) => self.scoped(None, |this| {
                this.is_enclosed = true;
                this.visit_block(&it.block);
            }),
            Expr::Let(it) => {
                self.visit_expr(&it.expr);
                self.bind(&it.pat);
            }
            Expr::If(it) => {
                self.scoped(None, |this| {
                    this.visit_expr(&it.cond);
                    this.visit_block(&it.then_branch);
                });
                it.else_branch.iter().for_each(|(_, branch)| self.visit_expr(branch));
            }
            Expr::While(it) => self.scoped(it.label.as_ref(), |this| {
                this.visit_expr(&it.cond);
                this.loop_body(&it.body);
            }),
            Expr::ForLoop(it) => self.scoped(it.label.as_ref(), |this| {
                this.visit_expr(&it.expr);
                this.bind(&it.pat);
                this.loop_body(&it.body);
            }),
            Expr::Loop(it) => self.scoped(it.label.as_ref(), |this| this.loop_body(&it.body)),
            Expr::Block(it) => self.scoped(it.label.as_ref(), |this| this.visit_block(&it.block)),
            _ => {
                match expression {
                    Expr::Return(_) => self.exit("return"),
                    Expr::Break(it) => self.jump("break", it.label.as_ref()),
                    Expr::Continue(it) => self.jump("continue", it.label.as_ref()),
                    _ => {}
                }
                visit::visit_expr(self, expression);
                match expression {
                    Expr::Try(_) => self.exit("?"),
                    Expr::Await(_) => self.exit("await"),
                    _ => {}
                }
            }
        }
    }

    fn visit_block(&mut self, block: &syn::Block) {
        self.scoped(None, |this| visit::visit_block(this, block));
    }

    fn visit_arm(&mut self, arm: &syn::Arm) {
        self.scoped(None, |this| visit::visit_arm(this, arm));
    }

    fn visit_local(&mut self, local: &syn::Local) {
        local.init.iter().for_each(|init| self.visit_local_init(init));
        self.bind(&local.pat);
    }

    fn visit_pat(&mut self, pattern: &Pat) {
        match pattern {
            Pat::Ident(it) => {
                // Only names tell `None` from a new variable, in `syn` as in the macros.
                let name = it.ident.unraw().to_string();
                if !name.starts_with(char::is_uppercase) || it.subpat.is_some() {
                    self.locals.push(name);
                }
                visit::visit_pat(self, pattern);
            }
            // Every alternative binds the same names.
            Pat::Or(it) => self.visit_pat(&it.cases[0]),
            Pat::Range(_) => {}
            _ => visit::visit_pat(self, pattern),
        }
    }

    fn visit_macro(&mut self, _: &syn::Macro) {
        self.has_macros = true;
    }

    // No variable can be used in these.
    fn visit_attribute(&mut self, _: &syn::Attribute) {}
    fn visit_generic_argument(&mut self, _: &syn::GenericArgument) {}
    fn visit_item(&mut self, _: &syn::Item) {}
    fn visit_type(&mut self, _: &syn::Type) {}
}
