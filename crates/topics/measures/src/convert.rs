//! A quantity in another unit, by unit factors that cancel.

use longhand_algebra::normal::rational_value;
use longhand_algebra::view::Numerals;
use longhand_check::proved;
use longhand_engine::quantities::{amount_in, convert, number, unit_of, unlike};
use longhand_engine::{
    About, Conclusion, Figure, Givens, Outcome, Rewrite, STUCK, Task, Verdict, Work, require, rounding,
};
use longhand_expressions::simplify::evaluate;
use longhand_syntax::{
    Expr, Joint, Op, Precision, Question, Rational, Sentence, Unit, Value, decimal, equation, fraction, integer, parse,
    plus, product, say,
};
use num_traits::{Signed, Zero};

use crate::formulas::as_decimal;

/// The equalities that a course gives: one of the first unit, in the second. A power follows a `^`.
const EQUALITIES: &str = "km=1000=m m=100=cm m=1000=mm cm=10=mm m=10=dm ft=12=in yd=3=ft yd=36=in mi=5280=ft mi=1760=yd \
    in=2.54=cm ft=0.3048=m yd=0.9144=m mi=1.609344=km t=1000=kg kg=1000=g g=1000=mg lb=16=oz st=14=lb ton=2000=lb \
    lb=0.45359237=kg oz=28.349523125=g min=60=s h=60=min h=3600=s day=24=h week=7=day year=12=month kL=1000=L L=1000=mL \
    L=100=cL mL=1=cm^3 L=1000=cm^3 m^3=1000=L gal=4=qt qt=2=pt pt=2=cup cup=8=fl_oz fl_oz=2=tbsp tbsp=3=tsp gal=231=in^3 \
    gal=3.785411784=L ha=10000=m^2 acre=43560=ft^2 $=100=¢ £=100=p mm=1000=μm μm=1000=nm mg=1000=μg μg=1000=ng \
    s=1000=ms ms=1000=μs μs=1000=ns decade=10=year century=100=year millennium=1000=year dam=10=m hm=100=m \
    L=10=dL daL=10=L hL=100=L g=10=dg g=100=cg dag=10=g hg=100=g";

/// From, to, and the formula.
const TEMPERATURES: [(&str, &str, &str); 6] = [
    ("°C", "°F", "F = (9/5) C + 32"),
    ("°F", "°C", "C = (5/9)(F - 32)"),
    ("°C", "K", "K = C + 273.15"),
    ("K", "°C", "C = K - 273.15"),
    ("°F", "K", "K = (5/9)(F - 32) + 273.15"),
    ("K", "°F", "F = (9/5)(K - 273.15) + 32"),
];

/// Two quantities that are equal: the one to go above the bar, and the one below it.
type Factor = [(Expr, Unit); 2];

fn equalities() -> Vec<Factor> {
    let unit = |text: &str| {
        let (symbol, power) = text.split_once('^').unwrap_or((text, "1"));
        Some(Unit::named(&symbol.replace('_', " "))?.pow(power.parse().ok()?))
    };
    let each = |entry: &str| {
        let [large, count, small] = entry.split('=').collect::<Vec<_>>()[..] else { return None };
        let (large, count, small) = (unit(large)?, rational_value(&parse(count).ok()?)?, unit(small)?);
        let powers = if large.is_like(&Unit::named("m")?) { 1..=3 } else { 1..=1 };
        Some(
            powers
                .map(|power| [(number(&count.pow(power)), small.pow(power)), (integer(1), large.pow(power))])
                .collect::<Vec<_>>(),
        )
    };
    EQUALITIES
        .split(' ')
        .filter_map(each)
        .flatten()
        .flat_map(|[top, bottom]| [[top.clone(), bottom.clone()], [bottom, top]])
        .collect()
}

