//! What a function does at and beside one place: its limits, whether it is continuous there, and how it fails to be.

use longhand_calculus::OnBoard;
use longhand_objects::function::{Function, Piece, everywhere};
use longhand_objects::prelude::*;

use crate::given::{function, place};
use crate::places::{approach, claimed_places, gaps, in_order, true_limit};

pub(crate) struct Continuity {
    function: Function,
    place: Option<Expr>,
    /// That of a limit which is wanted.
    side: Side,
}

const BREAKS: [&str; 3] = ["removable", "jump", "infinite"];
const SIDES: [Side; 2] = [Side::Left, Side::Right];
/// Near enough to a place to be in the piece beside it.
const BESIDE: f64 = 1e-7;

/// The limits from the left and the right, where there is a graph on that side, and the value, which is NaN if it has none.
#[derive(Clone, Copy)]
struct Behaviour([Option<f64>; 2], f64);

impl Behaviour {
    fn limit(self) -> Option<f64> {
        let mut sides = self.0.into_iter().flatten();
        sides.next().filter(|first| sides.all(|second| is_near(*first, second)) && !first.is_nan())
    }

    /// `Ok(None)` if it is continuous.
    fn fault(self) -> Outcome<Option<&'static str>> {
        let sides = || self.0.into_iter().flatten();
        only_if(
            !sides().any(f64::is_nan),
            "The function swings to and fro there without settling, so it is not continuous.",
        )?;
        Ok(match self.limit() {
            _ if sides().any(f64::is_infinite) => Some(BREAKS[2]),
            None => Some(BREAKS[1]),
            Some(limit) => (!is_near(limit, self.1)).then_some(BREAKS[0]),
        })
    }
}

