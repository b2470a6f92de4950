use hh_runtime::gens::int;
use hh_runtime::prelude::*;

fn main() {
    check(int(), |n: u8| n < 10);
}
