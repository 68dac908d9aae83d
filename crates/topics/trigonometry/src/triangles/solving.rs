//! Finds the parts of one triangle, each by the simplest rule that reaches it.

use std::cmp::Ordering;

use longhand_objects::prelude::*;

use super::{Parts, Triangle, is_right, others};
use crate::measure::*;

#[derive(Clone)]
pub(super) struct Solving<'a> {
    triangle: &'a Triangle,
    /// Exact, however they are shown.
    parts: Parts,
    /// The angle that may be acute or obtuse.
    open: usize,
}

/// The working keeps two more digits than the answer.
fn working_precision(board: &Board<'_>) -> Precision {
    match board.precision() {
        Some(Precision::Figures(count)) => Precision::Figures(count.saturating_add(2)),
        Some(Precision::Places(count)) => Precision::Places(count.saturating_add(2)),
        _ => Precision::Places(4),
    }
}

impl<'a> Solving<'a> {
    /// One for each triangle that has the given parts.
    pub fn start(triangle: &'a Triangle, board: &mut Board<'_>) -> Outcome<Vec<Self>> {
        let own = Self { triangle, parts: triangle.given.clone(), open: 3 };
        for (at, ratio) in &triangle.ratios {
            board.remark(say!("{ratio}, so {angle}.", ratio, angle = own.stated(board, *at)?))?;
        }
        let (sides, angles): (Vec<usize>, Vec<usize>) =
            (0..6).filter(|at| own.parts[*at].is_some()).partition(|at| *at < 3);
        let total = |places: &[usize]| sum(places.iter().filter_map(|at| own.parts[*at].as_ref()));
        match (&sides[..], &angles[..]) {
            (_, [_, _]) if sign(&minus(total(&angles), pi()))?.is_ge() => {
                board.remark(prose("The two angles add up to `180°` or more, which leaves nothing for the third."))?;
                Ok(Vec::new())
            }
            (_, []) => {
                let longest = (0..3)
                    .max_by(|first, second| size(&total(&[*first])).total_cmp(&size(&total(&[*second]))))
                    .ok_or(STUCK)?;
                let fact = relation(total(&others(longest)), Relation::LessOrEqual, total(&[longest]));
                if sign(&gap(&fact).ok_or(STUCK)?)?.is_gt() {
                    return Ok(vec![own]);
                }
                board
                    .fact(say!("Any two sides must add up to more than the third, but {fact}.", fact), fact.clone())?;
                Ok(Vec::new())
            }
            ([first, second], [angle]) if sides.contains(&(angle - 3)) => {
                own.ambiguous(board, angle - 3, first + second + 3 - angle)
            }
            _ => Ok(vec![own]),
        }
    }

