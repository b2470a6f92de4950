//! Properties that end their process. The runner's tests set `HH_ISOLATE`, unless a property does.

use std::sync::atomic::{AtomicU32, Ordering};
use std::time::Duration;
use std::{env, fmt, fs, hint, io, process, thread};

use hh_runtime::coverage::{collect, cover};
use hh_runtime::prelude::*;
use hh_runtime::{note, target};
use toolkit::{is_set, is_small, numbers};

fn isolated() -> Config {
    Config::new().isolate(true).persist(false)
}

fn recurse(depth: u64) -> u64 {
    if hint::black_box(depth) == u64::MAX { 0 } else { recurse(depth + 1) + 1 }
}

/// Each level takes a quarter of a test's stack and a little more, so the fourth overflows it.
fn parse(text: &[u8]) -> usize {
    #[inline(never)]
    fn nested(rest: &[u8]) -> usize {
        let frame = [0_u8; 1 << 19];
        hint::black_box(&frame);
        1 + parse(rest)
    }
    match text {
        [b'(', rest @ ..] => nested(rest),
        [_, rest @ ..] => parse(rest),
        [] => 0,
    }
}

fn abort_if_large(n: u32) {
    if !is_small(n) {
        process::abort();
    }
}

#[property(isolate = true)]
fn overflows(#[draw(gens::string(gens::element().with(['a', '(', ')'])) -< 0..=40)] text: String) {
    parse(text.as_bytes());
}

#[test]
fn neighbour() {}

#[test]
fn aborts() {
    check(numbers(), |n| {
        note(|| format!("noted {n}"));
        println!("last words of {n}");
        abort_if_large(n);
    });
}

#[test]
fn under_nextest() {
    check(numbers(), abort_if_large);
}

#[test]
fn exits() {
    isolated().check(numbers(), |n| {
        if n >= 1_000 {
            process::exit(0);
        }
    });
}

#[test]
fn is_killed() {
    isolated().check(numbers(), |n| {
        if n >= 1_000 {
            process::Command::new("sh").args(["-c", "kill -KILL $PPID"]).status().unwrap();
        }
    });
}

#[test]
fn hangs() {
    isolated().timeout(Duration::from_millis(500)).check(gens::int().with(0..20), |n: u8| {
        while hint::black_box(n) > 10 {}
    });
}

#[test]
fn panics_twice() {
    struct Guard(u32);
    impl Drop for Guard {
        fn drop(&mut self) {
            assert!(self.0 < 1_000, "second panic");
        }
    }
    isolated().check(numbers(), |n| {
        let _guard = Guard(n);
        assert!(n < 1_000, "first panic");
    });
}

#[test]
fn drop_overflows() {
    #[derive(Debug)]
    struct Deep(u32);
    impl Drop for Deep {
        fn drop(&mut self) {
            if self.0 >= 1_000 {
                recurse(0);
            }
        }
    }
    isolated().check(numbers().map(Deep), drop);
}

struct Bottomless;

impl fmt::Debug for Bottomless {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", recurse(0))
    }
}

#[property(isolate = true, persist = false)]
fn debug_overflows(#[draw(return Bottomless)] _first: Bottomless, #[draw(numbers())] n: u32) -> bool {
    n < 1_000
}

#[test]
fn generator_overflows() {
    isolated().check(numbers().map(|n| if n < 1_000 { 0 } else { recurse(0) }), |_| ());
}

#[test]
#[should_panic]
fn meant_to_abort() {
    isolated().check(numbers(), abort_if_large);
}

/// The code between the runs is run by each child too, and so are its assertions.
#[test]
fn several_runs() {
    check(numbers(), |_| true);
    for limit in [10, 20, 30] {
        let report = isolated().threads(2).run(numbers(), |n| {
            if n >= limit {
                process::abort();
            }
        });
        assert_eq!(report.counterexample(), Some(&limit));
        assert!(report.to_string().contains("aborted") && report.shrink_calls() > 0);
        isolated().check(numbers(), |_| true);
    }
}

#[test]
fn on_a_spawned_thread() {
    let check = || isolated().run(numbers(), abort_if_large).counterexample().copied();
    assert_eq!(thread::spawn(check).join().unwrap(), Some(1_000));
}

/// It prints the same report with and without isolation.
#[test]
fn ordinary() {
    let config = Config::new().seed(1).persist(false);
    let passed = config.run(numbers(), |n| {
        assume(n % 3 != 0);
        cover(10, "even", n % 2 == 0);
        collect(n % 3);
        let _ = std::panic::catch_unwind(|| assert!(n % 5 != 0, "caught"));
        assert_eq!(io::stdin().lines().count(), 0);
    });
    let failed = config.run(gens::vec(numbers()).with(0..9), |xs| {
        note(|| xs.len());
        assert!(xs.iter().sum::<u32>() < 1_000, "too much");
    });
    let guided = config.run(numbers(), |n| target(n.count_ones().into()));
    let gave_up = config.run(numbers().filter(|_| false), |_| ());
    let misused = config.run(gens::int().with(hint::black_box(5)..2), |_: u8| ());
    println!("<{passed}\n{failed}\n{guided}\n{gave_up}\n{misused}>");
}

#[test]
fn one_child() {
    static CALLS: AtomicU32 = AtomicU32::new(0);
    isolated().check(numbers(), |_| println!("call {}", CALLS.fetch_add(1, Ordering::Relaxed)));
    assert_eq!(CALLS.load(Ordering::Relaxed), 0);
}

/// The child writes its id and its parent's, and never returns.
#[test]
fn orphaned() {
    isolated().check(numbers(), |_| {
        let ids = format!("{} {}\n", std::os::unix::process::parent_id(), process::id());
        fs::write(env::var("IDS").unwrap(), ids).unwrap();
        thread::sleep(Duration::from_secs(120));
    });
}

#[test]
fn cannot_start() {
    if is_set("DELETE") {
        fs::remove_file(env::current_exe().unwrap()).unwrap();
    } else {
        fs::File::create_new(env::var("ONCE").unwrap()).expect("the port is taken");
    }
    isolated().check(numbers(), |_| ());
}
