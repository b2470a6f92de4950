//! The half of the bugs that was kept out of sight while hh's search was tuned.

use std::collections::BTreeSet;

use dissimilar::Chunk;
use half::f16;
use rust_decimal::Decimal;
use unicode_normalization::UnicodeNormalization;

use super::bug::Bug;
use super::libraries::Entry;

pub fn entries() -> Vec<Entry> {
    vec![
        Entry::of::<Bytesize>(),
        Entry::of::<Dissimilar>(),
        Entry::of::<Half>(),
        Entry::of::<LexicalSort>(),
        Entry::of::<NumBigint>(),
        Entry::of::<RadixTrie>(),
        Entry::of::<RustDecimal>(),
        Entry::of::<Textwrap>(),
        Entry::of::<Normalization>(),
        Entry::of::<Wildmatch>(),
    ]
}

/// Decimal units are chosen by powers of 1,024.
struct Bytesize;

impl Bug for Bytesize {
    type Input = u64;
    const CRATE: &str = "bytesize 1.1.0";
    const PROPERTY: &str = "A size prints as a number of at most 1,000";
    const REPORTER: &str = "mstange";
    const LINK: &str = "https://github.com/bytesize-rs/bytesize/issues/26";

    fn check(&bytes: &Self::Input) {
        let printed = bytesize::to_string(bytes, false);
        let (number, _unit) = printed.split_once(' ').unwrap();
        assert!(number.parse::<f64>().unwrap() <= 1000.0);
    }

    fn failing_and_passing() -> [Self::Input; 2] {
        [1090, 940].map(bytesize::gb::<u64>)
    }
}

/// Texts are compared as bytes, and may be cut inside a character.
struct Dissimilar;

impl Bug for Dissimilar {
    type Input = (String, String);
    const CRATE: &str = "dissimilar 1.0.2";
    const PROPERTY: &str = "A diff holds both of its texts";
    const REPORTER: &str = "upsuper";
    const LINK: &str = "https://github.com/dtolnay/dissimilar/issues/6";

    fn check((old, new): &Self::Input) {
        let mut rebuilt = (String::new(), String::new());
        for chunk in dissimilar::diff(old, new) {
            if let Chunk::Equal(text) | Chunk::Delete(text) = chunk {
                rebuilt.0 += text;
            }
            if let Chunk::Equal(text) | Chunk::Insert(text) = chunk {
                rebuilt.1 += text;
            }
        }
        assert_eq!((&rebuilt.0, &rebuilt.1), (old, new));
    }

    fn failing_and_passing() -> [Self::Input; 2] {
        [("[乀丁abcd一]", "[一abcd丁]"), ("[xyabcdz]", "[zabcdy]")]
            .map(|(old, new)| (old.into(), new.into()))
    }
}

/// A tie is rounded away from zero, and not to the even neighbour.
struct Half;

impl Bug for Half {
    type Input = f32;
    const CRATE: &str = "half 1.3.0";
    const PROPERTY: &str = "`f16::from_f32` rounds as IEEE 754 says";
    const REPORTER: &str = "tspiteri";
    const LINK: &str = "https://github.com/VoidStarKat/half-rs/pull/25";

    fn check(&number: &Self::Input) {
        let bits = f16::from_f32(number.abs()).to_bits();
        let error = |bits: u16| (f16::from_bits(bits).to_f64() - f64::from(number.abs())).abs();
        if number.abs() <= half::consts::MAX.to_f32() {
            for other in [bits.saturating_sub(1), bits + 1] {
                assert!((error(bits), bits % 2) <= (error(other), other % 2));
            }
        }
    }

    fn failing_and_passing() -> [Self::Input; 2] {
        [2049.0, 2051.0]
    }
}

/// A run of digits overflows a `u64`.
struct LexicalSort;

impl Bug for LexicalSort {
    type Input = (String, String);
    const CRATE: &str = "lexical-sort 0.3.1";
    const PROPERTY: &str = "`natural_cmp` is antisymmetric";
    const REPORTER: &str = "z33ky";
    const LINK: &str = "https://github.com/Aloso/lexical-sort/issues/9";

    fn check((a, b): &Self::Input) {
        assert_eq!(lexical_sort::natural_cmp(a, b), lexical_sort::natural_cmp(b, a).reverse());
    }

    fn failing_and_passing() -> [Self::Input; 2] {
        [20, 19].map(|len| ("1".repeat(len), "9".repeat(len)))
    }
}

