//! The numbered trace in a report. It is made of notes, so only the reported case pays for it, and
//! the property's own notes fall under their steps.

use std::fmt::Debug;

use crate::notes::note;

pub(super) struct Transcript {
    len: usize,
    /// The number of the step under way and the model before it, if notes are being taken. The text
    /// is made early so that none of the user's code runs while a panic unwinds.
    running: Option<(usize, String)>,
}

impl Transcript {
    pub(super) fn new(len: usize) -> Self {
        Self { len, running: None }
    }

    pub(super) fn start(&mut self, number: usize, command: &dyn Debug, before: &dyn Debug) {
        note(|| {
            self.running = Some((number, format!("{before:?}")));
            format!("{number:>width$}. {command:?}", width = self.number_width())
        });
    }

    pub(super) fn finish(&mut self) {
        if self.running.take().is_some() {
            note(|| "The failure came after the last step was taken.");
        }
    }

    fn number_width(&self) -> usize {
        self.len.to_string().len()
    }
}

impl Drop for Transcript {
    fn drop(&mut self) {
        if let Some((number, before)) = self.running.take() {
            let (mark, len) = ("^".repeat(self.number_width() + 1), self.len);
            note(|| format!("{mark} step {number} of {len} failed; the model before it: {before}"));
        }
    }
}
