//! Going on with a recorded run after a part of it has panicked.

use std::panic::resume_unwind;

use super::Context;
use crate::panics::postponed::postpone;
use crate::trace::Kind;
use crate::trace::node::NodeDetail;

impl Context {
    /// Runs a part of a generator, and says whether it panicked. The panic is postponed, unless it
    /// has left a record that could not be shrunk.
    pub(crate) fn postpone_panic(&mut self, part: &mut dyn FnMut(&mut Self)) -> bool {
        let (size, mode) = (self.size, self.mode);
        let (start, was_frozen) = match &self.tracer {
            Some(tracer) => (tracer.nodes.len(), tracer.frozen),
            None => (0, false),
        };
        if !postpone(&mut || part(self)) {
            return false;
        }
        if let Some(tracer) = &mut self.tracer
            && tracer.guide.is_none()
        {
            // Unwinding closes a scope, but leaves a list with nothing inside it.
            let mut is_whole = true;
            for node in &tracer.nodes[start..] {
                is_whole &= node.inner() > 0
                    || !matches!(
                        tracer.details.get(node.detail() as usize),
                        Some(NodeDetail::Other(Kind::List { len: 1.., .. } | Kind::Loop))
                    );
            }
            if is_whole {
                (self.size, self.mode, tracer.frozen) = (size, mode, was_frozen);
                return true;
            }
        }
        // The postponed panic is the first, and so the one that is reported.
        resume_unwind(Box::new(()))
    }
}
