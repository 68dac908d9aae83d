//! The pieces of maths in one question. They are read together, because each bears on how the others are meant:
//! one may define a function, or show that commas are decimal points.

use std::cell::RefCell;
use std::ops::Range;

use super::extent::{group_end, is_tight};
use super::names::Callee;
use super::source::Source;
use super::tokens::{self, Spanned, Token};
use super::{SyntaxError, build_tree, doubts, prose, rare, tidy};
use crate::{Definition, Doubt, Expr, Name, Op, Value, quoting, say, variable};

/// A function's name and its parameters.
pub type Head = (Name, Vec<Expr>);

pub struct Pieces<'a> {
    typed: &'a str,
    /// One piece a line. The other reading of a doubt and the correction of an error have the same lines.
    source: Source,
    text: Vec<char>,
    lines: Vec<Range<usize>>,
    doubts: Vec<Doubt>,
    /// Each stretch that has been read, with its tokens, in the order of the text.
    read: RefCell<Vec<(Range<usize>, Vec<Spanned>)>>,
}

impl<'a> Pieces<'a> {
    /// No piece may hold a line break.
    pub fn new(pieces: &[Source], typed: &'a str) -> Self {
        let (mut source, mut doubts) = (Source::default(), Vec::new());
        for (index, piece) in pieces.iter().enumerate() {
            if index > 0 {
                source.push("\n", &piece.origin(0..0));
            }
            source.append(piece);
        }
        let is_a_definition = |line: &str| {
            line.starts_with(char::is_alphabetic)
                && line.get(1..).is_some_and(|rest| rest.trim_start().starts_with('('))
        };
        if source.text().lines().any(is_a_definition) {
            rare::write_out_combinations(&mut source);
        }
        tidy::numbers(&mut source, &mut doubts);
        let text: Vec<char> = source.text().chars().collect();
        let lines = split(&text, 0..text.len(), &|at, _| text[at] == '\n');
        Self { typed, source, text, lines, doubts, read: RefCell::default() }
    }

    pub fn text(&self) -> &str {
        self.source.text()
    }

    /// The `f(x)` of `f(x) = 2x + 1`, if the piece has that shape.
    pub fn head(&self, piece: usize) -> Option<Head> {
        let [head, _] = self.sides(self.lines[piece].clone())?;
        let open = head.clone().find(|&at| self.text[at] == '(').filter(|_| self.text[head.end - 1] == ')')?;
        let letter = |range| match tokens::split(&self.text, range, &[]).as_deref() {
            Ok([(Token::Letter(letter), _)]) if letter.as_variable().is_some() => Some(letter.clone()),
            _ => None,
        };
        let name = letter(head.start..open)?.as_variable()?.clone();
        Some((name, self.items(open..head.end).into_iter().map(letter).collect::<Option<_>>()?))
    }

    /// Reads a piece that has this head.
    pub fn definition(
        &self,
        piece: usize,
        (name, parameters): Head,
        others: &[Head],
    ) -> Result<Definition, SyntaxError> {
        let line = self.lines[piece].clone();
        let [_, formula] = self.sides(line.clone()).unwrap_or([line.clone(), line.clone()]);
        let formula = self.expression(formula, others)?;
        if formula.contains(&variable(&name)) {
            return Err(
                self.error(quoting!("{name} can be defined only once, and not in terms of itself.", name), line)
            );
        }
        Ok(Definition { name, parameters, formula })
    }

    /// Reads a piece as what follows an integral sign.
    pub fn integral(&self, piece: usize, heads: &[Head]) -> Result<Expr, SyntaxError> {
        let line = self.lines[piece].clone();
        self.tree(Some((Token::Callee(Callee::Integral), line.clone())), line, heads)
    }

