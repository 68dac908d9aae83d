//! Estimates of an integral by rectangles, trapezoids and parabolas, and their errors.

mod error;
mod rule;

use longhand_calculus::OnBoard;
use longhand_engine::Naming;
use longhand_objects::prelude::*;

use self::error::Tolerance;
use self::rule::Rule;
use crate::curves::Length;
use crate::graph::{Graph, as_integral, drop_names};
use crate::numeric::is_close;
use crate::working::state;

const MOST_STRIPS: u32 = 200;
const ESTIMATE: &str = "estimate";
const BOUND: &str = "error bound";
const NEEDED: &str = "number of subintervals";
const EXACT: &str = "true value";

pub(crate) struct Estimate {
    graph: Graph,
    /// The length or the surface area that the integral is, if that is how it was asked for.
    length: Option<Length>,
    /// Each with its number of strips, which is 0 if that is to be found.
    rules: Vec<(Rule, u32)>,
    tolerance: Option<Tolerance>,
    /// A bound on the derivative, if one is given.
    bound: Option<Expr>,
}

fn as_count(number: &Expr) -> Option<u32> {
    (is_whole(number) && size(number) >= 1.0).then(|| size(number) as u32)
}

/// The number of strips, which may be given by their width or by the number of heights.
fn take_count(brief: &mut Brief, graph: &Graph) -> Option<Option<u32>> {
    let mut counts = brief.take("subintervals", |value| value.as_expression().cloned());
    counts.extend(brief.assigned("n").or_else(|| brief.assigned("N")));
    counts.extend(brief.number("ordinates").map(|own| minus(own, 1)));
    let width = brief.assigned("h").or_else(|| brief.number("strip width"));
    counts.extend(width.map(|own| fraction(minus(&graph.ends[1], &graph.ends[0]), own)));
    let counts: Vec<u32> = counts.iter().map(|own| as_count(&simplest(own).ok()?)).collect::<Option<_>>()?;
    counts.iter().all(|own| *own == counts[0]).then(|| counts.first().copied())
}

impl Estimate {
    fn label(&self, property: &'static str, rule: Rule, count: u32) -> Sentence {
        match property {
            ESTIMATE => rule.symbol(count).into(),
            _ if self.rules.len() == 1 => property.into(),
            _ => say!("{property} for the {rule}", property, rule = rule.name()),
        }
    }

    fn estimate(&self, board: &mut Board<'_>) -> Outcome {
        let (mut width, [low, high]) = (None::<(u32, Expr)>, &self.graph.ends);
        for &(rule, count) in &self.rules {
            if count > MOST_STRIPS {
                return Err(declined(say!("I can add up at most {most} strips.", most = MOST_STRIPS)));
            }
            let own = match width.filter(|(own, _)| *own == count) {
                Some((_, own)) => own,
                None => board.value(
                    say!("Cut the interval into {count} subintervals of equal width", count),
                    "h",
                    &fraction(minus(high, low), integer(count)),
                )?,
            };
            let value = rule.work_out(board, &self.graph, count, &own)?;
            let name = rule.symbol(count);
            let says = match board.conclusion.is_approximate {
                true => say!("So the {sum} is about {value}.", sum = rule.name(), value = board.rounded(&value)),
                false if board.precision().is_some() && !is_equal(&value, &board.rounded(&value)) => {
                    say!(
                        "So the {sum} is {value}, which is about {rounded}.",
                        sum = rule.name(),
                        value,
                        rounded = board.rounded(&value)
                    )
                }
                false => say!("So the {sum} is {value}.", sum = rule.name(), value),
            };
            let naming =
                if self.rules.len() == 1 && board.wanted().len() == 1 { Naming::Answer } else { Naming::Fixed };
            board.glossary.name(rule.names(count), &value, naming);
            board.answer(name, value, says)?;
            width = Some((count, own));
        }
        Ok(())
    }

