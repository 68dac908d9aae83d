//! Similar figures: the scale factor, and a matching length, area or volume.

use longhand_algebra::normal::rational_value;
use longhand_engine::quantities::{amount_in, convert, smallest_unit, unit_of};
use longhand_engine::{
    About, Anchor, Canvas, Conclusion, Figure, Givens, Glossary, Outcome, STUCK, Task, Verdict, Work,
};
use longhand_syntax::{Expr, Question, Sentence, Unit, Value, say, variable};
use num_traits::{Signed, ToPrimitive};

use crate::formulas::{self, Formula, Puzzle, measure};

/// Each ask, its name, its formula and the reason for that.
const MATCHES: [(&str, &str, &str, &str); 3] = [
    ("matching-side", "side", "y = k x", "Every length is multiplied by the scale factor."),
    ("matching-area", "area", "y = k^2 x", "An area is multiplied by the square of the scale factor."),
    ("matching-volume", "volume", "y = k^3 x", "A volume is multiplied by the cube of the scale factor."),
];

pub(crate) struct Similar {
    /// A length in the first figure and the one that matches it, or just the scale factor.
    pair: Vec<Value>,
    /// Which of those is asked for, and the measurement in the first figure.
    matching: Option<(usize, Value)>,
}

impl Similar {
    fn of_values(question: &Question) -> Option<Self> {
        let matching = match MATCHES.iter().position(|own| own.0 == question.ask) {
            Some(index) => Some((index, question.given()?.clone())),
            None => question.givens.is_empty().then_some(None)?,
        };
        Some(Self { pair: [question.named("corresponding"), question.named("scale-factor")].concat(), matching })
    }

    /// In "ABC and DEF are similar", the letters match in order, so AB goes with DE.
    fn of_letters(question: &Question) -> Option<Self> {
        let (figures, sides) = (question.named("lettered-figures"), question.named("lettered-side"));
        let [first, second] = [figures.first()?, figures.get(1)?].map(Value::to_string);
        (first.len() == second.len() && figures.len() == 2 && question.givens.is_empty()).then_some(())?;
        let corners = |side: &Value, figure: &str| {
            let &[from, to] = side.to_string().as_bytes() else { return None };
            let [from, to] = [figure.find(char::from(from))?, figure.find(char::from(to))?];
            Some([from.min(to), from.max(to)])
        };
        let length = |figure: &str, wanted| {
            sides.chunks_exact(2).find(|side| corners(&side[0], figure) == Some(wanted)).map(|side| side[1].clone())
        };
        let wanted = question.named("lettered-wanted").pop()?;
        let (from, to) = if corners(&wanted, &second).is_some() { (&first, &second) } else { (&second, &first) };
        let mut known = sides.chunks_exact(2).filter_map(|side| corners(&side[0], from));
        let pair = known.find_map(|side| Some(vec![length(from, side)?, length(to, side)?]))?;
        Some(Self { pair, matching: Some((0, length(from, corners(&wanted, to)?)?)) })
    }

    fn puzzle(&self) -> Option<Puzzle> {
        let letters = if self.pair.len() == 1 { &["k"][..] } else { &["a", "b"] };
        let lengths = letters
            .iter()
            .zip(&self.pair)
            .map(|(letter, value)| Some((variable(letter), measure(value, &smallest_unit(&self.pair))?)));
        let mut puzzle = Puzzle {
            formulas: vec![Formula::new(
                "k = b/a",
                "The scale factor is a length in the second figure, over the matching length in the first.",
            )?],
            known: lengths.collect::<Option<_>>()?,
            wanted: variable("k"),
        };
        if let Some((index, value)) = &self.matching {
            puzzle.formulas.push(Formula::new(MATCHES[*index].2, MATCHES[*index].3)?);
            puzzle.known.push((variable("x"), measure(value, &self.unit())?));
            puzzle.wanted = variable("y");
        }
        Some(puzzle)
    }

    fn unit(&self) -> Unit {
        self.matching.as_ref().map(|(_, value)| unit_of(value)).unwrap_or_default()
    }

