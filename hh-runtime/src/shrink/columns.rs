//! Like choices from all over a case, such as the characters of a text or one field of many records.

use crate::loops::Loops;
use crate::trace::{Kind, Trace};

/// The fewest choices that are worth treating as a column.
const SHORTEST: usize = 16;
/// The most columns that are told apart.
const MOST_COLUMNS: usize = 32;

/// The choices that are `wanted`, grouped by their range, their place in an element or scope, and
/// that of their list. So the characters of keys are not mixed with those of values.
pub(super) fn of(case: &Trace, wanted: fn(Kind<'_>) -> bool) -> Vec<Vec<usize>> {
    let (mut keys, mut columns) = (Vec::new(), Vec::new());
    // The end and the place of each list that is open.
    let (mut place, mut open) = (0, vec![(usize::MAX, 0)]);
    for node in case.all() {
        while let [.., (end, of_list)] = *open
            && end <= node
        {
            place = of_list;
            open.pop();
        }
        let Some(kind) = case.editable(node) else { continue };
        let range = match kind {
            Kind::Number { domain, .. } => domain.bounds.width() as u64,
            Kind::Float { domain, .. } => domain.hi.to_bits(),
            Kind::List { max, .. } => !(max as u64),
            Kind::Element | Kind::Scope { .. } => {
                place = 0;
                continue;
            }
            _ => continue,
        };
        place += 1;
        let key = range ^ (place << 48) ^ (open[open.len() - 1].1 << 32);
        if let Kind::List { .. } = kind {
            open.push((case.end(node), place));
        }
        if wanted(kind) {
            let mut known = 0;
            while known < keys.len() && keys[known] != key {
                known += 1;
            }
            if known == keys.len() && known < MOST_COLUMNS {
                keys.push(key);
                columns.push(Vec::new());
            }
            if known < keys.len() {
                columns[known].push(node);
            }
        }
    }
    columns.filter_to_vec(|column| column.len() >= SHORTEST)
}
