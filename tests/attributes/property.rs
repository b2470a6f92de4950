//! Properties that pass, in each shape that the attribute takes.

use std::num::ParseIntError;
use std::time::Duration;

use hh_runtime::gens::{element, int, lazy, vec};
use hh_runtime::prelude::*;

#[derive(Debug)]
enum Bst {
    Leaf,
    Node(Box<Bst>, i64, Box<Bst>),
}

impl Bst {
    fn insert(&mut self, key: i64) {
        match self {
            Self::Leaf => *self = Self::Node(Box::new(Self::Leaf), key, Box::new(Self::Leaf)),
            Self::Node(left, here, _) if key < *here => left.insert(key),
            Self::Node(_, here, right) if key > *here => right.insert(key),
            Self::Node(..) => {}
        }
    }

    fn keys(&self) -> Vec<i64> {
        match self {
            Self::Leaf => Vec::new(),
            Self::Node(left, key, right) => [left.keys(), vec![*key], right.keys()].concat(),
        }
    }

    fn is_ordered(&self) -> bool {
        self.keys().is_sorted()
    }
}

fn bst() -> impl Gen<(i64, i64, u32), Output = Bst> {
    gen_proc!(proc (lo, hi, depth) -> if lo > hi || depth == 0 {
        return Bst::Leaf
    } else {
        choose {
            1 => return Bst::Leaf,
            3 => do {
                key <- int() -< lo..=hi;
                left <- lazy(bst) -< (lo, key - 1, depth - 1);
                right <- lazy(bst) -< (key + 1, hi, depth - 1);
                return Bst::Node(Box::new(left), key, Box::new(right))
            },
        }
    })
}

#[property]
fn insert_keeps_order(#[draw(bst() -< (0, 1000, 6))] mut tree: Bst, key: i64) {
    tree.insert(key);
    assert!(tree.is_ordered());
}

#[property(cases = 10_000)]
fn remove_shortens(
    #[draw(vec(any()) -< 1..=100)] mut xs: Vec<i32>,
    #[draw(int() -< 0..xs.len())] at: usize,
) {
    let before = xs.len();
    xs.remove(at);
    assert_eq!(xs.len(), before - 1);
}

#[property]
fn a_lent_parameter_is_still_there(
    #[draw(vec(any()) -< 1..=5)] xs: Vec<String>,
    #[draw(element() -< &xs)] x: String,
) -> bool {
    xs.contains(&x)
}

#[property]
fn a_result_allows_the_question_mark(n: u32) -> Result<(), ParseIntError> {
    assert_eq!(n.to_string().parse::<u32>()?, n);
    Ok(())
}

#[derive(Arbitrary, Clone, Debug)]
struct Point {
    x: u8,
    y: u8,
}

/// It is not `Clone`.
#[derive(Arbitrary, Debug)]
struct Limit(u8);

#[property]
fn any_pattern_feeds_later_draws(
    (Limit(a), [mut b, c]): (Limit, [u8; 2]),
    Point { x, .. }: Point,
    whole @ (d, _): (u8, u8),
    _: String,
    r#type: u8,
    #[draw(return [a, b, c, x, d, r#type])] seen: [u8; 6],
    #[draw(return format!("{a}"))] text: String,
) {
    assert_eq!(seen, [a, b, c, x, whole.0, r#type]);
    b = d;
    assert_eq!((text, b), (a.to_string(), whole.0));
}

#[property(threads = 2, max_shrink_time = Duration::from_secs(1), shrinking = Shrinking::Tree,)]
fn a_draw_is_any_command(
    is_long: bool,
    #[draw(if is_long { int() -< 10..20 } else { choose { return 0, return 1 } })] length: usize,
    #[draw(for _ in 0..length { gens::digit() -< () })] digits: Vec<char>,
    #[draw(gens::lower())] letter: char,
) -> bool {
    (digits.len() >= 10) == is_long && letter.is_ascii_lowercase()
}

fn runtime() -> tokio::runtime::Runtime {
    tokio::runtime::Builder::new_current_thread().enable_time().build().unwrap()
}

fn block_on<F: Future>(future: F) -> F::Output {
    runtime().block_on(future)
}

#[property(executor = block_on)]
async fn an_executor_is_a_function(n: u8) -> Result<(), tokio::task::JoinError> {
    assert_eq!(tokio::spawn(async move { n }).await?, n);
    Ok(())
}

#[property(cases = 5, executor = runtime().block_on)]
async fn an_executor_is_a_method(text: String) -> bool {
    tokio::time::timeout(Duration::from_secs(60), async { text.len() }).await == Ok(text.len())
}

#[property(executor = |future| runtime().block_on(future), seed = 1, persist = false)]
#[should_panic]
async fn an_executor_is_a_closure_and_failures_come_through(n: u8) -> bool {
    tokio::task::yield_now().await;
    n < 10
}
