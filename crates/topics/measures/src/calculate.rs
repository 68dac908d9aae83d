//! Adding, subtracting, multiplying and dividing quantities and money.

use longhand_algebra::normal::rational_value;
use longhand_algebra::view::Numerals;
use longhand_check::proved;
use longhand_engine::quantities::{amount_in, convert, parts, unit_of, unlike};
use longhand_engine::{About, Conclusion, Givens, Outcome, STUCK, Task, Verdict, Work};
use longhand_syntax::{Expr, Joint, Op, Precision, Question, Sentence, Unit, Value, parse, rational, say, variable};

use crate::formulas::{as_decimal, measure};

pub(crate) struct Calculation {
    written: Value,
    /// With a letter for each quantity.
    shape: Expr,
    quantities: Vec<(Expr, Value)>,
    unit: Option<Unit>,
    precision: Option<Precision>,
}

impl Calculation {
    /// The unit that this quantity is worked in: the same for all that measure the same thing.
    fn working_unit(&self, value: &Value) -> Unit {
        let all: Vec<Unit> = self.quantities.iter().map(|(_, own)| unit_of(own)).collect();
        let pick = |named: &Unit| {
            let like = all
                .iter()
                .flat_map(|unit| unit.factors().into_iter().map(|(own, _)| (unit.factors().len(), own)))
                .filter(|(_, own)| own.is_like(named));
            // That of a rate stays, so that it cancels. Money is counted in dollars, not cents.
            like.min_by_key(|(count, own)| (*count == 1, if own.is_money() { -own.size() } else { own.size() }))
                .map_or(named.clone(), |own| own.1)
        };
        let matched = |unit: &Unit| {
            unit.factors().iter().fold(Unit::default(), |whole, (own, power)| whole.times(&pick(own).pow(*power)))
        };
        matched(all.iter().find(|unit| unit.is_like(&unit_of(value))).unwrap_or(&Unit::default()))
    }

    fn value_of(&self, part: &Expr) -> Option<&Value> {
        self.quantities.iter().find(|(letter, _)| letter == part).map(|(_, value)| value)
    }

    fn unit_of(&self, part: &Expr) -> Outcome<Unit> {
        if let Some(value) = self.value_of(part) {
            return Ok(self.working_unit(value));
        }
        let units = part.args().iter().map(|own| self.unit_of(own)).collect::<Outcome<Vec<_>>>()?;
        Ok(match (part.op(), &units[..]) {
            (Op::Sum, [first, ..]) if let Some(at) = units.iter().position(|own| own != first) => {
                let shown = |at: usize| {
                    let term = part.args()[at].split_sign().1;
                    self.value_of(term).cloned().unwrap_or_else(|| {
                        Value::quantity(
                            self.with_amounts(term, &|value| measure(value, &self.working_unit(value))),
                            &units[at],
                        )
                    })
                };
                return Err(unlike(&shown(0), &shown(at), &units[at]));
            }
            (Op::Sum | Op::Negative, [first, ..]) => first.clone(),
            (Op::Product, _) => units.iter().fold(Unit::default(), |all, own| all.times(own)),
            (Op::Fraction | Op::Divide, [top, bottom]) => top.per(bottom),
            _ if units.iter().all(Unit::is_none) => Unit::default(),
            _ => return Err(STUCK),
        })
    }

    fn with_amounts(&self, part: &Expr, amount: &dyn Fn(&Value) -> Option<Expr>) -> Expr {
        part.replace(&|node| amount(self.value_of(node)?))
    }
}