    /// Two sides are given, with the angle opposite the first.
    fn ambiguous(mut self, board: &mut Board<'_>, opposite: usize, beside: usize) -> Outcome<Vec<Self>> {
        let (a, b, angle) = (self.part(opposite)?, self.part(beside)?, self.part(opposite + 3)?);
        let (names, is_longer) = (&self.triangle.names, sign(&minus(&a, &b))?);
        if sign(&minus(&angle, fraction(pi(), 2)))?.is_ge() && is_longer.is_le() {
            let says = say!(
                "{angle} is not acute, so the side opposite it must be the longest. But {opposite} is not longer than {beside}.",
                angle = names[opposite + 3],
                opposite = names[opposite],
                beside = names[beside]
            );
            return board.fact(says, relation(a, Relation::LessOrEqual, b)).map(|()| Vec::new());
        }
        if is_right(&angle) {
            return Ok(vec![self]);
        }
        self.open = beside + 3;
        let places = [opposite, beside, opposite + 3, beside + 3];
        let law = say!("By the law of sines, {law}", law = self.named("sin(d)/b = sin(c)/a", &places));
        let sine =
            self.calculate(board, law, &trig(Trig::Sin, &names[self.open]), "b sin(c)/a", &places[..3], false)?;
        match sign(&minus(&sine, 1))? {
            Ordering::Greater => {
                return board
                    .fact("But no sine is greater than 1.", relation(sine, Relation::Greater, 1))
                    .map(|()| Vec::new());
            }
            Ordering::Equal => self.parts[self.open] = Some(self.triangle.unit.write(90)),
            Ordering::Less => {
                self.parts[self.open] = Some(self.exact(&apply(Function::InverseTrig(Trig::Sin), &sine), true)?)
            }
        }
        let (acute, mut other) = (self.stated(board, self.open)?, self.clone());
        if is_right(&self.part(self.open)?) {
            board.remark(say!("Only a right angle has the sine 1, so {acute}.", acute))?;
            return Ok(vec![self]);
        }
        other.parts[self.open] = Some(self.exact(&minus(pi(), self.part(self.open)?), true)?);
        let (obtuse, half_turn) = (other.stated(board, self.open)?, self.triangle.unit.write(180));
        board.remark(say!(
            "Two angles have this sine, and they add up to {half_turn}: {acute} or {obtuse}.",
            half_turn,
            acute,
            obtuse
        ))?;
        let total = plus(other.shown(board, self.open)?, self.shown(board, opposite + 3)?);
        if is_longer.is_lt() {
            let says = say!(
                "Even the obtuse one leaves room for a third angle, since {total} is less than {half_turn}. So there are two triangles.",
                total,
                half_turn
            );
            return board.fact(says, relation(a, Relation::Less, b)).map(|()| vec![self, other]);
        }
        let says = say!(
            "The obtuse one leaves no room for a third angle, since {total} is not less than {half_turn}. So there is one triangle.",
            total,
            half_turn
        );
        board.fact(says, relation(a, Relation::GreaterOrEqual, b)).map(|()| vec![self])
    }

    pub fn heading(&self, board: &Board<'_>, index: usize) -> Sentence {
        say!(
            "In triangle {number}, {angle}.",
            number = index + 1,
            angle = self.stated(board, self.open).unwrap_or_default()
        )
    }

    fn part(&self, at: usize) -> Outcome<Expr> {
        self.parts[at].clone().ok_or(STUCK)
    }

    fn has(&self, places: &[usize]) -> bool {
        places.iter().all(|at| self.parts[*at].is_some())
    }

    fn named(&self, template: &str, places: &[usize]) -> Expr {
        fill(template, &places.iter().map(|at| &self.triangle.names[*at]).collect::<Vec<_>>())
    }

    /// Worked out if that leaves no function in it.
    fn exact(&self, value: &Expr, is_angle: bool) -> Outcome<Expr> {
        let is_hard = |node: &Expr| {
            node.as_trig().is_some_and(|(_, angle)| count_of_degrees(angle).is_some() && !is_special(angle))
        };
        if is_angle {
            let mut known = (1..12).map(|count| self.triangle.unit.write(15 * count));
            let special = known.find(|own| is_near(size(own), size(value)) && is_equal(own, value));
            return Ok(special
                .or(count_of_degrees(value).map(|count| self.triangle.unit.write(count)))
                .unwrap_or(value.clone()));
        }
        let simple = (!value.any(&is_hard) && value.size() < 40).then(|| simplest(value).ok()).flatten();
        Ok(simple.filter(is_plain).unwrap_or(value.clone()))
    }

    fn as_shown(&self, board: &Board<'_>, value: &Expr, is_angle: bool) -> Outcome<Expr> {
        let value = if is_angle { self.triangle.unit.tidy(value)? } else { value.clone() };
        Ok(if is_plain(&value) { value } else { rounded(&value, working_precision(board)) })
    }

    fn shown(&self, board: &Board<'_>, at: usize) -> Outcome<Expr> {
        self.as_shown(board, &self.part(at)?, at > 2)
    }

