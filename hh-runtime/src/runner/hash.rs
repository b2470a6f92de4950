//! A hash for what is stored: names of folders and files, checksums and fingerprints.

use crate::seed::Site;

pub(super) const FNV_OFFSET: u64 = 0xCBF2_9CE4_8422_2325;
const FNV_PRIME: u64 = 0x0100_0000_01B3;

/// FNV-1a, and then a mixer. Unlike the standard library's hashes, it is the same in every release.
pub(super) fn hash(bytes: &[u8]) -> u64 {
    finish(absorb_bytes(FNV_OFFSET, bytes))
}

pub(super) fn absorb(state: u64, word: u64) -> u64 {
    (state ^ word).wrapping_mul(FNV_PRIME)
}

pub(super) fn absorb_bytes(state: u64, bytes: &[u8]) -> u64 {
    bytes.iter().fold(state, |state, &byte| absorb(state, byte.into()))
}

pub(super) fn finish(state: u64) -> u64 {
    Site::from_bits(state).word()
}