/// The fewest factors that take one unit to another.
fn path(from: &Unit, to: &Unit, equalities: &[Factor]) -> Option<Vec<Factor>> {
    let (mut reached, mut next): (Vec<(Unit, Vec<Factor>)>, _) = (vec![(from.clone(), Vec::new())], 0);
    loop {
        let (unit, so_far) = reached.get(next)?.clone();
        if unit == *to {
            return Some(so_far);
        }
        for factor in equalities.iter().filter(|factor| factor[1].1 == unit) {
            if reached.iter().all(|(known, _)| *known != factor[0].1) {
                reached.push((factor[0].1.clone(), [&so_far[..], std::slice::from_ref(factor)].concat()));
            }
        }
        next += 1;
    }
}

/// A rate's top and bottom are converted one after the other.
fn factors(from: &Unit, to: &Unit) -> Option<Vec<Factor>> {
    let side = |unit: &Unit, sign: i32| {
        let own = unit.factors().into_iter().filter(|(_, power)| power.signum() == sign);
        own.fold(Unit::default(), |all, (named, power)| all.times(&named.pow(power.abs())))
    };
    let equalities = equalities();
    let below = path(&side(from, -1), &side(to, -1), &equalities)?.into_iter().map(|[top, bottom]| [bottom, top]);
    Some(path(&side(from, 1), &side(to, 1), &equalities)?.into_iter().chain(below).collect())
}

/// The multiplication, with each unit that cancels struck out.
fn cancelling(amount: &Expr, from: &Unit, to: &Unit, factors: &[Factor]) -> Figure {
    let is_kept = |unit: &Unit| to.factors().iter().any(|(own, power)| own.pow(power.abs()) == *unit);
    let typeset = |number: &Expr, unit: &Unit| match is_kept(unit) {
        true => format!("{}\\ {}", number.to_latex(), unit.to_latex()),
        false => format!("{}\\ \\cancel{{{}}}", number.to_latex(), unit.to_latex()),
    };
    let start = match &from.factors()[..] {
        [(top, up), (bottom, down)] if *down < 0 => {
            format!("\\frac{{{}}}{{{}}}", typeset(amount, &top.pow(*up)), typeset(&integer(1), &bottom.pow(-down)))
        }
        _ => typeset(amount, from),
    };
    let latex = factors.iter().map(|[top, bottom]| {
        format!(" \\times \\frac{{{}}}{{{}}}", typeset(&top.0, &top.1), typeset(&bottom.0, &bottom.1))
    });
    let text = factors.iter().map(|[top, bottom]| {
        format!(" × ({})/({})", Value::quantity(&top.0, &top.1), Value::quantity(&bottom.0, &bottom.1))
    });
    Figure::typeset(
        format!("{}{}", Value::quantity(amount, from), text.collect::<String>()),
        start + &latex.collect::<String>(),
    )
}

/// The amount, which is in the smaller unit, as so many of the larger and the rest.
pub(crate) fn in_mixed_units(work: &mut Work, amount: &Rational, large: &Unit, small: &Unit) -> Outcome<Value> {
    let rate = large.size() / small.size();
    let (wholes, rest) = ((amount / &rate).floor(), (amount / &rate).fract() * &rate);
    let fact = equation(number(amount), plus(product([number(&wholes), number(&rate)]), number(&rest)));
    let equality = Value::joined(Joint::Equal, [Value::quantity(1, large), Value::quantity(number(&rate), small)]);
    work.state(
        "match-units",
        say!("{equality}, so see how many times {rate} goes in: {fact}.", equality, rate = number(&rate), fact),
        fact,
    )?;
    Ok(Value::joined(
        Joint::MixedUnits,
        [Value::quantity(number(&wholes), large), Value::quantity(number(&rest), small)],
    ))
}

pub(crate) struct Convert {
    given: Value,
    /// One unit, or a larger and a smaller.
    units: Vec<Unit>,
}

impl Convert {
    fn target(&self) -> &Unit {
        &self.units[self.units.len() - 1]
    }

