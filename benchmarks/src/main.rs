//! Prints the benchmark's tables. `--help` lists them.

fn main() -> std::process::ExitCode {
    hh_benchmarks::main()
}
