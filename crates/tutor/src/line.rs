//! Reads a line as students write it: with `=` or "so" in front, or as a list such as `x = 2, 3`.

use longhand_syntax::Relation::{Less, LessOrEqual};
use longhand_syntax::{
    Constant, Expr, Function, Op, Source, SyntaxError, Word, all_of, any_of, apply, chain, equation, parse_typed,
    relation, variable,
};

use super::sheet::Sheet;
use longhand_algebra::degrees;
use longhand_engine::Lines;

/// Words and signs that lead into a line and add nothing to it.
const OPENERS: [&str; 14] =
    ["<=>", "=>", "->", "⇔", "⇒", "⟹", "→", "∴", "so ", "then ", "therefore ", "hence ", "answer:", "either "];

const WORDS: [(&str, Word); 14] = [
    ("no solutions", Word::NoSolution),
    ("no real solution", Word::NoSolution),
    ("no real solutions", Word::NoSolution),
    ("no real roots", Word::NoSolution),
    ("none", Word::NoSolution),
    ("∅", Word::NoSolution),
    ("{}", Word::NoSolution),
    ("all reals", Word::AllReals),
    ("all numbers", Word::AllReals),
    ("any number", Word::AllReals),
    ("ℝ", Word::AllReals),
    ("dne", Word::DoesNotExist),
    ("no limit", Word::DoesNotExist),
    ("divergent", Word::Diverges),
];

pub(super) struct Line {
    pub maths: Expr,
    /// It was written with `≈`.
    pub is_rounded: bool,
    /// It began with "let".
    pub is_definition: bool,
    /// It gave the differential of this letter, as `du = 2x dx` does, and `maths` is the derivative.
    pub differential_of: Option<Expr>,
}

/// The line with its commas between digits read in each other way: as parting a list, and as decimal points.
pub(super) fn other_readings(typed: &str) -> Vec<String> {
    let characters: Vec<char> = typed.chars().collect();
    let is_between_digits = |at: usize| at > 0 && matches!(characters[at - 1..], ['0'..='9', ',', '0'..='9', ..]);
    let with = |mark: &str| -> String {
        let each = |(at, own): (usize, &char)| if is_between_digits(at) { mark.into() } else { own.to_string() };
        characters.iter().enumerate().map(each).collect()
    };
    if (0..characters.len()).any(is_between_digits) { vec![with(", "), with(".")] } else { Vec::new() }
}

/// The span of an error counts in `typed`.
pub(super) fn read(typed: &str, above: &Expr, sheet: &Sheet) -> Result<Line, SyntaxError> {
    let is_rounded = typed.contains('≈');
    let whole = with_plus_minus(&typed.replace('≈', "="));
    let mut rest = whole.trim();
    while let Some(after) = OPENERS.iter().find_map(|opener| strip_word(rest, opener)) {
        rest = after;
    }
    let defined = strip_word(rest, "let ");
    rest = defined.unwrap_or(rest);
    let reader = Reader { whole: &whole, sheet };
    let line = |maths| Line { maths, is_rounded, is_definition: defined.is_some(), differential_of: None };
    if let Some((letter, derivative)) = differential(rest).filter(|_| sheet.start.any(&|node| node.is(Op::Integral))) {
        let derivative = if derivative.is_empty() { 1.into() } else { reader.maths(derivative)? };
        return Ok(Line { differential_of: Some(letter), ..line(derivative) });
    }
    let continued = rest.split_once('=').filter(|(label, _)| is_label(label.trim(), sheet));
    let maths = match (continued, &sheet.lines) {
        (Some((_, value)), Lines::Statements) if let Some([left, _]) = above.as_equation() => {
            let value = reader.maths(value)?;
            let parts: Vec<Expr> = [left].into_iter().chain(equal_parts(&value)).cloned().collect();
            all_of(parts.windows(2).map(|pair| equation(&pair[0], &pair[1])))
        }
        (Some((_, value)), _) => reader.maths(value)?,
        (None, Lines::Statements) => reader.statement(rest)?,
        (None, _) => reader.maths(rest)?,
    };
    Ok(line(if sheet.lines == Lines::Statements { in_the_problems_units(&maths, sheet) } else { maths }))
}

