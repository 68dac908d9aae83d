//! A stretch of a problem's text: how to cut it at its words, and read the pieces as maths.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ops::Range;

use super::calculus::main_variable;
use super::extent::is_tight;
use super::names::Callee;
use super::tokens::{self, Spanned, Token};
use super::{SyntaxError, build_tree, doubts, prose};
use crate::{Definition, Doubt, Expr, Name, Op, Reading, variable};

/// The whole text, and the maths that has been read from it.
pub(super) struct Page<'a> {
    text: &'a [char],
    /// The end and the tokens of each piece of maths, by where it starts.
    read: RefCell<BTreeMap<usize, (usize, Vec<Spanned>)>>,
}

impl<'a> Page<'a> {
    pub fn new(text: &'a [char]) -> Self {
        Self { text, read: RefCell::default() }
    }

    pub fn whole(&self) -> Phrase<'_> {
        Phrase { text: self.text, read: &self.read, start: 0, end: self.text.len() }.trimmed()
    }

    pub fn doubts(&self) -> Vec<Doubt> {
        let (read, mut all) = (self.read.borrow(), Vec::new());
        for (end, tokens) in read.values() {
            all.extend(tokens.iter().cloned().chain([(Token::Sign(';'), *end..*end)]));
        }
        let mut doubts = doubts::find(self.text, &all);
        doubts.extend(read.iter().find_map(|(start, (end, _))| prose::doubt(self.text, *start..*end)));
        doubts
    }
}

#[derive(Clone, Copy)]
pub(super) struct Phrase<'a> {
    text: &'a [char],
    read: &'a RefCell<BTreeMap<usize, (usize, Vec<Spanned>)>>,
    start: usize,
    end: usize,
}

