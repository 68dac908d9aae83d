//! The least-squares line of some points, and their correlation coefficient.

use longhand_algebra::normal::rational_value;
use longhand_check::proved;
use longhand_engine::quantities::{count, exact, number};
use longhand_engine::{
    About, Conclusion, Figure, Givens, Outcome, Rewrite, STUCK, Task, Verdict, Work, precision_in_words, require,
    rounding,
};
use longhand_syntax::{
    Expr, Joint, Op, Precision, Question, Rational, Sentence, Value, all_of, decimal, equation, fraction, integer,
    minus, parse, power, product, rational, say, signed, sqrt, sum, variable,
};
use num_traits::{Signed, Zero};

use crate::charts::scatter_plot;

pub(crate) struct Regression {
    points: Vec<[Rational; 2]>,
    wants_line: bool,
    /// For the line's coefficients.
    precision: Option<Precision>,
}

impl Regression {
    fn total(&self, of: impl Fn(&Rational, &Rational) -> Rational) -> Rational {
        self.points.iter().map(|[x, y]| of(x, y)).sum()
    }

    /// Short decimals stay exact, unless a rounding is asked for.
    fn coefficient(&self, value: &Rational) -> Option<Expr> {
        let exact = decimal(value).filter(|own| own.to_string().len() < 8 && self.precision.is_none());
        exact.or_else(|| rounding::round(&rational(value), self.precision.unwrap_or(Precision::Figures(4))))
    }

    fn line(&self, slope: &Rational, intercept: &Rational) -> Option<Expr> {
        let (x, [slope, intercept]) = (variable("x"), [self.coefficient(slope)?, self.coefficient(intercept)?]);
        let (is_negative, size) = slope.split_sign();
        let terms = [
            (signed(is_negative, if *size == 1.into() { x } else { product([size, &x]) }), &slope),
            (intercept.clone(), &intercept),
        ];
        Some(equation(variable("y"), sum(terms.iter().filter(|(_, own)| **own != 0.into()).map(|(term, _)| term))))
    }

    /// The sum of the products of two columns' distances from their means, by the short formula.
    fn spread(&self, work: &mut Work, name: &str, [first, second]: [usize; 2]) -> Outcome<Rational> {
        let column = |axis: usize| number(&self.points.iter().map(|point| &point[axis]).sum());
        let products = number(&self.points.iter().map(|point| &point[first] * &point[second]).sum());
        let top = if first == second { power(column(first), 2) } else { product([column(first), column(second)]) };
        let line = minus(products, fraction(top, integer(self.points.len())));
        let value = rational_value(&line).ok_or(STUCK)?;
        let fact = equation(line, number(&value));
        let (name, [one, other]) = (variable(name), [first, second].map(|axis| variable(["x", "y"][axis])));
        let says = match first == second {
            true => say!(
                "{name} is the total of {square}, less the square of the total of {one} over the number of points: {fact}.",
                name,
                square = power(&one, 2),
                one,
                fact
            ),
            false => say!(
                "{name} is the total of {both}, less the product of the totals of {one} and {other} over the number of points: {fact}.",
                name,
                both = product([&one, &other]),
                one,
                other,
                fact
            ),
        };
        work.state("fit-line", says, fact)?;
        Ok(value)
    }
}