impl Task for Calculation {
    const DETAILS: &'static [&'static str] = &["unit", "sum", "fraction-of"];

    fn about() -> About {
        About {
            id: "calculate-with-units",
            needs: "I need one calculation with units, such as 3 m + 20 cm.",
            examples: &[
                ("3 m + 20 cm", "320 cm"),
                ("£3.50 x 3 + 45p", "£10.95"),
                ("2 h 40 min + 1 h 35 min", "4 h 15 min"),
                ("Work out 60 km/h × 45 min", "45 km"),
                ("Find 3/4 of 2 kg, in grams.", "1500 g"),
            ],
            reference: &[
                "calculate-with-units",
                "Calculating with units",
                "Only amounts in the same unit can be added or subtracted. When you multiply or divide, the units multiply or divide too.",
                "$3\\text{ m} + 20\\text{ cm} = 320\\text{ cm}$, and $2\\text{ m} \\times 3\\text{ m} = 6\\text{ m}^2$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let linked = |name, sign: &str| {
            let signs = std::iter::repeat(Value::Words(Sentence::verbatim(sign)));
            question.has(name).then(|| {
                Value::joined(Joint::Calculation, signs.zip(question.named(name)).flat_map(<[Value; 2]>::from).skip(1))
            })
        };
        let [written] =
            [question.givens.clone(), linked("sum", "+").into_iter().chain(linked("fraction-of", "×")).collect()]
                .concat()
                .try_into()
                .ok()?;
        let written = if parts(&written).is_some() { Value::joined(Joint::Calculation, [written]) } else { written };
        let (mut notation, mut quantities) = (String::new(), Vec::new());
        for item in written.as_joined(Joint::Calculation)? {
            if let Value::Words(sign) = item {
                notation += &sign.to_string();
                continue;
            }
            let name = format!("q_{}", quantities.len());
            notation += &format!(" {name} ");
            quantities.push((variable(&name), item.clone()));
        }
        let is_sound =
            quantities.len() <= 30 && quantities.iter().all(|(_, own)| amount_in(own, &unit_of(own)).is_some());
        Some(Self {
            shape: parse(&notation).ok().filter(|_| is_sound)?,
            written,
            quantities,
            unit: crate::wanted_unit(question),
            precision: question.wishes.precision,
        })
    }

    fn body(&self) -> Expr {
        self.with_amounts(&self.shape, &|value| measure(value, &self.working_unit(value)))
    }

    fn restate(&self) -> Sentence {
        let verb = if self.quantities.len() == 1 && self.precision.is_some() { "Round" } else { "Work out" };
        crate::with_unit(say!("{verb} {calculation}", verb, calculation = self.written), self.unit.as_ref())
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let unit = self.unit_of(&self.shape)?;
        for (_, value) in &self.quantities {
            convert(work, value, &self.working_unit(value))?;
        }
        let says = match unit.is_none() {
            true => say!("The units cancel, which leaves {line}.", line = self.body()),
            false => say!("Work with the numbers: {line}. The answer is in {unit}.", line = self.body(), unit),
        };
        work.start_from(&self.body(), "calculate-with-units", says)?;
        work.measure_in(&unit);
        work.scope.style.numerals = Numerals::Decimals;
        work.simplify()?;
        as_decimal(work)?;
        let (found, wanted) = (Value::quantity(work.line(), &unit), self.unit.as_ref().unwrap_or(&unit));
        let amount = convert(work, &found, wanted)?;
        let mut conclusion = Conclusion::measured("", &amount, wanted);
        if let Some(precision) = self.precision {
            longhand_expressions::on_paper::rounding::explain(work, &amount, precision)?;
            work.conclude("calculate-with-units", say!("Keep the unit, {wanted}.", wanted))?;
            return Ok(conclusion);
        }
        let mixed = self
            .quantities
            .iter()
            .filter_map(|(_, own)| parts(own))
            .find(|own| own.len() > 1 && own[0].1.is_like(&unit) && self.unit.is_none());
        if let (Some(parts), Some(amount)) = (mixed, rational_value(&work.line()))
            && amount >= parts[0].1.size() / unit.size()
            && parts[0].1 != unit
        {
            conclusion = Conclusion::of(crate::convert::in_mixed_units(work, &amount, &parts[0].1, &unit)?);
        }
        work.conclude("calculate-with-units", say!("So the answer is {answer}.", answer = conclusion.parts[0].value))?;
        Ok(conclusion)
    }

    /// In metres, kilograms and seconds.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let size = |value: &Value| Some(amount_in(value, &unit_of(value))? * unit_of(value).size());
        let unit = self.unit.clone().or(self.unit_of(&self.shape).ok())?;
        let value =
            answer.value()?.as_expression().map_or(answer.value()?.clone(), |amount| Value::quantity(amount, &unit));
        let wanted = rational_value(&self.with_amounts(&self.shape, &|own| Some(rational(&size(own)?))))?;
        proved(unit_of(&value).is_like(&unit) && size(&value)? == wanted)
    }

    fn goal(&self) -> Sentence {
        say!("Get everything into the same unit before you calculate.")
    }
}
