//! Lists of integers, which a themed case draws in one go.

use crate::gens::{WindowTable, at_offset, table_of};
use crate::range::Integer;
use crate::trace::{Context, Site};

/// How a type is an integer of at most 64 bits.
pub struct IntegerUnit<T> {
    pub(super) table: fn() -> &'static WindowTable,
    pub(super) at_offset: fn(u64) -> T,
}

impl<T: Integer> IntegerUnit<T> {
    pub(super) const OF_TYPE: Option<Self> =
        if T::IS_128_BITS { None } else { Some(Self { table: table_of::<T>, at_offset }) };
}

/// Hands `take` the offsets of the steered list at `site`, and says whether it could. It cannot if
/// they are to be recorded, or if the theme puts them in another order.
pub(super) fn draw_offsets(
    cx: &mut Context,
    site: Site,
    len: usize,
    table: &WindowTable,
    take: &mut dyn FnMut(&[u64]),
) -> bool {
    if cx.is_traced() || !cx.is_steered() {
        return false;
    }
    let theme = cx.theme_mut();
    let outer = theme.around;
    let first = theme.enter_list(site, len as u64).first_if_in_order();
    if let Some(first) = first {
        theme.around.index = 0;
        table.themed_offsets(theme, first, len, take);
    }
    theme.around = outer;
    first.is_some()
}
