//! Counterexamples that cannot be small.

use std::collections::{BTreeMap, BTreeSet};

use hh_runtime::gens::{ascii, boolean, btree_map, float, int, lower, string, vec};
use hh_runtime::prelude::*;

use super::AnyWhere;

/// The most keys that are held at once, where `true` removes a key.
fn most_held(changes: &[(bool, u8)]) -> usize {
    let mut keys = BTreeSet::new();
    let held = changes.iter().map(|&(removes, key)| {
        _ = if removes { keys.remove(&key) } else { keys.insert(key) };
        keys.len()
    });
    held.max().unwrap_or(0)
}

#[derive(Arbitrary, Debug)]
struct Row {
    name: String,
    tags: Vec<u8>,
    id: u32,
    score: Option<f64>,
}

fn is_blank(row: &Row) -> bool {
    row.name.is_empty() && row.tags.is_empty() && row.score.is_none()
}

problems! {
    seventy_flags: vec(boolean()).with(50..=100), |xs| xs.len() >= 70
        => AnyWhere(|xs: &Vec<bool>| *xs == [false; 70]), 70;
    sixty_set_flags: vec(boolean()).with(0..=300), |xs| xs.iter().filter(|&&x| x).count() >= 60
        => AnyWhere(|xs: &Vec<bool>| *xs == [true; 60]), 800;
    a_large_sum: vec(int()).with((0..=500, 0..=100)), |xs| xs.iter().sum::<u32>() >= 10_050
        => AnyWhere(|xs: &Vec<u32>| xs[0] == 50 && xs[1..] == [100; 100]), 2_000;
    a_large_sum_of_floats:
        vec(float()).with((0..=500, 0.0..=100.0)), |xs| xs.iter().sum::<f64>() >= 10_050.0
        => AnyWhere(|xs: &Vec<f64>| xs[0] == 50.0 && xs[1..] == [100.0; 100]), 1_500;
    many_different_bytes:
        vec(any::<u8>()).with(0..=600), |xs| BTreeSet::from_iter(xs).len() >= 100
        => AnyWhere(|xs: &Vec<u8>| xs.iter().copied().eq(0..100)), 3_500;
    many_keys_at_once:
        vec((boolean(), int().with(..))).with(0..=400), |changes| most_held(changes) > 64
        => AnyWhere(|all: &Vec<(bool, u8)>| all.iter().copied().eq((0..65).map(|k| (false, k)))), 3_500;
    many_keys_and_one_large_value:
        btree_map((int().with(..), int().with(..))).with(0..=300),
        |map| map.len() >= 150 && map.values().any(|&n| n >= 60_000)
        => AnyWhere(|map: &BTreeMap<u32, u16>| {
            map.keys().copied().eq(0..150) && map.values().map(|&n| u32::from(n)).sum::<u32>() == 60_000
        }), 3_500;
    many_pairs: gens::btree_set((int(), int())).with((0..=300, 0..20_u8)), |set| set.len() >= 100
        => AnyWhere(|set: &BTreeSet<(u8, u8)>| set.iter().map(|(a, b)| a * 20 + b).eq(0..100)), 3_500;
    many_words:
        gens::btree_set(string(lower())).with((0..=200, 1..=8)), |words| words.len() >= 60
        => AnyWhere(|words: &BTreeSet<String>| words.iter().map(String::len).sum::<usize>() == 94), 2_500;
    many_rows_with_different_ids:
        vec(any::<Row>()).with(0..=80),
        |rows| BTreeSet::from_iter(rows.iter().map(|row| row.id)).len() >= 40
        => AnyWhere(|rows: &Vec<Row>| rows.iter().all(is_blank) && rows.iter().map(|row| row.id).eq(0..40)), 3_500;
    a_long_line:
        string(ascii()).with(0..=2_000), |text| text.lines().any(|line| line.len() > 300)
        => AnyWhere(|text: &String| *text == "a".repeat(301)), 110;
    many_lines: string(ascii()).with(0..=4_000), |text| text.matches('\n').count() >= 20
        => AnyWhere(|text: &String| *text == "\n".repeat(20)), 2_500;
    a_byte_past_a_block:
        gens::bytes().with(0..=2_000), |xs| xs.get(1_024).is_some_and(|&byte| byte >= 128)
        => AnyWhere(|xs: &Vec<u8>| xs[..1_024] == [0; 1_024] && xs[1_024..] == [128]), 250;
    a_large_total_length:
        vec(string(lower())).with((0..=60, 0..=20)), |words| words.concat().len() >= 250
        => AnyWhere(|words: &Vec<String>| words.len() == 13 && words.concat() == "a".repeat(250)), 2_000;
    a_number_after_a_long_list:
        (gens::btree_set(int()).with((300..=400, 0..10_000)), any::<u32>()), |(_, n)| *n >= 77
        => AnyWhere(|(set, n): &(BTreeSet<u32>, u32)| set.iter().copied().eq(0..300) && *n == 77), 60;
    one_short_of_a_block: gens::bytes().with(0..=1_000), |xs| xs.len() % 64 == 63
        => AnyWhere(|xs: &Vec<u8>| *xs == [0; 63]), 130;
    a_large_member_of_a_large_set:
        gens::btree_set(int()).with((300..=600, ..)), |set| set.last() >= Some(&1_000_000)
        => AnyWhere(|set: &BTreeSet<u32>| set.iter().copied().eq((0..299).chain([1_000_000]))), 120;
    a_long_list_out_of_order: vec(any::<u32>()).with(500), |xs| !xs.is_sorted()
        => AnyWhere(|xs: &Vec<u32>| xs[..498] == [0; 498] && xs[498..] == [1, 0]), 50;
}
