//! Ten problems from other domains, as a check that the shrinker is not fitted to the challenges.

use hh_runtime::gens::{alpha, ascii, boolean, float, int, lazy, string, vec};
use hh_runtime::prelude::*;

use super::{Problem, Verdict, Visitor};

pub fn each_further(visitor: &mut impl Visitor) {
    visitor.visit(&CACHE, (int().with(2..=6), vec((boolean(), int().with(0..8))).with(0..=60)));
    visitor.visit(&BOOKINGS, vec((int().with(0..1_440), int().with(15..=120))).with(0..=30));
    visitor.visit(&ESCAPING, vec(string(ascii())).with((0..=8, 0..=20)));
    visitor.visit(&CALENDAR, date());
    visitor.visit(&TRIANGLE, graph());
    visitor.visit(&MATRIX, matrix());
    visitor.visit(&SPREAD, vec(float()).with((0..=20, -100.0..=100.0)));
    visitor.visit(&LEDGER, ledger());
    visitor.visit(&DOCUMENT, document().with(5));
    visitor.visit(&HEADERS, vec(string(alpha())).with((0..=40, 1..=3)));
}

/// A cache whose reads do not refresh an entry evicts as a true LRU cache does. `true` is a read.
const CACHE: Problem<(usize, Vec<(bool, u8)>)> = Problem {
    name: "cache",
    verdict: |(capacity, uses)| {
        let contents = |reads_refresh: bool| {
            let mut keys: Vec<u8> = Vec::new();
            for &(is_read, key) in uses {
                if !is_read || (reads_refresh && keys.contains(&key)) {
                    keys.retain(|&other| other != key);
                    keys.insert(0, key);
                    keys.truncate(*capacity);
                }
            }
            keys.sort_unstable();
            keys
        };
        Verdict::fails_if(contents(true) != contents(false))
    },
    is_minimal: |(capacity, uses)| {
        *capacity == 2 && uses.len() == 4 && uses.iter().all(|&(_, key)| key <= 2)
    },
};

/// No booking, a start and a length in minutes, begins just as another ends.
const BOOKINGS: Problem<Vec<(u32, u32)>> = Problem {
    name: "bookings",
    verdict: |all| {
        let ends_at = |time: u32| all.iter().any(|(start, length)| start + length == time);
        Verdict::fails_if(all.iter().any(|&(start, _)| ends_at(start)))
    },
    is_minimal: |all| all[..] == [(0, 15), (15, 15)],
};

/// Fields survive being joined with commas, when commas are escaped and backslashes are not.
const ESCAPING: Problem<Vec<String>> = Problem {
    name: "escaping",
    verdict: |fields| {
        let escaped: Vec<_> = fields.iter().map(|field| field.replace(',', "\\,")).collect();
        let line = escaped.join(",");
        let separators = line.matches(',').count() - line.matches("\\,").count();
        Verdict::fails_if(separators + 1 < fields.len())
    },
    is_minimal: |fields| fields[..] == ["\\", ""],
};

/// The day of the year is right, when every fourth year is taken to be a leap year.
const CALENDAR: Problem<(u32, u32, u32)> = Problem {
    name: "calendar",
    verdict: |&(year, month, _)| Verdict::fails_if(month > 2 && year % 4 == 0 && !is_leap(year)),
    is_minimal: |&date| date == (1700, 3, 1),
};

fn is_leap(year: u32) -> bool {
    year.is_multiple_of(400) || (year.is_multiple_of(4) && !year.is_multiple_of(100))
}

fn date() -> impl Gen<Output = (u32, u32, u32)> {
    gen_proc!(proc () -> do {
        year <- int() -< 1601..=2400;
        month <- int() -< 1..=12;
        let days = match month {
            2 => 28 + u32::from(is_leap(year)),
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        };
        day <- int() -< 1..=days;
        return (year, month, day)
    })
}

type Graph = (usize, Vec<(usize, usize)>);

/// A directed graph has no cycle through three vertices.
const TRIANGLE: Problem<Graph> = Problem {
    name: "triangle",
    verdict: |(_, edges)| {
        let closes = |a: usize, b: usize| {
            edges.iter().any(|&(from, c)| from == b && c != a && c != b && edges.contains(&(c, a)))
        };
        Verdict::fails_if(edges.iter().any(|&(a, b)| a != b && closes(a, b)))
    },
    is_minimal: |(vertices, edges)| *vertices == 3 && edges.len() == 3,
};

