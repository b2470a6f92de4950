use hh_runtime::gens::{int, lazy};
use hh_runtime::prelude::*;

struct List(Option<Box<List>>);

fn digit() -> impl for<'a> Gen<&'a List, Output = u8> {
    gen_proc!(proc list: &List -> match &list.0 {
        Some(rest) => lazy(digit) -< rest,
        None => int() -< 0..10,
    })
}

fn main() {}
