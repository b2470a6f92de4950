//! Moves an amount from one float to a later one, keeping their sum.

use crate::shrink::numbers::PARTNERS;
use crate::shrink::search::{Budgeted, Search};
use crate::trace::Edit;

/// Moves all of a float, or else the whole units of it that the other has room for.
pub(in crate::shrink) fn amounts(search: &mut Search<'_>) -> Budgeted {
    search.each_node(|search, case, first| {
        let Some((from, domain)) = case.float(first) else { return Ok(false) };
        let all = from - domain.origin;
        if all == 0.0 || !all.is_finite() {
            return Ok(false);
        }
        let moves = (first + 1..case.nodes.len()).filter_map(|second| {
            let (to, domain) = case.float(second)?;
            let room = if all < 0.0 { domain.lo - to } else { domain.hi - to };
            let amount = if all.abs() <= room.abs() { all } else { room.trunc() };
            (amount.is_finite() && amount != 0.0)
                .then_some([(first, from - amount), (second, to + amount)])
        });
        for values in moves.take(PARTNERS) {
            if search.improves(&values.map(|(node, x)| (case.nodes[node].site, Edit::Float(x))))? {
                return Ok(true);
            }
        }
        Ok(false)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Gen;
    use crate::gens::{float, vec};
    use crate::shrink::testing::TapeEntry::{Float, Len};
    use crate::shrink::testing::run;

    #[test]
    fn a_sum_gathers_at_the_end_as_far_as_the_range_allows() {
        let g = vec(float()).with((3, 0.0..=100.0));
        let start = [Len(3), Float(50.0), Float(60.0), Float(40.0)];
        let shrunk = run(amounts, g, &start, |xs| xs.iter().sum::<f64>() >= 150.0);
        assert_eq!(shrunk.value, [0.0, 50.0, 100.0]);
    }
}
