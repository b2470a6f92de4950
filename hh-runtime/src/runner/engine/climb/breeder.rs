//! Running the generator on mutations of earlier cases.

use std::cell::OnceCell;

use crate::mutate::{Dice, Mutator, Parent};
use crate::runner::engine::guarded::GuardedProperty;
use crate::runner::store::Case;
use crate::seed::Site;
use crate::trace::{Replay, Script, SiteMap, Trace};

/// How many nodes a mutant may have, unless drawn cases come near that. A score that rewards size
/// would otherwise double a recursive value until each case took seconds.
const ROOM: usize = 10_000;
/// How many cases are remembered, so as not to run them again.
const MOST_REMEMBERED: usize = 1 << 16;

/// A case that others may be made from. Most never are, so its trace is made on demand.
pub(super) struct Ancestor {
    case: Case,
    parent: OnceCell<Option<Parent>>,
}

impl Ancestor {
    pub(super) fn new(case: Case) -> Self {
        Self { case, parent: OnceCell::new() }
    }

    /// The same case on other sites. As a donor, it lets a subtree be grafted inside itself.
    pub(super) fn twin(&self) -> Self {
        Self::new(self.case.clone())
    }
}

/// Makes new cases out of old ones.
pub(super) struct Breeder {
    mutator: Mutator,
    size: u32,
    most_nodes: usize,
    remembered: SiteMap<()>,
}

impl Breeder {
    pub(super) fn new(size: u32) -> Self {
        let mutator = Mutator::new(Dice::new(Site::from_bits(0)));
        Self { mutator, size, most_nodes: ROOM, remembered: SiteMap::default() }
    }

    pub(super) fn dice(&mut self) -> &mut Dice {
        &mut self.mutator.dice
    }

    /// Notes that the latest mutant was better than its parent.
    pub(super) fn reward(&mut self) {
        self.mutator.reward();
    }

    /// Leaves `guarded` holding a mutation of `parent`, and gives its trace. `None` if the generator
    /// refused it.
    pub(super) fn breed(
        &mut self,
        guarded: &mut GuardedProperty,
        parent: &Ancestor,
        donor: Option<&Ancestor>,
    ) -> Option<Trace> {
        let donor = donor.and_then(|donor| self.load(guarded, donor));
        let parent = self.load(guarded, parent)?;
        let replay = self.mutator.mutate(parent, donor, self.size);
        guarded.make(replay).filter(|trace| trace.nodes.len() <= self.most_nodes)
    }

    /// Whether this has been asked of the same case before.
    pub(super) fn is_repeat(&mut self, case: &Case) -> bool {
        let Case::Taped { tape, .. } = case else { return false };
        if self.remembered.len() == MOST_REMEMBERED {
            self.remembered = SiteMap::default();
        }
        let absorb =
            |hash: Site, &word: &u128| hash.child(word as u64).rekey().child((word >> 64) as u64);
        self.remembered.insert(tape.words().iter().fold(Site::from_bits(0), absorb), ()).is_some()
    }

    fn load<'a>(
        &mut self,
        guarded: &mut GuardedProperty,
        ancestor: &'a Ancestor,
    ) -> Option<&'a Parent> {
        let load = || {
            let (size, tape) = match &ancestor.case {
                Case::Taped { size, tape } => (*size, tape.clone()),
                drawn => {
                    let trace = guarded.load(drawn).ok()?.trace?;
                    self.most_nodes = self.most_nodes.max(4 * trace.nodes.len());
                    (trace.size, trace.tape())
                }
            };
            let key = self.mutator.dice.key();
            guarded.make(Replay { key, size, script: Script::Tape(tape) }).map(Parent::new)
        };
        ancestor.parent.get_or_init(load).as_ref()
    }
}
