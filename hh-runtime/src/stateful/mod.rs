//! Testing a stateful system against a model.
