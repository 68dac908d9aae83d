//! A polynomial or an exponential function that is given by its zeros, its vertex or some points.

use longhand_algebra::derivative::derivative;
use longhand_objects::prelude::*;

use longhand_objects::function::Function;

/// Past this, a multiplicity is no exercise.
const HIGHEST_MULTIPLICITY: u32 = 9;

#[derive(Default)]
pub(crate) struct Fit {
    is_exponential: bool,
    degree: Option<u32>,
    /// Each with its multiplicity. A complex one stands for its conjugate too.
    zeros: Vec<(Expr, u32)>,
    vertex: Option<Pair>,
    axis: Option<Expr>,
    lead: Option<Expr>,
    points: Vec<Pair>,
}

/// The formula, and the values that the letters of its form were found to have.
type Fitted = (Expr, Vec<Pair>);

fn count(number: &Expr) -> Option<u32> {
    longhand_algebra::number::as_count(&rational_value(number)?).filter(|own| (1..=HIGHEST_MULTIPLICITY).contains(own))
}

fn is_complex(number: &Expr) -> bool {
    number.contains(&Constant::I.into())
}

fn conjugate(number: &Expr) -> Expr {
    number.substitute(&Constant::I.into(), &negative(Constant::I))
}

/// The zeros, with the multiplicities that follow one of them or all of them.
fn read_zeros(brief: &mut Brief) -> Option<Vec<(Expr, u32)>> {
    let mut zeros: Vec<(Expr, u32)> = Vec::new();
    for detail in brief.details.extract_if(.., |own| ["zeros", "x-intercepts", "with multiplicity"].contains(&own.name))
    {
        let number = |value: &Value| {
            value
                .as_expression()
                .cloned()
                .or(value.as_point().filter(|[_, up]| is_zero(up)).map(|[across, _]| across.clone()))
        };
        let numbers: Vec<Expr> = detail.values.iter().map(number).collect::<Option<_>>()?;
        match detail.name {
            "with multiplicity" => {
                let from = zeros.len().checked_sub(numbers.len()).filter(|from| *from == 0 || numbers.len() == 1)?;
                zeros[from..]
                    .iter_mut()
                    .zip(&numbers)
                    .try_for_each(|(zero, own)| count(own).map(|own| zero.1 = own))?;
            }
            _ => zeros.extend(numbers.into_iter().map(|own| (own, 1))),
        }
    }
    let is_second = |at: usize| {
        is_complex(&zeros[at].0) && zeros[..at].iter().any(|(own, _)| same(&conjugate(own), &zeros[at].0).is_some())
    };
    Some((0..zeros.len()).filter(|at| !is_second(*at)).map(|at| zeros[at].clone()).collect())
}

impl Fit {
    pub fn read(brief: &mut Brief) -> Option<Self> {
        let shape = brief.choice(&["parabola", "exponential function", "polynomial"]);
        brief.choice(&["polynomial", "vertical"]);
        let model = brief.one("the shape of", |value| {
            Coefficients::of(value.entries().first()?, &[&x()]).filter(|own| own.degree() == 2)
        });
        let across = |value: &Value| {
            value.as_maths()?.as_equation().filter(|[letter, _]| *letter == x()).map(|[_, own]| own.clone())
        };
        let mut own = Self {
            is_exponential: shape == Some("exponential function"),
            degree: brief.number("degree").map(|own| count(&own)).unwrap_or((shape == Some("parabola")).then_some(2)),
            zeros: read_zeros(brief)?,
            vertex: brief.one("vertex", |value| value.as_point().cloned()),
            axis: brief
                .one("axis of symmetry", across)
                .or(brief.one("vertex on", across))
                .or(brief.number("vertex with x-coordinate")),
            lead: brief.number("leading coefficient").or(model.map(|own| own.at(2, 0))).or(brief.assigned("a")),
            points: [brief.points(), brief.points_of("y-intercept")].concat(),
        };
        own.points.extend(brief.number("y-intercept").map(|up| [0.into(), up]));
        let has_features = !own.zeros.is_empty() || own.vertex.is_some() || !own.points.is_empty();
        (shape.is_some() && has_features).then_some(own)
    }

