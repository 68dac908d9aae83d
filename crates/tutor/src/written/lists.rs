//! Solutions as they are listed: `x = 2, 3`, `{2; 3}`, `(3, 2)` and `(-inf, 2] U (3, 5)`.

use longhand_syntax::Relation::{Less, LessOrEqual, NotEqual};
use longhand_syntax::{Constant, Expr, Op, Word, all_of, any_of, chain, equation, pattern, relation, variable};

use super::Vocabulary;
use super::clauses::items;
use super::symbols::parse;

/// The statement that a run of maths makes. `is_other_join` swaps "and" and "or" where neither was written.
pub(super) fn statement(text: &str, vocabulary: &Vocabulary, is_other_join: bool) -> Option<Expr> {
    let reader = Reader { vocabulary };
    let is_loose = items(text).len() > 1 && text.contains([',', ';', '¦']);
    if let Some(line) = reader.maths(text).filter(|line| line.is_statement() && !is_loose) {
        return Some(reader.with_choices(&line));
    }
    let inside = |set: &str| Some(set.trim().strip_prefix('{')?.strip_suffix('}')?.to_owned());
    let text = inside(text).unwrap_or(text.into());
    // Where semicolons part the numbers, commas are decimal points.
    let text = if text.contains(';') && !text.contains('=') { text.replace(',', ".").replace(';', ", ") } else { text };
    let listed = reader.points(&text).or_else(|| reader.intervals(&text)).or_else(|| reader.list(&text))?;
    Some(match listed.op() {
        Op::Or
            if is_other_join
                && listed.args().iter().all(Expr::is_inequality)
                && !pattern!(r"\bor\b").is_match(&text) =>
        {
            all_of(listed.args())
        }
        _ => listed,
    })
}

struct Reader<'a> {
    vocabulary: &'a Vocabulary<'a>,
}

impl Reader<'_> {
    /// `x_1 = 2 or x_2 = 3` numbers the solutions for `x`.
    fn maths(&self, text: &str) -> Option<Expr> {
        let maths = parse(text, self.vocabulary).ok()?;
        // In `x_1 + x_2 = 3`, they are two different things.
        let numbered: Vec<&Expr> =
            maths.nodes().filter(|node| self.vocabulary.numbered_unknown(node).is_some()).collect();
        let is_alone = |letter: &&Expr| maths.any(&|node| node.is_statement() && node.args().contains(letter));
        Some(if numbered.iter().all(is_alone) {
            maths.replace(&|node| self.vocabulary.numbered_unknown(node))
        } else {
            maths
        })
    }

    /// `x = 2 and x = 3` lists two solutions, as anybody would say it.
    fn with_choices(&self, line: &Expr) -> Expr {
        let start = &self.vocabulary.sheet.start;
        let are_equations = |line: &Expr| line.is(Op::And) && line.args().iter().all(is_equality);
        let is_one_letter = line.variables().len() == 1 && !(are_equations(start) && start.variables().len() == 1);
        if are_equations(line) && is_one_letter { any_of(line.args()) } else { line.clone() }
    }

    /// `x = 2, 3`, `x = 2 or 3` and `{2, 3}` are choices; `x = 2, y = 3` and `x != 2, 3` hold together.
    fn list(&self, text: &str) -> Option<Expr> {
        let sheet = self.vocabulary.sheet;
        let is_alone = sheet.start.variables().len() == 1 || sheet.subject().is_some();
        let text = if text.contains('=') { text.into() } else { text.replace(',', ", ") };
        let mut listed: Vec<Expr> = Vec::new();
        for item in items(&text) {
            let item = self.maths(&text[item])?;
            let is_value = !item.is_statement() || is_equality(&item) && !item.has_variables();
            let last = listed.last().filter(|last| !last.is_inequality());
            listed.push(match last.map(|last| (last.op(), last.args().first())) {
                _ if !is_value => item,
                Some((Op::Relation(NotEqual), Some(letter))) => relation(letter, NotEqual, item),
                Some((_, Some(letter))) => with_subject(letter, &item),
                None if is_alone && !item.contains(&sheet.scope.unknown) => with_subject(&sheet.scope.unknown, &item),
                _ => return None,
            });
        }
        let is_condition = |item: &Expr| item.is(Op::Relation(NotEqual));
        let letters = |item: &Expr| item.args().first().map(Expr::variables);
        if sheet.is_system()
            && listed.len() > 2
            && listed.iter().all(|item| letters(item).is_some_and(|own| own.len() == 1))
        {
            // `x = 1, y = 2 or x = 3, y = 4`.
            let count = listed[1..].iter().position(|item| letters(item) == letters(&listed[0])).map(|at| at + 1);
            if let Some(count) = count.filter(|count| *count > 1 && listed.len().is_multiple_of(*count)) {
                return Some(any_of(listed.chunks(count).map(all_of)));
            }
        }
        let are_choices = !listed.iter().any(is_condition)
            && (!sheet.is_system()
                || listed.iter().all(|item| item.variables() == listed[0].variables() && item.variables().len() == 1));
        Some(if are_choices || pattern!(r"\bor\b").is_match(&text) { any_of(listed) } else { all_of(listed) })
    }

    /// `(2, 3)` or `(x, y) = (2, 3)`, as solutions of a system.
    fn points(&self, text: &str) -> Option<Expr> {
        let tuple = |text: &str| {
            let inside = text.trim().strip_prefix('(')?.strip_suffix(')')?.replace('|', ";");
            self.entries(&inside).filter(|entries| entries.len() > 1)
        };
        let (letters, points) = match text.split_once('=') {
            Some((letters, points)) => (tuple(letters)?, points),
            None => (self.vocabulary.sheet.start.variables().iter().map(|name| variable(name)).collect(), text),
        };
        let solution = |point| {
            let values = tuple(&points[point]).filter(|values| values.len() == letters.len())?;
            Some(all_of(letters.iter().zip(values).map(|(letter, value)| equation(letter, value))))
        };
        Some(any_of(items(points).into_iter().map(solution).collect::<Option<Vec<_>>>()?))
    }

    fn entries(&self, text: &str) -> Option<Vec<Expr>> {
        let text = if text.contains(';') { text.replace(',', ".") } else { text.replace(',', ", ") };
        items(&text).into_iter().map(|entry| self.maths(&text[entry])).collect()
    }

    fn intervals(&self, text: &str) -> Option<Expr> {
        let unknown = &self.vocabulary.sheet.scope.unknown;
        let interval = |text: &str| {
            let text = text.trim();
            let [low, high] =
                self.entries(text.strip_prefix(['(', '['])?.strip_suffix([')', ']'])?)?.try_into().ok()?;
            let [first, second] = [text.starts_with('['), text.ends_with(']')]
                .map(|is_closed| if is_closed { LessOrEqual } else { Less });
            Some(match [&low, &high].map(|end| end.contains(&Constant::Infinity.into())) {
                [true, true] => Word::AllReals.into(),
                [true, false] => relation(unknown, second, high),
                [false, true] => relation(unknown, first.reversed(), low),
                [false, false] => chain(low, first, unknown, second, high),
            })
        };
        let text = text.replace(['U', '∪', 'u'], " or ");
        Some(any_of(items(&text).into_iter().map(|part| interval(&text[part])).collect::<Option<Vec<_>>>()?))
    }
}

fn is_equality(line: &Expr) -> bool {
    super::equal_parts(line).len() > 1
}

/// `x = ` in front of a value, or of `180 - 30 = 150`.
fn with_subject(letter: &Expr, value: &Expr) -> Expr {
    super::equality(&[std::slice::from_ref(letter), super::equal_parts(value)].concat())
}
