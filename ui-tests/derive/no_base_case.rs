use hh_runtime::prelude::*;

#[derive(Arbitrary)]
enum Stream {
    Bit(bool, Box<Stream>),
    Fork(Box<Self>, Box<Self>),
}

fn main() {
    let _ = any::<Stream>();
}