    pub fn build(&self, board: &mut Board<'_>, form: Option<&str>) -> Outcome<Function> {
        board.rule = "fit-function";
        self.points.iter().chain(&self.vertex).for_each(|at| board.mark(at));
        let (formula, values) = match (&self.vertex, &self.axis, &self.points[..]) {
            (None, None, [first, second]) if self.is_exponential => exponential(board, [first, second])?,
            _ if self.is_exponential => return Err(declined("For an exponential function I need two points.")),
            (Some([h, k]), ..) => {
                self.scaled(board, "Put the vertex into the vertex form.", &power(shifted(&x(), h), 2), k)?
            }
            (_, Some(h), [at, ..]) if let Some(lead) = &self.lead => {
                let square = combination(&[(lead.clone(), power(shifted(&x(), h), 2))]);
                let k = self.fix(
                    board,
                    "The shape gives the number in front, and the axis gives the bracket.",
                    &plus(&square, variable("k")),
                    "k",
                    at,
                )?;
                (combination(&[(1.into(), square), (k.clone(), 1.into())]), vec![[variable("k"), k]])
            }
            _ if !self.zeros.is_empty() => {
                let has_complex = self.zeros.iter().any(|own| is_complex(&own.0));
                let factors = self.zeros.iter().map(|(zero, times)| {
                    let factor = if is_complex(zero) {
                        Coefficients::of(
                            &silently(&fill("(x - a)(x - b)", &[zero, &conjugate(zero)]), Work::expand)?,
                            &[&x()],
                        )
                        .ok_or(STUCK)?
                        .write(&[&x()])
                    } else {
                        shifted(&x(), zero)
                    };
                    Ok(if *times == 1 { factor } else { power(factor, integer(*times)) })
                });
                let says = if has_complex {
                    "Each real zero gives a factor. A complex zero comes with its conjugate, and the pair gives a quadratic factor."
                } else {
                    "Each zero gives a factor, raised to its multiplicity."
                };
                let mut factors = factors.collect::<Outcome<Vec<Expr>>>()?;
                factors.order_by_key(|own| own.base().is(Op::Sum));
                self.scaled(board, says, &product(factors), &0.into())?
            }
            (.., [_, _, _]) if self.degree == Some(2) => self.through_three(board)?,
            _ => {
                return Err(declined(
                    "This is not enough to fix the function, or it is a mix of features that I can't use yet.",
                ));
            }
        };
        require(
            self.verify(&formula).is_some(),
            "No function of that sort has all of these features, or they do not fix one.",
        )?;
        board.put_in("Put that into the formula.", &values, &formula)?;
        if let Some(terms) = Coefficients::of(&formula, &[&x()]).filter(|_| form == Some("in general form")) {
            board.step("Multiply out.", &terms.write(&[&x()]))?;
        }
        Ok(Function::new("f", &x(), &board.work.line()))
    }

    /// `a shape + rest`, once a is known.
    fn scaled(&self, board: &mut Board<'_>, says: &'static str, shape: &Expr, rest: &Expr) -> Outcome<Fitted> {
        let with = |lead: &Expr| combination(&[(lead.clone(), shape.clone()), (rest.clone(), 1.into())]);
        let from_zero = self.zeros.first().filter(|_| self.vertex.is_some()).map(|(zero, _)| [zero.clone(), 0.into()]);
        let lead = match (
            &self.lead,
            self.points.iter().chain(&from_zero).find(|[across, _]| !is_zero(&shape.substitute(&x(), across))),
        ) {
            (None, Some(at)) => self.fix(board, says, &with(&variable("a")), "a", at)?,
            (None, None) if self.vertex.is_some() => {
                return Err(declined("A vertex alone does not fix a parabola. Give one more point."));
            }
            (lead, _) => {
                board.write(says, &with(&variable("a")))?;
                board.remark(match lead {
                    Some(lead) => say!("The leading coefficient is {lead}.", lead = equation(variable("a"), lead)),
                    None => say!(
                        "Any multiple has the same zeros, so take the simplest, with {lead}.",
                        lead = equation(variable("a"), 1)
                    ),
                })?;
                lead.clone().unwrap_or(1.into())
            }
        };
        Ok((with(&lead), vec![[variable("a"), lead]]))
    }

    /// Writes a form with one letter in it, and finds that from a point.
    fn fix(
        &self,
        board: &mut Board<'_>,
        says: &'static str,
        form: &Expr,
        letter: &'static str,
        at: &Pair,
    ) -> Outcome<Expr> {
        board.write(says, form)?;
        let solved = board.solve(
            say!("Put in the point {at}", at = point(at)),
            &equation(form.substitute(&x(), &at[0]), &at[1]),
            &variable(letter),
        )?;
        let value = solutions(&solved)?.pop().ok_or(STUCK)?;
        board.glossary.name(letter, &value, longhand_engine::Naming::Usual);
        Ok(value)
    }