/// A plus sign between digits panics.
struct NumBigint;

impl Bug for NumBigint {
    type Input = String;
    const CRATE: &str = "num-bigint 0.1.36";
    const PROPERTY: &str = "Parsing a string returns";
    const REPORTER: &str = "birkenfeld";
    const LINK: &str = "https://github.com/rust-num/num/issues/268";

    fn check(text: &Self::Input) {
        let _ = text.parse::<num_bigint::BigUint>();
    }

    fn failing_and_passing() -> [Self::Input; 2] {
        ["0+2", "0-2"].map(String::from)
    }
}

/// Removing an absent key follows a branch that does not match it.
struct RadixTrie;

impl Bug for RadixTrie {
    type Input = Vec<(bool, String)>;
    const CRATE: &str = "radix_trie 0.1.3";
    const PROPERTY: &str = "Inserting and removing agree with `BTreeSet`";
    const REPORTER: &str = "thomaskrause";
    const LINK: &str = "https://github.com/michaelsproul/rust_radix_trie/issues/40";

    fn check(changes: &Self::Input) {
        let (mut trie, mut model) = (radix_trie::Trie::new(), BTreeSet::new());
        for (inserts, key) in changes {
            if *inserts {
                assert_eq!(trie.insert(key.clone(), ()).is_none(), model.insert(key));
            } else {
                assert_eq!(trie.remove(key).is_some(), model.remove(key));
            }
        }
    }

    fn failing_and_passing() -> [Self::Input; 2] {
        ["syntax", "token_rst"].map(|key| vec![(true, "token_rst".into()), (false, key.into())])
    }
}

/// Zero is printed with no digit before its exponent.
struct RustDecimal;

impl Bug for RustDecimal {
    type Input = i64;
    const CRATE: &str = "rust_decimal 1.36.0";
    const PROPERTY: &str = "A decimal survives scientific notation";
    const REPORTER: &str = "DRMacIver";
    const LINK: &str = "https://github.com/paupino/rust-decimal/issues/784";

    fn check(&number: &Self::Input) {
        let decimal = Decimal::from(number);
        assert_eq!(Decimal::from_scientific(&format!("{decimal:e}")), Ok(decimal));
    }

    fn failing_and_passing() -> [Self::Input; 2] {
        [0, 10]
    }
}

/// The cost of a very short line overflows.
struct Textwrap;

impl Bug for Textwrap {
    type Input = (String, usize);
    const CRATE: &str = "textwrap 0.13.0";
    const PROPERTY: &str = "Wrapping a text to a width returns";
    const REPORTER: &str = "mgeisler";
    const LINK: &str = "https://github.com/mgeisler/textwrap/pull/256";

    fn check((text, width): &Self::Input) {
        textwrap::wrap(text, *width);
    }

    fn failing_and_passing() -> [Self::Input; 2] {
        [515_566_821_223, 80].map(|width| ("x y".into(), width))
    }
}

/// A Hangul syllable swallows the vowel that comes just before the final consonants.
struct Normalization;

impl Bug for Normalization {
    type Input = String;
    const CRATE: &str = "unicode-normalization 0.1.5";
    const PROPERTY: &str = "Composing a string does not change its decomposition";
    const REPORTER: &str = "sujayakar";
    const LINK: &str = "https://github.com/unicode-rs/unicode-normalization/pull/23";

    fn check(text: &Self::Input) {
        assert!(text.nfc().nfd().eq(text.nfd()));
    }

    fn failing_and_passing() -> [Self::Input; 2] {
        ["\u{AC00}\u{11A7}", "\u{AC00}\u{11A8}"].map(String::from)
    }
}

/// After a false start, the matcher does not go back far enough.
struct Wildmatch;

impl Bug for Wildmatch {
    type Input = (String, String, String);
    const CRATE: &str = "wildmatch 2.3.0";
    const PROPERTY: &str = "`a*c` matches `abc`, for any three strings";
    const REPORTER: &str = "pufmat";
    const LINK: &str = "https://github.com/becheran/wildmatch/issues/18";

    fn check((a, b, c): &Self::Input) {
        assert!(wildmatch::WildMatch::new(&format!("{a}*{c}")).matches(&format!("{a}{b}{c}")));
    }

    fn failing_and_passing() -> [Self::Input; 2] {
        ["1", "2"].map(|middle| (String::new(), middle.into(), "113".into()))
    }
}
