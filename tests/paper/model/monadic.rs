//! The figure "Hedgehog's Sampling Interpretation", and the distribution semantics.

use std::sync::Arc;

use super::measure::{Sample, Table, push_forward};
use super::syntax::{Env, Node, Term};
use super::tree::{Order, Tree};
use super::value::{Value, evaluate};

/// `𝔖 A`. The order of `bind` is a parameter so that both orders can be tried.
pub type Generator = Arc<dyn Fn(Order, Sample<'_>) -> Tree + Send + Sync>;

fn generator(f: impl Fn(Order, Sample<'_>) -> Tree + Send + Sync + 'static) -> Value {
    Value::Effect(Arc::new(Arc::new(f) as Generator))
}

fn effects(t: &Term, rho: &Env<Value>) -> Option<Value> {
    Some(match &**t {
        Node::Return(t) => {
            let a = evaluate(effects, t, rho);
            generator(move |_, _| Tree::unit(a.clone()))
        }
        Node::Let(x, t1, t2) => {
            let (m, x, t2, rho) = (meaning(t1, rho), x.clone(), t2.clone(), rho.clone());
            generator(move |order, sigma| {
                let f = |a| meaning(&t2, &rho.with(&x, a))(order, sigma.right());
                m(order, sigma.left()).bind(order, &f)
            })
        }
        &Node::Flip(p) => generator(move |_, sigma| Tree::unit(Value::truth(sigma.is_below(p)))),
        &Node::Shrink(n, _) => {
            Value::Fun(Arc::new(move |tuple| generator(move |_, _| Tree::shrink(n, &tuple))))
        }
        _ => return None,
    })
}

/// `⟦t⟧ρ`, for a term of a generator type.
pub fn meaning(t: &Term, rho: &Env<Value>) -> Generator {
    evaluate(effects, t, rho).effect()
}

/// The distribution of a closed generator.
pub fn distribution(t: &Term) -> Table {
    let m = meaning(t, &Env::EMPTY);
    push_forward(|sigma| m(Order::EarlierFirst, sigma))
}

/// Whether two closed generators give the same tree on every sample.
pub fn sample_alike(t1: &Term, t2: &Term) -> bool {
    let [m1, m2] = [t1, t2].map(|t| meaning(t, &Env::EMPTY));
    let order = Order::EarlierFirst;
    !push_forward(|sigma| m1(order, sigma) == m2(order, sigma)).contains_key("false")
}
