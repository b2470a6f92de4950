//! What seeds and tapes give is promised for good. If these fail, saved failures have broken too.

use std::env;
use std::process::Command;

use hh_runtime::concurrent::{Parallel, parallel};
use hh_runtime::prelude::*;

use crate::commands;
use crate::files::Files;

const SAMPLES: [(u64, &str); 3] = [
    (1, "[Open, Close(#1)] [[Open], [Open, Write(#4, 134)], [Open, Close(#6)]]"),
    (2, "[Open] [[Write(#1, 69), Write(#1, 87)], [Open, Write(#4, 255)], []]"),
    (3, "[Open] [[], [Open, Close(#1)], [Open, Write(#4, 61)]]"),
];

const TOKENS: [(&str, &str); 3] = [
    (
        "hh1-g1-7eddbd83-e5f59d97-1-t2.0_3.4.0.3.2.0_3.4.0.2.0_3.2.0.cu.2.0_3.2.0.6u-d2ae",
        "[Open, Close(#1)] [[Open, Close(#3)], [Open, Write(#5, 231)], [Open, Write(#7, 123)]]",
    ),
    (
        "hh1-g1-7eddbd83-cad5b05c-6-t2.0_3.2.0.1m.2_2.0.4.0_3.3.1.0_2.2_2.1s.0.4.2-6c54",
        "[Open, Write(#1, 29)] [[Close(#1), Open], [Open, Write(#5, 32), Close(#5)]]",
    ),
    (
        "hh1-g1-7eddbd83-50505e09-18-t0.2k730ngxl4egx.2_2.0_4.2.0_3.2.0_2-abca",
        "[] [[Open, Open], [Open, Write(#3, 0)]]",
    ),
];

fn cases() -> impl Gen<Output = Parallel<Files>> {
    parallel().with((0..=3, 2..=3, 0..=3, Files::default()))
}

#[test]
fn seeds_keep_their_cases() {
    for (seed, expected) in SAMPLES {
        assert_eq!(commands(&cases().sample(seed, 50, ()).unwrap()), expected);
    }
}

/// It runs itself again for each token.
#[test]
fn tapes_keep_their_cases() {
    if env::var_os("HH_REPLAY").is_some() {
        let config = Config::new().persist(false);
        return config.check(cases(), |case| println!("<{}>", commands(&case)));
    }
    for (token, expected) in TOKENS {
        let output = Command::new(env::current_exe().unwrap())
            .args(["--exact", "golden::tapes_keep_their_cases", "--nocapture"])
            .env("HH_REPLAY", token)
            .output()
            .unwrap();
        let printed = String::from_utf8(output.stdout).unwrap();
        assert!(printed.contains(&format!("<{expected}>\n")), "{token} gave {printed}");
    }
}
