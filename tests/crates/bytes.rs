//! `Bytes` and `BytesMut`.

use bytes::{Bytes, BytesMut};
use hh_runtime::prelude::*;

use crate::support::{assert_golden, assert_meets, assert_shrinks, assert_simplest};

#[test]
fn a_buffer_may_be_empty_full_or_have_room() {
    assert_meets(
        any::<BytesMut>(),
        &[
            ("empty", &BytesMut::is_empty),
            ("full", &|buffer| !buffer.is_empty() && buffer.capacity() == buffer.len()),
            ("roomy", &|buffer| buffer.capacity() > buffer.len()),
        ],
    );
}

#[test]
fn it_shrinks_as_its_contents_do() {
    assert_simplest::<(Bytes, BytesMut)>(r#"(b"", b"")"#);
    assert_shrinks(any::<Bytes>(), |bytes| str::from_utf8(bytes).is_err(), r#"b"\x80""#);
}

#[test]
fn golden() {
    assert_golden("bytes", any::<(Bytes, BytesMut)>());
}
