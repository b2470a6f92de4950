//! Where randomness comes from: a seed gives a run's key, a case's key, and a sample at each site.

mod fraction;
mod mix;
mod sample;
mod site;

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

pub(crate) use fraction::Fraction;
pub(crate) use mix::Mix;
pub(crate) use sample::weight_at;
pub use site::Site;

/// The key of a whole run, from which any case can be made on any thread or machine.
#[derive(Clone, Copy)]
pub(crate) struct RunKey {
    /// The site from which the key of case 0 is made. Its siblings serve the later cases.
    first: Site,
}

impl RunKey {
    /// Expands a seed with a cipher, once for a run, so that seeds like 1, 2 and 3 are unrelated.
    pub(crate) fn new(seed: u64) -> Self {
        Self { first: Site::from_bits(ChaCha8Rng::seed_from_u64(seed).next_u64()).child(0) }
    }

    /// The site on which the generator of case `number` runs.
    #[inline(always)]
    pub(crate) fn case(self, number: u64) -> Site {
        self.first.sibling(number).rekey()
    }
}
