//! Shifts, stretches and reflections of a graph: making them, and finding them in a formula.

use longhand_objects::prelude::*;

use longhand_objects::function::Function;

const NAMES: [&str; 9] = [
    "shifted left",
    "shifted right",
    "shifted down",
    "shifted up",
    "compressed horizontally by",
    "stretched horizontally by",
    "compressed vertically by",
    "stretched vertically by",
    "reflected in",
];

/// Along the axis with this index, each coordinate is multiplied by `scale`, and then `shift` is added.
#[derive(Clone)]
struct Move {
    axis: usize,
    scale: Expr,
    shift: Expr,
}

pub(crate) struct Moves {
    all: Vec<Move>,
    name: Name,
}

impl Move {
    fn read(detail: &Detail) -> Option<Self> {
        let (index, [value]) = (NAMES.iter().position(|own| *own == detail.name)?, &detail.values[..]) else {
            return None;
        };
        let amount = value.as_maths()?;
        if detail.name == "reflected in" {
            let axis = [x(), y()].iter().position(|letter| *amount == equation(letter, 0))?;
            return Some(Self { axis, scale: negative(1), shift: 0.into() });
        }
        (size(amount) > 0.0).then_some(())?;
        // Books compress both "by 3" and "by 1/3", and mean the same.
        let scale = if index % 2 == 0 && size(amount) > 1.0 { worked("1/a", &[amount]).ok()? } else { amount.clone() };
        Some(match index < 4 {
            true => Self { axis: index / 2, scale: 1.into(), shift: signed(index % 2 == 0, amount) },
            false => Self { axis: index / 2 - 2, scale, shift: 0.into() },
        })
    }

    fn words(&self) -> Sentence {
        let way = ["horizontally", "vertically"][self.axis];
        match (self.shift.split_sign(), size(&self.scale)) {
            _ if self.scale == negative(1) => say!("reflect in the {axis}-axis", axis = [y(), x()][self.axis]),
            ((is_back, amount), _) if self.scale == 1.into() => say!(
                "shift {way} {amount}",
                way = [["right", "left"], ["up", "down"]][self.axis][usize::from(is_back)],
                amount
            ),
            (_, scale) if scale > 1.0 => say!("stretch {way} by a factor of {scale}", way, scale = self.scale),
            _ => say!("compress {way} by a factor of {scale}", way, scale = self.scale),
        }
    }

    /// What takes the place of the input, or what is done to the output.
    fn applied(&self, formula: &Expr, letter: &Expr) -> Outcome<(Expr, Sentence)> {
        Ok(match (self.axis, self.scale == 1.into()) {
            (0, is_shift) => {
                let input = if is_shift {
                    shifted(letter, &self.shift)
                } else {
                    combination(&[(worked("1/a", &[&self.scale])?, letter.clone())])
                };
                (formula.substitute(letter, &input), say!("put {input} in place of {letter}", input, letter))
            }
            (_, true) => (plus(formula, &self.shift), say!("add {shift} to the whole formula", shift = self.shift)),
            _ => {
                let (is_negative, size) = self.scale.split_sign();
                let scaled = if *size == 1.into() { formula.clone() } else { product([size, formula]) };
                (signed(is_negative, scaled), say!("multiply the whole formula by {scale}", scale = self.scale))
            }
        })
    }
}

impl Moves {
    /// In the order of the question.
    pub fn read(brief: &mut Brief) -> Option<Self> {
        let details: Vec<Detail> = brief.details.extract_if(.., |detail| NAMES.contains(&detail.name)).collect();
        Some(Self { all: details.iter().map(Move::read).collect::<Option<_>>()?, name: "g".into() })
    }

    pub fn is_empty(&self) -> bool {
        self.all.is_empty()
    }

    pub fn named(self, name: Option<Name>) -> Self {
        Self { name: name.unwrap_or(self.name), ..self }
    }

    pub fn apply(&self, board: &mut Board<'_>, function: &Function) -> Outcome<Function> {
        board.rule = "transform-graph";
        let (mut formula, letter) = (function.plain().ok_or(STUCK)?.clone(), &function.letter);
        board.sketch.axes = Some([letter.clone(), function.output()]);
        board.draw(&equation(function.output(), &formula), true);
        board.take_up("Start from the formula.", &formula)?;
        for own in &self.all {
            let (moved, how) = own.applied(&formula, letter)?;
            let change = match own.axis {
                0 => [letter.clone(), fill("(a - c)/b", &[letter, &own.scale, &own.shift])],
                _ => [formula.clone(), fill("a b + c", &[&own.scale, &formula, &own.shift])],
            };
            board.put_in(say!("To {words}, {how}.", words = own.words(), how), &[change], &moved)?;
            formula = moved;
        }
        let is_a_line = Coefficients::of(&formula, &[letter]).is_some_and(|own| own.degree() < 2);
        let tidied = silently(&formula, if is_a_line { Work::simplify } else { Work::tidy })?;
        if tidied.size() < formula.size() {
            board.work.gather(board.rule, "Tidy the formula.", if is_a_line { Work::simplify } else { Work::tidy })?;
        }
        Ok(Function::new(if &*function.name == "y" { "y" } else { &self.name }, letter, &board.work.line()))
    }

