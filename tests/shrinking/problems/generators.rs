//! Our generators for the challenges.

use hh_runtime::gens::{array, edgy, int, lazy, vec};
use hh_runtime::prelude::*;

use super::Visitor;
use super::challenges::*;

pub fn each_challenge(visitor: &mut impl Visitor) {
    let bounded = any::<Vec<i16>>().filter(|list| wrapping_sum(list) < 256);
    let lengthlist = gen_proc!(proc () -> do {
        len <- int() -< 1..=100_usize;
        vec(int()) -< (len, 0..=1000)
    });
    let positive = || edgy().with(1..=i32::MAX);

    visitor.visit(&REVERSE, any());
    visitor.visit(&BOUND5, array(bounded));
    visitor.visit(&LARGE_UNION_LIST, any());
    visitor.visit(&CALCULATOR, expr().with(DEPTH));
    visitor.visit(&LENGTHLIST, lengthlist);
    visitor.visit(&DIFFERENCE1, (positive(), positive()));
    visitor.visit(&DIFFERENCE2, (positive(), positive()));
    visitor.visit(&DIFFERENCE3, (positive(), positive()));
    visitor.visit(&BINHEAP, heap().with((0, DEPTH)));
    visitor.visit(&COUPLING, vec(int()).with((0..=20, 0..=10)));
    visitor.visit(&DELETION, (any(), int().with(0..=10)));
    visitor.visit(&DISTINCT, any());
    visitor.visit(&NESTEDLISTS, any());
}

fn expr() -> impl Gen<u32, Output = Expr> {
    gen_proc!(proc depth -> choose {
        any().map(Expr::Int) -< (),
        if depth > 0 => do {
            (a, b) <- (lazy(expr), lazy(expr)) -< depth - 1;
            return Expr::Add(Box::new(a), Box::new(b))
        },
        if depth > 0 => do {
            (a, b) <- (lazy(expr), lazy(expr)) -< depth - 1;
            return Expr::Div(Box::new(a), Box::new(b))
        },
    })
}

fn heap() -> impl Gen<(i32, u32), Output = Heap> {
    gen_proc!(proc (least, depth) -> if depth == 0 {
        return Heap::Empty
    } else {
        choose {
            1 => return Heap::Empty,
            3 => do {
                key <- int() -< least..=i32::MAX;
                left <- lazy(heap) -< (key, depth - 1);
                right <- lazy(heap) -< (key, depth - 1);
                return Heap::Node(key, Box::new(left), Box::new(right))
            },
        }
    })
}
