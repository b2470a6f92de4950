//! Which generators the runner themes.

/// How far the runner goes beyond independent draws in its search for bugs.
///
/// In a *themed* case, draws go together: keys come back, one operation comes many times in a row,
/// lists are sorted, and strings look like input. A theme never leaves what a generator can draw,
/// and has no part in shrinking. At least one case in four has none.
///
/// ```
/// use hh_runtime::prelude::*;
///
/// let two_ids = || (gens::int::<u64>(), gens::int()).with(1_000..1 << 40);
/// let run = |hunt| Config::new().seed(1).persist(false).hunt(hunt).run(two_ids(), |(a, b)| a != b);
/// assert!(run(Hunt::Any).passed());
/// assert_eq!(run(Hunt::All).counterexample(), Some(&(1_000, 1_000)));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Hunt {
    /// No themes: every draw is independent.
    Off,
    /// After the first 100 cases, [`any`](crate::any), [`edgy`](crate::gens::edgy), derived types and
    /// state machines heed a theme, with all that is inside them. Other generators stay exact.
    #[default]
    Any,
    /// Every generator heeds a theme, from the first case. `int` and `float` then favour edges too.
    All,
}
