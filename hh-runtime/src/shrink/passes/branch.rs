//! Tries earlier branches.

use crate::shrink::carry;
use crate::shrink::numbers::NumberView;
use crate::shrink::search::{Budgeted, Judgement, Search};
use crate::trace::Fresh;

/// A number this near its origin may be what an `if` or a `match` branches on.
const SWITCH_VALUES: u128 = 8;

/// Tries each earlier branch at its simplest, and then with the values of the present one.
pub(in crate::shrink) fn earlier(search: &mut Search<'_>) -> Budgeted {
    search.each_node(|search, case, index| {
        if let Some(branch) = NumberView::at(case, index).filter(|number| number.is_branch()) {
            for distance in 0..branch.distance() {
                if carry::improves(search, &[branch.lowered_to(distance)])? {
                    break;
                }
            }
        }
        Ok(false)
    })
}

/// Does the same for any small number, and tries the new branch with its own draws too: its simplest
/// value may be one that passes, or that a filter rejects.
pub(in crate::shrink) fn redrawn(search: &mut Search<'_>) -> Budgeted {
    search.each_node(|search, case, index| {
        let is_switch =
            |number: &NumberView| number.is_branch() || number.distance() <= SWITCH_VALUES;
        let Some(switch) = NumberView::at(case, index).filter(is_switch) else { return Ok(false) };
        for distance in 0..switch.distance() {
            let change = [switch.lowered_to(distance)];
            if carry::improves(search, &change)? {
                break;
            }
            if let Some(drawn) = search.generate(&change, Fresh::Drawn, case.size)?
                && search.judge(drawn)? == Judgement::Improved
            {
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
    use crate::arrow::{Either, fanin};
    use crate::gens::{boolean, choice, int, vec};
    use crate::shrink::passes::descend::tests::{sums, to_choices};
    use crate::shrink::testing::{TapeEntry, ints, number, run};

    #[test]
    fn an_earlier_branch_inherits_the_operands() {
        let shrunk = run(earlier, sums(), &to_choices("*3*45"), |sum| sum.ends_with("45"));
        assert_eq!(shrunk.value, "+3+45");
    }

    #[test]
    fn the_elements_of_an_earlier_branch_inherit_from_elements_of_another_shape() {
        let labelled = (boolean(), number()).map(|(_, n)| n);
        let g = choice((vec(number()), vec(labelled).map(|_| vec![7]))).with(0..=9);
        let start = [TapeEntry::Int(1), TapeEntry::Len(1), TapeEntry::Int(0), TapeEntry::Int(5)];
        assert_eq!(run(earlier, g, &start, |xs| xs.iter().any(|&n| n > 0)).value, [5]);
    }

    #[test]
    fn a_branch_whose_simplest_value_is_rejected_is_reached() {
        let side = |flag| if flag { Either::Right(()) } else { Either::Left(()) };
        let odd = int().with(0..100).filter(|n: &i32| n % 2 == 1);
        let g = boolean().map(side).then(fanin(odd, int().with(100..200)));
        assert!(run(redrawn, g, &ints([1, 0]), |_| true).value < 100);
    }
}
