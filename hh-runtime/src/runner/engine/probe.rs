//! Calling the user's code so that nothing it does can unwind the engine.

use std::cell::Cell;

use super::schedule::Batch;
use super::watch::Watch;
use crate::runner::case::{Detail, Interruption, catch};
use crate::runner::config::Settings;
use crate::runner::harness::{Harness, Parameters};
use crate::runner::identity::Identity;
use crate::runner::store::Case;
use crate::trace::{Context, Limits, Replay, Run, Trace};

pub(super) struct Probe<'a> {
    harness: &'a mut dyn Harness,
    limits: Limits,
    /// Present when each case has to be named before it is run.
    watch: Option<Watch<'a>>,
}

/// A case whose value is ready for the property.
pub(super) struct Loaded {
    /// An explicit example has none.
    pub(super) trace: Option<Trace>,
    /// Whether the generator took every choice that the case dictates, and no other.
    pub(super) fits: bool,
}

impl<'a> Probe<'a> {
    pub(super) fn new(
        harness: &'a mut dyn Harness,
        settings: &'a Settings,
        identity: &'a Identity,
    ) -> Self {
        Self { harness, limits: settings.limits, watch: Watch::if_wanted(settings, identity) }
    }

    pub(super) fn example_count(&self) -> usize {
        self.harness.example_count()
    }

    pub(super) fn run_batch(
        &mut self,
        batch: &mut Batch,
        running: &Cell<u64>,
    ) -> Result<(), Interruption> {
        if self.watch.is_none() {
            let mut cx = Context::new(0, self.limits);
            return catch(Detail::Brief, &mut || self.harness.run_batch(&mut cx, batch, running));
        }
        while !batch.is_finished() {
            running.set(batch.number());
            self.load(&batch.case())?;
            self.call(Detail::Brief, &|| batch.case())?;
            batch.advance();
        }
        Ok(())
    }

    /// Runs the generator under a script. An error means that it unwound.
    pub(super) fn generate(&mut self, replay: Replay) -> Result<Run<()>, Interruption> {
        self.generate_in(Detail::Brief, replay)
    }

    fn generate_in(&mut self, detail: Detail, replay: Replay) -> Result<Run<()>, Interruption> {
        let (mut replay, mut run) = (Some(replay), None);
        catch(detail, &mut || {
            let generate = |cx: &mut Context, site| self.harness.generate(cx, site);
            run = replay.take().map(|replay| replay.run(self.limits, None, generate));
            Ok(())
        })?;
        Ok(run.expect("the generator has returned"))
    }

    pub(super) fn load(&mut self, case: &Case) -> Result<Loaded, Interruption> {
        self.load_in(Detail::Brief, case)
    }

    pub(super) fn load_in(&mut self, detail: Detail, case: &Case) -> Result<Loaded, Interruption> {
        let replay = match *case {
            Case::Drawn { size, key } => Replay::drawn(key, size),
            Case::Taped { size, ref tape } => Replay::taped(size, tape.clone()),
            Case::Example(index) => return self.load_example(detail, index),
        };
        let run = self.generate_in(detail, replay)?;
        run.value.map_err(Interruption::Halted)?;
        let fits = run.misfits.is_empty() && !run.tape_length_differs;
        Ok(Loaded { trace: Some(run.trace), fits })
    }

    fn load_example(&mut self, detail: Detail, index: usize) -> Result<Loaded, Interruption> {
        let fits = index < self.example_count();
        if fits {
            catch(detail, &mut || {
                self.harness.build_example(index);
                Ok(())
            })?;
        }
        Ok(Loaded { trace: None, fits })
    }

    /// The text of the value last generated.
    pub(super) fn show(&self) -> Parameters {
        let mut parameters = Parameters::default();
        let shown = catch(Detail::Brief, &mut || {
            self.harness.show(&mut parameters);
            Ok(())
        });
        if shown.is_err() {
            parameters.0.push(("…", "<its `Debug` panicked>".to_owned()));
        }
        parameters
    }

    /// Gives the property the value last generated, which is that of `case`.
    pub(super) fn call(
        &mut self,
        detail: Detail,
        case: &dyn Fn() -> Case,
    ) -> Result<(), Interruption> {
        let Some(watch) = &self.watch else { return catch(detail, &mut || self.harness.call()) };
        let values = self.show();
        watch.over(case(), values, &mut || catch(detail, &mut || self.harness.call()))
    }

    /// Keeps the failure under investigation in sight, should a shrink of it hang.
    pub(super) fn remember_failure(&mut self, command: &dyn Fn() -> Option<String>) {
        if let Some(watch) = &mut self.watch {
            watch.earlier_failure = command();
        }
    }
}
