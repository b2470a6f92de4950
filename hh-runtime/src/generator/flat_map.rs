//! The error for `flat_map`, which most newcomers try first.

/// A bound that nothing meets, so that a call of `Gen::flat_map` gets this message. Without that
/// method, the compiler would say that a generator is not an iterator.
#[diagnostic::on_unimplemented(
    message = "generators have no `flat_map`: a drawn value cannot build a generator",
    label = "make the drawn value the next generator's input instead",
    note = "for `g.flat_map(|n| vec(h).with(n))`, write `g.then(vec(h))`",
    note = "for several steps, write `gen_proc!(proc () -> do {{ n <- g; vec(h) -< n }})`"
)]
pub trait FlatMap {
    /// Gives `flat_map` a body that type-checks. It is never called.
    fn absurd<T>(self) -> T;
}
