//! Exact distributions, and the equivalence of generators.
