//! Properties on `wasm32-unknown-unknown`, which has no clock, files, variables or unwinding.
//! `.ci/wasm` runs this under node. A failed assertion traps.

use std::process::ExitCode;
use std::time::Duration;

use hh_runtime::prelude::*;

#[property]
fn reversing_twice_changes_nothing(xs: Vec<i32>) -> bool {
    xs.iter().rev().rev().eq(&xs)
}

fn main() -> ExitCode {
    reversing_twice_changes_nothing();
    Config::new().timeout(Duration::from_secs(1)).threads(2).check(any::<String>(), |_| true);

    let report = Config::new().run(any::<Vec<u8>>(), |bytes| bytes.iter().all(|&byte| byte < 9));
    assert_eq!(report.counterexample(), Some(&vec![9]));
    assert!(report.to_string().contains("value = [9]"));

    let report = Config::new().run(any::<u32>(), |n| if n < 50 { Ok(()) } else { Err(n) });
    assert_eq!(report.counterexample(), Some(&50));

    let timed = Config::new().time(Duration::from_secs(1)).run(any::<u8>(), |_| true);
    assert!(timed.to_string().contains("no clock"));
    assert!(!Config::new().isolate(true).run(any::<u8>(), |_| true).passed());

    // Tells a run to the end from one that never began.
    ExitCode::from(42)
}
