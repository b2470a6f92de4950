//! Atomic integers and booleans.

use std::sync::atomic;

use super::{Arbitrary, any};
use crate::Gen;

macro_rules! atomics {
    ($($width:literal: $($atomic:ident)+;)+) => {$(
        #[cfg(target_has_atomic = $width)]
        arbitrary! {$(
            [] atomic::$atomic => any().map(Self::new);
        )+}
    )+};
}

atomics! {
    "8": AtomicBool AtomicI8 AtomicU8;
    "16": AtomicI16 AtomicU16;
    "32": AtomicI32 AtomicU32;
    "64": AtomicI64 AtomicU64;
    "ptr": AtomicIsize AtomicUsize;
}
