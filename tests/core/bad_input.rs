//! A usage error names the generator, the value and the user's line.

use std::panic::{AssertUnwindSafe, catch_unwind};

use hh_runtime::gens::{boolean, flip, int, lazy, shrink_to, vec};
use hh_runtime::prelude::*;

/// Asserts that sampling `$generator`, which is on one line, panics with a message that holds `$text`.
macro_rules! assert_refused {
    ($generator:expr, $name:literal, $text:literal) => {
        let payload = catch_unwind(AssertUnwindSafe(|| $generator.sample(0, 99, ())));
        let message = *payload.unwrap_err().downcast::<String>().unwrap();
        for part in [concat!("`", $name, "`"), $text, &format!("{}:{}:", file!(), line!())] {
            assert!(message.contains(part), "{part:?} is not in {message:?}");
        }
    };
}

#[test]
#[expect(clippy::reversed_empty_ranges, reason = "they are the subject")]
fn ranges() {
    assert_refused!(int().with(5..5), "int", "5..5 is empty");
    assert_refused!(int().with(5..=2), "int", "5..=2 is reversed");
    assert_refused!(int().with(..u8::MIN), "int", "0..0 is empty");
    assert_refused!(int().with(range::linear(0..9).origin(9)), "int", "linear(0..9).origin(9)");
    assert_refused!(vec(boolean()).with(3..1), "vec", "3..1 is reversed");
}

#[test]
fn probabilities() {
    assert_refused!(flip(1.5), "flip", "1.5 is not between 0 and 1");
    assert_refused!(flip(-0.1), "flip", "-0.1");
    assert_refused!(flip(f64::NAN), "flip", "NaN");
    assert_refused!(flip((1, 0)), "flip", "(1, 0) has a denominator of zero");
    assert_refused!(flip((4, 3)), "flip", "(4, 3) is not between 0 and 1");
    assert_refused!(flip((-1, 3)), "flip", "(-1, 3)");
}

#[test]
fn weights() {
    let (line, g) = (line!(), gen_proc!(proc () -> choose { 0 => return 1, 0 => return 2 }));
    let report = Config::new().persist(false).run(g, |_| true);
    for part in ["`choose`", "[0, 0]", &format!("{}:{line}:", file!())] {
        assert!(!report.passed() && report.to_string().contains(part), "{part:?} in {report}");
    }
}

#[test]
fn an_empty_list_of_shrinks() {
    assert_refused!(shrink_to().with(Vec::<u8>::new()), "shrink_to", "[]");
}

#[test]
fn a_length_past_the_limit() {
    assert_refused!(vec(boolean()).with(usize::MAX), "vec", "max_elements");
}

#[test]
#[should_panic(expected = "levels deep without ending")]
fn endless_recursion() {
    fn endless() -> impl Gen<Output = u8> {
        lazy(endless)
    }
    endless().sample(0, 99, ());
}
