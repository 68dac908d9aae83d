//! Newton's method, for a root, a fixed point or a turning point.

use longhand_algebra::derivative::derivative;
use longhand_algebra::solutions::scan;
use longhand_calculus::OnBoard;
use longhand_engine::Figure;
use longhand_engine::rounding::round;
use longhand_objects::prelude::*;

use crate::given::{Formula, forget_names};
use crate::places::claimed_places;

const MOST_ROUNDS: usize = 20;
const MOST_ROOTS: usize = 4;
/// Floats leave too few digits beyond this.
const MOST_PLACES: u32 = 10;
const USUAL_PLACES: u32 = 6;

#[derive(Clone, Copy, PartialEq)]
enum Aim {
    Root,
    FixedPoint,
    /// With the signs that the second derivative may have there.
    Turn([bool; 2]),
}

pub(crate) struct Newton {
    given: Formula,
    aim: Aim,
    /// The first guess, and the number that the book gives it.
    start: Option<(Expr, usize)>,
    /// How many times to improve it, if not until it settles.
    rounds: Option<usize>,
}

fn digits(value: f64, places: u32) -> Outcome<Expr> {
    let exact = rational(&Rational::from_float(value).ok_or(STUCK)?);
    if value == value.round() { Ok(exact) } else { round(&exact, Precision::Places(places)).ok_or(STUCK) }
}

/// The second derivative test, at a place that is known only as a decimal.
fn test_turn(board: &mut Board<'_>, name: &Expr, bend: f64) -> Outcome {
    // So near 0, the rounding of the place could have changed the sign.
    if bend.is_nan() || bend.abs() < 0.1 {
        return Ok(());
    }
    let value = digits(bend, 2)?;
    board.remark(match bend > 0.0 {
        true => say!(
            "Use the second derivative test: {name} is about {value}, which is positive, so this is a local minimum.",
            name,
            value
        ),
        false => say!(
            "Use the second derivative test: {name} is about {value}, which is negative, so this is a local maximum.",
            name,
            value
        ),
    })
}

