//! Any measurement of a shape, from whichever others are given.

use longhand_algebra::numeric::{constant_sign, real_value};
use longhand_engine::quantities::{amount_in, convert, number, parts, unit_of};
use longhand_engine::{
    About, Canvas, Conclusion, Figure, Givens, Glossary, Naming, Outcome, STUCK, Task, Verdict, Work, require,
};
use longhand_syntax::{
    Constant, Expr, Function, Joint, Op, Order, Question, Rational, Sentence, Unit, Value, apply, equation, fraction,
    integer, say, variable, without_degrees,
};

use super::catalogue::{SHAPES, Shape, power};
use super::figures::Sketch;
use super::sides_of;
use crate::formulas::{self, Formula, Puzzle, measure};

/// The detail or ask for each measurement, and its name.
const MEASUREMENTS: [(&str, &str); 22] = [
    ("length", "length"),
    ("width", "width"),
    ("height", "height"),
    ("base", "base"),
    ("side", "side"),
    ("leg", "leg"),
    ("hypotenuse", "hypotenuse"),
    ("diagonal", "diagonal"),
    ("radius", "radius"),
    ("diameter", "diameter"),
    ("slant", "slant height"),
    ("perimeter", "perimeter"),
    ("circumference", "circumference"),
    ("arc", "arc length"),
    ("area", "area"),
    ("base-area", "base area"),
    ("surface", "surface area"),
    ("curved", "curved surface area"),
    ("volume", "volume"),
    ("angle", "angle"),
    ("missing-angle", "angle"),
    ("corners", "number of sides"),
];

fn name_of(measurement: &str) -> Option<&'static str> {
    MEASUREMENTS.iter().find(|(id, _)| *id == measurement).map(|(_, name)| *name)
}

struct Given {
    measurement: &'static str,
    letter: &'static str,
    value: Value,
}

pub(crate) struct Measurement {
    shape: &'static Shape,
    givens: Vec<Given>,
    ask: &'static str,
    wanted: &'static str,
    /// What stands in for π, and whether the question said so.
    pi: Option<(Expr, bool)>,
    unit: Option<Unit>,
}

/// The shape that is named, or else the one that its measurements belong to.
fn shape_named(question: &Question) -> Option<String> {
    let mut named = question.words("shape");
    named.dedup();
    // The theorem tells the shape only if nothing else does.
    if named.len() > 1 {
        named.retain(|name| name != "pythagoras");
    }
    let mentions = |names: &[&str]| names.iter().any(|name| question.has(name) || question.ask == *name);
    let round = if mentions(&["arc", "angle"]) { "sector" } else { "circle" };
    Some(
        match &named.iter().map(|own| &**own).collect::<Vec<_>>()[..] {
            [] | ["triangle"] if mentions(&["hypotenuse", "leg"]) => "right-triangle",
            ["pythagoras"] => "right-triangle",
            ["circle", "sector"] | ["sector", "circle"] => "sector",
            ["circle"] => round,
            [] if mentions(&["radius", "diameter", "circumference"])
                && !mentions(&["volume", "surface", "curved", "height"]) =>
            {
                round
            }
            [only] if *only != "triangle" && *only != "quadrilateral" && sides_of(only).is_some() => "polygon",
            [only] => only,
            _ => return None,
        }
        .into(),
    )
}

/// Each measurement that is given. `5 cm by 3 cm` and `5 × 3` give sides.
fn measurements(question: &Question) -> Vec<(&'static str, Value)> {
    let sides = |value: &Value| match value.as_joined(Joint::Calculation) {
        Some(items) => items.iter().filter(|own| own.to_string() != "×").cloned().collect(),
        None => value
            .as_expression()
            .map_or(vec![value.clone()], |own| own.factors().iter().cloned().map(Value::from).collect()),
    };
    let named = question.taken.iter().filter(|detail| name_of(detail.name).is_some());
    let mut all: Vec<_> =
        named.flat_map(|detail| detail.values.iter().map(|value| (detail.name, value.clone()))).collect();
    // A side can be any of several letters, so it takes what the others leave.
    all.order_by_key(|(name, _)| ["side", "height"].contains(name));
    let loose = |value: &Value| value.as_expression().is_some_and(|own| own.is(Op::Function(Function::Degrees)));
    all.extend(
        question.givens.iter().flat_map(sides).map(|value| (if loose(&value) { "angle" } else { "side" }, value)),
    );
    let count = question.words("shape").iter().filter(|name| *name != "triangle").find_map(|name| sides_of(name));
    all.into_iter().chain(count.map(|count| ("corners", integer(count).into()))).collect()
}

