//! Drawing a prefix, and commands for each thread that the model allows in every interleaving.

use std::cell::Cell;
use std::panic::Location;
use std::sync::Arc;

use super::case::Parallel;
use super::orders::{self, Move, TooManyOrders};
use crate::arbitrary::Arbitrary;
use crate::generator::Gen;
use crate::panics::postponed::postpone;
use crate::range::{self, Lengths, Scaled};
use crate::stateful::{Handle, Model, Planned, StepsOf};
use crate::trace::{Context, Site, Stop};

const NAME: &str = "concurrent::parallel";

/// Draws a [`Parallel`] case. The input is `(prefix, threads, each, model)`: how many commands come
/// first, how many threads follow, how many commands each of those has, and the state to start from.
///
/// A thread's command is drawn from the model as the prefix and that thread alone would leave it. It
/// is drawn again unless [`Model::allows`] then holds for every command in every interleaving. After
/// 100 tries it is left out, and the case is discarded if its thread falls below the least length.
///
/// It shrinks by deleting threads and commands and by simplifying commands. Any command that is no
/// longer allowed is left out.
///
/// It is an error to ask for fewer than two threads, or for so many commands that their interleavings
/// lead through more than 100,000 states of the model.
#[track_caller]
pub fn parallel<M: Model + PartialEq, P: Lengths, T: Lengths, E: Lengths>()
-> impl Gen<(P, T, E, M), Output = Parallel<M>> {
    ParallelOf(StepsOf { commands: M::commands(), name: NAME, place: Location::caller() })
}

/// A prefix of up to 10 commands, more as the size grows, and then two threads of up to 5 each. It
/// starts from the model's default state.
impl<M: Model + PartialEq + Default> Arbitrary for Parallel<M> {
    fn arbitrary() -> impl Gen<Output = Self> {
        parallel().with((range::linear(0..=10), 2, 0..=5, M::default()))
    }
}

struct ParallelOf<G>(StepsOf<G>);

impl<M, P, T, E, G> Gen<(P, T, E, M)> for ParallelOf<G>
where
    M: Model + PartialEq,
    P: Lengths,
    T: Lengths,
    E: Lengths,
    G: for<'a> Gen<&'a M, Output = M::Command>,
{
    type Output = Parallel<M>;

    fn run(&self, cx: &mut Context, site: Site, input: (P, T, E, M)) -> Result<Parallel<M>, Stop> {
        let (prefix_lengths, counts, lengths, initial) = input;
        let (place, list_site) = (self.0.place, site.child(1));
        let (drawn, bounds) = cx.draw_length(list_site, &counts.into_lengths(), NAME, place)?;
        if bounds.lo < 2 {
            let problem = format!("it needs at least 2 threads, but may draw {}", bounds.lo);
            return Err(cx.misuse(NAME, place, problem));
        }

        let steps = self.0.run(cx, site.child(0), (prefix_lengths, initial.clone()))?;
        let prefix: Vec<M::Command> = steps.commands().cloned().collect();
        let mut model = initial.clone();
        // If the model panics, the case ends there, so that there is one to shrink.
        let has_panicked = postpone(&mut || {
            for (index, command) in prefix.iter().enumerate() {
                model.apply(command, Handle::at(index));
            }
        });
        if has_panicked {
            return Ok(Parallel { initial, prefix, threads: Vec::new() });
        }

        let mut fork = Fork { model: Arc::new(model), earlier: prefix.len(), threads: Vec::new() };
        let lengths = lengths.into_lengths();
        let (count, list) = cx.open_list(list_site, drawn, bounds, NAME, place)?;
        cx.each(list, count, |cx, site| fork.draw_thread(cx, site, &self.0, &lengths))?;
        Ok(Parallel { initial, prefix, threads: fork.threads })
    }
}

/// The threads drawn so far, and the state from which they all start.
struct Fork<M: Model> {
    model: Arc<M>,
    /// The length of the prefix.
    earlier: usize,
    threads: Vec<Vec<M::Command>>,
}

impl<M: Model + PartialEq> Fork<M> {
    fn draw_thread<G: for<'a> Gen<&'a M, Output = M::Command>>(
        &mut self,
        cx: &mut Context,
        site: Site,
        steps: &StepsOf<G>,
        lengths: &Scaled<usize>,
    ) -> Result<(), Stop> {
        let is_past_limit = Cell::new(false);
        let admits = |plan: &[Planned<M::Command>], next: &M::Command| {
            // Past the limit any command will do, so that the error is soon reached.
            is_past_limit.get() || {
                let thread = plan.iter().map(|planned| &planned.command).chain([next]);
                // A command on which the model panics is kept, as it is part of that failure.
                let mut refusal = Ok(false);
                postpone(&mut || refusal = self.finds_refusal(thread.clone().collect()));
                is_past_limit.set(refusal.is_err());
                refusal != Ok(true)
            }
        };
        let earlier = self.earlier + self.threads.iter().map(Vec::len).sum::<usize>();
        let plan = steps.plan(cx, site, lengths, M::clone(&self.model), earlier, admits);
        if is_past_limit.get() {
            return Err(cx.misuse(NAME, steps.place, TooManyOrders));
        }
        self.threads.push(plan?.into_iter().map(|planned| planned.command).collect());
        Ok(())
    }

    /// Whether the model refuses a command in some interleaving of these threads with one more.
    fn finds_refusal(&self, last: Vec<&M::Command>) -> Result<bool, TooManyOrders> {
        let mut threads: Vec<Vec<&M::Command>> = self.threads.iter().map(Vec::from_iter).collect();
        threads.push(last);
        let lengths: Vec<usize> = threads.iter().map(Vec::len).collect();
        orders::search(Arc::clone(&self.model), &lengths, &mut |done, thread, before| {
            let command = threads[thread][done[thread]];
            if !before.allows(command) {
                return Move::Found;
            }
            let index = self.earlier + lengths[..thread].iter().sum::<usize>() + done[thread];
            let mut after = M::clone(before);
            after.apply(command, Handle::at(index));
            Move::To(Arc::new(after))
        })
    }
}
