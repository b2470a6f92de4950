//! Text that looks like the input of a parser.

use super::alphabets::{
    ALPHANUMERIC, BLANK, CASED, CLUSTER, DIGIT, HEX_DIGIT, INVISIBLE, LINE_END, LOWER, MULTI_BYTE,
    PUNCTUATION, UPPER, WIDE,
};
use super::grammar::{Production, rules};

// Numbers.
rules! {
    SIGN = {"" "" "" "" "" "-" "-" "+"};
    ZERO = {"0" "0" "0" "00"};
    /// On either side of the limits of the integer types, and of the integers that an `f64` holds.
    LIMIT = {
        "127" "128" "255" "256" "32768" "65535" "65536" "2147483647" "2147483648" "4294967295"
        "4294967296" "9007199254740993" "9223372036854775807" "9223372036854775808"
        "18446744073709551615" "18446744073709551616"
    };
    HUGE = {LIMIT LIMIT ["1" ("0" * 24)] ("9" * 24) [(DIGIT * 20) "000000000" (DIGIT * 20)]};
    INTEGER = {ZERO ZERO "1" DIGIT DIGIT (DIGIT * 3) (DIGIT * 9) ["0" (DIGIT * 3)] HUGE HUGE};
    DECIMAL = {[INTEGER "." INTEGER] [INTEGER "." INTEGER] ["." INTEGER] [INTEGER "."]};
    UNIT = {"ns" "us" "ms" "s" "s" "m" "h" "d" "w" "y" "B" "k" "KB" "MiB" "G" "TB" "%" "px"};
    /// Spellings that are well formed, but stand for no finite number.
    UNDEFINED = {
        [SIGN {"inf" "Infinity" "NaN" "nan" "INF" ".inf" ".nan"}]
        [SIGN {DIGIT DIGIT INTEGER} "/" ZERO]
        [SIGN {"1" "9" DECIMAL} {"e" "E"} {"309" "999" LIMIT}]
    };
    /// An integer in another base than ten.
    PREFIXED = {
        [{"0x" "0x" "0X" "#"} {(HEX_DIGIT * 4) (HEX_DIGIT * 8) (HEX_DIGIT * 18)}]
        ["0x" (HEX_DIGIT * 4)] ["0o" (('0'..='7') * 4)] ["0b" (('0'..='1') * 9)]
    };
    NUMBER = {
        UNDEFINED UNDEFINED UNDEFINED UNDEFINED UNDEFINED UNDEFINED
        [SIGN INTEGER] ["-" INTEGER] [SIGN HUGE] [SIGN DECIMAL] [SIGN DECIMAL] [SIGN DIGIT "." HUGE]
        [SIGN {INTEGER DECIMAL} {"e" "E"} SIGN INTEGER]
        [SIGN INTEGER "/" SIGN INTEGER]
        PREFIXED PREFIXED {PREFIXED [{"-" "+"} PREFIXED]}
        {[INTEGER ([{"_" ","} DIGIT DIGIT DIGIT] * 3)] [INTEGER {":" "-" ".." " "} INTEGER]}
        [SIGN ([{INTEGER INTEGER DECIMAL} {"" "" " "} UNIT] * 2)]
        VERSION
    };
    VERSION = [
        {"" "" "" "v" "^" ">=" "~"} INTEGER "." INTEGER "." {INTEGER INTEGER INTEGER "*"}
        {"" "" ["." INTEGER] ["-" {NAME INTEGER}] ["-" NAME "." INTEGER] ["+" NAME]}
    ];
}

