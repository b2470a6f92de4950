//! The generator of a derived type: pick a variant, and have the derive's `proc` build it.

use std::any::type_name;
use std::mem;
use std::panic::Location;

use super::mentions::{DerivedType, ListMentions};
use super::plan::{Plan, PlanCache, PlannedVariant};
use super::probe;
use super::steering::steered_variant;
use crate::generator::run_heeding;
use crate::trace::{Context, Limits, Place, Site, Stop};
use crate::{Arbitrary, Gen};

/// Collects the outermost values of a term's own type inside it.
type FindSubterms<T> = for<'t> fn(&'t mut T, &mut Vec<&'t mut T>);

/// Gives a type's `static`. On Rust 1.88 a constant cannot refer to one that can change.
type FindCache = fn() -> &'static PlanCache;

/// What the derive knows of a type. A struct has one variant.
pub struct Outline<T> {
    weights: &'static [u64],
    is_weighted: bool,
    /// Absent if no field can hold a derived type.
    mentions: Option<(FindCache, ListMentions)>,
    subterms: Option<FindSubterms<T>>,
}

impl<T> Outline<T> {
    /// A type whose variants have these weights, which are all 1 unless it `is_weighted`.
    pub const fn new(weights: &'static [u64], is_weighted: bool) -> Self {
        Self { weights, is_weighted, mentions: None, subterms: None }
    }

    /// Says which types its fields mention, and where to keep what is learnt from them.
    pub const fn mentions(self, cache: FindCache, list: ListMentions) -> Self {
        Self { mentions: Some((cache, list)), ..self }
    }

    /// Says how to find a value's subterms.
    pub const fn subterms(self, subterms: FindSubterms<T>) -> Self {
        Self { subterms: Some(subterms), ..self }
    }

    /// The type's generator, given one that builds the variant whose index is its input.
    #[track_caller]
    #[inline(always)]
    pub fn generator<G: Gen<usize, Output = T>>(self, builder: G) -> Derived<T, G> {
        Derived { outline: self, builder, place: Location::caller() }
    }
}

/// The generator of a derived type. `builder` makes the variant whose index is its input.
pub struct Derived<T, G> {
    outline: Outline<T>,
    builder: G,
    place: Place,
}

impl<T: Arbitrary, G: Gen<usize, Output = T>> Gen for Derived<T, G> {
    type Output = T;

    #[inline]
    fn run(&self, cx: &mut Context, mut site: Site, (): ()) -> Result<T, Stop> {
        if !cx.is_plain_and_direct() {
            if cx.is_outside_theme() {
                return run_heeding(self, cx, site);
            } else if cx.is_steered() {
                site = cx.theme().echo_of_record(site);
            }
            if const { !T::__VARIANTS.is_empty() } {
                cx.name_next(T::__VARIANTS);
            }
        }
        let Outline { weights, is_weighted, mentions, .. } = self.outline;
        if let Some((find_cache, list)) = mentions {
            let cache = find_cache();
            let derived = DerivedType { name: type_name::<T>(), cache, weights, list };
            if cx.is_traced() && probe::intercepts(derived) {
                return Err(cx.misuse("any", self.place, "a probe has ended here"));
            }
            if let Some(plan) = cache.of(&derived) {
                return self.run_recursive(cx, site, plan);
            }
        }
        if let [_] = weights {
            return self.builder.run(cx, site, 0);
        }
        let scope = cx.scope(site, self.place);
        let variant = ok!(pick(scope.cx, scope.site, weights, is_weighted, self.place));
        // The builder's `match` gives each variant its own randomness.
        self.builder.run(scope.cx, scope.site.at::<0>(), variant)
    }
}

impl<T: Arbitrary, G: Gen<usize, Output = T>> Derived<T, G> {
    fn run_recursive(&self, cx: &mut Context, site: Site, plan: &Plan) -> Result<T, Stop> {
        if plan.bases == 0 {
            return Err(no_base_case(cx, type_name::<T>(), self.place));
        }
        let scope = cx.scope(site, self.place);
        let (cx, site) = (&mut *scope.cx, scope.site);
        let mut term = ok!(if !cx.is_direct() && cx.is_steered() {
            self.build_steered(cx, site, plan)
        } else {
            let weights = plan.weights_at(cx.size());
            let index = ok!(pick(cx, site, weights, plan.is_weighted, self.place));
            self.build(cx, site, plan.variants[index])
        });
        if cx.is_traced() {
            survey_variant(cx, plan);
            if let Some(subterms) = self.outline.subterms {
                cx.descend(site.child(1), &mut |index| self.hoist(&mut term, subterms, index));
            }
        }
        Ok(term)
    }