    fn through_three(&self, board: &mut Board<'_>) -> Outcome<Fitted> {
        let form = fill("a x^2 + b x + c", &[]);
        board.write("Start from the general form.", &form)?;
        let [[x1, _], [x2, _], [x3, _]] = &self.points[..] else { return Err(STUCK) };
        require(
            !is_zero(&fill("(a - b)(b - c)(a - c)", &[x1, x2, x3])),
            "Two of the points have the same x, so no function goes through them all.",
        )?;
        let row = |[across, up]: &Pair| {
            Ok(equation(
                combination(&[
                    (worked("a^2", &[across])?, variable("a")),
                    (across.clone(), variable("b")),
                    (1.into(), variable("c")),
                ]),
                up,
            ))
        };
        let system = all_of(self.points.iter().map(row).collect::<Outcome<Vec<Expr>>>()?);
        let says = |found: &Expr| {
            say!("Each point gives an equation: {rows}. Solving them gives {found}.", rows = system.args(), found)
        };
        let found = board.aside(&system, solve_system, says)?;
        let values: Vec<Pair> = found.listed(Op::And).iter().filter_map(|own| own.as_equation().cloned()).collect();
        let filled = values.iter().fold(form, |line, [letter, value]| line.substitute(letter, value));
        Ok((Coefficients::of(&filled, &[&x()]).ok_or(STUCK)?.write(&[&x()]), values))
    }

    /// The formula has every feature that was given, and no higher a degree than they need.
    pub fn verify(&self, formula: &Expr) -> Verdict {
        let at = |maths: &Expr, place: &Expr| maths.substitute(&x(), place);
        let mut claims: Vec<Expr> =
            self.points.iter().chain(&self.vertex).map(|[across, up]| equation(at(formula, across), up)).collect();
        if self.is_exponential {
            claims.push(equation(
                power(at(formula, &plus(x(), 1)), 2),
                product([formula.clone(), at(formula, &plus(x(), 2))]),
            ));
            return all_confirmed(claims.iter().map(holds));
        }
        let terms = Coefficients::of(formula, &[&x()])?;
        for (zero, times) in &self.zeros {
            let slopes = std::iter::successors(Some(terms.write(&[&x()])), |last| {
                Some(Coefficients::of(&derivative(last, &x()).ok()?, &[&x()])?.write(&[&x()]))
            });
            claims.extend(slopes.take(*times as usize).map(|own| equation(at(&own, zero), 0)));
        }
        let middles = self.vertex.iter().map(|at| &at[0]).chain(&self.axis);
        claims.extend(middles.map(|middle| equation(at(formula, &plus(middle, 1)), at(formula, &minus(middle, 1)))));
        claims.extend(self.lead.iter().map(|lead| equation(terms.at(terms.degree(), 0), lead)));
        let least = self.zeros.iter().map(|(zero, times)| times * if is_complex(zero) { 2 } else { 1 }).sum();
        all_confirmed(claims.iter().map(holds))
            .filter(|_| terms.degree() == self.degree.unwrap_or(if self.vertex.is_some() { 2 } else { least }))
    }
}

fn exponential(board: &mut Board<'_>, mut points: [&Pair; 2]) -> Outcome<Fitted> {
    points.order_by(|first, second| size(&first[0]).total_cmp(&size(&second[0])));
    let [[x1, y1], [x2, y2]] = points;
    require(
        size(y1) * size(y2) > 0.0 && !is_equal(x1, x2) && !is_equal(y1, y2),
        "An exponential function needs two different outputs of one sign, at different inputs.",
    )?;
    board.write("Start from the form of an exponential function.", &fill("a b^x", &[]))?;
    let run = worked("b - a", &[x1, x2])?;
    let rows = points.map(|[across, up]| equation(product([variable("a"), power(variable("b"), across)]), up)).to_vec();
    let ratio = board.value_of(
        say!("The points give {rows}. Divide the second by the first", rows),
        Some(&if run == 1.into() { variable("b") } else { power(variable("b"), &run) }),
        &fraction(y2, y1),
    )?;
    let base = if run == 1.into() {
        ratio
    } else {
        board.value("The base is positive", "b", &power(ratio, worked("1/a", &[&run])?))?
    };
    let start = board.value("Put that into the first equation", "a", &fraction(y1, power(&base, x1)))?;
    let (is_negative, size) = start.split_sign();
    let growth = power(&base, x());
    let formula = signed(is_negative, if *size == 1.into() { growth } else { product([size.clone(), growth]) });
    Ok((formula, vec![[variable("a"), start], [variable("b"), base]]))
}
