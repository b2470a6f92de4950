//! Working out what a range holds at the size of the run, and reporting one that holds nothing.

use super::{Context, Place, Stop};
use crate::range::{Bounds, Float, FloatDomain, Growth, Integer, Scaled, rank_of};

impl Context {
    /// The bounds of `range` at the current size.
    #[inline(always)]
    pub(crate) fn bounds<T: Integer>(
        &mut self,
        range: &Scaled<T>,
        name: &'static str,
        place: Place,
    ) -> Result<Bounds, Stop> {
        self.note_line(place);
        match (range.bounds(), range.growth) {
            (Some(bounds), Growth::Constant) => Ok(bounds),
            (Some(bounds), growth) => Ok(bounds.at_size(growth, self.size())),
            (None, _) => Err(self.misuse(name, place, range.fault(range.is_empty()))),
        }
    }

    /// The ranks that `range` holds at the current size.
    pub(crate) fn char_bounds(
        &mut self,
        range: &Scaled<char>,
        name: &'static str,
        place: Place,
    ) -> Result<Bounds, Stop> {
        let Scaled { start, end, includes_start, includes_end, origin, growth } = *range;
        let (start, end, origin) = (rank_of(start), rank_of(end), origin.map(rank_of));
        let ranks = Scaled { start, end, includes_start, includes_end, origin, growth };
        match ranks.bounds() {
            Some(_) => self.bounds(&ranks, name, place),
            None => Err(self.misuse(name, place, range.fault(ranks.is_empty()))),
        }
    }

    /// The values that `range` holds at the current size.
    #[inline(always)]
    pub(crate) fn float_domain<T: Float>(
        &mut self,
        range: &Scaled<T>,
        name: &'static str,
        place: Place,
    ) -> Result<FloatDomain, Stop> {
        self.note_line(place);
        match (range.domain(), range.growth) {
            (Some(domain), Growth::Constant) => Ok(domain),
            (Some(domain), growth) => Ok(domain.at_size(growth, self.size())),
            (None, _) => Err(self.misuse(name, place, range.float_fault())),
        }
    }
}