    fn stated(&self, board: &Board<'_>, at: usize) -> Outcome<Sentence> {
        let (name, value) = (&self.triangle.names[at], self.shown(board, at)?);
        Ok(if is_plain(&self.part(at)?) {
            equation(name, value).into()
        } else {
            say!("{name} ≈ {value}", name, value)
        })
    }

    /// "Rule, so name = formula with its numbers ≈ result."
    fn calculate(
        &self,
        board: &mut Board<'_>,
        rule: Sentence,
        name: &Expr,
        template: &str,
        places: &[usize],
        is_angle: bool,
    ) -> Outcome<Expr> {
        let values = places.iter().map(|at| self.part(*at)).collect::<Outcome<Vec<_>>>()?;
        let shown = places.iter().map(|at| self.shown(board, *at)).collect::<Outcome<Vec<_>>>()?;
        let in_unit = |values: &[Expr]| {
            fill(template, &values.iter().collect::<Vec<_>>())
                .replace(&|node| (*node == variable("T")).then(|| self.triangle.unit.write(180)))
        };
        let (formula, written) = (in_unit(&values), in_unit(&shown));
        let exact = self.exact(&formula, is_angle)?;
        let result = self.as_shown(board, &exact, is_angle)?;
        if is_plain(&exact) && values.iter().all(is_plain) {
            board.fact(
                say!("{rule}, so {chain}.", rule, chain = equalities(&[name, &written, &result])),
                equation(formula, &exact),
            )?;
        } else if is_plain(&exact) {
            board.fact(say!("{rule}, so {both}.", rule, both = equation(name, &result)), equation(formula, &exact))?;
        } else {
            let says = match values.iter().all(is_plain) {
                true => say!("{rule}, so {name} = {written} ≈ {result}.", rule, name, written, result),
                false => say!("{rule}, so {name} ≈ {written} ≈ {result}.", rule, name, written, result),
            };
            let bound = fill("abs(a)/100 + 1/1000", &[&result]);
            board.fact(says, relation(abs(minus(formula, &result)), Relation::Less, bound))?;
        }
        Ok(exact)
    }

    /// A rule that gives the part from those that are known: its words, the rule, and the part's formula. In both, the
    /// letters stand for the parts that are listed, and in the rule the next letter stands for this part.
    fn rule(&self, at: usize) -> Option<(&'static str, &'static str, &'static str, Vec<usize>)> {
        let ([j, k], own) = (others(at), at % 3);
        let right = (0..3).find(|corner| self.triangle.given[corner + 3].as_ref().is_some_and(is_right));
        let mut rules = Vec::new();
        if at > 2 {
            rules.push(("The angles of a triangle add up to a straight angle", "", "T - a - b", vec![j + 3, k + 3]));
        }
        match right {
            Some(h) if at > 2 && own != h => {
                let leg = 3 - own - h;
                rules.extend([
                    ("The tangent is opposite over adjacent", "tan(c) = a/b", "arctan(a/b)", vec![own, leg]),
                    ("The sine is opposite over hypotenuse", "sin(c) = a/b", "arcsin(a/b)", vec![own, h]),
                    ("The cosine is adjacent over hypotenuse", "cos(c) = a/b", "arccos(a/b)", vec![leg, h]),
                ]);
            }
            Some(h) if at == h => {
                rules.push(("By Pythagoras' theorem", "c^2 = a^2 + b^2", "sqrt(a^2 + b^2)", vec![j, k]));
                for [leg, other] in [[j, k], [k, j]] {
                    rules.push((
                        "The sine is opposite over hypotenuse",
                        "sin(b) = a/c",
                        "a/sin(b)",
                        vec![leg, leg + 3],
                    ));
                    rules.push((
                        "The cosine is adjacent over hypotenuse",
                        "cos(b) = a/c",
                        "a/cos(b)",
                        vec![leg, other + 3],
                    ));
                }
            }
            Some(h) if at < 3 => {
                let leg = 3 - own - h;
                rules.extend([
                    ("By Pythagoras' theorem", "a^2 = b^2 + c^2", "sqrt(a^2 - b^2)", vec![h, leg]),
                    ("The sine is opposite over hypotenuse", "sin(b) = c/a", "a sin(b)", vec![h, own + 3]),
                    ("The cosine is adjacent over hypotenuse", "cos(b) = c/a", "a cos(b)", vec![h, leg + 3]),
                    ("The tangent is opposite over adjacent", "tan(b) = c/a", "a tan(b)", vec![leg, own + 3]),
                    ("The tangent is opposite over adjacent", "tan(b) = a/c", "a/tan(b)", vec![leg, leg + 3]),
                ]);
            }
            _ if at < 3 => {
                for other in [j, k] {
                    rules.push((
                        "By the law of sines",
                        "d/sin(c) = a/sin(b)",
                        "a sin(c)/sin(b)",
                        vec![other, other + 3, own + 3],
                    ));
                }
                rules.push((
                    "By the law of cosines",
                    "d^2 = a^2 + b^2 - 2a b cos(c)",
                    "sqrt(a^2 + b^2 - 2 * a * b * cos(c))",
                    vec![j, k, own + 3],
                ));
            }
            _ => rules.push((
                "By the law of cosines",
                "cos(d) = (a^2 + b^2 - c^2)/(2a b)",
                "arccos((a^2 + b^2 - c^2)/(2 * a * b))",
                vec![j, k, own],
            )),
        }
        rules.retain(|rule| self.has(&rule.3));
        // Parts that were given carry no rounding.
        rules.into_iter().min_by_key(|rule| {
            rule.3.iter().filter(|at| self.triangle.given[**at].is_none() && !rule.1.is_empty()).count()
        })
    }

