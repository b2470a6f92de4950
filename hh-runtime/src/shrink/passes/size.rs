//! Moves a case to the largest size, where its ranges are widest.

use crate::range::MAX_SIZE;
use crate::shrink::measure::fingerprint;
use crate::shrink::search::{Budgeted, Search};
use crate::trace::{Fresh, Kind};

/// Moves to the full size, if the same case can be drawn there. A case that was found at a small
/// size has short ranges, in which two lists may not fit as one.
pub(in crate::shrink) fn raise(search: &mut Search<'_>) -> Budgeted {
    let best = search.best();
    // What an untraced generator would make of another size cannot be told from the trace.
    let is_opaque = || best.kinds().any(|kind| matches!(kind, Kind::Seed(_)));
    if best.size < MAX_SIZE
        && !is_opaque()
        && let Some(mut roomier) = search.generate(&[], Fresh::Simplest, MAX_SIZE)?
        && fingerprint(&roomier, roomier.all()) == fingerprint(&best, best.all())
    {
        // The property has reported its progress to the old trace.
        roomier.progress = best.progress.clone();
        search.restate(roomier);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Gen;
    use crate::arrow::fanout;
    use crate::gens::{get_size, int};
    use crate::range::linear;
    use crate::shrink::testing::{ints, run_at_size};

    #[test]
    fn moves_to_the_full_size_without_a_call() {
        let pass =
            |search: &mut Search<'_>| raise(search).map(|()| assert_eq!(search.best().size, 99));
        assert_eq!(
            run_at_size(pass, 10, int().with(linear(0..=99)), &ints([7]), |_| true).calls,
            0
        );
    }

    #[test]
    fn keeps_a_size_that_the_user_has_seen() {
        let pass =
            |search: &mut Search<'_>| raise(search).map(|()| assert_eq!(search.best().size, 10));
        run_at_size(pass, 10, fanout(get_size(), int().with(0..9)), &ints([7]), |_| true);
    }
}