impl Measurement {
    fn of(shape: &'static Shape, question: &Question) -> Option<Self> {
        let mut givens: Vec<Given> = Vec::new();
        let free = |givens: &[Given], measurement| {
            shape.letters(measurement).into_iter().find(|letter| givens.iter().all(|own| own.letter != *letter))
        };
        for (measurement, value) in measurements(question) {
            let value = value
                .as_expression()
                .and_then(|own| own.as_function(Function::Degrees))
                .map_or(value.clone(), |[count]| count.clone().into());
            let letter = free(&givens, measurement)
                .filter(|letter| shape.formulas.iter().any(|(formula, _)| formula.contains(letter)))?;
            parts(&value)?;
            givens.push(Given { measurement, letter, value });
        }
        let wanted = free(&givens, question.ask)?;
        // With two sides of a right-angled triangle, the third could be the hypotenuse or not.
        let is_doubtful = shape.id == "right-triangle"
            && question.ask == "side"
            && wanted == "c"
            && givens.iter().any(|own| own.measurement == "side");
        let mut own = Self { shape, givens, ask: question.ask, wanted, pi: None, unit: crate::wanted_unit(question) };
        let has_pi =
            own.puzzle().filter(|puzzle| puzzle.last_formula().is_some() && !is_doubtful)?.uses(&Constant::Pi.into());
        own.pi = match question.named("pi").first() {
            Some(stated) => Some((stated.as_expression()?.clone(), true)),
            None => own.usual_pi(question.has("approximate")).filter(|_| !question.has("exact")).map(|pi| (pi, false)),
        }
        .filter(|_| has_pi);
        Some(own)
    }

    /// "Approximate" asks for 3.14, or for 22/7 among fractions. So does a given that is plainly a multiple of 3.14.
    fn usual_pi(&self, is_approximate: bool) -> Option<Expr> {
        let pi = Rational::of(314, 100);
        let is_multiple = |own: &Given| {
            let value = amount_in(&own.value, &unit_of(&own.value));
            "CA".contains(own.letter)
                && value.is_some_and(|value| !value.is_integer() && (value * Rational::from(4) / &pi).is_integer())
        };
        let has_fraction = self
            .givens
            .iter()
            .flat_map(|own| own.value.entries())
            .any(|own| matches!(own.op(), Op::Fraction | Op::Mixed));
        (is_approximate || self.givens.iter().any(is_multiple))
            .then(|| if has_fraction { fraction(22, 7) } else { number(&pi) })
    }

    /// The unit of length that the working is in.
    fn length(&self) -> Unit {
        let metre = Unit::named("m").unwrap_or_default();
        let lengths = |units: Vec<Unit>| {
            units
                .iter()
                .flat_map(Unit::factors)
                .map(|own| own.0)
                .filter(|own| own.is_like(&metre))
                .min_by_key(Unit::size)
        };
        let own = lengths(self.givens.iter().map(|own| unit_of(&own.value)).collect());
        let has_units = self.givens.iter().any(|own| !unit_of(&own.value).is_none());
        lengths(Vec::from_iter(self.unit.clone())).or(own).unwrap_or(if has_units { metre } else { Unit::default() })
    }

    fn unit_for(&self, letter: &str) -> Unit {
        self.length().pow(power(letter))
    }

    fn puzzle(&self) -> Option<Puzzle> {
        let known = self
            .givens
            .iter()
            .map(|own| Some((variable(own.letter), measure(&own.value, &self.unit_for(own.letter))?)));
        Some(Puzzle {
            formulas: self
                .shape
                .formulas
                .iter()
                .map(|(formula, reason)| Formula::new(formula, *reason))
                .collect::<Option<_>>()?,
            known: known
                .chain(self.pi.iter().map(|(pi, _)| Some((Constant::Pi.into(), pi.clone()))))
                .collect::<Option<_>>()?,
            wanted: variable(self.wanted),
        })
    }

    fn size(&self, letter: &str) -> Option<f64> {
        let own = self.givens.iter().find(|own| own.letter == letter)?;
        Some(real_value(&measure(&own.value, &self.unit_for(letter))?)?.size())
    }

