//! Running jobs on threads of the operating system, as nearly at once as they can be made to.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::{hint, thread};

use crate::runner::{Detail, Interruption, catch};

/// How often a waiting thread looks at the others before it gives up its core between looks.
const SPINS: u32 = 20_000;

/// The commands of one thread, ready to run.
pub(super) type Job<'j> = Box<dyn FnOnce() + Send + 'j>;

/// Runs each job on a thread of its own. Panics are not printed, but returned with the job's number.
pub(super) fn run_together(jobs: Vec<(usize, Job<'_>)>) -> Vec<(usize, Interruption)> {
    let absent = &AtomicUsize::new(jobs.len());
    thread::scope(|scope| {
        let mut running = Vec::new();
        for (number, job) in jobs {
            let mut job = Some(job);
            let body = move || {
                catch(Detail::Brief, &mut || {
                    wait_for_all(absent);
                    job.take().into_iter().for_each(|job| job());
                    Ok(())
                })
            };
            match thread::Builder::new().spawn_scoped(scope, body) {
                Ok(thread) => running.push((number, thread)),
                Err(error) => {
                    // The scope waits for the earlier threads, so they must not wait for this one.
                    absent.store(0, Ordering::Release);
                    panic!("could not start thread {number}: {error}");
                }
            }
        }
        let ended = running.into_iter().filter_map(|(number, thread)| {
            Some((number, thread.join().expect("its panics are caught").err()?))
        });
        ended.collect()
    })
}

/// A `Barrier` would put threads to sleep, and the first to wake is often done before the next does.
fn wait_for_all(absent: &AtomicUsize) {
    let _ = absent.fetch_update(Ordering::AcqRel, Ordering::Acquire, |count| count.checked_sub(1));
    let mut spins_left = SPINS;
    while absent.load(Ordering::Acquire) > 0 {
        if spins_left > 0 {
            spins_left -= 1;
            hint::spin_loop();
        } else {
            thread::yield_now();
        }
    }
}