/// Students write the unit after an answer, or leave it out, whichever the problem does.
fn in_the_problems_units(line: &Expr, sheet: &Sheet) -> Expr {
    let unknown = &sheet.scope.unknown;
    let counts_hundredths = sheet.start.contains(&apply(Function::Percent, unknown));
    if counts_hundredths && equal_parts(line)[0] == *unknown {
        return line.replace(&|node| node.as_function(Function::Percent).map(|[count]| count.clone()));
    }
    degrees::signed_like(&sheet.start, unknown, line)
}

/// The expressions of `a = b = c`; anything else is its own only part.
pub(super) fn equal_parts(line: &Expr) -> &[Expr] {
    let is_chain = matches!(line.op(), Op::Chain(links) if links.iter().all(|link| link.symbol() == "="));
    if is_chain || line.as_equation().is_some() { line.args() } else { std::slice::from_ref(line) }
}

/// In `x = 1 +- 3` or `x - 1 = +-3`, the two signs stand for `±`. Elsewhere they may be a plus and a negative number.
fn with_plus_minus(text: &str) -> String {
    match text.split_once('=') {
        Some((left, right)) if left.trim().chars().count() == 1 || right.trim_start().starts_with("+-") => {
            format!("{left}={}", right.replace("+-", " ±"))
        }
        _ => text.into(),
    }
}

fn strip_word<'a>(text: &'a str, word: &str) -> Option<&'a str> {
    text.get(..word.len()).filter(|start| start.eq_ignore_ascii_case(word)).map(|_| text[word.len()..].trim_start())
}

/// Whether this, before an equals sign, only names what is being worked out: nothing at all, `y'` or `f^-1(x)`.
fn is_label(text: &str, sheet: &Sheet) -> bool {
    let letters: Vec<char> = text.chars().filter(|character| !character.is_whitespace()).collect();
    let is_call = |name: &char| sheet.problem.question.definitions.is_empty() && matches!(name, 'f' | 'g' | 'h' | 'F');
    match (&sheet.lines, &letters[..]) {
        (_, []) => true,
        (Lines::Statements | Lines::Landmarks, _) => false,
        (Lines::Inverse, _) => {
            text.starts_with(char::is_alphabetic)
                && (text.contains("-1") || text.contains('⁻'))
                && text.ends_with("(x)")
        }
        (_, [name, '(', _, ')']) => is_call(name),
        (_, ['d', _, '/', 'd', _]) => true,
        (_, [name, '\'' | '′' | '’', ..]) => name.is_alphabetic(),
        _ => false,
    }
}

/// The `u` and the `2x` of `du = 2x dx` or `du/dx = 2x`.
fn differential(text: &str) -> Option<(Expr, &str)> {
    let (left, right) = text.split_once('=')?;
    let right = right.trim();
    let (letter, derivative) = match left.trim().as_bytes() {
        [b'd', letter, b'/', b'd', _] => (letter, right),
        [b'd', letter] => {
            let before_letter = right.strip_suffix(|last: char| last.is_alphabetic())?;
            (letter, before_letter.strip_suffix('d')?.trim_end_matches([' ', '*']))
        }
        _ => return None,
    };
    letter.is_ascii_alphabetic().then(|| (variable(&char::from(*letter).to_string()), derivative))
}

struct Reader<'a> {
    whole: &'a str,
    sheet: &'a Sheet,
}

