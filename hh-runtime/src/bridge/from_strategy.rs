//! A proptest strategy as a generator.

use std::panic::Location;
use std::sync::atomic::{AtomicU64, Ordering};

use proptest::strategy::Strategy;
use proptest::test_runner::{Config, Reason, RngAlgorithm, TestRng, TestRunner};

use super::cursor::ShrinkCursor;
use crate::Gen;
use crate::trace::{Context, Place, Site, Stop};

const NAME: &str = "from_strategy";
const NOT_REPEATABLE: &str = "the strategy did not shrink the same way twice on one seed";

/// Draws from a proptest `Strategy`, and shrinks as proptest would. It needs the feature `proptest`.
///
/// Its values are replayed and saved like any others. It ignores the size. Its draws cannot be
/// listed, so [`dist`](crate::dist) proves nothing about a generator that runs it.
///
/// No `PROPTEST_` variable changes its values but `PROPTEST_MAX_DEFAULT_SIZE_RANGE`. proptest reads
/// that one as it builds a collection's strategy, so it acts as a change to the generator.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let bytes = gens::from_strategy(proptest::collection::vec(0..=255_u8, 0..20));
/// let report = Config::new().seed(1).persist(false).run(bytes, |xs| xs.iter().all(|&x| x < 9));
/// assert_eq!(report.counterexample(), Some(&vec![9]));
/// ```
#[track_caller]
pub fn from_strategy<S: Strategy<Tree: 'static>>(strategy: S) -> FromStrategy<S> {
    static BUILT: AtomicU64 = AtomicU64::new(0);
    FromStrategy { strategy, id: BUILT.fetch_add(1, Ordering::Relaxed), place: Location::caller() }
}

/// The generator that [`from_strategy`] returns.
#[derive(Clone, Copy)]
pub struct FromStrategy<S> {
    strategy: S,
    /// Tells this strategy's cached cursors from those of others.
    id: u64,
    place: Place,
}

impl<S: Strategy<Tree: 'static>> Gen for FromStrategy<S> {
    type Output = S::Value;

    fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<S::Value, Stop> {
        if let Some(oracle) = cx.oracle() {
            oracle.note_foreign();
        }
        let key = cx.seed(site);
        let mut path = Vec::new();
        let mut cursor = None;
        // A path is valid in one tree only, so it is recorded at a site that depends on the key.
        cx.descend(key, &mut |index| {
            if path.is_empty() {
                cursor = ShrinkCursor::take_from_cache((self.id, key));
            }
            let is_known =
                cursor.as_ref().is_some_and(|cursor| cursor.has_taken(path.len(), index));
            path.push(index);
            if !is_known {
                cursor = self.seek(cursor.take(), key, &path).ok().flatten();
            }
            if cursor.is_none() {
                path.pop();
            }
            cursor.is_some()
        });
        let cursor = match self.seek(cursor, key, &path) {
            Ok(Some(cursor)) => cursor,
            Ok(None) => return Err(cx.misuse(NAME, self.place, NOT_REPEATABLE)),
            Err(reason) => {
                return Err(cx.misuse(NAME, self.place, format!("the strategy gave up: {reason}")));
            }
        };
        let value = cursor.current();
        if !path.is_empty() {
            cursor.put_in_cache((self.id, key));
        }
        Ok(value)
    }
}

impl<S: Strategy<Tree: 'static>> FromStrategy<S> {
    /// A cursor at `path`, if there is such a shrink. It is `from`, unless that has gone too far.
    fn seek(
        &self,
        from: Option<ShrinkCursor<S::Tree>>,
        key: Site,
        path: &[usize],
    ) -> Result<Option<ShrinkCursor<S::Tree>>, Reason> {
        let cursor = match from {
            Some(cursor) if cursor.can_reach(path) => cursor,
            _ => ShrinkCursor::new(self.strategy.new_tree(&mut runner(key))?),
        };
        Ok(cursor.advance(path))
    }
}

/// A runner whose draws and shrinks depend on `key` alone.
fn runner(key: Site) -> TestRunner {
    // Strategies read these three from their runner. They are proptest's defaults, held against the
    // `PROPTEST_*` variables so that those do not change the value of a saved case.
    let config = Config {
        cases: 256,
        max_local_rejects: 65_536,
        max_flat_map_regens: 1_000_000,
        failure_persistence: None,
        ..Config::default()
    };
    let seed = u128::from(key.child(0).word()) << 64 | u128::from(key.child(1).word());
    // Setting up ChaCha for each value costs more than most strategies do in a debug build.
    let rng = TestRng::from_seed(RngAlgorithm::XorShift, &seed.to_le_bytes());
    TestRunner::new_with_rng(config, rng)
}
