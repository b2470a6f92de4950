//! The error for `flat_map`, which most newcomers try first.

/// Nothing implements it. Without the method that asks for it, the compiler would speak of iterators.
#[diagnostic::on_unimplemented(
    message = "generators have no `flat_map`: a drawn value cannot build a generator",
    label = "make the drawn value the next generator's input instead",
    note = "for `g.flat_map(|n| vec(h).with(n))`, write `g.then(vec(h))`",
    note = "for several steps, write `gen_proc!(proc () -> do {{ n <- g; vec(h) -< n }})`"
)]
pub trait FlatMap {
    /// Cannot be called.
    fn absurd<T>(self) -> T;
}
