//! Which characters a literal or a class stands for, under the flags in force.

use regex_syntax::ast::{Ast, ClassBracketed, ClassSet, ClassSetItem, Flag, Flags};
use regex_syntax::hir::translate::TranslatorBuilder;
use regex_syntax::hir::{self, ClassUnicode, ClassUnicodeRange, Hir, HirKind};

use super::error::PatternError;

/// The flags that decide what one character may be.
#[derive(Clone, Copy, Default)]
pub(super) struct CharFlags {
    ignores_case: bool,
    dot_matches_new_line: bool,
    crlf: bool,
    /// Unless the pattern sets it, classes mean what they do with it on, and are cut down to ASCII.
    unicode: Option<bool>,
}

impl CharFlags {
    pub(super) fn set(&mut self, flags: &Flags) {
        let state = |flag, before| flags.flag_state(flag).unwrap_or(before);
        *self = Self {
            ignores_case: state(Flag::CaseInsensitive, self.ignores_case),
            dot_matches_new_line: state(Flag::DotMatchesNewLine, self.dot_matches_new_line),
            crlf: state(Flag::CRLF, self.crlf),
            unicode: flags.flag_state(Flag::Unicode).or(self.unicode),
        };
    }

    /// Whether `(?-u)` is in force.
    pub(super) fn turns_unicode_off(self) -> bool {
        self.unicode == Some(false)
    }

    /// The characters to draw for `leaf`, a literal or a class within `pattern`.
    pub(super) fn characters(
        self,
        pattern: &str,
        leaf: &Ast,
    ) -> Result<ClassUnicode, PatternError> {
        let all = self.matches(pattern, leaf)?;
        if self.unicode == Some(true) {
            return Ok(all);
        }
        let mut wanted = ClassUnicode::new([ClassUnicodeRange::new('\0', '\x7f')]);
        match leaf {
            Ast::Literal(literal) if !literal.c.is_ascii() => return Ok(all),
            Ast::ClassUnicode(_) => return Ok(all),
            Ast::ClassBracketed(class) => self.add_named(pattern, &class.kind, &mut wanted)?,
            _ => {}
        }
        wanted.intersect(&all);
        // A class such as `[^[:ascii:]]` asks for Unicode without naming any.
        Ok(if wanted.ranges().is_empty() { all } else { wanted })
    }

    /// Adds the characters beyond ASCII that `set` spells out.
    fn add_named(
        self,
        pattern: &str,
        set: &ClassSet,
        wanted: &mut ClassUnicode,
    ) -> Result<(), PatternError> {
        let item = match set {
            ClassSet::Item(item) => item,
            ClassSet::BinaryOp(operation) => {
                self.add_named(pattern, &operation.lhs, wanted)?;
                return self.add_named(pattern, &operation.rhs, wanted);
            }
        };
        match item {
            ClassSetItem::Bracketed(class) => self.add_named(pattern, &class.kind, wanted),
            ClassSetItem::Union(union) => (union.items.iter().cloned())
                .try_for_each(|item| self.add_named(pattern, &ClassSet::Item(item), wanted)),
            ClassSetItem::Literal(literal) if literal.c.is_ascii() => Ok(()),
            ClassSetItem::Range(range) if range.end.c.is_ascii() => Ok(()),
            ClassSetItem::Empty(_) | ClassSetItem::Ascii(_) | ClassSetItem::Perl(_) => Ok(()),
            ClassSetItem::Literal(_) | ClassSetItem::Range(_) | ClassSetItem::Unicode(_) => {
                let alone = ClassBracketed { span: *set.span(), negated: false, kind: set.clone() };
                wanted.union(&self.matches(pattern, &Ast::class_bracketed(alone))?);
                Ok(())
            }
        }
    }

    /// All the characters that the `regex` crate would let `leaf` match.
    fn matches(self, pattern: &str, leaf: &Ast) -> Result<ClassUnicode, PatternError> {
        let members = match self.translate(pattern, leaf, true)? {
            HirKind::Class(hir::Class::Unicode(class)) => Some(class),
            HirKind::Class(hir::Class::Bytes(class)) => class.to_unicode_class(),
            HirKind::Literal(hir::Literal(bytes)) => str::from_utf8(&bytes)
                .ok()
                .map(|text| ClassUnicode::new(text.chars().map(|c| ClassUnicodeRange::new(c, c)))),
            _ => None,
        };
        Ok(members.expect("a literal or class that is valid UTF-8 stands for characters"))
    }

    /// What `leaf` means to `regex-syntax`. With `is_utf8`, bytes that are not UTF-8 are an error.
    pub(super) fn translate(
        self,
        pattern: &str,
        leaf: &Ast,
        is_utf8: bool,
    ) -> Result<HirKind, PatternError> {
        let translated = TranslatorBuilder::new()
            .case_insensitive(self.ignores_case)
            .dot_matches_new_line(self.dot_matches_new_line)
            .crlf(self.crlf)
            .unicode(!self.turns_unicode_off())
            .utf8(is_utf8)
            .build()
            .translate(pattern, leaf);
        translated
            .map(Hir::into_kind)
            .map_err(|error| PatternError::new(error.kind(), error.span()))
    }
}
