//! The variant that a recursive type takes under a theme.

use super::plan::{Plan, PlannedVariant};
use crate::trace::{Context, Site};

/// Enters a term, and draws and records its variant. The caller puts back the surroundings.
pub(super) fn steered_variant(cx: &mut Context, site: Site, plan: &Plan) -> PlannedVariant {
    let (size, depth) = (cx.size(), cx.depth());
    let weights = plan.weights_at(size);
    let theme = cx.theme_mut();
    theme.enter_term(size, depth, plan.ends_by_size);
    let drawn = theme.variant(site, size, weights, plan.leaves);
    let index = cx.record_branch(site, drawn, weights.len(), plan.is_weighted.then_some(weights));
    let variant = plan.variants[index];
    cx.theme_mut().share_among(variant.width as u64);
    variant
}
