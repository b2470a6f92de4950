//! The paper's two languages, figure by figure, on plain rose trees. Nothing here uses `hh`.
//!
//! A comment that starts "As printed" marks each place where the figure had to be mended.

pub mod arrow;
pub mod distrib;
pub mod measure;
pub mod monadic;
pub mod sampling;
pub mod syntax;
pub mod translation;
pub mod tree;
pub mod typing;
pub mod value;
