//! Running one case on both generators, and seeing whether they part.

use std::cell::{Ref, RefCell};
use std::rc::Rc;

use super::explain::{self, Ending};
use super::leader::{Leader, Sample};
use super::recorder::{Recorder, StepScript};
use super::sides::Sides;
use super::sites::Correspondence;
use super::step::Action;
use crate::dist::options::Options;
use crate::dist::report::{Parting, StatusLine};
use crate::dist::trees::{InputAtSize, run_limits};
use crate::panics::quietly;
use crate::trace::{Halt, Point, Replay, Replayed, Site};

/// The site on which every run starts. Any will do whose bits are well mixed.
pub(super) const ROOT: Site = Site::from_bits(1).rekey();
/// What a pair of runs costs beside its steps.
const RUN_COST: u64 = 8;

/// Why a case does not count as one on which the generators agree.
pub(crate) enum Disagreement {
    Parted(Box<PartedCase>),
    /// Both panicked, had bad input or passed a limit. This is what the leader said.
    BothFail(String),
}

/// A case on which the generators part.
pub(crate) struct PartedCase {
    pub(super) parting: Parting,
    pub(super) input: usize,
    pub(crate) size: u32,
    /// The side that is to lead the case again, and its decisions up to where it goes its own way.
    pub(super) side: usize,
    pub(super) decisions: Vec<i128>,
    pub(super) sample: Sample,
}

/// How one side is run.
pub(super) enum RunMode {
    /// Under the recorder alone, at this size. It leaves no trace.
    Bare(u32),
    /// Under the recorder and a script.
    Traced(Replay),
    /// Under a script, with nobody watching.
    Unwatched(Replay),
}

/// Two generators under comparison, and what has been learnt of them.
pub(crate) struct Pair<'a> {
    sides: &'a mut dyn Sides,
    /// The inputs, as `Debug` prints them.
    pub(super) inputs: &'a [String],
    pub(super) options: &'a Options,
    pub(super) status: &'a StatusLine,
    recorder: Rc<Recorder>,
    pub(super) sites: Correspondence,
    /// The side that leads.
    leading: usize,
    /// The sample that the leader draws on, if it draws on one.
    pub(super) sample: Sample,
    /// The cost of all runs so far, in steps.
    pub(super) work: u64,
}

impl<'a> Pair<'a> {
    #[inline]
    pub(crate) fn new(
        sides: &'a mut dyn Sides,
        inputs: &'a [String],
        options: &'a Options,
        status: &'a StatusLine,
    ) -> Self {
        let (recorder, sites) = (Rc::new(Recorder::new()), Correspondence::default());
        let (leading, sample, work) = (0, Sample(0), 0);
        Self { sides, inputs, options, status, recorder, sites, leading, sample, work }
    }

    #[inline]
    pub(crate) fn has_read_size(&self) -> bool {
        self.recorder.has_read_size.get()
    }

    #[inline]
    pub(crate) fn has_read_theme(&self) -> bool {
        self.recorder.has_read_theme.get()
    }

