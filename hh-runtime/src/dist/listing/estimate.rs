//! Estimating from a few random worlds whether a listing is far past its limit.
//!
//! If all worlds together take `C` steps, then a random world's steps over its probability are `C`
//! on average, so by Markov's inequality they pass `MARGIN · C` at most once in `MARGIN` times. A
//! listing that would have fitted is therefore given up with probability below 10⁻⁹.

use std::cell::{Cell, RefCell};
use std::fmt::Debug;
use std::rc::Rc;

use crate::dist::arithmetic::Question;
use crate::dist::site_hash::SiteHashMap;
use crate::dist::trees::{Budget, ComparedGen, Extent, Forest, InputAtSize, TreeBuilder};
use crate::seed::RunKey;
use crate::trace::{Oracle, Partition, Site};

const MARGIN: f64 = 32.0;
const TRIALS: u64 = 24;
/// How many trials must find the margin passed: `(24 choose 11) / 32¹¹` is below 10⁻¹⁰.
const TRIALS_PAST_MARGIN: usize = 11;

/// Whether a listing would all but certainly take more than `limit` steps.
pub(crate) fn is_hopeless<B: PartialEq + Debug>(
    side: ComparedGen<'_, B>,
    cases: &[InputAtSize],
    extent: Extent,
    limit: u64,
) -> bool {
    let is_far_past = |&trial: &u64| {
        let budget = Rc::new(Budget::new(limit / 256));
        let sampler = Rc::new(SamplingOracle {
            budget: Rc::clone(&budget),
            widths: RefCell::default(),
            steps_to_filter: Cell::new(None),
        });
        let oracle = Some(Rc::clone(&sampler) as _);
        let mut builder =
            TreeBuilder { forest: &mut Forest::new(), budget: &budget, oracle, extent };
        let key = RunKey::new(1).case(trial);
        // A part of a world takes fewer steps and is more probable, so an obstacle does no harm.
        let _ = cases.iter().try_for_each(|&case| builder.build(side, case, key).map(drop));
        let steps = sampler.steps_to_filter.get().unwrap_or(budget.spent());
        let probability: f64 = sampler.widths.borrow().values().product();
        steps as f64 > MARGIN * limit as f64 * probability
    };
    (0..TRIALS).filter(is_far_past).nth(TRIALS_PAST_MARGIN - 1).is_some()
}

/// Answers at random, and keeps an upper bound on the probability of its answers.
struct SamplingOracle {
    budget: Rc<Budget>,
    /// The width of the narrowest part in which each site was found.
    widths: RefCell<SiteHashMap<f64>>,
    /// The steps up to the first filter. A listing merges attempts, so no later step is counted.
    steps_to_filter: Cell<Option<u64>>,
}

impl Oracle for SamplingOracle {
    #[inline]
    fn locate(&self, site: Site, partition: Partition<'_>) -> u128 {
        self.budget.spend(1);
        let part = Question::new(partition).part_of(site);
        let width = match partition {
            Partition::Equal { last } => 1.0 / (last as f64 + 1.0),
            Partition::Weighted(all) => all[part as usize] as f64 / all.iter().sum::<u64>() as f64,
            Partition::Threshold(threshold) if part == 0 => threshold,
            Partition::Threshold(threshold) => 1.0 - threshold,
        };
        if self.steps_to_filter.get().is_none() {
            let mut widths = self.widths.borrow_mut();
            let narrowest = widths.entry(site).or_insert(width);
            *narrowest = narrowest.min(width);
        }
        part
    }

    #[inline]
    fn attempt(&self, _: Site, _: &mut dyn FnMut() -> Option<u32>) -> Option<u32> {
        self.steps_to_filter.update(|steps| steps.or(Some(self.budget.spent())));
        None
    }

    #[inline]
    fn allows_replay(&self) -> bool {
        self.budget.spend(Budget::RUN);
        self.budget.check().is_ok()
    }

    #[inline]
    fn note_size_read(&self) {}

    #[inline]
    #[cfg(feature = "proptest")]
    fn note_foreign(&self) {}
}