    fn shown(own: &Given) -> Value {
        if own.letter == "theta" {
            apply(Function::Degrees, own.value.entries().remove(0)).into()
        } else {
            own.value.clone()
        }
    }

    fn listed(&self) -> Vec<Sentence> {
        let each = |own: &Given| match own.measurement {
            "corners" => say!("{count} sides", count = own.value),
            // Some languages have words of their own for these.
            "side" if self.shape.name == "cube" => say!("side {edge}", edge = Self::shown(own)),
            "slant" if self.shape.name == "cone" => say!("slant height {of_cone}", of_cone = Self::shown(own)),
            _ => say!("{name} {value}", name = name_of(own.measurement).unwrap_or_default(), value = Self::shown(own)),
        };
        match &self.givens[..] {
            [first, second] if [first, second].iter().all(|own| own.measurement == "leg") => {
                vec![say!("legs {first} and {second}", first = first.value, second = second.value)]
            }
            all => all.iter().map(each).collect(),
        }
    }

    fn figure(&self) -> Figure {
        let label = |letter: &str| {
            let given = self.givens.iter().find(|own| own.letter == letter).map(|own| Self::shown(own).to_string());
            let value = given.or((letter == self.wanted).then(|| "?".into()))?;
            Some(if letter == "theta" { value } else { format!("{letter} = {value}") })
        };
        let mut sketch = Sketch { canvas: Canvas::default(), label: &label, size: &|letter| self.size(letter) };
        sketch.draw(self.shape.id);
        let others: Vec<String> = ["A", "P", "C", "S", "M", "B", "V"]
            .into_iter()
            .filter(|own| *own != self.wanted)
            .filter_map(label)
            .collect();
        if !others.is_empty() {
            sketch.canvas.caption(others.join(",  "));
        }
        let givens = self.listed();
        sketch.canvas.described(&match self.shape.name {
            "circle" => say!("A drawing of the circle, with {givens}.", givens),
            shape => say!("A drawing of the {shape}, with {givens}.", shape, givens),
        })
    }

    fn check_possible(&self) -> Outcome {
        for own in &self.givens {
            let (name, value) = (name_of(own.measurement).unwrap_or_default(), Self::shown(own));
            require(
                own.value.entries().iter().all(|amount| constant_sign(amount).is_some_and(|sign| sign.is_gt())),
                say!("The {name} cannot be {value}: it must be more than 0.", name, value),
            )?;
            let unit = unit_of(&own.value);
            let fits = unit.is_none() || unit.is_like(&self.unit_for(own.letter));
            require(fits, say!("The {name} cannot be {value}, which is {sort}.", name, value, sort = unit.measures()))?;
        }
        require(
            self.size("theta").is_none_or(|angle| angle <= 360.0),
            "The angle of a sector cannot be more than 360°.",
        )?;
        if let (Some(a), Some(b), Some(c)) = (self.size("a"), self.size("b"), self.size("c")) {
            require(2.0 * a.max(b).max(c) < (a + b + c) * (1.0 - 1e-12), NO_TRIANGLE)?;
        }
        let is_longest =
            |leg: &&str| self.size(leg).zip(self.size("c")).is_none_or(|(leg, hypotenuse)| leg < hypotenuse);
        require(
            self.shape.id != "right-triangle" || ["a", "b"].iter().all(is_longest),
            "The hypotenuse must be the longest side.",
        )
    }
}

pub(super) const NO_TRIANGLE: &str =
    "No triangle has these sides: the two shorter ones must add up to more than the longest.";

