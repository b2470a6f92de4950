//! Where randomness comes from: a seed gives a run's key, a case's key, and a sample at each site.

mod sample;
mod site;

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

pub use site::Site;

/// The key of a whole run, from which any case can be made on any thread or machine.
#[derive(Clone, Copy, Debug)]
pub(crate) struct RunKey(Site);

impl RunKey {
    /// Expands a seed with a cipher, once for a run, so that seeds like 1, 2 and 3 are unrelated.
    pub(crate) fn new(seed: u64) -> Self {
        Self(Site::from_bits(ChaCha8Rng::seed_from_u64(seed).next_u64()))
    }

    /// The site on which the generator of case `number` runs.
    #[inline(always)]
    pub(crate) fn case(self, number: u64) -> Site {
        self.0.child(number).rekey()
    }
}
