//! The bytes that a fuzzer sees. `.ci/fuzz` runs the real one.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

use hh_runtime::__private::LibFuzzer;
use hh_runtime::FuzzTarget;
use hh_runtime::gens::{btree_set, bytes, discard, flip, float, frequency, int, lazy, vec};
use hh_runtime::prelude::*;
use hh_runtime::stateful::{Handle, Model, Steps};

/// A target that passes, and the values that it has been called on.
fn recording<T: Debug + 'static>(
    generator: impl Gen<Output = T> + 'static,
) -> (FuzzTarget, Rc<RefCell<Vec<T>>>) {
    let seen = Rc::new(RefCell::new(Vec::new()));
    let record = Rc::clone(&seen);
    (FuzzTarget::new(generator, move |value| record.borrow_mut().push(value)), seen)
}

fn decoded<T: Debug + 'static>(generator: impl Gen<Output = T> + 'static, bytes: &[u8]) -> T {
    let (mut target, seen) = recording(generator);
    target.run(bytes);
    seen.take().pop().expect("the property was called")
}

/// The values of 300 strings of junk, of which none may be skipped.
fn junk<T: Debug + 'static>(generator: impl Gen<Output = T> + 'static) -> Vec<T> {
    let (mut target, seen) = recording(generator);
    for seed in 0..100 {
        let noise = bytes().sample(seed, 99, 0..=200).unwrap();
        for input in [vec![0; noise.len()], vec![0xFF; noise.len()], noise] {
            target.run(&input);
        }
    }
    assert_eq!(seen.borrow().len(), 300);
    seen.take()
}

#[derive(Arbitrary, Debug)]
#[expect(dead_code, reason = "only its text is compared")]
enum Json {
    Array(Vec<Json>),
    Object(BTreeMap<String, Json>),
    Numbers(i128, u128, f32, f64),
    Flags(Option<bool>, Result<char, i8>),
}

#[derive(Clone, Debug, Default)]
struct Depth(u32);

impl Model for Depth {
    type Command = bool;

    fn commands() -> impl for<'a> Gen<&'a Self, Output = bool> {
        gen_proc!(proc _depth: &Self -> flip(0.4) -< ())
    }

    fn allows(&self, &is_push: &bool) -> bool {
        is_push || self.0 > 0
    }

    fn apply(&mut self, &is_push: &bool, _: Handle) {
        self.0 = if is_push { self.0 + 1 } else { self.0 - 1 };
    }
}

#[test]
fn numbers_and_text_are_stored_as_a_program_holds_them() {
    let input = [
        &0xDEAD_BEEF_u32.to_le_bytes()[..],
        &(-5_i64).to_le_bytes(),
        &u128::MAX.to_le_bytes(),
        &1.5_f64.to_le_bytes(),
        &[7],
        "GET /é😀".as_bytes(),
    ];
    let expected = (0xDEAD_BEEF, -5, u128::MAX, 1.5, "GET /é😀".to_owned());
    assert_eq!(decoded(any::<(u32, i64, u128, f64, String)>(), &input.concat()), expected);
    assert_eq!(decoded(int().with(1_000..=2_000), &1_234_u16.to_le_bytes()), 1_234);
}

#[test]
fn no_bytes_give_the_simplest_case() {
    assert_eq!(decoded(any::<(i32, String, Option<u8>)>(), &[]), (0, String::new(), None));
}

#[test]
fn any_bytes_give_a_valid_case() {
    let never_two =
        frequency(((1, int().with(0..=0)), (0, int().with(2..=2)), (1, int().with(5..=9))));
    let cases = (
        int().with(-3..=700).filter(|n: &i32| n % 7 == 3),
        btree_set(int::<u8>()).with((4..=6, 0..8)),
        float().with(1.0..=2.0_f32),
        never_two,
        discard().or(flip(0.0)),
    );
    let values = junk(cases);
    for (number, set, real, pick, coin) in &values {
        assert!((-3..=700).contains(number) && number % 7 == 3, "{number}");
        assert!((4..=6).contains(&set.len()) && set.last() < Some(&8), "{set:?}");
        assert!((1.0..=2.0).contains(real) && *pick != 2 && !coin);
    }
    assert!(values.iter().map(|case| case.2.to_bits()).collect::<BTreeSet<_>>().len() > 50);

    junk(any::<Json>());
    for steps in junk(any::<Steps<Depth>>()) {
        assert!(steps.into_iter().all(|step| step.before.allows(&step.command)));
    }
}

