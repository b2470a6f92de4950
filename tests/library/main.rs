//! The generator library: what each generator draws, how it shrinks, and what it refuses.
//!
//! Every test is seeded, so none can fail by chance. A false-alarm rate says how often one would
//! after a harmless change to how samples are mixed.

mod arbitrary;
mod chars;
mod choices;
mod edgy;
mod exact;
mod floats;
mod picking;
mod runs;
mod sets;
mod support;
mod trees;
