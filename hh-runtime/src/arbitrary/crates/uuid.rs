//! The identifiers of `uuid`.

use ::uuid::Uuid;

use crate::gens::{constant, frequency, int};
use crate::{Arbitrary, Gen, any};

/// `bits`, with the fields that RFC 9562 sets for a UUID of this version.
fn well_formed((version, bits): (u128, u128)) -> Uuid {
    const VERSION: u32 = 76;
    const VARIANT: u32 = 62;
    let free = bits & !(0xF << VERSION | 0b11 << VARIANT);
    Uuid::from_u128(free | version << VERSION | 0b10 << VARIANT)
}

arbitrary! {
    [] Uuid => frequency((
        (1, constant(Self::nil())),
        (7, any().map(Self::from_u128)),
        (8, (constant(4), int().with(..)).map(well_formed)),
        (4, (int().with(1..=8), any()).map(well_formed)),
    ));
}