impl Subject for Continuity {
    const PROPERTIES: &'static [&'static str] = &[
        "whether it is continuous",
        "whether it is differentiable",
        "discontinuities",
        "limit",
        "whether there is an asymptote",
        "graph",
    ];

    fn about() -> About {
        About {
            id: "continuity",
            needs: "I need one function, which may be in pieces, and the place to look at, as in f(x) = 1/x at x = 0.",
            examples: &[
                (
                    "Is f(x) = (x^2 - 4)/(x - 2) continuous at x = 2?",
                    "continuous: no; discontinuity: removable; f(2): undefined",
                ),
                (
                    "Find and classify the discontinuities of f(x) = (x + 1)/(x^2 - 1).",
                    "removable: x = -1; infinite: x = 1",
                ),
                ("f(x) = x^2 if x < 1; 3 - x if x >= 1. Find lim_(x->1) f(x).", "does not exist"),
                ("Is f(x) = |x - 3| differentiable at x = 3?", "no"),
            ],
            reference: &[
                "test-continuity",
                "Continuity",
                "$f$ is continuous at $a$ if $f(a)$ exists, the limit at $a$ exists, and they are equal. A break is removable if the limit exists, a jump if the two sides differ, and infinite if a side has no bound. To be differentiable, it must be continuous and have the same slope from both sides.",
                "$\\frac{x^2 - 1}{x - 1}$ has the limit $2$ at $1$ but no value, so the break is removable.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let limit = brief.first(|value| match value.as_maths()?.parts() {
            (Op::Limit(side), [operand, letter, at]) if matches!(operand.parts(), (Op::Call(_), [own]) if own == letter) => Some((at.clone(), *side)),
            _ => None,
        });
        let function = function(brief)?;
        if limit.is_some() {
            brief.wanted.retain(|own| own != "value");
            brief.want("limit");
        }
        let side = limit.as_ref().map_or(Side::Both, |(_, side)| *side);
        let place = limit.map(|(at, _)| at).or_else(|| place(brief, &function.letter));
        if place.is_some() && brief.wants("discontinuities") {
            brief.wanted = vec!["whether it is continuous".into()];
        }
        let is_placed =
            place.as_ref().map_or(brief.wants_only(&["whether it is continuous", "discontinuities", "graph"]), |own| {
                size(own).is_finite()
            });
        (is_placed && !brief.wants_only(&["graph"])).then_some(Self { function, place, side })
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        let Function { letter, pieces, .. } = &self.function;
        let (name, place) = (self.function.call(letter), self.place.as_ref()?);
        let piece = |own: &Piece| match own.condition == everywhere() {
            true => Sentence::of(&own.formula),
            false => say!("{formula} if {condition}", formula = own.formula, condition = own.condition),
        };
        let pieces = Sentence::joined(&pieces.iter().map(piece).collect::<Vec<_>>(), "; ");
        match wanted {
            ["limit"] => Some(say!(
                "{name} = {pieces}. Find {limit}",
                name,
                pieces,
                limit = limit_of(&name, letter, place, self.side)
            )),
            ["whether it is continuous"] => Some(say!(
                "{name} = {pieces}. Decide whether it is continuous at {at}",
                name,
                pieces,
                at = equation(letter, place)
            )),
            _ => None,
        }
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        self.function.draw(board);
        board.sketch.description = say!("The graph of the function.");
        let Some(place) = &self.place else { return self.classify(board) };
        board.sketch.reach.push(size(place));
        let at = equation(&self.function.letter, place);
        let mut height = f64::NAN;
        if board.wants("whether it is continuous") {
            height = self.test_first_condition(board, place)?;
        } else if board.wants("whether there is an asymptote") {
            board
                .remark(say!("There is a vertical asymptote at {at} if the limit from either side is infinite.", at))?;
        }
        let limits = self.limits(board, place)?;
        let sizes = limits.each_ref().map(|own| own.as_ref().map(size));
        for property in board.wanted() {
            match property {
                "graph" => {}
                "limit" => match Behaviour(sizes, 0.0).limit().and(limits.iter().flatten().next()) {
                    Some(value) => board.answer(property, value.clone(), say!("So the limit is {value}.", value))?,
                    None => board.answer(
                        property,
                        Expr::from(Word::DoesNotExist),
                        "The two sides do not agree, so the limit does not exist.",
                    )?,
                },
                "whether there is an asymptote" => match sizes.into_iter().flatten().any(f64::is_infinite) {
                    true => board.answer(
                        "asymptote",
                        true,
                        say!("There is an infinite limit, so {at} is a vertical asymptote.", at),
                    )?,
                    false => board.answer(
                        "asymptote",
                        false,
                        "Neither side goes to infinity, so there is no vertical asymptote.",
                    )?,
                },
                "whether it is continuous" => {
                    let fault = Behaviour(sizes, height).fault()?;
                    board.give("continuous", fault.is_none());
                    fault.into_iter().for_each(|own| board.give("discontinuity", own));
                    if self.function.height(size(place)).is_nan() {
                        board.give(self.function.call(place), "undefined");
                    }
                    board.conclude(verdict_by_conditions(fault, height, &at))?;
                }
                _ => match Behaviour(sizes, self.value(board, place)?).fault()? {
                    Some(_) => board.answer(
                        "differentiable",
                        false,
                        "It is not continuous there, so it is not differentiable.",
                    )?,
                    None => {
                        board.remark("It is continuous there. Now compare the slopes on the two sides, as limits of the difference quotient.")?;
                        let mut slopes = [None, None];
                        for (slope, side) in slopes.iter_mut().zip(SIDES) {
                            let quotient = self.quotient(place, side).ok_or(STUCK)?;
                            *slope = Some(size(&approach(board, &quotient, &self.function.letter, place, side)?));
                        }
                        match Behaviour(slopes, 0.0).limit().is_some_and(f64::is_finite) {
                            true => board.answer(
                                "differentiable",
                                true,
                                "They are the same number, so it is differentiable there.",
                            )?,
                            false => board.answer(
                                "differentiable",
                                false,
                                "They are not one and the same finite number, so it is not differentiable there.",
                            )?,
                        }
                    }
                },
            }
        }
        Ok(())
    }

    fn state(label: &str, value: &Value) -> Option<Sentence> {
        match label {
            "removable" => Some(say!("There is a removable discontinuity at {value}.", value)),
            "jump" => Some(say!("There is a jump discontinuity at {value}.", value)),
            "infinite" => Some(say!("There is an infinite discontinuity at {value}.", value)),
            "continuous" if *value == true.into() => Some(say!("The function is continuous.")),
            "continuous" => Some(say!("The function is not continuous.")),
            _ => None,
        }
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let Some(place) = &self.place else {
            let mut expected = Vec::new();
            let is_about_all = ["discontinuities", "continuous"].contains(&claimed.label);
            for place in self.suspects().ok()? {
                let fault = self.behaviour(&place)?.fault().ok()?;
                expected.extend(fault.filter(|own| *own == claimed.label || is_about_all).map(|_| size(&place)));
            }
            if claimed.label == "continuous" {
                return claimed.says(expected.is_empty()).and(tested(true));
            }
            return tested(match_up(&claimed_places(claimed)?, &expected, |own, other| is_near(size(own), *other)));
        };
        let behaviour = self.behaviour(place)?;
        let words: Value = match claimed.label {
            "limit" => {
                let own = claimed.maths()?;
                return tested(
                    behaviour.limit().map_or(own.is(Op::Word(Word::DoesNotExist)), |limit| is_near(limit, size(own))),
                );
            }
            "asymptote" => behaviour.0.into_iter().flatten().any(f64::is_infinite).into(),
            "continuous" => behaviour.fault().ok()?.is_none().into(),
            label if label.ends_with(')') => behaviour.1.is_nan().then_some("undefined")?.into(),
            "discontinuity" => behaviour.fault().ok()??.into(),
            _ => {
                let slopes =
                    SIDES.map(|side| true_limit(&self.quotient(place, side)?, &self.function.letter, place, side));
                (behaviour.fault().ok()?.is_none()
                    && Behaviour([Some(slopes[0]?), Some(slopes[1]?)], 0.0).limit().is_some_and(f64::is_finite))
                .into()
            }
        };
        claimed.says(words).and(tested(true))
    }

    fn goal(&self) -> Sentence {
        say!("Find the limit from the left and the limit from the right, and compare them with the function's value.")
    }
}

