use std::collections::BTreeSet;

use super::*;
use crate::gens::{choice, constant, flip, float, int, lazy, vec};
use crate::seed::Site;
use crate::trace::{Limits, Replayed, Script};
use crate::{Gen, gen_proc};

fn run<G: Gen>(generator: &G, replay: Replay) -> Replayed<G::Output> {
    replay.run(Limits::DEFAULT, None, |cx, site| generator.run(cx, site, ()))
}

/// The first drawn case that is `wanted`, as a parent on a key of its own.
fn find<G: Gen>(generator: &G, seed: u64, wanted: fn(&G::Output) -> bool) -> (G::Output, Parent) {
    let mut dice = Dice::new(Site::from_bits(seed));
    loop {
        if let Replayed { value: Ok(value), trace, .. } =
            run(generator, Replay::drawn(dice.key(), 99))
            && wanted(&value)
        {
            let again = Replay { key: dice.key(), size: 99, script: Script::Tape(trace.tape()) };
            return (value, Parent::new(run(generator, again).trace));
        }
    }
}

/// A parent, a donor, and the values that 300 uses of `mutation` give.
fn mutants<G: Gen<Output: PartialEq>>(
    mutation: Mutation,
    generator: G,
    wanted: fn(&G::Output) -> bool,
) -> (G::Output, G::Output, Vec<G::Output>) {
    let [(old, parent), (other, donor)] = [1, 2].map(|seed| find(&generator, seed, wanted));
    let (dice, strides) = (&mut Dice::new(Site::from_bits(3)), &mut Strides::default());
    let mut values = Vec::new();
    for _ in 0..300 {
        let edits = parent.unchanged();
        let mut mutant = Mutant { parent: &parent, donor: Some(&donor), edits, dice, strides };
        if mutation(&mut mutant).is_some() {
            let made = run(&generator, Replay::edited(parent.trace.key, 99, mutant.edits));
            let again = run(&generator, Replay::taped(99, made.trace.tape()));
            assert!(made.value == again.value, "a mutant replays from its tape");
            values.extend(made.value);
        }
    }
    assert!(values.len() > 30, "only {} mutants were made", values.len());
    (old, other, values)
}

fn lists() -> impl Gen<Output = Vec<u32>> {
    vec(int()).with((2..=12, ..))
}

fn of_six(list: &[u32]) -> bool {
    list.len() == 6
}

fn is_subsequence(part: &[u32], whole: &[u32]) -> bool {
    let mut rest = whole.iter();
    part.iter().all(|item| rest.any(|other| other == item))
}

#[test]
fn a_step_changes_one_number_by_much_or_little() {
    let (old, _, new) = mutants(numbers::step, lists(), |list| of_six(list));
    let distances = new.iter().map(|new| {
        let changed: Vec<_> = new.iter().zip(&old).filter(|(new, old)| new != old).collect();
        assert_eq!((new.len(), changed.len()), (6, 1));
        changed[0].0.abs_diff(*changed[0].1)
    });
    let distances: BTreeSet<u32> = distances.collect();
    assert!(distances.first() < Some(&4) && distances.last() > Some(&(1 << 29)));
}

#[test]
fn floats_stay_in_their_range_and_reach_its_ends() {
    let (_, _, new) = mutants(numbers::replace, float().with(-1.5..=2.5_f32), |_| true);
    assert!(new.iter().all(|x| (-1.5..=2.5).contains(x)));
    assert!([-1.5, 0.0, 2.5].iter().all(|edge| new.contains(edge)));
}

#[test]
fn a_draw_that_never_shrinks_is_mutated_too() {
    let coins = (flip(1e-9), flip(0.0), int::<u8>().with(..).prune());
    let (old, _, new) = mutants(numbers::step, coins, |_| true);
    assert!(new.iter().any(|new| new.0) && new.iter().any(|new| new.2 != old.2));
    assert!(new.iter().all(|new| !new.1), "a flip that cannot come up never does");
}

#[test]
fn elements_are_inserted_deleted_and_moved_whole() {
    let (old, _, longer) = mutants(lists::insert, lists(), |list| of_six(list));
    assert!(longer.iter().all(|new| new.len() == 12 || is_subsequence(&old, new)));
    assert!(longer.iter().all(|new| (7..=12).contains(&new.len())));

    let (old, _, shorter) = mutants(lists::delete, lists(), |list| of_six(list));
    assert!(shorter.iter().all(|new| (2..6).contains(&new.len()) && is_subsequence(new, &old)));

    let (old, _, moved) = mutants(lists::relocate, lists(), |list| of_six(list));
    let members = |list: &[u32]| list.iter().copied().collect::<BTreeSet<_>>();
    assert!(moved.iter().all(|new| *new != old && members(new) == members(&old)));
}

#[test]
fn elements_are_copied_from_the_case_and_from_the_donor() {
    let (old, _, new) = mutants(lists::copy, lists(), |list| of_six(list));
    assert!(new.iter().flatten().all(|item| old.contains(item)));
    assert!(new.iter().any(|new| new.iter().filter(|&&item| item == old[0]).count() > 3));

    for cross in [lists::cross, numbers::cross] {
        let (old, other, new) = mutants(cross, lists(), |list| of_six(list));
        assert!(new.iter().flatten().all(|item| old.contains(item) || other.contains(item)));
        assert!(new.iter().all(|new| new.iter().any(|item| other.contains(item))));
    }
}

#[test]
fn another_branch_leaves_the_rest_of_the_case_alone() {
    let generator = (choice((constant(vec![]), lists())), int::<u64>().with(..));
    let (old, _, new) = mutants(scopes::switch_branch, generator, |(list, _)| list.is_empty());
    assert!(new.iter().all(|new| !new.0.is_empty() && new.1 == old.1));
}

#[test]
fn a_graft_brings_in_a_whole_subtree() {
    fn leaves() -> impl Gen<Output = Vec<u32>> {
        gen_proc!(proc () -> choose {
            3 => int().map(|leaf| vec![leaf]) -< ..,
            2 => do { (left, right) <- (lazy(leaves), lazy(leaves)); return [left, right].concat() },
        })
    }
    let (old, other, new) = mutants(scopes::graft, leaves(), |leaves| of_six(leaves));
    assert!(new.iter().flatten().all(|leaf| old.contains(leaf) || other.contains(leaf)));
    assert!(new.iter().any(|new| new.len() > 6 && is_subsequence(&other, new)));
    assert!(new.iter().any(|new| new.len() < 6));
}

#[test]
fn a_case_with_no_choice_is_left_as_it_is() {
    let (_, parent) = find(&constant(7), 1, |_| true);
    let replay = Mutator::new(Dice::new(Site::from_bits(1))).mutate(&parent, None, 99);
    assert_eq!(run(&constant(7), replay).value, Ok(7));
}
