//! A statistical test, which can show two generators to differ but never to be equal.

mod counts;
mod event;
mod sampler;

pub(crate) use sampler::Sampler;
