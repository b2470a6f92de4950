//! Long inputs take few calls. The benchmarks time them at far greater lengths.

use hh_runtime::gens::{int, lazy, vec};
use hh_runtime::prelude::*;

use crate::shrink;

#[test]
fn a_list_that_must_stay_long() {
    let shrunk = shrink(1, vec(any::<u8>()).with(0..=4_000), |bytes| bytes.len() <= 2_000);
    assert_eq!(shrunk.smallest, [0; 2_001]);
    assert!(shrunk.seen.len() < 60, "{} calls", shrunk.seen.len());
}

#[test]
fn one_element_in_a_thousand() {
    for lengths in [0..=1_000, 1_000..=1_000] {
        let g = vec(int()).with((lengths.clone(), 0..1_000));
        let shrunk = shrink(2, g, |xs| !xs.contains(&777));
        assert_eq!(shrunk.smallest.len(), 1.max(*lengths.start()));
        assert_eq!(shrunk.smallest.iter().sum::<i32>(), 777);
        assert!(shrunk.seen.len() < 100, "{} calls", shrunk.seen.len());
    }
}

#[test]
fn one_link_in_a_deep_chain() {
    fn chain() -> impl Gen<Output = Vec<u8>> {
        gen_proc!(proc () -> choose {
            1 => return Vec::new(),
            60 => do {
                link <- int() -< ..;
                mut rest: Vec<u8> <- lazy(chain);
                rest.push(link);
                return rest
            },
        })
    }
    for seed in 0..3 {
        let shrunk = shrink(seed, chain(), |links| !links.contains(&200));
        assert_eq!(shrunk.smallest, [200]);
        assert!(shrunk.seen.len() < 200, "{} calls", shrunk.seen.len());
    }
}
