//! Work whose peak memory is measured, and which therefore gets a process of its own.

use std::process::Command;
use std::time::Duration;
use std::{env, fs, thread};

use hh_runtime::gens::{int, vec};
use hh_runtime::prelude::*;

use crate::Result;
use crate::harness::process::output;
use crate::harness::table::{ABSENT, figure};
use crate::runners::hh::{config, holds};
use crate::runners::observers::Consume;
use crate::runners::watch::{watch, watched};
use crate::runners::{Plan, Verdict};
use crate::workloads::{self, Workload};

/// What a test's thread has.
const STACK_BYTES: usize = 2 << 20;
const MOST_SHRINKING: Duration = Duration::from_secs(30);
const NEEDLE: u64 = 777;

#[derive(Clone, Copy, Debug)]
pub enum Job {
    /// Passes `size` cases of `record`.
    Passing,
    /// Shrinks `size` bytes, which fail while there are more than half that many.
    Half,
    /// Shrinks `size` numbers, of which one matters.
    Needle,
    /// The same where the list cannot get shorter.
    FixedNeedle,
}

#[derive(Default)]
pub struct Figures {
    /// This and the next three are about shrinking.
    pub seconds: f64,
    pub calls: u64,
    pub final_length: usize,
    pub is_minimal: bool,
    /// Zero if the system does not say.
    pub peak_kib: u64,
}

impl Job {
    const ALL: [Self; 4] = [Self::Passing, Self::Half, Self::Needle, Self::FixedNeedle];

    pub fn run_apart(self, size: u64, seed: u64) -> Result<Figures> {
        let arguments = [format!("{self:?}"), size.to_string(), seed.to_string()];
        let line = output(Command::new(env::current_exe()?).arg("--job").args(arguments))?;
        let [seconds, calls, length, is_minimal, peak] =
            line.split_whitespace().collect::<Vec<_>>()[..]
        else {
            return Err(format!("{self:?} printed `{line}`").into());
        };
        Ok(Figures {
            seconds: seconds.parse()?,
            calls: calls.parse()?,
            final_length: length.parse()?,
            is_minimal: is_minimal.parse()?,
            peak_kib: peak.parse()?,
        })
    }

    fn run(self, size: u64, seed: u64) -> Figures {
        let length = size as usize;
        let needles = |least: usize| {
            let numbers = vec(int()).with((least..=length, 0..size));
            let is_minimal =
                |list: &[u64]| list.len() == least.max(1) && list.iter().sum::<u64>() == NEEDLE;
            shrink(seed, length, numbers, |list| list.contains(&NEEDLE), is_minimal)
        };
        match self {
            Self::Passing => {
                workloads::hh::run::<Consume>(Workload::Record, Plan::new(size, seed));
                Figures::default()
            }
            Self::Half => {
                let bytes = vec(any::<u8>()).with(0..=length);
                let is_minimal = |list: &[u8]| list == vec![0; length / 2 + 1];
                shrink(seed, length, bytes, |list| list.len() > length / 2, is_minimal)
            }
            Self::Needle => needles(0),
            Self::FixedNeedle => needles(length),
        }
    }
}

/// Nothing fails until a list comes that is within 1% of `length`, so shrinking starts from there.
fn shrink<T: std::fmt::Debug>(
    seed: u64,
    length: usize,
    lists: impl Gen<Output = Vec<T>>,
    is_bug: impl Fn(&[T]) -> bool,
    is_minimal: impl Fn(&[T]) -> bool,
) -> Figures {
    let mut has_failed = false;
    let property = |list: Vec<T>| {
        let fails = (has_failed || list.len() >= length - length / 100) && is_bug(&list);
        has_failed |= fails;
        holds(watched(Verdict::holds(!fails)))
    };
    let config = config(Plan::new(100_000, seed)).max_shrink_time(MOST_SHRINKING);
    let (report, failure) = watch(|| config.run(lists, property));
    let (Some(smallest), Some(failure)) = (report.counterexample(), failure) else {
        panic!("no counterexample: {report}");
    };
    Figures {
        seconds: failure.shrinking.seconds,
        calls: failure.shrinking.calls,
        final_length: smallest.len(),
        is_minimal: is_minimal(smallest),
        peak_kib: 0,
    }
}

/// The other side of [`Job::run_apart`].
pub fn run_here(name: &str, size: u64, seed: u64) -> Result<()> {
    let job = Job::ALL.into_iter().find(|job| format!("{job:?}") == name);
    let job = job.ok_or(format!("`{name}` is not a job"))?;
    let worker =
        thread::Builder::new().stack_size(STACK_BYTES).spawn(move || job.run(size, seed))?;
    let Figures { seconds, calls, final_length, is_minimal, .. } =
        worker.join().map_err(|_| format!("{name} panicked"))?;
    println!("{seconds} {calls} {final_length} {is_minimal} {}", peak_kib().unwrap_or(0));
    Ok(())
}

/// The most memory that this process has had resident. Only Linux says.
fn peak_kib() -> Option<u64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse().ok()
}

pub fn memory(kib: u64) -> String {
    if kib == 0 { ABSENT.to_owned() } else { format!("{} MiB", figure(kib as f64 / 1024.0)) }
}
