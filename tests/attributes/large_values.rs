//! Values that are a large part of a test's stack, in a debug build above all.

use std::fmt::Debug;
use std::rc::Rc;
use std::thread;

use hh_runtime::prelude::*;

const STACK: usize = 2 << 20;

type Page = [u8; 64 << 10];
type Memory = Box<[u8; 1 << 20]>;

#[derive(Arbitrary, Debug)]
struct Machine {
    page: Page,
    registers: (u8, u8),
    name: String,
    a: u16,
    b: u16,
    c: Option<u16>,
    d: u16,
    e: u16,
    f: u16,
    g: u16,
    h: u16,
}

#[derive(Arbitrary, Debug)]
#[expect(clippy::large_enum_variant, reason = "it is there to be large")]
enum Device<T> {
    Off,
    On(Machine, T),
}

fn on_a_test_stack(body: impl FnOnce() + Send + 'static) {
    thread::Builder::new().stack_size(STACK).spawn(body).unwrap().join().unwrap();
}

fn config() -> Config {
    Config::new().seed(1).cases(1).max_shrink_calls(1).persist(false)
}

fn passes<T: Arbitrary + Debug>() {
    on_a_test_stack(|| config().check(any::<T>(), |_| true));
}

fn fails<T: Arbitrary + Debug>() {
    on_a_test_stack(|| assert!(config().run(any::<T>(), |_| false).counterexample().is_some()));
}

#[test]
fn an_array_of_64_kib_fits_alone_and_inside_other_types() {
    passes::<Page>();
    passes::<(Page, u8, Page)>();
    passes::<[Option<Page>; 1]>();
    passes::<Device<u8>>();
    fails::<(Machine, u8)>();
}

#[test]
fn an_array_of_1_mib_fits_behind_a_pointer() {
    passes::<(u8, Memory)>();
    passes::<Rc<[[u64; 512]; 256]>>();
}

#[test]
#[ignore = "it traces a million elements several times"]
fn an_array_of_1_mib_can_fail() {
    fails::<Memory>();
}

#[property(cases = 1)]
fn a_property_takes_one_among_many_parameters(
    machine: Machine,
    _a: u8,
    _b: String,
    #[draw(gens::int() -< 0..=machine.a)] below: u16,
    _c: u8,
    _d: u8,
    _memory: Memory,
) -> bool {
    below <= machine.a
}

#[property(cases = 1, max_shrink_calls = 1)]
#[should_panic]
fn a_property_fails_on_one(_page: Page, _after: u8) -> bool {
    false
}