    pub fn value(&self, piece: usize, heads: &[Head]) -> Result<Value, SyntaxError> {
        let line = self.lines[piece].clone();
        if let Some(condition) = self.set_builder(line.clone()) {
            return self.tree(None, condition, heads).map(Value::Maths);
        }
        // A point or a matrix may have a name: `P(1, 2)`, `A = [[1, 2], [3, 4]]`.
        let is_name = |at: &usize| {
            self.text[*at].is_ascii_uppercase() && !heads.iter().any(|(name, _)| name.starts_with(self.text[*at]))
        };
        let named =
            line.clone().next().filter(is_name).map_or(0, |at| {
                1 + self.text[at + 1..line.end].iter().take_while(|next| " =".contains(**next)).count()
            });
        let group = line.start + named..line.end;
        let items = if self.is_one_group(group.clone()) { self.items(group.clone()) } else { Vec::new() };
        let each = |items: Vec<Range<usize>>| {
            items.into_iter().map(|item| self.expression(item, heads)).collect::<Result<Vec<Expr>, _>>()
        };
        if self.text[group.clone()].starts_with(&['['])
            && !items.is_empty()
            && items.iter().all(|row| self.is_row(row.clone(), items.len()))
        {
            let rows: Vec<Vec<Expr>> =
                items.iter().map(|row| each(self.items(row.clone()))).collect::<Result<_, _>>()?;
            return match rows.iter().position(|row| row.len() != rows[0].len()) {
                Some(odd) => Err(self.error("The rows of a matrix must all be the same length.", items[odd].clone())),
                None => Ok(Value::Matrix(rows)),
            };
        }
        if items.len() < 2 {
            return self.tree(None, line, heads).map(Value::Maths);
        }
        Ok(match (self.text[group.start], each(items)?, self.text[group.end - 1]) {
            ('(', entries, ')') => Value::Point(entries),
            (open @ ('(' | '['), entries, close) if entries.len() == 2 => Value::Interval {
                ends: [entries[0].clone(), entries[1].clone()],
                is_closed: [open == '[', close == ']'],
            },
            (_, entries, _) => Value::List(entries),
        })
    }

    /// `[[3]]` is a number in two pairs of brackets.
    fn is_row(&self, range: Range<usize>, rows: usize) -> bool {
        self.is_one_group(range.clone()) && self.text[range.start] == '[' && (rows > 1 || self.items(range).len() > 1)
    }

    /// The `x < 4` of `{x | x < 4}`.
    fn set_builder(&self, line: Range<usize>) -> Option<Range<usize>> {
        let characters = &self.text[line.clone()];
        let bar = characters.iter().position(|next| "|:".contains(*next))?;
        let head: String = characters[..bar].iter().filter(|next| **next != ' ').collect();
        let head = head.strip_prefix(['{', '['])?.trim_end_matches("inR").trim_end_matches("inℝ");
        (self.is_one_group(line.clone())
            && head.len() == 1
            && head.starts_with(char::is_alphabetic)
            && characters.iter().any(|next| "<>=".contains(*next)))
        .then(|| line.start + bar + 1..line.end - 1)
    }

    fn is_one_group(&self, range: Range<usize>) -> bool {
        let closes = |at: usize, depth| depth == 0 && ")]}".contains(self.text[at]);
        matches!(self.text[range.clone()], ['(' | '[' | '{', .., ')' | ']' | '}'])
            && split(&self.text, range, &closes).len() == 2
    }

    /// What the commas part, inside these brackets.
    fn items(&self, group: Range<usize>) -> Vec<Range<usize>> {
        split(&self.text, group.start + 1..group.end - 1, &|at, depth| depth == 0 && self.text[at] == ',')
    }

    fn sides(&self, line: Range<usize>) -> Option<[Range<usize>; 2]> {
        let sides = split(&self.text, line, &|at, depth| depth == 0 && self.text[at] == '=');
        sides.try_into().ok().filter(|[left, _]: &[Range<usize>; 2]| !left.is_empty())
    }

    fn error(&self, message: impl Into<crate::Sentence>, span: Range<usize>) -> SyntaxError {
        self.source.trace(SyntaxError::new(message, span), self.typed)
    }

    fn expression(&self, range: Range<usize>, heads: &[Head]) -> Result<Expr, SyntaxError> {
        let tree = self.tree(None, range.clone(), heads)?;
        if tree.is_statement() { Err(self.error(NOT_AN_EXPRESSION, range)) } else { Ok(tree) }
    }

    fn tree(&self, first: Option<Spanned>, range: Range<usize>, heads: &[Head]) -> Result<Expr, SyntaxError> {
        let names: Vec<Name> = heads.iter().map(|(name, _)| name.clone()).collect();
        let read = || {
            prose::check(&self.text, range.clone())?;
            let mut tokens = tokens::split(&self.text, range.clone(), &names)?;
            check_functions_are_defined(&tokens, &names)?;
            tokens.splice(0..0, first);
            Ok((build_tree(&mut tokens, &self.text, range.clone())?, tokens))
        };
        let (tree, tokens) = read().map_err(|error| self.source.trace(error, self.typed))?;
        for (name, parameters) in heads {
            if tree.any(&|node| node.is(Op::Call(name.clone())) && node.args().len() != parameters.len()) {
                let (name, count) = (variable(name), parameters.len());
                let message = if count == 1 {
                    say!("{name} takes 1 input.", name)
                } else {
                    say!("{name} takes {count} inputs.", name, count)
                };
                return Err(self.error(message, range));
            }
        }
        let mut read = self.read.borrow_mut();
        read.retain(|(known, _)| known.start != range.start);
        let place = read.partition_point(|(known, _)| known.start < range.start);
        read.insert(place, (range, tokens));
        Ok(tree)
    }

