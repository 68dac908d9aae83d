//! The center of mass of particles on a line or in a plane.

use longhand_objects::prelude::*;

const CENTER: &str = "center of mass";
const MOST_PARTICLES: usize = 20;

pub(crate) struct Masses {
    masses: Vec<Expr>,
    /// One or two coordinates for each.
    places: Vec<Vec<Expr>>,
}

/// The number in `m_2 = 5`, for a name that starts with this letter.
fn numbered(value: &Value, letter: char) -> Option<Expr> {
    let [name, number] = value.as_maths()?.as_equation()?;
    name.as_variable()?.starts_with(letter).then(|| number.clone())
}

impl Masses {
    fn place(coordinates: Vec<Expr>) -> Value {
        if let [only] = &coordinates[..] { only.clone().into() } else { Value::Point(coordinates) }
    }
}

impl Subject for Masses {
    const PROPERTIES: &'static [&'static str] = &[CENTER];

    fn about() -> About {
        About {
            id: "point-masses",
            needs: "Give up to 20 positive masses, each with its place, as in m_1 = 2 at (1, 3).",
            examples: &[
                ("Find the center of mass of m_1 = 2 at x_1 = -3 and m_2 = 6 at x_2 = 5", "3"),
                ("Find the center of mass of m_1 = 1 at (0, 4) and m_2 = 3 at (4, 0)", "(3, 1)"),
            ],
            reference: &[
                "balance-moments",
                "The center of mass of particles",
                "Multiply each mass by its coordinate, add, and divide by the total mass.",
                "Masses 2 at $x = 1$ and 3 at $x = 6$ balance at $\\frac{2 + 18}{5} = 4$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        brief.wants(CENTER).then(|| brief.statements(|_| false))?;
        let mut masses = brief
            .each(|value| match value {
                Value::List(entries) => Some(entries.clone()),
                _ => Some(vec![numbered(value, 'm').or(value.as_expression().cloned())?]),
            })
            .concat();
        let places = brief
            .each(|value| value.as_point::<2>().map(|own| own.to_vec()).or(numbered(value, 'x').map(|own| vec![own])));
        if brief.flag("equal masses") && masses.is_empty() {
            masses = vec![1.into(); places.len()];
        }
        let are_paired = masses.len() == places.len() && (2..=MOST_PARTICLES).contains(&masses.len());
        let are_alike =
            places.iter().all(|own| own.len() == places[0].len() && own.iter().all(|own| size(own).is_finite()));
        (are_paired && are_alike && masses.iter().all(|own| size(own) > 0.0)).then_some(Self { masses, places })
    }

    fn body(&self) -> Option<Expr> {
        Some(sum(&self.masses))
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        let particle = |(mass, place): (&Expr, &Vec<Expr>)| {
            let place = if let [only] = &place[..] { equation(x(), only).into() } else { Value::Point(place.clone()) };
            say!("{mass} at {place}", mass = equation(variable("m"), mass), place)
        };
        let particles: Vec<Sentence> = self.masses.iter().zip(&self.places).map(particle).collect();
        Some(say!("Find the center of mass of {particles}", particles = Sentence::joined(&particles, "; ")))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        board.remark("Each coordinate of the center of mass is a moment divided by the total mass.")?;
        let total = board.value("Add the masses", "M", &sum(&self.masses))?;
        let mut center = Vec::new();
        for (index, letter) in [x(), y()].iter().enumerate().take(self.places[0].len()) {
            let each = self.masses.iter().zip(&self.places).map(|(mass, place)| product([mass, &place[index]]));
            let moment = board.value(
                say!(
                    "Find the moment that gives {letter}. Multiply each mass by its {letter}-coordinate, and add",
                    letter
                ),
                "",
                &sum(each),
            )?;
            center.push(board.value_of("Divide by the total mass", Some(letter), &fraction(moment, &total))?);
        }
        let center = Self::place(center);
        board.answer(CENTER, center.clone(), say!("So the center of mass is at {center}.", center))
    }

    /// The moments about it cancel.
    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let center = Some(claimed.value.entries()).filter(|own| own.len() == self.places[0].len())?;
        all_confirmed(center.iter().enumerate().map(|(index, own)| {
            let each =
                self.masses.iter().zip(&self.places).map(|(mass, place)| product([mass, &minus(&place[index], own)]));
            same(&sum(each), &0.into())
        }))
    }

    fn goal(&self) -> Sentence {
        say!("Divide the total moment by the total mass.")
    }
}
