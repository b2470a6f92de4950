//! The text of a themed case: input for parsers, grapheme clusters, and narrow alphabets.

mod alphabets;
mod damage;
mod grammar;
mod input;

use damage::in_other_case;
use grammar::{DRAFT_LEN, Draft, Production};

use super::ThemeState;
use super::key::Aspect;
use super::order::Arrangement;
use super::styles::NumberStyle;
use crate::range::MAX_SIZE;
use crate::seed::{Fraction, Mix, Site};

/// What the strings of a case are made of.
#[derive(Clone, Copy)]
enum TextStyle {
    /// The characters of a plain case.
    Usual,
    /// One of what the rule stands for, at its natural length, and sometimes damaged.
    Single(&'static Production),
    /// As many as fill the string's length.
    Many(&'static Production),
    /// The same, but from only a few, which all the strings share.
    Few(&'static Production),
}

static TEXT_STYLES: Mix<TextStyle, 28> = Mix::new([
    (27, TextStyle::Single(&input::NUMBER)),
    (7, TextStyle::Single(&input::KEYWORD)),
    (4, TextStyle::Single(&input::MOMENT)),
    (5, TextStyle::Single(&input::STRUCTURE)),
    (4, TextStyle::Single(&input::ESCAPED)),
    (5, TextStyle::Single(&input::PATH)),
    (2, TextStyle::Single(&input::ENCODED)),
    (1, TextStyle::Single(&input::JOINED)),
    (2, TextStyle::Single(&input::FRAGMENT)),
    (3, TextStyle::Many(&input::SEPARATED)),
    (4, TextStyle::Many(&input::LINE)),
    (2, TextStyle::Many(&input::WORD)),
    (3, TextStyle::Many(&input::MARKUP)),
    (5, TextStyle::Many(&alphabets::CLUSTER)),
    (3, TextStyle::Many(&alphabets::CLUSTER_PART)),
    (1, TextStyle::Many(&alphabets::MARK)),
    (2, TextStyle::Many(&alphabets::ANY_CHARACTER)),
    (1, TextStyle::Many(&alphabets::PRINTABLE)),
    (2, TextStyle::Many(&alphabets::BLANK)),
    (2, TextStyle::Many(&alphabets::LOWER)),
    (1, TextStyle::Many(&alphabets::UPPER)),
    (1, TextStyle::Many(&alphabets::HEX_DIGIT)),
    (2, TextStyle::Many(&alphabets::DIGIT)),
    (2, TextStyle::Many(&alphabets::MULTI_BYTE)),
    (4, TextStyle::Few(&alphabets::ANY_CHARACTER)),
    (2, TextStyle::Few(&input::MARKUP)),
    (2, TextStyle::Few(&input::SPACED)),
    (1, TextStyle::Usual),
]);

/// How often a [`Single`](TextStyle::Single) text is written before one that is too long is cut.
const TRIES_TO_FIT: u32 = 2;

/// What the elements of a text are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Encoding {
    /// Characters.
    Chars,
    /// The bytes of its UTF-8.
    Utf8,
}

/// The text of one list. It is written a draft at a time, so a long one takes no memory.
pub(crate) struct Text {
    rule: &'static Production,
    /// For [`TextStyle::Few`], how many samples there are, and the site whose children they are.
    few: Option<(u64, Site)>,
    list: Arrangement,
    /// The length of the list's source, and of the list.
    full: u64,
    len: u64,
    draft: Draft,
    /// Which stretch of the source is in the draft.
    stretch: Option<u64>,
    /// How many of the list's first elements stand in the draft as they are.
    ready: u64,
}

impl ThemeState {
    fn text_style(&self) -> TextStyle {
        TEXT_STYLES.way_at(self.theme.aspect(Aspect::Text))
    }

    /// Whether each string is one input to a parser, at its natural length.
    pub(super) fn writes_single_inputs(&self) -> bool {
        matches!(self.text_style(), TextStyle::Single(_))
    }

    fn few_samples(&self) -> (u64, Site) {
        let count = TEXT_STYLES.place_of(self.theme.aspect(Aspect::Text)).pick(&[1, 2, 2, 3, 4]);
        (count, self.key.fold())
    }

    /// A character in the theme's style, or `None` to draw it as a plain case would.
    pub(crate) fn character(&self, site: Site) -> Option<char> {
        match self.text_style() {
            TextStyle::Usual | TextStyle::Single(_) => None,
            TextStyle::Many(rule) => Some(rule.any_char(Fraction::of(site))),
            TextStyle::Few(rule) => {
                Some(rule.any_char(one_of(self.few_samples(), Fraction::of(site))))
            }
        }
    }

    /// The text of the list at `site`, of at most `longest` elements, or `None` if the elements are
    /// to be drawn one by one. `usual` draws a length on a given site as a plain case would.
    pub(crate) fn text(
        &self,
        site: Site,
        encoding: Encoding,
        longest: u64,
        usual: &dyn Fn(Site) -> u64,
    ) -> Option<Text> {
        let (style, mut shared) = (self.text_style(), self.decision(1));
        // Bytes are as often numbers as text.
        let is_text = shared.below(2) == 0 || encoding == Encoding::Chars;
        let (rule, few) = match style {
            TextStyle::Single(rule) | TextStyle::Many(rule) if is_text => (rule, None),
            TextStyle::Few(rule) if is_text => (rule, Some(self.few_samples())),
            _ => return None,
        };
        let list = self.arrange(site, self.echo_of_key(site));
        let is_utf8 = encoding == Encoding::Utf8;
        let draft = Draft { units: [0; DRAFT_LEN], len: 0, is_utf8, site: list.source.fold() };
        let mut text = Text { rule, few, list, full: 0, len: 0, draft, stretch: None, ready: 0 };
        let is_ordered = matches!(self.numbers, NumberStyle::Ascending | NumberStyle::Descending);
        if is_ordered && self.around.len > 0 {
            // They share a stem, as the keys of a trie do.
            for _ in 0..shared.pick(&[0, 0, 3, 9]).min(longest.saturating_sub(2)) {
                text.draft.push_unit(rule.any_char(self.details) as u32 & 0x7F);
            }
            text.draft.write_serial(self.step());
            text.keep_draft(longest);
        } else if matches!(style, TextStyle::Single(_)) && longest <= MAX_SIZE.into() {
            // The theme picks the form, so that a run goes through the forms evenly. In a list,
            // half of the themes let each string pick its own.
            let form = match self.around.nesting == 0 || shared.below(2) == 0 {
                true => TEXT_STYLES.place_of(self.theme.aspect(Aspect::Text)),
                false => text.draft.next_sample(),
            };
            for _ in 0..TRIES_TO_FIT {
                text.draft.len = 0;
                text.draft.write(rule, form);
                if text.draft.len as u64 <= longest {
                    break;
                }
            }
            text.draft.maybe_damage();
            text.keep_draft(longest);
        } else {
            let full = self.base_length(list.source, 0, longest);
            text.full = full.unwrap_or_else(|| usual(list.source));
        }
        text.len = text.list.shorten(text.full, 0);
        Some(text)
    }
}

impl Text {
    pub(crate) const fn len(&self) -> usize {
        self.len as usize
    }

    /// The code point or byte at `index`.
    #[inline(always)]
    pub(crate) fn unit(&mut self, index: u64) -> u32 {
        if index < self.ready {
            self.draft.units[index as usize]
        } else {
            self.arranged_unit(index)
        }
    }

    #[inline(never)]
    fn arranged_unit(&mut self, index: u64) -> u32 {
        let (place, flipped) = match self.list.place_in_source(index, self.len, self.full) {
            Some(place) => (place, 0),
            None if self.list.replaces_by_neighbour() => (index, 1),
            None => return self.own_unit(index),
        };
        let stretch = place / DRAFT_LEN as u64;
        if !matches!(self.stretch, Some(held) if held == stretch) {
            self.write_stretch(stretch);
        }
        if stretch == 0 && self.list.first_if_in_order().is_some() && !self.list.changes_case() {
            self.ready = DRAFT_LEN as u64;
        }
        let unit = self.draft.units[(place % DRAFT_LEN as u64) as usize] ^ flipped;
        if self.list.changes_case() { in_other_case(unit) } else { unit }
    }

    /// Makes the draft, as far as it fits, the whole source.
    fn keep_draft(&mut self, longest: u64) {
        (self.full, self.stretch) = (longest.min(self.draft.len as u64), Some(0));
        self.list = self.list.without_patterns();
    }

    /// A unit that takes the place of the source's.
    fn own_unit(&self, index: u64) -> u32 {
        let code = self.rule.any_char(Fraction::of(self.list.own_site(index))) as u32;
        if self.draft.is_utf8 { code & 0xFF } else { code }
    }

    fn write_stretch(&mut self, stretch: u64) {
        let wanted = (self.full - stretch * DRAFT_LEN as u64).min(DRAFT_LEN as u64) as usize;
        let draft = &mut self.draft;
        (draft.len, draft.site) = (0, self.list.source.fold().child(stretch).fold());
        while draft.len < wanted {
            let (mut sample, site) = (draft.next_sample(), draft.site);
            if let Some(few) = self.few {
                // The sample decides the inner choices too, so that it always gives the same text.
                sample = one_of(few, sample);
                draft.site = Site::from_bits(sample.to_bits());
            }
            let before = draft.len;
            draft.write(self.rule, sample);
            // Each of a few samples may stand for the empty text, which would never fill the draft.
            if draft.len == before {
                draft.push(' ');
            }
            if self.few.is_some() {
                draft.site = site;
            }
        }
        (self.stretch, self.ready) = (Some(stretch), 0);
    }
}

/// One of the first `count` children of `parent`, as a sample.
fn one_of((count, parent): (u64, Site), mut sample: Fraction) -> Fraction {
    Fraction::of(parent.child(sample.below(count)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::theme::Themes;

    /// Whether `part` can come back to a rule in `open` with no character written on the way.
    fn can_spin(part: &'static Production, open: &mut Vec<*const Production>) -> bool {
        match *part {
            Production::Literal(_) | Production::Between(..) => false,
            Production::OneOf(parts) => parts.iter().any(|part| can_spin(part, open)),
            Production::Repeated(part, _) => can_spin(part, open),
            Production::Sequence(parts) => parts
                .iter()
                .take_while(|part| !matches!(part, Production::Literal(text) if !text.is_empty()))
                .any(|part| can_spin(part, open)),
            Production::Rule(rule) if open.contains(&std::ptr::from_ref(rule)) => true,
            Production::Rule(rule) => {
                open.push(rule);
                let spins = can_spin(rule, open);
                open.pop();
                spins
            }
        }
    }

    #[test]
    fn every_recursive_rule_writes_a_character_before_it_recurses() {
        for rule in [&input::NESTED, &input::BRACKETED, &input::VALUE, &input::JOINED] {
            assert!(!can_spin(rule, &mut Vec::new()));
        }
    }

    #[test]
    fn a_rule_that_writes_nothing_still_fills_its_text() {
        let (mut state, themes) = (ThemeState::PLAIN, Themes::new(Site::from_bits(1), false));
        let filled = (0..100).find_map(|number| {
            state.adopt(themes.of_case(number));
            let text = state.text(Site::from_bits(2), Encoding::Chars, 99, &|_| 9)?;
            (text.stretch.is_none() && text.len > 0).then_some(text)
        });
        let mut text = Text { rule: &Production::Literal(""), ..filled.unwrap() };
        assert_eq!(text.unit(0), u32::from(b' '));
    }
}
