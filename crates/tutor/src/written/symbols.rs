//! Maths that is written in a working but never in a problem: `u'`, `dy/du`, `du`, `f(2)` and `[x^3]_0^2`.
//!
//! Each is swapped for a spare letter while the rest is parsed. Primes and differentials become derivatives of a
//! letter, and it is left to `facts` to say what that letter stands for.

use std::ops::Range;

use longhand_syntax::{
    Expr, MAX_NESTING, Op, Source, SyntaxError, Word, higher_derivative, integer, minus, parse_typed, pattern, variable,
};

use super::Vocabulary;

/// How many of them one run of maths may have.
const MOST_SYMBOLS: usize = MAX_NESTING / 2;

pub(super) fn parse(text: &str, vocabulary: &Vocabulary) -> Result<Expr, SyntaxError> {
    let word = match text.trim() {
        "∅" => Some(Word::NoSolution),
        "ℝ" => Some(Word::AllReals),
        "∄" => Some(Word::DoesNotExist),
        "↯" => Some(Word::Diverges),
        _ => None,
    };
    if let Some(word) = word {
        return Ok(word.into());
    }
    let mut reader = Reader { source: Source::typed(text)?, symbols: Vec::new(), vocabulary };
    // In a chain, a comma between digits does not part two equations.
    if text.matches('=').count() > 1 && !pattern!(r"(?:lcm|hcf|gcf|gcd|int|log|lim|root|mod) ?\(").is_match(text) {
        reader.source.rewrite(pattern!(r"(\d),(\d\d?\b|\d{4})|\b(0),(\d)"), "$1$3.$2$4");
    }
    reader.times_signs();
    reader.derivatives();
    while reader.symbols.len() < MOST_SYMBOLS && (reader.call() || reader.evaluation()) {}
    reader.primes_and_differentials();
    reader.parsed(reader.source.text()).map_err(|error| reader.source.trace(error, text))
}

struct Reader<'a> {
    source: Source,
    symbols: Vec<Expr>,
    vocabulary: &'a Vocabulary<'a>,
}

fn spare_letter(index: usize) -> String {
    format!("Z_{}", 9000 + index)
}

fn keep(symbols: &mut Vec<Expr>, symbol: Expr) -> String {
    symbols.push(symbol);
    format!(" {} ", spare_letter(symbols.len() - 1))
}

/// A differential is no part of the angle in `cos y dy`.
fn as_factor(before: &str, symbol: &str) -> String {
    let before = before.trim_end();
    let follows_operand = before.ends_with(|last: char| last.is_alphanumeric() || last == ')')
        && !before.ends_with("int")
        && !before.ends_with("/dx");
    if follows_operand { format!(" *{symbol}") } else { symbol.into() }
}

fn rate(of: &str, by: Expr, order: usize) -> Expr {
    higher_derivative(variable(of), by, integer(order))
}

