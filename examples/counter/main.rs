//! A concurrent state machine that finds a lost update in a counter, on real threads.

mod model;

use std::sync::atomic::{AtomicU32, Ordering::SeqCst};
use std::thread;

use hh_runtime::concurrent::Parallel;
use hh_runtime::prelude::*;
use model::{Command, Count, fits};

/// Another thread can get in between the load and the store.
fn racy_increment(counter: &AtomicU32) -> u32 {
    let count = counter.load(SeqCst) + 1;
    // This stands for other work, and lets the race show on one core too.
    thread::yield_now();
    counter.store(count, SeqCst);
    count
}

fn sound_increment(counter: &AtomicU32) -> u32 {
    counter.fetch_add(1, SeqCst) + 1
}

fn counts_every_increment(case: &Parallel<Count>, increment: fn(&AtomicU32) -> u32) {
    let counter = AtomicU32::new(0);
    let history = case.run(|command, _| match command {
        Command::Read => counter.load(SeqCst),
        Command::Increment => increment(&counter),
    });
    history.assert_linearisable(fits);
}

fn main() {
    for increment in [racy_increment, sound_increment] {
        let config = Config::new().persist(false);
        println!("{}\n", config.run(any(), |case| counts_every_increment(&case, increment)));
    }
}
