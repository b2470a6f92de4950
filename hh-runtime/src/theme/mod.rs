//! Themes, which make the draws of one case go together.
//!
//! Independent draws seldom give a key that comes back, a long run of one operation, or text that a
//! parser accepts. So a case has a second parameter beside its size, its [`Theme`]. A themed draw
//! depends on its own sample, on the theme and on the lists and terms around it, and never on another draw,
//! so sites stay independent given the theme.
//!
//! This module only works out values. It records nothing, and none of its values is one that the
//! generator could not draw without a theme. That is why the tape of a themed case needs no theme.

mod branches;
mod echo;
mod floats;
mod integer_range;
mod integers;
mod key;
mod lengths;
mod order;
mod progression;
mod round;
mod state;
mod styles;
mod terms;
mod text;
mod wide;

pub(crate) use integer_range::IntegerRange;
pub(crate) use key::{Theme, Themes};
pub(crate) use state::ThemeState;
pub use text::Encoding;
pub(crate) use text::Text;