    /// The steps of the latest case.
    #[inline]
    pub(super) fn script(&self) -> Ref<'_, StepScript> {
        self.recorder.script.borrow()
    }

    #[inline]
    pub(super) fn set_leader(&mut self, leader: Rc<RefCell<dyn Leader>>) {
        self.recorder.leader.replace(leader);
    }

    #[inline]
    pub(super) fn set_leading_side(&mut self, side: usize) {
        if side != self.leading {
            (self.leading, self.sites) = (side, Correspondence::default());
        }
    }

    /// Runs the leading side in `mode`, and the other in step with it. Gives the leader's run.
    #[inline]
    pub(super) fn compare(
        &mut self,
        input: usize,
        mode: RunMode,
    ) -> Result<Replayed<()>, Disagreement> {
        let (RunMode::Bare(size)
        | RunMode::Traced(Replay { size, .. })
        | RunMode::Unwatched(Replay { size, .. })) = mode;
        let case = InputAtSize { input, size };
        let led = self.lead(input, mode);
        self.recorder.script.borrow_mut().followed = Some(0);
        let followed = self.run(1 - self.leading, input, RunMode::Bare(size));

        let recorder = Rc::clone(&self.recorder);
        let script = recorder.script.take();
        let outcome = self.judge(case, &script, [led, followed]);
        recorder.script.replace(script);
        outcome
    }

    /// Runs the leading side alone, and starts a new script. The error says how it failed.
    #[inline]
    pub(super) fn lead(&mut self, input: usize, mode: RunMode) -> Result<Replayed<()>, String> {
        self.recorder.script.borrow_mut().clear();
        let run = self.run(self.leading, input, mode);
        let steps = self.script().steps.len();
        self.work += RUN_COST + steps as u64;
        run
    }

    /// Runs one side. The error says how it failed.
    #[inline]
    pub(super) fn run(
        &mut self,
        side: usize,
        input: usize,
        mode: RunMode,
    ) -> Result<Replayed<()>, String> {
        let Self { sides, recorder, options, .. } = self;
        let (replay, is_recorded, is_bare) = match mode {
            RunMode::Bare(size) => (Replay::drawn(ROOT, size), true, true),
            RunMode::Traced(replay) => (replay, true, false),
            RunMode::Unwatched(replay) => (replay, false, false),
        };
        let oracle = if is_recorded { Some(Rc::clone(recorder) as _) } else { None };
        let (mut start, mut run) = (Some((replay, oracle)), None);
        quietly(&mut || {
            let Some((replay, oracle)) = start.take() else { return };
            run = Some(replay.run(run_limits(options.limit), oracle, |cx, site| {
                if is_recorded {
                    cx.set_guide(Rc::clone(recorder) as _, is_bare);
                }
                sides.run(side, cx, site, input)
            }));
        })
        .map_err(|panic| panic.to_string())?;
        match run.expect("it did not panic") {
            _ if is_recorded && self.script().is_cut_short() => {
                Err("a frozen tree has too many shrinks".into())
            }
            run @ Replayed { value: Ok(()) | Err(Halt::Discard { .. }), .. } => Ok(run),
            Replayed { value: Err(halt), .. } => Err(halt.to_string()),
        }
    }

    /// Says whether the two runs of `case`, the leader's first, agree.
    #[inline]
    fn judge(
        &mut self,
        case: InputAtSize,
        script: &StepScript,
        runs: [Result<Replayed<()>, String>; 2],
    ) -> Result<Replayed<()>, Disagreement> {
        let followed = script.followed.unwrap_or(0);
        let is_in_step = script.strayed.is_empty() && followed == script.steps.len();
        let mut conflict = None;
        let runs = match runs {
            [Err(failure), Err(_)] => return Err(Disagreement::BothFail(failure)),
            [Ok(led), Ok(other)] if is_in_step => {
                let both_discard = led.value.is_err() && other.value.is_err();
                if both_discard || self.sides.have_same_value() {
                    match self.sites.add(&script.steps) {
                        Ok(()) => return Ok(led),
                        Err(found) => conflict = Some(found),
                    }
                }
                [Ok(led), Ok(other)]
            }
            runs => runs,
        };

        let sides = [self.leading, 1 - self.leading];
        let endings = [0, 1].map(|role| match (&runs[role], self.sides.value(sides[role])) {
            (Err(failure), _) => Ending::Failure(failure.clone()),
            (Ok(_), Some(value)) => Ending::Value(value),
            (Ok(_), None) => Ending::Discard,
        });
        // A tape leaves out rejected attempts, so only the side that accepted can show that one again.
        let leader_rejects = matches!(
            script.steps.get(followed).map(|next| &next.step.action),
            Some(Action::Pass(Point::Rejection { .. }))
        );
        let role = usize::from(leader_rejects || !matches!(endings[0], Ending::Value(_)));
        let taken = [&script.steps[..], &script.steps[..followed]][role];
        let (side, decisions) = (sides[role], taken.iter().map(|led| led.step.decision).collect());
        let (cause, case_text, mut texts) = match conflict {
            Some(conflict) => explain::sites(&conflict, &endings),
            None if is_in_step => explain::endings(script, &endings),
            None => explain::steps(script, &endings),
        };
        texts.rotate_left(self.leading);
        let parting = Parting {
            cause,
            input: self.inputs[case.input].clone(),
            size: script.reads_size.then_some(case.size),
            case: case_text,
            sides: texts,
        };
        let InputAtSize { input, size } = case;
        let sample = self.sample;
        Err(Disagreement::Parted(Box::new(PartedCase {
            parting,
            input,
            size,
            side,
            decisions,
            sample,
        })))
    }
}
