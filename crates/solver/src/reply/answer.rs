//! The answer, with its parts, its decimal and its other forms.

use longhand_algebra::normal::{are_equal, rational_value};
use longhand_algebra::view::number_value;
use longhand_check::Solution;
use longhand_engine::rounding::{numbers, round, wanted_precision};
use longhand_engine::{Conclusion, Problem, Sentence, math, say};
use longhand_protocol::{Answer, AnswerPart, Form, Math, Options};
use longhand_syntax::{Expr, Function, Op, Precision, Value, decimal, integer, signed};
use num_traits::{One, Signed};

const FIGURES_BESIDE: u32 = 6;

pub(super) struct Writer<'a> {
    pub problem: &'a Problem,
    pub solution: &'a Solution,
    pub conclusion: &'a Conclusion,
    pub options: &'a Options,
}

impl Writer<'_> {
    pub fn answer(&self, notes: &mut Vec<Sentence>) -> Answer {
        let conclusion = self.conclusion;
        let own = conclusion.parts.iter().map(|part| (part.label.clone(), part.value.clone()));
        let constants = conclusion.constants.iter().map(|constant| (Sentence::default(), constant.clone().into()));
        let mut parts: Vec<(Sentence, AnswerPart)> =
            own.chain(constants).map(|(label, value)| (label, unlabelled(self.part(&value, notes)))).collect();
        let is_unrounded = parts.iter().all(|(_, part)| !part.answer.approximate)
            && !conclusion.parts.iter().flat_map(|part| part.value.entries()).any(|line| !numbers(&line).is_empty());
        if wanted_precision(self.options, &self.problem.question.wishes).is_some()
            && (conclusion.keeps_its_form || is_unrounded)
            && self.options.round.is_none()
        {
            notes.push(say!("There is no number in this answer to round."));
        }
        let first = &mut parts[0].1.answer;
        let others = conclusion.forms.iter().map(|other| {
            let mut form = Form::new(other.label.to_string(), other.math.clone());
            form.math.latex = longhand_syntax::local_latex(form.math.latex);
            form.asked = self.problem.question.wishes.has_form(other.id);
            form
        });
        let place = first.forms.iter().take_while(|form| form.label == say!("Exact").to_string()).count();
        first.forms.splice(place..place, others);

        let is_rounded = first.approximate && !conclusion.is_approximate;
        if let Some(caption) = conclusion.caption.as_ref().filter(|_| !(is_rounded && conclusion.caption_is_exact)) {
            first.latex = caption.to_latex();
        }
        if parts.len() == 1 { parts.remove(0).1.answer } else { joined(parts) }
    }

    fn part(&self, value: &Value, notes: &mut Vec<Sentence>) -> Answer {
        let (conclusion, wishes, mut answer) = (self.conclusion, &self.problem.question.wishes, Answer::default());
        let mut shown = value.clone();
        answer.approximate = conclusion.is_approximate;
        let precision =
            wanted_precision(self.options, wishes).or(conclusion.precision).filter(|_| !conclusion.keeps_its_form);
        let counter = self.solution.scope.givens.counter.as_ref();
        // "The exact answer, and then to 2 decimal places" wants both.
        let wants_both = wishes.has_form("exact") && !conclusion.is_approximate && self.options.round.is_none();
        match precision.map(|precision| value.map_entries(&|line| conclusion.rounded(line, precision, wishes, counter)))
        {
            Some(Some(rounded)) if rounded == *value => {}
            Some(Some(Value::Maths(rounded))) if wants_both => {
                answer.decimal = value.as_maths().and_then(|line| beside(line, &rounded))
            }
            Some(Some(rounded)) => {
                answer
                    .forms
                    .extend((!conclusion.is_approximate).then(|| Form::new(say!("Exact").to_string(), written(value))));
                answer.approximate |=
                    !value.entries().iter().zip(rounded.entries()).all(|(old, new)| has_same_numbers(old, &new));
                shown = rounded;
            }
            Some(None) => notes.push(say!("I can't be sure of that many digits, so I have not rounded the answer.")),
            None if conclusion.keeps_its_form || conclusion.is_approximate || conclusion.is_in_form => {}
            None if value.as_compound().is_some() => answer.decimal = super::quantity_in_decimals(value, conclusion),
            None => answer.decimal = value.as_maths().and_then(|line| beside(line, &in_decimals(line, conclusion)?)),
        }
        answer.forms.extend(
            value
                .as_maths()
                .filter(|_| !self.problem.body.any(&Expr::is_calculus))
                .and_then(mixed_number)
                .map(|mixed| Form::new(say!("Mixed number").to_string(), math(&mixed))),
        );
        if let Some(percent) = shown.as_maths().and_then(|line| percentage(self.problem, line)) {
            let mut form = Form::new(say!("As a percentage").to_string(), math(&percent));
            form.asked = true;
            answer.forms.push(form);
        }
        let shown = written(&shown);
        (answer.text, answer.latex) = (shown.text, shown.latex);
        answer
    }
}

