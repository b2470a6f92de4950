//! Generators that mean the same and are spelt differently.
//!
//! The macro's rewrites cannot be switched off. So each is written three ways: as its result, in the
//! form that the macro rewrites, and with parentheses or a `let _` that hide it from the macro.

use hh_runtime::gens::int;
use hh_runtime::prelude::*;

pub mod bound_return {
    use super::*;

    pub fn by_hand() -> impl Gen<Output = u64> {
        gen_proc!(proc () -> do {
            a <- int() -< 0..1_000;
            let b = a + 10;
            c <- int() -< a..b;
            let d = b + c;
            return d + a
        })
    }

    pub fn rewritten() -> impl Gen<Output = u64> {
        gen_proc!(proc () -> do {
            a <- int() -< 0..1_000;
            b <- return a + 10;
            c <- int() -< a..b;
            d <- return b + c;
            return d + a
        })
    }

    #[allow(unused_parens)]
    pub fn hidden() -> impl Gen<Output = u64> {
        gen_proc!(proc () -> do {
            a <- int() -< 0..1_000;
            (b) <- return a + 10;
            c <- int() -< a..b;
            (d) <- return b + c;
            return d + a
        })
    }
}

pub mod final_return {
    use super::*;

    pub fn by_hand() -> impl Gen<Output = u64> {
        gen_proc!(proc () -> do {
            a <- int() -< 0..1_000;
            int() -< a..2_000
        })
    }

    pub fn rewritten() -> impl Gen<Output = u64> {
        gen_proc!(proc () -> do {
            a <- int() -< 0..1_000;
            b <- int() -< a..2_000;
            return b
        })
    }

    #[allow(unused_parens)]
    pub fn hidden() -> impl Gen<Output = u64> {
        gen_proc!(proc () -> do {
            a <- int() -< 0..1_000;
            b <- int() -< a..2_000;
            return (b)
        })
    }
}

pub mod nested_block {
    use super::*;

    pub fn by_hand() -> impl Gen<Output = u64> {
        gen_proc!(proc () -> do {
            mut a: u64 <- int() -< 0..1_000;
            a += 1;
            b <- int() -< a..2_000;
            return a + b
        })
    }

    pub fn rewritten() -> impl Gen<Output = u64> {
        gen_proc!(proc () -> do {
            mut a: u64 <- int() -< 0..1_000;
            b <- do { a += 1; int() -< a..2_000 };
            return a + b
        })
    }

    pub fn hidden() -> impl Gen<Output = u64> {
        gen_proc!(proc () -> do {
            mut a: u64 <- int() -< 0..1_000;
            b <- do { let _ = a; a += 1; int() -< a..2_000 };
            return a + b
        })
    }
}

pub mod constant_condition {
    use super::*;

    pub use super::final_return::by_hand;

    pub fn rewritten() -> impl Gen<Output = u64> {
        gen_proc!(proc () -> do {
            a <- int() -< 0..1_000;
            if true { int() -< a..2_000 } else { return a }
        })
    }

    #[allow(unused_parens)]
    pub fn hidden() -> impl Gen<Output = u64> {
        gen_proc!(proc () -> do {
            a <- int() -< 0..1_000;
            if (true) { int() -< a..2_000 } else { return a }
        })
    }
}

pub mod helper {
    use super::*;

    type Span = (u64, u64);

    fn span() -> impl Gen<u64, Output = Span> {
        gen_proc!(proc after -> do {
            start <- int() -< after..after + 1_000;
            end <- int() -< start..start + 1_000;
            return (start, end)
        })
    }

    pub fn called() -> impl Gen<Output = (Span, Span)> {
        gen_proc!(proc () -> do {
            first: Span <- span() -< 0;
            second <- span() -< first.1;
            return (first, second)
        })
    }

    pub fn inlined() -> impl Gen<Output = (Span, Span)> {
        gen_proc!(proc () -> do {
            a <- int() -< 0..1_000;
            b <- int() -< a..a + 1_000;
            c <- int() -< b..b + 1_000;
            d <- int() -< c..c + 1_000;
            return ((a, b), (c, d))
        })
    }
}
