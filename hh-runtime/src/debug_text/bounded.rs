//! Formatting a value whose `Debug` may panic, go on for ever, or recurse round a cycle.

use std::fmt::{self, Debug, Write};
use std::panic;

use crate::{panics, stack};

/// The most bytes of a case's text. A million numbers fit.
const MOST_OF_A_VALUE: usize = 8 << 20;
/// The most bytes of other text, such as an error's, which may be made for each shrink.
const MOST_OF_A_MESSAGE: usize = 256 << 10;
const PANICKED: &str = "<its `Debug` panicked";
/// Starts the note at the end of a text that is not whole.
pub(crate) const STOPPED: &str = "<its `Debug` was stopped";

/// The `Debug` text of a parameter of a case, or as much of it as can be had.
pub(crate) fn bounded(value: &dyn Debug) -> String {
    write_up_to(MOST_OF_A_VALUE, &mut |out| write!(out, "{value:?}"))
}

/// The `Debug` text of a value that a note or a label quotes, or as much of it as can be had.
pub(crate) fn quoted(value: &dyn Debug) -> String {
    written_by(&mut |out| write!(out, "{value:?}"))
}

/// What `write` writes for a message or a note, or as much of it as can be had.
pub(crate) fn written_by(write: &mut dyn FnMut(&mut dyn Write) -> fmt::Result) -> String {
    write_up_to(MOST_OF_A_MESSAGE, write)
}

/// Whether `text` breaks off. Where it does depends on the build, so it cannot identify a value.
pub(crate) fn is_partial(text: &str) -> bool {
    text.ends_with('>') && (text.contains(PANICKED) || text.contains(STOPPED))
}

fn write_up_to(most: usize, write: &mut dyn FnMut(&mut dyn Write) -> fmt::Result) -> String {
    let mut out =
        BoundedWriter { text: String::new(), most, stack_start: stack::position(), excess: None };
    let mut result = Ok(());
    let panicked = panics::quietly(&mut || result = write(&mut out));
    let ending = match (out.excess, panicked, result) {
        (Some(excess), ..) => format!("{STOPPED}, as it went {excess}>"),
        (_, Err(panic), _) => format!("<its `Debug` {panic}>"),
        (.., Err(_)) => "<its `Debug` returned an error>".to_owned(),
        _ => return out.text,
    };
    out.text + &ending
}

struct BoundedWriter {
    text: String,
    most: usize,
    stack_start: usize,
    /// Why it takes no more text.
    excess: Option<&'static str>,
}

impl Write for BoundedWriter {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        if self.excess.is_none() {
            let mut room = piece.len().min(self.most - self.text.len());
            while !piece.is_char_boundary(room) {
                room -= 1;
            }
            self.text.push_str(&piece[..room]);
            if room < piece.len() {
                self.excess = Some("on too long");
            } else if stack::is_spent(self.stack_start, stack::DEFAULT_LIMIT) {
                self.excess = Some("too deep");
            } else {
                return Ok(());
            }
            // An error would not do: `DebugList::entries` goes on through an endless iterator.
            if cfg!(panic = "unwind") {
                panic::resume_unwind(Box::new(()));
            }
        }
        Err(fmt::Error)
    }
}
