//! The figure "Translation", from the arrow language to monadic Hedgehog.

use super::syntax::{Node, Term, Type, app, bind, case, is_command, lam, pair, ret, unit, var};

/// Which version of the three clauses that are ill-typed as printed to use.
#[derive(Clone, Copy, PartialEq)]
pub enum Clauses {
    Printed,
    Mended,
}

pub fn translate_type(ty: &Type) -> Type {
    match ty {
        Type::Empty | Type::Unit => ty.clone(),
        Type::Sum(a, b) => translate_type(a).plus(translate_type(b)),
        Type::Prod(a, b) => translate_type(a).times(translate_type(b)),
        Type::Fun(a, b) => translate_type(a).to(translate_type(b)),
        Type::GFun(a, b) => translate_type(a).to(Type::Gen(translate_type(b).into())),
        Type::Gen(_) => panic!("{ty:?} is not a type of the arrow language"),
    }
}

pub fn translate(clauses: Clauses, term: &Term) -> Term {
    let of = |t: &Term| translate(clauses, t);
    let mended = clauses == Clauses::Mended;
    match &**term {
        // As printed, the arms of a normal `match` are wrapped in `let` too.
        Node::Match(t0, [(x1, t1), (x2, t2)]) if mended && !is_command(term) => {
            case(of(t0), x1, of(t1), x2, of(t2))
        }
        // As printed, the function is applied to the generator of its argument.
        Node::App(t1, t2) if mended && is_command(term) => {
            bind("y′", of(t2), app(of(t1), var("y′")))
        }
        // As printed, `flip` stays a generator, though its type becomes that of a function.
        Node::Flip(_) if mended => lam("_", Type::Unit, term.clone()),

        Node::Var(_) | Node::Unit | Node::Flip(_) => term.clone(),
        Node::Absurd(t, ty) => Node::Absurd(of(t), translate_type(ty)).into(),
        Node::Inl(t, ty) => Node::Inl(of(t), translate_type(ty)).into(),
        Node::Inr(t, ty) => Node::Inr(of(t), translate_type(ty)).into(),
        Node::Match(t0, [(x1, t1), (x2, t2)]) => {
            let on_left_half = bind("y′", of(t1), ret(var("y′")));
            let on_right_half = bind("y′", ret(unit()), of(t2));
            case(of(t0), x1, on_left_half, x2, on_right_half)
        }
        Node::Pair(t1, t2) => pair(of(t1), of(t2)),
        Node::Fst(t) => Node::Fst(of(t)).into(),
        Node::Snd(t) => Node::Snd(of(t)).into(),
        Node::Lam(x, ty, t) => lam(x, translate_type(ty), of(t)),
        Node::App(t1, t2) => app(of(t1), of(t2)),
        Node::Return(t) => ret(of(t)),
        Node::Let(x, t1, t2) => bind(x, of(t1), of(t2)),
        Node::Shrink(n, ty) => Node::Shrink(*n, translate_type(ty)).into(),
    }
}
