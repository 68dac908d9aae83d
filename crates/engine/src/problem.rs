//! A question, once a kind has taken it.

use longhand_algebra::view::Numerals;
use longhand_protocol::Options;
use longhand_syntax::{
    Definition, Detail, Expr, Function, Op, Precision, Question, Sentence, Value, Wishes, say, variable,
};

use crate::scope::write_calls_out;
use crate::{Givens, Kind, Plan, Registry, Scope, Style, Work};

#[derive(Clone)]
pub struct Problem {
    pub kind: &'static dyn Kind,
    /// The first line of the working.
    pub body: Expr,
    /// As the kind left it.
    pub question: Question,
    /// What an earlier part began with and came to, if this one is to use that.
    pub earlier: Option<[Expr; 2]>,
    pub registry: &'static Registry,
}

impl Problem {
    /// The work as it stands before the first step.
    pub fn start(&self, options: &Options) -> Work {
        start(&self.question, &self.body, options, self.registry.simplifier)
    }

    /// Something else asked of another line, with the same functions, values and assumptions.
    pub fn asking(&self, ask: &'static str, line: &Expr) -> Option<Self> {
        self.registry.pose(&Question { ask, givens: vec![line.clone().into()], ..self.question.clone() }, "").ok()
    }

    /// The same equation, to be solved in decimals, if that is worth a try once the exact methods have failed.
    pub fn numerically(&self) -> Option<Self> {
        let (question, whole) = (&self.question, self.written_out());
        let is_transcendental = |node: &Expr| match node.parts() {
            (Op::Power, [_, exponent]) => exponent.has_variables(),
            (Op::Function(own), _) => *own != Function::Abs && node.has_variables(),
            _ => false,
        };
        let is_in_degrees = |name| longhand_algebra::degrees::with_degree_signs(&whole, &variable(name)).is_some();
        let is_plain =
            self.kind.about().id == "solve" && !question.wishes.complex && !question.wishes.has_form("exact");
        (is_plain && whole.any(&is_transcendental) && !whole.variables().iter().any(|name| is_in_degrees(name)))
            .then_some(())?;
        let givens =
            whole.listed(Op::And).iter().chain(&question.assumptions).map(|part| part.clone().into()).collect();
        let details = [("numerically", Vec::new()), ("wanted", vec!["solutions".into()])];
        let details = details.map(|(name, values)| Detail { name, values, span: 0..0 }).to_vec();
        let wishes = Wishes { precision: question.wishes.precision, ..Wishes::default() };
        self.registry.pose(&Question { ask: "properties", givens, details, wishes, ..Question::default() }, "").ok()
    }

    pub fn without_calls(&self, line: &Expr) -> Expr {
        write_calls_out(line, &self.question.definitions)
    }

    /// The body with its functions written out and its values put in.
    pub fn written_out(&self) -> Expr {
        self.question.with_values(&self.without_calls(&self.body))
    }

    /// The whole question as it was understood. Its text reads back as the same question, so an offer can be made by
    /// changing a part.
    pub fn restate(&self) -> Sentence {
        self.with_clauses(self.kind.restate(self))
    }

    pub fn with_clauses(&self, mut sentence: Sentence) -> Sentence {
        let Question { definitions, assumptions, wishes, .. } = &self.question;
        if !self.question.values.is_empty() {
            sentence = say!(
                "{sentence} at {values}",
                sentence,
                values = Sentence::joined(&self.question.stated_values(), ", ")
            );
        }
        if !assumptions.is_empty() {
            sentence = say!("{sentence} assuming {facts}", sentence, facts = Sentence::joined(assumptions, ", "));
        }
        if wishes.complex {
            sentence = say!("{sentence} over the complex numbers", sentence);
        }
        let pattern = wishes.pattern.as_ref().map(|pattern| say!("in the form {pattern}", pattern));
        let worded = wishes.method.iter().chain(&wishes.forms).map(|wish| wish.words.clone());
        let sentence =
            worded.chain(pattern).chain(wishes.precision.map(precision_in_words)).fold(sentence, Sentence::then);
        let defined: Vec<Sentence> = definitions.iter().map(Definition::to_equation).map(Sentence::from).collect();
        // Other languages allow no capital after a semicolon.
        let stop =
            if defined.is_empty() { Sentence::default() } else { Sentence::verbatim("; ").or_locally(". ".into()) };
        Sentence::joined(&[Sentence::joined(&defined, "; "), stop, sentence], "")
    }
}

/// The maths with the question's functions and values put in. The question then has no more need of them.
pub fn filled_in(question: &mut Question, maths: &Expr) -> Expr {
    let filled = question.with_values(&write_calls_out(maths, &question.definitions));
    (question.definitions, question.values) = (Vec::new(), Vec::new());
    filled
}

/// The one given as a formula, whether it is an expression, `y = ...` or `f(x) = ...`, with any values put in.
pub fn formula(question: &mut Question) -> Option<Expr> {
    let formula = question.function()?.formula;
    Some(filled_in(question, &formula))
}

pub fn precision_in_words(precision: Precision) -> Sentence {
    match precision {
        Precision::Places(0) => say!("to the nearest whole number"),
        Precision::Places(1) => say!("to 1 decimal place"),
        Precision::Places(count) => say!("to {count} decimal places", count),
        Precision::Figures(1) => say!("to 1 significant figure"),
        Precision::Figures(count) => say!("to {count} significant figures", count),
        Precision::Tens(power) => {
            say!("to the nearest {unit}", unit = longhand_algebra::number::whole(10).pow(power as i32))
        }
    }
}

pub fn start(question: &Question, body: &Expr, options: &Options, simplifier: Plan) -> Work {
    let formulas = question.definitions.iter().map(|definition| definition.formula.clone());
    let others =
        question.values.iter().map(|(_, value)| value.clone()).chain(question.givens.iter().flat_map(Value::entries));
    let has_decimals = formulas.chain(others).chain([body.clone()]).any(|part| part.any(&is_decimal));
    let style = Style {
        numerals: if has_decimals && !question.wishes.has_form("fraction") {
            Numerals::Decimals
        } else {
            Numerals::Fractions
        },
        multiply_out: options.multiply_out.unwrap_or(true),
        merge_fractions: options.merge_fractions.unwrap_or(true),
        rationalize: options.rationalize.unwrap_or(true),
        combine_powers: options.combine_powers.unwrap_or(true),
        positive_exponents: true,
    };
    let letters = body.variables();
    let usual = || variable(letters.get("x").or(letters.first()).map_or("x", |name| name));
    let unknown = question.letters.first().filter(|_| body.is_statement()).cloned().unwrap_or_else(usual);
    let givens = Givens::new(body, question.wishes.complex).into();
    let mut scope = Scope { style, givens, unknown, unknowns: Vec::new(), simplifier };
    scope.change_givens(|givens| {
        givens.definitions.clone_from(&question.definitions);
        givens.assumptions.clone_from(&question.assumptions);
        givens.pose(body);
    });
    let mut work = Work::new(body.clone(), scope);
    work.wanted_method = options.method.clone().or(question.wishes.method.as_ref().map(|method| method.id.into()));
    work
}

fn is_decimal(node: &Expr) -> bool {
    matches!(node.op(), Op::Number(number) if number.places() > 0) || node.is(Op::Function(Function::Percent))
}