/// Like [`verdict`], after the three conditions have been listed and the first tested.
fn verdict_by_conditions(fault: Option<&str>, height: f64, at: &Expr) -> Sentence {
    match (fault, height.is_nan()) {
        (None, _) => say!(
            "The limit exists and equals the value. All three conditions hold, so the function is continuous at {at}.",
            at
        ),
        (Some("removable"), true) => say!("The limit exists, so the discontinuity at {at} is removable.", at),
        (Some("removable"), false) => say!(
            "The limit exists but is not equal to the value, so the third condition fails. The discontinuity at {at} is removable.",
            at
        ),
        (Some("jump"), _) => say!(
            "The two sides have different limits, so the second condition fails. There is a jump discontinuity at {at}.",
            at
        ),
        _ => say!(
            "There is no finite limit, so the second condition fails. There is an infinite discontinuity at {at}.",
            at
        ),
    }
}

/// `height` is NaN where the function has no value.
fn verdict(fault: Option<&str>, height: f64, at: &Expr) -> Sentence {
    let undefined = say!("The function is not defined at {at}, so it is not continuous there.", at);
    let says = match fault {
        None => say!("The limit equals the value, so the function is continuous at {at}.", at),
        Some("removable") if height.is_nan() => say!("The limit exists, so the discontinuity is removable."),
        Some("removable") => say!(
            "The limit is not equal to the value, so the function is not continuous at {at}. The limit exists, so the discontinuity is removable.",
            at
        ),
        Some("jump") => say!(
            "The two sides have different limits, so the limit does not exist. The function has a jump discontinuity at {at}.",
            at
        ),
        Some(_) => say!(
            "The function is unbounded near {at}, so it has no finite limit there. This is an infinite discontinuity.",
            at
        ),
    };
    if height.is_nan() { undefined.then(says) } else { says }
}

impl Continuity {
    /// The formula that holds just to this side of the place.
    fn beside(&self, place: &Expr, side: Side) -> Option<&Expr> {
        let near = size(place) + if side == Side::Left { -BESIDE } else { BESIDE };
        let is_wanted = self.side == Side::Both || self.side == side;
        // Close to a pole a value has too few digits, so the domain is tried a little further out as well.
        let has_value =
            [near, size(place) + (near - size(place)) * 1e4].iter().any(|own| !self.function.height(*own).is_nan());
        Some(&self.function.piece_at(near).filter(|_| is_wanted && has_value)?.formula)
    }

    fn quotient(&self, place: &Expr, side: Side) -> Option<Expr> {
        let height = simplest(&self.function.at(place)?).ok()?;
        Some(fraction(shifted(self.beside(place, side)?, &height), shifted(&self.function.letter, place)))
    }

    fn behaviour(&self, place: &Expr) -> Option<Behaviour> {
        let limit = |side| {
            self.beside(place, side)
                .map_or(Some(None), |own| true_limit(own, &self.function.letter, place, side).map(Some))
        };
        Some(Behaviour(
            [limit(Side::Left)?, limit(Side::Right)?],
            self.function.at(place).map_or(f64::NAN, |own| size(&own)),
        ))
    }

