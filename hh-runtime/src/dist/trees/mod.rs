//! Running a generator within a budget, and storing its shrink trees so that they can be compared.

mod budget;
mod builder;
mod forest;
mod values;

pub(crate) use budget::{Budget, MAX_DEPTH, Obstacle, run_limits};
pub(crate) use builder::{ComparedGen, Extent, InputAtSize, TreeBuilder};
pub use forest::FiniteTree;
pub(crate) use forest::{Forest, JointOutcome, TreeOrDiscard};
pub(crate) use values::{QuickMap, ValueId, same_value};