impl Subject for Newton {
    const PROPERTIES: &'static [&'static str] = &["Newton's method"];

    fn about() -> About {
        About {
            id: "newtons-method",
            needs: "For Newton's method I need an equation or a function, and perhaps a first guess such as x_0 = 1.",
            examples: &[
                ("Use Newton's method to solve x^3 - 2x - 5 = 0 with x_0 = 2, to 4 decimal places.", "x = 2.0946"),
                ("Use Newton's method with x_1 = 1 to find x_3 for f(x) = x^2 - 2, to 4 decimal places.", "1.4167"),
            ],
            reference: &[
                "use-newtons-method",
                "Newton's method",
                "To solve $f(x) = 0$, improve a guess by following the tangent down to the axis: $x_{n+1} = x_n - \\frac{f(x_n)}{f'(x_n)}$. Stop when the digits that you need no longer change.",
                "For $x^2 - 2$ from $1$: $1.5$, $1.4167$, $1.4142$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        brief.wants("Newton's method").then_some(())?;
        brief.flag("roots");
        let turns = [["maximum", "local maximum"], ["minimum", "local minimum"]]
            .map(|names| names.iter().any(|own| brief.wants(own)));
        let aim = match () {
            () if brief.flag("fixed points") => Aim::FixedPoint,
            () if turns != [false; 2] => Aim::Turn(turns),
            () if brief.wants("local extrema") || brief.wants("critical numbers") => Aim::Turn([true; 2]),
            () => Aim::Root,
        };
        brief.wanted.retain(|own| {
            own == "Newton's method"
                || !["maximum", "minimum", "local", "critical"].iter().any(|start| own.starts_with(start))
        });
        let numbered = |own: &Expr| own.as_variable()?.split_once('_')?.1.parse::<usize>().ok();
        let mut start = brief.first(|value| {
            value.as_maths()?.as_equation().and_then(|[name, own]| Some((own.clone(), numbered(name)?)))
        });
        let last = brief.each(|value| numbered(value.as_maths()?)).into_iter().max();
        let counted = brief.number("iterations").and_then(|own| own.to_string().parse::<usize>().ok());
        // "f(x) = 0" and "f(x) = x" only say what is sought.
        brief.each(|value| {
            matches!(value, Value::Function(own) if own.formula == 0.into() || own.formula == own.parameters[0])
                .then_some(())
        });
        let is_to_solve = |own: &&Expr| {
            own.as_equation().is_some_and(|[left, right]| {
                own.variables().len() == 1 && (left.as_variable().is_none() || right.has_variables())
            })
        };
        let to_solve = brief.first(|value| gap(value.as_maths().filter(is_to_solve)?));
        brief.loose.splice(0..0, to_solve.map(Value::from));
        let given = Formula::read(brief)?;
        start = start.or_else(|| Some((crate::given::place(brief, given.letter())?, 0)));
        forget_names(brief, given.letter());
        let rounds = match last {
            Some(last) => Some(last.checked_sub(start.as_ref()?.1)?),
            None => counted,
        };
        let is_sound = rounds.is_none_or(|count| (1..=MOST_ROUNDS).contains(&count) && start.is_some());
        (is_sound && start.iter().all(|(own, _)| size(own).is_finite())).then_some(Self { given, aim, start, rounds })
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        let sought = match (self.aim, self.rounds.zip(self.start.as_ref())) {
            (Aim::Root, Some((count, (_, first)))) => self.term(first + count).into(),
            (Aim::Root, None) => say!("the roots"),
            (Aim::FixedPoint, _) => say!("the fixed points"),
            (Aim::Turn([true, true]), _) => say!("the local extrema"),
            (Aim::Turn([is_top, _]), _) => {
                if is_top {
                    say!("the local maximum")
                } else {
                    say!("the local minimum")
                }
            }
        };
        let question =
            say!("Use Newton's method to find {sought} for {function}", sought, function = self.given.worded());
        Some(match &self.start {
            Some((start, first)) => {
                say!("{question}, with {start}", question, start = equation(self.term(*first), start))
            }
            None => question,
        })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.given.formula().clone())
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let (given, letter) = (&self.given, self.given.letter());
        given.introduce(board);
        let places = match board.precision() {
            Some(Precision::Places(count) | Precision::Figures(count)) => count,
            _ => USUAL_PLACES,
        };
        only_if(
            places <= MOST_PLACES,
            say!("I can give up to {most} decimal places by Newton's method.", most = MOST_PLACES),
        )?;
        let helper = |name: &str, input: &Expr| Expr::new(Op::Call(name.into()), vec![input.clone()]);
        // The function that is to be 0, or its derivative.
        let named = |order: usize, input: &Expr| match self.aim {
            Aim::Root => given.name(order, input),
            Aim::FixedPoint => helper(["F", "F'"][order], input),
            Aim::Turn(_) => given.name(order + 1, input),
        };
        let formula = match self.aim {
            Aim::Root => given.formula().clone(),
            Aim::FixedPoint => {
                let formula = minus(given.formula(), letter);
                let level = equation(named(0, letter), &formula);
                board.remark(say!(
                    "At a fixed point the output equals the input, so look for the zeros of {level}.",
                    level
                ))?;
                formula
            }
            Aim::Turn(_) => board.differentiate(
                "The graph turns where its derivative is 0, so look for the zeros of the derivative",
                &named(0, letter),
                given.formula(),
                letter,
            )?,
        };
        let (own, next) = (variable(&format!("{letter}_n")), variable(&format!("{letter}_(n+1)")));
        let method = equation(&next, minus(&own, fraction(named(0, &own), named(1, &own))));
        let says = say!("Newton's method improves a guess by {method}, so differentiate", method);
        let says = if self.aim == Aim::Root { given.naming().then(says) } else { says };
        let slope = board.differentiate(says, &named(1, letter), &formula, letter)?;
        let rule = minus(letter, fraction(&formula, &slope));
        board.remark(say!("Here the formula is {rule}.", rule = equation(next, rule.substitute(letter, &own))))?;
        let starts = match &self.start {
            Some(start) => vec![start.clone()],
            None => self
                .roots()
                .ok_or(STUCK)?
                .into_iter()
                .map(|root| Ok((self.guess(&rule, root)?, 0)))
                .collect::<Outcome<_>>()?,
        };
        only_if(!starts.is_empty(), "I see no place to start from. Give a first guess, such as x_0 = 1.")?;
        only_if(
            starts.len() <= MOST_ROOTS,
            "There are many of these. Give a first guess, such as x_0 = 1, or an interval.",
        )?;
        let mut found = Vec::new();
        for (start, first) in starts {
            let guess = equation(self.term(first), &start);
            let run = self.run(&rule, size(&start), places)?;
            let filled = rule.substitute(letter, &start);
            let says = if self.start.is_some() {
                say!("Start from {guess}", guess)
            } else {
                say!("The graph suggests starting from {guess}", guess)
            };
            match rational_value(&filled) {
                Some(_) => drop(board.value_of(says, Some(&self.term(first + 1)), &filled)?),
                None => board.remark(say!(
                    "{says}: {next} is about {value}.",
                    says,
                    next = equation(self.term(first + 1), filled),
                    value = digits(run[1], places + 2)?
                ))?,
            }
            let mut rows = vec![vec![variable("n").into(), own.clone().into()]];
            for (at, value) in run.iter().enumerate() {
                rows.push(vec![Sentence::of(&(first + at)), digits(*value, places + 2)?.into()]);
            }
            if run.len() > 2 {
                board.show(
                    if self.rounds.is_some() {
                        "Carry on in the same way."
                    } else {
                        "Carry on until the digits that are wanted stop changing."
                    },
                    Figure::table(&rows),
                )?;
            }
            let precision = board.precision().unwrap_or(Precision::Places(places));
            let last = Rational::from_float(run[run.len() - 1])
                .and_then(|own| round(&rational(&own), precision))
                .ok_or(STUCK)?;
            board.mark(&[last.clone(), digits(size(&given.at(&last)), 3)?]);
            if matches!(self.aim, Aim::Turn(_)) && self.rounds.is_none() {
                test_turn(board, &named(1, &last), size(&slope.substitute(letter, &last)))?;
            }
            found.push(last);
        }
        board.conclusion.is_approximate = true;
        let answer =
            if self.rounds.is_some() { found.remove(0) } else { any_of(found.iter().map(|own| equation(letter, own))) };
        board.give("estimate", answer);
        Ok(())
    }

    fn state(_: &str, value: &Value) -> Option<Sentence> {
        Some(say!("So Newton's method gives {value}.", value))
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let (level, letter) = (self.level()?, self.given.letter());
        let height = |place: f64| float(&level, &[(letter, place)]);
        let expected = match (&self.start, self.rounds) {
            // The slope comes from a short chord here, and from no formula.
            (Some((start, _)), rounds) => {
                let next = |own: f64| own - height(own) * 2e-5 / (height(own + 1e-5) - height(own - 1e-5));
                vec![
                    (0..rounds.unwrap_or(3 * MOST_ROUNDS))
                        .fold(size(start), |own, _| Some(next(own)).filter(|own| own.is_finite()).unwrap_or(own)),
                ]
            }
            _ => self.roots()?,
        };
        let agrees = |own: &Expr, truth: &f64| {
            let places = if let Op::Number(number) = own.split_sign().1.op() { number.places() } else { MOST_PLACES };
            let slack = if places == 0 { 1e-7 } else { 0.5 / 10f64.powi(places as i32) + 1e-9 };
            (size(own) - truth).abs() <= slack && (places > 1 || (size(own) - truth).abs() < 1e-7)
        };
        tested(match_up(&claimed_places(claimed)?, &expected, agrees))
    }

    fn goal(&self) -> Sentence {
        say!("Differentiate. Then take from each guess the function's value there over its slope there.")
    }
}

