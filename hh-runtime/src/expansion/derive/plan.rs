//! The plan by which drawing a recursive type comes to an end. It is worked out once for each type.
//!
//! A plan says which variants may be drawn at size 0, and what size each variant gives its fields.
//! Take this type:
//!
//! ```text
//! enum Expr { Add(Box<Expr>, Box<Expr>), Neg(Box<Expr>), Call(Vec<Expr>), Number(u8) }
//! ```
//!
//! | Variant | Subterms (`width`) | `step` | Base case | Its fields' size, at 99 |
//! |---|---|---|---|---|
//! | `Number` | 0 | | Yes | 99, since none leads back to `Expr` |
//! | `Call` | 1.5 | 0 | Yes: the list is empty at size 0 | 99 / 1.5 = 66, of which its elements get a third |
//! | `Add` | 2 | 1 | No | (99 - 1) / 2 = 49 |
//! | `Neg` | 1 | √4 = 2 | No | 99 - 2 = 97 |
//!
//! The plan lists the variants in that order, so that a branch shrinks towards the base cases. The
//! size falls on every way back to `Expr`, and at size 0 only the first two variants are offered.

use std::sync::OnceLock;

use super::mentions::{Containment, DerivedType};
use crate::loops::Loops;
use crate::range::MAX_SIZE;
use crate::sort;

/// A recursive type's variants, in the order in which they are offered.
pub(super) struct Plan {
    /// The base cases come first, so that shrinking a branch moves towards them.
    pub(super) variants: Box<[PlannedVariant]>,
    /// In the same order.
    pub(super) weights: Box<[u64]>,
    pub(super) is_weighted: bool,
    /// How many variants may be drawn at size 0. None can, if the type has no finite value.
    pub(super) bases: usize,
    /// How many variants hold no subterm. They are the first of all.
    pub(super) leaves: usize,
    /// Whether the size ends the recursion whichever variants are taken.
    pub(super) ends_by_size: bool,
}

impl Plan {
    /// The weights of the variants that are offered at `size`.
    #[inline(always)]
    pub(super) fn weights_at(&self, size: u32) -> &[u64] {
        if size == 0 { &self.weights[..self.bases] } else { &self.weights }
    }
}

/// How one variant shares the size among its subterms.
#[derive(Clone, Copy)]
pub(super) struct PlannedVariant {
    /// Its place in the user's code.
    pub(super) index: usize,
    /// About how many values it holds that can lead back to its own type. They share the size.
    pub(super) width: f64,
    /// What is taken off the size first. It is 0 where a collection lowers it on the way to them.
    step: u32,
    /// Whether any of those may be drawn whatever the size.
    pub(super) is_uncertain: bool,
}

impl PlannedVariant {
    /// The size of its fields, in a value of the given size, of which it heeds at most `limit`.
    #[inline]
    pub(super) fn share(&self, size: u32, limit: u32) -> u32 {
        if self.width == 0.0 {
            return size;
        }
        let size = size.min(limit);
        // The step grows past size 99, so that a chain stays within some hundreds of levels.
        match self.step * (1 + size / (MAX_SIZE + 1)) {
            0 => (size as f64 / self.width).ceil() as u32,
            step => (size.saturating_sub(step) as f64 / self.width) as u32,
        }
    }
}

/// The static in which a derived type keeps its plan. The instances of a generic type share one
/// static, so it is a linked list with a plan for each.
#[derive(Default)]
pub struct PlanCache(OnceLock<Box<CachedPlan>>);

/// The plan of the instance called `name`, if it is recursive.
struct CachedPlan {
    name: &'static str,
    plan: Option<Plan>,
    next: PlanCache,
}

impl PlanCache {
    /// An empty cache.
    pub const fn new() -> Self {
        Self(OnceLock::new())
    }

    /// The plan of `derived`, or `None` if it is not recursive.
    #[inline]
    pub(super) fn of(&'static self, derived: &DerivedType) -> Option<&'static Plan> {
        let mut cache = self;
        loop {
            let entry = match cache.0.get() {
                Some(entry) => entry,
                None => cache.fill(derived),
            };
            if entry.name == derived.name {
                return entry.plan.as_ref();
            }
            cache = &entry.next;
        }
    }

    /// Works out a plan and stores it. Planning runs the user's generators, so it holds no lock.
    #[cold]
    fn fill(&self, derived: &DerivedType) -> &CachedPlan {
        let entry = CachedPlan { name: derived.name, plan: plan(*derived), next: Self::new() };
        self.0.get_or_init(|| Box::new(entry))
    }
}

/// A type that the planned one can reach, and the indices of the reachable types that it holds.
struct ReachableType {
    derived: DerivedType,
    holds: Vec<(Containment, usize)>,
}

impl ReachableType {
    fn held_by(&self, variant: usize) -> Vec<&(Containment, usize)> {
        self.holds.iter().filter_to_vec(|(containment, _)| containment.variant == variant)
    }