    fn figure(&self) -> Option<Figure> {
        let [first, second] = &self.pair[..] else { return None };
        let unit = smallest_unit(&self.pair);
        let ratio = (amount_in(second, &unit)? / amount_in(first, &unit)?).to_f64()?.clamp(0.5, 2.0);
        let side = self
            .matching
            .as_ref()
            .filter(|(index, _)| *index == 0)
            .map(|(_, value)| [value.to_string(), "y".into()])
            .unwrap_or_default();
        let mut canvas = Canvas::default();
        for (((share, left), base), side) in
            [ratio.recip(), ratio].into_iter().zip([0.0, 135.0]).zip(&self.pair).zip(side)
        {
            let size = 80.0 * share.min(1.0);
            canvas.polygon(&[[left, 0.0], [left + size, 0.0], [left + 0.75 * size, -0.8 * size]]);
            canvas.label([left + size / 2.0, 13.0], Anchor::Middle, base);
            canvas.label([left + 0.9 * size + 5.0, -0.4 * size], Anchor::Start, side);
        }
        Some(canvas.described(&say!("Two similar figures, in which {first} matches {second}.", first, second)))
    }
}

impl Task for Similar {
    const DETAILS: &'static [&'static str] =
        &["similar", "corresponding", "scale-factor", "lettered-figures", "lettered-side", "lettered-wanted"];

    fn about() -> About {
        About {
            id: "similar-figures",
            needs: "I need two corresponding sides or a scale factor, as in “corresponding sides are 4 and 6. Find the side that corresponds to 10”.",
            examples: &[
                (
                    "Two similar triangles have corresponding sides 4 cm and 6 cm. Find the side that corresponds to 10 cm.",
                    "15 cm",
                ),
                ("Triangles ABC and PQR are similar. AB = 6, QP = 9 and QR = 12. Find BC.", "8"),
                ("The scale factor is 3. Find the area that corresponds to 5 m².", "45 m^2"),
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let own = if question.ask == "named-side" { Self::of_letters(question) } else { Self::of_values(question) }?;
        let puzzle = own.puzzle().filter(|_| own.pair.len() < 3)?;
        let are_positive =
            puzzle.known.iter().all(|(_, value)| rational_value(value).is_some_and(|own| own.is_positive()));
        (are_positive && puzzle.last_formula().is_some()).then_some(own)
    }

    fn body(&self) -> Expr {
        self.puzzle().and_then(|puzzle| puzzle.last_formula()).unwrap_or(0.into())
    }

    fn restate(&self) -> Sentence {
        let given = if self.pair.len() == 1 {
            say!("The scale factor is {factor}.", factor = self.pair)
        } else {
            say!("Corresponding sides are {pair}.", pair = self.pair)
        };
        given.then(match &self.matching {
            Some((index, value)) => {
                say!("Find the {name} that corresponds to {value}", name = MATCHES[*index].1, value)
            }
            None => say!("Find the scale factor"),
        })
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        self.pair.iter().try_for_each(|value| convert(work, value, &smallest_unit(&self.pair)).map(drop))?;
        let found = self.puzzle().ok_or(STUCK)?.solve(work, &self.unit(), self.figure())?;
        let name = self.matching.as_ref().map_or("scale factor", |(index, _)| MATCHES[*index].1);
        let notes = vec![say!("I went from the first figure to the second.")];
        Ok(Conclusion { notes, ..formulas::conclude(work, name, found, &self.unit(), None)? })
    }

    fn verify(&self, answer: &Conclusion, givens: &Givens) -> Verdict {
        self.puzzle()?.verify(&formulas::amount(answer, &self.unit(), None)?, &answer.found, givens)
    }

    fn goal(&self) -> Sentence {
        say!("Find the scale factor first, from two sides that match.")
    }

    fn glossary(&self, answer: &Conclusion) -> Glossary {
        let names =
            |letter: &str| ["k factor", "y", "x", "a"].into_iter().find(|own| own.starts_with(letter)).unwrap_or("b");
        self.puzzle().map(|puzzle| puzzle.glossary(answer, &names)).unwrap_or_default()
    }
}
