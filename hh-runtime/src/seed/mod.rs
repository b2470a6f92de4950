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
    /// Users pick seeds like 1, 2 and 3. A cipher makes those unrelated, and is paid for once.
    pub(crate) fn new(seed: u64) -> Self {
        Self(Site::from_bits(ChaCha8Rng::seed_from_u64(seed).next_u64()))
    }

    /// The site on which the generator of case `number` runs.
    #[inline(always)]
    pub(crate) fn case(self, number: u64) -> Site {
        self.cases(number, 0).key()
    }

    /// Case `first`, and every `stride`th after it.
    #[inline(always)]
    pub(crate) fn cases(self, first: u64, stride: u64) -> CaseKeys {
        let unmixed = self.0.child(first).to_bits();
        let step = self.0.child(first.wrapping_add(stride)).to_bits().wrapping_sub(unmixed);
        CaseKeys { unmixed, step }
    }
}

/// The keys of evenly spaced cases. Taking a child is affine, so the next is an addition away.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CaseKeys {
    unmixed: u64,
    step: u64,
}

impl CaseKeys {
    #[inline(always)]
    pub(crate) fn key(&self) -> Site {
        Site::from_bits(self.unmixed).rekey()
    }

    #[inline(always)]
    pub(crate) fn advance(&mut self) {
        self.unmixed = self.unmixed.wrapping_add(self.step);
    }
}
