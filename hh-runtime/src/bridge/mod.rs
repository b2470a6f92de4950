//! Adaptors to and from proptest.

#[cfg(feature = "proptest")]
mod cursor;
#[cfg(feature = "proptest")]
mod from_strategy;
#[cfg(feature = "proptest")]
mod to_strategy;

pub(crate) mod exports {
    #[cfg(feature = "proptest")]
    pub use super::to_strategy::to_strategy;
}

pub(crate) mod gens {
    #[cfg(feature = "proptest")]
    pub use super::from_strategy::from_strategy;
}
