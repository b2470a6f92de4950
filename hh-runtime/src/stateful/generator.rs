//! Drawing a sequence of commands that the model allows.
//!
//! The sequence is a list of *slots*, each of which holds a command or stays empty. A shrink that
//! takes away what a later command needs leaves that one's slot empty, so the two go in one call.

use std::panic::Location;

use super::model::{Handle, Model};
use super::sequence::{Planned, Steps};
use super::transcript::DrawnCommands;
use crate::panics::postponed::{is_pending, postpone};
use crate::range::{self, Lengths, Scaled};
use crate::trace::{Context, Place, Site, Stop};
use crate::{Arbitrary, Gen};

/// Draws [`Steps`]. The input is `(lengths, model)`: how many, and the state that they start from.
///
/// A command that the model does not allow is drawn again. After 100 tries the step is left out, so
/// a sequence ends early in a state that allows nothing. The case is discarded if that leaves it
/// below the least length, or if the initial state allows nothing.
///
/// It shrinks by cutting the steps after the one that failed, and then by deleting and simplifying
/// steps. The model goes through each candidate from the start, and any command that it no longer
/// allows is left out. (In a [`Tree`](crate::Tree), it is drawn again.)
#[track_caller]
pub fn steps<M: Model, L: Lengths>() -> impl Gen<(L, M), Output = Steps<M>> {
    StepsOf { commands: M::commands(), name: "stateful::steps", place: Location::caller() }
}

/// Up to 100 [`steps`], more as the size grows, from the model's default state.
impl<M: Model + Default> Arbitrary for Steps<M> {
    fn arbitrary() -> impl Gen<Output = Self> {
        steps().with((range::linear(0..=100), M::default()))
    }
}

/// The generator of [`Steps`].
pub(crate) struct StepsOf<G> {
    pub(crate) commands: G,
    /// What errors call the generator.
    pub(crate) name: &'static str,
    pub(crate) place: Place,
}

impl<M, L, G> Gen<(L, M)> for StepsOf<G>
where
    M: Model,
    L: Lengths,
    G: for<'a> Gen<&'a M, Output = M::Command>,
{
    type Output = Steps<M>;

    fn run(&self, cx: &mut Context, site: Site, input: (L, M)) -> Result<Steps<M>, Stop> {
        let (lengths, initial) = input;
        let plan = self.plan(cx, site, &lengths.into_lengths(), initial.clone(), 0, |_, _| true)?;
        if plan.is_empty() && !is_pending() && !self.can_start(cx, site, &initial)? {
            return Err(cx.discard("Model::allows", self.place));
        }
        Ok(Steps { initial, plan, progress: cx.watch_progress(site) })
    }
}

impl<G> StepsOf<G> {
    /// Draws commands from the state `model`. Their handles follow those of `earlier` other steps.
    /// Each must pass `admits`, which is given the commands before it, as well as the precondition.
    pub(crate) fn plan<M: Model>(
        &self,
        cx: &mut Context,
        site: Site,
        lengths: &Scaled<usize>,
        mut model: M,
        earlier: usize,
        admits: impl Fn(&[Planned<M::Command>], &M::Command) -> bool,
    ) -> Result<Vec<Planned<M::Command>>, Stop>
    where
        G: for<'a> Gen<&'a M, Output = M::Command>,
    {
        let heeding = cx.heed();
        let cx = &mut *heeding.cx;
        let (drawn, bounds) = cx.draw_length(site, lengths, self.name, self.place)?;
        let (len, slots) = cx.open_list(site, drawn, bounds, self.name, self.place)?;
        slots.carry_state(cx);
        let (mut plan, mut slot) = (Vec::with_capacity(len), 0);
        let (mut commands, mut has_panicked) = (DrawnCommands::default(), false);
        cx.each(slots, len, |cx, site| {
            if has_panicked {
                return Ok(());
            }
            // A panic ends a recorded sequence here, so that there is a case to shrink.
            let is_traced = cx.is_traced();
            let accepts = &mut |command: &M::Command| {
                if !is_traced {
                    return model.allows(command) && admits(&plan, command);
                }
                commands.propose(command, &model);
                let is_accepted = model.allows(command) && admits(&plan, command);
                commands.decide(is_accepted);
                is_accepted
            };
            let mut drawn = Ok(None);
            if is_traced {
                let mut draw =
                    |cx: &mut Context| drawn = self.allowed_command(cx, site, &model, accepts);
                has_panicked = cx.postpone_panic(&mut draw);
            } else {
                drawn = self.allowed_command(cx, site, &model, accepts);
            }
            if let Some(command) = ok!(drawn) {
                let result = Handle::at(earlier + plan.len());
                if is_traced {
                    has_panicked = postpone(&mut || model.apply(&command, result));
                    commands.end_step(has_panicked);
                } else {
                    model.apply(&command, result);
                }
                plan.push(Planned { command, slot });
            }
            slot += 1;
            Ok(())
        })?;
        if has_panicked {
            commands.blame();
        } else if plan.len() < bounds.lo as usize {
            return Err(cx.discard("Model::allows", self.place));
        }
        Ok(plan)
    }

    /// A model that allows nothing at all must not pass on its empty sequences.
    fn can_start<M: Model>(&self, cx: &mut Context, site: Site, initial: &M) -> Result<bool, Stop>
    where
        G: for<'a> Gen<&'a M, Output = M::Command>,
    {
        let key = cx.seed(site.child(0));
        let first =
            |cx: &mut Context| self.allowed_command(cx, key, initial, &mut |it| initial.allows(it));
        Ok(cx.without_theme(|cx| cx.untraced(first))?.is_some())
    }

    fn allowed_command<M: Model>(
        &self,
        cx: &mut Context,
        site: Site,
        model: &M,
        accepts: &mut impl FnMut(&M::Command) -> bool,
    ) -> Result<Option<M::Command>, Stop>
    where
        G: for<'a> Gen<&'a M, Output = M::Command>,
    {
        let allowed = cx.retry(site.child(0), self.name, self.place, |cx, site| {
            match self.commands.run(cx, site.child(0), model) {
                Ok(command) if accepts(&command) => Ok(Some(command)),
                Ok(_) => Ok(None),
                Err(stop) => none_if_discarded(cx, site.child(1), stop),
            }
        });
        match allowed {
            Ok(command) => Ok(Some(command)),
            Err(stop) => none_if_discarded(cx, site.child(1), stop),
        }
    }
}

/// Recovers from a discard even where a shrink caused it, as the run that stopped lies outside the
/// extent that is watched for edits. Its choices stay in the trace, so a tape stops there again.
#[cold]
fn none_if_discarded<B>(cx: &mut Context, site: Site, stop: Stop) -> Result<Option<B>, Stop> {
    cx.unless_discarded(site, |_| Err(stop))
}
