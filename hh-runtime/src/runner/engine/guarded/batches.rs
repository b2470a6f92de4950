//! Running a batch of fresh cases: in one call, one by one if watched or observed, or in a child process.

use std::cell::Cell;

use super::GuardedProperty;
use crate::runner::case::{Detail, Interruption, catch_counting};
use crate::runner::schedule::Batch;
use crate::runner::store::{Case, Fingerprint};
use crate::trace::{Context, Halt};

/// A case that hangs cannot be made again, so this many of a watched run's cases speak for the rest.
const SAMPLED_CASES: u32 = 16;

impl GuardedProperty<'_> {
    /// Runs cases of `batch`, which is left standing at any that does not pass.
    pub(crate) fn run_batch(
        &mut self,
        batch: &mut Batch,
        running: &Cell<u64>,
    ) -> Result<(), Interruption> {
        self.drop_value();
        self.fatal.begin_case(None);
        self.fatal.activity().batch = Some(*batch);
        let result = match (self.watch.is_some() || self.observer.is_some(), &mut self.remote) {
            (false, None) => self.run_in_one_call(batch, running),
            (false, Some(remote)) => {
                let caught = &mut self.incidents.caught;
                match remote.run_batch(batch, running, caught, &mut self.last_heeded) {
                    // Such a halt crosses as text. Drawing the case here tells what kind it is.
                    Err(text @ Interruption::Halted(Halt::InChild(_))) => {
                        self.load_here(Detail::Brief, &batch.case()).and(Err(text))
                    }
                    result => result,
                }
            }
            (true, _) => self.run_one_by_one(batch, running),
        };
        self.fatal.activity().batch = None;
        self.incidents.note_discard(&result);
        result
    }

    fn run_in_one_call(
        &mut self,
        batch: &mut Batch,
        running: &Cell<u64>,
    ) -> Result<(), Interruption> {
        // A case that is larger than usual has a batch to itself.
        let mut cx = Context::new(0, self.limits.for_case(batch.size()));
        let (start, mut has_moved_on) = (*batch, false);
        let result = catch_counting(Detail::Brief, &mut self.incidents.caught, &mut || {
            self.property.run_batch(&mut cx, batch, running)?;
            has_moved_on = true;
            Ok(())
        });
        if !cx.last_heeded_theme().is_plain() {
            self.last_heeded = cx.last_heeded_theme();
        }
        // The last case returned, though `assume` had discarded it.
        if has_moved_on && result.is_err() {
            *batch = start.just_before(batch);
            running.set(batch.number());
        }
        result
    }

    fn run_one_by_one(
        &mut self,
        batch: &mut Batch,
        running: &Cell<u64>,
    ) -> Result<(), Interruption> {
        while !batch.is_finished() {
            running.set(batch.number());
            if self.observer.is_some() {
                self.run_observed(&batch.case())?;
            } else {
                self.load_watched(&batch.case())?;
                self.call(Detail::Brief, &|| batch.case())?;
            }
            batch.advance();
            if running.replace(batch.number()) >= batch.last() {
                break;
            }
        }
        Ok(())
    }

    pub(super) fn load_watched(&mut self, case: &Case) -> Result<(), Interruption> {
        if let Some(watch) = &self.watch {
            watch.log_drawing(case);
        }
        self.load(case)?;
        if self.watch.is_some() && self.sampled < SAMPLED_CASES {
            self.sampled += 1;
            let first = Fingerprint::of(&self.show());
            self.load(case)?;
            if Fingerprint::of(&self.show()) != first {
                self.distrust_text();
            }
        }
        Ok(())
    }
}
