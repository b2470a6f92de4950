//! The oracle and guide that records the leader's steps, and holds the follower to them.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::leader::{Leader, Sample};
use super::step::{Action, RunStep};
use crate::dist::arithmetic::Question;
use crate::range::Bounds;
use crate::trace::{Guide, Oracle, Partition, Place, Point, Role, Site, Visit};

/// How many of the follower's steps are kept once it has strayed: enough to finish one draw.
const STRAY_STEPS: usize = 8;
/// How many shrinks the frozen trees of one run may look at, since there may be no end to them.
const MOST_REPLAYS: u32 = 100_000;

/// A step of the leader's, with what is known of the follower's counterpart.
pub(super) struct ScriptStep {
    pub(super) step: RunStep,
    pub(super) follower_site: Site,
    pub(super) follower_line: Option<Place>,
    /// Whether either read the size between this step and the next.
    pub(super) reads_size: bool,
}

/// The record of one run of the leader, and then one of the follower.
#[derive(Default)]
pub(super) struct StepScript {
    pub(super) steps: Vec<ScriptStep>,
    /// How many of them the follower has taken too. It is absent while the leader runs.
    pub(super) followed: Option<usize>,
    /// The follower's steps from the first that was not the leader's.
    pub(super) strayed: Vec<RunStep>,
    /// For the leader and the follower, the numbers that had one possible value, and how many steps
    /// came before each. They are only for explaining a parting.
    pub(super) constants: [Vec<(usize, RunStep)>; 2],
    pub(super) reads_size: bool,
    replays: u32,
    /// The weights of the latest weighted question if any was zero, or else none.
    weights: Vec<u64>,
    /// The latest weighted question, which the next one mostly repeats.
    weighted: Option<Question>,
}

impl StepScript {
    #[inline]
    pub(super) fn clear(&mut self) {
        self.steps.clear();
        self.strayed.clear();
        self.constants[0].clear();
        self.constants[1].clear();
        (self.followed, self.reads_size, self.replays) = (None, false, 0);
    }

    /// Whether a frozen tree was stopped before it had listed all its shrinks.
    #[inline]
    pub(super) fn is_cut_short(&self) -> bool {
        self.replays > MOST_REPLAYS
    }

    /// How many steps the generator that is running has taken in line with the script.
    #[inline]
    fn position(&self) -> usize {
        self.followed.unwrap_or(self.steps.len())
    }

    /// The leader's decision, if `step` is the one that the follower should take next.
    #[inline]
    fn follow(&mut self, position: usize, step: &RunStep) -> Option<i128> {
        let [expected, ..] = &mut self.steps.as_mut_slice()[position..] else { return None };
        if !self.strayed.is_empty() || !expected.step.is_like(step) {
            return None;
        }
        self.followed = Some(position + 1);
        (expected.follower_site, expected.follower_line) = (step.site, step.line);
        match step.action {
            // Another key than the leader's cannot be one of the follower's own sites by accident.
            Action::Pass(Point::Element) => {
                return Some(Site::from_bits(expected.step.decision as u64).word().into());
            }
            Action::Pass(Point::Rejection { size_will_grow: true }) => {
                expected.step.action = step.action.clone();
            }
            _ => {}
        }
        Some(expected.step.decision)
    }

    /// `partition` as a question, which shares the weights of the one before if it can.
    #[inline]
    fn question(&mut self, partition: Partition<'_>) -> Question {
        match (partition, &self.weighted) {
            (Partition::Weighted(_), Some(latest)) if latest.is(partition) => latest.clone(),
            (Partition::Weighted(_), _) => self.weighted.insert(Question::new(partition)).clone(),
            _ => Question::new(partition),
        }
    }

    /// How many branches before `index` have a weight.
    #[inline]
    fn rank(&self, index: i128) -> i128 {
        self.weights[..index as usize].iter().filter(|&&weight| weight > 0).count() as i128
    }

    /// The branch that has a weight, and `rank` such branches before it.
    #[inline]
    fn index(&self, rank: i128) -> i128 {
        let mut weighted = (0..self.weights.len()).filter(|&index| self.weights[index] > 0);
        weighted.nth(rank as usize).expect("a choice is within its range") as i128
    }
}

pub(super) struct Recorder {
    pub(super) script: RefCell<StepScript>,
    pub(super) leader: RefCell<Rc<RefCell<dyn Leader>>>,
    /// Whether any run so far has read the size, and whether any would have heeded a theme.
    pub(super) has_read_size: Cell<bool>,
    pub(super) has_read_theme: Cell<bool>,
}

