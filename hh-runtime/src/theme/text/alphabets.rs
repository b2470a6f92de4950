//! Sets of characters, and whole grapheme clusters.

use super::grammar::{Production, rules};

rules! {
    DIGIT = ('0'..='9');
    HEX_DIGIT = {DIGIT DIGIT ('a'..='f') ('A'..='F')};
    LOWER = ('a'..='z');
    UPPER = ('A'..='Z');
    ALPHANUMERIC = {LOWER LOWER UPPER DIGIT};
    PRINTABLE = (' '..='~');
    PUNCTUATION = {('!'..='/') ('!'..='/') (':'..='@') ('['..='`') ('{'..='~')};
    LINE_END = {"\n" "\n" "\r\n" "\r\n" "\r"};
    BLANK = {" " " " " " "\t" LINE_END LINE_END {"\u{b}" "\u{c}" "\u{85}" "\u{a0}" "\u{2028}" "\u{3000}"}};

    /// Letters outside ASCII that have case, and some whose case changes their length.
    CASED = {('à'..='ö') ('À'..='Ö') ('α'..='ω') ('Α'..='Ρ') ('а'..='я') ('А'..='Я')
        {"ß" "İ" "ı" "ǅ" "ﬁ" "ŉ" "Ⱥ" "\u{212a}" "Σ" "Σ" "ΐ" "ẞ"}};
    /// Characters that are two columns wide, and three or four bytes long.
    WIDE = {('一'..='龥') ('ぁ'..='ゖ') ('！'..='～') HANGUL_SYLLABLE EMOJI ('𠀀'..='𠀿')};
    RIGHT_TO_LEFT = {('א'..='ת') ('ا'..='غ') ('٠'..='٩') ('\u{202a}'..='\u{202e}') ('\u{2066}'..='\u{2069}')};
    /// Characters that normalisation turns into several others.
    COMPOUND = {('ᾀ'..='ᾯ') ('①'..='⒛') ('㌀'..='㍗') {"ﷺ" "™" "¼" "…" "\u{344}" "\u{f73}"}};
    MULTI_BYTE = {CASED CASED CASED WIDE WIDE WIDE RIGHT_TO_LEFT MARK COMPOUND};
    /// Characters that a program may drop, or take for a signal.
    INVISIBLE = {"\0" ('\0'..='\x1f') ('\x7f'..='\u{a0}') "\u{feff}" {"\u{ad}" "\u{200b}" ('\u{fffd}'..='\u{ffff}')}};
    ANY_CHARACTER = {('a'..='c') LOWER DIGIT PUNCTUATION PUNCTUATION BLANK MULTI_BYTE INVISIBLE INVISIBLE};

    EMOJI = {('😀'..='🙏') PERSON PERSON "❤" "☀" "🏳"};
    /// Emoji that take a skin tone.
    PERSON = {('👆'..='👐') ('👦'..='👩') ('🤵'..='🤹') "☝"};
    SKIN_TONE = ('\u{1f3fb}'..='\u{1f3ff}');
    JOINER = "\u{200d}";
    VARIATION_SELECTOR = {"\u{fe0f}" "\u{fe0f}" "\u{fe0e}"};
    REGIONAL_INDICATOR = ('🇦'..='🇿');
    MARK = {('\u{300}'..='\u{36f}') ('\u{300}'..='\u{308}') ('\u{323}'..='\u{328}') "\u{20e3}"};
    HANGUL_SYLLABLE = {('가'..='힣') "가" "하"};
    // Syllables are composed by arithmetic, so each range comes with its ends and their neighbours.
    HANGUL_LEAD = {('\u{1100}'..='\u{1112}') {"\u{1100}" ('\u{1112}'..='\u{1113}')}};
    HANGUL_VOWEL = {('\u{1161}'..='\u{1175}') {('\u{1160}'..='\u{1161}') ('\u{1175}'..='\u{1176}')}};
    HANGUL_TAIL = {('\u{11a8}'..='\u{11c2}') {('\u{11a7}'..='\u{11a8}') ('\u{11c2}'..='\u{11c3}')}};
    DEVANAGARI = ('क'..='ह');
    VIRAMA = "\u{94d}";
    VOWEL_SIGN = ('\u{93e}'..='\u{94c}');
    /// Characters that join the one after them.
    PREPENDED = ('\u{600}'..='\u{605}');

    /// What a reader sees as one character, sometimes with a part too many or too few.
    CLUSTER = {
        [PERSON (SKIN_TONE * 2)]
        [PERSON (SKIN_TONE * 2)]
        [EMOJI {"" VARIATION_SELECTOR SKIN_TONE} ([JOINER EMOJI {"" "" SKIN_TONE}] * 3)]
        [{EMOJI DIGIT} VARIATION_SELECTOR {"" "\u{20e3}"}]
        [REGIONAL_INDICATOR (REGIONAL_INDICATOR * 3)]
        ["🏴" (('\u{e0061}'..='\u{e007a}') * 5) "\u{e007f}"]
        [(HANGUL_LEAD * 2) HANGUL_VOWEL {"" HANGUL_TAIL HANGUL_TAIL}]
        [HANGUL_SYLLABLE {HANGUL_VOWEL HANGUL_TAIL HANGUL_TAIL}]
        [{LOWER UPPER CASED " "} {MARK (MARK * 4) (MARK * 4) (MARK * 40)}]
        {[DEVANAGARI VOWEL_SIGN] [DEVANAGARI VIRAMA {"" JOINER} DEVANAGARI] [PREPENDED DIGIT] "กำ"}
        {LOWER " " "\r\n" WIDE}
    };
    /// The parts of clusters, to be put in any order.
    CLUSTER_PART = {
        EMOJI PERSON SKIN_TONE SKIN_TONE JOINER JOINER VARIATION_SELECTOR REGIONAL_INDICATOR
        REGIONAL_INDICATOR MARK {HANGUL_LEAD HANGUL_VOWEL HANGUL_TAIL HANGUL_SYLLABLE}
        {DEVANAGARI VIRAMA VOWEL_SIGN PREPENDED} {LOWER DIGIT} {" " "\r" "\n" "\u{200b}" "\u{ad}"}
    };
}
