//! Running a bug's property in each library, on that library's default generator.

use std::fmt::Debug;
use std::marker::PhantomData;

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

use super::bug::Bug;
use crate::runners::{self, Plan, Property, Verdict};

/// The names of the libraries, in the order of [`Entry::finders`].
pub const LIBRARIES: &[&str] = &[
    "hh",
    #[cfg(feature = "proptest")]
    "proptest",
    #[cfg(feature = "quickcheck")]
    "quickcheck",
    #[cfg(feature = "hegeltest")]
    "hegeltest",
];

/// A [`Bug`] without its types, for a row of the table.
pub struct Entry {
    pub name: &'static str,
    pub property: &'static str,
    pub reporter: &'static str,
    pub link: &'static str,
    pub is_confirmed: fn() -> bool,
    /// For each library, whether a run finds a counterexample.
    pub finders: Vec<fn(Plan) -> bool>,
}

impl Entry {
    pub(super) fn of<B: Bug>() -> Self
    where
        B::Input:
            Debug + hh_runtime::Arbitrary + ProptestDefault + QuickcheckDefault + HegelDefault,
    {
        Self {
            name: B::CRATE,
            property: B::PROPERTY,
            reporter: B::REPORTER,
            link: B::LINK,
            is_confirmed: B::is_confirmed,
            finders: vec![
                |plan| !runners::hh::run::<Holds<B>, _>(plan, hh_runtime::any()).passed(),
                #[cfg(feature = "proptest")]
                |plan| {
                    runners::proptest::run::<Holds<B>, _>(
                        plan,
                        B::Input::arbitrary_with(Default::default()),
                    )
                    .is_some()
                },
                #[cfg(feature = "quickcheck")]
                runners::quickcheck::finds::<Holds<B>, _>,
                #[cfg(feature = "hegeltest")]
                |plan| {
                    runners::hegeltest::run::<Holds<B>, _>(plan, B::Input::default_generator())
                        .is_some()
                },
            ],
        }
    }
}

/// The property of the bug `B`.
struct Holds<B>(PhantomData<B>);

impl<B: Bug> Property<B::Input> for Holds<B> {
    fn check(input: &B::Input) -> Verdict {
        Verdict::holds(B::holds(input))
    }
}
