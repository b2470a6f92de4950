//! Lowers two integers that are related by multiplication.

use crate::shrink::numbers::NumberView;
use crate::shrink::search::{Budgeted, Search};
use crate::shrink::{bisect, pairs};

/// The greatest factor that the first of a product is lowered to.
const SMALL_FACTOR: u128 = 32;

/// Keeps the ratio of each pair of quantities, or else their product.
pub(in crate::shrink) fn pairs(search: &mut Search<'_>) -> Budgeted {
    pairs::each_of_integers(search, |search, first, second| {
        if first.is_quantity() && first.distance() > 1 && !second.is_simplest() {
            let before = search.improvements();
            keep_ratio(search, first, second)?;
            if search.improvements() == before {
                keep_product(search, first, second)?;
            }
        }
        Ok(())
    })
}

fn keep_ratio(search: &mut Search<'_>, first: NumberView, second: NumberView) -> Budgeted {
    let (mut common, mut rest) = (first.distance(), second.distance());
    while rest > 0 {
        (common, rest) = (rest, common % rest);
    }
    bisect::lower_if_a_step_does(search, common - 1, &mut |search, less_one| {
        let scaled = |n: NumberView| n.lowered_to(n.distance() / common * (less_one + 1));
        search.attempt(&[scaled(first), scaled(second)])
    })
}

fn keep_product(search: &mut Search<'_>, first: NumberView, second: NumberView) -> Budgeted {
    let Some(product) = first.distance().checked_mul(second.distance()) else { return Ok(()) };
    let outwards = !second.is_below_origin();
    for factor in 1..first.distance().min(SMALL_FACTOR + 1) {
        let growth = product / factor - second.distance();
        if product % factor == 0
            && growth <= second.room(outwards)
            && search.improves(&[first.lowered_to(factor), second.moved(growth, outwards)])?
        {
            break;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Gen;
    use crate::gens::int;
    use crate::shrink::testing::{ints, number, run};

    #[test]
    fn a_ratio_is_kept_down_to_a_threshold() {
        let fails = |&(a, b): &(i32, i32)| a >= 10 && b == 2 * a;
        assert_eq!(run(pairs, (number(), number()), &ints([17, 34]), fails).value, (10, 20));
    }

    #[test]
    fn a_product_is_kept_within_the_range() {
        let g = (int(), int()).with(0..=100);
        assert_eq!(run(pairs, g, &ints([18, 20]), |(a, b)| a * b == 360).value, (4, 90));
    }
}
