//! What expansions call only so that the compiler reports a mistake.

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
