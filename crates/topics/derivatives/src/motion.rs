//! Motion along a line, from a formula for the position.

use longhand_calculus::OnBoard;
use longhand_engine::Naming;
use longhand_objects::prelude::*;

use crate::given::{Formula, place};
use crate::places::{as_places, claimed_places, in_order};
use crate::signs::{Signs, has_sign_on};

pub(crate) struct Motion {
    given: Formula,
    time: Option<Expr>,
}

const PACES: [&str; 2] = ["slowing down", "speeding up"];
const WAYS: [&str; 2] = ["moving backward", "moving forward"];

impl Subject for Motion {
    const PROPERTIES: &'static [&'static str] = &[
        "velocity",
        "acceleration",
        "speed",
        "times at rest",
        "direction of motion",
        "when it speeds up or slows down",
        "total distance",
    ];

    fn about() -> About {
        About {
            id: "motion",
            needs: "I need the position as a function of time, such as s(t) = t^3 - 6t^2.",
            examples: &[
                (
                    "The position of a particle is s(t) = t^3 - 3t. Find the velocity and acceleration.",
                    "velocity: 3t^2 - 3; acceleration: 6t",
                ),
                ("s(t) = t^2 - 6t. Find the speed at t = 1.", "4"),
                ("When is the particle at rest, if s(t) = t^3 - 6t^2 + 9t?", "t = 1 or t = 3"),
                ("s(t) = t^2 - 4t. Find the total distance traveled from t = 0 to t = 3.", "5"),
            ],
            reference: &[
                "describe-motion",
                "Motion along a line",
                "Velocity is the derivative of position, and acceleration that of velocity. Speed is the size of the velocity. It grows when the two have the same sign.",
                "$s = t^2 - 4t$ gives $v = 2t - 4$, so it is at rest at $t = 2$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let mut given = Formula::read(brief)?;
        // A formula for the velocity is another question.
        (!["v", "a"].contains(&&*given.function.name)).then_some(())?;
        let time = place(brief, given.letter());
        let has_ends = given.span.as_ref().is_some_and(|span| span.sizes().iter().all(|end| end.is_finite()));
        given.span = given.span.or(Some(Span { ends: [0.into(), Span::infinity(false)], is_closed: [true, false] }));
        let is_sound = (time.is_none() || brief.wants_only(&Self::PROPERTIES[..3]))
            && (has_ends || !brief.wants("total distance"));
        is_sound.then_some(Self { given, time })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let (given, t) = (&self.given, self.given.letter());
        given.introduce(board);
        let call = |name: &str, input: &Expr| Expr::new(Op::Call(name.into()), vec![input.clone()]);
        let velocity =
            board.differentiate("Velocity is the derivative of position", &call("v", t), given.formula(), t)?;
        board.glossary.name("v", &velocity, Naming::Usual);
        let mut acceleration = 0.into();
        if board.wants("acceleration") || board.wants("when it speeds up or slows down") {
            acceleration =
                board.differentiate("Acceleration is the derivative of velocity", &call("a", t), &velocity, t)?;
            board.glossary.name("a", &acceleration, Naming::Usual);
        }
        for property in board.wanted() {
            let mut then = |name: &str, formula: &Expr| match &self.time {
                Some(time) => board.value_of(
                    say!("Put in {at}", at = equation(t, time)),
                    Some(&call(name, time)),
                    &formula.substitute(t, time),
                ),
                None => Ok(formula.clone()),
            };
            let value: Value = match property {
                "velocity" => then("v", &velocity)?.into(),
                "acceleration" => then("a", &acceleration)?.into(),
                "speed" => {
                    let own = then("v", &velocity)?;
                    board.value("Speed is the size of the velocity", "", &abs(own))?.into()
                }
                "times at rest" => {
                    let found = board.solve(
                        "It is at rest when its velocity is 0",
                        &given.within(&equation(&velocity, 0)),
                        t,
                    )?;
                    as_places(t, &in_order(solutions(&found)?)?)
                }
                "total distance" => self.distance(board, &call("v", t), &velocity)?.into(),
                _ => {
                    let (labels, name, formula) = match property {
                        "direction of motion" => (WAYS, call("v", t), velocity.clone()),
                        _ => {
                            board.remark("It speeds up when velocity and acceleration have the same sign, so look at the sign of their product.")?;
                            (PACES, product([call("v", t), call("a", t)]), product([&velocity, &acceleration]))
                        }
                    };
                    let signs = Signs::find(board, given, &name, &formula)?;
                    signs.show(board, t, labels)?;
                    [1, 0].into_iter().for_each(|at| {
                        board.give(labels[at], listed(signs.runs([-1, 1][at], true).iter().map(Span::value)))
                    });
                    continue;
                }
            };
            board.give(property, value);
        }
        Ok(())
    }

    fn state(label: &str, value: &Value) -> Option<Sentence> {
        let way = ["speeding up", "slowing down"].into_iter().find(|own| *own == label)?;
        Some(match *value == "none".into() {
            true => say!("It is never {way}.", way),
            false => say!("It is {way} on {value}.", way, value),
        })
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let (given, t) = (&self.given, self.given.letter());
        let (velocity, acceleration) = (given.derivative(1)?, given.derivative(2)?);
        let is = |formula: Expr| same(&formula.substitute(t, self.time.as_ref().unwrap_or(t)), claimed.number()?);
        let sign = if claimed.label == WAYS[0] || claimed.label == PACES[0] { -1 } else { 1 };
        match claimed.label {
            "velocity" => is(velocity),
            "acceleration" => is(acceleration),
            "speed" => is(abs(velocity)),
            "times at rest" => solves(
                &given.within(&equation(velocity, 0)),
                &any_of(claimed_places(claimed)?.iter().map(|own| equation(t, own))),
            ),
            "total distance" => same_integral(&abs(velocity), t, &given.span.as_ref()?.ends, claimed.number()?),
            label if WAYS.contains(&label) => has_sign_on(given, &velocity, sign, claimed),
            _ => has_sign_on(given, &product([velocity, acceleration]), sign, claimed),
        }
    }

    fn goal(&self) -> Sentence {
        say!("Differentiate the position to get the velocity, and again for the acceleration.")
    }
}

fn same_integral(formula: &Expr, letter: &Expr, ends: &Pair, value: &Expr) -> Verdict {
    use longhand_algebra::analysis::{Extended, integral};
    let [from, to] = ends.each_ref().map(|end| Extended::of(end, &Default::default()).ok());
    tested(is_near(integral(formula, letter.as_variable()?, from?, to?).ok()?.to_f64(), size(value)))
}

impl Motion {
    fn distance(&self, board: &mut Board<'_>, name: &Expr, velocity: &Expr) -> Outcome<Expr> {
        let [from, to] = &self.given.span.as_ref().ok_or(STUCK)?.ends;
        let turns = Signs::find(board, &self.given, name, velocity)?.cuts;
        let stops = [from].into_iter().chain(&turns).chain([to]);
        let places = stops.map(|time| self.given.height(board, time)).collect::<Outcome<Vec<Expr>>>()?;
        let legs = places.array_windows().map(|[start, end]| abs(minus(end, start)));
        board.write(
            "It can turn only when it is at rest, so add up the lengths of the legs between those times.",
            &sum(legs),
        )?;
        board.simplify()
    }
}
