//! `gen_proc!`, and the combinators that it expands to.

#[macro_use]
mod frame;

mod arguments;
mod chain;
mod checks;
mod choose;
mod condition;
mod function;
mod loops;
mod proc;

pub use arguments::{Callee, OwnFunction};
pub use checks::{nothing, unreached};
pub use choose::weight;
pub use frame::{SealedInput, Start};
pub use function::AsFunction;
pub use loops::lengths;
pub use proc::{proc, proc_for, proc_ref};

/// Builds a generator from commands, in arrow notation.
///
/// `GENERATOR -< INPUT` runs a generator, `x <- COMMAND;` names a result, and `return` gives a block
/// its value.
///
/// ```
/// use hh_runtime::gens::{int, vec};
/// use hh_runtime::prelude::*;
///
/// let list_and_index = gen_proc!(proc longest: usize -> do {
///     xs <- vec(int()) -< (1..=longest, 0..100);
///     at <- int() -< 0..xs.len();
///     return (xs, at)
/// });
/// let (xs, at) = list_and_index.sample(1, 99, 8).unwrap();
/// assert!(xs[at] < 100);
/// ```
///
/// # Commands
///
/// | Command | Result |
/// |---|---|
/// | `GENERATOR -< INPUT` | What the generator draws. The input is an expression or a command. |
/// | `return EXPR` | The expression. It ends its block, and is no early exit. |
/// | `do { STATEMENT* COMMAND }` | That of the last command. |
/// | `if`, `if let`, `match` | That of the branch taken. An `if` with no `else` yields `()`. |
/// | `choose { WEIGHT => COMMAND, .. }` | That of a random branch, shrinking to earlier ones. Weights are optional, and `WEIGHT if COND` is 0 unless `COND` holds. |
/// | `for PATTERN in ITEMS { .. }` | A `Vec` of the body's results. |
/// | `repeat LENGTHS { .. }` | The same, for a random number of steps, any of which can be shrunk away. |
/// | `while CONDITION { .. }` | The same, while the condition holds. |
/// | `loop { .. }` | The value of its `break`. Any loop can have a label, `break` and `continue`. |
///
/// A statement is `PATTERN <- COMMAND;`, `PATTERN <- GENERATOR;` for the input `()`, `COMMAND;`, or
/// any Rust statement. Bindings move, shadow, borrow and can be `mut`, as those of `let` do.
///
/// `PATTERN <- COMMAND where CONDITION;` is a [`filter`](crate::Gen::filter) whose condition sees the
/// pattern's names and all the others.
///
/// `proc x: &T` takes a reference of any lifetime, so another `proc` can lend it a binding. For borrows
/// inside a tuple or a struct, write `proc<'a> (x, n): (&'a T, u32)`.
///
/// # The restriction
///
/// The expression to the left of `-<` is in *function position*. It is evaluated once, when the
/// generator is built, so it cannot mention any name that is bound inside the `proc`. Generated data
/// goes to the right of `-<`, and recursion through [`lazy`](crate::gens::lazy).
///
/// ```compile_fail
/// # use hh_runtime::{gens::int, prelude::*};
/// gen_proc!(proc n: u8 -> int().with(0..=n) -< ());
/// ```
///
/// ```
/// # use hh_runtime::{gens::int, prelude::*};
/// let at_most = gen_proc!(proc n: u8 -> int() -< 0..=n);
/// assert!(at_most.sample(1, 99, 3).unwrap() <= 3);
/// ```
///
/// The generator takes over the variables that it mentions, as a `move` closure does, and is `Clone`,
/// `Send` or `Sync` if they and its function positions are.
///
/// # The paper's glyphs
///
/// Rust has no such tokens, so they work only in a string:
///
/// ```
/// # use hh_runtime::{gens::flip, prelude::*};
/// let coin = gen_proc!(r"proc () → do { x ← flip(0.5) ⤙ (); y ← flip(0.5) ⤙ (); return x == y }");
/// assert!(coin.sample(1, 99, ()).is_some());
/// ```
#[macro_export]
macro_rules! gen_proc {
    ($($program:tt)*) => {
        $crate::__private::expand_proc! { [$crate] $($program)* }
    };
}

/// The workspace is in edition 2024, so this is where the one before is tested.
///
/// ```edition2021
/// #![deny(warnings)]
/// use hh_runtime::{gens::int, prelude::*};
/// use std::cell::RefCell;
///
/// let gen = gen_proc!(proc cell: RefCell<Vec<u8>> -> do {
///     gen <- for n in 1..=2 { m <- int() -< n..=n; cell.borrow_mut().push(m); return m };
///     let length = cell.borrow().len();
///     if length == gen.len() { int() -< cell.borrow()[1]..=2 } else { return cell.borrow()[0] }
/// });
/// assert_eq!(gen.sample(1, 99, RefCell::default()), Some(2));
/// ```
#[cfg(doctest)]
struct Edition2021;
