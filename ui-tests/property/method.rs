use hh_runtime::prelude::*;

struct Suite;

impl Suite {
    #[property]
    fn holds(&self, _: u8) {}
}

fn main() {}
