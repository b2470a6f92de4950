//! Holds the source of the two crates to the structure that `docs/architecture.md` describes.

mod imports;
mod names;
mod source;
