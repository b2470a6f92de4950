//! What the two fuzz targets in `fuzz/` run. `BUG` names the bug, and `found` ends the process.

pub mod arbitrary;
pub mod hh;

use std::sync::LazyLock;
use std::time::Instant;
use std::{env, panic, process, thread};

use gateway::session::{Request, Session};

use crate::bugs::{Correct, Suite, plant};
use crate::runners::{Property, Verdict};

#[derive(Clone, Copy)]
enum Chosen {
    Packet,
    Session,
    Planted(Suite),
}

/// The program that has the bug, and when the fuzzer first asked for it.
static CHOSEN: LazyLock<(Chosen, Instant)> = LazyLock::new(|| {
    // libFuzzer's hook would abort before the time is printed.
    panic::set_hook(Box::new(|_| {}));
    let name = env::var("BUG").unwrap_or_default();
    let planted = Suite::ALL.into_iter().find_map(|suite| {
        plant(Some(*suite.bugs().iter().find(|bug| format!("{bug:?}") == name)?));
        Some(Chosen::Planted(suite))
    });
    let chosen = match &*name {
        "Packet" => Chosen::Packet,
        "Session" => Chosen::Session,
        _ => planted.expect("BUG names a bug"),
    };
    (chosen, Instant::now())
});

/// Runs `test`. If that panics, prints the seconds so far and exits.
fn timed(test: impl FnOnce()) {
    struct Found;

    impl Drop for Found {
        fn drop(&mut self) {
            if thread::panicking() {
                println!("{}", CHOSEN.1.elapsed().as_secs_f64());
                process::exit(0);
            }
        }
    }

    let _found = Found;
    test();
}

fn test_planted<T>(case: &T)
where
    Correct: Property<T>,
{
    timed(|| assert!(Correct::check(case) != Verdict::Fails));
}

fn test_packet(packet: &gateway::packet::Packet) {
    timed(|| _ = std::hint::black_box(gateway::packet::route(packet)));
}

fn test_session(requests: impl Iterator<Item = Request>) {
    let mut session = Session::default();
    timed(|| requests.for_each(|request| _ = std::hint::black_box(session.handle(request))));
}
