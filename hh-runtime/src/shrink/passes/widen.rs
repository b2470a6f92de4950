//! Has an earlier branch spell out a constant text or list, which can then shrink.
//!
//! This is the one step that may add elements. It keeps the value as it is, so no report gets longer.

use crate::range::{rank_of, simplicity_of};
use crate::shrink::literals::{self, Item};
use crate::shrink::numbers::NumberView;
use crate::shrink::search::{Budgeted, Change, Search};
use crate::shrink::{carry, lists};
use crate::trace::Edit;

/// How many earlier branches each choice tries.
const MOST_BRANCHES: u128 = 4;
/// The most entries of a table that are searched for a character or a number.
const LONGEST_ALPHABET: i128 = 100;

pub(in crate::shrink) fn constants(search: &mut Search<'_>) -> Budgeted {
    search.each_node(&mut |search, case, node| {
        if let Some(branch) = NumberView::at(case, node).filter(|number| number.is_branch()) {
            for distance in 0..branch.distance().min(MOST_BRANCHES) {
                if spells_out(search, branch.lowered_to(distance))? {
                    break;
                }
            }
        }
        Ok(false)
    })
}

/// Tries `change`, with the sites that it makes new spelling what the case loses by it.
fn spells_out(search: &mut Search<'_>, change: Change) -> Budgeted<bool> {
    let mut changes = vec![change];
    let Some(simplest) = search.preview_past_filters(&mut changes)? else { return Ok(false) };
    let Some(&first) = carry::unpinned_choices(&simplest).first() else { return Ok(false) };
    let (new_text, old_text) = (search.describe(), search.describe_best()?);
    let Some(items) = literals::lost_sequence(&old_text, &new_text) else { return Ok(false) };
    if lists::lengths(&simplest, first).is_some() {
        let (list, mut keys) = (simplest.nodes[first].site, Vec::new());
        for at in 0..items.len() {
            keys.push(list.rekey().child(at as u64).rekey());
        }
        changes.push((list, Edit::Elements(keys.into())));
    }
    let Some(blank) = search.preview_past_filters(&mut changes)? else { return Ok(false) };
    let blanks = carry::unpinned_choices(&blank);
    if blanks.len() != items.len() {
        return Ok(false);
    }
    let mut numbers = Vec::new();
    for at in 0..items.len() {
        let Some(mut number) = NumberView::at(&blank, blanks[at]) else { return Ok(false) };
        number.value = choice_of(items[at], number);
        numbers.push(number);
    }
    // An alphabet of its own has any order. Each item that comes out wrong takes its next letter.
    for letter in 0..LONGEST_ALPHABET {
        let mut spelling = changes.clone();
        for number in &numbers {
            spelling.push(number.set(number.value));
        }
        let Some(spelt) = search.preview(&spelling)? else { break };
        let text = search.describe();
        if text == old_text {
            return search.take_detour(spelt);
        }
        let shown = literals::lost_sequence(&text, &old_text).unwrap_or_default();
        let mut is_changed = false;
        for at in 0..if shown.len() == items.len() { items.len() } else { 0 } {
            let number = &mut numbers[at];
            if shown[at] != items[at] && !number.is_quantity() && letter <= number.bounds.hi {
                (number.value, is_changed) = (letter, true);
            }
        }
        if !is_changed {
            break;
        }
    }
    Ok(false)
}

/// What `number` has to be to give `item`, if its generator is of the usual kind.
fn choice_of(item: Item, number: NumberView) -> i128 {
    match item {
        Item::Number(value) => value,
        // A range of characters counts in code points, and a class from its simplest member.
        Item::Character(character) if number.is_quantity() => rank_of(character).into(),
        Item::Character(character) => simplicity_of(character).into(),
    }
}

#[cfg(test)]
mod tests {
    use crate::gens::{bytes, choice, constant};
    use crate::{Config, Gen, any};

    fn smallest<G: Gen<Output: Clone + std::fmt::Debug>>(
        generator: G,
        fails: fn(&G::Output) -> bool,
    ) -> G::Output {
        let report = Config::new().seed(1).persist(false).run(generator, |case| !fails(&case));
        report.counterexample().unwrap().clone()
    }

    #[test]
    fn a_text_shrinks_in_the_earlier_branch() {
        let g = choice((any::<String>(), constant("it's \"λ\\\n\u{7f}q\" there".to_owned())));
        assert_eq!(smallest(g, |text| text.contains("λ\\\n\u{7f}q")), "λ\\\n\u{7f}q");
    }

    #[test]
    fn a_constant_that_the_earlier_branch_cannot_make_stays() {
        let g = choice((bytes().with(0..=3), constant(vec![9, 8, 7, 6])));
        assert_eq!(smallest(g, |bytes| bytes.starts_with(&[9, 8, 7])), [9, 8, 7, 6]);
    }
}
