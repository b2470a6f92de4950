//! What the macro's rewrites gain, and what inlining a helper by hand would.

use std::fmt::Debug;

use hh_runtime::gens::vec;
use hh_runtime::prelude::*;

use crate::Result;
use crate::harness::process::Profile;
use crate::harness::table::{Table, Target, times};
use crate::harness::timing::race;
use crate::runners::Plan;
use crate::runners::hh::pass;
use crate::runners::observers::Consume;
use crate::spellings::{bound_return, constant_condition, final_return, helper, nested_block};

/// Values to a case, so that the runner's own time does not hide a difference.
const VALUES: usize = 100;
/// No gain, within what two runs of one generator differ by.
const NO_GAIN: Target = Target::AtMost(1.05);

fn in_lists<T: Clone + Debug>(generator: impl Gen<Output = T>) -> impl Fn(u64, u64) {
    let lists = vec(generator).with(VALUES);
    move |cases, seed| pass::<Consume, _>(Plan::new(cases, seed), &lists)
}

pub fn measure() -> Result<String> {
    let mut rewrites = Table::new(
        &format!("Time for {VALUES} values"),
        ["Not rewritten", "By the macro", "By hand", "The macro's gain"],
    );
    macro_rules! row {
        ($name:literal, $module:ident) => {
            let [hidden, rewritten, by_hand] = race([
                &in_lists($module::hidden()),
                &in_lists($module::rewritten()),
                &in_lists($module::by_hand()),
            ]);
            let gain = times(hidden.median / rewritten.median);
            rewrites
                .row($name, [hidden.to_string(), rewritten.to_string(), by_hand.to_string(), gain]);
        };
    }
    row!("Folding a bound `return`", bound_return);
    row!("Dropping a final `return`", final_return);
    row!("Flattening a block", nested_block);
    row!("A constant condition", constant_condition);

    let [called, inlined] = race([&in_lists(helper::called()), &in_lists(helper::inlined())]);
    let gain = called.median / inlined.median;
    let gain = if Profile::CURRENT == Profile::Release { NO_GAIN.judge(gain) } else { times(gain) };
    let mut inlining =
        Table::new(&format!("Time for {VALUES} values"), ["Called", "Inlined by hand", "Gain"]);
    inlining.row("A helper, used twice", [called.to_string(), inlined.to_string(), gain]);
    Ok(format!("{rewrites}\n{inlining}"))
}
