//! From the text of a pattern to its pieces.
//!
//! This walks the syntax, and not `regex-syntax`'s simplified form, which no longer knows whether a
//! class was written as `\d` or as `\p{Nd}`, nor where.

use regex_syntax::ast::parse::Parser;
use regex_syntax::ast::{
    Assertion, AssertionKind, Ast, Repetition, RepetitionKind, RepetitionRange,
};
use regex_syntax::hir::{self, HirKind};

use super::class::OrderedClass;
use super::error::PatternError;
use super::flags::CharFlags;
use super::piece::Piece;
use crate::range;

/// How far past its least count an unbounded repetition goes: alone, inside one other, and deeper.
/// The counts multiply, so they have to fall.
const EXTRA_COUNTS: [usize; 3] = [32, 8, 2];

/// What the matches of a pattern are made of.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Haystack {
    Text,
    /// Bytes, which need not be UTF-8 where the pattern has `(?-u)`.
    Bytes,
}

pub(super) fn compile(pattern: &str, haystack: Haystack) -> Result<Piece, PatternError> {
    let ast = Parser::new()
        .parse(pattern)
        .map_err(|error| PatternError::new(error.kind(), error.span()))?;
    let whole = Surroundings { is_first: true, is_last: true, unbounded_around: 0 };
    PatternCompiler { pattern, haystack, flags: CharFlags::default() }.piece(&ast, whole)
}

/// Turns the syntax tree of `pattern` into pieces, from left to right.
struct PatternCompiler<'p> {
    pattern: &'p str,
    haystack: Haystack,
    /// The flags in force. One holds from where it is set to the end of its group, across any `|`.
    flags: CharFlags,
}

/// What lies around a part of the pattern.
#[derive(Clone, Copy)]
struct Surroundings {
    /// Whether no text can come before it.
    is_first: bool,
    /// Whether no text can come after it.
    is_last: bool,
    /// How many unbounded repetitions it is inside.
    unbounded_around: usize,
}

impl PatternCompiler<'_> {
    fn piece(&mut self, ast: &Ast, at: Surroundings) -> Result<Piece, PatternError> {
        match ast {
            Ast::Empty(_) => Ok(Piece::EMPTY),
            Ast::Flags(set) => {
                self.flags.set(&set.flags);
                Ok(Piece::EMPTY)
            }
            Ast::Assertion(assertion) => check_always_holds(assertion, at).map(|()| Piece::EMPTY),
            Ast::Literal(_)
            | Ast::Dot(_)
            | Ast::ClassUnicode(_)
            | Ast::ClassPerl(_)
            | Ast::ClassBracketed(_) => match self.haystack {
                Haystack::Bytes if self.flags.turns_unicode_off() => self.byte(ast),
                _ => self.character(ast),
            },
            Ast::Repetition(repetition) => self.repeat(repetition, at),
            Ast::Group(group) => {
                let outer = self.flags;
                if let Some(flags) = group.flags() {
                    self.flags.set(flags);
                }
                let piece = self.piece(&group.ast, at);
                self.flags = outer;
                piece
            }
            Ast::Alternation(alternation) => {
                let pieces = alternation.asts.iter().map(|ast| self.piece(ast, at));
                pieces.collect::<Result<_, _>>().map(Piece::alternatives)
            }
            Ast::Concat(concat) => self.sequence(&concat.asts, at),
        }
    }

    fn character(&self, leaf: &Ast) -> Result<Piece, PatternError> {
        let members = self.flags.characters(self.pattern, leaf)?;
        if members.ranges().is_empty() {
            return Err(PatternError::new("no character matches this class", leaf.span()));
        }
        let class = OrderedClass::new(&members);
        Ok(class
            .only()
            .map_or(Piece::Class(class), |only| Piece::Literal(String::from(only).into())))
    }

    fn byte(&self, leaf: &Ast) -> Result<Piece, PatternError> {
        match self.flags.translate(self.pattern, leaf, false)? {
            HirKind::Literal(hir::Literal(bytes)) => Ok(Piece::Literal(bytes.into())),
            HirKind::Class(hir::Class::Bytes(class)) if !class.ranges().is_empty() => {
                let as_chars = |bytes: &hir::ClassBytesRange| {
                    hir::ClassUnicodeRange::new(bytes.start().into(), bytes.end().into())
                };
                let members = hir::ClassUnicode::new(class.iter().map(as_chars));
                Ok(Piece::ByteClass(OrderedClass::new(&members)))
            }
            _ => Err(PatternError::new("no byte matches this class", leaf.span())),
        }
    }

    fn sequence(&mut self, parts: &[Ast], at: Surroundings) -> Result<Piece, PatternError> {
        let first_text = parts.iter().position(has_text).unwrap_or(parts.len());
        let last_text = parts.iter().rposition(has_text).unwrap_or(0);
        let pieces = parts.iter().enumerate().map(|(index, part)| {
            let is_first = at.is_first && index <= first_text;
            let is_last = at.is_last && index >= last_text;
            self.piece(part, Surroundings { is_first, is_last, ..at })
        });
        pieces.collect::<Result<_, _>>().map(Piece::sequence)
    }

    fn repeat(
        &mut self,
        repetition: &Repetition,
        mut at: Surroundings,
    ) -> Result<Piece, PatternError> {
        let (least, most) = match repetition.op.kind {
            RepetitionKind::ZeroOrOne => (0, Some(1)),
            RepetitionKind::ZeroOrMore => (0, None),
            RepetitionKind::OneOrMore => (1, None),
            RepetitionKind::Range(RepetitionRange::Exactly(count)) => (count, Some(count)),
            RepetitionKind::Range(RepetitionRange::AtLeast(least)) => (least, None),
            RepetitionKind::Range(RepetitionRange::Bounded(least, most)) => (least, Some(most)),
        };
        let least = least as usize;
        let counts = match most {
            Some(most) => range::constant(least..=most as usize),
            None => {
                let extra = EXTRA_COUNTS[at.unbounded_around.min(EXTRA_COUNTS.len() - 1)];
                at.unbounded_around += 1;
                range::linear(least..=least.saturating_add(extra))
            }
        };
        if counts.end > 1 && has_text(&repetition.ast) {
            (at.is_first, at.is_last) = (false, false);
        }
        Ok(Piece::Repeat { piece: Box::new(self.piece(&repetition.ast, at)?), counts })
    }
}

/// Whether `ast` may match more than the empty string.
fn has_text(ast: &Ast) -> bool {
    match ast {
        Ast::Empty(_) | Ast::Flags(_) | Ast::Assertion(_) => false,
        Ast::Group(group) => has_text(&group.ast),
        Ast::Repetition(repetition) => has_text(&repetition.ast),
        Ast::Alternation(alternation) => alternation.asts.iter().any(has_text),
        Ast::Concat(concat) => concat.asts.iter().any(has_text),
        _ => true,
    }
}

/// Refuses an assertion that depends on the text beside it, since pieces are drawn independently.
fn check_always_holds(assertion: &Assertion, at: Surroundings) -> Result<(), PatternError> {
    let problem = match assertion.kind {
        AssertionKind::StartLine | AssertionKind::StartText if at.is_first => return Ok(()),
        AssertionKind::EndLine | AssertionKind::EndText if at.is_last => return Ok(()),
        AssertionKind::StartLine | AssertionKind::StartText => {
            "a start anchor is not supported where text can come before it"
        }
        AssertionKind::EndLine | AssertionKind::EndText => {
            "an end anchor is not supported where text can come after it"
        }
        _ => "word boundaries are not supported; write out the characters on either side",
    };
    Err(PatternError::new(problem, &assertion.span))
}
