//! What seeds and tapes give is promised for good. If these fail, saved failures have broken too.

use std::env;
use std::process::Command;

use hh_runtime::prelude::*;

/// It has every kind of piece: alternatives, each kind of repetition, and small and large classes.
const PATTERN: &str = r"(?:[a-f]{2,4}|\d+|(?i)k)-x?(\w\s*)*[α-ω一-龥](?u:.)";

const SAMPLES: [(u64, u32, &str); 4] = [
    (1, 10, "abca-xGaP師\u{4e966}"),
    (2, 30, "K-x_\t\tR\tQ\u{c}\u{b}9\t\rψ^"),
    (3, 45, "k-xT\u{c}\r\rFA\u{b}I\n u8\u{b}V\r\r\r9k\u{b}\rB\r\u{b}t\n\nM鳇骞"),
    (4, 0, "k-捻䛣"),
];

const TOKENS: [(&str, &str); 4] = [
    ("hh1-g1-749781e0-7f2ba9e5-0-t4_2.0.2.4.0.1.0.6fc.dpl6-5d7f", "abca-x師\u{4e966}"),
    (
        "hh1-g1-749781e0-3674ff93-18-t0.5.c.g.8.a.2.1.3.2k.0.2y.1.4.o.0.1a.10o-4c03",
        "68451-xU1\nmψʕ",
    ),
    (
        "hh1-g1-749781e0-c415795e-20-t0.4.2.4.8.c.0.6.2s.1.0.e.1.2.u.0.1s.0.36.1.8.g.1.6.lf0.1epy-f875",
        "1246-Y h\tpG5\u{c}i\u{b}萝聤",
    ),
    (
        "hh1-g1-749781e0-b0adabdc-21-t0.3.4.6.g.1.6.20.0.2o.0.2s.1.a.2o.0.3g.0.36.1.0.12.18wpc-62a0",
        "238-xKWY\rW_5 τ\u{100449}",
    ),
];

#[test]
fn seeds_keep_their_strings() {
    let strings = gens::regex(PATTERN);
    for (seed, size, expected) in SAMPLES {
        assert_eq!(strings.sample(seed, size, ()).unwrap(), expected);
    }
}

/// It runs itself again for each token.
#[test]
fn tapes_keep_their_strings() {
    if env::var_os("HH_REPLAY").is_some() {
        return Config::new()
            .persist(false)
            .check(gens::regex(PATTERN), |text| println!("<{text}>"));
    }
    for (token, expected) in TOKENS {
        let output = Command::new(env::current_exe().unwrap())
            .args(["--exact", "golden::tapes_keep_their_strings", "--nocapture"])
            .env("HH_REPLAY", token)
            .output()
            .unwrap();
        let printed = String::from_utf8(output.stdout).unwrap();
        assert!(printed.contains(&format!("<{expected}>\n")), "{token} gave {printed}");
    }
}