impl Task for Measurement {
    const DETAILS: &'static [&'static str] = &[
        "shape",
        "length",
        "width",
        "height",
        "base",
        "side",
        "leg",
        "hypotenuse",
        "diagonal",
        "radius",
        "diameter",
        "slant",
        "perimeter",
        "circumference",
        "arc",
        "area",
        "base-area",
        "surface",
        "curved",
        "volume",
        "angle",
        "corners",
        "pi",
        "approximate",
        "exact",
        "unit",
    ];

    fn about() -> About {
        About {
            id: "measure-shape",
            needs: "I need the name of the shape, and enough measurements with their names, as in “the area of a triangle with base 8 cm and height 5 cm”.",
            examples: &[
                ("Find the area of a triangle with base 7 cm and height 5 cm.", "17.5 cm^2"),
                ("A rectangle has perimeter 50 m and length 16 m. What is its width?", "9 m"),
                ("Work out the area of a circle with diameter 10 cm.", "25pi cm^2"),
                ("Find the volume of a cylinder of radius 3 in and height 10 in. Use π = 3.14.", "282.6 in^3"),
                ("A right triangle has hypotenuse 13 and one leg 5. Find the other leg.", "12"),
                ("Find the arc length of a sector with radius 9 cm and angle 80°, to 1 decimal place.", "12.6 cm"),
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let id = shape_named(question)?;
        SHAPES.iter().filter(|shape| shape.id == id).find_map(|shape| Self::of(shape, question))
    }

    fn body(&self) -> Expr {
        self.puzzle().and_then(|puzzle| puzzle.last_formula()).unwrap_or(0.into())
    }

    fn restate(&self) -> Sentence {
        let (wanted, givens) = (name_of(self.ask).unwrap_or_default(), self.listed());
        // Some languages have one word for the disc and another for the curve.
        let start = match self.shape.name {
            "circle" => say!("Find the {wanted} of the circle with {givens}", wanted, givens),
            shape => say!("Find the {wanted} of the {shape} with {givens}", wanted, shape, givens),
        };
        let with_pi =
            self.pi.as_ref().map(|(pi, _)| say!("{start}, using {pi}", start, pi = equation(Constant::Pi, pi)));
        crate::with_unit(with_pi.unwrap_or(start), self.unit.as_ref())
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        self.check_possible()?;
        for own in &self.givens {
            convert(work, &own.value, &self.unit_for(own.letter))?;
        }
        let (unit, name) = (self.unit_for(self.wanted), name_of(self.ask).unwrap_or_default());
        let found = self.puzzle().ok_or(STUCK)?.solve(work, &unit, Some(self.figure()))?;
        let value = found.last().and_then(|(_, value)| real_value(value)).ok_or(STUCK)?.size();
        require(value > 0.0, say!("These values cannot all be right: they would make the {name} 0.", name))?;
        if let (Some(first), Some(second), "c") = (self.size("a"), self.size("b"), self.wanted) {
            require(2.0 * first.max(second).max(value) < (first + second + value) * (1.0 - 1e-12), NO_TRIANGLE)?;
        }
        if self.wanted == "theta" {
            require(value <= 360.0, "The angle of a sector cannot be more than 360°.")?;
            return super::angles::conclude(work, name, found);
        }
        let mut conclusion = formulas::conclude(work, name, found, &unit, self.unit.as_ref())?;
        if let Some((pi, false)) = &self.pi {
            conclusion.notes.push(say!(
                "I took π as {pi}, as the question seems to. For the exact answer, add “in terms of pi”.",
                pi
            ));
        }
        Ok(conclusion)
    }

    fn verify(&self, answer: &Conclusion, givens: &Givens) -> Verdict {
        let value = formulas::amount(answer, &self.unit_for(self.wanted), self.unit.as_ref())?;
        self.puzzle()?.verify(&without_degrees(&value), &answer.found, givens)
    }

    fn goal(&self) -> Sentence {
        say!("Write the formula that joins what you know to what you want. Then put the numbers in.")
    }

    fn glossary(&self, answer: &Conclusion) -> Glossary {
        const NAMES: &str = "A area,P perimeter,C circumference,V volume,S surface,L arc,r radius,d diameter,h height,w width,l length,b base,s side,c hypotenuse,a,p,q,n,B,M,theta angle";
        let names = |letter: &str| NAMES.split(',').find(|own| own.split(' ').next() == Some(letter)).unwrap_or("");
        let mut glossary = self.puzzle().map(|puzzle| puzzle.glossary(answer, &names)).unwrap_or_default();
        // Books differ on the other letters, but r is always the radius. In another unit it would have another value.
        let has_one_unit = self
            .givens
            .iter()
            .all(|own| unit_of(&own.value) == self.unit_for(own.letter) || unit_of(&own.value).is_none());
        let radius = glossary.quantities.iter().find(|own| own.names == "r radius" && own.naming == Naming::Usual);
        glossary.point.extend(radius.filter(|_| has_one_unit).map(|own| (variable("r"), own.value.clone())));
        glossary
    }
}
