//! The macro's rewrites, and its fusing of steps, leave distributions, evaluation order and drops as
//! written.

use std::cell::RefCell;

use hh_runtime::arrow::{Either, arr, fanin, first, id};
use hh_runtime::dist::assert_equivalent;
use hh_runtime::gens::int;
use hh_runtime::prelude::*;

use crate::only;

#[derive(Default)]
struct Log(RefCell<Vec<String>>);

/// Logs its name when it is made, and again with a `~` when it is dropped.
struct Noisy<'l>(&'l Log, &'static str);

impl Log {
    fn note(&self, event: &str) {
        self.0.borrow_mut().push(event.to_owned());
    }

    fn make(&self, name: &'static str) -> Noisy<'_> {
        self.note(name);
        Noisy(self, name)
    }

    fn command(&self) -> impl Gen<&'static str, Output = Noisy<'_>> + Copy {
        arr(|name| self.make(name))
    }

    fn take(&self) -> String {
        self.0.take().join(" ")
    }
}

impl Noisy<'_> {
    fn name(&self) -> &'static str {
        self.1
    }
}

impl Drop for Noisy<'_> {
    fn drop(&mut self) {
        self.0.note(&format!("~{}", self.1));
    }
}

/// Checks that a block of commands logs what the same block of plain Rust does.
macro_rules! assert_as_written {
    (|$log:ident, $make:ident| $commands:tt, $plain:block) => {{
        let $log = &Log::default();
        let $make = $log.command();
        let _ = (only(gen_proc!(proc () -> do $commands), ()),);
        let logged = $log.take();
        let $make = |name| $log.make(name);
        let _ = ($plain,);
        assert_eq!(logged, $log.take());
    }};
}

#[test]
fn a_bound_return() {
    assert_as_written!(
        |log, make| {
            _a <- return log.make("a");
            _ <- return log.make("b");
            name <- return log.make("temporary").name();
            c <- make -< "c";
            _ <- return c;
            make -< name
        },
        {
            let _a = log.make("a");
            let _ = log.make("b");
            let name = log.make("temporary").name();
            let c = make("c");
            drop(c);
            make(name)
        }
    );
}

#[test]
fn a_final_return() {
    assert_as_written!(
        |log, make| { _a <- make -< "a"; let _a = log.make("again"); b <- make -< "b"; return b },
        {
            let _a = make("a");
            let _a = log.make("again");
            make("b")
        }
    );
}

#[test]
fn nested_blocks() {
    assert_as_written!(
        |log, make| {
            _a <- do { log.note("first"); make -< "thrown"; make -< "a" };
            _b <- do { let _a = log.make("inner"); _c <- make -< "c"; make -< "b" };
            log.note("between");
            do { _d <- make -< "d"; do { log.note("last"); make -< "e" } }
        },
        {
            log.note("first");
            make("thrown");
            let _a = make("a");
            let _b = {
                let _a = log.make("inner");
                let _c = make("c");
                make("b")
            };
            log.note("between");
            let _d = make("d");
            log.note("last");
            make("e")
        }
    );
}

#[test]
fn constant_conditions() {
    assert_as_written!(
        |log, make| {
            _a <- if true { _b <- make -< "b"; make -< "a" } else { make -< "never" };
            if false { make -< "never" }
            if false { return log.make("never") } else { make -< "c" }
        },
        {
            let _a = {
                let _b = make("b");
                make("a")
            };
            make("c")
        }
    );
}

#[test]
fn a_branch_not_taken_still_settles_types_and_is_still_built() {
    let log = &Log::default();
    let build = || {
        log.note("built");
        gens::constant(Some(1_u8))
    };
    let generator = gen_proc!(proc () -> if true { return None } else { build() -< () });
    assert_eq!(size_of_val(&only(generator, ())), 2);
    assert_eq!(log.take(), "built");
}

#[test]
fn a_binding_is_dropped_before_the_first_command_after_its_last_use() {
    let log = &Log::default();
    let make = log.command();
    let generator = gen_proc!(proc () -> do {
        a <- make -< "a";
        _b <- make -< "b";
        log.note(a.1);
        _c <- make -< "c";
        return ()
    });
    only(generator, ());
    assert_eq!(log.take(), "a b a ~a c ~c ~b");
}

/// The other side of each equation is the paper's own translation, with nothing rewritten.
#[test]
fn each_rewrite_keeps_the_distribution_of_trees() {
    let die = arr(|n: u8| 0..=n).then(int());
    let keep = || arr(|n: u8| (n, n));
    assert_equivalent(
        &gen_proc!(proc n -> do { m <- return n + 1; die -< m }),
        &keep().then(first(arr(|n| n + 1))).then(arr(|(m, _)| m)).then(die),
        0..4,
    );
    assert_equivalent(
        &gen_proc!(proc n -> do { m <- die -< n; return m }),
        &keep().then(first(id().then(die))).then(arr(|(m, _)| m)),
        0..4,
    );
    assert_equivalent(
        &gen_proc!(proc n -> do { m <- do { die -< n; die -< n }; do { k <- die -< m; return k + m } }),
        &keep()
            .then(first(die))
            .then(arr(|(_, n)| n))
            .then(die)
            .then(keep())
            .then(first(die))
            .map(|(k, m)| k + m),
        0..3,
    );
    assert_equivalent(
        &gen_proc!(proc n -> if true { die -< n } else { return 9 }),
        &arr(Either::Left).then(fanin(die, arr(|()| 9))),
        0..4,
    );
}
