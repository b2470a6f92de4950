//! Calling the user's code so that nothing it does can unwind the engine.

use std::cell::Cell;
use std::time::Instant;

use super::watch::Watch;
use crate::runner::case::{Detail, Interruption, catch};
use crate::runner::config::Settings;
use crate::runner::identity::Identity;
use crate::runner::parameters::Parameters;
use crate::runner::property::DynProperty;
use crate::runner::schedule::Batch;
use crate::runner::store::{Case, Fingerprint};
use crate::trace::{Context, Limits, Replay, Replayed, Trace};

/// How often a value is made again before its text is trusted. A clock or a counter shows at once,
/// but a list of two items from a hash set keeps its order half the time.
const RELOADS: u32 = 10;
/// A longer text is made again only once, as it is costly and seldom the same by chance.
const SHORT_TEXT: usize = 2_000;
/// A case that hangs cannot be made again, so this many of a watched run's cases speak for the rest.
const SAMPLED_CASES: u32 = 16;

/// The user's generator and property, with their panics caught and, if asked, their time watched.
pub(super) struct GuardedProperty<'a> {
    property: &'a mut dyn DynProperty,
    limits: Limits,
    /// Present when each case has to be named before it is run.
    watch: Option<Watch<'a>>,
    /// How many watched cases have been made twice, to see whether their text is steady.
    sampled: u32,
}

/// A case whose value is ready for the property.
pub(super) struct Loaded {
    /// An explicit example has none.
    pub(super) trace: Option<Trace>,
    /// Whether the generator took every choice that the case dictates, and no other.
    pub(super) fits: bool,
}

impl<'a> GuardedProperty<'a> {
    pub(super) fn new(
        property: &'a mut dyn DynProperty,
        settings: &'a Settings,
        identity: &'a Identity,
    ) -> Self {
        let watch = Watch::if_wanted(settings, identity);
        Self { property, limits: settings.limits, watch, sampled: 0 }
    }

    pub(super) fn example_count(&self) -> usize {
        self.property.example_count()
    }

    pub(super) fn run_batch(
        &mut self,
        batch: &mut Batch,
        running: &Cell<u64>,
    ) -> Result<(), Interruption> {
        if self.watch.is_none() {
            let mut cx = Context::new(0, self.limits);
            return catch(Detail::Brief, &mut || self.property.run_batch(&mut cx, batch, running));
        }
        while !batch.is_finished() {
            running.set(batch.number());
            self.load_watched(&batch.case())?;
            self.call(Detail::Brief, &|| batch.case())?;
            batch.advance();
        }
        Ok(())
    }

    fn load_watched(&mut self, case: &Case) -> Result<(), Interruption> {
        if let Some(watch) = &self.watch {
            watch.log_drawing(case);
        }
        self.load(case)?;
        if self.sampled < SAMPLED_CASES {
            self.sampled += 1;
            let first = Fingerprint::of(&self.show());
            self.load(case)?;
            if Fingerprint::of(&self.show()) != first {
                self.distrust_text();
            }
        }
        Ok(())
    }

    /// Makes a candidate, for which there is time until `deadline`. An error means that it unwound.
    pub(super) fn generate(
        &mut self,
        replay: Replay,
        deadline: Option<Instant>,
    ) -> Result<Replayed<()>, Interruption> {
        self.limits.deadline = deadline;
        let run = self.generate_in(Detail::Brief, replay);
        self.limits.deadline = None;
        run
    }

    fn generate_in(
        &mut self,
        detail: Detail,
        replay: Replay,
    ) -> Result<Replayed<()>, Interruption> {
        let (mut replay, mut run) = (Some(replay), None);
        catch(detail, &mut || {
            let generate = |cx: &mut Context, site| self.property.generate(cx, site);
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
        let drawing = self.watch.as_ref().and_then(|watch| watch.over_drawing(case));
        let run = self.generate_in(detail, replay)?;
        drop(drawing);
        run.value.map_err(Interruption::Halted)?;
        let fits = run.misfits.is_empty() && !run.tape_length_differs;
        Ok(Loaded { trace: Some(run.trace), fits })
    }

    /// Loads a case again and again, since a text that varies cannot vouch for a value.
    pub(super) fn load_and_fingerprint(
        &mut self,
        case: &Case,
    ) -> Result<(Option<Trace>, Parameters, Fingerprint), Interruption> {
        let (trace, values) = (self.load(case)?.trace, self.show());
        let first = Fingerprint::of(&values);
        let length: usize = values.0.iter().map(|(_, text)| text.len()).sum();
        let (mut last, mut is_steady) = (Ok((trace, values)), true);
        for _ in 0..if length <= SHORT_TEXT { RELOADS } else { 1 } {
            last = self.load(case).map(|loaded| (loaded.trace, self.show()));
            is_steady &= last.as_ref().is_ok_and(|(_, values)| Fingerprint::of(values) == first);
            if !is_steady && last.is_ok() {
                self.distrust_text();
                break;
            }
        }
        last.map(|(trace, values)| (trace, values, first.only_if(is_steady)))
    }

    /// Notes that the text of these values may differ from one time to the next.
    pub(super) fn distrust_text(&mut self) {
        if let Some(watch) = &mut self.watch {
            watch.has_steady_text = false;
        }
    }

    fn load_example(&mut self, detail: Detail, index: usize) -> Result<Loaded, Interruption> {
        let fits = index < self.example_count();
        if fits {
            catch(detail, &mut || {
                self.property.build_example(index);
                Ok(())
            })?;
        }
        Ok(Loaded { trace: None, fits })
    }

    /// The text of the value last generated.
    pub(super) fn show(&self) -> Parameters {
        let mut parameters = Parameters::default();
        let shown = catch(Detail::Brief, &mut || {
            self.property.show(&mut parameters);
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
        let Some(watch) = &self.watch else { return catch(detail, &mut || self.property.call()) };
        let values = self.show();
        watch.over(case(), values, &mut || catch(detail, &mut || self.property.call()))
    }

    /// Keeps the failure under investigation in sight, should a shrink of it hang.
    pub(super) fn remember_failure(&mut self, command: &dyn Fn() -> Option<String>) {
        if let Some(watch) = &mut self.watch {
            watch.earlier_failure = command();
        }
    }
}
