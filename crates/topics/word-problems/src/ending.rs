//! From the values of the unknowns to the answer: those that make no sense are dropped, and the rest go back in the story.

use longhand_algebra::normal::rational_value;
use longhand_algebra::numeric::constant_sign;
use longhand_check::{all_confirmed, is_false, is_true, proved, same_value};
use longhand_engine::rounding::round;
use longhand_engine::{Claim, Conclusion, Givens, Outcome, Rewrite, STUCK, Stop, Verdict, Work};
use longhand_stories::{Measure, Sense, SetUp, Unknown, Wanted, Whole};
use longhand_syntax::{
    Expr, Function, Joint, Precision, Rational, Sentence, Value, all_of, apply, decimal, equation, rational, say,
    signed,
};

use crate::algebra::Case;

const TIMES: [(&str, [&str; 2]); 3] =
    [("s", ["second", "seconds"]), ("min", ["minute", "minutes"]), ("h", ["hour", "hours"])];

pub fn conclude(work: &mut Work, set_up: &SetUp, mut cases: Vec<Case>) -> Outcome<Conclusion> {
    for (letter, value, reason) in cases.iter().filter_map(|case| objection(set_up, case)) {
        let says = say!("{root} makes no sense in the story: {reason}.", root = equation(letter, value), reason);
        work.perform(Rewrite::group("drop-senseless-root", says).claiming(Claim::Reading))?;
    }
    cases.retain(|case| objection(set_up, case).is_none());
    if cases.is_empty() {
        return Err(Stop::Unsupported(Some(say!(
            "No solution makes sense in the story, so my set-up or the story must be at fault."
        ))));
    }
    let mut conclusion = Conclusion { found: cases.concat(), ..Conclusion::default() };
    let mut amounts: Vec<Vec<Expr>> = Vec::new();
    for wanted in &set_up.wanted {
        amounts
            .push(cases.iter().map(|case| amount(work, wanted, case, set_up.has_fractions)).collect::<Outcome<_>>()?);
    }
    if let [case] = &cases[..] {
        check(work, set_up, case)?;
    }
    conclusion.precision = precision(set_up, &amounts.concat());
    let mut shown = Vec::new();
    for (wanted, amounts) in set_up.wanted.iter().zip(&amounts) {
        let each = amounts.iter().map(|own| in_words(own, &wanted.measure, conclusion.precision));
        shown.extend(each.reduce(|first, second| say!("{first} or {second}", first, second)));
        let values: Vec<Value> = amounts.iter().map(|own| measured(own, &wanted.measure)).collect();
        conclusion = conclusion.and(
            wanted.label.clone(),
            if let [only] = &values[..] { only.clone() } else { Value::joined(Joint::List, values) },
        );
    }
    conclusion.keeps_degree_signs = true;
    work.conclude("answer-the-question", in_a_sentence(set_up, &shown))?;
    Ok(conclusion)
}

/// A letter whose value cannot be the story's, with that value and the reason.
fn objection<'a>(set_up: &SetUp, case: &'a Case) -> Option<(&'a Expr, &'a Expr, &'static str)> {
    let fault = |Unknown { letter, sense, .. }: &Unknown| {
        let (letter, value) = case.iter().find(|own| own.0 == *letter)?;
        let sign = constant_sign(value)?;
        // Any fraction of the right sign stands in for an irrational value.
        let exact = rational_value(value).unwrap_or(Rational::of(sign as i64, 3));
        let reason = match sense {
            _ if set_up.is_positive && sign.is_le() => "it has to be positive",
            _ if sense.allows(&exact) => return None,
            Sense::Positive => "it has to be more than 0",
            Sense::NotNegative | Sense::Count if sign.is_lt() => "it cannot be negative",
            Sense::Odd => "it has to be odd",
            Sense::Even => "it has to be even",
            Sense::Digit => "a digit is a whole number from 0 to 9",
            _ => "it has to be a whole number",
        };
        Some((letter, value, reason))
    };
    set_up.unknowns.iter().find_map(fault)
}

