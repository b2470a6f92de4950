//! Sites, which are at once the address of a draw and its randomness.

/// A place in a running generator.
///
/// A site depends on the case's key and on the path to it through the generator's structure, and
/// never on what was drawn before it. So shrinking one value cannot re-roll another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Site(u64);

/// 2⁶⁴ divided by the golden ratio: the stride that SplitMix64's mixer was tuned for.
const SIBLING_STRIDE: u64 = 0x9E37_79B9_7F4A_7C15;
/// A multiplier with good spectral figures (Steele and Vigna, 2022).
const PARENT_FACTOR: u64 = 0xD134_2543_DE82_EF95;

impl Site {
    pub(crate) const fn from_bits(bits: u64) -> Self {
        Self(bits)
    }

    pub(crate) const fn to_bits(self) -> u64 {
        self.0
    }

    /// Splits the sample, as the paper's πₗ and πᵣ do.
    ///
    /// The map is affine, so the compiler folds a path of any length into one multiply-add.
    #[inline(always)]
    pub(crate) const fn child(self, index: u64) -> Self {
        let offset = index.wrapping_add(1).wrapping_mul(SIBLING_STRIDE);
        Self(self.0.wrapping_mul(PARENT_FACTOR).wrapping_add(offset))
    }

    /// [`child`](Self::child), with half the arithmetic left for a debug build to do.
    #[inline(always)]
    pub(crate) const fn at<const INDEX: u64>(self) -> Self {
        Self(self.0.wrapping_mul(PARENT_FACTOR).wrapping_add(const { Self(0).child(INDEX).0 }))
    }

    /// The site on which a scope runs, unless the shrinker has replaced it.
    #[inline(always)]
    pub(crate) const fn scope_key(self) -> Self {
        self.at::<0>()
    }

    /// From `child(n)`, gives `child(n + 1)`.
    #[inline(always)]
    pub(crate) const fn next_sibling(self) -> Self {
        Self(self.0.wrapping_add(SIBLING_STRIDE))
    }

    /// From `child(n)`, gives `child(n + distance)`.
    #[inline(always)]
    pub(crate) const fn sibling(self, distance: u64) -> Self {
        Self(self.0.wrapping_add(distance.wrapping_mul(SIBLING_STRIDE)))
    }

    /// The key of a list or a recursive call. The step is not affine, since long affine paths can be
    /// made to meet, and it is cheap, since every draw ends in a strong mix anyway. Folding twice
    /// gives the site back.
    #[inline(always)]
    pub(crate) const fn fold(self) -> Self {
        Self(self.0 ^ (self.0 >> 32))
    }

    /// An unrelated site.
    #[inline(always)]
    pub(crate) const fn rekey(self) -> Self {
        Self(self.word())
    }

    /// The first 64 bits of this site's sample: Stafford's mixer number 13, a bijection.
    #[inline(always)]
    pub(crate) const fn word(self) -> u64 {
        let bits = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let bits = (bits ^ (bits >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        bits ^ (bits >> 31)
    }

    /// Word `index` of this site's sample. Later words come from children that nothing else uses.
    pub(super) const fn nth_word(self, index: u64) -> u64 {
        if index == 0 { self.word() } else { self.child(!index).word() }
    }
}