    #[inline(never)]
    fn build_steered(&self, cx: &mut Context, site: Site, plan: &Plan) -> Result<T, Stop> {
        let outer = cx.theme().around;
        let variant = steered_variant(cx, site, plan);
        let term = self.build(cx, site, variant);
        cx.theme_mut().around = outer;
        term
    }

    #[inline]
    fn build(&self, cx: &mut Context, site: Site, variant: PlannedVariant) -> Result<T, Stop> {
        let size = variant.share(cx.inherited_size(), cx.term_size_limit());
        let build = |cx: &mut Context| self.builder.run(cx, site.at::<0>(), variant.index);
        if !variant.is_uncertain {
            return cx.resized(size, build);
        }
        // A `#[draw]` may ignore the size, and then only the limit on the stack ends it.
        let call = ok!(cx.call(site.child(2), self.place));
        call.cx.resized(size, build)
    }

    /// Puts a subterm in the place of `term`, and says whether there was one.
    ///
    /// Nothing can be moved out of a type with a `Drop`, so a spare value is left in the gap.
    #[cold]
    fn hoist(&self, term: &mut T, subterms: FindSubterms<T>, index: usize) -> bool {
        let mut found = Vec::new();
        subterms(term, &mut found);
        let Some(subterm) = found.into_iter().nth(index) else { return false };
        let scratch = &mut Context::new(0, Limits::DEFAULT);
        let Ok(spare) = self.run(scratch, Site::from_bits(0), ()) else { return false };
        *term = mem::replace(subterm, spare);
        true
    }
}

#[inline(always)]
fn pick(
    cx: &mut Context,
    site: Site,
    weights: &[u64],
    is_weighted: bool,
    place: Place,
) -> Result<usize, Stop> {
    if is_weighted {
        cx.weighted_branch(site, weights, "derive(Arbitrary)", place)
    } else {
        Ok(cx.branch(site, weights.len()))
    }
}

/// A plan has its own order of variants, and a survey goes by the order in the source.
fn survey_variant(cx: &mut Context, plan: &Plan) {
    cx.renumber_branches(&|drawn| plan.variants[drawn].index);
}

#[cold]
fn no_base_case(cx: &mut Context, name: &str, place: Place) -> Stop {
    let problem = format!(
        "`{name}` has no base case: each of its values holds another, through other types. Add a \
         variant that holds none, or put the inner one in an `Option` or a `Vec`"
    );
    cx.misuse("derive(Arbitrary)", place, problem)
}

#[cfg(test)]
mod tests {
    use std::rc::Rc;

    use crate::prelude::*;
    use crate::trace::{Edit, Edits, Kind, Limits, Replay, Site};

    #[derive(Arbitrary, Debug, PartialEq)]
    enum Json {
        Array(Vec<Json>),
        #[weight(3)]
        Pair(Box<Json>, Box<Json>),
        Text(String),
    }

    #[test]
    fn a_value_and_its_first_subterm_replay_from_their_tapes() {
        let run = |replay: Replay| {
            replay.run(Limits::DEFAULT, None, |cx, site| any::<Json>().run(cx, site, ()))
        };
        let mut hoisted = 0;
        for size in 0..100 {
            let key = Site::from_bits(size.into()).rekey();
            let whole = run(Replay::drawn(key, size));
            let path = whole.trace.kinds().rposition(|kind| matches!(kind, Kind::Path(_)));
            let mut edits = Edits::default();
            edits.set(whole.trace.nodes[path.unwrap()].site, Edit::Path(Rc::new([0])));
            let part = run(Replay::edited(key, size, edits));
            hoisted += usize::from(part.value != whole.value);
            for original in [whole, part] {
                let replayed = run(Replay::taped(size, original.trace.tape()));
                assert_eq!(replayed.value, original.value);
                assert!(!replayed.tape_length_differs && replayed.misfits.is_empty());
            }
        }
        assert!(hoisted > 50);
    }
}