impl Reader<'_> {
    fn parsed(&self, text: &str) -> Result<Expr, SyntaxError> {
        let symbol = |node: &Expr| {
            let index: usize = node.as_variable()?.strip_prefix("Z_9")?.parse().ok()?;
            self.symbols.get(index).cloned()
        };
        parse_typed(text).map(|maths| if self.symbols.is_empty() { maths } else { maths.replace(&symbol) })
    }

    fn swap(&mut self, range: Range<usize>, symbol: Expr) {
        let letter = keep(&mut self.symbols, symbol);
        self.source.edit([(range, letter)]);
    }

    /// An x with a space on either side multiplies, unless it is the problem's letter and could be a factor there.
    fn times_signs(&mut self) {
        match self.vocabulary.is_letter("x") {
            true => self.source.rewrite(pattern!(r"(/d[a-z]\)?|[\w)] ?x|x\^\d|\)) x (\(?d[a-z]/d|\d)"), "$1 * $2"),
            false => self.source.rewrite(pattern!(r"([\w)%°]) x ([-\w(.])|(\d)x(\d)"), "$1$3 * $2$4"),
        };
        if !self.vocabulary.is_letter("x") {
            self.source.rewrite(pattern!(r"([\w)%°]) x ([-\w(.])"), "$1 * $2");
        }
        self.source.rewrite(pattern!(r" \. "), " * ");
    }

    fn derivatives(&mut self) {
        let Self { source, symbols, .. } = self;
        source.rewrite_with(
            pattern!(r"d(?:\^\(?(\d)\)? ?)?([a-z]|theta) ?/ ?d(theta|[a-z])(?:\^\(?\d\)?)?"),
            |found| {
                let symbol = keep(symbols, rate(&found[2], variable(&found[3]), found[1].parse().unwrap_or(1)));
                Some(as_factor(found.before(), &symbol))
            },
        );
        // A bare `d/dx =` stands for the derivative that is being found.
        source.rewrite_with(pattern!(r"^ *d/d([a-z]) *="), |found| {
            Some(keep(symbols, rate("f", variable(&found[1]), 1)) + "=")
        });
    }

    /// Swaps the last call, whose input therefore has none in it. Says whether there was one.
    fn call(&mut self) -> bool {
        let text = self.source.text();
        let heads = pattern!(r"(^|[^a-z_])([a-z]{1,3})('*|\^\(-1\)|\^-1|\^\{-1\}) ?\(").capture_all(text);
        let found = heads.iter().rev().find_map(|head| {
            let (whole, names) = (head.get(0)?, head.get(2)?);
            let end = closing(text, whole.end() - 1)?;
            let input = &text[whole.end()..end];
            let is_function = |name: char| self.vocabulary.is_function(name, !head[3].is_empty(), input);
            names.as_str().chars().all(is_function).then_some(())?;
            let suffix = if head[3].starts_with('^') { "^-1" } else { &head[3] };
            let apply = |inner, name| Expr::new(Op::Call(format!("{name}{suffix}").into()), vec![inner]);
            let inputs = self.parsed(input).ok().filter(|input| !input.is_statement())?;
            Some((names.start()..end + 1, names.as_str().chars().rev().fold(inputs, apply)))
        });
        found.map(|(range, call)| self.swap(range, call)).is_some()
    }

    /// `[F]_a^b` or `F |_a^b`.
    fn evaluation(&mut self) -> bool {
        let text = self.source.text();
        let ends = pattern!(
            r"([\]|]) ?([_^])(\((?:[^()]|\([^()]*\))*\)|\{[^{}]*\}|-?[\w.]+(?:/\d+)?) ?([_^])(\((?:[^()]|\([^()]*\))*\)|\{[^{}]*\}|-?[\w.]+(?:/\d+)?)"
        );
        let found = ends.captures(text).filter(|ends| ends[2] != ends[4]).and_then(|ends| {
            let bar = ends.get(0)?.range();
            let (start, inside) = match &ends[1] {
                "]" => {
                    let opens = |at: &usize| text[*at..].starts_with('[') && closing(text, *at) == Some(bar.start);
                    let start = text[..bar.start].char_indices().map(|(at, _)| at).rfind(opens)?;
                    (start, start + 1)
                }
                _ => [text[..bar.start].rfind('=').map_or(0, |at| at + 1); 2].into(),
            };
            let formula = self.vocabulary.in_one_letter(&self.parsed(&text[inside..bar.start]).ok()?);
            let letter = self.vocabulary.letter_of(&formula);
            let end = |group: usize| {
                let end = self.parsed(&ends[group]).ok()?;
                Some(formula.substitute(&letter, end.as_equation().map_or(&end, |[_, value]| value)))
            };
            let (low, high) = if &ends[2] == "_" { (end(3)?, end(5)?) } else { (end(5)?, end(3)?) };
            Some((start..bar.end, minus(high, low)))
        });
        found.map(|(range, difference)| self.swap(range, difference)).is_some()
    }

    fn primes_and_differentials(&mut self) {
        let Self { source, symbols, vocabulary } = self;
        let x = vocabulary.sheet.variable();
        source.rewrite_with(pattern!(r"([a-z])('+)"), |found| {
            (variable(&found[1]) != x).then(|| keep(symbols, rate(&found[1], x.clone(), found[2].len())))
        });
        if vocabulary.has_calculus() && !source.text().contains("int") && !vocabulary.is_letter("d") {
            source.rewrite_with(pattern!(r"(^|[^/]|[^d]/)d(theta|[a-z])\b"), |found| {
                // The `dx` of `d^2/dx^2` is no differential.
                (!(found.before().ends_with("d^") && found[1].ends_with('/'))).then_some(())?;
                let symbol = keep(symbols, rate(&found[2], x.clone(), 1));
                Some(format!("$1{}", as_factor(&[found.before(), &found[1]].concat(), &symbol)))
            });
        }
    }
}

/// Where the bracket that opens here is closed.
fn closing(text: &str, opening: usize) -> Option<usize> {
    let mut depth = 0;
    let is_closed = |(_, next): &(usize, char)| {
        depth += i32::from("([{".contains(*next)) - i32::from(")]}".contains(*next));
        depth == 0
    };
    text[opening..].char_indices().find(is_closed).map(|(at, _)| opening + at)
}
