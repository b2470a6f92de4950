//! The same lost update, found on `shuttle`'s threads, whose schedules are drawn from a seed. So the
//! test does not depend on timing, and the counter needs no pause to show its race.

pub(crate) mod model;

use hh_runtime::concurrent::Parallel;
use hh_runtime::prelude::*;
use model::{Command, Count, fits};
use shuttle::scheduler::RandomScheduler;
use shuttle::sync::Mutex;
use shuttle::{FailurePersistence, Runner, thread};

const SCHEDULES: usize = 50;

/// Another thread can get in between the two locks.
pub(crate) fn racy_increment(counter: &Mutex<u32>) -> u32 {
    let count = *counter.lock().unwrap() + 1;
    *counter.lock().unwrap() = count;
    count
}

pub(crate) fn sound_increment(counter: &Mutex<u32>) -> u32 {
    let mut count = counter.lock().unwrap();
    *count += 1;
    *count
}

pub(crate) fn counts_every_increment(case: Parallel<Count>, increment: fn(&Mutex<u32>) -> u32) {
    let mut config = shuttle::Config::new();
    // The seed is fixed, so hh's saved case is all that a replay needs.
    config.failure_persistence = FailurePersistence::None;
    Runner::new(RandomScheduler::new_from_seed(0, SCHEDULES), config).run(move || {
        let counter = Mutex::new(0);
        let history = case.run_on(on_shuttle_threads, |command, _| match command {
            Command::Read => *counter.lock().unwrap(),
            Command::Increment => increment(&counter),
        });
        history.assert_linearisable(fits);
    });
}

fn on_shuttle_threads(jobs: Vec<Box<dyn FnOnce() + Send + '_>>) {
    thread::scope(|scope| {
        for job in jobs {
            scope.spawn(job);
        }
    });
}

fn main() {
    for increment in [racy_increment, sound_increment] {
        let config = Config::new().seed(1).persist(false);
        println!("{}\n", config.run(any(), |case| counts_every_increment(case, increment)));
    }
}
