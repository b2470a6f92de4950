//! Property-based testing with generators that can be proved equivalent.
