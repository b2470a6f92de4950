//! What the shrinker and the store ask of every generator, and only this crate can try.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::fmt::Debug;
use std::net::SocketAddr;
use std::path::PathBuf;

use super::*;
use crate::theme::Themes;
use crate::trace::{
    Context, Edit, Edits, Fresh, Halt, Kind, Limits, Replay, Replayed, Script, Site, Trace,
};
use crate::{Gen, any};

/// Edits about a third of the sites of `trace` with no regard for sense.
fn scramble(trace: &Trace, key: Site) -> Edits {
    let elements = trace.all().filter(|&node| matches!(trace.kind(node), Kind::Element));
    let keys: Vec<Site> = elements.map(|node| trace.nodes[node].site).chain([key]).collect();
    let mut edits = Edits::default();
    for (index, node) in trace.nodes.iter().enumerate() {
        let site = key.rekey().child(index as u64);
        let some_key = |n| keys[site.child(n).uniform(keys.len() as u64 - 1) as usize];
        let small = site.child(0).uniform(8);
        let edit = match trace.kind(index) {
            _ if site.uniform(2) > 0 => continue,
            Kind::Number { .. } => Edit::Number(i128::from(small) - 2),
            Kind::Float { .. } => Edit::Float([f64::NAN, -1e300, 0.3][small as usize % 3]),
            Kind::List { .. } => Edit::Elements((1..=small).map(some_key).collect()),
            Kind::Path(_) => Edit::Path([small as usize].into()),
            Kind::Scope { .. } => Edit::Key(some_key(1)),
            _ => continue,
        };
        edits.set(node.site, edit);
    }
    edits
}

/// Asserts that under any edits or theme `g` gives a valid value or discards, and that its tape replays it.
#[track_caller]
fn assert_replays<B: Debug>(g: impl Gen<Output = B>, is_valid: impl Fn(&B) -> bool) {
    let run = |replay: Replay| replay.run(Limits::DEFAULT, None, |cx, site| g.run(cx, site, ()));
    let mut edited_values = 0;
    for case in 0..100 {
        let (key, size) = (Site::from_bits(7).child(case), case as u32 % 20);
        let themes = [Themes::NONE, Themes::new(key, false), Themes::new(key, true)];
        let [drawn, themed, steered] = themes.map(|themes| {
            let theme = themes.of_case(0);
            let traced = run(Replay { key, size, script: Script::Themed(theme) });
            let mut cx = Context::new(size, Limits::DEFAULT);
            cx.restart(size, theme);
            let untraced = g.run(&mut cx, key, ()).ok();
            assert_eq!(format!("{untraced:?}"), format!("{:?}", traced.value.as_ref().ok()));
            traced
        });

        let fresh = if case % 4 == 0 { Fresh::Simplest } else { Fresh::Drawn };
        let script = Script::Edits(scramble(&drawn.trace, key), fresh);
        let edited = run(Replay { key, size, script });
        edited_values += u32::from(edited.value.is_ok());
        for Replayed { value, trace, .. } in [drawn, themed, steered, edited] {
            if let Err(Halt::Discard { .. }) = value {
                continue;
            }
            assert!(value.as_ref().is_ok_and(&is_valid), "{value:?}");
            let replayed = run(Replay::taped(size, trace.tape()));
            assert_eq!(format!("{:?}", replayed.value), format!("{value:?}"));
            assert!(replayed.misfits.is_empty() && !replayed.tape_length_differs);
        }
    }
    assert!(edited_values >= 25, "only {edited_values} edited runs gave a value");
}

#[test]
fn numbers_and_characters() {
    assert_replays(any::<(i8, u64, i128, u128)>(), |_| true);
    assert_replays((int().with(-5..7_i8), int::<i64>().with(..), int::<u64>().with(1..)), |n| {
        n.0 < 7
    });
    assert_replays((vec(any::<i32>()), vec(any::<u64>())).with(0..=70), |_| true);
    assert_replays(edgy().with(3..=900), |n| (3..=900).contains(n));
    assert_replays((edgy(), float()).with(0.5..1.0_f32), |&(x, y)| {
        x.min(y) >= 0.5 && x.max(y) < 1.0
    });
    assert_replays(string(hexit()).with(2..=4), |text| u16::from_str_radix(text, 16).is_ok());
    assert_replays((unicode(), character().with('x'..='z')), |pair| ('x'..='z').contains(&pair.1));
}

#[test]
fn rearrangements() {
    let distinct = |order: &Vec<u8>| order.iter().collect::<BTreeSet<_>>().len();
    assert_replays(shuffle().with([1, 2, 3, 4, 5]), |order| distinct(order) == 5);
    assert_replays(subsequence().with([1, 2, 3, 4, 5]), |kept| kept.is_sorted_by(|a, b| a < b));
    assert_replays(subsequence().with((2..=4, 1..=5)), |kept| {
        (2..=4).contains(&kept.len()) && kept.is_sorted_by(|a, b| a < b)
    });
    assert_replays(array::<3, _>(element()).with("xy"), |picks| picks.iter().all(|&c| c >= 'x'));
}

#[test]
fn sets_and_maps() {
    assert_replays(btree_set(boolean()).with(2), |set| set.len() == 2);
    assert_replays(btree_set(digit()).with(1..=3), |set| !set.is_empty());
    assert_replays(btree_set(latin1()).with(17).prune(), |set| set.len() == 17);
    assert_replays(btree_set(digit()).with(3..=6), |set| (3..=6).contains(&set.len()));
    assert_replays(btree_map((octit(), btree_set(binit()).with(1..=4))).with(2..=3), |map| {
        map.len() >= 2 && map.values().all(|set| !set.is_empty())
    });
}

#[test]
fn choices() {
    fn sum() -> impl Gen<Output = u64> {
        let leaf = frequency(((0, constant(0)), (2, int().with(1..9)), (0, constant(0))));
        recursive(
            [leaf],
            (subterm2(lazy(sum), lazy(sum), |a, b| a + b), subterm(lazy(sum), |a| a * 2)),
        )
    }
    assert_replays(sum(), |&total| total > 0);
    assert_replays(option(choice((lower(), upper()))), |letter| {
        letter.is_none_or(char::is_alphabetic)
    });
}

#[test]
fn default_generators() {
    assert_replays(any::<(String, Vec<u8>, Vec<String>, Vec<(bool, f64)>)>(), |_| true);
    assert_replays(any::<(Vec<i64>, u16, Vec<Vec<u16>>)>(), |_| true);
    type Nest = BTreeMap<i8, Result<VecDeque<Option<f32>>, Box<String>>>;
    assert_replays(any::<(Nest, SocketAddr, PathBuf)>(), |(nest, ..)| nest.len() < 20);
}
