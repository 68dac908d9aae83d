//! Whether an improper integral converges: by working it out, or by comparing it with a simpler one.

use longhand_algebra::analysis::{Extended, breaks};
use longhand_algebra::standard::tidied;
use longhand_calculus::{OnBoard, calculated};
use longhand_engine::Naming;
use longhand_objects::prelude::*;

use crate::graph::{Graph, as_formula, as_integral, drop_names};
use crate::numeric::{at, signs_on, spread_over};
use crate::plain::has_value;
use crate::working::{state, value_of};

const ASKED: &str = "whether it converges";

#[derive(Clone)]
pub(crate) struct Improper {
    graph: Graph,
    by_comparison: bool,
    /// Whether its value is wanted too, after a comparison.
    wants_value: bool,
    /// The function to compare with, if one is given.
    rival: Option<Expr>,
}

fn is_finite(value: &Expr) -> bool {
    size(value).is_finite()
}

/// The verdict in a word. The tutor learns the other ways to say it, and to deny it.
fn verdict(board: &mut Board<'_>, converges: bool) -> &'static str {
    board.glossary.wordings.push((&["diverges|divergent|not converge"], !converges));
    board.glossary.wordings.push((&["converges|convergent"], converges));
    if converges { "converges" } else { "diverges" }
}

impl Improper {
    /// The one end at which it is improper, if it is so nowhere else.
    fn bad_end(&self) -> Option<usize> {
        let (Graph { formula, x, .. }, [low, high]) = (&self.graph, self.graph.sizes());
        let found = breaks(formula, x.as_variable()?, low, high).ok()?;
        let poles: Vec<f64> = found.iter().map(|own| own.at.re).filter(|own| at(formula, x, *own).is_nan()).collect();
        let is_bad = [low, high].map(|end| end.is_infinite() || poles.iter().any(|pole| is_near(*pole, end)));
        let is_clear = poles.iter().all(|pole| is_near(*pole, low) || is_near(*pole, high));
        (is_clear && is_bad[0] != is_bad[1]).then_some(usize::from(is_bad[1]))
    }

    /// The distance that grows or vanishes at that end, and the p for which the integrand seems to be like 1 over its
    /// pth power.
    fn rate(&self, end: usize) -> (Expr, Option<Rational>) {
        let (Graph { formula, x, ends }, place) = (&self.graph, self.graph.sizes()[end]);
        let (distance, [near, nearer]) = match (place.is_finite(), end) {
            (false, 1) => (x.clone(), [1e5, 1e6]),
            (false, _) => (negative(x), [-1e5, -1e6]),
            (true, 0) => (minus(x, &ends[0]), [place + 1e-5, place + 1e-6]),
            (true, _) => (minus(&ends[1], x), [place - 1e-5, place - 1e-6]),
        };
        let twelfths = 12.0 * (at(formula, x, near) / at(formula, x, nearer)).ln()
            / (at(&distance, x, nearer) / at(&distance, x, near)).ln();
        let is_clear = twelfths.abs() < 600.0 && (twelfths - twelfths.round()).abs() < 0.3;
        (distance, is_clear.then(|| Rational::of(twelfths.round() as i64, 12)))
    }

    /// Powers of the distance that the integrand may behave like at that end, the likeliest first.
    fn powers(&self, end: usize) -> Vec<Expr> {
        let (distance, seen) = self.rate(end);
        let usual = if is_finite(&self.graph.ends[end]) { [(1, 2), (3, 4), (1, 1)] } else { [(2, 1), (3, 2), (1, 1)] };
        let all = seen.into_iter().chain(usual.map(|(top, bottom)| Rational::of(top, bottom)));
        all.map(|p| tidied(&fraction(1, power(&distance, rational(&p))))).collect()
    }

    /// Whether it converges: as a p-integral if it is one, and otherwise by working it out.
    fn settle_rival(&self, board: &mut Board<'_>, end: usize) -> Outcome<bool> {
        let (Graph { formula, x, ends }, (distance, p)) = (&self.graph, self.rate(end));
        let is_exact = |p: &Expr| {
            let rest = product([formula, &power(&distance, p)]);
            let sizes: Vec<f64> = spread_over(self.graph.sizes(), 12).map(|place| at(&rest, x, place)).collect();
            sizes.iter().all(|own| own.is_finite() && is_near(own / sizes[0], 1.0))
        };
        let Some(p) = p.map(|own| rational(&own)).filter(is_exact) else {
            return Ok(is_finite(&board.calculate("Compare it with a simpler integral", &self.graph.integral())?));
        };
        let (test, otherwise) = match is_finite(&ends[end]) {
            true => (Relation::Less, Relation::GreaterOrEqual),
            false => (Relation::Greater, Relation::LessOrEqual),
        };
        let converges = holds(&relation(&p, test, 1)).is_some();
        let says = say!(
            "Compare it with {integral}, a p-integral with {p}. Such an integral converges exactly when {condition}, so this one {verdict}.",
            integral = self.graph.integral(),
            p = equation(variable("p"), &p),
            condition = relation(variable("p"), test, 1),
            verdict = if converges { "converges" } else { "diverges" }
        );
        board.fact(says, relation(p, if converges { test } else { otherwise }, 1)).map(|()| converges)
    }

    /// Shows that the integrand keeps to one side of the rival, where that settles it.
    fn compare_directly(&self, board: &mut Board<'_>, rival: &Expr, converges: bool) -> Outcome {
        let (Graph { formula, x, ends }, sizes) = (&self.graph, self.graph.sizes());
        let [small, large] = if converges { [formula, rival] } else { [rival, formula] };
        let order = chain(0, Relation::LessOrEqual, small, Relation::LessOrEqual, large);
        let outside = [(0, Relation::LessOrEqual), (1, Relation::GreaterOrEqual)]
            .into_iter()
            .filter(|(end, _)| sizes[*end].is_finite());
        let fact = any_of(outside.map(|(end, side)| relation(x, side, &ends[end])).chain([order.clone()]));
        let is_likely =
            spread_over(sizes, 60).all(|place| holds_at(&order, &[(x, place)]) || at(small, x, place).abs() < 1e-100);
        (is_likely && holds(&fact).is_some()).then_some(()).ok_or(STUCK)?;
        let inside = Span { ends: ends.clone(), is_closed: [false; 2] }.statement(x);
        let says = match [small, large].map(|own| own.as_op(Op::Fraction)) {
            [Some([top, larger]), Some([other, smaller])] if top == other && size(top) > 0.0 => say!(
                "For {inside}, {bottoms}, and a larger denominator makes a smaller fraction. So {order}.",
                inside,
                bottoms = relation(larger, Relation::GreaterOrEqual, smaller),
                order
            ),
            _ => say!("For {inside}, {order}.", inside, order),
        };
        board.fact(says, fact)
    }

    fn compare_in_the_limit(&self, board: &mut Board<'_>, rival: &Expr, end: usize, converges: bool) -> Outcome {
        let Graph { formula, x, ends } = &self.graph;
        let side = if is_finite(&ends[end]) { [Side::Right, Side::Left][end] } else { Side::Both };
        let ratio = size(&board.calculate(
            "Compare their sizes at the improper end",
            &limit_of(&fraction(formula, rival), x, &ends[end], side),
        )?);
        let says = match () {
            () if ratio.is_finite() && ratio != 0.0 => {
                "This limit is finite and not 0, so the two integrals behave alike."
            }
            () if ratio == 0.0 && converges => {
                "This limit is 0, so near that end the integrand is the smaller in size."
            }
            () if ratio.is_infinite() && !converges => {
                "This limit is infinite, so near that end the integrand is the larger in size."
            }
            () => return Err(STUCK),
        };
        board.remark(says)
    }

    fn compare(&self, board: &mut Board<'_>, rival: &Expr, end: usize) -> Outcome {
        let (Graph { x, ends, .. }, mut near) = (&self.graph, self.graph.ends.clone());
        // A power of x has trouble of its own at 0, so its integral starts further out.
        let is_cut =
            !is_finite(&ends[end]) && size(&ends[1 - end]) * [-1.0, 1.0][end] <= 0.0 && at(rival, x, 0.0).is_nan();
        if is_cut {
            near[1 - end] = integer([-1, 1][end]);
            board.remark(say!(
                "The integrand is continuous, so only what lies beyond {place} matters.",
                place = equation(x, &near[1 - end])
            ))?;
        }
        let own = Self { graph: Graph { ends: near.clone(), ..self.graph.clone() }, ..self.clone() };
        let other = Self { graph: Graph { formula: rival.clone(), ..own.graph.clone() }, ..self.clone() };
        let is_positive = signs_on(&|place| at(rival, x, place), own.graph.sizes()) == [false, true];
        (is_positive && other.bad_end() == Some(end)).then_some(()).ok_or(STUCK)?;
        let converges = other.settle_rival(board, end)?;
        board.conclusion.is_approximate = false;
        let test = match board.attempt(|board| own.compare_directly(board, rival, converges))? {
            true => "comparison test",
            false => own.compare_in_the_limit(board, rival, end, converges).map(|()| "limit comparison test")?,
        };
        let verdict = verdict(board, converges);
        board.answer(
            "convergence",
            verdict,
            say!("By the {test}, {integral} {verdict} too.", test, integral = self.graph.integral(), verdict),
        )
    }

    fn add_value(&self, board: &mut Board<'_>) -> Outcome {
        let converges = board.conclusion.says("converges");
        if !self.wants_value || !converges {
            return Ok(());
        }
        let value = board.calculate("Now find its value", &self.graph.integral())?;
        state(board, "value", &value)
    }

    fn work_out(&self, board: &mut Board<'_>) -> Outcome {
        let value = board.work_out()?;
        if board.conclusion.is_approximate {
            return Err(STUCK);
        }
        let verdict = verdict(board, is_finite(&value));
        board.give("convergence", verdict);
        if !is_finite(&value) {
            return board.conclude("So the integral diverges.");
        }
        board.glossary.name("I value", &value, Naming::Fixed);
        board.answer("value", value.clone(), say!("So the integral converges, to {value}.", value))
    }
}

impl Subject for Improper {
    const PROPERTIES: &'static [&'static str] = &[ASKED];

    fn about() -> About {
        About {
            id: "improper-integral",
            needs: "To test for convergence I need one definite integral with no other letters.",
            examples: &[
                ("Determine whether ∫_2^∞ 1/x^3 dx converges or diverges.", "convergence: converges; value: 1/8"),
                ("Use the comparison test to decide whether ∫_1^∞ 1/(x^4 + x + 3) dx converges.", "converges"),
            ],
            reference: &[
                "compare-integrals",
                "Comparing improper integrals",
                "If $0 \\le f \\le g$, the integral of $f$ converges if that of $g$ does, and that of $g$ diverges if that of $f$ does. If $f/g$ has a finite limit other than 0 at the improper end, they behave alike.",
                "$\\int_1^\\infty \\frac{dx}{x^2 + 1}$ converges, since $\\int_1^\\infty \\frac{dx}{x^2}$ does.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let (by_comparison, wants_value) =
            (brief.flag("with a comparison"), brief.flag("with its value if it converges"));
        (by_comparison || wants_value || brief.wants(ASKED)).then(|| brief.want(ASKED))?;
        drop_names(brief);
        let graph = Graph::of(&brief.first(as_integral)?).filter(|own| own.constants().is_empty())?;
        let mut others = brief
            .each(|value| as_integral(value).map(|own| own.args()[0].clone()).or(as_formula(value).map(|own| own.0)));
        others.retain(|own| *own != graph.formula);
        let is_usable =
            others.len() <= usize::from(by_comparison) && others.iter().all(|own| has_only(own, &[&graph.x]));
        (is_usable && graph.sizes()[0] < graph.sizes()[1]).then(|| Self {
            graph,
            by_comparison,
            wants_value,
            rival: others.pop(),
        })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.graph.integral())
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        let asked = say!("Decide whether {integral} converges", integral = self.graph.integral());
        let asked = if self.wants_value { say!("{asked}, with its value if it converges", asked) } else { asked };
        Some(match &self.rival {
            Some(rival) => say!("{asked}, by comparison with {rival}", asked, rival),
            None if self.by_comparison => say!("{asked}, by comparison", asked),
            None => asked,
        })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        self.graph.draw(board);
        if !self.by_comparison && board.attempt(|board| self.work_out(board))? {
            return Ok(());
        }
        if let Some(end) = self.bad_end() {
            for rival in self.rival.iter().cloned().chain(self.powers(end)) {
                if board.attempt(|board| self.compare(board, &rival, end))? {
                    let is_other = self.rival.as_ref().is_some_and(|given| *given != rival);
                    board
                        .conclusion
                        .notes
                        .extend(is_other.then(|| say!("The given comparison does not settle it, so I used another.")));
                    return self.add_value(board);
                }
            }
        }
        if self.by_comparison && calculated(&self.graph.integral()).is_ok() {
            board.conclusion.notes.push(say!("I found no comparison that settles it, so I worked the integral out."));
            return self.work_out(board);
        }
        Err(declined("I could neither work this integral out nor find a comparison that settles it."))
    }

    /// The verdict is held to the integrand's asymptotic series at each improper end.
    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        if claimed.label == "value" {
            return has_value(&self.graph.integral(), claimed.number().filter(|own| is_finite(own))?);
        }
        let converges = matches!(value_of(&self.graph.integral())?, Extended::Finite(_));
        tested(claimed.says(if converges { "converges" } else { "diverges" }).is_some())
    }

    fn goal(&self) -> Sentence {
        match self.by_comparison {
            true => say!("Find a simpler function that behaves like the integrand at the improper end."),
            false => say!("Write the integral as a limit, and see whether that limit is finite."),
        }
    }
}