    fn find(&mut self, board: &mut Board<'_>, wanted: usize) -> Outcome<Expr> {
        while self.parts[wanted].is_none() {
            let mut missing = [wanted, 3, 4, 5, 0, 1, 2].into_iter().filter(|at| self.parts[*at].is_none());
            let (at, (words, rule, formula, places)) =
                missing.find_map(|at| Some((at, self.rule(at)?))).ok_or(STUCK)?;
            let rule = match rule {
                "" => words.into(),
                _ => say!("{words}: {rule}", words, rule = self.named(rule, &[&places[..], &[at]].concat())),
            };
            self.parts[at] = Some(self.calculate(board, rule, &self.triangle.names[at], formula, &places, at > 2)?);
        }
        self.part(wanted)
    }

    pub fn answer(&mut self, board: &mut Board<'_>, at: usize) -> Outcome<Expr> {
        let value = self.find(board, at)?;
        if at > 2 { self.triangle.unit.tidy(&value) } else { Ok(value) }
    }

    pub fn area(&mut self, board: &mut Board<'_>) -> Outcome<Expr> {
        let name = variable("K");
        if let [Some(a), Some(b), Some(c), ..] = &self.triangle.given {
            let half = board.value("Find half the perimeter", "s", &fill("(a + b + c)/2", &[a, b, c]))?;
            return board.value_of(
                "Heron's formula gives the area",
                Some(&name),
                &fill("sqrt(d (d - a)(d - b)(d - c))", &[a, b, c, &half]),
            );
        }
        let places = |corner: usize| [others(corner)[0], others(corner)[1], corner + 3];
        let corner = (0..3)
            .min_by_key(|corner| places(*corner).iter().filter(|at| self.parts[**at].is_none()).count())
            .ok_or(STUCK)?;
        places(corner).into_iter().try_for_each(|at| self.find(board, at).map(drop))?;
        let rule = say!("The area is {rule}", rule = self.named("(1/2) a b sin(c)", &places(corner)));
        self.calculate(board, rule, &name, "(1/2) * a * b * sin(c)", &places(corner), false)
    }
}