#[test]
fn a_recursion_whose_simplest_branch_never_ends_is_decoded() {
    fn depth() -> impl Gen<Output = u32> {
        gen_proc!(proc () -> choose { lazy(depth).map(|below| below + 1) -< (), return 0 })
    }
    assert!(decoded(depth(), &[0, 0, 0]) >= 3);
}

#[test]
fn a_few_bytes_never_ask_for_a_long_list() {
    let nested = vec(vec(int::<u64>())).with((0..=1_000_000, (0..=1_000_000, ..)));
    let sizes = junk(nested.map(|lists| lists.len() + lists.iter().map(Vec::len).sum::<usize>()));
    assert!(sizes.iter().all(|&size| size < 2_000), "{sizes:?}");
}

#[test]
fn the_bytes_of_a_mutant_decode_to_that_mutant() {
    let cases = || {
        let odd = int().with(0..100).filter(|n: &u8| n % 2 == 1);
        (any::<(Json, Steps<Depth>)>(), odd, discard().or(any::<u16>()))
    };
    let ((mutating, made), (mut decoding, read)) = (recording(cases()), recording(cases()));
    let mut fuzzer = LibFuzzer::new(mutating);
    let (mut input, mut donor, mut out) = (vec![0], vec![0], [0; 4_096]);
    for seed in 0..600 {
        let len = fuzzer.cross(&input, &donor, &mut out, seed, |_, len, _| len);
        fuzzer.test(&out[..len]);
        decoding.run(&out[..len]);
        donor = std::mem::replace(&mut input, out[..len].to_vec());
    }
    let [made, read] =
        [made, read].map(|it| it.take().iter().map(|it| format!("{it:?}")).collect::<Vec<_>>());
    made.iter().zip(&read).for_each(|(made, read)| assert_eq!(made, read));
    assert!(made[300..].iter().collect::<BTreeSet<_>>().len() > 200);
}

#[test]
fn every_next_step_is_tried_after_an_input_of_the_corpus() {
    #[derive(Arbitrary, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
    enum Step {
        Push(u8),
        Pop,
        Skip(u8),
    }
    let (target, seen) = recording(any::<Vec<Step>>());
    let mut fuzzer = LibFuzzer::new(target);
    let (input, mut out) = (b"\x02\x00\x4D\x01", [0; 4_096]);
    for seed in 0..2_000 {
        let len = fuzzer.cross(input, &[], &mut out, seed, |_, len, _| len);
        fuzzer.test(&out[..len]);
    }
    let seen = seen.take();
    for kept in [&[Step::Push(77), Step::Pop][..], &[Step::Push(77)]] {
        let next = seen.iter().filter_map(|steps| steps.strip_prefix(kept)?.first());
        assert_eq!(next.collect::<BTreeSet<_>>().len(), 256 + 1 + 256, "after {kept:?}");
    }
}

#[property(persist = false, seed = 1)]
fn no_magic(magic: u32, #[draw(vec(any()) -< 1..=9)] body: Vec<u8>) {
    assert!(magic != 0xC0DE_CAFE || body.iter().all(|&byte| byte < 9));
}

#[test]
fn a_property_is_fuzzed_with_its_settings_and_its_failure_is_shrunk() {
    let mut target = FuzzTarget::of_property(no_magic);
    target.run(b"harmless");
    let panic = catch_unwind(AssertUnwindSafe(|| target.run(b"\xFE\xCA\xDE\xC0\x03abcd")));
    let report = panic.unwrap_err().downcast::<String>().unwrap();
    assert!(report.contains("Property `no_magic` failed after 2 cases"), "{report}");
    assert!(report.contains("magic = 3235826430\n    body = [9]") && !report.contains("Saved"));
}

#[test]
#[should_panic(expected = "needs a function that has `#[property]`")]
fn another_function_is_refused() {
    FuzzTarget::of_property(|| {});
}

#[test]
#[should_panic(expected = "the range 5..5 is empty")]
fn a_generator_at_fault_is_reported() {
    FuzzTarget::new(int::<u8>().with(5..5), |_| true).run(b"bytes");
}
