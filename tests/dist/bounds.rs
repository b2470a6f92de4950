//! Bounds from samples, for generators that are too large for a proof.

use std::fmt::Debug;

use hh_runtime::dist::{Options, assert_equivalent, equivalent};
use hh_runtime::gens::*;
use hh_runtime::prelude::*;
use hh_runtime::stateful::{Handle, Model, steps};

#[track_caller]
fn assert_bounded<B: PartialEq + Debug>(left: impl Gen<Output = B>, right: impl Gen<Output = B>) {
    let options = Options::new().tolerance(0.05);
    let verdict = options.equivalent(&left, &right, [()]);
    assert!(verdict.is_undecided() && verdict.distance().is_some_and(|d| d <= 0.05), "{verdict}");
    assert!(!verdict.to_string().contains("pro"), "a bound is no proof:\n{verdict}");
    options.assert_equivalent(&left, &right, [()]);
}

#[test]
fn floats_and_any() {
    let x = || float().with(0.0..1.0);
    assert_bounded(x().map(|x: f64| x + x), x().map(|x| 2.0 * x));
    assert_bounded(any::<(f64, String)>(), (any::<f64>(), any::<String>()));
}

#[test]
fn a_recursive_derived_type() {
    #[derive(Arbitrary, Debug, PartialEq)]
    enum Sum {
        Number(i32),
        Plus(Box<Sum>, Box<Sum>),
    }
    assert_bounded(any::<Sum>(), gen_proc!(proc () -> do { sum <- any::<Sum>(); return sum }));
}

#[test]
fn frozen_trees() {
    let list = || vec(int::<u32>().with(0..1_000_000)).with(0..=3);
    let child = |n| freeze(list()).map(move |tree| tree.children().nth(n).map(|c| c.into_value()));
    assert_bounded(child(1), child(1));
    assert_eq!(equivalent(&child(1), &child(2), [()]).distance(), None);
}

#[derive(Clone, Debug, Default)]
struct Stack<const FLOOR: usize>(usize);

impl<const FLOOR: usize> Model for Stack<FLOOR> {
    type Command = Option<u32>;

    fn commands() -> impl for<'a> Gen<&'a Self, Output = Option<u32>> {
        gen_proc!(proc _: &Self -> option(any()) -< ())
    }

    fn allows(&self, push: &Option<u32>) -> bool {
        push.is_some() || self.0 > FLOOR
    }

    fn apply(&mut self, push: &Option<u32>, _: Handle) {
        self.0 = if push.is_some() { self.0 + 1 } else { self.0 - 1 };
    }
}

#[test]
fn state_machines() {
    fn commands<const FLOOR: usize>() -> impl Gen<Output = Vec<Option<u32>>> {
        steps().with((0..=20, Stack::<FLOOR>(0))).map(|steps| steps.commands().copied().collect())
    }
    assert_bounded(commands::<0>(), commands::<0>());
    let text = Options::new().samples(100).equivalent(&commands::<0>(), &commands::<1>(), [()]);
    assert!(text.to_string().contains("right:  a filter that rejects the value"), "{text}");
}

#[test]
fn the_distance_falls_with_the_samples() {
    let wide = int().with(0..u64::MAX).prune();
    let distance = |options: Options| options.equivalent(&wide, &wide, [()]).distance();
    let of_a_thousand = distance(Options::new().samples(1_000)).unwrap();
    assert!((of_a_thousand - 1e6_f64.ln() / 1_000.0).abs() < 1e-12);
    assert!(distance(Options::new().samples(10).tolerance(0.002)).unwrap() <= 0.002);
    assert_eq!(distance(Options::new().samples(1)), Some(1.0));
    assert_eq!(distance(Options::new().samples(0)), None);
}

/// The values that differ are at no end of the range, so only the random cases can meet them.
#[test]
fn no_bound_is_below_a_distance_of_one_in_a_hundred() {
    let wide = || int().with(0..100 << 32).prune();
    let holed = wide().map(|n: u64| if n >> 32 == 37 { 0 } else { n });
    let bounds = [10, 30, 100, 1_000, 1_400].map(|samples| {
        Options::new().samples(samples).equivalent(&wide(), &holed, [()]).distance()
    });
    assert!(bounds.iter().flatten().all(|&bound| bound >= 0.01), "{bounds:?}");
    assert!(bounds[0].is_some() && bounds[4].is_none(), "{bounds:?}");
}

#[test]
fn two_that_fail_on_a_shrink_get_no_bound() {
    let below = || {
        (int().with(0..u64::MAX).prune(), shrink_to().with([2, 1]))
            .shrink(|&(wide, end)| (end == 1).then_some((wide, 0)))
            .map(|(_, end): (u64, u8)| 0..end)
            .then(int())
    };
    let verdict = Options::new().samples(100).equivalent(&below(), &below(), [()]);
    assert!(verdict.distance().is_none() && verdict.to_string().contains("both fail"), "{verdict}");
}

#[test]
#[should_panic(expected = "To accept such a bound, use `Options::new().tolerance(")]
fn the_assertion_needs_a_tolerance() {
    assert_equivalent(&any::<u64>().prune(), &any::<u64>().prune(), [()]);
}

#[test]
#[should_panic(expected = "they part on this case")]
fn no_tolerance_lets_a_parting_pass() {
    let number = || int().with(0..u64::MAX);
    let options = Options::new().tolerance(0.1).samples(100);
    options.assert_equivalent(
        &number(),
        &number().map(|n| if n == u64::MAX - 1 { 0 } else { n }),
        [()],
    );
}

#[test]
#[should_panic(expected = "above 0 and at most 1, not NaN")]
fn a_tolerance_is_a_probability() {
    let _ = Options::new().tolerance(f64::NAN);
}
