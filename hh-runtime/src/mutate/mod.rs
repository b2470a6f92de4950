//! Making a new case out of an old one, for searches that are guided by a score or by coverage.
//!
//! A mutation is a few edits over the old case's trace. The generator builds the new case, so it is
//! valid, and every site that was not edited keeps its value.

mod dice;
#[cfg(feature = "fuzz")]
mod endings;
mod lists;
mod mutant;
mod numbers;
mod parent;
mod scale;
mod scopes;
mod strides;
#[cfg(feature = "fuzz")]
mod sweep;

pub(crate) use dice::Dice;
#[cfg(feature = "fuzz")]
pub(crate) use endings::Endings;
use mutant::Mutant;
pub(crate) use parent::Parent;
use strides::Strides;
#[cfg(feature = "fuzz")]
pub(crate) use sweep::Sweep;

use crate::trace::Replay;

/// Edits a case, or gives `None` if the case has nothing for it to work on.
type Mutation = fn(&mut Mutant<'_>) -> Option<()>;

/// Each mutation, and its weight before anything has been learnt.
const MUTATIONS: [(Mutation, u64); 16] = [
    (numbers::step, 10),
    (numbers::step_again, 12),
    (numbers::replace, 5),
    (numbers::copy, 2),
    (numbers::trade, 2),
    (numbers::change_many, 3),
    (numbers::cross, 1),
    (scopes::switch_branch, 4),
    (scopes::redraw, 1),
    (scopes::graft, 5),
    (lists::insert, 4),
    (lists::delete, 4),
    (lists::copy, 4),
    (lists::stutter, 2),
    (lists::relocate, 3),
    (lists::cross, 1),
];

/// What a success adds to a mutation's weight. Each use takes an eighth of that credit away again.
const CREDIT: u64 = 24;
/// One in this many mutations is followed by another, for changes that pay only together.
const FOLLOWED_ONE_IN: usize = 5;
/// How many mutations may find nothing to work on before the case is left as it is.
const TRIES: usize = 24;

/// Picks mutations, and favours those that it is told have helped.
pub(crate) struct Mutator {
    pub(crate) dice: Dice,
    credit: [u64; MUTATIONS.len()],
    /// The index of the first mutation that made the latest case.
    latest: usize,
    strides: Strides,
}

impl Mutator {
    pub(crate) fn new(dice: Dice) -> Self {
        Self { dice, credit: [0; MUTATIONS.len()], latest: 0, strides: Strides::default() }
    }

    /// The run that gives a variation of `parent`, at `size`. Parts may be taken from `donor`.
    pub(crate) fn mutate(&mut self, parent: &Parent, donor: Option<&Parent>, size: u32) -> Replay {
        let mut weights = self.credit;
        for index in 0..weights.len() {
            weights[index] += MUTATIONS[index].1;
        }
        self.strides.set_latest(None);
        let (dice, strides) = (&mut self.dice, &mut self.strides);
        let mut mutant = Mutant { parent, donor, edits: parent.unchanged(), dice, strides };
        let mut first = None;
        for _ in 0..TRIES {
            let index = mutant.dice.weighted(&weights);
            if MUTATIONS[index].0(&mut mutant).is_some() {
                first.get_or_insert(index);
                if !mutant.dice.one_in(FOLLOWED_ONE_IN) {
                    break;
                }
            }
        }
        let edits = mutant.edits;
        self.latest = first.unwrap_or_default();
        self.credit[self.latest] -= self.credit[self.latest].div_ceil(8);
        Replay::edited(parent.trace.key, size, edits)
    }

    /// The run that gives `parent` with some elements of a list taken out, if that one can lose any.
    #[cfg(feature = "fuzz")]
    pub(crate) fn shorten(&mut self, parent: &Parent, size: u32) -> Option<Replay> {
        let (dice, strides) = (&mut self.dice, &mut self.strides);
        let mut mutant = Mutant { parent, donor: None, edits: parent.unchanged(), dice, strides };
        lists::delete(&mut mutant)?;
        Some(Replay::edited(parent.trace.key, size, mutant.edits))
    }

    /// Notes that the latest case was better than its parent.
    pub(crate) fn reward(&mut self) {
        self.credit[self.latest] += CREDIT;
        self.strides.reward();
    }
}

#[cfg(test)]
mod tests;
