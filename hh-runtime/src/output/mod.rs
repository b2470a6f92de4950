//! Text for the user: making it safe to print, and writing it to the terminal.

pub(crate) mod progress;
pub(crate) mod terminal;
pub(crate) mod text;
