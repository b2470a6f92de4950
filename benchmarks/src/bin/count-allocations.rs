//! Prints the table of allocations. It is a program of its own because counting slows every one.

use std::alloc::System;

use stats_alloc::{INSTRUMENTED_SYSTEM, StatsAlloc};

#[global_allocator]
static ALLOCATOR: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

fn main() {
    print!("{}", hh_benchmarks::count_allocations());
}
