//! Finds the derived types behind a name that says nothing: an alias, a type parameter, or a type
//! with an `Arbitrary` of the user's own.
//!
//! Its generator is run on a few fixed seeds, each time as far as the first derived type. So the
//! answer is the same in every process, and takes nothing from the randomness of a case.

use std::cell::Cell;

use super::mentions::Node;
use crate::trace::{Context, Limits, Replay, Site, Stop};
use crate::{Arbitrary, Gen};

/// An `Option` is `None` on all of this many seeds once in 2³² times.
const SEEDS: u64 = 16;
/// Large enough that three collections, one in another, are not all empty.
const ROOMY_SIZE: u32 = 27;
/// Keeps a probe of a huge value short.
const LIMITS: Limits = Limits { elements: 10_000, ..Limits::DEFAULT };

#[derive(Clone, Copy)]
enum State {
    Idle,
    Probing,
    Met(Node),
}

thread_local! {
    static STATE: Cell<State> = const { Cell::new(State::Idle) };
}

/// Puts the state back, also if a generator panics.
struct Restore(State);

impl Drop for Restore {
    fn drop(&mut self) {
        STATE.set(self.0);
    }
}

pub(super) struct Found {
    pub(super) node: Node,
    pub(super) at_size_zero: AtSizeZero,
}

/// How often a type was met at size 0.
pub(super) enum AtSizeZero {
    Never,
    Sometimes,
    Always,
}

pub(super) fn derived_types<T: Arbitrary>() -> Vec<Found> {
    probe(&|cx, site| T::arbitrary().run(cx, site, ()).map(drop))
}

fn probe(generate: &dyn Fn(&mut Context, Site) -> Result<(), Stop>) -> Vec<Found> {
    let first_met = |size: u32, seed: u64| {
        let _outer = Restore(STATE.replace(State::Probing));
        Replay::drawn(Site::from_bits(seed).rekey(), size).run(LIMITS, None, generate);
        if let State::Met(node) = STATE.get() { Some(node) } else { None }
    };
    let [at_zero, with_room]: [Vec<Node>; 2] =
        [0, ROOMY_SIZE].map(|size| (0..SEEDS).filter_map(|seed| first_met(size, seed)).collect());

    let mut found: Vec<Found> = Vec::new();
    for &node in at_zero.iter().chain(&with_room) {
        let at_size_zero = match at_zero.iter().filter(|&&met| met == node).count() as u64 {
            0 => AtSizeZero::Never,
            SEEDS => AtSizeZero::Always,
            _ => AtSizeZero::Sometimes,
        };
        if found.iter().all(|earlier| earlier.node != node) {
            found.push(Found { node, at_size_zero });
        }
    }
    found
}

/// Whether a probe is under way, which is to stop at this type. A probe is always a traced run.
pub(super) fn intercepts(node: Node) -> bool {
    let is_probed = !matches!(STATE.get(), State::Idle);
    if is_probed {
        STATE.set(State::Met(node));
    }
    is_probed
}
