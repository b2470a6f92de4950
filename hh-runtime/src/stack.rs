//! How much of this thread's stack a recursion has used, and whether it has any left.

use std::cell::Cell;
use std::hint::black_box;
use std::{fs, thread};

/// Half of the stack of a test's thread.
pub(crate) const DEFAULT_LIMIT: usize = 1 << 20;
/// What is kept free for the calls that do not check. Less use than this is never looked into.
const RESERVE: usize = 64 << 10;
/// What a recursion may use of a main thread that has 1 MiB.
const SMALL_MAIN_LIMIT: usize = 640 << 10;

thread_local! {
    /// The lowest address of this thread's stack, once it has been looked up. Zero is for unknown.
    static FLOOR: Cell<Option<usize>> = const { Cell::new(None) };
}

/// Where the stack stands.
#[inline(always)]
pub(crate) fn position() -> usize {
    let marker = 0_u8;
    // Under Miri, addresses say nothing about depth.
    if cfg!(miri) { 0 } else { black_box(&raw const marker).addr() }
}

/// Whether a recursion that began at `start` has used more than `limit`, or nearly all that there is.
pub(crate) fn is_spent(start: usize, limit: usize) -> bool {
    let here = position();
    let used = here.abs_diff(start);
    if used < RESERVE || used > limit {
        return used > limit;
    }
    if cfg!(any(windows, target_family = "wasm")) {
        // Whoever raises the limit has also linked the program with a larger stack.
        let is_main = || cfg!(target_family = "wasm") || thread::current().name() == Some("main");
        return used > SMALL_MAIN_LIMIT && limit <= DEFAULT_LIMIT && is_main();
    }
    let floor = FLOOR.get().unwrap_or_else(|| find_floor(here).unwrap_or(0));
    FLOOR.set(Some(floor));
    // The next level may take as much as a good part of all those before it.
    here.wrapping_sub(floor) < RESERVE + used / 8
}

/// The lowest address of the stack that holds `address`, which Linux tells in `/proc`.
fn find_floor(address: usize) -> Option<usize> {
    if !cfg!(target_os = "linux") {
        return None;
    }
    for line in fs::read_to_string("/proc/self/maps").ok()?.lines() {
        let (low, rest) = line.split_once('-')?;
        let high = usize::from_str_radix(rest.split_once(' ')?.0, 16).ok()?;
        if address >= high {
            continue;
        }
        if !line.ends_with("[stack]") {
            return usize::from_str_radix(low, 16).ok();
        }
        // The main thread's stack grows on demand, up to a limit.
        let limits = fs::read_to_string("/proc/self/limits").ok()?;
        let (_, size) = limits.split_once("Max stack size")?;
        return high.checked_sub(size.trim_start().split_once(' ')?.0.parse().ok()?);
    }
    None
}
