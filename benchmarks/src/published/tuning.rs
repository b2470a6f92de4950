//! The half of the bugs that hh's search may be tuned on.

use std::collections::BTreeMap;

use convert_case::{Case, Casing};
use ropey::Rope;
use unicode_segmentation::UnicodeSegmentation;
use yaml_rust::{Yaml, YamlEmitter, YamlLoader};

use super::bug::Bug;
use super::libraries::Entry;

pub fn entries() -> Vec<Entry> {
    vec![
        Entry::of::<ConvertCase>(),
        Entry::of::<Fraction>(),
        Entry::of::<Humantime>(),
        Entry::of::<ImRc>(),
        Entry::of::<Rangemap>(),
        Entry::of::<Ropey>(),
        Entry::of::<Strsim>(),
        Entry::of::<Segmentation>(),
        Entry::of::<Vint64>(),
        Entry::of::<YamlRust>(),
    ]
}

/// Words are split at an index that may lie inside a character.
struct ConvertCase;

impl Bug for ConvertCase {
    type Input = String;
    const CRATE: &str = "convert_case 0.4.0";
    const PROPERTY: &str = "Converting a string to title case returns";
    const REPORTER: &str = "makorne";
    const LINK: &str = "https://github.com/rutrum/convert-case/issues/4";

    fn check(text: &Self::Input) {
        text.to_case(Case::Title);
    }

    fn failing_and_passing() -> [Self::Input; 2] {
        ["тЦ", "aB"].map(String::from)
    }
}

/// A zero denominator panics.
struct Fraction;

impl Bug for Fraction {
    type Input = String;
    const CRATE: &str = "fraction 0.15.3";
    const PROPERTY: &str = "Parsing a string returns";
    const REPORTER: &str = "David MacIver";
    const LINK: &str = "https://antithesis.com/blog/2026/hegel";

    fn check(text: &Self::Input) {
        let _ = text.parse::<fraction::Fraction>();
    }

    fn failing_and_passing() -> [Self::Input; 2] {
        ["0/0", "0/1"].map(String::from)
    }
}

/// Nanoseconds that add up to exactly one second are carried with no check for overflow.
struct Humantime;

impl Bug for Humantime {
    type Input = Vec<(u64, u8)>;
    const CRATE: &str = "humantime 2.1.0";
    const PROPERTY: &str = "Parsing printed numbers with units returns";
    const REPORTER: &str = "meng-xu-cs";
    const LINK: &str = "https://github.com/chronotope/humantime/issues/66";

    fn check(parts: &Self::Input) {
        const UNITS: [&str; 10] = ["ns", "us", "ms", "s", "m", "h", "d", "w", "M", "y"];
        let print =
            |&(count, unit): &(u64, u8)| format!("{count}{} ", UNITS[unit as usize % UNITS.len()]);
        let _ = humantime::parse_duration(&parts.iter().map(print).collect::<String>());
    }

    fn failing_and_passing() -> [Self::Input; 2] {
        [1000, 999].map(|millis| vec![(u64::MAX, 3), (millis, 2)])
    }
}

/// The search forgets the key that separates two nodes of the tree.
struct ImRc;

impl Bug for ImRc {
    type Input = (Vec<(u32, u8)>, u32);
    const CRATE: &str = "im-rc 15.1.0";
    const PROPERTY: &str = "`OrdMap::get_prev` agrees with `BTreeMap`";
    const REPORTER: &str = "bojanserafimov";
    const LINK: &str = "https://github.com/bodil/im-rs/issues/205";

    fn check((entries, key): &Self::Input) {
        let map: im_rc::OrdMap<u32, u8> = entries.iter().copied().collect();
        let model: BTreeMap<u32, u8> = entries.iter().copied().collect();
        assert_eq!(map.get_prev(key), model.range(..=key).next_back());
    }

    fn failing_and_passing() -> [Self::Input; 2] {
        [65, 64].map(|len| ((1..=len).map(|index| (2 * index, 0)).collect(), 67))
    }
}

/// A range that replaces another is not joined to its neighbour.
struct Rangemap;

impl Bug for Rangemap {
    type Input = Vec<(u16, u16, u8)>;
    const CRATE: &str = "rangemap 0.1.8";
    const PROPERTY: &str = "Ranges that touch have different values";
    const REPORTER: &str = "nmathewson";
    const LINK: &str = "https://github.com/jeffparsons/rangemap/issues/24";