    fn temperature(&self, work: &mut Work, amount: Expr) -> Outcome {
        let (_, _, formula) =
            TEMPERATURES.iter().find(|own| unit_of(&self.given).is(own.0) && self.target().is(own.1)).ok_or(STUCK)?;
        let is_above_zero = kelvins(&self.given).is_some_and(|own| !own.is_negative());
        require(is_above_zero, say!("{given} is below absolute zero, and nothing is that cold.", given = self.given))?;
        let formula = parse(formula).map_err(|_| STUCK)?;
        let letter = formula.args()[1].nodes().find(|node| node.as_variable().is_some()).ok_or(STUCK)?.clone();
        work.start_from(
            &formula,
            "use-formula",
            say!("The scales start from different zeros, so use the formula {formula}.", formula),
        )?;
        work.measure_in(self.target());
        evaluate(work, &[(letter, amount)])?;
        work.inside(&[1], |work| work.simplify().and_then(|()| as_decimal(work)))
    }

    fn by_unit_factors(&self, work: &mut Work, amount: Expr) -> Outcome<Vec<Sentence>> {
        let from = unit_of(&self.given);
        let factors = factors(&from, self.target()).ok_or(STUCK)?;
        let side = |at: usize| factors.iter().map(move |factor| &factor[at].0).filter(|own| **own != 1.into());
        let top = product([&amount].into_iter().chain(side(0)));
        let line = if side(1).next().is_none() { top } else { fraction(top, product(side(1))) };
        let stated = |factor: &Factor| {
            let mut sides = factor.each_ref().map(|(count, unit)| Value::quantity(count, unit));
            sides.rotate_left(usize::from(factor[1].0 == 1.into()));
            Value::joined(Joint::Equal, sides)
        };
        let says = say!(
            "Use {equalities}. Multiply by that as a fraction, with the old unit placed so that it cancels.",
            equalities = factors.iter().map(stated).collect::<Vec<_>>()
        );
        work.measure_in(self.target());
        work.set_up(
            &line,
            Rewrite::new("use-unit-factors", says, &line).showing(cancelling(&amount, &from, self.target(), &factors)),
        )?;
        if rational_value(&line).is_none_or(|value| value.denom() < 100.into() || decimal(&value).is_some()) {
            work.simplify()?;
            as_decimal(work)?;
        }
        let has = |test: &dyn Fn(&(Expr, Unit)) -> bool| factors.iter().flatten().any(test);
        let is_american = has(&|(_, unit)| ["gal", "qt", "pt", "cup", "fl oz", "ton"].iter().any(|own| unit.is(own)));
        let notes = [
            (
                has(&|(count, _)| count.to_string().contains('.')),
                "I used the exact factor. A book that rounds it will get a slightly different answer.",
            ),
            (is_american, "These are the US units. British pints, gallons and tons are larger."),
        ];
        Ok(notes.into_iter().filter(|own| own.0).map(|own| own.1.into()).collect())
    }
}

fn kelvins(value: &Value) -> Option<Rational> {
    let (amount, unit) = value.as_quantity()?;
    let zero = if unit.is("°C") {
        Rational::of(27315, 100)
    } else if unit.is("°F") {
        Rational::of(45967, 100)
    } else {
        Rational::zero()
    };
    Some((rational_value(&amount)? + zero) * unit.size())
}

