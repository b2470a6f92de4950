use hh_runtime::prelude::*;

#[derive(Arbitrary)]
struct Secret;

#[property]
fn holds(_: u8, _: Secret) {}

fn main() {}
