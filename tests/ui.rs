//! Programs that must not compile, each beside the errors that it must give.
//!
//! `TRYBUILD=overwrite cargo test --test ui` records new errors, and `-- ui trybuild=NAME` after it
//! runs only the files whose paths contain `NAME`.

#[test]
#[cfg_attr(miri, ignore = "runs the compiler")]
fn ui() {
    trybuild::TestCases::new().compile_fail("ui-tests/**/*.rs");
}