impl Reader<'_> {
    /// `part` is a slice of the whole line.
    fn maths(&self, part: &str) -> Result<Expr, SyntaxError> {
        if let Some((_, word)) = WORDS.iter().find(|(words, _)| words.eq_ignore_ascii_case(part.trim())) {
            return Ok((*word).into());
        }
        let definitions = self.sheet.problem.question.definitions.iter();
        let preamble: String = definitions.map(|definition| format!("{}; ", definition.to_equation())).collect();
        let with_calls =
            || longhand_language::read_one(&format!("{preamble}{part}")).ok()?.given()?.as_maths().cloned();
        (!preamble.is_empty()).then(with_calls).flatten().map_or_else(|| parse_typed(part), Ok).map_err(|mut error| {
            let before = self.whole[..part.as_ptr() as usize - self.whole.as_ptr() as usize].chars().count();
            error.span = before + error.span.start..before + error.span.end;
            error
        })
    }

    fn statement(&self, text: &str) -> Result<Expr, SyntaxError> {
        let listed = || {
            let plain = self.as_a_list(text)?;
            let reader = Reader { whole: &plain, sheet: self.sheet };
            let is_set = text.contains('{') && !text.contains(['(', '[']);
            let plain = if is_set { plain.trim_start_matches('[').trim_end_matches(']') } else { &plain };
            reader.point(plain).or_else(|| reader.intervals(plain)).or_else(|| reader.list(plain))
        };
        let stem = format!("{}1,2=", self.sheet.scope.unknown);
        let bare: String = text
            .chars()
            .map(|own| {
                [('₁', '1'), ('₂', '2'), ('/', ','), (';', ',')]
                    .iter()
                    .find(|(other, _)| *other == own)
                    .map_or(own, |(_, plain)| *plain)
            })
            .filter(|own| !" _{}".contains(*own))
            .collect();
        // `x_{1,2} = 1 ± 3` names both solutions at once.
        if let Some((_, values)) = text.split_once('=').filter(|_| bare.starts_with(&stem)) {
            let whole = format!("{} = {values}", self.sheet.scope.unknown);
            if let Ok(line) = (Reader { whole: &whole, sheet: self.sheet }).statement(&whole) {
                return Ok(line);
            }
        }
        match self.maths(text) {
            Ok(line) if line.is_statement() => Ok(self.with_one_name(&line)),
            read => listed().map_or(read, Ok),
        }
    }

    /// A set or an interval in the spelling that the other readers expect: with no `x ∈` or `S =` before it, commas
    /// for semicolons, and round brackets for the outward ones of `]2; 4[`.
    fn as_a_list(&self, text: &str) -> Option<String> {
        let is_latex = text.contains('\\');
        let plain = if is_latex {
            Source::in_notation(&text.replace("\\left", "").replace("\\right", "")).ok()?.text().into()
        } else {
            text.replace('∈', " in ")
        };
        let is_name = |name: &str| name.trim() == "S" || name.trim() == "L";
        let named =
            plain.split_once(" in ").filter(|(letter, _)| letter.trim() == self.sheet.scope.unknown.to_string());
        let set =
            named.or(plain.split_once('=').filter(|(name, _)| is_name(name))).map_or(&*plain, |(_, set)| set).trim();
        let set =
            if set.contains(';') && !set.contains('=') { set.replace(',', ".").replace(';', ",") } else { set.into() };
        let inwards = |part: &str| {
            let part = part.trim();
            let opened = part.strip_prefix(']').map_or(part.into(), |rest| format!("({rest}"));
            opened.strip_suffix('[').map_or(opened.clone(), |rest| format!("{rest})"))
        };
        Some(set.split(['∪', 'U']).map(inwards).collect::<Vec<_>>().join(" U "))
    }

    /// `x_1 = 2 or x_2 = 3` numbers the solutions for `x`.
    fn with_one_name(&self, line: &Expr) -> Expr {
        let unknown = &self.sheet.scope.unknown;
        let is_numbered = |node: &Expr| {
            let stem = node.as_variable().and_then(|name| name.split_once('_')).map(|(stem, _)| variable(stem));
            stem.as_ref() == Some(unknown) && !self.sheet.start.contains(node)
        };
        let renamed = line.replace(&|node| is_numbered(node).then(|| unknown.clone()));
        if renamed != *line && line.is(Op::And) { any_of(renamed.args()) } else { renamed }
    }

    /// `x = 2, 3`, `x = 2 or 3` and `{2, 3}` are choices; `x = 2, y = 3` and `x != 2, 3` hold together.
    fn list(&self, text: &str) -> Option<Expr> {
        let text = text.strip_prefix('{').and_then(|inner| inner.strip_suffix('}')).unwrap_or(text);
        let is_alone = self.sheet.start.variables().len() == 1 || self.sheet.subject().is_some();
        let mut items: Vec<Expr> = Vec::new();
        for part in split(text, &[",", " or ", " and "]) {
            let item = self.with_one_name(&self.maths(part).ok()?);
            items.push(match items.last().and_then(Expr::as_relation) {
                _ if item.is_statement() => item,
                Some((letter, link, _)) if !link.is_inequality() => relation(letter, link, item),
                None if is_alone && !item.contains(&self.sheet.scope.unknown) => {
                    equation(&self.sheet.scope.unknown, item)
                }
                _ => return None,
            });
        }
        let is_condition = |item: &Expr| item.as_relation().is_some_and(|(_, link, _)| link.symbol() == "!=");
        let letters = |item: &Expr| item.args().first().map(Expr::variables);
        let are_choices = !items.iter().any(is_condition)
            && (self.sheet.start.variables().len() == 1
                || items.iter().all(|item| letters(item) == letters(&items[0])))
            && !(self.sheet.start.is(Op::And) && items.iter().all(|item| item.variables().len() > 1));
        Some(if are_choices || text.contains(" or ") { any_of(items) } else { all_of(items) })
    }

    /// `(2, 3)` or `(x, y) = (2, 3)`, as a solution of a system.
    fn point(&self, text: &str) -> Option<Expr> {
        let tuple = |text: &str| {
            let inside = text.trim().strip_prefix('(')?.strip_suffix(')')?;
            split(inside, &[","]).into_iter().map(|part| self.maths(part).ok()).collect::<Option<Vec<Expr>>>()
        };
        let (letters, points) = match text.split_once('=') {
            Some((letters, points)) => (tuple(letters)?, points),
            None => (self.sheet.start.variables().iter().map(|name| variable(name)).collect(), text),
        };
        let solution = |point: &str| {
            let values = tuple(point).filter(|values| values.len() == letters.len() && values.len() > 1)?;
            Some(all_of(letters.iter().zip(values).map(|(letter, value)| equation(letter, value))))
        };
        Some(any_of(split(points, &[",", " or ", " and "]).into_iter().map(solution).collect::<Option<Vec<_>>>()?))
    }

    /// `(-inf, 2] U (3, 5)`.
    fn intervals(&self, text: &str) -> Option<Expr> {
        let unknown = &self.sheet.scope.unknown;
        let interval = |text: &str| {
            let text = text.trim();
            let inside = text.strip_prefix(['(', '['])?.strip_suffix([')', ']'])?;
            let [low, high] = split(inside, &[","]).try_into().ok()?;
            let [low, high] = [self.maths(low).ok()?, self.maths(high).ok()?];
            let [first, second] = [text.starts_with('['), text.ends_with(']')]
                .map(|is_closed| if is_closed { LessOrEqual } else { Less });
            Some(match [&low, &high].map(|end| end.contains(&Constant::Infinity.into())) {
                [true, true] => Word::AllReals.into(),
                [true, false] => relation(unknown, second, high),
                [false, true] => relation(unknown, first.reversed(), low),
                [false, false] => chain(low, first, unknown, second, high),
            })
        };
        Some(any_of(split(text, &["U", "∪", "u", " or "]).into_iter().map(interval).collect::<Option<Vec<_>>>()?))
    }
}

/// Splits at the separators that are outside all brackets.
fn split<'a>(text: &'a str, separators: &[&str]) -> Vec<&'a str> {
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0);
    for (at, character) in text.char_indices() {
        depth += i32::from("([{".contains(character)) - i32::from(")]}".contains(character));
        if let Some(separator) = separators.iter().find(|separator| text[at..].starts_with(**separator))
            && depth == 0
            && at >= start
        {
            parts.push(&text[start..at]);
            start = at + separator.len();
        }
    }
    parts.push(&text[start..]);
    parts.retain(|part| !part.trim().is_empty() || start == 0);
    parts
}
