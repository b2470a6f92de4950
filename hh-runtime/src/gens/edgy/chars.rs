//! Edgy characters: mostly ASCII, with a good share of those that text handling gets wrong.

use crate::Gen;
use crate::range::{LAST_CHAR_INDEX, char_by_simplicity, simplicity_of};
use crate::seed::Mix;
use crate::trace::{Context, Site, Stop};

/// A set of characters from which one is drawn uniformly.
#[derive(Clone, Copy)]
enum CharGroup {
    /// The first and last indices of a run of characters, in order of simplicity.
    Run(u32, u32),
    Troublesome,
}

const fn run(first: char, last: char) -> CharGroup {
    CharGroup::Run(simplicity_of(first), simplicity_of(last))
}

static GROUPS: Mix<CharGroup, 10> = Mix::new([
    (10, run('a', 'c')),
    (15, run('a', '9')),
    (28, run('a', '~')),
    (5, run('\0', '\x7f')),
    (6, run('\u{80}', '\u{7ff}')),
    // The combining diacritical marks.
    (3, run('\u{300}', '\u{36f}')),
    (5, run('\u{800}', '\u{ffff}')),
    (2, run('😀', '🙏')),
    (4, run('\u{10000}', char::MAX)),
    (22, CharGroup::Troublesome),
]);

/// The indices of characters that text handling often gets wrong.
#[rustfmt::skip]
static TROUBLESOME: &[u32] = &indices([
    // Separators, quotes and escapes.
    '\0', '\0', ' ', ' ', '\t', '\n', '\n', '\r', '"', '\'', '\\', '/', '.', ',', '-', '%', '0',
    // Either side of each step in the length of UTF-8, and of the surrogates.
    '\x7f', '\u{80}', '\u{7ff}', '\u{800}', '\u{ffff}', '\u{10000}',
    '\u{d7ff}', '\u{e000}', char::MAX,
    // White space beyond ASCII.
    '\u{85}', '\u{a0}', '\u{2028}', '\u{3000}',
    // A change of case alters the length, or does not come back.
    'ß', 'İ', 'ı', 'ς', 'ǅ', 'ﬁ', '\u{212a}',
    // Numeric, but not ASCII digits.
    '٣', '½',
    // An accent both ways, a joiner, a variation selector, a change of direction, the byte order
    // mark and the replacement character.
    'é', '\u{301}', '\u{200d}', '\u{fe0f}', '\u{202e}', '\u{feff}', '\u{fffd}',
]);

const fn indices<const N: usize>(characters: [char; N]) -> [u32; N] {
    let (mut indices, mut n) = ([0; N], 0);
    while n < N {
        indices[n] = simplicity_of(characters[n]);
        n += 1;
    }
    indices
}

/// Any `char`, with the shrinks of `unicode_all`.
pub(crate) struct EdgyChar;

impl Gen for EdgyChar {
    type Output = char;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<char, Stop> {
        let mut sample = site;
        if !cx.is_plain_and_direct()
            && let Some(character) = themed_char(cx, &mut sample)
        {
            return Ok(record_char(cx, site, character));
        }
        let drawn = match GROUPS.draw(cx, sample.child(0)) {
            CharGroup::Run(first, last) => first + cx.uniform(sample, (last - first) as u64) as u32,
            CharGroup::Troublesome => {
                TROUBLESOME[cx.uniform(sample, TROUBLESOME.len() as u64 - 1) as usize]
            }
        };
        Ok(char_by_simplicity(cx.index(site, drawn as u64, LAST_CHAR_INDEX as u64) as u32))
    }
}

/// A character in the style of the theme, if there is one. `sample` moves to the pool for an echo.
fn themed_char(cx: &mut Context, sample: &mut Site) -> Option<char> {
    if !cx.has_theme() {
        return None;
    }
    *sample = cx.theme().echo_of_key(*sample).site;
    cx.theme().character(*sample)
}

/// Gives `character` the shrinks of an [`EdgyChar`].
#[inline]
pub(crate) fn record_char(cx: &mut Context, site: Site, character: char) -> char {
    if !cx.is_traced() {
        return character;
    }
    char_by_simplicity(
        cx.index(site, simplicity_of(character).into(), LAST_CHAR_INDEX.into()) as u32
    )
}
