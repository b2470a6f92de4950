//! `dist`, as a user meets it.

mod bounds;
mod equality;
mod exact;
mod filters;
mod in_step;
mod inlining;
mod library;
mod limits;
mod loops;
mod normalising;
mod partings;
mod sampling;
mod sizes;
mod verdicts;
