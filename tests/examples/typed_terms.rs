use hh_runtime::prelude::*;

use crate::lambda::calculus::{Context, Term, Type};
use crate::lambda::{self, evaluation_preserves_types, keeps_its_type, program};
use crate::support::reports;

fn is_well_typed((term, ty): &(Term, Type)) -> bool {
    Context::default().type_of(term).as_ref() == Some(ty)
}

fn nodes(term: &Term) -> usize {
    match term {
        Term::Int(_) | Term::Bool(_) | Term::Variable(_) => 1,
        Term::Lambda(_, _, body) => 1 + nodes(body),
        Term::Apply(function, argument) => 1 + nodes(function) + nodes(argument),
    }
}

#[test]
fn the_checker_rejects_ill_typed_terms() {
    let identity = Term::Lambda('x', Type::Bool, Term::Variable('x').into());
    let wrong_argument = Term::Apply(identity.into(), Term::Int(0).into());
    let no_function = Term::Apply(Term::Int(0).into(), Term::Int(0).into());
    for term in [wrong_argument, no_function, Term::Variable('x')] {
        assert_eq!(Context::default().type_of(&term), None, "{term:?}");
    }
}

#[test]
fn every_term_drawn_is_well_typed() {
    let mut largest = 0;
    Config::new().seed(1).cases(2_000).persist(false).check(program(), |program| {
        largest = largest.max(nodes(&program.0));
        is_well_typed(&program)
    });
    assert!(largest > 40, "the largest term has only {largest} nodes");
}

#[test]
fn every_shrink_in_two_levels_of_the_tree_is_well_typed() {
    let program = program();
    let mut shrinks = 0;
    for seed in 0..20 {
        for child in program.tree(seed, 50, ()).unwrap().children() {
            assert!(is_well_typed(child.value()), "{:?}", child.value());
            for grandchild in child.children() {
                assert!(is_well_typed(grandchild.value()), "{:?}", grandchild.value());
                shrinks += 1;
            }
        }
    }
    assert!(shrinks > 1_000, "only {shrinks} shrinks were checked");
}

/// An assertion in the property would not do: shrinking passes over failures other than the first.
#[test]
fn every_candidate_of_both_shrinkers_is_well_typed() {
    for shrinking in [Shrinking::Search, Shrinking::Tree] {
        let mut ill_typed = Vec::new();
        for seed in 0..20 {
            let config = Config::new().seed(seed).cases(1_000).persist(false).shrinking(shrinking);
            let report = config.run(program(), |program| {
                if !is_well_typed(&program) {
                    ill_typed.push(program.clone());
                }
                keeps_its_type(program);
            });
            assert!(report.shrink_calls() > 0, "{report}");
        }
        assert_eq!(ill_typed, []);
    }
}

/// The bug needs four nodes: a lambda in a lambda, its variable, and an argument.
/// Some seeds stop at a few more, where a type, a name and a subterm would have to change at once.
#[test]
fn the_planted_bug_shrinks_to_a_tiny_term() {
    lambda::main();
    let mut smallest = 0;
    for report in reports(evaluation_preserves_types) {
        let (term, _) = report.counterexample().unwrap();
        assert!(report.to_string().contains("a step changed the type"), "{report}");
        assert!(nodes(term) <= 10, "{report}");
        let shadows = ["((λx: Int. (λx: Bool. x)) 0)", "((λx: Bool. (λx: Int. x)) false)"];
        smallest += usize::from(shadows.contains(&&*format!("{term:?}")));
    }
    assert!(smallest >= 5, "only {smallest} seeds reached a term of four nodes");
}
