//! Finds one letter from some formulas and the values of others: the formula first, then the numbers, then whatever
//! has to be undone. So a few formulas answer a question in any direction.

use longhand_algebra::normal::rational_value;
use longhand_algebra::numeric::constant_sign;
use longhand_algebra::view::Numerals;
use longhand_engine::quantities::{amount_in, convert, number};
use longhand_engine::{
    Conclusion, Figure, Givens, Glossary, Naming, Outcome, Rewrite, STUCK, Stop, Verdict, Work, require,
};
use longhand_expressions::simplify::evaluate;
use longhand_syntax::{
    Constant, Expr, Function, Op, Sentence, Unit, Value, decimal, equation, fraction, minus, opposite, parse, plus,
    product, rational, root, say, sum,
};

#[derive(Clone)]
pub(crate) struct Formula {
    equation: Expr,
    reason: Sentence,
    /// Whether its value is too long to write exactly, so that it is left for a calculator.
    is_for_calculator: bool,
}

impl Formula {
    /// The equation is in the notation.
    pub fn new(equation: &str, reason: impl Into<Sentence>) -> Option<Self> {
        Some(Self::of(parse(equation).ok()?, reason))
    }

    pub fn of(equation: Expr, reason: impl Into<Sentence>) -> Self {
        Self { equation, reason: reason.into(), is_for_calculator: false }
    }

    pub fn for_calculator(self) -> Self {
        Self { is_for_calculator: true, ..self }
    }

    /// The one letter that it can give, if the others are known.
    fn gives(&self, known: &[Expr]) -> Option<Expr> {
        let mut open = self.equation.nodes().filter(|node| node.as_variable().is_some() && !known.contains(node));
        let letter = open.next().filter(|_| open.next().is_none())?;
        (!self.is_for_calculator || self.equation.args()[0] == *letter).then(|| letter.clone())
    }
}

pub(crate) struct Puzzle {
    pub formulas: Vec<Formula>,
    /// Each letter with its value. π may be one.
    pub known: Vec<(Expr, Expr)>,
    pub wanted: Expr,
}

impl Puzzle {
    /// The formulas to use in turn, each with the letter that it gives.
    fn route(&self) -> Option<Vec<(&Formula, Expr)>> {
        let (mut known, mut route): (Vec<Expr>, Vec<(&Formula, Expr)>) =
            (self.known.iter().map(|own| own.0.clone()).collect(), Vec::new());
        let mut costs: Vec<usize> = Vec::new();
        while route.last().is_none_or(|(_, letter)| *letter != self.wanted) {
            // The cheapest comes first, counting the formulas before it. One that must be undone is more work.
            let cost = |(formula, letter): &(&Formula, Expr)| {
                let earlier = route.iter().zip(&costs).filter(|((_, own), _)| formula.equation.contains(own));
                earlier.map(|(_, cost)| cost).sum::<usize>() + if formula.equation.args()[0] == *letter { 2 } else { 3 }
            };
            let next =
                self.formulas.iter().filter_map(|formula| Some((formula, formula.gives(&known)?))).min_by_key(cost)?;
            costs.push(cost(&next));
            known.push(next.1.clone());
            route.push(next);
        }
        let mut needed = vec![route.pop()?];
        for own in route.into_iter().rev() {
            if needed.iter().any(|(formula, _)| formula.equation.contains(&own.1)) {
                needed.insert(0, own);
            }
        }
        Some(needed)
    }

    /// The formula that gives the answer, if there is enough to go on.
    pub fn last_formula(&self) -> Option<Expr> {
        Some(self.route()?.pop()?.0.equation.clone())
    }

    pub fn uses(&self, part: &Expr) -> bool {
        self.route().is_some_and(|route| route.iter().any(|(formula, _)| formula.equation.contains(part)))
    }

