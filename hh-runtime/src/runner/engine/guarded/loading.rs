//! Making the value of one case or candidate, with its trace, for the property to hold.

use std::mem;

use super::GuardedProperty;
use crate::clock::Instant;
use crate::panics::postponed;
use crate::runner::case::{Detail, Interruption, catch};
use crate::runner::store::Case;
use crate::theme::Theme;
use crate::trace::{Context, Replay, Replayed, Script, Site, Survey, Trace};

/// A case whose value is ready for the property.
pub(crate) struct Loaded {
    /// An explicit example has none.
    pub(crate) trace: Option<Trace>,
    /// Whether the generator took every choice that the case dictates, and no other.
    pub(crate) fits: bool,
}

impl GuardedProperty<'_> {
    /// Makes a candidate, for which there is time until `deadline`. An error means that it unwound.
    pub(crate) fn generate(
        &mut self,
        replay: Replay,
        deadline: Option<Instant>,
    ) -> Result<Replayed<()>, Interruption> {
        self.drop_value();
        self.fatal.begin_case(None);
        self.limits.deadline = deadline;
        let run = self.generate_in(Detail::Brief, replay);
        self.limits.deadline = None;
        if let (Some(remote), Ok(Replayed { value: Ok(()), trace, .. })) = (&mut self.remote, &run)
        {
            remote.follow(trace);
            if !remote.rehearse(Detail::Brief, &Case::taped(trace)).unwrap_or(false) {
                self.property.leak_value();
            }
        }
        run
    }

    /// Makes a value under a script, and gives its trace. `None` if the generator gave no value.
    pub(crate) fn make(&mut self, replay: Replay) -> Option<Trace> {
        self.generate(replay, None).ok().filter(|run| run.value.is_ok()).map(|run| run.trace)
    }

    fn generate_in(
        &mut self,
        detail: Detail,
        replay: Replay,
    ) -> Result<Replayed<()>, Interruption> {
        let limits = self.limits.for_case(replay.size);
        let (mut replay, mut run) = (Some(replay), None);
        let (mut survey, started) = (None, self.observer.map(|_| Instant::now()));
        self.holds_value = true;
        let result = catch(detail, &mut || {
            postponed::collecting(&mut || {
                let generate = |cx: &mut Context, site| {
                    #[cfg(feature = "fuzz")]
                    if let Some(guide) = self.guide.take() {
                        cx.set_guide(guide, false);
                    }
                    if started.is_none() {
                        return self.property.generate(cx, site);
                    }
                    cx.replace_survey(Some(Survey::default()));
                    let generated = self.property.generate(cx, site);
                    survey = cx.replace_survey(None);
                    generated
                };
                run = replay.take().map(|replay| replay.run(limits, None, generate));
            });
            Ok(())
        });
        if let (Some(started), Some(run)) = (started, &run) {
            self.keep_for_observer(&run.trace, survey, started.elapsed());
        }
        match (run, result) {
            (Some(run), Err(Interruption::Failed(panic))) => {
                self.postponed = Some(panic);
                Ok(run)
            }
            (run, result) => result.map(|()| run.expect("the generator has returned")),
        }
    }

    pub(crate) fn load(&mut self, case: &Case) -> Result<Loaded, Interruption> {
        self.load_in(Detail::Brief, case)
    }

    pub(crate) fn load_in(&mut self, detail: Detail, case: &Case) -> Result<Loaded, Interruption> {
        let Some(remote) = &mut self.remote else { return self.load_here(detail, case) };
        let can_drop = remote.rehearse(detail, case).map_err(Interruption::Failed)?;
        let loaded = self.load_here(detail, case);
        if !can_drop {
            self.property.leak_value();
        }
        if let (Some(remote), Ok(Loaded { trace: Some(trace), .. })) = (&mut self.remote, &loaded) {
            remote.follow(trace);
        }
        loaded
    }

    pub(super) fn load_here(
        &mut self,
        detail: Detail,
        case: &Case,
    ) -> Result<Loaded, Interruption> {
        self.drop_value();
        self.fatal.begin_case(Some(case.clone()));
        let drawing = self.watch_over("Its generator");
        let run = match *case {
            Case::Drawn { size, key, theme } => self.draw(detail, size, key, theme)?,
            Case::Taped { size, ref tape } => {
                self.generate_in(detail, Replay::taped(size, tape.clone()))?
            }
            Case::Example(index) => {
                drop(drawing);
                return self.load_example(detail, index);
            }
        };
        drop(drawing);
        run.value.map_err(Interruption::Halted)?;
        let fits = run.misfits.is_empty() && !run.tape_length_differs;
        Ok(Loaded { trace: Some(run.trace), fits })
    }

    /// Makes a case as it was drawn. One that heeds its theme is then made again from its tape, which
    /// gives each echo a site of its own. So the theme has no part in shrinking.
    fn draw(
        &mut self,
        detail: Detail,
        size: u32,
        key: Site,
        theme: Theme,
    ) -> Result<Replayed<()>, Interruption> {
        if theme.is_plain() {
            return self.generate_in(detail, Replay::drawn(key, size));
        }
        // If the generator panics, nothing tells whether it had heeded the theme.
        let earlier = mem::replace(&mut self.last_heeded, theme);
        let run = self.generate_in(detail, Replay { key, size, script: Script::Themed(theme) })?;
        if run.heeded.is_plain() {
            self.last_heeded = earlier;
        } else if run.value.is_ok() {
            let tape = { run }.trace.tape();
            self.drop_value();
            return self.generate_in(detail, Replay::taped(size, tape));
        }
        Ok(run)
    }

    fn load_example(&mut self, detail: Detail, index: usize) -> Result<Loaded, Interruption> {
        let fits = index < self.example_count();
        if fits {
            self.holds_value = true;
            catch(detail, &mut || {
                self.property.build_example(index);
                Ok(())
            })?;
        }
        Ok(Loaded { trace: None, fits })
    }
}
