//! What happened in a run, and whether the model can explain it.

use std::fmt::{self, Debug};
use std::iter;
use std::sync::Arc;

use super::call::Call;
use super::orders::{self, Move};
use super::table;
use crate::debug_text::bounded;
use crate::stateful::{Model, Step};

/// What each command of a [`Parallel`](super::Parallel) case returned, and which ones overlapped.
///
/// `Debug` shows the threads side by side.
#[must_use = "a history tests nothing until `assert_linearisable` is called"]
pub struct History<'c, M: Model, R> {
    pub(super) initial: &'c M,
    pub(super) prefix: Vec<Call<'c, M::Command, R>>,
    pub(super) threads: Vec<Vec<Call<'c, M::Command, R>>>,
}

impl<M: Model + PartialEq, R: Debug> History<'_, M, R> {
    /// Asserts that some order of the commands explains all their results. In it, no command comes
    /// before one that had returned when it started.
    ///
    /// `fits` says whether a command may return this result at this [`Step`] of the model. It is
    /// asked about wrong orders too, so it must answer `false` and not panic.
    ///
    /// # Panics
    ///
    /// If no order fits, or if the search passes its limit of 100,000 states of the model.
    #[track_caller]
    pub fn assert_linearisable(&self, fits: impl Fn(&Step<M>, &R) -> bool) {
        // The prefix is searched as one more thread, which its times put ahead of the others.
        let threads: Vec<_> = iter::once(&self.prefix).chain(&self.threads).collect();
        let lengths: Vec<usize> = threads.iter().map(|calls| calls.len()).collect();
        let total: usize = lengths.iter().sum();
        let start = Arc::new(self.initial.clone());
        let mut furthest = (vec![0; threads.len()], Arc::clone(&start));

        let found = orders::search(start, &lengths, &mut |done, thread, before| {
            let explained: usize = done.iter().sum();
            if explained > furthest.0.iter().sum() {
                furthest = (done.to_vec(), Arc::clone(before));
            }
            let call = &threads[thread][done[thread]];
            if next_calls(&threads, done).any(|other| other.precedes(call)) {
                return Move::Prune;
            }
            let step = step(call, before);
            match &call.returned {
                Some((_, result)) if fits(&step, result) => {
                    if explained + 1 == total {
                        Move::Found
                    } else {
                        Move::To(step.after)
                    }
                }
                _ => Move::Prune,
            }
        });
        match found {
            Ok(found) if found || total == 0 => {}
            Ok(_) => panic!(
                "no order of the commands fits their results\n\n{self:?}\n\n{}",
                dead_end(&threads, &furthest.0, &furthest.1)
            ),
            Err(too_many) => panic!("{too_many}"),
        }
    }
}

impl<M: Model, R: Debug> Debug for History<'_, M, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&table::render(&self.prefix, &self.threads))
    }
}

/// The first call of each thread that is not among those `done`.
fn next_calls<'t, T>(threads: &'t [&Vec<T>], done: &'t [usize]) -> impl Iterator<Item = &'t T> {
    threads.iter().zip(done).filter_map(|(calls, &done)| calls.get(done))
}

fn step<M: Model, R>(call: &Call<'_, M::Command, R>, before: &Arc<M>) -> Step<M> {
    let mut after = M::clone(before);
    after.apply(call.command, call.handle);
    let (command, before) = (call.command.clone(), Arc::clone(before));
    Step { command, before, after: Arc::new(after), result: call.handle }
}