/// What is wanted, worked out from the unknowns.
fn amount(work: &mut Work, wanted: &Wanted, case: &Case, has_fractions: bool) -> Outcome<Expr> {
    let filled = wanted.value.substitute_all(case);
    let value = match filled.as_equation() {
        _ if wanted.value.as_variable().is_some() => filled,
        Some([name, formula]) => {
            equation(name, work.scope.simplified(formula).filter(|_| !case.is_empty()).unwrap_or(formula.clone()))
        }
        None => work.aside("work-out-the-answer", &filled, Work::simplify, |end| {
            say!("So {wanted} is {sum}.", wanted = wanted.value, sum = equation(&filled, end))
        })?,
    };
    let Some(whole) = wanted.whole else { return Ok(as_people_write(&value, &wanted.measure, has_fractions)) };
    let count = rational(&to_whole(&value, whole).ok_or(STUCK)?);
    if count != value {
        let says = match whole {
            Whole::Up => say!(
                "The answer is a whole number, and any fewer would not be enough, so round {value} up to {count}.",
                value,
                count
            ),
            Whole::Down => say!(
                "The answer is a whole number, and there is not enough for one more, so round {value} down to {count}.",
                value,
                count
            ),
        };
        work.perform(Rewrite::group("round-to-fit", says).claiming(Claim::Reading))?;
    }
    Ok(count)
}

fn to_whole(value: &Expr, whole: Whole) -> Option<Rational> {
    rational_value(value).map(|exact| if whole == Whole::Up { exact.ceil() } else { exact.floor() })
}

/// A measure is a decimal unless the story is told in fractions, and money has both its places or neither.
fn as_people_write(value: &Expr, measure: &Measure, has_fractions: bool) -> Expr {
    let exact = rational_value(value);
    match (measure, exact.as_ref().and_then(decimal)) {
        (Measure::Unit(unit), Some(digits))
            if unit.is_money()
                && exact.is_some_and(|own| !own.is_integer() && (own * Rational::from(100)).is_integer()) =>
        {
            round(&digits, Precision::Places(2)).unwrap_or(digits)
        }
        (Measure::Percent | Measure::Degrees, Some(digits)) => digits,
        (Measure::Unit(_) | Measure::Things(_), Some(digits)) if !has_fractions => digits,
        _ => value.clone(),
    }
}

/// As the story says, or else money to the cent, a percentage to 2 places, and a sine or the like to the 4 of a table.
/// Anything else stays exact.
fn precision(set_up: &SetUp, amounts: &[Expr]) -> Option<Precision> {
    let is_in_hundredths = |own: &Wanted| match &own.measure {
        Measure::Unit(unit) => unit.is_money(),
        measure => *measure == Measure::Percent,
    };
    let usual = set_up.wanted.iter().any(is_in_hundredths).then_some(Precision::Places(2));
    let has_a_sine = amounts.iter().any(|own| !own.has_variables() && own.has_trig());
    set_up
        .precision
        .or(usual)
        .or(has_a_sine.then_some(Precision::Places(4)))
        .filter(|precision| amounts.iter().any(|own| !is_exact(own, *precision)))
}

fn is_exact(amount: &Expr, precision: Precision) -> bool {
    amount.is_statement() || round(amount, precision).is_none_or(|near| rational_value(&near) == rational_value(amount))
}

/// For the closing sentence, where a surd or a logarithm would tell the reader little.
fn in_words(amount: &Expr, measure: &Measure, precision: Option<Precision>) -> Sentence {
    let stays_exact = precision.is_none();
    let precision = precision.or(rational_value(amount).is_none().then_some(Precision::Places(2)));
    match precision.filter(|own| !is_exact(amount, *own)).and_then(|own| round(amount, own)) {
        Some(near) if stays_exact => {
            say!("{exact}, which is about {value}", exact = measured(amount, measure), value = measured(&near, measure))
        }
        Some(near) => say!("about {value}", value = measured(&near, measure)),
        None => Sentence::of(&measured(amount, measure)),
    }
}

fn measured(amount: &Expr, measure: &Measure) -> Value {
    let with_sign = |sign| signed(amount.split_sign().0, apply(sign, amount.split_sign().1)).into();
    match measure {
        // A sentence has "hours" where a formula has "h".
        Measure::Unit(unit)
            if let Some((_, [one, many])) =
                TIMES.iter().find(|own| unit.is(own.0) && rational_value(amount).is_some()) =>
        {
            Value::joined(
                Joint::Counted,
                [amount.clone().into(), Value::from(if *amount == 1.into() { *one } else { *many })],
            )
        }
        Measure::Unit(unit) => Value::quantity(amount, unit),
        Measure::Things(name) if !name.is_empty() && *amount != 1.into() => {
            Value::joined(Joint::Counted, [amount.clone().into(), Value::Words(Sentence::verbatim(name))])
        }
        Measure::Percent => {
            Value::joined(Joint::Percent, [Value::from(amount.clone()), Value::Words(Sentence::verbatim("%"))])
        }
        Measure::Degrees => with_sign(Function::Degrees),
        _ => amount.clone().into(),
    }
}

