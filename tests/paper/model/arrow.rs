//! The semantics of the arrow language under any interpretation: the figure "Command Semantics".

use std::slice;
use std::sync::Arc;

use super::measure::Ratio;
use super::syntax::{Env, Node, Term, is_command};
use super::value::{Value, evaluate};

/// A pre-arrow with `flip` and `shrink`. `f.then(g)` is the paper's `g ∘ f`.
pub trait Interpretation: Clone + Send + Sync + 'static {
    fn arr(f: impl Fn(Value) -> Value + Send + Sync + 'static) -> Self;
    fn then(self, next: Self) -> Self;
    fn first(self) -> Self;
    fn left(self) -> Self;
    fn flip(p: Ratio) -> Self;
    fn shrink(n: usize) -> Self;

    /// Overridden only to try other ways of branching against the figure's.
    fn branch(self, other: Self) -> Self {
        branch(self, other)
    }
}

/// The two arms of a `match`.
pub fn branch<F: Interpretation>(one: F, other: F) -> F {
    // As printed, both `arr`s swap a pair. They act on sums, and the last must merge the arms.
    let mirror = F::arr(|sum| sum.summand().map_or_else(Value::inl, Value::inr));
    let merge = F::arr(|sum| sum.summand().unwrap_or_else(|b| b));
    one.left().then(mirror).then(other.left()).then(merge)
}

fn effects<F: Interpretation>(t: &Term, rho: &Env<Value>) -> Option<Value> {
    let arrow = match &**t {
        Node::Lam(x, _, t) if is_command(t) => command(t, rho, slice::from_ref(x)),
        Node::Flip(p) => F::flip(*p),
        Node::Shrink(n, _) => F::shrink(*n),
        _ => return None,
    };
    Some(Value::Effect(Arc::new(arrow)))
}

/// `⟦Γ; Δ ⊢ t⟧ρ`. An assignment to `Δ = x, y, z` is the value `((x, y), z)`.
fn command<F: Interpretation>(t: &Term, rho: &Env<Value>, delta: &[String]) -> F {
    let under = |x: &String, t: &Term| command::<F>(t, rho, &[delta, slice::from_ref(x)].concat());
    let pure = |t: &Term| {
        let (t, rho, delta) = (t.clone(), rho.clone(), delta.to_vec());
        move |input: Value| evaluate(effects::<F>, &t, &assign(&rho, &delta, input))
    };
    match &**t {
        Node::Return(t) => F::arr(pure(t)),
        Node::Let(x, t1, t2) => F::arr(|input| input.clone().pair(input))
            .then(command::<F>(t1, rho, delta).first())
            // As printed, this takes the result from the second component. `first` puts it first.
            .then(F::arr(|both| both.split().1.pair(both.split().0)))
            .then(under(x, t2)),
        Node::App(t1, t2) => {
            command::<F>(t2, rho, delta).then(evaluate(effects::<F>, t1, rho).effect())
        }
        Node::Match(t0, [(x1, t1), (x2, t2)]) => {
            let scrutinee = pure(t0);
            let distribute = F::arr(move |input| match scrutinee(input.clone()).summand() {
                Ok(a) => input.pair(a).inl(),
                Err(b) => input.pair(b).inr(),
            });
            distribute.then(under(x1, t1).branch(under(x2, t2)))
        }
        _ => panic!("{t:?} is not a command"),
    }
}

/// `ρ ⊔ ρ′`.
fn assign(rho: &Env<Value>, delta: &[String], input: Value) -> Env<Value> {
    match delta {
        [] => rho.clone(),
        [x] => rho.with(x, input),
        [earlier @ .., x] => assign(rho, earlier, input.split().0).with(x, input.split().1),
    }
}

/// `⟦t⟧`, for a closed generator function.
pub fn meaning<F: Interpretation>(t: &Term) -> F {
    evaluate(effects::<F>, t, &Env::EMPTY).effect()
}
