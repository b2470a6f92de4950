//! Structs and enums that are not recursive.

use hh_runtime::dist::assert_equivalent;
use hh_runtime::gens::{element, int, vec};
use hh_runtime::prelude::*;

use crate::support::{SHRINKERS, assert_shrinks_to, samples};

#[derive(Arbitrary, Debug, PartialEq)]
enum Light {
    #[weight(3)]
    Off,
    #[weight(0)]
    Broken(std::fmt::Error),
    Dimmed {
        #[draw(int() -< 1..=3)]
        level: u8,
    },
    #[weight(TWO)]
    On(bool),
}

const TWO: u64 = 2;

#[test]
fn an_enum_is_the_choose_that_one_would_write() {
    let by_hand = gen_proc!(proc () -> choose {
        3 => return Light::Off,
        1 => do { level <- int() -< 1..=3; return Light::Dimmed { level } },
        2 => do { is_warm <- any::<bool>(); return Light::On(is_warm) },
    });
    assert_equivalent(&any::<Light>(), &by_hand, [()]);
}

#[test]
fn it_shrinks_to_earlier_variants_and_then_within_one() {
    for shrinking in SHRINKERS {
        assert_shrinks_to::<Light>(shrinking, |_| true, &["Off"]);
        assert_shrinks_to::<Light>(shrinking, |it| *it != Light::Off, &["Dimmed { level: 1 }"]);
    }
}

#[derive(Arbitrary, Debug)]
pub struct Cursor {
    #[draw(vec(any()) -< 1..=10)]
    pub lines: Vec<String>,
    /// A comment is no obstacle.
    #[draw(int() -< 0..lines.len())]
    pub(crate) row: usize,
    #[draw(element() -< &lines)]
    r#match: String,
    #[cfg(any())]
    absent: Missing,
}

#[derive(Arbitrary, Debug)]
struct Span(pub u8, #[draw(int() -< _0..=u8::MAX)] u8, pub (u8, u8));

#[test]
fn a_draw_takes_earlier_fields_as_input() {
    for Cursor { lines, row, r#match } in samples(99) {
        assert!(row < lines.len() && lines.contains(&r#match));
    }
    assert!(samples(99).iter().all(|Span(start, end, _)| start <= end));
    let minimal = r#"Cursor { lines: ["", "", ""], row: 2, match: "" }"#;
    assert_shrinks_to::<Cursor>(Shrinking::Search, |cursor| cursor.row >= 2, &[minimal]);
}

#[test]
fn types_with_no_fields_have_their_one_value() {
    #[derive(Arbitrary, Debug, PartialEq)]
    struct Unit;
    #[derive(Arbitrary, Debug, PartialEq)]
    struct Empty();
    #[derive(Arbitrary, Debug, PartialEq)]
    enum Single {
        Only {},
    }
    assert_eq!(any().sample(0, 0, ()), Some((Unit, Empty(), Single::Only {})));
}

#[test]
fn discriminants_are_skipped() {
    #[derive(Arbitrary, Clone, Copy)]
    enum Bits {
        Low = 1 << 0,
        Middle = if 1 < 2 { 2 } else { 0 },
        High = size_of::<Result<u16, u16>>() as isize,
    }
    assert_eq!(samples::<Bits>(0).iter().fold(0, |all, &bit| all | bit as u8), 7);
}

macro_rules! many {
    ($($variant:ident)*) => {
        #[derive(Arbitrary, Debug)]
        enum Many {
            $($variant(u64, String, Box<Many>),)*
            End,
        }
    };
}

many! {
    V0 V1 V2 V3 V4 V5 V6 V7 V8 V9 V10 V11 V12 V13 V14 V15 V16 V17 V18 V19
    V20 V21 V22 V23 V24 V25 V26 V27 V28 V29 V30 V31 V32 V33 V34 V35 V36 V37 V38 V39
    V40 V41 V42 V43 V44 V45 V46 V47 V48 V49 V50 V51 V52 V53 V54 V55 V56 V57 V58 V59
    V60 V61 V62 V63 V64 V65 V66 V67 V68 V69 V70 V71 V72 V73 V74 V75 V76 V77 V78 V79
    V80 V81 V82 V83 V84 V85 V86 V87 V88 V89 V90 V91 V92 V93 V94 V95 V96 V97 V98 V99
}

#[test]
fn each_of_a_hundred_variants_is_drawn() {
    let generator = any::<Many>();
    let drawn = (0..3_000).map(|seed| generator.sample(seed, 5, ()).unwrap());
    let variants: std::collections::HashSet<_> =
        drawn.map(|many| std::mem::discriminant(&many)).collect();
    assert_eq!(variants.len(), 101);
}

#[test]
fn a_chain_through_a_hundred_variants_fits_the_stack() {
    let links = |many: &Many| format!("{many:?}").bytes().rev().take_while(|&b| b == b')').count();
    assert_eq!(samples(99).iter().map(links).max(), Some(10));
}