    /// Every value that it finds, the wanted one last. `opening` is a picture for the first step.
    pub fn solve(&self, work: &mut Work, unit: &Unit, mut opening: Option<Figure>) -> Outcome<Vec<(Expr, Expr)>> {
        let contradicts = |formula: &&Formula| {
            let sides = formula
                .equation
                .substitute_all(&self.known)
                .args()
                .iter()
                .map(rational_value)
                .collect::<Option<Vec<_>>>();
            sides.is_some_and(|sides| sides[0] != sides[1]) && !formula.equation.contains(&Constant::Pi.into())
        };
        if let Some(broken) = self.formulas.iter().find(contradicts) {
            return Err(Stop::Undefined(say!(
                "These values cannot all be right, because they do not fit {formula}.",
                formula = broken.equation
            )));
        }
        let has_fractions =
            self.known.iter().any(|(_, value)| value.any(&|node| matches!(node.op(), Op::Fraction | Op::Mixed)));
        work.scope.style.numerals = if has_fractions { Numerals::Fractions } else { Numerals::Decimals };
        let mut values = self.known.clone();
        for (formula, letter) in self.route().ok_or(STUCK)? {
            let line = if letter == self.wanted {
                let says = say!("{reason} So {formula}.", reason = formula.reason, formula = formula.equation);
                let step = Rewrite::new("use-formula", says, &formula.equation);
                work.set_up(&formula.equation, opening.take().into_iter().fold(step, Rewrite::showing))?;
                find(work, formula, &letter, &values, unit)?;
                work.line()
            } else {
                if let Some(figure) = opening.take() {
                    work.perform(Rewrite::remark("use-formula", "Start from what is known.").showing(figure))?;
                }
                let says = |found: &Expr| {
                    say!(
                        "{reason} So {line}, which gives {found}.",
                        reason = formula.reason,
                        line = formula.equation.substitute_all(&values),
                        found
                    )
                };
                work.aside(
                    "use-formula",
                    &formula.equation,
                    |work| find(work, formula, &letter, &values, &Unit::default()),
                    says,
                )?
            };
            values.push((letter, line.args()[1].clone()));
        }
        Ok(values.split_off(self.known.len()))
    }

    /// With the answer, and the values that were found on the way, every formula that leads to it is true.
    pub fn verify(&self, value: &Expr, found: &[(Expr, Expr)], givens: &Givens) -> Verdict {
        let values = [&[(self.wanted.clone(), value.clone())], &self.known[..], found].concat();
        let holds = |(formula, letter): (&Formula, Expr)| {
            let (line, givens) = (formula.equation.substitute_all(&values), givens.posing(value));
            constant_sign(&letter.substitute_all(&values)).filter(|sign| sign.is_ge())?;
            longhand_check::same_value(&line.args()[0], &line.args()[1], &givens)
        };
        longhand_check::all_confirmed(self.route()?.into_iter().map(holds))
    }

    /// `names` gives what a student may call each letter.
    pub fn glossary(&self, answer: &Conclusion, names: &dyn Fn(&str) -> &'static str) -> Glossary {
        let mut glossary = Glossary::default();
        for (letter, value) in
            self.known.iter().chain(&answer.found).filter(|(letter, _)| letter.as_variable().is_some())
        {
            glossary.name(
                names(&letter.to_string()),
                value,
                if *letter == self.wanted { Naming::Answer } else { Naming::Usual },
            );
        }
        glossary
    }
}

/// From the formula to `letter = value`.
fn find(work: &mut Work, formula: &Formula, letter: &Expr, values: &[(Expr, Expr)], unit: &Unit) -> Outcome {
    let is_subject = |work: &Work| work.line().args()[0] == *letter;
    if is_subject(work) {
        work.measure_in(unit);
    }
    evaluate(work, values)?;
    if formula.is_for_calculator {
        let is_neat = |part: &Expr| {
            !part.any(&|node| node.is(Op::Power)) && rational_value(part).and_then(|value| decimal(&value)).is_some()
        };
        return work.gather("use-formula", "Work out the multiplier and the exponent.", |work| {
            work.each_match(&|node| node.is(Op::Power), &|work| {
                work.each_part(|work| if is_neat(&work.line()) { work.simplify() } else { Ok(()) })
            })
        });
    }
    if !is_subject(work) {
        work.gather("use-formula", "Work out what you can.", |work| work.each_part(Work::expand))?;
    }
    if !work.line().args()[0].contains(letter) {
        let [left, right] = work.line().as_equation().ok_or(STUCK)?.clone();
        work.perform(Rewrite::new("undo-formula", "Swap the sides.", equation(right, left)))?;
    }
    while !is_subject(work) {
        undo(work, letter, unit)?;
        if !is_subject(work) {
            work.gather("use-formula", "Work out the right side.", |work| work.inside(&[1], Work::simplify))?;
        }
    }
    work.inside(&[1], |work| {
        // The root of a multiple of π only gets longer for being simplified.
        if work.line().is(Op::Function(Function::Root)) && work.line().contains(&Constant::Pi.into()) {
            return work.inside(&[0], Work::simplify);
        }
        if work.line().size() > 7 {
            let says = match work.line().any(&|node| node.is(Op::Power)) {
                true => "Work out the powers first, and then the rest.",
                false => "Work out the right side, in the order of operations.",
            };
            work.gather("use-formula", says, Work::simplify)
        } else {
            work.simplify()
        }?;
        as_decimal(work)
    })?;
    let is_positive = constant_sign(&work.line().args()[1]).is_some_and(|sign| sign.is_ge());
    require(is_positive, say!("These values cannot all be right: they would make {letter} negative.", letter))
}

