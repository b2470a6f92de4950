//! Running a property in each library, on that library's default generator.

use std::fmt::Debug;

#[cfg(not(feature = "hegeltest"))]
use Sized as HegelDefault;
#[cfg(not(feature = "proptest"))]
use Sized as ProptestDefault;
#[cfg(not(feature = "quickcheck"))]
use Sized as QuickcheckDefault;
#[cfg(feature = "hegeltest")]
use hegel::generators::DefaultGenerator as HegelDefault;
#[cfg(feature = "proptest")]
use proptest::arbitrary::Arbitrary as ProptestDefault;
#[cfg(feature = "quickcheck")]
use quickcheck::Arbitrary as QuickcheckDefault;

use super::{Plan, Property};

/// The names of the libraries, in the order of [`finders`]. hh comes without themes, and as it is.
pub const LIBRARIES: &[&str] = &[
    "hh, `Hunt::Off`",
    "hh",
    #[cfg(feature = "proptest")]
    "proptest",
    #[cfg(feature = "quickcheck")]
    "quickcheck",
    #[cfg(feature = "hegeltest")]
    "hegeltest",
];

/// A type that has a default generator in every library.
pub trait Drawable:
    Debug + hh_runtime::Arbitrary + ProptestDefault + QuickcheckDefault + HegelDefault
{
}

impl<T> Drawable for T where
    T: Debug + hh_runtime::Arbitrary + ProptestDefault + QuickcheckDefault + HegelDefault
{
}

/// For each library, whether a run finds a counterexample to `P`.
pub fn finders<P: Property<T>, T: Drawable>() -> Vec<fn(Plan) -> bool> {
    vec![
        |plan| {
            let config = super::hh::config(plan).hunt(hh_runtime::Hunt::Off);
            !config.run(hh_runtime::any(), |value| super::hh::holds(P::check(&value))).passed()
        },
        |plan| !super::hh::run::<P, T>(plan, hh_runtime::any()).passed(),
        #[cfg(feature = "proptest")]
        |plan| super::proptest::run::<P, T>(plan, T::arbitrary_with(Default::default())).is_some(),
        #[cfg(feature = "quickcheck")]
        super::quickcheck::finds::<P, T>,
        #[cfg(feature = "hegeltest")]
        |plan| super::hegeltest::run::<P, T>(plan, T::default_generator()).is_some(),
    ]
}
