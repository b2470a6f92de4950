//! The paper's example terms, for either language.

use crate::model::measure::{HALF, Ratio, Table};
use crate::model::syntax::*;
use crate::model::typing::Language;

/// The paper writes effects alike in both languages, though the arrow language's rules ask for a
/// command as the argument. These spell each out.
impl Language {
    pub fn call(self, f: &Term, argument: Term) -> Term {
        app(f.clone(), if self == Language::Arrow { ret(argument) } else { argument })
    }

    pub fn flip(self, p: Ratio) -> Term {
        if self == Language::Arrow { self.call(&flip(p), unit()) } else { flip(p) }
    }

    /// `shrink (t₀, …, tₙ)`, on Booleans.
    pub fn shrink(self, ts: &[Term]) -> Term {
        self.call(&shrink(ts.len() - 1, Type::boolean()), tuple(ts))
    }

    pub fn coin1(self) -> Term {
        bind("x", self.flip(HALF), bind("y", self.flip(HALF), ret(equal(var("x"), var("y")))))
    }

    pub fn coin2(self) -> Term {
        bind("x", self.flip(HALF), ret(var("x")))
    }

    /// The completeness proof's context. With `coin1` for `t1` it is `discrim`.
    pub fn discrim(self, hole: Term, t1: Term) -> Term {
        bind("b", self.shrink(&[truth(true), truth(false)]), cond(var("b"), hole, t1))
    }
}

/// `λu : Unit. command`.
pub fn thunk(command: Term) -> Term {
    lam("u", Type::Unit, command)
}

pub fn equally_likely(trees: &[&str]) -> Table {
    trees.iter().map(|tree| (tree.to_string(), Ratio(1, trees.len() as u128))).collect()
}

pub fn two_trees() -> Table {
    equally_likely(&["true [true]", "false [false]"])
}

pub fn four_trees() -> Table {
    equally_likely(&["true [true]", "true [false]", "false [true]", "false [false]"])
}

/// The table of a function at one input, as a table of trees.
pub fn single(table: Table) -> Table {
    table.into_iter().map(|(list, p)| (list[1..list.len() - 1].to_string(), p)).collect()
}
