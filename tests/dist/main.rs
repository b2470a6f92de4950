//! `dist`, as a user meets it.

mod equality;
mod exact;
mod filters;
mod limits;
mod sampling;
mod sizes;
mod verdicts;