/// Says where the order that explained the most results came to a stop.
fn dead_end<C, R>(threads: &[&Vec<Call<'_, C, R>>], done: &[usize], model: &dyn Debug) -> String {
    let may_be_next =
        |call: &&Call<'_, C, R>| !next_calls(threads, done).any(|it| it.precedes(call));
    let misfits = next_calls(threads, done).filter(may_be_next);
    let misfits: Vec<String> = misfits.map(|call| format!("{:?}", call.handle)).collect();
    format!(
        "The best order explains {} of {} results, and leaves the model as {}.\n\
         Next would come {}, whose result does not fit.",
        done.iter().sum::<usize>(),
        threads.iter().map(|calls| calls.len()).sum::<usize>(),
        bounded(model),
        misfits.join(" or "),
    )
}

#[cfg(test)]
mod tests {
    use std::panic::{self, AssertUnwindSafe};

    use super::*;
    use crate::prelude::*;
    use crate::stateful::Handle;

    /// Each command appends its number, and returns the one before.
    #[derive(Clone, Debug, Default, PartialEq)]
    struct Log(Vec<u8>);

    impl Model for Log {
        type Command = u8;

        fn commands() -> impl for<'a> Gen<&'a Self, Output = u8> {
            gen_proc!(proc _log: &Self -> any() -< ())
        }

        fn apply(&mut self, &number: &u8, _: Handle) {
            self.0.push(number);
        }
    }

    fn fits(step: &Step<Log>, result: &u8) -> bool {
        *result == step.before.0.last().copied().unwrap_or(0)
    }

    /// Each event names a thread, and starts a command there or returns from the one under way.
    fn history<'c>(initial: &'c Log, events: &'c [(usize, u8)]) -> History<'c, Log, u8> {
        let mut threads: Vec<Vec<Call<'_, u8, u8>>> = vec![Vec::new(), Vec::new(), Vec::new()];
        for (time, (thread, number)) in events.iter().enumerate() {
            match threads[*thread].last_mut().filter(|call| call.returned.is_none()) {
                Some(call) => call.returned = Some((time, *number)),
                None => threads[*thread].push(Call {
                    command: number,
                    handle: Handle::at(time),
                    started: time,
                    returned: None,
                }),
            }
        }
        threads.iter_mut().for_each(|calls| calls.retain(|call| call.returned.is_some()));
        History { initial, prefix: Vec::new(), threads }
    }

    /// The definition, tried on every permutation.
    fn has_order(last: u8, calls: &[&Call<'_, u8, u8>]) -> bool {
        let can_be_first = |index: usize| {
            let mut rest = calls.to_vec();
            let first = rest.remove(index);
            let (_, result) = first.returned.unwrap();
            result == last
                && rest.iter().all(|later| later.returned.unwrap().0 > first.started)
                && has_order(*first.command, &rest)
        };
        calls.is_empty() || (0..calls.len()).any(can_be_first)
    }

    #[test]
    fn the_search_agrees_with_trying_every_permutation() {
        let event = gen_proc!(proc () -> do {
            thread <- gens::int() -< 0..3;
            number <- gens::int() -< 0..2;
            return (thread, number)
        });
        let mut verdicts = [0, 0];
        let config = Config::new().seed(1).cases(3000).persist(false);
        config.check(gens::vec(event).with(6..=14), |events| {
            let initial = Log::default();
            let history = history(&initial, &events);
            let check = AssertUnwindSafe(|| history.assert_linearisable(fits));
            let passes = panic::catch_unwind(check).is_ok();
            verdicts[usize::from(passes)] += 1;
            passes == has_order(0, &history.threads.iter().flatten().collect::<Vec<_>>())
        });
        assert!(verdicts.iter().all(|&count| count > 300), "{verdicts:?}");
    }

    #[test]
    #[should_panic = "passed its limit of 100000 states of the model. Draw fewer threads"]
    fn a_search_that_nothing_prunes_stops_at_the_limit() {
        let numbers: Vec<u8> = (0..10).collect();
        let overlapping = |(index, command)| {
            let returned = Some((10 + index, 0));
            vec![Call { command, handle: Handle::at(index), started: index, returned }]
        };
        let threads = numbers.iter().enumerate().map(overlapping).collect();
        let history = History { initial: &Log::default(), prefix: Vec::new(), threads };
        history.assert_linearisable(|step, _| step.after.0.len() < 10);
    }
}
