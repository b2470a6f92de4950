//! A set of characters, numbered from the simplest on.

use regex_syntax::hir::ClassUnicode;

use crate::range::{char_at, rank_of};
use crate::sort;
use crate::trace::{Context, Site};

/// The size of the largest class that is drawn from uniformly. In a larger one, nearly every
/// character would be three or four bytes long.
const LARGEST_UNIFORM: u32 = 256;
/// The first characters whose UTF-8 takes two, three and four bytes.
const LONGER_FROM: [char; 3] = ['\u{80}', '\u{800}', '\u{10000}'];

/// The members of a character class, each with an index that is lower for a simpler one.
pub(super) struct OrderedClass {
    /// The ASCII members, which come first.
    ascii: Vec<u8>,
    /// The other members, by code point.
    runs: Vec<ConsecutiveMembers>,
    len: u32,
    /// Where each of the equally likely parts of the class starts, and where the last one ends.
    parts: Vec<u32>,
}

/// Members with consecutive code points. They end where the next such stretch starts.
struct ConsecutiveMembers {
    /// The index of the first in the class.
    index: u32,
    /// The [rank](rank_of) of the first among all characters.
    rank: u32,
}

impl OrderedClass {
    /// Numbers `members`, of which there must be at least one.
    pub(super) fn new(members: &ClassUnicode) -> Self {
        let ranks = || members.iter().map(|range| rank_of(range.start())..rank_of(range.end()) + 1);
        let count_below = |limit: u32| -> u32 {
            ranks().map(|range| range.end.min(limit).saturating_sub(range.start)).sum()
        };
        let ascii_end = rank_of(LONGER_FROM[0]);

        let in_ascii = ranks().flat_map(|range| range.start..range.end.min(ascii_end));
        let mut ascii: Vec<u8> = in_ascii.map(|code| code as u8).collect();
        sort::by_key(&mut ascii, |c| {
            (
                !c.is_ascii_lowercase(),
                !c.is_ascii_uppercase(),
                !c.is_ascii_digit(),
                c.is_ascii_control(),
            )
        });

        let (mut runs, mut len) = (Vec::new(), ascii.len() as u32);
        for range in ranks().filter(|range| range.end > ascii_end) {
            let rank = range.start.max(ascii_end);
            runs.push(ConsecutiveMembers { index: len, rank });
            len += range.end - rank;
        }

        let mut parts = vec![0];
        if len > LARGEST_UNIFORM {
            parts.extend(LONGER_FROM.map(rank_of).map(count_below));
        }
        parts.push(len);
        parts.dedup();
        Self { ascii, runs, len, parts }
    }

    /// The member, if there is just one.
    pub(super) fn only(&self) -> Option<char> {
        (self.len == 1).then(|| self.member(0))
    }

    #[inline]
    pub(super) fn draw(&self, cx: &mut Context, site: Site) -> char {
        let (start, end) = match self.parts[..] {
            [start, end] => (start, end),
            ref parts => {
                let part = cx.draw_index(site.child(0), parts.len() as u64 - 2) as usize;
                (parts[part], parts[part + 1])
            }
        };
        let drawn = start as u64 + cx.draw_index(site, (end - start - 1) as u64);
        self.member(cx.index(site, drawn, (self.len - 1) as u64) as u32)
    }

    #[inline]
    fn member(&self, index: u32) -> char {
        if (index as usize) < self.ascii.len() {
            return self.ascii[index as usize] as char;
        }
        let run = &self.runs[self.runs.partition_point(|run| run.index <= index) - 1];
        char_at(run.rank + (index - run.index))
    }
}
