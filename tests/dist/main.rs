//! `dist`, as a user meets it.

mod equality;
mod exact;
mod filters;
mod library;
mod limits;
mod loops;
mod normalising;
mod sampling;
mod sizes;
mod verdicts;
