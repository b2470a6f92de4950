//! The generator library: what each generator draws, how it shrinks, and what it refuses.
//!
//! Every test is seeded, so none can fail by chance. A false-alarm rate says how often one would
//! after a harmless change to how samples are mixed.

mod arbitrary;
mod bounds;
mod building;
mod chars;
mod choices;
mod edgy;
mod exact;
mod floats;
mod lending;
mod picking;
mod picking_inputs;
mod runs;
mod sets;
mod support;
mod trees;
mod weighted_boolean;
