//! Three small programs with bugs that can be switched on, and each library's generators for them.

#[cfg(feature = "hegeltest")]
mod hegeltest;
pub mod hh;
pub mod lambda;
mod planted;
#[cfg(feature = "proptest")]
mod proptest;
#[cfg(feature = "quickcheck")]
mod quickcheck;
pub mod red_black;
pub mod search_tree;

pub use planted::{Suite, plant};

use crate::runners::watch::Watched;
use crate::runners::{Plan, Property};
use lambda::Program;
use red_black::RedBlackCase;
use search_tree::{EntryCase, UnionCase};

/// The property of each suite, which is beside the code that it tests.
pub struct Correct;

/// A property of the cases of every suite.
pub trait OfCases:
    Property<EntryCase> + Property<UnionCase> + Property<RedBlackCase> + Property<Program>
{
}

impl OfCases for Watched<Correct> {}
impl OfCases for crate::runners::observers::Sizes {}

type Run = fn(Suite, Plan);

/// Each library by name, with hh first.
pub fn libraries<P: OfCases>() -> Vec<(&'static str, Run)> {
    vec![
        ("hh", hh::run::<P>),
        #[cfg(feature = "proptest")]
        ("proptest", proptest::run::<P>),
        #[cfg(feature = "quickcheck")]
        ("quickcheck", quickcheck::run::<P>),
        #[cfg(feature = "hegeltest")]
        ("hegeltest", hegeltest::run::<P>),
    ]
}