impl Task for Convert {
    const DETAILS: &'static [&'static str] = &["unit", "form"];

    fn about() -> About {
        About {
            id: "convert-units",
            needs: "I need one quantity and another unit, as in “convert 3.5 km to m”.",
            examples: &[
                ("Convert 3.5 km to metres.", "3500 m"),
                ("How many inches are in 5 ft 3 in?", "63 in"),
                ("Change 72 km/h into m/s", "20 m/s"),
                ("Convert 2 m² to cm²", "20000 cm^2"),
                ("Convert 68°F to Celsius.", "20°C"),
                ("Write 200 minutes in hours and minutes.", "3 h 20 min"),
            ],
            reference: &[
                "use-unit-factors match-units",
                "Converting units",
                "Two equal amounts make a fraction that equals 1, so multiplying by it changes only the unit. Put the old unit where it will cancel.",
                "$3\\text{ ft} \\times \\frac{12\\text{ in}}{1\\text{ ft}} = 36\\text{ in}$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let all = [question.givens.clone(), question.named("unit")].concat();
        let (units, given): (Vec<&Value>, Vec<&Value>) = all.iter().partition(|own| own.as_unit().is_some());
        let ([given], units) = (&given[..], units.into_iter().filter_map(Value::as_unit).cloned().collect::<Vec<_>>())
        else {
            return None;
        };
        let is_sound = match &units[..] {
            [large, small] => large.is_like(small) && large.size() > small.size() && !small.is_temperature(),
            all => all.len() == 1,
        };
        (is_sound && !question.has("form") && amount_in(given, &unit_of(given)).is_some())
            .then(|| Self { given: (*given).clone(), units })
    }

    fn body(&self) -> Expr {
        self.given.entries().remove(0)
    }

    fn restate(&self) -> Sentence {
        say!("Convert {given} to {units}", given = self.given, units = self.units)
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let (from, to) = (unit_of(&self.given), self.target());
        if !from.is_like(to) {
            return Err(unlike(&self.given, &to.into(), to));
        }
        let (amount, mut notes) = (convert(work, &self.given, &from)?, Vec::new());
        work.scope.style.numerals =
            if amount.is(Op::Fraction) || amount.is(Op::Mixed) { Numerals::Fractions } else { Numerals::Decimals };
        let found = match () {
            () if from == *to => amount,
            () if from.is_temperature() => self.temperature(work, amount).map(|()| work.line().args()[1].clone())?,
            () => {
                notes = self.by_unit_factors(work, amount)?;
                work.line()
            }
        };
        let value = rational_value(&found).ok_or(STUCK)?;
        let answer = match &self.units[..] {
            [large, small] if value.is_positive() => in_mixed_units(work, &value, large, small)?,
            _ => Value::quantity(&found, to),
        };
        let is_long = value.denom() >= 100.into() && decimal(&value).is_none();
        work.conclude(
            "use-unit-factors",
            match rounding::round(&found, Precision::Figures(4)).filter(|_| is_long && self.units.len() == 1) {
                Some(near) => say!(
                    "With a calculator, {given} is about {near}.",
                    given = self.given,
                    near = Value::quantity(near, to)
                ),
                None => say!("So {result}.", result = Value::joined(Joint::Equal, [&self.given, &answer])),
            },
        )?;
        Ok(Conclusion {
            notes,
            precision: (is_long && self.units.len() == 1).then_some(Precision::Figures(4)),
            ..Conclusion::of(answer)
        })
    }

    /// By the sizes of the units, which are listed apart from the equalities.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let (value, to) = (answer.value()?, self.target());
        let value = value.as_expression().map_or(value.clone(), |amount| Value::quantity(amount, to));
        let size = |own: &Value| if to.is_temperature() { kelvins(own) } else { amount_in(own, to) };
        proved(unit_of(&value) == *to && size(&value)? == size(&self.given)?)
    }

    fn goal(&self) -> Sentence {
        say!("Recall how the two units are related. Will there be more of the new unit, or fewer?")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_equality_agrees_with_the_sizes_of_its_units() {
        let all = equalities();
        assert!(all.len() > 2 * EQUALITIES.split(' ').count());
        for sides in all {
            let [top, bottom] =
                sides.each_ref().map(|(count, unit)| (rational_value(count).unwrap() * unit.size(), unit.dimension()));
            assert_eq!(top, bottom, "{sides:?}");
        }
    }
}