/// Where the unknown counts hundredths, as in `p% * 60 = 15`, its value with the sign.
pub(super) fn percentage(problem: &Problem, answer: &Expr) -> Option<Expr> {
    let [letter, value] = answer.as_equation()?;
    let percent =
        |count: &Expr| signed(count.split_sign().0, longhand_syntax::apply(Function::Percent, count.split_sign().1));
    let value = &rational_value(value).and_then(|value| decimal(&value)).unwrap_or(value.clone());
    problem.body.contains(&percent(letter)).then(|| percent(value))
}

fn written(value: &Value) -> Math {
    value.as_maths().map_or_else(|| Math::new(value.to_string(), value.to_latex()), math)
}

pub(super) fn unlabelled(answer: Answer) -> AnswerPart {
    let mut part = AnswerPart::default();
    part.answer = answer;
    part
}

pub(super) fn in_words(words: &Sentence) -> AnswerPart {
    let mut answer = Answer::default();
    (answer.text, answer.latex) = (words.in_english(), words.to_latex());
    unlabelled(answer)
}

/// One answer that has these parts, each under its label.
pub(super) fn joined(parts: Vec<(Sentence, AnswerPart)>) -> Answer {
    let mut whole = Answer::default();
    let (mut texts, mut latexes) = (Vec::new(), Vec::new());
    for (label, mut part) in parts {
        let (answer, is_bare) = (&part.answer, label.is_empty());
        texts.push(if is_bare { answer.text.clone() } else { format!("{}: {}", label.in_english(), answer.text) });
        latexes.push(if is_bare {
            answer.latex.clone()
        } else {
            format!("{}\\text{{: }} {}", label.to_latex(), answer.latex)
        });
        whole.approximate |= answer.approximate;
        part.label = label.to_string();
        whole.parts.push(part);
    }
    (whole.text, whole.latex) = (texts.join("; "), latexes.join(";\\quad "));
    whole
}

pub(super) fn has_same_numbers(first: &Expr, second: &Expr) -> bool {
    let (old, new) = (numbers(first), numbers(second));
    (!old.is_empty() || first == second) && old.into_iter().zip(new).all(|(a, b)| are_equal(a, b, false))
}

fn in_decimals(line: &Expr, conclusion: &Conclusion) -> Option<Expr> {
    conclusion.with_numbers(line, &|number| {
        let is_digits = matches!(number.split_sign().1.op(), Op::Number(_));
        let exact = rational_value(number).and_then(|value| decimal(&value));
        let short = exact.filter(|exact| is_digits || exact.to_string().len() <= 12);
        short.or_else(|| round(number, Precision::Figures(FIGURES_BESIDE)))
    })
}

pub(super) fn quantity_in_decimals(value: &Value, conclusion: &Conclusion) -> Option<Math> {
    let (amount, unit) = value.as_quantity()?;
    let decimals = in_decimals(&amount, conclusion).filter(|decimals| *decimals != amount)?;
    let [sign, typeset] = if has_same_numbers(&amount, &decimals) { ["=", "="] } else { ["≈", "\\approx"] };
    let shown = Value::quantity(decimals, &unit);
    Some(Math::new(format!("{sign} {shown}"), format!("{typeset} {}", shown.to_latex())))
}

/// The decimals, with the sign that sets them beside the line.
fn beside(line: &Expr, decimals: &Expr) -> Option<Math> {
    let Math { text, latex, .. } = math(decimals);
    match (decimals == line, has_same_numbers(line, decimals), line.is_statement()) {
        (true, ..) => None,
        (_, true, true) => Some(Math::new(text, latex)),
        (_, true, false) => Some(Math::new(format!("= {text}"), format!("= {latex}"))),
        (_, false, true) if text.contains(" = ") && !text.contains(['<', '>']) => {
            Some(Math::new(text.replace(" = ", " ≈ "), latex.replace('=', "\\approx ")))
        }
        (_, false, _) => Some(Math::new(format!("≈ {text}"), format!("\\approx {latex}"))),
    }
}

pub(super) fn mixed_number(line: &Expr) -> Option<Expr> {
    let value = number_value(line).filter(|value| line.split_sign().1.is(Op::Fraction) && !value.is_integer())?;
    let size = value.abs();
    let parts = [size.to_integer(), size.fract().numer(), size.denom()];
    (size > One::one()).then(|| signed(value.is_negative(), Expr::new(Op::Mixed, parts.map(integer).to_vec())))
}