impl Task for Regression {
    const DETAILS: &'static [&'static str] = &["xs", "ys", "places", "figures"];

    fn about() -> About {
        About {
            id: "regression",
            needs: "I need from 3 to 200 points, as (1, 2), (2, 5), (3, 6), or as a list after x and a list after y.",
            examples: &[
                ("Find the line of best fit for (1, 2), (2, 4), (3, 5), (4, 4), (5, 5).", "y = 0.6x + 2.2"),
                ("Find the correlation coefficient.\nx: 1, 2, 3, 4\ny: 9, 7, 6, 2", "-0.9648"),
            ],
            reference: &[
                "fit-line",
                "Regression and correlation",
                "The least-squares line makes the squares of the vertical gaps as small as they can be. It passes through the mean point. The correlation coefficient, from −1 to 1, says how close the points are to a line.",
                "The slope is $\\frac{S_{xy}}{S_{xx}}$, and $r = \\frac{S_{xy}}{\\sqrt{S_{xx} S_{yy}}}$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let column = |name| question.named(name).iter().map(exact).collect::<Option<Vec<_>>>();
        let (xs, ys) = (column("xs")?, column("ys")?);
        let points: Vec<[Rational; 2]> = match (xs.len(), ys.len()) {
            (0, 0) => question
                .givens
                .iter()
                .map(|own| Some([rational_value(&own.as_point::<2>()?[0])?, rational_value(&own.as_point::<2>()?[1])?]))
                .collect::<Option<_>>()?,
            _ if !question.givens.is_empty() => return None,
            // In columns, both headings come before the rows.
            (0, count) if count.is_multiple_of(2) && question.has("xs") => ys.as_chunks().0.to_vec(),
            (first, second) if first == second => xs.into_iter().zip(ys).map(Into::into).collect(),
            _ => return None,
        };
        let digits = |name| question.named(name).first().and_then(count).map(|own| own.clamp(1, 12) as u32);
        let precision = digits("places").map(Precision::Places).or(digits("figures").map(Precision::Figures));
        (3..=200).contains(&points.len()).then_some(Self {
            points,
            wants_line: question.ask == "regression",
            precision,
        })
    }

    fn body(&self) -> Expr {
        integer(self.points.len())
    }

    fn restate(&self) -> Sentence {
        let points = Value::joined(
            Joint::List,
            self.points.iter().map(|point| Value::Point(point.iter().map(number).collect())),
        );
        let wanted = if self.wants_line { "least-squares line" } else { "correlation coefficient" };
        say!("Find the {wanted} for {points}", wanted, points)
            .then(self.precision.map(precision_in_words).unwrap_or_default())
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let cells = |x: &Rational, y: &Rational| [x.clone(), y.clone(), x * y, x * x, y * y];
        let (columns, count) = (if self.wants_line { 4 } else { 5 }, Rational::from(self.points.len()));
        let totals: Vec<Rational> = (0..columns).map(|at| self.total(|x, y| cells(x, y)[at].clone())).collect();
        let row = |values: &[Rational]| values[..columns].iter().map(|value| number(value).into()).collect();
        let heading = ["x", "y", "x y", "x^2", "y^2"][..columns]
            .iter()
            .filter_map(|own| parse(own).ok())
            .map(Sentence::from)
            .collect();
        let rows: Vec<Vec<Sentence>> =
            [heading].into_iter().chain(self.points.iter().map(|[x, y]| row(&cells(x, y)))).collect();
        let facts = (0..columns)
            .map(|at| equation(sum(self.points.iter().map(|[x, y]| number(&cells(x, y)[at]))), number(&totals[at])));
        let step = Rewrite::fact(
            "fit-line",
            say!(
                "Make a table. Its columns add up to {totals}.",
                totals = totals.iter().map(number).collect::<Vec<_>>()
            ),
            all_of(facts),
        );
        work.perform(if rows.len() <= 21 { step.showing(Figure::table(&rows)) } else { step })?;
        let (both, across) = (self.spread(work, "S_xy", [0, 1])?, self.spread(work, "S_xx", [0, 0])?);
        require(!across.is_zero(), "All the points have the same x, so no line of this kind fits them.")?;
        let slope = &both / &across;
        let intercept = (&totals[1] - &slope * &totals[0]) / &count;
        let (says, conclusion) = if self.wants_line {
            let fact = equation(Expr::new(Op::Divide, vec![number(&both), number(&across)]), number(&slope));
            let formula = fraction(variable("S_xy"), variable("S_xx"));
            work.state("fit-line", say!("The slope is {formula}: {fact}.", formula, fact), fact)?;
            let fact = equation(
                minus(number(&(&totals[1] / &count)), product([number(&slope), number(&(&totals[0] / &count))])),
                number(&intercept),
            );
            work.state(
                "fit-line",
                say!("The line passes through the mean point, so its intercept is {fact}.", fact),
                fact,
            )?;
            let line = self.line(&slope, &intercept).ok_or(STUCK)?;
            let is_approximate = [&slope, &intercept]
                .iter()
                .any(|value| self.coefficient(value).and_then(|own| rational_value(&own)).as_ref() != Some(value));
            (say!("The line is {line}.", line), Conclusion { is_approximate, ..Conclusion::named("line", line) })
        } else {
            let up = self.spread(work, "S_yy", [1, 1])?;
            require(!up.is_zero(), "All the points have the same y, so they have no correlation coefficient.")?;
            let r = signed(
                both.is_negative(),
                fraction(number(&both.abs()), sqrt(product([number(&across), number(&up)]))),
            );
            let says = say!(
                "Divide the first by the square root of the product of the other two: {r}.",
                r = equation(variable("r"), &r)
            );
            (
                says,
                Conclusion {
                    precision: Some(self.precision.unwrap_or(Precision::Places(4))),
                    ..Conclusion::named("r", r)
                },
            )
        };
        let plot = scatter_plot(&self.points, &|x| &slope * x + &intercept);
        work.perform(plot.into_iter().fold(Rewrite::conclusion("fit-line", says), Rewrite::showing))?;
        Ok(conclusion)
    }

    /// From the distances to the mean point, where the working uses the short formulas.
    fn verify(&self, answer: &Conclusion, givens: &Givens) -> Verdict {
        let count = Rational::from(self.points.len());
        let (mean_x, mean_y) = (self.total(|x, _| x.clone()) / &count, self.total(|_, y| y.clone()) / &count);
        let (both, across) =
            (self.total(|x, y| (x - &mean_x) * (y - &mean_y)), self.total(|x, _| (x - &mean_x).pow(2)));
        let slope = Some(&across).filter(|own| !own.is_zero()).map(|across| &both / across)?;
        if self.wants_line {
            let [name, own] = answer.line()?.as_equation().filter(|[name, _]| *name == variable("y"))?;
            return longhand_check::same_value(
                &self.line(&slope, &(&mean_y - &slope * &mean_x))?.args()[1],
                own,
                &givens.posing(name),
            );
        }
        let (own, up) = (answer.line()?, self.total(|_, y| (y - &mean_y).pow(2)));
        proved(
            own.as_negative().is_some() == both.is_negative()
                && rational_value(&power(own, 2))? * across * up == both.pow(2),
        )
    }

    fn goal(&self) -> Sentence {
        say!("Make a table of the values, their products and their squares, and add up each column.")
    }
}
