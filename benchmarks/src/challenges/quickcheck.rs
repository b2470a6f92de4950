//! The challenges in quickcheck.
//!
//! `calculator`, `lengthlist` and `binheap` are left out: they would measure a shrinker written here.

use std::fmt::Debug;

use quickcheck::{Arbitrary, Gen};

use super::Outcome;
use super::posed::{Posed, solve};
use crate::problems::Problem;
use crate::problems::challenges::*;
use crate::runners::Plan;
use crate::runners::quickcheck::{self as runner, below};

type List = Vec<i16>;

#[derive(Clone, Debug)]
struct Indices(Vec<usize>);

impl Arbitrary for Indices {
    fn arbitrary(g: &mut Gen) -> Self {
        Self((0..below(g, 21)).map(|_| below(g, 11).into()).collect())
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        Box::new(self.0.shrink().map(Self))
    }
}

impl From<Indices> for Vec<usize> {
    fn from(drawn: Indices) -> Self {
        drawn.0
    }
}

#[derive(Clone, Debug)]
struct ListAndIndex((Vec<i32>, usize));

impl Arbitrary for ListAndIndex {
    fn arbitrary(g: &mut Gen) -> Self {
        Self((Vec::arbitrary(g), below(g, 11).into()))
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        Box::new(self.0.shrink().map(Self))
    }
}

impl From<ListAndIndex> for (Vec<i32>, usize) {
    fn from(drawn: ListAndIndex) -> Self {
        drawn.0
    }
}

fn run<A: Arbitrary + Debug + Into<T>, T: 'static>(plan: Plan, problem: Problem<T>) -> Outcome {
    solve(problem, || runner::run::<Posed, T, A>(plan))
}

pub fn challenges(plan: Plan) -> Vec<Outcome> {
    vec![
        run::<Vec<i32>, _>(plan, REVERSE),
        run::<(List, List, List, List, List), _>(plan, BOUND5),
        run::<Vec<Vec<i32>>, _>(plan, LARGE_UNION_LIST),
        run::<(i32, i32), _>(plan, DIFFERENCE1),
        run::<(i32, i32), _>(plan, DIFFERENCE2),
        run::<(i32, i32), _>(plan, DIFFERENCE3),
        run::<Indices, _>(plan, COUPLING),
        run::<ListAndIndex, _>(plan, DELETION),
        run::<Vec<i32>, _>(plan, DISTINCT),
        run::<Vec<Vec<()>>, _>(plan, NESTEDLISTS),
    ]
}
