//! `#[property]`. Its expansion calls `Config::check_test`.

/// Makes a test of a function, by calling it on generated arguments.
///
/// ```
/// use hh_runtime::gens::{int, vec};
/// use hh_runtime::prelude::*;
///
/// #[property(cases = 1_000)]
/// #[example(vec![7], 0, 7)]
/// fn a_write_is_read_back(
///     #[draw(vec(any()) -< 1..=20)] mut xs: Vec<i32>,
///     #[draw(int() -< 0..xs.len())] at: usize,
///     value: i32,
/// ) {
///     xs[at] = value;
///     assert_eq!(xs.get(at), Some(&value));
/// }
/// # a_write_is_read_back();
/// ```
///
/// A parameter is [`any`](crate::any) of its type, or what its `#[draw(COMMAND)]` gives: a command
/// of [`gen_proc!`](crate::gen_proc), whose input may use earlier parameters. The function returns
/// `()`, a `bool` or a `Result<(), E>`. Each `#[example(..)]` below `#[property]` is run first.
///
/// | Argument | Meaning |
/// |---|---|
/// | `NAME = VALUE` | Calls that method of [`Config`](crate::Config). |
/// | `executor = block_on` | The function or method that runs each call of an `async fn`. |
/// | `crate = PATH` | The path of this crate, if it is re-exported. |
///
pub use hh_macros::property;
