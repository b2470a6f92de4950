//! `Uuid`.

use hh_runtime::prelude::*;
use uuid::{Uuid, Variant};

use crate::support::{assert_golden, assert_meets, assert_shrinks, assert_simplest};

fn has_version(id: &Uuid, version: usize) -> bool {
    id.get_version_num() == version && id.get_variant() == Variant::RFC4122
}

#[test]
fn it_meets_nil_max_the_versions_and_malformed_ones() {
    assert_meets(
        any::<Uuid>(),
        &[
            ("nil", &Uuid::is_nil),
            ("max", &|id| id.as_u128() == u128::MAX),
            ("random", &|id| has_version(id, 4)),
            ("ordered by time", &|id| has_version(id, 7)),
            ("of no version", &|id| !id.is_nil() && id.get_version().is_none()),
        ],
    );
}

#[test]
fn it_shrinks_to_nil_or_to_the_least_of_its_version() {
    assert_simplest::<Uuid>("00000000-0000-0000-0000-000000000000");
    assert_shrinks(any(), |id| has_version(id, 7), "00000000-0000-7000-8000-000000000000");
}

#[test]
fn golden() {
    assert_golden("uuid", any::<[Uuid; 4]>());
}
