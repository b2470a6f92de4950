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
use crate::trace::{Halt, Point, Replay, Replayed, Site, Tape};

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
    /// The side that can lead the case again, with its choices.
    pub(super) lead: Option<(usize, Tape)>,
    pub(super) sample: Sample,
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

    /// Runs the leading side under `replay`, and the other in step with it. Gives the leader's run.
    #[inline]
    pub(super) fn compare(
        &mut self,
        input: usize,
        replay: Replay,
    ) -> Result<Replayed<()>, Disagreement> {
        let case = InputAtSize { input, size: replay.size };
        let led = self.lead(input, replay);
        self.recorder.script.borrow_mut().followed = Some(0);
        let followed = self.run(1 - self.leading, input, Replay::drawn(ROOT, case.size), true);

        let recorder = Rc::clone(&self.recorder);
        let script = recorder.script.take();
        let outcome = self.judge(case, &script, [led, followed]);
        recorder.script.replace(script);
        outcome
    }

    /// Runs the leading side alone, and starts a new script. The error says how it failed.
    #[inline]
    pub(super) fn lead(&mut self, input: usize, replay: Replay) -> Result<Replayed<()>, String> {
        self.recorder.script.borrow_mut().clear();
        let run = self.run(self.leading, input, replay, true);
        let steps = self.script().steps.len();
        self.work += RUN_COST + steps as u64;
        run
    }

    /// Runs one side, with or without the recorder. The error says how it failed.
    #[inline]
    pub(super) fn run(
        &mut self,
        side: usize,
        input: usize,
        replay: Replay,
        is_recorded: bool,
    ) -> Result<Replayed<()>, String> {
        let Self { sides, recorder, options, .. } = self;
        let oracle = if is_recorded { Some(Rc::clone(recorder) as _) } else { None };
        let (mut start, mut run) = (Some((replay, oracle)), None);
        quietly(&mut || {
            let Some((replay, oracle)) = start.take() else { return };
            run = Some(replay.run(run_limits(options.limit), oracle, |cx, site| {
                if is_recorded {
                    cx.set_guide(Rc::clone(recorder) as _);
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
        let lead = match &runs[role] {
            Ok(Replayed { value: Ok(()), trace, .. }) => Some((sides[role], trace.tape())),
            _ => None,
        };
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
        Err(Disagreement::Parted(Box::new(PartedCase { parting, input, size, lead, sample })))
    }
}
