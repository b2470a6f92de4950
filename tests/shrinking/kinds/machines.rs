//! State machines whose steps depend on each other.

use std::collections::BTreeSet;

use hh_runtime::gens::{element, int};
use hh_runtime::prelude::*;
use hh_runtime::stateful::{Handle, Model, Steps, steps};

use super::AnyWhere;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Use {
    New(u64),
    Touch(Handle),
    Link(Handle, Handle),
    Free(Handle),
}

#[derive(Clone, Debug, Default)]
struct Objects(Vec<Handle>);

impl Model for Objects {
    type Command = Use;

    fn commands() -> impl for<'a> Gen<&'a Self, Output = Use> {
        gen_proc!(proc live: &Self -> choose {
            any().map(Use::New) -< (),
            if !live.0.is_empty() => do { a <- element() -< &live.0; return Use::Touch(a) },
            if !live.0.is_empty() => do {
                a <- element() -< &live.0;
                b <- element() -< &live.0;
                return Use::Link(a, b)
            },
            if !live.0.is_empty() => do { a <- element() -< &live.0; return Use::Free(a) },
        })
    }

    fn apply(&mut self, command: &Use, result: Handle) {
        match command {
            Use::New(_) => self.0.push(result),
            Use::Free(freed) => self.0.retain(|object| object != freed),
            Use::Touch(_) | Use::Link(..) => {}
        }
    }
}

fn uses() -> impl Gen<Output = Vec<Use>> {
    steps().with((0..=50, Objects::default())).map(|all| all.commands().copied().collect())
}

fn has_cycle_of_two(uses: &[Use]) -> bool {
    uses.iter()
        .any(|&step| matches!(step, Use::Link(a, b) if a != b && uses.contains(&Use::Link(b, a))))
}

fn has_cycle_of_three(uses: &[Use]) -> bool {
    let links = || {
        uses.iter().filter_map(|&step| match step {
            Use::Link(a, b) if a != b => Some((a, b)),
            _ => None,
        })
    };
    links().any(|(a, b)| links().any(|(from, c)| from == b && links().any(|link| link == (c, a))))
}

#[derive(Clone, Copy, Debug)]
enum Change {
    Insert(u16),
    Remove(u16),
    Find(u16),
}

#[derive(Clone, Debug, Default)]
struct Keys(BTreeSet<u16>);

impl Model for Keys {
    type Command = Change;

    fn commands() -> impl for<'a> Gen<&'a Self, Output = Change> {
        gen_proc!(proc keys: &Self -> choose {
            6 => int().map(Change::Insert) -< 0..200,
            usize::from(!keys.0.is_empty()) => do {
                key <- element() -< &keys.0;
                return Change::Remove(key)
            },
            1 => int().map(Change::Find) -< 0..200,
        })
    }

    fn apply(&mut self, command: &Change, _: Handle) {
        match *command {
            Change::Insert(key) => drop(self.0.insert(key)),
            Change::Remove(key) => drop(self.0.remove(&key)),
            Change::Find(_) => {}
        }
    }
}

fn changes() -> impl Gen<Output = Steps<Keys>> {
    steps().with((0..=100, Keys::default()))
}

/// Whether `is_lost` holds of some change, given the keys that it finds.
fn any_change(all: &Steps<Keys>, is_lost: fn(Change, &BTreeSet<u16>) -> bool) -> bool {
    all.clone().into_iter().any(|step| is_lost(step.command, &step.before.0))
}

fn takes<const N: usize>() -> AnyWhere<Steps<Keys>> {
    AnyWhere(|all| all.commands().len() == N)
}

problems! {
    one_object_touched_thrice:
        uses(),
        |all| all.iter().any(|a| matches!(a, Use::Touch(_)) && all.iter().filter(|b| a == *b).count() >= 3)
        => "[New(0), Touch(#1), Touch(#1), Touch(#1)]", 150;
    two_objects_linked: uses(), |all| all.iter().any(|step| matches!(step, Use::Link(a, b) if a != b))
        => "[New(0), New(0), Link(#1, #2)]", 110;
    a_cycle_of_links: uses(), |all| has_cycle_of_two(all)
        => "[New(0), New(0), Link(#1, #2), Link(#2, #1)]", 250;
    a_linked_object_is_freed:
        uses(),
        |all| all.iter().any(|&step| matches!(step, Use::Link(a, b) if a != b && all.contains(&Use::Free(b))))
        => "[New(0), New(0), Link(#1, #2), Free(#2)]", 160;
    a_node_splits: changes(), |all| any_change(all, |change, keys| {
        matches!(change, Change::Insert(key) if keys.len() == 32 && !keys.contains(&key))
    }) => takes::<33>(), 3_500;
    a_node_splits_on_a_low_key: changes(), |all| any_change(all, |change, keys| {
        matches!(change, Change::Insert(key)
            if keys.len() == 32 && !keys.contains(&key) && keys.range(..key).count() < 16)
    }) => takes::<33>(), 7_500;
    exactly_33_keys_are_left:
        changes(), |all| all.clone().into_iter().last().is_some_and(|step| step.after.0.len() == 33)
        => takes::<33>(), 5_500;
    a_key_is_not_found_after_a_split: changes(), |all| any_change(all, |change, keys| {
        matches!(change, Change::Find(key) if keys.len() > 32 && keys.contains(&key))
    }) => takes::<34>(), 4_500;
    the_middle_key_is_lost_in_a_split: changes(), |all| any_change(all, |change, keys| {
        matches!(change, Change::Remove(key) if keys.len() > 32 && keys.iter().nth(16) == Some(&key))
    }) => takes::<34>(), 3_500;
    a_cycle_of_three_links: uses(), |all| has_cycle_of_three(all)
        => "[New(0), New(0), New(0), Link(#1, #2), Link(#2, #3), Link(#3, #1)]", 450;
}