    /// Each point of the old graph is carried onto the new one.
    pub fn verify(&self, function: &Function, formula: &Expr) -> Verdict {
        let start = [function.letter.clone(), function.plain()?.clone()];
        let [across, up] = self.all.iter().fold(start, |mut at, own| {
            at[own.axis] = fill("a b + c", &[&own.scale, &at[own.axis], &own.shift]);
            at
        });
        same(&up, &formula.substitute(&function.letter, &across))
    }

    /// The moves that take the parent to the function, and the parent, which is found if none is given.
    fn between(function: &Function, parent: Option<&Function>) -> Option<(Self, Function)> {
        let (formula, letter, stand_in) = (function.plain()?, &function.letter, variable("u"));
        let linear = |maths: &Expr, letter: &Expr| Coefficients::of(maths, &[letter]).filter(|own| own.degree() == 1);
        let quadratic = function.polynomial().filter(|own| own.degree() == 2).and_then(|own| {
            let middle = worked("-b/(2a)", &[&own.at(2, 0), &own.at(1, 0)]).ok()?;
            Some(combination(&[
                (own.at(2, 0), power(shifted(letter, &middle), 2)),
                (simplest(&function.at(&middle)?).ok()?, 1.into()),
            ]))
        });
        let formula =
            quadratic.filter(|_| formula.nodes().filter(|node| *node == letter).count() > 1).unwrap_or(formula.clone());
        // A number over a bracket is that number times the reciprocal.
        let formula = formula.replace(&|node| {
            node.as_op(Op::Fraction)
                .filter(|[top, bottom]| !top.has_variables() && *top != 1.into() && bottom.has_variables())
                .map(|[top, bottom]| product([top.clone(), fraction(1, bottom)]))
        });
        let inside = formula.nodes().filter(|node| linear(node, letter).is_some()).max_by_key(|node| node.size())?;
        let cores = formula.nodes().filter(|node| node.contains(inside) && *node != inside);
        let core = cores
            .filter(|node| linear(&formula.substitute(node, &stand_in), &stand_in).is_some())
            .min_by_key(|node| node.size())?;
        let (inner, outer, own) = (
            linear(inside, letter)?,
            linear(&formula.substitute(core, &stand_in), &stand_in)?,
            core.substitute(inside, letter),
        );
        parent
            .is_none_or(|given| {
                given.plain().is_some_and(|other| is_equal(&other.substitute(&given.letter, letter), &own))
            })
            .then_some(())?;
        let (across, up) = (worked("1/a", &[&inner.at(1, 0)]).ok()?, outer.at(1, 0));
        let shifts = [worked("-b/a", &[&inner.at(1, 0), &inner.at(0, 0)]).ok()?, outer.at(0, 0)];
        let mut all = Vec::new();
        for (axis, (scale, shift)) in [across, up].iter().zip(shifts).enumerate() {
            let (is_negative, size) = scale.split_sign();
            let scales = [is_negative.then(|| negative(1)), (*size != 1.into()).then(|| size.clone())];
            all.extend(scales.into_iter().flatten().map(|scale| Move { axis, scale, shift: 0.into() }));
            all.extend((shift != 0.into()).then(|| Move { axis, scale: 1.into(), shift }));
        }
        (!all.is_empty()).then(|| (Self { all, name: "g".into() }, Function::new("y", letter, &own)))
    }

    fn in_words(&self) -> Value {
        Value::Words(Sentence::joined(&self.all.iter().map(Move::words).collect::<Vec<_>>(), ", "))
    }

    pub fn describe(board: &mut Board<'_>, function: &Function, parent: Option<&Function>) -> Outcome {
        let (moves, parent) = Self::between(function, parent).ok_or_else(|| {
            declined("I can't write this as a basic function that is shifted, stretched or reflected.")
        })?;
        board.rule = "transform-graph";
        board.write("Start from the basic function.", &parent.pieces[0].formula)?;
        moves.apply(board, &parent)?;
        board.answer(
            "transformations",
            moves.in_words(),
            say!(
                "That is the function. So, from {parent}: {moves}.",
                parent = equation(parent.output(), &parent.pieces[0].formula),
                moves = moves.in_words()
            ),
        )
    }

    pub fn verify_description(function: &Function, parent: Option<&Function>, claimed: &Claimed<'_>) -> Verdict {
        let (moves, parent) = Self::between(function, parent)?;
        all_confirmed([claimed.says(moves.in_words()), moves.verify(&parent, function.plain()?)])
    }
}
