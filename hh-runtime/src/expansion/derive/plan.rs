//! How a recursive type comes to an end. It is worked out once for each type.

use std::sync::OnceLock;

use super::mentions::{Hold, Node};
use crate::range::MAX_SIZE;
use crate::sort;

/// The order in which a recursive type's variants are offered.
pub(super) struct Plan {
    /// The base cases come first, so that shrinking a branch moves towards them.
    pub(super) variants: Box<[Variant]>,
    /// In the same order.
    pub(super) weights: Box<[u64]>,
    pub(super) is_weighted: bool,
    /// How many variants may be drawn at size 0. None can, if the type has no finite value.
    pub(super) bases: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Variant {
    /// Its place in the user's code.
    pub(super) index: usize,
    /// About how many values it holds that can lead back to its own type. They share the size.
    width: f64,
    /// What is taken off the size first. It is 0 where a collection lowers it on the way to them.
    step: u32,
    /// Whether any of those may be drawn whatever the size.
    pub(super) is_uncertain: bool,
}

impl Variant {
    /// The size of its fields, in a value of the given size.
    #[inline]
    pub(super) fn share(&self, size: u32) -> u32 {
        if self.width == 0.0 {
            return size;
        }
        let size = size.min(MAX_SIZE);
        match self.step {
            0 => (size as f64 / self.width).ceil() as u32,
            step => (size.saturating_sub(step) as f64 / self.width) as u32,
        }
    }
}

/// The plans of one derived type: one for each instance, if it is generic.
#[derive(Default)]
pub struct Plans(OnceLock<Box<Entry>>);

struct Entry {
    name: &'static str,
    plan: Option<Plan>,
    next: Plans,
}

impl Plans {
    /// None yet.
    pub const fn new() -> Self {
        Self(OnceLock::new())
    }

    /// The plan of `node`, or `None` if it is not recursive.
    #[inline]
    pub(super) fn of(&'static self, node: &Node) -> Option<&'static Plan> {
        let mut plans = self;
        loop {
            let entry = match plans.0.get() {
                Some(entry) => entry,
                None => plans.fill(node),
            };
            if entry.name == node.name {
                return entry.plan.as_ref();
            }
            plans = &entry.next;
        }
    }

    /// Planning runs the user's generators, so it holds no lock.
    #[cold]
    fn fill(&self, node: &Node) -> &Entry {
        let entry = Entry { name: node.name, plan: plan(*node), next: Self::new() };
        self.0.get_or_init(|| Box::new(entry))
    }
}

/// A type, and the indices of the members of its family that it holds.
struct Member {
    node: Node,
    holds: Vec<(Hold, usize)>,
}

impl Member {
    fn held_by(&self, variant: usize) -> impl Iterator<Item = &(Hold, usize)> {
        self.holds.iter().filter(move |(hold, _)| hold.variant == variant)
    }

    fn variant(&self, index: usize) -> Variant {
        let any = |test: fn(&Hold) -> bool| self.held_by(index).any(|(hold, _)| test(hold));
        let counted: f64 = self.held_by(index).map(|(hold, _)| hold.width).sum();
        // What could not be counted at least halves the size, which bounds the depth.
        let width = if any(|hold| hold.is_hidden) { counted.max(2.0) } else { counted };
        let step = if !any(|hold| !hold.is_collected || hold.is_hidden || hold.is_uncertain) {
            0
        } else if width < 2.0 {
            // Only the step ends a chain, and each level of a large enum takes much stack.
            self.node.weights.len().isqrt() as u32
        } else {
            1
        };
        Variant { index, width, step, is_uncertain: any(|hold| hold.is_uncertain) }
    }

    fn drawn_variants(&self) -> impl Iterator<Item = usize> {
        (0..self.node.weights.len()).filter(|&variant| self.node.weights[variant] > 0)
    }
}

fn plan(root: Node) -> Option<Plan> {
    let family = family(root);
    let own = Some(&family[0]).filter(|own| !own.holds.is_empty())?;
    let bases = base_cases(&family).swap_remove(0);
    let mut variants: Box<[_]> = own.drawn_variants().map(|index| own.variant(index)).collect();
    sort::by_key(&mut variants, |variant| (!bases.contains(&variant.index), variant.width > 0.0));
    let weights: Box<[_]> = variants.iter().map(|variant| root.weights[variant.index]).collect();
    let is_weighted = weights.iter().any(|&weight| weight != 1);
    Some(Plan { variants, weights, is_weighted, bases: bases.len() })
}

/// The types that `root` can reach, itself first, holding only those that can reach it in turn.
fn family(root: Node) -> Vec<Member> {
    let (mut nodes, mut family) = (vec![root], Vec::new());
    while let Some(&node) = nodes.get(family.len()) {
        let mut holds = Vec::new();
        for (hold, held) in node.mentions() {
            let known = nodes.iter().position(|&other| other == held);
            holds.push((hold, known.unwrap_or(nodes.len())));
            nodes.extend(known.is_none().then_some(held));
        }
        family.push(Member { node, holds });
    }

    let mut leads_back: Vec<bool> = (0..family.len()).map(|index| index == 0).collect();
    while let Some(next) = (0..family.len()).find(|&index| {
        !leads_back[index] && family[index].holds.iter().any(|&(_, held)| leads_back[held])
    }) {
        leads_back[next] = true;
    }
    family.iter_mut().for_each(|member| member.holds.retain(|&(_, held)| leads_back[held]));
    family
}

/// For each member, the variants that end soonest at size 0.
///
/// They are found in rounds, and need only the members of earlier rounds, so they cannot go in a
/// circle. What is uncertain is trusted to end only when nothing else is left.
fn base_cases(family: &[Member]) -> Vec<Vec<usize>> {
    let mut bases = vec![Vec::new(); family.len()];
    while add_round(family, &mut bases, false) || add_round(family, &mut bases, true) {}
    bases
}

/// Says whether any member has gained base cases.
fn add_round(family: &[Member], bases: &mut [Vec<usize>], trusts_uncertain: bool) -> bool {
    let has_ended: Vec<bool> = bases.iter().map(|variants| !variants.is_empty()).collect();
    let ends = |&(hold, held): &(Hold, usize)| match hold.is_uncertain {
        true => trusts_uncertain || has_ended[held],
        false => hold.is_optional || has_ended[held],
    };
    let mut has_grown = false;
    for (member, bases) in family.iter().zip(bases).filter(|(_, bases)| bases.is_empty()) {
        bases.extend(member.drawn_variants().filter(|&index| member.held_by(index).all(ends)));
        has_grown |= !bases.is_empty();
    }
    has_grown
}
