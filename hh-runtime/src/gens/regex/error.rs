//! Why no strings can be drawn for a pattern.

use std::fmt::Display;

use regex_syntax::ast::Span;

/// What is wrong with a pattern, and in which part of it.
pub(super) struct PatternError {
    problem: String,
    span: Span,
}

impl PatternError {
    pub(super) fn new(problem: impl Display, span: &Span) -> Self {
        Self { problem: problem.to_string(), span: *span }
    }

    /// The problem, and the line of `pattern` that has it, with the part marked.
    pub(super) fn explain(&self, generator: &str, pattern: &str) -> String {
        let Self { problem, span: Span { start, end } } = self;
        let line = pattern.split('\n').nth(start.line - 1).unwrap_or_default();
        let part = pattern.get(start.offset..end.offset).unwrap_or_default();
        let width = part.chars().take_while(|&c| c != '\n').count().max(1);
        let (margin, marks) = (" ".repeat(start.column - 1), "^".repeat(width));
        format!("`{generator}` cannot use this pattern: {problem}\n    {line}\n    {margin}{marks}")
    }
}