impl Recorder {
    #[inline]
    pub(super) fn new() -> Self {
        Self {
            script: RefCell::default(),
            leader: RefCell::new(Rc::new(RefCell::new(Sample(0)))),
            has_read_size: Cell::new(false),
            has_read_theme: Cell::new(false),
        }
    }

    /// The answer or the decision for `step`, whichever generator has come to it.
    #[inline]
    fn take(&self, script: &mut StepScript, mut step: RunStep) -> i128 {
        let Some(position) = script.followed else {
            let decision = self.leader.borrow().borrow_mut().choose(&step, script.steps.len());
            step.decision = decision;
            let follower_site = step.site;
            script.steps.push(ScriptStep {
                step,
                follower_site,
                follower_line: None,
                reads_size: false,
            });
            return decision;
        };
        if let Some(decision) = script.follow(position, &step) {
            return decision;
        }
        let decision = Sample(0).choose(&step, 0);
        if script.strayed.len() < STRAY_STEPS {
            script.strayed.push(RunStep { decision, ..step });
        }
        decision
    }
}

impl Oracle for Recorder {
    #[inline]
    fn locate(&self, site: Site, partition: Partition<'_>) -> u128 {
        let script = &mut *self.script.borrow_mut();
        let weighted: Vec<u64>;
        let (mut partition, mut has_zeros) = (partition, false);
        match partition {
            Partition::Equal { last: 0 } | Partition::Threshold(1.0) => return 0,
            Partition::Threshold(0.0) => return 1,
            Partition::Weighted(weights) => {
                script.weights.clear();
                has_zeros = weights.contains(&0);
                if has_zeros {
                    script.weights.extend_from_slice(weights);
                    weighted = weights.iter().copied().filter(|&weight| weight > 0).collect();
                    partition = Partition::Weighted(&weighted);
                }
            }
            _ => {}
        }
        let part = match partition {
            Partition::Weighted([_]) => 0,
            _ => {
                let action = Action::Ask(script.question(partition));
                self.take(
                    script,
                    RunStep { action, site, line: None, is_frozen: false, decision: 0 },
                )
            }
        };
        (if has_zeros { script.index(part) } else { part }) as u128
    }

    #[inline]
    fn attempt(&self, _: Site, _: &mut dyn FnMut() -> Option<u32>) -> Option<u32> {
        None
    }

    #[inline]
    fn allows_replay(&self) -> bool {
        let mut script = self.script.borrow_mut();
        script.replays = script.replays.saturating_add(1);
        !script.is_cut_short()
    }

    #[inline]
    fn note_size_read(&self) {
        self.has_read_size.set(true);
        let script = &mut *self.script.borrow_mut();
        script.reads_size = true;
        if let Some(latest) = script.position().checked_sub(1) {
            script.steps[latest].reads_size = true;
        }
    }

    #[inline]
    fn note_theme_read(&self) {
        self.has_read_theme.set(true);
    }

    #[inline]
    #[cfg(feature = "proptest")]
    fn note_foreign(&self) {}
}

impl Guide for Recorder {
    #[inline]
    fn decide(&self, visit: &Visit) -> i128 {
        let script = &mut *self.script.borrow_mut();
        let Visit { mut point, site, is_frozen, line, mut decision } = *visit;
        let mut has_zeros = false;
        let least = match &mut point {
            Point::Integer { drawn, domain } => {
                has_zeros =
                    matches!(domain.role, Role::WeightedBranch) && !script.weights.is_empty();
                if has_zeros {
                    (*drawn, decision) = (script.rank(*drawn), script.rank(decision));
                    domain.bounds = Bounds::indices(script.rank(domain.bounds.hi + 1) as u64 - 1);
                }
                domain.bounds.lo
            }
            Point::List { min, .. } => *min as i128,
            _ => 0,
        };
        let decision = decision.wrapping_sub(least);
        let step = RunStep { action: Action::Pass(point), site, line, is_frozen, decision };
        if step.is_idle() {
            if step.offsets().is_some() && script.strayed.is_empty() {
                let position = script.position();
                script.constants[usize::from(script.followed.is_some())].push((position, step));
            }
            return visit.decision;
        }
        let decision = self.take(script, step).wrapping_add(least);
        if has_zeros { script.index(decision) } else { decision }
    }
}
