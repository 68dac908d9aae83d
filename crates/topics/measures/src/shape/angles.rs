//! Angles that add up to a known total: in a right angle, on a line, at a point, and in a polygon.

use longhand_algebra::normal::rational_value;
use longhand_engine::quantities::{count, number};
use longhand_engine::{
    About, Anchor, Canvas, Conclusion, Figure, Givens, Glossary, Ink, Outcome, STUCK, Spot, Task, Verdict, Work,
    require,
};
use longhand_syntax::{
    Expr, Function, Question, Rational, Sentence, Unit, Value, apply, equation, integer, product, say, sum, variable,
    without_degrees,
};
use num_traits::{Signed, ToPrimitive, Zero};

use super::figures::{regular, towards};
use super::{POLYGONS, sides_of};
use crate::formulas::{self, Formula, Puzzle};

/// What the angles are in, the words for that, their total and the fact that gives it.
struct Setting(&'static str, u64, &'static str);

const RIGHT_ANGLE: Setting = Setting("", 90, "Complementary angles add up to 90°.");
const SUPPLEMENT: Setting = Setting("", 180, "Supplementary angles add up to 180°.");
const LINE: Setting = Setting("on a straight line", 180, "Angles on a straight line add up to 180°.");
const POINT: Setting = Setting("at a point", 360, "Angles at a point add up to 360°.");

pub(crate) struct Angles {
    ask: &'static str,
    /// Those that are known, in degrees.
    angles: Vec<Expr>,
    /// Absent for a polygon.
    setting: Option<Setting>,
    sides: Option<u64>,
    /// `interior`, `exterior` or `sum`, and its size, where the number of sides is not given.
    clue: Option<(&'static str, Expr)>,
}

fn degrees(count: &Expr) -> Expr {
    apply(Function::Degrees, count)
}

pub(super) fn conclude(work: &mut Work, name: &'static str, found: Vec<(Expr, Expr)>) -> Outcome<Conclusion> {
    let answer = degrees(&found.last().ok_or(STUCK)?.1);
    work.conclude("use-formula", say!("The {name} is {answer}.", name, answer))?;
    Ok(Conclusion { found, is_in_degrees: true, ..Conclusion::named(name, answer) })
}

impl Angles {
    fn name(&self) -> &'static str {
        match self.ask {
            "complement" | "supplement" => self.ask,
            "base-angle" => "base angle",
            "apex-angle" => "vertex angle",
            "angle-sum" => "sum of the interior angles",
            "interior-angle" => "interior angle",
            "exterior-angle" => "exterior angle",
            "count-sides" => "number of sides",
            _ => "missing angle",
        }
    }

    fn polygon(&self) -> Sentence {
        match POLYGONS.iter().find(|(_, count)| Some(*count) == self.sides) {
            Some((name, _)) => (*name).into(),
            None => {
                self.sides.map_or(say!("polygon"), |count| say!("polygon with {count} sides", count = integer(count)))
            }
        }
    }

    fn puzzle(&self) -> Option<Puzzle> {
        let (x, mut known) = (variable("x"), Vec::from_iter(self.sides.map(|count| (variable("n"), integer(count)))));
        known.extend(self.clue.iter().map(|(letter, size)| (variable(letter), size.clone())));
        let adding_to = |total: Expr| equation(sum(self.angles.iter().chain([&x])), total);
        let isosceles = "The two base angles of an isosceles triangle are equal, and all three angles add up to 180°.";
        let mut formulas = vec![match (&self.setting, self.ask, self.sides) {
            (Some(Setting(_, total, fact)), ..) => Formula::of(adding_to(integer(*total)), *fact),
            (_, "base-angle", _) => {
                Formula::of(equation(sum([self.angles[0].clone(), product([integer(2), x.clone()])]), 180), isosceles)
            }
            (_, "apex-angle", _) => Formula::of(equation(sum([&self.angles[0], &self.angles[0], &x]), 180), isosceles),
            (_, "missing-angle", Some(3)) => {
                Formula::of(adding_to(integer(180)), "The angles of a triangle add up to 180°.")
            }
            (_, "missing-angle", Some(4)) => {
                Formula::of(adding_to(integer(360)), "The angles of a quadrilateral add up to 360°.")
            }
            (_, "missing-angle", _) => Formula::of(adding_to(variable("S")), "The angles add up to that sum."),
            _ => Formula::new(
                "E = 360/n",
                "The exterior angles add up to 360°, and in a regular polygon they are equal.",
            )?,
        }];
        formulas.push(Formula::new(
            "S = 180(n - 2)",
            "A polygon splits into two fewer triangles than it has sides, each with 180°.",
        )?);
        formulas.push(Formula::new("I = 180 - E", "An interior angle and its exterior angle make a straight line.")?);
        let letters = [("angle-sum", "S"), ("interior-angle", "I"), ("exterior-angle", "E"), ("count-sides", "n")];
        Some(Puzzle {
            formulas,
            known,
            wanted: letters.iter().find(|(ask, _)| *ask == self.ask).map_or(x, |(_, letter)| variable(letter)),
        })
    }

