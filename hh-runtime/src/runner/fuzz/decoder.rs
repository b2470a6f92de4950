//! Taking a generator's decisions from bytes, whatever they are.

use std::cell::Cell;

use super::layout::{IntegerLayout, SHRINK_BYTES, SHRINK_MARK, bytes_for, leading_character};
use crate::range::{FloatDomain, between};
use crate::trace::{ATTEMPTS, Domain, Guide, Point, Visit};

/// How many elements a list may have beyond one for each byte that is left. Some take no bytes.
const FREE_ELEMENTS: usize = 255;

/// How closely a run follows its bytes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reading {
    /// A filter makes one attempt, and each choice after the last byte is the simplest.
    Exact,
    /// A filter tries again on the next bytes, and choices after the last are drawn.
    Lenient,
}

/// The guide of a run whose choices are read from bytes.
pub(super) struct Decoder {
    bytes: Vec<u8>,
    read: Cell<usize>,
    reading: Reading,
}

impl Decoder {
    pub(super) fn new(bytes: &[u8], reading: Reading) -> Self {
        Self { bytes: bytes.to_vec(), read: Cell::new(0), reading }
    }

    fn rest(&self) -> &[u8] {
        &self.bytes[self.read.get()..]
    }

    /// The next `width` bytes as a number, filled up with zeros. `None` if no byte is left.
    fn take(&self, width: usize) -> Option<u128> {
        let taken = &self.rest()[..width.min(self.rest().len())];
        self.read.set(self.read.get() + taken.len());
        let mut number = [0; 16];
        number[..taken.len()].copy_from_slice(taken);
        (!taken.is_empty()).then(|| u128::from_le_bytes(number))
    }

    fn integer(&self, domain: &Domain) -> Option<i128> {
        let value = match IntegerLayout::of(domain) {
            IntegerLayout::Character => {
                let (index, length) = leading_character(self.rest())?;
                self.read.set(self.read.get() + length);
                index.into()
            }
            IntegerLayout::Plain { bytes, is_signed, zero } => {
                let bits = self.take(bytes)?.cast_signed();
                let unused = if is_signed { 128 - 8 * bytes } else { 0 };
                (bits << unused >> unused) ^ zero
            }
        };
        let offset = value.wrapping_sub(domain.bounds.lo).cast_unsigned();
        Some(domain.bounds.lo.wrapping_add_unsigned(wrapped(offset, domain.bounds.width())))
    }

    fn float(&self, domain: &FloatDomain) -> Option<f64> {
        let (value, share) = if domain.is_f32 {
            let bits = self.take(4)? as u32;
            (f32::from_bits(bits).into(), f64::from(bits) / f64::from(u32::MAX))
        } else {
            let bits = self.take(8)? as u64;
            (f64::from_bits(bits), bits as f64 / u64::MAX as f64)
        };
        // Cutting off at the bounds would put most bytes on one of them.
        let fits = domain.fit(value).to_bits() == value.to_bits();
        Some(if fits { value } else { domain.fit(between(domain.lo, domain.hi, share)) })
    }

    /// A few bytes cannot ask for a long list, and so for much time.
    fn length(&self, min: usize, max: usize) -> Option<usize> {
        let span = (max - min) as u128;
        let extra = wrapped(self.take(bytes_for(span))?, span) as usize;
        Some(min + extra.min(self.rest().len() + FREE_ELEMENTS))
    }

    fn shrink(&self) -> Option<i128> {
        self.take(1).filter(|&mark| mark == SHRINK_MARK.into())?;
        Some(self.take(SHRINK_BYTES)?.cast_signed() + 1)
    }
}

/// `offset` if it is at most `last`, and else another number that is.
fn wrapped(offset: u128, last: u128) -> u128 {
    if offset <= last { offset } else { offset % (last + 1) }
}

impl Guide for Decoder {
    fn decide(&self, visit: &Visit) -> i128 {
        let is_exact = self.reading == Reading::Exact;
        let (read, simplest) = match &visit.point {
            Point::Integer { domain, .. } => (self.integer(domain), domain.bounds.origin),
            Point::Float { domain, .. } => {
                (self.float(domain).map(|it| it.to_bits().into()), domain.origin.to_bits().into())
            }
            Point::List { min, max, .. } => {
                (self.length(*min, *max).map(|len| len as i128), *min as i128)
            }
            Point::Shrink => (self.shrink(), 0),
            Point::Seed => (self.take(8).map(u128::cast_signed), 0),
            Point::Filter => {
                let attempt = self.take(1).filter(|_| is_exact);
                (attempt.map(|number| (number % u128::from(ATTEMPTS)).cast_signed()), 0)
            }
            // The generator alone decides whether it falls back.
            Point::Or => (self.take(1).map(|_| visit.decision), visit.decision),
            _ => (None, visit.decision),
        };
        read.unwrap_or(if is_exact { simplest } else { visit.decision })
    }
}