    fn limits(&self, board: &mut Board<'_>, place: &Expr) -> Outcome<[Option<Expr>; 2]> {
        let (letter, formulas) = (&self.function.letter, SIDES.map(|side| self.beside(place, side)));
        only_if(formulas != [None, None], "The function has no values beside that place.")?;
        if let [Some(left), Some(right)] = formulas
            && left == right
            && true_limit(left, letter, place, Side::Both).is_some_and(f64::is_finite)
        {
            let limit = board.calculate("Take the limit", &limit_of(left, letter, place, Side::Both))?;
            return Ok([Some(limit.clone()), Some(limit)]);
        }
        let mut each = |at: usize| formulas[at].map(|own| approach(board, own, letter, place, SIDES[at])).transpose();
        Ok([each(0)?, each(1)?])
    }

    fn value(&self, board: &mut Board<'_>, place: &Expr) -> Outcome<f64> {
        let call = self.function.call(place);
        match self.function.at(place).filter(|own| size(own).is_finite()) {
            Some(filled) => Ok(size(&board.value_of("Work out the value", Some(&call), &filled)?)),
            None => {
                let says = match self.function.at(place) {
                    Some(filled) => say!("{call} would be {filled}, which is not defined.", call, filled),
                    None => say!("No piece covers this place, so {call} is not defined.", call),
                };
                board.remark(says).map(|()| f64::NAN)
            }
        }
    }

    /// Lists the conditions for continuity, and gives the value, or NaN.
    fn test_first_condition(&self, board: &mut Board<'_>, place: &Expr) -> Outcome<f64> {
        board.remark(say!(
            "To be continuous at {at}, the function must meet three conditions: first, {value} is defined; second, the limit there exists; third, the two are equal.",
            at = equation(&self.function.letter, place),
            value = self.function.call(place)
        ))?;
        let height = self.value(board, place)?;
        if height.is_nan() {
            board.remark("So the first condition fails, and the function is not continuous there. The limit will show what kind of discontinuity it is.")?;
        }
        Ok(height)
    }

    /// Where pieces meet, and where a formula divides by 0.
    fn suspects(&self) -> Outcome<Vec<Expr>> {
        let (letter, mut places) = (&self.function.letter, Vec::new());
        for Piece { formula, condition } in &self.function.pieces {
            let has_steps = formula.any(&|node| {
                matches!(
                    node.op(),
                    Op::Function(
                        longhand_syntax::Function::Floor
                            | longhand_syntax::Function::Ceil
                            | longhand_syntax::Function::Mod
                    )
                )
            });
            only_if(!has_steps, "This function has endlessly many steps. Ask about one place at a time.")?;
            places.extend(gaps(formula, letter, condition)?);
            if *condition != everywhere() {
                places.extend(spans_where(condition, letter)?.ends());
            }
        }
        places.retain(|place| SIDES.iter().all(|side| self.beside(place, *side).is_some()));
        in_order(places)
    }

    fn classify(&self, board: &mut Board<'_>) -> Outcome {
        let (letter, suspects) = (&self.function.letter, self.suspects()?);
        let asks_whether = board.wants("whether it is continuous");
        let (label, is_sound): (_, Value) =
            if asks_whether { ("continuous", true.into()) } else { ("discontinuities", "none".into()) };
        if suspects.is_empty() {
            let says = "It is built from continuous functions, and nothing in it divides by 0, so it is continuous on all of its domain.";
            return board.answer(label, is_sound, says);
        }
        let each: Vec<Expr> = suspects.iter().map(|own| equation(letter, own)).collect();
        board
            .remark(say!("It can break only where it divides by 0 or changes its formula, so look at {each}.", each))?;
        let mut faults = Vec::new();
        for (place, at) in suspects.iter().zip(each) {
            let sizes = self.limits(board, place)?.map(|own| own.as_ref().map(size));
            let height = self.value(board, place)?;
            let fault = Behaviour(sizes, height).fault()?;
            board.remark(verdict(fault, height, &at))?;
            board.sketch.reach.push(size(place));
            faults.extend(fault.map(|own| (own, at)));
        }
        if asks_whether && !faults.is_empty() {
            board.give(label, false);
        }
        for sort in BREAKS.into_iter().filter(|sort| faults.iter().any(|(own, _)| own == sort)) {
            board.give(sort, any_of(faults.iter().filter(|(own, _)| *own == sort).map(|(_, at)| at)));
        }
        match &faults[..] {
            [] => board.give(label, is_sound),
            // A lone part's label is not shown.
            [(sort, _), ..] if board.conclusion.parts.len() == 1 => {
                board.conclusion.caption =
                    Some(say!("{sort}: {places}", sort, places = board.conclusion.parts[0].value));
            }
            _ => {}
        }
        Ok(())
    }
}