// Dates and times, with each field at its limits and just past them.
rules! {
    YEAR = {["19" DIGIT DIGIT] ["20" DIGIT DIGIT] "1970" "2000" "0000" "9999" [SIGN INTEGER]};
    MONTH = {["0" DIGIT] "01" "02" "02" "12" "13"};
    DAY = {[('0'..='2') DIGIT] "01" "28" "29" "30" "31" "32"};
    HOUR = {[('0'..='1') DIGIT] "00" "12" "23" "24"};
    MINUTE = {[('0'..='5') DIGIT] "00" "59" "60"};
    DATE = [YEAR "-" MONTH "-" DAY];
    TIME = [HOUR ":" MINUTE ":" MINUTE {"" "" ["." (DIGIT * 12)]}];
    ZONE = {"" "Z" "Z" [{"+" "-"} HOUR {":" ""} MINUTE]};
    MOMENT = {
        DATE TIME [DATE {"T" "T" " "} TIME ZONE] [DATE "T" TIME ZONE] [DAY "/" MONTH "/" YEAR]
        [{"Mon" "Sun"} ", " DAY " " {"Jan" "Feb" "Dec"} " " YEAR " " TIME " " {"GMT" "+0000"}]
        ["P" {"" [INTEGER {"Y" "W" "D"}]} "T" INTEGER {"H" "M" "S"}]
    };
}

// Words, escapes, paths and brackets.
rules! {
    KEYWORD = {
        {"true" "false"}
        {"null" "null" "Null" "NULL"}
        {"True" "FALSE" "yes" "no" "on" "off" "y" "n"}
        {"nil" "None" "undefined" "NaN" "inf" "self" "if" "_"}
        {"~" "-" "--" "---" "." ".." "..." "*"}
    };
    NAME = {LOWER (LOWER * 3) (LOWER * 8) [UPPER (LOWER * 5)] (ALPHANUMERIC * 6) (CASED * 3)};
    /// A word of prose, or a part of an identifier, with what follows it.
    WORD = [{NAME NAME NAME (UPPER * 4) (WIDE * 3) (LOWER * 30)} {" " " " " " "" "-" {"_" "'" "\u{ad}"} ". " BLANK}];
    LINE = [{"" "" "" " " "  " "\t"} {"" WORD (WORD * 3) TOKEN} LINE_END];
    ESCAPE = {
        ["\\" {"n" "t" "0" "\\" "\"" "'" "" LINE_END LOWER}]
        ["\\x" (HEX_DIGIT * 2)]
        ["\\u" {"0000" "00e9" "d800" "dc00" "d83d\\ude00" "ffff" (HEX_DIGIT * 4)}]
        ["\\u{" {"d800" "110000" (HEX_DIGIT * 9)} "}"]
        ["%" {"00" "20" "25" "2F" "C3%A9" "FF" "s" (HEX_DIGIT * 2)}]
        ["&" {"amp" "lt" NAME ["#" INTEGER] ["#x" (HEX_DIGIT * 8)]} ";"]
        ["\x1b[" {"" INTEGER [INTEGER ";" INTEGER]} {"m" "m" ""}]
        {["${" NAME "}"] ["$" {NAME INTEGER}] ["{{" NAME "}}"] "{}"}
    };
    QUOTED = {["\"" ({NAME ESCAPE ESCAPE ""} * 2) "\""] ["'" {NAME ESCAPE "" "''"} "'"]};
    SEGMENT = {NAME NAME "" "." ".." ".." "*" "**" [NAME "." NAME] ["." NAME] ESCAPE};
    HOST = {[NAME "." NAME] "localhost" [INTEGER "." DIGIT "." DIGIT "." INTEGER] ["[" IPV6 "]"]};
    IPV6 = [{"" (HEX_DIGIT * 4)} "::" {"" "1" (HEX_DIGIT * 5) "ffff:1.2.3.4"}];
    PATH = {
        [{"" "/" "/" "//" "./" "~/"} ([SEGMENT "/"] * 3) SEGMENT]
        [{"" "/" "/" "../"} SEGMENT {"" "/"}]
        [{"" "C:" "C:\\" "\\\\"} ([SEGMENT "\\"] * 2) SEGMENT]
        [
            {"http" "https" "file" NAME} {"://" "://" ":" ":/"} {"" "" [NAME "@"]} {HOST HOST ""}
            {"" "" [":" INTEGER]} {"" (["/" SEGMENT] * 3)} {"" ["?" NAME "=" SEGMENT]} {"" "" "#"}
        ]
        {[NAME "@" HOST] [HOST {":" "/"} INTEGER] IPV6}
    };
    VALUE = {INTEGER INTEGER NUMBER KEYWORD NAME QUOTED "" BRACKETED BRACKETED};
    NESTED = {["(" NESTED ")"] ["[" NESTED "]"] ["((" NESTED "))"] ["[[" NESTED "]]"] VALUE};
    BRACKETED = {
        ["[" VALUE {"" "" ["," VALUE] [", " VALUE]} "]"]
        ["{" {"" [{QUOTED NAME} {":" ": "} VALUE] [INTEGER "," INTEGER]} "}"]
        ["(" VALUE {"" [{" " "+" "-" "*" "/" "|"} VALUE]} ")"]
        {["<a" {"" [" b=" QUOTED]} ">" VALUE "</a>"] ["<" NAME "/>"] ["<!--" VALUE "-->"]}
    };
    STRUCTURE = {
        BRACKETED BRACKETED NESTED NESTED
        [NAME {"=" " = " ":" ": "} VALUE]
        [{"# " "- " "> " "1. " "```" "// " "--"} VALUE {"" LINE_END}]
        {["*" NAME "*"] ["[" NAME "](" PATH ")"] ["/*" VALUE "*/"] ["`" VALUE "`"]}
    };
}

