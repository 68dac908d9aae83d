//! Lengths on a map or a drawing, and in real life.

use longhand_algebra::normal::rational_value;
use longhand_check::proved;
use longhand_engine::quantities::{amount_in, convert, number, unit_of};
use longhand_engine::{About, Conclusion, Givens, Outcome, STUCK, Task, Verdict, Work};
use longhand_syntax::{Expr, Op, Question, Rational, Sentence, Unit, Value, equation, product, say};
use num_traits::Signed;

pub(crate) struct Scale {
    /// On the map, and in real life.
    scale: [Value; 2],
    length: Value,
    wants_real: bool,
    unit: Option<Unit>,
}

impl Scale {
    /// Which side of the scale the known length belongs to, and which the answer does.
    fn sides(&self) -> [&Value; 2] {
        if self.wants_real { [&self.scale[0], &self.scale[1]] } else { [&self.scale[1], &self.scale[0]] }
    }
}

/// The unit in which people would give a length that is this many metres.
fn natural_unit(metres: &Rational, own: &Unit) -> Option<Unit> {
    let is_metric = ["mm", "cm", "m", "km"].iter().any(|symbol| own.is(symbol));
    let ladder = if is_metric { ["km", "m", "cm"] } else { ["mi", "ft", "in"] }.map(Unit::named);
    ladder.iter().flatten().find(|unit| unit.size() <= *metres).or(ladder[2].as_ref()).cloned()
}

impl Task for Scale {
    const DETAILS: &'static [&'static str] = &["scale", "on-map", "in-life", "unit"];

    fn about() -> About {
        About {
            id: "scale",
            needs: "I need a scale and one length with its unit, as in “the scale is 1 : 50000. Find the real distance for 4 cm”.",
            examples: &[
                ("A map has a scale of 1 : 25000. Find the real distance for 6 cm on the map.", "1.5 km"),
                ("1 cm represents 5 km. The real distance is 35 km. Find the distance on the map.", "7 cm"),
            ],
            reference: &[
                "use-scale",
                "Scales",
                "A scale says how many times larger real lengths are. Multiply to get a real length, and divide to get one on the map.",
                "At $1 : 25000$, $6$ cm stands for $150000$ cm, which is $1.5$ km.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let wants_real = question.ask == "real-length";
        let [length] =
            &[question.givens.clone(), question.named(if wants_real { "on-map" } else { "in-life" })].concat()[..]
        else {
            return None;
        };
        let scale: [Value; 2] = question.named("scale").try_into().ok()?;
        let (metre, unit) = (Unit::named("m")?, question.named("unit").first().and_then(Value::as_unit).cloned());
        let is_sound = unit_of(length).is_like(&metre)
            && unit_of(&scale[0]).is_like(&unit_of(&scale[1]))
            && !question.has(if wants_real { "in-life" } else { "on-map" });
        let is_positive = |own: &Value| amount_in(own, &metre).is_some_and(|size| size.is_positive());
        (is_sound && scale.iter().chain([length]).all(is_positive)).then(|| Self {
            scale,
            length: length.clone(),
            wants_real,
            unit,
        })
    }

    fn body(&self) -> Expr {
        self.length.entries().remove(0)
    }

    fn restate(&self) -> Sentence {
        let wanted = if self.wants_real { "real length" } else { "length on the map" };
        let start = say!(
            "The scale is {scale}. Find the {wanted} for {length}",
            scale = super::ratio(&self.scale),
            wanted,
            length = self.length
        );
        self.unit.as_ref().map_or(start.clone(), |unit| say!("{start}, in {unit}", start, unit))
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let [from, to] = self.sides();
        let or_own = |side| Some(unit_of(side)).filter(|unit| !unit.is_none()).unwrap_or(unit_of(&self.length));
        let [known, divisor, factor] = [
            convert(work, &self.length, &or_own(from))?,
            convert(work, from, &or_own(from))?,
            convert(work, to, &or_own(to))?,
        ];
        let line = if divisor == 1.into() { known } else { Expr::new(Op::Divide, vec![known, divisor]) };
        let line = if factor == 1.into() { line } else { product([line, factor]) };
        let amount = rational_value(&line).ok_or(STUCK)?;
        let (fact, found) = (equation(line, number(&amount)), Value::quantity(number(&amount), &or_own(to)));
        work.state(
            "use-scale",
            say!(
                "Each {from} gives {to}, and {fact}. That is {found}.",
                from = Value::quantity(from.entries().remove(0), &or_own(from)),
                to = Value::quantity(to.entries().remove(0), &or_own(to)),
                fact,
                found
            ),
            fact,
        )?;
        let usual = || {
            if unit_of(to).is_none() {
                natural_unit(&(&amount * or_own(to).size()), &or_own(to))
            } else {
                Some(or_own(to))
            }
        };
        let unit = self.unit.clone().or_else(usual).ok_or(STUCK)?;
        let conclusion = Conclusion::measured("", &convert(work, &found, &unit)?, &unit);
        work.conclude("use-scale", say!("So the answer is {answer}.", answer = conclusion.parts[0].value))?;
        Ok(conclusion)
    }

    /// In metres, the two lengths are in the ratio of the scale.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let (metre, [from, to]) = (Unit::named("m")?, self.sides());
        let size = |value: &Value| amount_in(value, &metre);
        proved(size(answer.value()?)? * size(from)? == size(&self.length)? * size(to)?)
    }

    fn goal(&self) -> Sentence {
        say!("Use the scale to multiply or divide, and then change to a sensible unit.")
    }
}
