//! Finds the derived types inside a type that the derive cannot look into: an alias, a type
//! parameter, or a type with a hand-written `Arbitrary`.
//!
//! Its generator is run on a few fixed seeds, each time as far as the first derived type. So the
//! answer is the same in every process, and takes nothing from the randomness of a case.

use std::cell::Cell;

use super::mentions::DerivedType;
use crate::loops::Loops;
use crate::trace::{Context, Limits, Replay, Site, Stop};
use crate::{Arbitrary, Gen};

/// An `Option` is `None` on all of this many seeds once in 2³² times.
const SEEDS: u64 = 16;
/// Large enough that three collections, one in another, are not all empty.
const ROOMY_SIZE: u32 = 27;
/// Keeps a probe of a huge value short.
const LIMITS: Limits = Limits { elements: 10_000, ..Limits::DEFAULT };

/// Whether this thread is probing, and the derived type at which the probe has stopped.
#[derive(Clone, Copy)]
enum ProbeState {
    Idle,
    Probing,
    Met(DerivedType),
}

thread_local! {
    static STATE: Cell<ProbeState> = const { Cell::new(ProbeState::Idle) };
}

/// Puts the state back, also if a generator panics.
struct RestoreProbeState(ProbeState);

impl Drop for RestoreProbeState {
    fn drop(&mut self) {
        STATE.set(self.0);
    }
}

/// A derived type that a probe has met.
pub(super) struct ProbedType {
    pub(super) derived: DerivedType,
    pub(super) at_size_zero: AtSizeZero,
}

/// How often a type was met at size 0.
pub(super) enum AtSizeZero {
    Never,
    Sometimes,
    Always,
}

pub(super) fn derived_types<T: Arbitrary>() -> Vec<ProbedType> {
    probe(&|cx, site| T::arbitrary().run(cx, site, ()).map(drop))
}

fn probe(generate: &dyn Fn(&mut Context, Site) -> Result<(), Stop>) -> Vec<ProbedType> {
    let first_met = |size: u32, seed: u64| {
        let _outer = RestoreProbeState(STATE.replace(ProbeState::Probing));
        Replay::drawn(Site::from_bits(seed).rekey(), size).run(LIMITS, None, generate);
        if let ProbeState::Met(derived) = STATE.get() { Some(derived) } else { None }
    };
    let all_met = |size: u32| (0..SEEDS).filter_map_to_vec(|seed| first_met(size, seed));
    let (at_zero, with_room) = (all_met(0), all_met(ROOMY_SIZE));

    let mut found: Vec<ProbedType> = Vec::new();
    for &derived in at_zero.iter().chain(&with_room) {
        let at_size_zero = match at_zero.iter().filter_count(|&&met| met == derived) as u64 {
            0 => AtSizeZero::Never,
            SEEDS => AtSizeZero::Always,
            _ => AtSizeZero::Sometimes,
        };
        if found.iter().all(|earlier| earlier.derived != derived) {
            found.push(ProbedType { derived, at_size_zero });
        }
    }
    found
}

/// Whether a probe is under way, which is to stop at this type. A probe is always a traced run.
pub(super) fn intercepts(derived: DerivedType) -> bool {
    let is_probed = !matches!(STATE.get(), ProbeState::Idle);
    if is_probed {
        STATE.set(ProbeState::Met(derived));
    }
    is_probed
}
