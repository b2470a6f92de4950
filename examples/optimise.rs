//! Makes a generator faster, and proves that no test can tell.
//!
//! The generator draws the offset of a damaged byte in a packet, which may have no damage at all.

use hh_runtime::dist::{equivalent, exact};
use hh_runtime::gens::{flip, int};
use hh_runtime::prelude::*;

/// Damage takes three strokes of bad luck, and hits an even offset.
fn slow() -> impl Gen<u8, Output = Option<u8>> {
    gen_proc!(proc length: u8 -> do {
        is_noisy <- flip((3, 4));
        is_hit <- flip((2, 3));
        is_repaired <- flip((1, 5));
        if is_noisy && is_hit && !is_repaired {
            let offsets: Vec<u8> = (0..length).filter(|offset| offset % 2 == 0).collect();
            at <- int() -< 0..offsets.len();
            return Some(offsets[at])
        } else {
            return None
        }
    })
}

/// One flip in place of three, and arithmetic in place of the `Vec`.
fn fast() -> impl Gen<u8, Output = Option<u8>> {
    gen_proc!(proc length: u8 -> do {
        is_damaged <- flip((2, 5));
        if is_damaged {
            half <- int() -< 0..length.div_ceil(2);
            return Some(2 * half)
        } else {
            return None
        }
    })
}

/// Rounds an offset down instead of doubling one. The values are as likely as before.
fn plausible() -> impl Gen<u8, Output = Option<u8>> {
    gen_proc!(proc length: u8 -> do {
        is_damaged <- flip((2, 5));
        if is_damaged {
            offset <- int() -< 0..length.next_multiple_of(2);
            return Some(offset & !1)
        } else {
            return None
        }
    })
}

fn main() {
    println!("The slow generator, for a packet of 7 bytes:\n");
    println!("{}\n", exact(&slow(), 7).expect("there are few outcomes"));

    let verdict = equivalent(&slow(), &fast(), 3..=8);
    println!("Against the fast one:\n\n{verdict}\n");
    assert!(verdict.is_equal());

    let verdict = equivalent(&slow(), &plausible(), 3..=8);
    println!("Against the plausible one:\n\n{verdict}");
    assert!(verdict.is_different());
}
