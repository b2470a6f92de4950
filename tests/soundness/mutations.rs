//! The slips that a rewrite can make. Some happen to change nothing.

use crate::program::Operation::*;
use crate::program::{Dice, Program};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mutation {
    Bound,
    Origin,
    Weight,
    Prune,
    CopiedDraw,
    BranchOnCounter,
    Swap,
    Predicate,
}

pub const MUTATIONS: [Mutation; 8] = [
    Mutation::Bound,
    Mutation::Origin,
    Mutation::Weight,
    Mutation::Prune,
    Mutation::CopiedDraw,
    Mutation::BranchOnCounter,
    Mutation::Swap,
    Mutation::Predicate,
];

/// `program`, and the same with `mutation` made in one of the places where it applies.
pub fn mutate(program: &Program, mutation: Mutation, dice: &mut Dice) -> Option<[Program; 2]> {
    let mut mutants = mutants(program, mutation);
    let count = u8::try_from(mutants.len()).ok().filter(|&count| count > 0)?;
    Some([program.clone(), mutants.swap_remove(dice.below(count).into())])
}

fn mutants(program: &Program, mutation: Mutation) -> Vec<Program> {
    let mut all = Vec::from_iter(mutate_root(program, mutation));
    for (position, part) in program.parts.iter().enumerate() {
        all.extend(mutants(part, mutation).into_iter().map(|mutant| {
            let mut whole = program.clone();
            whole.parts[position] = mutant;
            whole
        }));
    }
    all
}

fn mutate_root(program: &Program, mutation: Mutation) -> Option<Program> {
    let around = |operation, copies| Program { operation, parts: vec![program.clone(); copies] };
    let operation = match (mutation, program.operation) {
        (Mutation::Prune, _) => return Some(around(Prune, 1)),
        (Mutation::CopiedDraw, _) => return Some(around(If, 2)),
        (Mutation::Bound, Int { lo, hi, origin, widens }) => Int { lo, hi: hi + 1, origin, widens },
        (Mutation::Bound, List { least }) => List { least: (least + 1) % 3 },
        (Mutation::Bound, ShrinkTo(count)) => ShrinkTo(count + 1),
        (Mutation::Origin, Int { lo, hi, origin, widens }) => {
            Int { lo, hi, origin: lo + hi - origin, widens }
        }
        (Mutation::Weight, Flip(chances)) => Flip((chances + 1) % 5),
        (Mutation::Weight, Choice) => Weighted([1, 1]),
        (Mutation::Weight, Weighted([first, second])) => Weighted([first + 1, second]),
        (Mutation::BranchOnCounter, For { .. }) => For { branches: true },
        (Mutation::BranchOnCounter, Repeat { .. }) => Repeat { branches: true },
        (Mutation::Swap, Both { .. }) => Both { swapped: true },
        (Mutation::Predicate, Filter(rejected)) => Filter(rejected + 1),
        (Mutation::Predicate, Shrink(step)) => Shrink(step + 1),
        _ => return None,
    };
    Some(Program { operation, parts: program.parts.clone() })
}