    fn draw(&self, board: &mut Board<'_>) {
        self.graph.draw(board);
        if let ([(rule, count @ 1..)], Some([_, up])) = (&self.rules[..], &board.sketch.axes)
            && let Some(shapes) = rule.shapes(&self.graph, *count, up)
        {
            board.sketch.region = Some(shapes);
            board.sketch.description =
                say!("The graph of {formula}, with the shapes of the sum shaded.", formula = self.graph.formula);
        }
    }
}

impl Subject for Estimate {
    const PROPERTIES: &'static [&'static str] = &[ESTIMATE, BOUND, NEEDED, EXACT];

    fn about() -> About {
        About {
            id: "estimate-integral",
            needs: "To estimate an integral I need its function and interval, a rule, and the number of strips.",
            examples: &[
                ("Find L_4 and R_4 for f(x) = x^2 on [0, 4]", "L_4: 14; R_4: 30"),
                ("Use Simpson's rule with n = 4 to estimate ∫_0^2 sqrt(1 + x^3) dx to 3 decimal places", "3.240"),
                ("Find the error bound for the trapezoid rule with n = 5 for ∫_1^2 1/x dx", "1/150"),
                ("How many subintervals does the midpoint rule need to estimate ∫_0^2 x^3 dx to within 0.003?", "37"),
            ],
            reference: &[
                "estimate-by-strips",
                "Estimating an integral",
                "Cut the interval into $n$ strips of width $h$. Rectangles give $h$ times the sum of their heights. The trapezoid rule is $\\frac{h}{2}(y_0 + 2y_1 + \\dots + y_n)$, and Simpson's rule is $\\frac{h}{3}(y_0 + 4y_1 + 2y_2 + \\dots + y_n)$.",
                "For $x^2$ on $[0, 2]$ with two strips, the trapezoid rule gives $\\frac{1}{2}(0 + 2 \\cdot 1 + 4) = 3$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let (mut named, mut rules) = (Vec::new(), Vec::new());
        for rule in Rule::ALL {
            named.extend(brief.flag(rule.name()).then_some(rule));
            rules.extend(
                brief
                    .take(rule.name(), |value| as_count(value.as_expression()?))
                    .into_iter()
                    .map(|count| (rule, count)),
            );
        }
        (!named.is_empty() || !rules.is_empty()).then(|| drop_names(brief))?;
        let length = (brief.wants("arc length") || brief.wants("surface area"))
            .then(|| Length::read(&mut brief.clone()))
            .flatten();
        let graph = match brief.first(as_integral) {
            Some(integral) => Graph::of(&integral)?,
            None if length.is_some() => Graph::of(&Length::read(brief)?.as_one_integral()?)?,
            None if brief.wants_only(&["area", ESTIMATE, BOUND, NEEDED, EXACT]) => Graph::read(brief)?,
            None => return None,
        };
        let count = take_count(brief, &graph)?;
        let tolerance =
            [("error less than", true), ("error at most", false)].into_iter().find_map(|(name, is_strict)| {
                Some(Tolerance { size: brief.number(name).filter(|own| size(own) > 0.0)?, is_strict })
            });
        // Symbols such as L_4 say which of the sums in the instruction are meant.
        if rules.is_empty() {
            let count = count.or(tolerance.as_ref().map(|_| 0))?;
            rules = named.into_iter().map(|rule| (rule, count)).collect();
        } else if count.is_some_and(|own| rules.iter().any(|(_, count)| *count != own)) {
            return None;
        }
        brief.wanted.retain(|name| !["area", "arc length", "surface area"].contains(&&**name));
        if tolerance.is_some() {
            brief.wanted = vec![NEEDED.into()];
        } else if !brief.wants(BOUND) {
            brief.want(ESTIMATE);
        }
        let ([low, high], bound) = (graph.sizes(), brief.assigned("K"));
        let is_plain = graph.constants().is_empty() && (high - low).is_finite() && low < high;
        let is_posed = tolerance.is_some() == brief.wants(NEEDED) && tolerance.is_some() == (rules[0].1 == 0);
        (is_plain && is_posed && bound.as_ref().is_none_or(|own| size(own) >= 0.0)).then_some(Self {
            graph,
            length,
            rules,
            tolerance,
            bound,
        })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.graph.integral())
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        let rule = |(rule, count): &(Rule, u32)| match count {
            0 => say!("the {rule}", rule = rule.name()),
            _ => rule.symbol(*count).into(),
        };
        let rules: Vec<Sentence> = self.rules.iter().map(rule).collect();
        let has_exact = wanted.contains(&EXACT);
        let wanted: Vec<Sentence> =
            wanted.iter().filter(|name| **name != EXACT).map(|name| say!("the {name}", name = *name)).collect();
        let asked = say!("Find {wanted} for {integral}, with {rules}", wanted, integral = self.graph.integral(), rules);
        let asked = self
            .bound
            .iter()
            .fold(asked, |asked, own| say!("{asked} and {bound}", asked, bound = equation(variable("K"), own)));
        Some(match &self.tolerance {
            Some(Tolerance { size, is_strict: true }) => say!("{asked} and an error less than {size}", asked, size),
            Some(Tolerance { size, .. }) => say!("{asked} and an error of at most {size}", asked, size),
            None if has_exact => say!("{asked}, and compare it with the exact value", asked),
            None => asked,
        })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        if self.rules.iter().any(|(rule, count)| *rule == Rule::Simpson && count % 2 == 1) {
            return Err(declined("Simpson's rule needs an even number of strips."));
        }
        self.draw(board);
        if let Some(length) = &self.length {
            board.remark(say!(
                "{rule} Here that is {integral}.",
                rule = length.rule(),
                integral = self.graph.integral()
            ))?;
        }
        if board.wants(ESTIMATE) {
            self.estimate(board)?;
        }
        for &(rule, count) in
            self.rules.iter().filter(|_| board.wants(BOUND) || board.wants(NEEDED)).collect::<Vec<_>>()
        {
            let bound = self.bound.clone().map_or_else(|| error::find_bound(board, rule, &self.graph), Ok)?;
            let (property, value) = match &self.tolerance {
                Some(tolerance) => (NEEDED, error::count_needed(board, rule, &self.graph, &bound, tolerance)?),
                None => (BOUND, error::error_bound(board, rule, &self.graph, &bound, count)?),
            };
            let label = self.label(property, rule, count);
            board.answer(label.clone(), value.clone(), say!("So the {label} is {value}.", label, value))?;
        }
        if board.wants(EXACT) {
            let value = board.calculate("Work out the integral itself", &self.graph.integral())?;
            state(board, EXACT, &value)?;
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let found = size(claimed.number()?);
        if claimed.label == EXACT {
            return tested(is_close(found, self.graph.total_of(|_, value| value)?));
        }
        let mut parts = [ESTIMATE, BOUND, NEEDED]
            .into_iter()
            .flat_map(|own| self.rules.iter().map(move |(rule, count)| (own, *rule, *count)));
        let (property, rule, count) =
            parts.find(|(own, rule, count)| self.label(own, *rule, *count).in_english() == claimed.label)?;
        if property == ESTIMATE {
            return tested(is_close(found, rule.by_shapes(&self.graph, count)));
        }
        let ((order, divisor), [low, high]) = (rule.error_law(), self.graph.sizes());
        let given = self.bound.as_ref().map(|own| size(own) * (high - low).powi(order as i32 + 1) / f64::from(divisor));
        let whole = given.or_else(|| error::scanned_bound(rule, &self.graph))?;
        let error = |count: f64| whole / count.powi(order as i32);
        let Some(tolerance) = &self.tolerance else {
            return tested((found - error(count.into())).abs() <= 1e-7 * found);
        };
        let most = size(&tolerance.size) * if tolerance.is_strict { 1.0 - 1e-11 } else { 1.0 + 1e-11 };
        let step = if rule == Rule::Simpson { 2.0 } else { 1.0 };
        tested(
            found >= step
                && found % step == 0.0
                && error(found) <= most
                && (found == step || error(found - step) > most),
        )
    }

    fn goal(&self) -> Sentence {
        match self.tolerance {
            Some(_) => {
                say!("Bound the derivative that the rule's error depends on, and make the error bound small enough.")
            }
            None => say!("Find the width of a strip, and the function's values where the rule needs them."),
        }
    }
}
