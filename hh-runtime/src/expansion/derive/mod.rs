//! `#[derive(Arbitrary)]`, and what its expansion calls.

mod built_once;
mod derived;
mod mentions;
mod plan;
mod probe;
mod steering;

pub use built_once::{KeptGenerator, built_once};
pub use derived::Outline;
pub use mentions::DeadEnd;
pub use plan::PlanCache;

/// Gives a struct or an enum a default generator, for [`any`](crate::any).
///
/// ```
/// use hh_runtime::gens::int;
/// use hh_runtime::prelude::*;
///
/// #[derive(Arbitrary, Debug)]
/// enum Shape {
///     Group(Vec<Shape>),
///     #[weight(3)]
///     Ring {
///         #[draw(int() -< 1..=100)]
///         outer: u32,
///         #[draw(int() -< 0..outer)]
///         inner: u32,
///     },
/// }
///
/// check(any::<Shape>(), |shape| match shape {
///     Shape::Ring { outer, inner } => inner < outer,
///     Shape::Group(_) => true,
/// });
/// ```
///
/// | Attribute | On | Meaning |
/// |---|---|---|
/// | `#[draw(COMMAND)]` | a field | A command of [`gen_proc!`](crate::gen_proc), in place of `any`. Its input may use earlier fields: by name, or as `_0`, `_1` and so on. |
/// | `#[weight(N)]` | a variant | Its share of the draws. The default is 1, and 0 leaves it out. |
/// | `#[arbitrary(bound(T: Trait, ..))]` | the type | Replaces the inferred bounds. |
/// | `#[arbitrary(crate = PATH)]` | the type | The path of this crate, if it is re-exported. |
///
/// A value shrinks to earlier variants, and then field by field. A recursive type lowers the size
/// on the way down and ends at its base cases, wherever they are listed. It shrinks to those and
/// to its subterms.
///
pub use hh_macros::Arbitrary;
