//! A generator of any type that has the `arbitrary` crate's `Arbitrary`.

use std::panic::Location;

use ::arbitrary::{Arbitrary, Unstructured};

use super::{edgy, int};
use crate::Gen;
use crate::range::{Bounds, MAX_SIZE};
use crate::trace::{Context, Place, Site, Stop};

/// Draws a `T` by handing random bytes to its `arbitrary::Arbitrary`. It needs the feature `arbitrary`.
///
/// There are more bytes as the size grows, up to about a thousand more than the least that `T` asks
/// for. Bytes that `T` refuses are drawn again, as by a [`filter`](Gen::filter). It shrinks by
/// dropping bytes and lowering them, and its values are replayed and saved like any others.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let numbers = gens::from_arbitrary::<Vec<u32>>();
/// let report = Config::new().seed(1).persist(false).run(numbers, |xs| xs.iter().all(|&x| x < 1000));
/// assert_eq!(report.counterexample(), Some(&vec![1000]));
/// ```
#[track_caller]
pub fn from_arbitrary<T: for<'a> Arbitrary<'a>>() -> impl Gen<Output = T> + Clone + Send + Sync {
    let (least, most) = T::size_hint(0);
    RawBytes { least, most: most.unwrap_or(usize::MAX), place: Location::caller() }
        .shrink(|bytes| subtractions(bytes.clone()))
        .filter_map(|bytes| T::arbitrary_take_rest(Unstructured::new(&bytes)).ok())
}

const BYTES_PER_SIZE: usize = 10;

/// The input of a type that reads between `least` and `most` bytes. It can shrink below `least`, since
/// most types read zeros past the end.
#[derive(Clone, Copy)]
struct RawBytes {
    least: usize,
    most: usize,
    place: Place,
}

impl Gen for RawBytes {
    type Output = Vec<u8>;

    fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<Vec<u8>, Stop> {
        let extra = BYTES_PER_SIZE * (cx.size().min(MAX_SIZE) as usize + 1);
        let longest = self.least.saturating_add(extra);
        let drawn = match self.most <= longest {
            true => self.most,
            false => self.least + cx.uniform(site, extra as u64) as usize,
        };
        let lengths = Bounds::indices(longest as u64);
        let (len, elements) = cx.open_list(site, drawn, lengths, "from_arbitrary", self.place)?;
        let texture = TEXTURES[cx.uniform(site.child(0), TEXTURES.len() as u64 - 1) as usize];
        let (mut bytes, mut previous) = (Vec::with_capacity(len), 0);
        cx.each(elements, len, |cx, site| {
            previous = cx.untraced(|cx| texture.draw(cx, site.child(0), previous))?;
            bytes.push(cx.integer(site, previous.into(), Bounds::indices(255)));
            Ok(())
        })?;
        Ok(bytes)
    }
}

/// How the bytes of one value are drawn. Uniform ones alone give huge numbers and short lists.
#[derive(Clone, Copy)]
enum Texture {
    Uniform,
    Edgy,
    /// Long stretches of one byte, which make zero, small numbers and the limits of wider types.
    Stretches,
    /// Nearly all odd. A collection goes on for as long as the byte before an element is.
    Odd,
    /// Printable ASCII. A string ends at the first byte that is not UTF-8.
    Text,
}

const TEXTURES: [Texture; 6] = {
    use Texture::*;
    [Uniform, Edgy, Stretches, Stretches, Odd, Text]
};

impl Texture {
    fn draw(self, cx: &mut Context, site: Site, previous: u8) -> Result<u8, Stop> {
        let (roll, site) = (cx.uniform(site, 15), site.child(0));
        match (self, roll) {
            (Self::Stretches, 0..10) => Ok(previous),
            (Self::Stretches, 10..12) => Ok(0),
            (Self::Stretches, 12) => Ok(u8::MAX),
            (Self::Edgy | Self::Stretches, _) => edgy().run(cx, site, ..),
            (Self::Uniform, _) | (Self::Odd, 0) => int().run(cx, site, ..),
            (Self::Odd, _) => Ok(int::<u8>().run(cx, site, ..)? | 1),
            (Self::Text, _) => int().run(cx, site, b' '..=b'~'),
        }
    }
}

/// Longer inputs get no [`subtractions`], of which there are eight for each byte.
const SHORT_INPUT: usize = 64;

/// The bytes as one little-endian number, less each power of two from the greatest down.
///
/// That is how integers are read, and lowering one byte at a time cannot get from 1024 to 1000.
fn subtractions(bytes: Vec<u8>) -> impl Iterator<Item = Vec<u8>> {
    let bits = if bytes.len() <= SHORT_INPUT { 8 * bytes.len() } else { 0 };
    (0..bits).rev().filter_map(move |bit| {
        let (mut lower, mut owed) = (bytes.clone(), 1 << (bit % 8));
        for byte in lower.iter_mut().skip(bit / 8).take(size_of::<u128>()) {
            let borrows;
            (*byte, borrows) = byte.overflowing_sub(owed);
            if !borrows {
                return Some(lower);
            }
            owed = 1;
        }
        None
    })
}