impl Newton {
    fn term(&self, number: usize) -> Expr {
        variable(&format!("{}_{number}", self.given.letter()))
    }

    /// What is to be 0.
    fn level(&self) -> Option<Expr> {
        match self.aim {
            Aim::Root => self.given.derivative(0),
            Aim::FixedPoint => Some(minus(self.given.formula(), self.given.letter())),
            Aim::Turn(_) => self.given.derivative(1),
        }
    }

    /// By a scan.
    fn roots(&self) -> Option<Vec<f64>> {
        let (level, letter) = (self.level()?, self.given.letter());
        let places = scan(&[self.given.within(&equation(&level, 0))], letter.as_variable()?).into_iter();
        let slope = derivative(&level, letter).ok()?;
        let is_sought = |place: &f64| match self.aim {
            Aim::Turn(signs) => signs[usize::from(size_at(&slope, &[(letter, *place)]) > 0.0)],
            _ => true,
        };
        Some(places.filter(|own| own.truths[0] == Some(true)).map(|own| own.x).filter(is_sought).collect())
    }

    /// The roundest number from which the method comes to this root.
    fn guess(&self, rule: &Expr, root: f64) -> Outcome<Expr> {
        let near = [1.0, 10.0, 100.0]
            .into_iter()
            .flat_map(|scale: f64| [0.0, 1.0].map(|step| ((root * scale).round() + step) / scale));
        let leads_there = |start: &f64| {
            !is_near(*start, root)
                && self
                    .run(rule, *start, USUAL_PLACES)
                    .is_ok_and(|run| run.len() < 9 && (run[run.len() - 1] - root).abs() < 1e-6)
        };
        let start = near.into_iter().find(leads_there).ok_or(STUCK)?;
        decimal(&Rational::of((start * 100.0).round() as i64, 100)).ok_or(STUCK)
    }

    fn run(&self, rule: &Expr, start: f64, places: u32) -> Outcome<Vec<f64>> {
        let mut run = vec![start];
        for count in 1..=self.rounds.unwrap_or(MOST_ROUNDS) {
            let next = float(rule, &[(self.given.letter(), run[count - 1])]);
            only_if(
                next.abs() < 1e15,
                "A guess lands where the slope is 0 or the function has no value, so the method fails. Try another first guess.",
            )?;
            run.push(next);
            if self
                .rounds
                .map_or((next - run[count - 1]).abs() < 0.1 / 10f64.powi(places as i32), |rounds| rounds == count)
            {
                return Ok(run);
            }
        }
        Err(declined(say!(
            "The guesses have not settled after {most} rounds. Try another first guess.",
            most = MOST_ROUNDS
        )))
    }
}
