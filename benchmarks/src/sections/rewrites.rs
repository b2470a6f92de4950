//! What the macro's rewrites gain, and what inlining a helper by hand would.

use std::fmt::Debug;

use hh_runtime::gens::vec;
use hh_runtime::prelude::*;

use crate::Result;
use crate::harness::table::{Table, times};
use crate::harness::timing::race;
use crate::runners::Plan;
use crate::runners::hh::pass;
use crate::runners::observers::Consume;
use crate::spellings::{bound_return, constant_condition, final_return, helper, nested_block};

/// Values to a case, so that the runner's own time does not hide a difference.
const VALUES: usize = 100;

const REWRITES: [(&str, &str); 4] = [
    ("bound-return", "Folding a bound `return`"),
    ("final-return", "Dropping a final `return`"),
    ("nested-block", "Flattening a block"),
    ("constant-condition", "A constant condition"),
];

/// Runs so many cases, from a seed.
type Cases = Box<dyn Fn(u64, u64)>;

fn in_lists<T: Clone + Debug>(generator: impl Gen<Output = T> + 'static) -> Cases {
    let lists = vec(generator).with(VALUES);
    Box::new(move |cases, seed| pass::<Consume, _>(Plan::new(cases, seed), &lists))
}

/// One spelling of one generator.
pub fn spelt(generator: &str, spelling: &str) -> Result<Cases> {
    macro_rules! rewrite {
        ($module:ident) => {
            match spelling {
                "hidden" => in_lists($module::hidden()),
                "rewritten" => in_lists($module::rewritten()),
                "by-hand" => in_lists($module::by_hand()),
                _ => return Err("the spellings are hidden, rewritten and by-hand".into()),
            }
        };
    }
    Ok(match (generator, spelling) {
        ("bound-return", _) => rewrite!(bound_return),
        ("final-return", _) => rewrite!(final_return),
        ("nested-block", _) => rewrite!(nested_block),
        ("constant-condition", _) => rewrite!(constant_condition),
        ("helper", "called") => in_lists(helper::called()),
        ("helper", "inlined") => in_lists(helper::inlined()),
        ("helper", _) => return Err("the spellings of `helper` are called and inlined".into()),
        _ => {
            let names = REWRITES.map(|(name, _)| name).join(", ");
            return Err(format!("`{generator}` is none of {names} and helper").into());
        }
    })
}

pub fn measure() -> Result<String> {
    let corner = format!("Time for {VALUES} values");
    let mut rewrites =
        Table::new(&corner, ["Not rewritten", "By the macro", "By hand", "The macro's gain"]);
    for (name, title) in REWRITES {
        let timings =
            race([&spelt(name, "hidden")?, &spelt(name, "rewritten")?, &spelt(name, "by-hand")?]);
        let gain = times(timings[0].median / timings[1].median);
        rewrites.row(title, timings.iter().map(ToString::to_string).chain([gain]));
    }

    let [called, inlined] = race([&spelt("helper", "called")?, &spelt("helper", "inlined")?]);
    let gain = times(called.median / inlined.median);
    let mut inlining = Table::new(&corner, ["Called", "Inlined by hand", "Gain"]);
    inlining.row("A helper, used twice", [called.to_string(), inlined.to_string(), gain]);
    Ok(format!("{rewrites}\n{inlining}"))
}