    fn variant(&self, index: usize) -> PlannedVariant {
        let (mut counted, mut is_hidden, mut is_uncertain) = (0.0_f64, false, false);
        let mut is_all_collected = true;
        for (containment, _) in self.held_by(index) {
            counted += containment.width;
            is_hidden |= containment.is_hidden;
            is_uncertain |= containment.is_uncertain;
            is_all_collected &= containment.is_collected;
        }
        // What could not be counted at least halves the size, which bounds the depth.
        let width = if is_hidden { counted.max(2.0) } else { counted };
        let step = if is_all_collected && !is_hidden && !is_uncertain {
            0
        } else if width < 2.0 {
            // Only the step ends a chain, and each level of a large enum takes much stack.
            (self.derived.weights.len() as f64).sqrt() as u32
        } else {
            1
        };
        PlannedVariant { index, width, step, is_uncertain }
    }

    fn drawn_variants(&self) -> Vec<usize> {
        (0..self.derived.weights.len()).filter_to_vec(|&variant| self.derived.weights[variant] > 0)
    }
}

/// The plan of `root`, or `None` if it is not recursive.
fn plan(root: DerivedType) -> Option<Plan> {
    let types = reachable_types(root);
    let own = Some(&types[0]).filter(|own| !own.holds.is_empty())?;
    let bases = base_cases(&types).swap_remove(0);
    let mut variants = own.drawn_variants().map_to_vec(|index| own.variant(index));
    sort::by_key(&mut variants, |variant| (!bases.contains(&variant.index), variant.width > 0.0));
    let weights = variants.iter().map_to_vec(|variant| root.weights[variant.index]);
    let is_weighted = weights.iter().any(|&weight| weight != 1);
    let leaves = variants.iter().filter_count(|variant| variant.width == 0.0);
    let ends_by_size = !variants.iter().any(|variant| variant.is_uncertain);
    Some(Plan {
        variants: variants.into(),
        weights: weights.into(),
        is_weighted,
        bases: bases.len(),
        leaves,
        ends_by_size,
    })
}

/// The types that `root` can reach, itself first. Their `holds` keep only the types that lead back
/// to `root`.
fn reachable_types(root: DerivedType) -> Vec<ReachableType> {
    let (mut queue, mut types) = (vec![root], Vec::new());
    while let Some(&derived) = queue.get(types.len()) {
        let mut holds = Vec::new();
        for (containment, held) in derived.mentions() {
            let known = queue.iter().position(|&other| other == held);
            holds.push((containment, known.unwrap_or(queue.len())));
            if known.is_none() {
                queue.push(held);
            }
        }
        types.push(ReachableType { derived, holds });
    }

    let mut leads_back = vec![false; types.len()];
    leads_back[0] = true;
    while let Some(next) = (0..types.len()).find(|&index| {
        !leads_back[index] && types[index].holds.iter().any(|&(_, held)| leads_back[held])
    }) {
        leads_back[next] = true;
    }
    for reachable in &mut types {
        reachable.holds.retain(|&(_, held)| leads_back[held]);
    }
    types
}

/// For each type, the variants that end soonest at size 0.
///
/// They are found in rounds, and need only the types of earlier rounds, so they cannot go in a
/// circle. What is uncertain is trusted to end only when nothing else is left.
fn base_cases(types: &[ReachableType]) -> Vec<Vec<usize>> {
    let mut bases = vec![Vec::new(); types.len()];
    while add_round(types, &mut bases, false) || add_round(types, &mut bases, true) {}
    bases
}

/// Makes one round of [`base_cases`], and says whether any type has gained some.
fn add_round(types: &[ReachableType], bases: &mut [Vec<usize>], trusts_uncertain: bool) -> bool {
    let has_ended: Vec<bool> = bases.iter().map_to_vec(|variants| !variants.is_empty());
    let ends = |&(containment, held): &(Containment, usize)| match containment.is_uncertain {
        true => trusts_uncertain || has_ended[held],
        false => containment.is_optional || has_ended[held],
    };
    let mut has_grown = false;
    for index in 0..types.len() {
        if !has_ended[index] {
            let all_end = |&variant: &usize| types[index].held_by(variant).into_iter().all(ends);
            bases[index] = types[index].drawn_variants().filter_to_vec(all_end);
            has_grown |= !bases[index].is_empty();
        }
    }
    has_grown
}
