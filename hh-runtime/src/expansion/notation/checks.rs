//! What expansions call only for the sake of the type checker.

/// `()`, which is all that an `if` without `else` can return.
#[diagnostic::on_unimplemented(
    message = "an `if` without `else` cannot return `{Self}`",
    label = "this would be thrown away",
    note = "`return` gives its own block a value, and is not an early exit: put what follows in an `else`"
)]
pub trait Nothing {}

#[diagnostic::do_not_recommend]
impl Nothing for () {}

/// Catches `if done { return value }`, which would otherwise run on in silence.
#[inline(always)]
pub fn nothing(_: impl Nothing) {}

/// A value of any type, after a `return` that is always taken.
#[inline(always)]
pub fn unreached<T>() -> T {
    unreachable!()
}