/// Puts the values back, unless that would only repeat the calculation.
fn check(work: &mut Work, set_up: &SetUp, case: &Case) -> Outcome {
    let is_calculation = |line: &Expr| {
        line.as_equation().is_none_or(|[left, right]| {
            left.as_variable().is_some()
                && right.variables().len() < set_up.unknowns.len()
                && set_up.relations.iter().all(|own| own.statement.args()[0].as_variable().is_some())
        })
    };
    let lines = set_up.relations.iter().map(|own| &own.statement).filter(|line| !is_calculation(line));
    let is_idle = |line: &Expr| line.as_equation().is_some_and(|[left, right]| left == right);
    let lines: Vec<Expr> = lines.map(|line| line.substitute_all(case)).filter(|line| !is_idle(line)).collect();
    if lines.is_empty()
        || case.is_empty()
        || case.iter().any(|own| rational_value(&own.1).is_none())
        || set_up.wanted.iter().any(|own| own.whole.is_some())
    {
        return Ok(());
    }
    work.state("check-in-the-story", say!("Check against the story: {lines}.", lines), all_of(&lines))
}

fn in_a_sentence(set_up: &SetUp, shown: &[Sentence]) -> Sentence {
    match (&set_up.wanted[..], shown) {
        ([Wanted { sentence: Some([before, after]), .. }], [value]) => {
            let words = [Sentence::verbatim(before), value.clone(), Sentence::verbatim(after)];
            let is_said = [!before.is_empty(), true, !after.is_empty()];
            let words: Vec<Sentence> = words.into_iter().zip(is_said).filter(|own| own.1).map(|own| own.0).collect();
            say!("So {words}.", words = Sentence::joined(&words, " "))
        }
        (_, [value]) => say!("So the answer is {value}.", value),
        _ => {
            let part = |(wanted, value): (&Wanted, &Sentence)| say!("{value} ({label})", value, label = wanted.label);
            say!("So the answer is {parts}.", parts = set_up.wanted.iter().zip(shown).map(part).collect::<Vec<_>>())
        }
    }
}

pub fn verify(set_up: &SetUp, answer: &Conclusion) -> Verdict {
    let cases: Vec<Case> = match set_up.unknowns.len() {
        0 => vec![Vec::new()],
        _ => answer
            .found
            .chunks(all_of(set_up.relations.iter().map(|own| &own.statement)).variables().len())
            .map(<[_]>::to_vec)
            .collect(),
    };
    let holds = |line: &Expr| is_true(line, &Givens::new(line, false));
    let mut verdicts = vec![proved(answer.parts.len() == set_up.wanted.len() && !cases.is_empty())];
    for (index, case) in cases.iter().enumerate() {
        verdicts.push(proved(objection(set_up, case).is_none()));
        let lines = set_up.relations.iter().filter(|_| !case.is_empty());
        verdicts.extend(lines.map(|own| holds(&own.statement.substitute_all(case))));
        for (wanted, part) in set_up.wanted.iter().zip(&answer.parts) {
            let entries = part.value.entries();
            let given = entries.get(index).filter(|_| entries.len() == cases.len())?;
            verdicts.push(is_wanted(set_up, wanted, case, given));
        }
    }
    all_confirmed(verdicts)
}

fn is_wanted(set_up: &SetUp, wanted: &Wanted, case: &Case, given: &Expr) -> Verdict {
    let filled = wanted.value.substitute_all(case);
    let exact = if wanted.measure == Measure::Degrees { apply(Function::Degrees, &filled) } else { filled.clone() };
    match (wanted.whole, filled.as_equation(), set_up.relations.iter().find(|own| own.statement.is_inequality())) {
        // The most or the fewest satisfies the inequality, and its neighbour does not.
        (Some(whole), _, Some(limit)) => {
            let next = rational_value(given)? + Rational::from(if whole == Whole::Up { -1 } else { 1 });
            let [at, past] =
                [given.clone(), rational(&next)].map(|value| limit.statement.substitute(&wanted.value, &value));
            all_confirmed([is_true(&at, &Givens::new(&at, false)), is_false(&past, &Givens::new(&past, false))])
        }
        (Some(whole), ..) => proved(Some(to_whole(&filled, whole)?) == rational_value(given)),
        (_, Some([name, formula]), _) => {
            let [own_name, own] = given.as_equation()?;
            same_value(formula, own, &Givens::new(formula, false)).filter(|_| own_name == name)
        }
        _ => same_value(&exact, given, &Givens::new(&exact, false)),
    }
}