    /// The doubts about the pieces that have been read.
    pub fn doubts(&self) -> Vec<Doubt> {
        let (read, mut all) = (self.read.borrow(), Vec::new());
        for (Range { end, .. }, tokens) in read.iter() {
            all.extend(tokens.iter().cloned().chain([(Token::Sign(';'), *end..*end)]));
        }
        let mut doubts = [self.doubts.clone(), doubts::find(&self.text, &all)].concat();
        doubts.extend(read.iter().find_map(|(range, _)| prose::doubt(&self.text, range.clone())));
        doubts
    }
}

pub const NOT_AN_EXPRESSION: &str =
    "This needs to be an expression, with no =, < or >. To solve it, begin with “solve”.";

/// The stretches between the characters that pass the test, without the spaces round them. The test is given a
/// place, and how many brackets are open after it.
fn split(text: &[char], range: Range<usize>, is_break: &dyn Fn(usize, i32) -> bool) -> Vec<Range<usize>> {
    let (mut stretches, mut start, mut depth) = (Vec::new(), range.start, 0);
    for at in range.start..=range.end {
        if at < range.end {
            depth += i32::from("([{".contains(text[at])) - i32::from(")]}".contains(text[at]));
        }
        if at == range.end || is_break(at, depth) {
            let first = start + text[start..at].iter().take_while(|next| **next == ' ').count();
            stretches.push(first..at - text[first..at].iter().rev().take_while(|next| **next == ' ').count());
            start = at + 1;
        }
    }
    stretches
}

/// Refuses to read `f(3)` as f times 3, or a function's name or `dy/dx` as a number.
fn check_functions_are_defined(tokens: &[Spanned], defined: &[Name]) -> Result<(), SyntaxError> {
    for (at, (token, span)) in tokens.iter().enumerate() {
        let Token::Letter(letter) = token else { continue };
        // It belongs in a line of working. A problem would have to say what y is.
        if letter.is_derivative_of_y() {
            return Err(SyntaxError::differential(span.clone()));
        }
        let Some(name) = letter.as_variable() else { continue };
        if defined.contains(name) {
            let message = quoting!("{name} is a function, so it needs an input in brackets, as in {name}(2).", name);
            return Err(SyntaxError::new(message, span.clone()));
        }
        let has_one_input = matches!(tokens[at + 1..], [(Token::Open('('), _), _, (Token::Close(_), _), ..]);
        let is_nested = matches!(&tokens[at + 1..], [(Token::Open('('), _), (Token::Letter(inner), _), (Token::Open('('), _), ..]
            if inner.as_variable().is_some_and(|name| matches!(&**name, "f" | "g" | "h")));
        // The g of `m g (2)` is a factor.
        let stands_apart = is_tight(tokens, at + 1) || !matches!(tokens[..at], [.., (Token::Letter(_), _)]);
        let is_usual_name = matches!(&**name, "f" | "g");
        if is_usual_name && (has_one_input || is_nested) && stands_apart || is_difference(&tokens[at..], is_usual_name)
        {
            let message =
                quoting!("Say what {name} is first, as in “{name}(x) = 2x + 1; {name}(3)”. To multiply, use *.", name);
            return Err(SyntaxError::new(message, span.clone()));
        }
    }
    Ok(())
}

/// Whether the tokens start with a function's change, such as `p(x + h) - p(x)` or `f(2 + h) - f(2 - h)`.
fn is_difference(tokens: &[Spanned], is_usual_name: bool) -> bool {
    let [(name, _), (Token::Open('('), _), (input, _), ..] = tokens else { return false };
    match tokens.get(group_end(tokens, 1)..) {
        Some([(Token::Sign('-'), _), (again, _), (Token::Open('('), _), (start, _), (next, _), ..])
            if again == name =>
        {
            is_usual_name || start == input && matches!((start, next), (Token::Letter(_), Token::Close(_)))
        }
        _ => false,
    }
}
