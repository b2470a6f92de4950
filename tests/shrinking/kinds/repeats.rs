//! Failures that only themed cases meet, which start from repeated values and from input-like text.

use hh_runtime::prelude::*;

use super::AnyWhere;

#[derive(Arbitrary, Clone, Debug, PartialEq)]
enum Request<K> {
    Put(K),
    Take(K),
    Look(K),
}

fn looks_up_what_was_taken(all: &[Request<String>]) -> bool {
    (0..all.len()).any(|at| {
        let Request::Put(key) = &all[at] else { return false };
        let mut later = all[at..].iter();
        key.chars().count() >= 2
            && later.any(|request| *request == Request::Take(key.clone()))
            && later.any(|request| *request == Request::Look(key.clone()))
    })
}

fn puts_in_a_row(all: &[Request<u64>]) -> usize {
    let runs = all.split(|request| matches!(request, Request::Take(_)));
    runs.map(|run| run.iter().filter(|r| matches!(r, Request::Put(_))).count()).max().unwrap_or(0)
}

fn shared_prefix(a: &str, b: &str) -> usize {
    a.chars().zip(b.chars()).take_while(|(a, b)| a == b).count()
}

problems! {
    equal_strings: any::<(String, String)>(), |(a, b)| a == b && a.chars().count() >= 3
        => r#"("aaa", "aaa")"#, 200;
    a_shared_prefix:
        any::<(String, String)>(), |(a, b)| a != b && shared_prefix(a, b) >= 10
        => r#"("aaaaaaaaaa", "aaaaaaaaaaa")"#, 250;
    a_substring:
        any::<(String, String)>(), |(a, b)| a != b && b.chars().count() >= 3 && a.contains(b.as_str())
        => r#"("aaaa", "aaa")"#, 300;
    equal_lists: any::<(Vec<i64>, Vec<i64>)>(), |(a, b)| a == b && a.len() >= 4
        => "([0, 0, 0, 0], [0, 0, 0, 0])", 350;
    large_neighbours: any::<(u64, u64)>(), |&(a, b)| a > 1_000_000 && a.abs_diff(b) == 1
        => "(1000001, 1000000)", 950;
    a_key_that_comes_back: any::<Vec<Request<String>>>(), |all| looks_up_what_was_taken(all)
        => r#"[Put("aa"), Take("aa"), Look("aa")]"#, 500;
    thirty_puts: any::<Vec<Request<u64>>>(), |all| puts_in_a_row(all) >= 30
        => AnyWhere(|all: &Vec<_>| *all == vec![Request::Put(0_u64); 30]), 160;
    a_long_ascent: any::<Vec<i64>>(), |xs| xs.len() >= 12 && xs.is_sorted_by(|a, b| a < b)
        => "[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]", 1_500;
    a_long_descent: any::<Vec<u32>>(), |xs| xs.len() >= 8 && xs.is_sorted_by(|a, b| a > b)
        => "[7, 6, 5, 4, 3, 2, 1, 0]", 750;
    a_run_of_a_large_number:
        any::<Vec<u32>>(), |xs| xs.windows(6).any(|w| w[0] >= 500 && w.iter().all(|&x| x == w[0]))
        => "[500, 500, 500, 500, 500, 500]", 600;
    a_line_ending: any::<String>(), |s| s.contains("\r\n") => r#""\r\n""#, 400;
    a_negative_number: any::<String>(), |s| s.parse::<i64>().is_ok_and(|n| n < 0) => r#""-1""#, 300;
    a_fraction:
        any::<String>(),
        |s| s.split_once('/').is_some_and(|(a, b)| a.parse::<u64>().is_ok() && b.parse::<u64>().is_ok())
        => r#""0/0""#, 400;
    long_ascii: any::<String>(), |s| s.len() >= 40 && s.is_ascii()
        => AnyWhere(|s: &String| *s == "a".repeat(40)), 130;
}