    fn figure(&self) -> Option<Figure> {
        let (mut canvas, mut sizes) = (
            Canvas::default(),
            self.angles.iter().map(|own| rational_value(own)?.to_f64()).collect::<Option<Vec<_>>>()?,
        );
        let mut labels: Vec<String> =
            self.angles.iter().map(|own| degrees(own).to_string()).chain(["x".into()]).collect();
        match (&self.setting, self.sides) {
            (Some(Setting(_, total, _)), _) => {
                sizes.push(*total as f64 - sizes.iter().sum::<f64>());
                let mut turned = 0.0;
                for (size, label) in sizes.iter().zip(labels) {
                    canvas.line(&[towards(turned, 85.0), [0.0, 0.0], towards(turned + size, 85.0)], Ink::Solid);
                    canvas.arc(
                        [0.0, 0.0],
                        [if label == "x" { 24.0 } else { 18.0 }; 2],
                        [turned, turned + size],
                        Ink::Thin,
                    );
                    canvas.label(
                        towards(turned + size / 2.0, if *size < 35.0 { 102.0 } else { 52.0 }),
                        Anchor::Middle,
                        label,
                    );
                    turned += size;
                }
            }
            (None, Some(count @ ..=12)) => {
                match self.ask {
                    "base-angle" => {
                        (sizes, labels) =
                            (vec![90.0 - sizes[0] / 2.0; 2], vec!["x".into(), "x".into(), labels[0].clone()])
                    }
                    "apex-angle" => {
                        (sizes, labels) = (vec![sizes[0]; 2], vec![labels[0].clone(), labels[0].clone(), "x".into()])
                    }
                    "missing-angle" => {}
                    _ => labels.clear(),
                }
                let corners = match sizes[..] {
                    [first, second] => triangle(first, second),
                    [first, second, third] if let Some(corners) = quadrilateral([first, second, third]) => corners,
                    _ => regular(count as u32),
                };
                canvas.polygon(&corners);
                let centre = [0, 1].map(|axis| corners.iter().map(|own| own[axis]).sum::<f64>() / corners.len() as f64);
                for (corner, label) in corners.iter().zip(labels) {
                    let away = (corner[0] - centre[0]).hypot(corner[1] - centre[1]);
                    canvas.label(
                        [(0, 22.0), (1, 14.0)]
                            .map(|(axis, gap)| corner[axis] + gap * (corner[axis] - centre[axis]) / away),
                        Anchor::Middle,
                        label,
                    );
                }
                if count > 3 && self.ask == "missing-angle" && corners == regular(count as u32) {
                    canvas.caption(say!("Not to scale"));
                }
            }
            _ => return None,
        }
        let known: Vec<Expr> = self.angles.iter().map(degrees).collect();
        Some(canvas.described(&if known.is_empty() {
            say!("A drawing of the {polygon}.", polygon = self.polygon())
        } else {
            say!("A drawing of the angles: {known}, and the unknown x.", known)
        }))
    }
}

/// Drawn round a circle, which any convex quadrilateral's angles allow.
fn quadrilateral(known: [f64; 3]) -> Option<Vec<Spot>> {
    let sizes = [known[0], known[1], known[2], 360.0 - known.iter().sum::<f64>()];
    let mut touch = -90.0 - (180.0 - sizes[0]);
    let corner = |size: &f64| {
        touch += 180.0 - size;
        towards(touch - (180.0 - size) / 2.0, 42.0 / (size / 2.0).to_radians().sin())
    };
    sizes.iter().all(|size| (35.0..170.0).contains(size)).then(|| sizes.iter().map(corner).collect())
}

