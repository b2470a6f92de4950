//! The paper's opening figure, in both of its languages.
//!
//! `coin1` and `coin2` are both fair. In monadic Hedgehog, `discrim` tells them apart all the same.
//! In the arrow language, which is this library, nothing can.

use std::collections::BTreeMap;

use hh_runtime::dist::{equivalent, exact};
use hh_runtime::gens::{flip, shrink_to};
use hh_runtime::prelude::*;

/// The library cannot express these, so each is written as the function of its sample that it is.
mod monadic {
    /// The 16 flips that are at most four splits away, one bit each.
    #[derive(Clone, Copy)]
    pub struct Sample {
        pub flips: u16,
        pub width: u32,
    }

    impl Sample {
        /// What `let x = t₁ in t₂` gives to `t₁` and to `t₂`.
        fn split(self) -> (Self, Self) {
            let width = self.width / 2;
            (Self { flips: self.flips, width }, Self { flips: self.flips >> width, width })
        }

        fn flip(self) -> bool {
            self.flips & 1 == 1
        }
    }

    pub fn coin1(sample: Sample) -> bool {
        let (for_x, rest) = sample.split();
        let (for_y, _) = rest.split();
        for_x.flip() == for_y.flip()
    }

    pub fn coin2(sample: Sample) -> bool {
        sample.split().0.flip()
    }

    /// The value, where `b` is true, and its shrink, where `b` is false. Both branches get one sample.
    pub fn discrim(m: fn(Sample) -> bool, sample: Sample) -> (bool, bool) {
        let (_for_b, rest) = sample.split();
        (m(rest), coin1(rest))
    }
}

fn coin1() -> impl Gen<Output = bool> {
    gen_proc!(proc () -> do {
        x <- flip(0.5);
        y <- flip(0.5);
        return x == y
    })
}

fn coin2() -> impl Gen<Output = bool> {
    gen_proc!(proc () -> do {
        x <- flip(0.5);
        return x
    })
}

fn discrim(m: impl Gen<Output = bool>) -> impl Gen<Output = bool> {
    gen_proc!(proc () -> do {
        b <- shrink_to() -< [true, false];
        if b { m -< () } else { coin1() -< () }
    })
}

fn print_monadic(name: &str, coin: fn(monadic::Sample) -> bool) {
    let mut counts = BTreeMap::<_, u32>::new();
    for flips in 0..=u16::MAX {
        *counts.entry(monadic::discrim(coin, monadic::Sample { flips, width: 16 })).or_default() +=
            1;
    }
    println!("discrim {name}");
    for ((value, shrink), count) in counts.into_iter().rev() {
        let percent = 100.0 * f64::from(count) / f64::from(1 << 16);
        println!("{:12}  {percent:5.1}%", format!("{value}{{{shrink}}}"));
    }
    println!();
}

fn main() {
    println!(
        "coin1     = x <- flip; y <- flip; return x == y\n\
         coin2     = x <- flip; return x\n\
         discrim m = b <- shrink_to [true, false]; if b then m else coin1\n\n\
         A tree is written value{{shrink}}.\n"
    );

    println!("== Monadic Hedgehog: both branches get the same sample ==\n");
    print_monadic("coin1", monadic::coin1);
    print_monadic("coin2", monadic::coin2);

    println!("== The arrow language: each branch gets its own ==\n");
    for (name, coin) in [("coin1", coin1().boxed()), ("coin2", coin2().boxed())] {
        println!(
            "discrim {name}\n{:#}\n",
            exact(&discrim(coin), ()).expect("there are four trees")
        );
    }
    println!("{}", equivalent(&discrim(coin1()), &discrim(coin2()), [()]));
}
