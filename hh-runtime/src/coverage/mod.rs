//! What kinds of case a run has met.