/// With these angles at the ends of its base, as far as a drawing can show them.
fn triangle(first: f64, second: f64) -> Vec<Spot> {
    let [first, second] = [first, second].map(|own| own.clamp(15.0, 150.0) * (165.0 / (first + second)).min(1.0));
    let top = towards(first, second.to_radians().sin() / (first + second).to_radians().sin());
    let scale = (170.0 / (top[0].max(1.0) - top[0].min(0.0))).min(110.0 / top[1].abs());
    vec![[0.0, 0.0], [scale, 0.0], top.map(|own| own * scale)]
}

impl Task for Angles {
    const DETAILS: &'static [&'static str] = &["shape", "angle", "angle-sum", "corners", "place"];

    fn about() -> About {
        About {
            id: "angles",
            needs: "I need all the other angles in degrees, and where they are: in a triangle or another polygon, on a straight line, or at a point.",
            examples: &[
                ("Two angles of a triangle are 48° and 67°. Find the third angle.", "65°"),
                ("Find the complement of 34°.", "56°"),
                ("Find the size of each interior angle of a regular octagon.", "135°"),
                ("A regular polygon has an exterior angle of 24°. How many sides does it have?", "15"),
                ("An isosceles triangle has a vertex angle of 40°. Find its base angles.", "70°"),
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let mut own = Self { ask: question.ask, angles: Vec::new(), setting: None, sides: None, clue: None };
        let size =
            |value: &Value| Some(without_degrees(value.as_expression()?)).filter(|own| rational_value(own).is_some());
        let (shape, word) = (question.words("shape").pop().unwrap_or_default(), question.words("angle").pop());
        for values in question.each_named("angle").into_iter().chain([&question.givens[..]]) {
            // The "two" of "two angles are" is no angle.
            let has_signs = values.iter().any(|own| own.to_string().ends_with('°'));
            let angles = values.iter().filter(|own| {
                !matches!(own, Value::Words(_))
                    && (!has_signs || own.to_string().ends_with('°') || count(own).is_none_or(|count| count > 5))
            });
            own.angles.extend(angles.map(size).collect::<Option<Vec<_>>>()?);
        }
        own.angles.extend((shape == "right-triangle").then(|| integer(90)));
        let corners = question.named("corners").first().and_then(count);
        own.sides = corners
            .or(if shape.ends_with("triangle") { Some(3) } else { sides_of(&shape) })
            .filter(|count| *count < 1_000_000);
        let is_one_angle = own.angles.len() == 1;
        match (own.ask, word.as_deref(), question.words("place").pop().as_deref()) {
            ("complement", None, None) if is_one_angle && own.sides.is_none() => own.setting = Some(RIGHT_ANGLE),
            ("supplement", None, None) if is_one_angle && own.sides.is_none() => own.setting = Some(SUPPLEMENT),
            ("missing-angle", None, Some(place)) if (1..8).contains(&own.angles.len()) && own.sides.is_none() => {
                own.setting = Some(if place == "line" { LINE } else { POINT })
            }
            ("missing-angle", None, None)
                if own.sides == Some(own.angles.len() as u64 + 1) && shape != "isosceles-triangle" => {}
            ("base-angle", Some("apex"), None) | ("apex-angle", Some("base"), None)
                if is_one_angle && own.sides == Some(3) => {}
            ("angle-sum" | "interior-angle" | "exterior-angle" | "count-sides", word, None) => {
                let total = question.named("angle-sum").first().and_then(size).map(|total| ("S", total));
                let letter =
                    [("interior", "I"), ("exterior", "E")].into_iter().find(|own| Some(own.0) == word).map(|own| own.1);
                own.clue = letter.filter(|_| is_one_angle).map(|letter| (letter, own.angles.remove(0))).or(total);
                let is_irregular = shape.contains('-') && shape != "equilateral-triangle" && own.ask != "angle-sum";
                (own.angles.is_empty() && own.clue.is_some() != own.sides.is_some() && !is_irregular).then_some(())?;
            }
            _ => return None,
        }
        own.puzzle()?.last_formula().map(|_| own)
    }

    fn body(&self) -> Expr {
        self.puzzle().and_then(|puzzle| puzzle.last_formula()).unwrap_or(0.into())
    }

    fn restate(&self) -> Sentence {
        let (name, polygon, angles) =
            (self.name(), self.polygon(), self.angles.iter().map(degrees).collect::<Vec<_>>());
        match (&self.setting, &self.clue, self.ask) {
            (Some(Setting("", ..)), ..) => say!("Find the {name} of {angles}", name, angles),
            (Some(Setting(place, ..)), ..) => say!("Find the {name} {place} with {angles}", name, place, angles),
            (_, Some((letter, size)), _) => {
                let clue = if *letter == "S" {
                    "angle sum"
                } else if *letter == "I" {
                    "interior angle"
                } else {
                    "exterior angle"
                };
                say!("Find the {name} of a regular polygon with {clue} {size}", name, clue, size = degrees(size))
            }
            (.., "base-angle") => {
                say!("Find the base angle of an isosceles triangle with vertex angle {angles}", angles)
            }
            (.., "apex-angle") => {
                say!("Find the vertex angle of an isosceles triangle with base angle {angles}", angles)
            }
            (.., "missing-angle") => {
                say!("Find the {name} of the {polygon} with angles {angles}", name, polygon, angles)
            }
            (.., "angle-sum") => say!("Find the {name} of the {polygon}", name, polygon),
            _ => say!("Find the {name} of the regular {polygon}", name, polygon),
        }
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        require(self.sides.is_none_or(|count| count >= 3), "A polygon has at least three sides.")?;
        let sizes = self
            .angles
            .iter()
            .chain(self.clue.iter().map(|(_, size)| size))
            .filter_map(rational_value)
            .collect::<Vec<_>>();
        require(sizes.iter().all(Signed::is_positive), "An angle here must be more than 0°.")?;
        if let Some((letter, size)) = &self.clue {
            let exterior = if *letter == "I" { Rational::from(180) - &sizes[0] } else { sizes[0].clone() };
            let count = if *letter == "S" {
                &sizes[0] / Rational::from(180) + Rational::from(2)
            } else if exterior.is_positive() {
                Rational::from(360) / exterior
            } else {
                Rational::zero()
            };
            require(
                count.is_integer() && count >= Rational::from(3),
                say!(
                    "No such polygon has {size} there: it would not have a whole number of sides, from 3 up.",
                    size = degrees(size)
                ),
            )?;
        } else {
            let total =
                self.setting.as_ref().map_or(180 * self.sides.unwrap_or(2).saturating_sub(2), |setting| setting.1);
            let used = sizes.iter().sum::<Rational>() * Rational::from(if self.ask == "apex-angle" { 2 } else { 1 });
            let says = say!(
                "That cannot be: all the angles add up to {total}, and those that are given already make {used}.",
                total = degrees(&integer(total)),
                used = degrees(&number(&used))
            );
            require(used < Rational::from(total), says)?;
            require(
                self.angles.is_empty() || Rational::from(total) - used < Rational::from(360),
                "That cannot be: the missing angle would be 360° or more.",
            )?;
        }
        let found = self.puzzle().ok_or(STUCK)?.solve(work, &Unit::default(), self.figure())?;
        match self.ask {
            "count-sides" => formulas::conclude(work, self.name(), found, &Unit::default(), None),
            _ => conclude(work, self.name(), found),
        }
    }

    fn verify(&self, answer: &Conclusion, givens: &Givens) -> Verdict {
        self.puzzle()?.verify(&without_degrees(answer.line()?), &answer.found, givens)
    }

    fn goal(&self) -> Sentence {
        say!("What must all the angles add up to?")
    }

    fn glossary(&self, answer: &Conclusion) -> Glossary {
        let names = |letter: &str| {
            ["x angle", "S sum", "I interior", "E exterior"]
                .into_iter()
                .find(|own| own.starts_with(letter))
                .unwrap_or("n sides")
        };
        self.puzzle().map(|puzzle| puzzle.glossary(answer, &names)).unwrap_or_default()
    }
}