fn graph() -> impl Gen<Output = Graph> {
    gen_proc!(proc () -> do {
        vertices <- int() -< 1..=12;
        edges <- vec((int(), int())) -< (0..=30, 0..vertices);
        return (vertices, edges)
    })
}

/// No pixel of an image is brighter by 200 than the one diagonally before it.
const MATRIX: Problem<Vec<Vec<u8>>> = Problem {
    name: "matrix",
    verdict: |rows| {
        let has_edge = |pair: &[Vec<u8>]| {
            pair[0].iter().zip(&pair[1][1..]).any(|(&a, &b)| b.saturating_sub(a) >= 200)
        };
        Verdict::fails_if(rows.windows(2).any(has_edge))
    },
    is_minimal: |rows| rows[..] == [[0, 0], [0, 200]],
};

fn matrix() -> impl Gen<Output = Vec<Vec<u8>>> {
    gen_proc!(proc () -> do {
        width <- int() -< 1..=8;
        height <- int() -< 1..=8;
        for _ in 0..height {
            for _ in 0..width { any::<u8>() -< () }
        }
    })
}

/// Temperatures lie within 150.5 degrees of each other.
const SPREAD: Problem<Vec<f64>> = Problem {
    name: "spread",
    verdict: |xs| Verdict::fails_if(xs.iter().any(|a| xs.iter().any(|b| a - b > 150.5))),
    is_minimal: |xs| matches!(xs[..], [a, b] if (a - b).abs() == 151.0 && a.fract() == 0.0),
};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Entry {
    Open,
    Deposit { to: usize, amount: u32 },
    Transfer { from: usize, to: usize, amount: u32 },
}

/// Money is conserved, though a transfer of 50 or more to the same account credits it twice.
const LEDGER: Problem<Vec<Entry>> = Problem {
    name: "ledger",
    verdict: |entries| {
        let is_doubled = |entry: &Entry| matches!(*entry, Entry::Transfer { from, to, amount } if from == to && amount >= 50);
        Verdict::fails_if(entries.iter().any(is_doubled))
    },
    is_minimal: |entries| {
        use Entry::*;
        entries[..]
            == [Open, Deposit { to: 0, amount: 50 }, Transfer { from: 0, to: 0, amount: 50 }]
    },
};

fn ledger() -> impl Gen<Output = Vec<Entry>> {
    gen_proc!(proc () -> do {
        let mut balances: Vec<u32> = Vec::new();
        repeat 0..=40 {
            choose {
                1 => do {
                    balances.push(0);
                    return Entry::Open
                },
                2 * usize::from(!balances.is_empty()) => do {
                    to: usize <- int() -< 0..balances.len();
                    amount <- int() -< 1..=100;
                    balances[to] += amount;
                    return Entry::Deposit { to, amount }
                },
                2 * usize::from(!balances.is_empty()) => do {
                    (from, to): (usize, usize) <- (int(), int()) -< 0..balances.len();
                    amount <- int() -< 0..=balances[from];
                    balances[from] -= amount;
                    balances[to] += amount;
                    return Entry::Transfer { from, to, amount }
                },
            }
        }
    })
}

#[derive(Clone, Debug, PartialEq)]
enum Json {
    Null,
    Number(i64),
    Array(Vec<Json>),
}

impl Json {
    fn has_negative_below(&self, levels: u32) -> bool {
        match self {
            Self::Null => false,
            Self::Number(n) => levels == 0 && *n < 0,
            Self::Array(items) => {
                items.iter().any(|item| item.has_negative_below(levels.saturating_sub(1)))
            }
        }
    }
}

/// No negative number lies three arrays deep.
const DOCUMENT: Problem<Json> = Problem {
    name: "document",
    verdict: |json| Verdict::fails_if(json.has_negative_below(3)),
    is_minimal: |json| *json == (0..3).fold(Json::Number(-1), |inner, _| Json::Array(vec![inner])),
};

fn document() -> impl Gen<u32, Output = Json> {
    gen_proc!(proc depth -> choose {
        1 => return Json::Null,
        1 => any().map(Json::Number) -< (),
        depth => vec(lazy(document)).map(Json::Array) -< (0..=4, depth - 1),
    })
}

/// No two header names differ only in case.
const HEADERS: Problem<Vec<String>> = Problem {
    name: "headers",
    verdict: |names| {
        let has_twin = |a: &String| names.iter().any(|b| a != b && a.eq_ignore_ascii_case(b));
        Verdict::fails_if(names.iter().any(has_twin))
    },
    is_minimal: |names| names[..] == ["a", "A"],
};