pub(crate) fn as_decimal(work: &mut Work) -> Outcome {
    let line = work.line();
    let written = rational_value(&line)
        .and_then(|value| decimal(&value))
        .filter(|own| *own != line && work.scope.style.numerals == Numerals::Decimals);
    written.map_or(Ok(()), |own| {
        work.perform(Rewrite::new("convert-to-decimal", say!("Write {line} as a decimal.", line), own))
    })
}

/// Takes the last operation off the left side, which holds the letter once.
fn undo(work: &mut Work, letter: &Expr, unit: &Unit) -> Outcome {
    let [left, right] = work.line().as_equation().ok_or(STUCK)?.clone();
    let (inner, others): (Vec<&Expr>, Vec<&Expr>) = left.args().iter().partition(|part| part.contains(letter));
    let [inner] = inner[..] else { return Err(STUCK) };
    let (says, left, right) = match (left.op(), *inner == left.args()[0]) {
        (Op::Sum, _) => match sum(others).split_sign() {
            (true, size) => (say!("Add {size} to both sides.", size), inner, plus(&right, size)),
            (false, size) => (say!("Subtract {size} from both sides.", size), inner, minus(&right, size)),
        },
        (Op::Negative, _) => (say!("Change the sign of both sides."), inner, opposite(&right)),
        (Op::Product, _) => (
            say!("Divide both sides by {factor}.", factor = product(others.clone())),
            inner,
            fraction(&right, product(others)),
        ),
        (Op::Fraction, true) => {
            (say!("Multiply both sides by {factor}.", factor = others[0]), inner, product([&right, others[0]]))
        }
        (Op::Fraction, false) => (
            say!("Multiply both sides by {inner}, and divide by {right}.", inner, right),
            inner,
            fraction(others[0], &right),
        ),
        (Op::Power, true) => {
            let is_positive = constant_sign(&right).is_some_and(|sign| sign.is_gt());
            require(
                is_positive,
                say!(
                    "These values cannot all be right: they would make {left} equal to {right}, and it must be positive.",
                    left,
                    right
                ),
            )?;
            let says = if *others[0] == 2.into() {
                "Take the square root. A length is positive."
            } else {
                "Take the cube root."
            };
            if inner == letter {
                work.measure_in(unit);
            }
            return work.start_from(&equation(inner, root(&right, others[0])), "undo-formula", says);
        }
        _ => return Err(STUCK),
    };
    if left == letter {
        work.measure_in(unit);
    }
    work.perform(Rewrite::new("undo-formula", says, equation(left, right)))
}

/// Ends the working with the answer in its unit, or in the one that is wanted.
pub(crate) fn conclude(
    work: &mut Work,
    name: &'static str,
    found: Vec<(Expr, Expr)>,
    unit: &Unit,
    wanted: Option<&Unit>,
) -> Outcome<Conclusion> {
    let own = Value::quantity(&found.last().ok_or(STUCK)?.1, unit);
    let unit = wanted.unwrap_or(unit);
    let conclusion = Conclusion::measured(name, &convert(work, &own, unit)?, unit);
    work.conclude("use-formula", say!("The {name} is {value}.", name, value = conclusion.parts[0].value))?;
    Ok(Conclusion { found, ..conclusion })
}

/// The answer's amount in the unit of the formulas. One with no unit is in the unit that was wanted.
pub(crate) fn amount(answer: &Conclusion, unit: &Unit, wanted: Option<&Unit>) -> Option<Expr> {
    let (amount, own) = answer.value()?.as_quantity()?;
    let own = if own.is_none() { wanted.unwrap_or(unit) } else { &own };
    (own.is_like(unit) || unit.is_none()).then(|| {
        if own == unit || unit.is_none() { amount } else { product([amount, rational(&(own.size() / unit.size()))]) }
    })
}

/// What `convert` gives, without its step.
pub(crate) fn measure(value: &Value, unit: &Unit) -> Option<Expr> {
    let as_written = value.as_quantity().filter(|(_, own)| own == unit || own.is_none() || !own.is_like(unit));
    as_written.map(|(amount, _)| amount).or_else(|| Some(number(&amount_in(value, unit)?)))
}
