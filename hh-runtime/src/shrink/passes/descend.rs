//! Replaces a recursive value by one of its descendants.

use crate::loops::Loops;
use crate::shrink::carry;
use crate::shrink::numbers::NumberView;
use crate::shrink::search::{Budgeted, Change, Search};
use crate::trace::{Edit, Site, Trace};

/// A value with more descendants than this first tries to leap halfway down.
const DEEP: usize = 16;
/// The most descendants that one value tries.
const MOST_TRIED: usize = 64;

pub(in crate::shrink) fn to_children(search: &mut Search<'_>) -> Budgeted {
    search.each_node(&mut |search, case, index| {
        let all = descendants(case, index);
        let mut tried = if all.len() > DEEP { vec![all[all.len() / 2]] } else { Vec::new() };
        let mut covered_to = 0;
        for &(descendant, key) in &all {
            if tried.len() == MOST_TRIED {
                break;
            }
            if descendant >= covered_to {
                tried.push((descendant, key));
                covered_to = case.end(descendant);
            }
        }
        replace(search, case.nodes[index].site, &tried, None)
    })
}

pub(in crate::shrink) fn to_any_descendant(search: &mut Search<'_>) -> Budgeted {
    search.each_node(&mut |search, case, index| {
        replace(search, case.nodes[index].site, &descendants(case, index), None)
    })
}

/// Also changes a choice that was made just before the value, and that its descendant may need to be
/// different, such as the type of a term.
pub(in crate::shrink) fn with_another_input(search: &mut Search<'_>) -> Budgeted {
    let case = search.best();
    let is_recursive = |&index: &usize| !descendants(&case, index).is_empty();
    search.rationed(case.nodes.len(), &mut |search| {
        let mut start = 0;
        while let Some(root) = (start..case.nodes.len()).find(is_recursive) {
            let family = descendants(&case, root);
            let inputs = if family.len() <= DEEP { other_inputs(&case, root) } else { Vec::new() };
            for input in inputs {
                if replace(search, case.nodes[root].site, &family, Some(input))? {
                    return Ok(());
                }
            }
            start = case.end(root);
        }
        Ok(())
    })
}

/// Other branches for the choices before node `root`, and for its scopes those drawn inside it.
fn other_inputs(case: &Trace, root: usize) -> Vec<Change> {
    let mut changes = Vec::new();
    let (mut earlier, mut tried) = (root, 0);
    while earlier > 0 && tried < MOST_TRIED {
        earlier -= 1;
        if case.end(earlier) > root {
            continue;
        }
        tried += 1;
        if let Some(choice) =
            NumberView::at(case, earlier).filter(|number| number.bounds.width() < 4)
        {
            for other in choice.bounds.lo..=choice.bounds.hi {
                if other != choice.value {
                    changes.push(choice.set(other));
                }
            }
        } else if let Some((_, family)) = case.scope(earlier) {
            for inner in case.extent(root) {
                if let Some((key, other)) = case.scope(inner)
                    && other == family
                {
                    changes.push((case.nodes[earlier].site, Edit::Key(key)));
                }
            }
        }
    }
    changes.truncate(DEEP);
    changes
}

fn replace(
    search: &mut Search<'_>,
    scope: Site,
    descendants: &[(usize, Site)],
    along_with: Option<Change>,
) -> Budgeted<bool> {
    for &(_, key) in &descendants[..descendants.len().min(MOST_TRIED)] {
        let changes = [along_with.as_slice(), &[(scope, Edit::Key(key))]].concat();
        if carry::improves(search, &changes)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The node and key of each scope inside node `index` that could stand in its place.
fn descendants(case: &Trace, index: usize) -> Vec<(usize, Site)> {
    let Some((_, family)) = case.scope(index) else { return Vec::new() };
    let relative = |inner: usize| case.scope(inner).filter(|(_, other)| *other == family);
    (index + 1..case.end(index)).filter_map_to_vec(|inner| Some((inner, relative(inner)?.0)))
}

#[cfg(test)]
pub(super) mod tests {
    use std::panic::Location;

    use super::*;
    use crate::Gen;
    use crate::gens::int;
    use crate::shrink::testing::{TapeEntry, ints, run};
    use crate::trace::{Context, Stop};

    /// Digits joined by `+` and `*` in prefix notation. It has only digits at the depth limit.
    pub(crate) struct Sums(u32);

    pub(crate) fn sums() -> Sums {
        Sums(9)
    }

    impl Gen for Sums {
        type Output = String;

        fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<String, Stop> {
            let scope = cx.scope(site, Location::caller());
            let (cx, site) = (&mut *scope.cx, scope.site);
            let branch = if self.0 == 0 { 3 } else { cx.branch(site, 3) };
            let site = site.child(branch as u64);
            let mut operand = |side| Sums(self.0 - 1).run(cx, site.child(side), ());
            Ok(match branch {
                1 => format!("+{}{}", operand(0)?, operand(1)?),
                2 => format!("*{}{}", operand(0)?, operand(1)?),
                _ => int::<u8>().run(cx, site, 0..10)?.to_string(),
            })
        }
    }

    pub(crate) fn to_choices(text: &str) -> Vec<TapeEntry> {
        ints(text.bytes().flat_map(|symbol| match symbol {
            b'+' => vec![1],
            b'*' => vec![2],
            digit => vec![0, (digit - b'0').into()],
        }))
    }

    #[test]
    fn the_root_is_replaced_too() {
        let shrunk = run(to_children, sums(), &to_choices("+1++2*345"), |sum| sum.contains("*34"));
        assert_eq!(shrunk.value, "*34");
    }

    #[test]
    fn values_from_the_depth_limit_are_carried_up() {
        let start = ints([1, 0, 1, 2, 3, 4]);
        assert_eq!(run(to_children, Sums(2), &start, |sum| sum.contains("*34")).value, "*34");
    }

    #[test]
    fn an_earlier_choice_changes_along_with_the_value() {
        let start = [ints([0]), to_choices("+1*23")].concat();
        let fails = |(is_product, sum): &(bool, String)| {
            sum.contains("*23") && *is_product == sum.starts_with('*')
        };
        let shrunk = run(with_another_input, (crate::gens::boolean(), sums()), &start, fails);
        assert_eq!(shrunk.value, (true, "*23".to_owned()));
    }

    #[test]
    fn a_generation_can_be_skipped() {
        let fails = |sum: &String| sum.contains('7') && sum.matches('+').count() != 1;
        assert_eq!(run(to_any_descendant, sums(), &to_choices("+1+27"), fails).value, "7");
    }
}