// Bytes spelt as text: colours, UUIDs and Base64.
rules! {
    HEX_BYTE = [HEX_DIGIT HEX_DIGIT];
    HEX_WORD = [HEX_BYTE HEX_BYTE];
    BASE64 = {ALPHANUMERIC ALPHANUMERIC ALPHANUMERIC {"+" "/" "A" "A"}};
    ENCODED = {
        ["#" HEX_BYTE {HEX_DIGIT HEX_WORD HEX_WORD [HEX_BYTE HEX_WORD]}]
        [HEX_WORD HEX_WORD "-" HEX_WORD "-" HEX_WORD "-" HEX_WORD "-" HEX_WORD HEX_WORD HEX_WORD]
        [([BASE64 BASE64 BASE64 BASE64] * 4) BASE64 BASE64 {"==" [BASE64 "="] ""}]
    };
}

// All of those, and what goes between them.
rules! {
    TOKEN = {NUMBER INTEGER KEYWORD NAME MOMENT ESCAPE QUOTED PATH STRUCTURE CLUSTER PUNCTUATION};
    SEPARATOR = {"" " " " " "," ";" ":" "=" "/" "." "-" "\t" LINE_END};
    SEPARATED = [TOKEN SEPARATOR];
    SPACED = [{TOKEN NAME (LOWER * 8)} " "];
    JOINED = [(SEPARATED * 2) TOKEN];
    ESCAPED = {ESCAPE [NAME ESCAPE] [ESCAPE NAME] QUOTED QUOTED};
    /// What opens, closes or escapes something in one language or another.
    MARKUP = {
        PUNCTUATION PUNCTUATION PUNCTUATION {"\"" "'" "\\" "\\"} {"(" ")" "[" "]" "{" "}" "<" ">"}
        {"\"\"\"" "'''" "```" "**" "--" "//" "/*" "*/" "${" "{{" "}}" "<!--" "-->" "]]>" ": " " #"}
        {" " " " LINE_END} {"a" "0" "1" MULTI_BYTE}
    };
    /// The start of a token, or the parts of one in the wrong order.
    FRAGMENT = [
        {"-" "+" "." "0x" "1e" "#" "%" "&" "\\" "\"" "'" "[" "0" "1"}
        {"" MARKUP MULTI_BYTE {"-" "+" "." "_" "e"}} {"" "" DIGIT MULTI_BYTE}
    ];
    /// What damage puts into a text. A long character makes a byte offset fall inside it.
    INTRUDER = {MULTI_BYTE MULTI_BYTE PUNCTUATION BLANK INVISIBLE};
}
