#![no_main]

hh_runtime::fuzz_target!(hh_benchmarks::fuzzed::hh::chosen_property);
