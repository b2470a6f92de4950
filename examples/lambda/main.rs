//! Draws well-typed lambda terms, and finds a bug in an evaluator: `cargo run --example lambda`.
//!
//! What a term may be depends on its type and on the variables in scope, which were themselves drawn.
//! No generator may be built from drawn values, so they travel as the input of one generator. Shrinks
//! come from that generator too, and so are as well typed as the terms first drawn.

pub(crate) mod calculus;

use calculus::{Context, Term, Type};
use hh_runtime::gens::{boolean, element, get_size, int, lazy};
use hh_runtime::prelude::*;
use hh_runtime::{Report, note};

/// A type with arrows nested at most `depth` deep.
fn ty() -> impl Gen<u32, Output = Type> {
    gen_proc!(proc depth: u32 -> choose {
        1 => return Type::Int,
        1 => return Type::Bool,
        depth => do {
            from <- lazy(ty) -< depth - 1;
            to <- lazy(ty) -< depth - 1;
            return Type::Function(from.into(), to.into())
        },
    })
}

/// A term of type `goal` in `context`, with applications nested at most `depth` deep.
///
/// There is a branch for each typing rule. One whose rule does not apply has weight zero.
fn term() -> impl Gen<(Context, Type, u32), Output = Term> {
    gen_proc!(proc (context, goal, depth): (Context, Type, u32) -> do {
        let names = context.names_of(&goal);
        choose {
            2 * names.len() => element().map(Term::Variable) -< names,
            1 => match goal {
                Type::Int => int().map(Term::Int) -< 0..=9,
                Type::Bool => boolean().map(Term::Bool) -< (),
                Type::Function(from, to) => do {
                    name <- element() -< "xyz";
                    body <- lazy(term) -< (context.bind(name, &from), *to, depth);
                    return Term::Lambda(name, *from, body.into())
                },
            },
            depth => do {
                from <- ty() -< 1;
                let function_type = Type::Function(from.clone().into(), goal.into());
                function <- lazy(term) -< (context.clone(), function_type, depth - 1);
                argument <- lazy(term) -< (context, from, depth - 1);
                return Term::Apply(function.into(), argument.into())
            },
        }
    })
}

/// A closed term and its type. Terms grow with the size.
pub(crate) fn program() -> impl Gen<Output = (Term, Type)> {
    gen_proc!(proc () -> do {
        size <- get_size();
        goal <- ty() -< 1;
        term <- term() -< (Context::default(), goal.clone(), 1 + size / 25);
        return (term, goal)
    })
}

/// Asserts that the term has its type as drawn, and after each step of its evaluation.
pub(crate) fn keeps_its_type((mut term, ty): (Term, Type)) {
    let has_its_type = |term: &Term| Context::default().type_of(term).as_ref() == Some(&ty);
    assert!(has_its_type(&term), "the generator made an ill-typed term");
    while let Some(next) = term.step() {
        note(|| format!("it steps to {next:?}"));
        assert!(has_its_type(&next), "a step changed the type");
        term = next;
    }
}

/// False, because substitution ignores shadowing.
pub(crate) fn evaluation_preserves_types(config: Config) -> Report<(Term, Type)> {
    config.cases(1_000).run(program(), keeps_its_type)
}

/// Prints some terms, and the report.
pub fn main() {
    println!("# Some terms\n");
    for (term, ty) in (0..5).filter_map(|seed| program().sample(seed, 30, ())) {
        println!("{term:?} : {ty:?}");
    }
    let config = Config::new().seed(1).persist(false);
    println!("\n# Evaluation\n\n{}", evaluation_preserves_types(config));
}
