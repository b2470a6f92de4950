//! Lowers a number at the expense of a later one, where either is a float.

use super::float;
use crate::shrink::amount::Amount;
use crate::shrink::numbers::PARTNERS;
use crate::shrink::search::{Budgeted, Search};

/// Keeps the sum: moves all of the first, or else the whole units of it that the other has room for.
pub(in crate::shrink) fn transfer(search: &mut Search<'_>) -> Budgeted {
    each_pair(search, |search, from, to| {
        let amount = to.as_much_as_fits(from.value - from.origin);
        Ok(amount != 0.0 && search.improves(&[from.plus(-amount), to.plus(amount)])?)
    })
}

/// Keeps the difference, or else puts the later one as far out as it goes, as for a product.
pub(in crate::shrink) fn trade(search: &mut Search<'_>) -> Budgeted {
    each_pair(search, |search, from, to| {
        let before = search.improvements();
        let amount = to.as_much_as_fits(from.origin - from.value);
        let far_bound = if to.value < to.origin { to.lo } else { to.hi };
        if !(amount != 0.0 && search.improves(&[from.plus(amount), to.plus(amount)])?)
            && to.value != to.origin
            && to.value != far_bound
        {
            float::round_along_with(search, from.node, to.set(far_bound))?;
        }
        Ok(search.improvements() > before)
    })
}

/// Calls `improves` with each number that is not at its origin and the next few, until it says so.
fn each_pair(
    search: &mut Search<'_>,
    improves: fn(&mut Search<'_>, Amount, Amount) -> Budgeted<bool>,
) -> Budgeted {
    let case = search.best();
    if !case.all().any(|node| case.float(node).is_some()) {
        return Ok(());
    }
    drop(case);
    search.each_node(&mut |search, case, first| {
        let Some(from) = Amount::at(case, first).filter(|from| from.value != from.origin) else {
            return Ok(false);
        };
        let later = search.ahead(first + 1).filter_map(|second| Amount::at(case, second));
        let mut tried = 0;
        for to in later.filter(|to| from.is_float || to.is_float) {
            let before = search.tries();
            if improves(search, from, to)? {
                return Ok(true);
            }
            tried += usize::from(search.tries() > before);
            if tried == PARTNERS {
                break;
            }
        }
        Ok(false)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Gen;
    use crate::gens::{float, int, vec};
    use crate::shrink::testing::TapeEntry::{Float, Int, Len};
    use crate::shrink::testing::run;

    #[test]
    fn a_sum_gathers_at_the_end_as_far_as_the_range_allows() {
        let g = vec(float()).with((3, 0.0..=100.0));
        let start = [Len(3), Float(50.0), Float(60.0), Float(40.0)];
        let shrunk = run(transfer, g, &start, |xs| xs.iter().sum::<f64>() >= 150.0);
        assert_eq!(shrunk.value, [0.0, 50.0, 100.0]);
    }

    #[test]
    fn an_integer_takes_over_from_a_float() {
        let g = (float().with(0.0..=1e3), int().with(0..=1_000));
        let shrunk = run(transfer, g, &[Float(192.0), Int(809)], |&(x, n)| x + f64::from(n) > 1e3);
        assert_eq!(shrunk.value, (1.0, 1_000));
    }
}
