//! The numbered steps in a report. They are notes, so only the reported case pays for them, and the
//! property's own notes fall under their steps.
//!
//! Every function is `#[inline]`, so that only crates with state machines generate code for it.

use std::fmt::Debug;
use std::thread;

use crate::debug_text::quoted;
use crate::notes::{self, note};

/// Notes each step that the property takes, and marks the one in which it leaves the loop.
pub(super) struct Transcript {
    len: usize,
    /// The number of the step under way and the model before it, if notes are being taken. The text
    /// is made early so that none of the user's code runs while a panic unwinds.
    running: Option<(usize, String)>,
}

/// Remembers the commands of a sequence while it is drawn, to note them if the model panics.
#[derive(Default)]
pub(super) struct DrawnCommands {
    /// Each command and the model before it, if notes are being taken.
    steps: Vec<(String, String)>,
    stage: DrawingStage,
}

/// The method of the model that is at work on a step.
#[derive(Default)]
enum DrawingStage {
    #[default]
    Commands,
    Allows,
    Apply,
}

impl Transcript {
    #[inline]
    pub(super) fn new(len: usize) -> Self {
        Self { len, running: None }
    }

    #[inline]
    pub(super) fn start(&mut self, number: usize, command: &dyn Debug, before: &dyn Debug) {
        if notes::are_wanted() {
            self.note_step(number, &quoted(command), quoted(before));
        }
    }

    #[inline]
    fn note_step(&mut self, number: usize, command: &str, before: String) {
        note(|| format!("{number:>width$}. {command}", width = self.number_width()));
        self.running = Some((number, before));
    }

    #[inline]
    pub(super) fn finish(&mut self) {
        if self.running.take().is_some() {
            note(|| "The failure came after the last step was taken.");
        }
    }

    #[inline]
    fn number_width(&self) -> usize {
        self.len.to_string().len()
    }
}

impl Drop for Transcript {
    #[inline]
    fn drop(&mut self) {
        if let Some((number, before)) = self.running.take() {
            let (mark, len) = ("^".repeat(self.number_width() + 1), self.len);
            note(|| format!("{mark} step {number} of {len} failed; the model before it: {before}"));
        }
    }
}

impl DrawnCommands {
    /// Adds a command that `allows` is about to be asked about.
    #[inline]
    pub(super) fn propose(&mut self, command: &dyn Debug, before: &dyn Debug) {
        self.stage = DrawingStage::Allows;
        if notes::are_wanted() {
            self.steps.push((quoted(command), quoted(before)));
        }
    }

    #[inline]
    pub(super) fn decide(&mut self, is_accepted: bool) {
        self.stage = if is_accepted { DrawingStage::Apply } else { DrawingStage::Commands };
        if !is_accepted {
            self.steps.pop();
        }
    }

    #[inline]
    pub(super) fn end_step(&mut self, has_panicked: bool) {
        if !has_panicked {
            self.stage = DrawingStage::Commands;
        }
    }

    /// Notes the steps, and which part of the model panicked.
    #[inline]
    pub(super) fn blame(&mut self) {
        let mut transcript = Transcript::new(self.steps.len());
        for (index, (command, before)) in self.steps.drain(..).enumerate() {
            transcript.note_step(index + 1, &command, before);
        }
        let remark = match self.stage {
            DrawingStage::Commands => {
                transcript.running = None;
                "The panic came while the next step was being drawn."
            }
            DrawingStage::Allows => "`Model::allows` panicked, before any system ran.",
            DrawingStage::Apply => {
                "`Model::apply` panicked, before any system ran. Should `Model::allows` refuse it?"
            }
        };
        drop(transcript);
        note(|| remark);
    }
}

impl Drop for DrawnCommands {
    #[inline]
    fn drop(&mut self) {
        if !self.steps.is_empty() && thread::panicking() {
            self.blame();
        }
    }
}
