//! The buffers of `bytes`.

use ::bytes::{Buf, BufMut, Bytes, BytesMut};

use crate::{Arbitrary, Gen, any};

/// A buffer of `contents` that starts `skipped` bytes into its allocation, and has `spare` bytes of
/// capacity after them. Splitting, growing and converting one take other paths for each.
fn within_allocation((contents, skipped, spare): (Vec<u8>, u8, u8)) -> BytesMut {
    let (skipped, spare) = (usize::from(skipped), usize::from(spare));
    let mut buffer = BytesMut::with_capacity(skipped + contents.len() + spare);
    buffer.put_bytes(0, skipped);
    buffer.put_slice(&contents);
    buffer.advance(skipped);
    buffer
}

arbitrary! {
    [] BytesMut => any().map(within_allocation);
    [] Bytes => any().map(BytesMut::freeze);
}
