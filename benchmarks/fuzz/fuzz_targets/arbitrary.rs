#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| hh_benchmarks::fuzzed::arbitrary::run(bytes));