    fn check(inserts: &Self::Input) {
        let mut map = rangemap::RangeMap::new();
        for &(a, b, value) in inserts.iter().filter(|(a, b, _)| a != b) {
            map.insert(a.min(b)..a.max(b), value);
        }
        for ((left, x), (right, y)) in map.iter().zip(map.iter().skip(1)) {
            assert!(left.end != right.start || x != y);
        }
    }

    fn failing_and_passing() -> [Self::Input; 2] {
        [65, 66].map(|last| vec![(58, 105, 65), (65, 105, 36), (65, 105, last)])
    }
}

/// One rope's chunk is cut at the length of the other's, which may be inside a character.
struct Ropey;

impl Bug for Ropey {
    type Input = (String, String);
    const CRATE: &str = "ropey 1.5.0";
    const PROPERTY: &str = "`==` agrees with that of strings";
    const REPORTER: &str = "pascalkuthe";
    const LINK: &str = "https://github.com/cessen/ropey/pull/65";

    fn check((a, b): &Self::Input) {
        assert_eq!(Rope::from_str(a) == Rope::from_str(b), a == b);
    }

    fn failing_and_passing() -> [Self::Input; 2] {
        [999, 99].map(|len| ("é".repeat(len) + "a", "a".to_owned() + &"é".repeat(len)))
    }
}

/// The bonus for a common prefix has no limit.
struct Strsim;

impl Bug for Strsim {
    type Input = (String, String);
    const CRATE: &str = "strsim 0.10.0";
    const PROPERTY: &str = "`jaro_winkler` is 1 only for equal strings";
    const REPORTER: &str = "corneliusroemer";
    const LINK: &str = "https://github.com/rapidfuzz/strsim-rs/issues/53";

    fn check((a, b): &Self::Input) {
        assert_eq!(strsim::jaro_winkler(a, b) == 1.0, a == b);
    }

    fn failing_and_passing() -> [Self::Input; 2] {
        ["Alignments", "Alignment"].map(|prefix| (format!("{prefix}X"), format!("{prefix}Y")))
    }
}

/// The two directions differ on sequences of emoji.
struct Segmentation;

impl Bug for Segmentation {
    type Input = String;
    const CRATE: &str = "unicode-segmentation 1.1.0";
    const PROPERTY: &str = "Graphemes agree in both directions";
    const REPORTER: &str = "Manishearth";
    const LINK: &str = "https://github.com/unicode-rs/unicode-segmentation/issues/19";

    fn check(text: &Self::Input) {
        let mut backwards: Vec<&str> = text.graphemes(true).rev().collect();
        backwards.reverse();
        assert_eq!(text.graphemes(true).collect::<Vec<_>>(), backwards);
    }

    fn failing_and_passing() -> [Self::Input; 2] {
        ["\u{1F938}\u{1F3FE}\u{1F3FE}", "\u{1F938}\u{1F3FE}"].map(String::from)
    }
}

/// Some numbers are refused as if they had leading zeros.
struct Vint64;

impl Bug for Vint64 {
    type Input = u64;
    const CRATE: &str = "vint64 1.0.0";
    const PROPERTY: &str = "A number survives encoding and decoding";
    const REPORTER: &str = "jonas-schievink";
    const LINK: &str = "https://github.com/iqlusioninc/veriform/issues/111";

    fn check(&number: &Self::Input) {
        assert_eq!(vint64::decode(&mut vint64::encode(number).as_ref()).ok(), Some(number));
    }

    fn failing_and_passing() -> [Self::Input; 2] {
        [1 << 20, 1]
    }
}

/// Some strings that read as numbers are not quoted.
struct YamlRust;

impl Bug for YamlRust {
    type Input = String;
    const CRATE: &str = "yaml-rust 0.4.3";
    const PROPERTY: &str = "A string survives emitting and loading";
    const REPORTER: &str = "BearOve";
    const LINK: &str = "https://github.com/chyh1990/yaml-rust/issues/133";

    fn check(text: &Self::Input) {
        let (document, mut emitted) = (Yaml::String(text.clone()), String::new());
        YamlEmitter::new(&mut emitted).dump(&document).unwrap();
        assert_eq!(YamlLoader::load_from_str(&emitted), Ok(vec![document]));
    }

    fn failing_and_passing() -> [Self::Input; 2] {
        ["0x123", "123"].map(String::from)
    }
}
