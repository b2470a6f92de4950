//! Searching the orders in which the commands of several threads can take effect.
//!
//! A *state* is how many commands each thread has done, with the model that they led to. Orders that
//! reach the same state go on alike, so only the first is followed.

use std::collections::HashMap;
use std::fmt;
use std::sync::Arc;

/// The most states that one search may visit.
const MOST_STATES: usize = 100_000;
/// How many models are remembered for each count of commands done. Models can only be compared one
/// by one, and to forget one costs nothing but a repeated visit.
const REMEMBERED_MODELS: usize = 16;

/// What comes of letting a thread do its next command.
pub(super) enum Move<M> {
    /// The search goes on from this model.
    To(Arc<M>),
    /// No order that starts this way is of interest.
    Prune,
    /// The search has found what it was looking for.
    Found,
}

/// A search passed its limit.
#[derive(Debug, PartialEq)]
pub(super) struct TooManyOrders;

impl fmt::Display for TooManyOrders {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "the threads' commands can be interleaved in too many ways: the search passed its limit \
             of {MOST_STATES} states of the model. Draw fewer threads, or fewer commands for each"
        )
    }
}

/// Given how many commands each thread has done, a thread, and the model, makes that thread's move.
type MakeMove<'f, M> = &'f mut dyn FnMut(&[usize], usize, &Arc<M>) -> Move<M>;

/// Says whether any order of threads with these `lengths` leads from `start` to [`Move::Found`].
pub(super) fn search<M: PartialEq>(
    start: Arc<M>,
    lengths: &[usize],
    make_move: MakeMove<'_, M>,
) -> Result<bool, TooManyOrders> {
    let mut seen: HashMap<Vec<usize>, Vec<Arc<M>>> = HashMap::new();
    let mut pending = vec![(vec![0; lengths.len()], start)];
    for _ in 0..MOST_STATES {
        let Some((done, model)) = pending.pop() else { return Ok(false) };
        for thread in (0..lengths.len()).filter(|&thread| done[thread] < lengths[thread]) {
            let after = match make_move(&done, thread, &model) {
                Move::To(after) => after,
                Move::Prune => continue,
                Move::Found => return Ok(true),
            };
            let mut done = done.clone();
            done[thread] += 1;
            let models = seen.entry(done.clone()).or_default();
            if !models.contains(&after) {
                if models.len() == REMEMBERED_MODELS {
                    models.remove(0);
                }
                models.push(Arc::clone(&after));
                pending.push((done, after));
            }
        }
    }
    Err(TooManyOrders)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_order_is_visited_when_each_leads_to_another_model() {
        let mut whole_orders = 0;
        let found = search(Arc::new(Vec::new()), &[3, 2, 2], &mut |_, thread, order| {
            whole_orders += usize::from(order.len() == 6);
            Move::To(Arc::new([order.as_slice(), &[thread]].concat()))
        });
        // 7! / (3! 2! 2!)
        assert_eq!((found, whole_orders), (Ok(false), 210));
    }

    #[test]
    fn orders_that_meet_are_followed_once() {
        let mut moves = 0;
        let found = search(Arc::new(()), &[20, 20], &mut |_, _, model| {
            moves += 1;
            Move::To(Arc::clone(model))
        });
        // The edges of a grid of 21 by 21 points.
        assert_eq!((found, moves), (Ok(false), 2 * 20 * 21));
    }
}