impl Phrase<'_> {
    fn span(self) -> Range<usize> {
        self.start..self.end
    }

    pub fn characters(&self) -> &[char] {
        &self.text[self.span()]
    }

    pub fn is_empty(self) -> bool {
        self.start == self.end
    }

    /// The first character, or a space if there is none.
    pub fn first(self) -> char {
        self.characters().first().copied().unwrap_or(' ')
    }

    pub fn error(self, message: impl Into<String>) -> SyntaxError {
        SyntaxError::new(message, self.span())
    }

    /// The error, with an offer to put `ending` after this phrase.
    pub fn corrected(self, error: SyntaxError, label: &str, ending: &str) -> SyntaxError {
        let problem = doubts::edited(self.text, vec![(self.end..self.end, ending.into())]);
        SyntaxError { correction: Some(Reading { label: label.into(), problem }), ..error }
    }

    fn trimmed(mut self) -> Self {
        self.start += self.characters().iter().take_while(|character| character.is_whitespace()).count();
        self.end -= self.characters().iter().rev().take_while(|character| character.is_whitespace()).count();
        self
    }

    fn part(self, span: Range<usize>) -> Self {
        Self { start: span.start, end: span.end, ..self }.trimmed()
    }

    /// Whether this ASCII text stands at `at`, in any letter case.
    fn has_at(self, at: usize, wanted: &str) -> bool {
        let rest = &self.text[at..self.end];
        rest.len() >= wanted.len()
            && rest.iter().zip(wanted.chars()).all(|(found, wanted)| found.eq_ignore_ascii_case(&wanted))
    }

    /// The same, if it is not the start of a longer word.
    fn has_words_at(self, at: usize, words: &str) -> bool {
        self.has_at(at, words) && !self.text[..self.end].get(at + words.len()).is_some_and(char::is_ascii_alphabetic)
    }

    pub fn take_words(&mut self, words: &str) -> bool {
        let found = self.has_words_at(self.start, words);
        *self = if found { self.part(self.start + words.len()..self.end) } else { *self };
        found
    }

    pub fn take_ending(&mut self, ending: &str) -> bool {
        let found = self.span().len() >= ending.len() && self.has_at(self.end - ending.len(), ending);
        self.end -= if found { ending.len() } else { 0 };
        found
    }

    /// Ends this phrase at the last place where `words` follow a complete piece of maths, and gives what came
    /// after them.
    pub fn cut_from(&mut self, words: &str) -> Option<Self> {
        self.cut_if(words, |_| true)
    }

    /// The same, if what comes after them passes the test.
    pub fn cut_if(&mut self, words: &str, test: fn(Self) -> bool) -> Option<Self> {
        let (before, after) = (self.start + 1..self.end).rev().find_map(|at| {
            (self.text[at - 1].is_whitespace() && self.has_words_at(at, words)).then_some(())?;
            let before = self.part(self.start..at);
            let is_complete =
                before.characters().last().is_some_and(|last| words.len() > 2 || !"+-*/^=(".contains(*last));
            is_complete.then(|| (before, self.part(at + words.len()..self.end)))
        })?;
        test(after).then(|| {
            *self = before;
            after
        })
    }

    /// What comes before and after the first of these marks that is outside all brackets.
    pub fn split_at(self, marks: &[&str]) -> Option<(Self, Self)> {
        let mut depth = 0;
        self.span().find_map(|at| {
            depth += i32::from("([{".contains(self.text[at])) - i32::from(")]}".contains(self.text[at]));
            let mark = marks.iter().find(|mark| depth == 0 && self.has_at(at, mark))?;
            Some((self.part(self.start..at), self.part(at + mark.len()..self.end)))
        })
    }

    /// The two parts of a point or an interval.
    pub fn as_pair(self) -> Option<[Self; 2]> {
        matches!(self.characters(), ['(' | '[', .., ')' | ']']).then_some(())?;
        self.part(self.start + 1..self.end - 1).split_at(&[","]).map(Into::into)
    }

    pub fn parse(self, definitions: &[Definition]) -> Result<Expr, SyntaxError> {
        self.parse_after(None, definitions)
    }

    /// Reads this as what follows an integral sign.
    pub fn integral(self, definitions: &[Definition]) -> Result<Expr, SyntaxError> {
        self.parse_after(Some((Token::Callee(Callee::Integral), self.span())), definitions)
    }

    fn parse_after(self, first: Option<Spanned>, definitions: &[Definition]) -> Result<Expr, SyntaxError> {
        prose::check(self.text, self.span())?;
        let names: Vec<Name> = definitions.iter().map(|definition| definition.name.clone()).collect();
        let mut tokens = tokens::split(self.text, self.span(), &names)?;
        check_functions_are_defined(&tokens, &names)?;
        tokens.splice(0..0, first);
        let tree = build_tree(&mut tokens, self.text, self.span())?;
        for Definition { name, parameters, .. } in definitions {
            let count = parameters.len();
            if tree.any(&|node| node.is(Op::Call(name.clone())) && node.args().len() != count) {
                return Err(self.error(format!("{name} takes {count} input{}.", if count == 1 { "" } else { "s" })));
            }
        }
        self.read.borrow_mut().insert(self.start, (self.end, tokens));
        Ok(tree)
    }

    pub fn expression(self, definitions: &[Definition]) -> Result<Expr, SyntaxError> {
        let tree = self.parse(definitions)?;
        if tree.is_statement() {
            return Err(
                self.error("This needs to be an expression, with no =, < or >. To solve it, begin with “solve”.")
            );
        }
        Ok(tree)
    }

    pub fn statements(self) -> Result<Vec<Expr>, SyntaxError> {
        let tree = self.parse(&[])?;
        if !tree.is_statement() {
            return Err(self.error("This needs to be an equation or an inequality, such as x > 0."));
        }
        Ok(tree.listed(Op::And).iter().flat_map(|part| part.listed(Op::And)).cloned().collect())
    }

    pub fn letter(self) -> Result<Expr, SyntaxError> {
        match tokens::split(self.text, self.span(), &[]).as_deref() {
            Ok([(Token::Letter(letter), _)]) if letter.as_variable().is_some() => Ok(letter.clone()),
            _ => Err(self.error("This needs to be one letter, such as x. The letters e and i are constants.")),
        }
    }

    pub fn letters(mut self) -> Result<Vec<Expr>, SyntaxError> {
        let mut letters = Vec::new();
        while let Some((first, rest)) = self.split_at(&[", and ", ",", " and "]) {
            letters.push(first.letter()?);
            self = rest;
        }
        letters.push(self.letter()?);
        Ok(letters)
    }

    /// `f(x) = 2x + 1`, if that is what this phrase is.
    pub fn definition(self, earlier: &[Definition]) -> Result<Option<Definition>, SyntaxError> {
        let head = self.split_at(&["="]).and_then(|(mut head, formula)| {
            let open = head.span().find(|&at| self.text[at] == '(').filter(|_| head.take_ending(")"))?;
            let name = head.part(head.start..open).letter().ok()?.as_variable()?.clone();
            Some((name, head.part(open + 1..head.end).letters().ok()?, formula))
        });
        let Some((name, parameters, formula)) = head else { return Ok(None) };
        let formula = formula.expression(earlier)?;
        if earlier.iter().any(|definition| definition.name == name) || formula.contains(&variable(&name)) {
            return Err(self.error(format!("{name} can be defined only once, and not in terms of itself.")));
        }
        Ok(Some(Definition { name, parameters, formula }))
    }

    /// A function, given as `f(x) = ...`, as `y = ...` or by its formula alone.
    pub fn formula(self, earlier: &[Definition]) -> Result<Definition, SyntaxError> {
        if let Some(definition) = self.definition(earlier)? {
            return Ok(definition);
        }
        let formula = match self.parse(earlier)?.as_equation() {
            Some([name, formula]) if name.as_variable().is_some() && !formula.contains(name) => formula.clone(),
            _ => self.expression(earlier)?,
        };
        Ok(Definition { name: "f".into(), parameters: vec![main_variable(formula.variables())], formula })
    }
}

/// Refuses to read `f(3)` as f times 3, or a function's name or `dy/dx` as a number.
fn check_functions_are_defined(tokens: &[Spanned], defined: &[Name]) -> Result<(), SyntaxError> {
    for (at, (token, span)) in tokens.iter().enumerate() {
        let Token::Letter(letter) = token else { continue };
        // It belongs in a line of working. A problem would have to say what y is.
        if letter.is_dy_dx() {
            return Err(SyntaxError::differential(span.clone()));
        }
        let Some(name) = letter.as_variable() else { continue };
        if defined.contains(name) {
            let message = format!("{name} is a function, so it needs an input in brackets, as in {name}(2).");
            return Err(SyntaxError::new(message, span.clone()));
        }
        let has_one_input = matches!(tokens[at + 1..], [(Token::Open('('), _), _, (Token::Close(_), _), ..]);
        if matches!(&**name, "f" | "g") && has_one_input && is_tight(tokens, at + 1) {
            let message =
                format!("Say what {name} is first, as in “{name}(x) = 2x + 1; {name}(3)”. To multiply, use *.");
            return Err(SyntaxError::new(message, span.clone()));
        }
    }
    Ok(())
}
