//! A case on which two generators, run in step, do different things.

use std::fmt;

use super::text::abridged;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum PartingCause {
    Values,
    Choices,
    Sites,
}

/// Such a case, as text.
#[derive(Clone)]
pub(crate) struct Parting {
    pub(crate) cause: PartingCause,
    pub(crate) input: String,
    /// The size, unless the case never reads it.
    pub(crate) size: Option<u32>,
    /// What the case is: its choices if the values differ, or else the value that it leads to.
    pub(crate) case: Option<String>,
    /// What the left and the right generator do.
    pub(crate) sides: [String; 2],
}

/// Completes a sentence that ends "part on this case, ".
impl fmt::Display for Parting {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.cause {
            PartingCause::Values => "where the same choices give different values.",
            PartingCause::Choices => "where they come to different choices.",
            PartingCause::Sites => "where one keeps a draw that the other makes afresh.",
        })?;
        write!(f, "\n  input:  {}", abridged(&self.input))?;
        if let Some(size) = self.size {
            write!(f, ", at size {size}")?;
        }
        if let Some(case) = &self.case {
            let label = if self.cause == PartingCause::Values { "drawn:" } else { "case: " };
            write!(f, "\n  {label}  {}", abridged(case))?;
        }
        let [left, right] = &self.sides;
        write!(f, "\n  left:   {}\n  right:  {}", abridged(left), abridged(right))?;
        if self.cause == PartingCause::Sites {
            f.write_str(
                "\nEach branch has draws of its own. So a shrink draws again if it changes the \
                 branch, as deleting an element does for a branch on a loop's counter.",
            )?;
        }
        Ok(())
    }
}
