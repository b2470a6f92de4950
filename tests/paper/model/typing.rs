//! The figure "Hedgehog's Typing Rules", and the arrow language's changes to it.

use super::syntax::{Env, Node, Term, Type, is_command};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Language {
    Monadic,
    Arrow,
}

use Language::{Arrow, Monadic};

/// The `τ` of `Γ ⊢ t : τ`, if there is one.
pub fn type_of(language: Language, gamma: &Env<Type>, t: &Term) -> Option<Type> {
    let of = |t: &Term| type_of(language, gamma, t);
    let under = |x: &str, ty: &Type, t: &Term| type_of(language, &gamma.with(x, ty.clone()), t);
    match (&**t, language) {
        (Node::Var(x), _) => gamma.get(x),
        (Node::Unit, _) => Some(Type::Unit),
        (Node::Absurd(t, ty), _) => (of(t)? == Type::Empty).then(|| ty.clone()),
        (Node::Inl(t, right), _) => Some(of(t)?.plus(right.clone())),
        (Node::Inr(t, left), _) => Some(left.clone().plus(of(t)?)),
        (Node::Match(t0, arms), _) => type_of_arms(of(t0)?, arms, under),
        (Node::Pair(t1, t2), _) => Some(of(t1)?.times(of(t2)?)),
        (Node::Fst(pair) | Node::Snd(pair), _) => {
            let Type::Prod(first, second) = of(pair)? else { return None };
            Some(Type::clone(if matches!(**t, Node::Fst(_)) { &first } else { &second }))
        }
        (Node::Lam(x, ty, t), Arrow) if is_command(t) => {
            Some(ty.clone().generates(command_type(gamma, &Env::EMPTY.with(x, ty.clone()), t)?))
        }
        (Node::Lam(x, ty, t), _) => Some(ty.clone().to(under(x, ty, t)?)),
        // As printed, there is no rule for application. This is the one that the semantics assumes.
        (Node::App(t1, t2), _) => {
            let Type::Fun(parameter, result) = of(t1)? else { return None };
            (*parameter == of(t2)?).then(|| Type::clone(&result))
        }

        (Node::Return(t), Monadic) => Some(Type::Gen(of(t)?.into())),
        (Node::Let(x, t1, t2), Monadic) => {
            let Type::Gen(bound) = of(t1)? else { return None };
            under(x, &bound, t2).filter(|ty| matches!(ty, Type::Gen(_)))
        }
        (Node::Flip(_), Monadic) => Some(Type::Gen(Type::boolean().into())),
        (Node::Shrink(n, ty), Monadic) => Some(ty.power(*n).to(Type::Gen(ty.clone().into()))),

        (Node::Return(_) | Node::Let(..), Arrow) => None,
        (Node::Flip(_), Arrow) => Some(Type::Unit.generates(Type::boolean())),
        (Node::Shrink(n, ty), Arrow) => Some(ty.power(*n).generates(ty.clone())),
    }
}

/// The `τ` of `Γ; Δ ⊢ t : τ`, if there is one.
pub fn command_type(gamma: &Env<Type>, delta: &Env<Type>, t: &Term) -> Option<Type> {
    let under = |x: &str, ty: &Type, t: &Term| command_type(gamma, &delta.with(x, ty.clone()), t);
    match &**t {
        Node::Return(t) => type_of(Arrow, &gamma.join(delta), t),
        Node::Let(x, t1, t2) => under(x, &command_type(gamma, delta, t1)?, t2),
        Node::App(t1, t2) => {
            let unhidden = gamma.entries().into_iter().filter(|(x, _)| delta.get(x).is_none());
            let unhidden = unhidden.fold(Env::EMPTY, |env, (x, ty)| env.with(x, ty.clone()));
            let Type::GFun(parameter, result) = type_of(Arrow, &unhidden, t1)? else { return None };
            (*parameter == command_type(gamma, delta, t2)?).then(|| Type::clone(&result))
        }
        Node::Match(t0, arms) => type_of_arms(type_of(Arrow, &gamma.join(delta), t0)?, arms, under),
        _ => None,
    }
}

fn type_of_arms(
    scrutinee: Type,
    [(x1, t1), (x2, t2)]: &[(String, Term); 2],
    under: impl Fn(&str, &Type, &Term) -> Option<Type>,
) -> Option<Type> {
    let Type::Sum(left, right) = scrutinee else { return None };
    let ty = under(x1, &left, t1)?;
    (ty == under(x2, &right, t2)?).then_some(ty)
}
