//! The shape of a graph from its first two derivatives: where it rises, turns and bends.

mod extremes;
mod outline;

use longhand_objects::prelude::*;

use crate::given::Formula;
use crate::places::{as_places, claimed_places};
use crate::signs::{Signs, are_the_cuts, has_sign_on};

pub(crate) struct Shape {
    given: Formula,
    by_second_derivative: bool,
}

const RISING: [&str; 2] = ["decreasing", "increasing"];
const BENDING: [&str; 2] = ["concave down", "concave up"];
const TURNS: [&str; 2] = ["local minimum", "local maximum"];

/// `A sin(Bx + C) + D`, or the same with a cosine.
fn is_a_wave(formula: &Expr, letter: &Expr) -> bool {
    let is_linear = |own: &Expr, letter: &Expr| Coefficients::of(own, &[letter]).is_some_and(|own| own.degree() == 1);
    let is_wave =
        |node: &&Expr| matches!(node.as_trig(), Some((Trig::Sin | Trig::Cos, angle)) if is_linear(angle, letter));
    formula.nodes().find(is_wave).is_some_and(|wave| {
        let height = variable("wave");
        let rest = formula.substitute(wave, &height);
        !rest.contains(letter) && is_linear(&rest, &height)
    })
}

impl Shape {
    /// Why the working starts by differentiating.
    fn plan(&self, property: &str) -> Option<Sentence> {
        let [slope, bend] = [1, 2].map(|order| self.given.name(order, self.given.letter()));
        Some(match property {
            "graph" | "curve sketch" => return None,
            "critical numbers" => {
                say!("The critical numbers are the places in the domain where {slope} is 0 or undefined.", slope)
            }
            "stationary points" => say!("The stationary points are where {slope} is 0.", slope),
            "concavity" => {
                say!("A graph is concave up where {bend} is positive, and concave down where it is negative.", bend)
            }
            "inflection points" => {
                say!("At an inflection point the concavity changes, so look for a change in the sign of {bend}.", bend)
            }
            _ if property.starts_with("intervals") => {
                say!("A function increases where {slope} is positive, and decreases where it is negative.", slope)
            }
            _ => say!(
                "A graph can turn only at a critical number, where {slope} is 0 or undefined, so find those first.",
                slope
            ),
        })
    }
}

impl Subject for Shape {
    const PROPERTIES: &'static [&'static str] = &[
        "critical numbers",
        "stationary points",
        "intervals of increase and decrease",
        "intervals of increase",
        "intervals of decrease",
        "local extrema",
        "local maximum",
        "local minimum",
        "absolute extrema",
        "local and absolute extrema",
        "maximum",
        "minimum",
        "concavity",
        "inflection points",
        "curve sketch",
        "graph",
    ];

    fn about() -> About {
        About {
            id: "shape-of-graph",
            needs: "I need one function of one letter, such as f(x) = x^3 - 3x.",
            examples: &[
                ("Find the critical numbers of f(x) = x^3 - 12x.", "x = -2 or x = 2"),
                ("Find the local extrema of f(x) = x^3 - 3x + 1.", "local maximum: (-1, 3); local minimum: (1, -1)"),
                ("Where is f(x) = x e^x increasing or decreasing?", "increasing: (-1, inf); decreasing: (-inf, -1)"),
                ("Find the inflection points of y = x^4 - 6x^2.", "(-1, -5), (1, -5)"),
                (
                    "Find the intervals of concavity of f(x) = x^3 + 3x^2.",
                    "concave up: (-1, inf); concave down: (-inf, -1)",
                ),
                (
                    "Find the absolute extrema of f(x) = x^3 - 3x on [0, 3].",
                    "maximum: 18; maximum at: x = 3; minimum: -2; minimum at: x = 1",
                ),
            ],
            reference: &[
                "use-first-derivative",
                "What the first derivative shows",
                "A function rises where $f' > 0$ and falls where $f' < 0$. It can turn only at a critical number, where $f'$ is $0$ or has no value. From $+$ to $-$ is a local maximum, and from $-$ to $+$ a local minimum.",
                "$f(x) = x^2 - 4x$ has $f'(x) = 2x - 4$, so it falls until $x = 2$ and then rises.",
                "",
                "use-second-derivative",
                "What the second derivative shows",
                "A graph is concave up where $f'' > 0$ and concave down where $f'' < 0$. It has an inflection point where that changes. Where $f' = 0$, $f'' > 0$ shows a minimum and $f'' < 0$ a maximum.",
                "$f(x) = x^3$ has $f''(x) = 6x$, which changes sign at $(0, 0)$.",
                "",
                "compare-candidates",
                "Absolute extrema",
                "The greatest and least values are at critical numbers or at the ends of the interval. Work out the function at each, and compare. At an end that is left out, take the limit.",
                "On $[-1, 2]$, $x^2$ is $1$, $0$ and $4$ at $-1$, $0$ and $2$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let test = brief.choice(&["by the second derivative test", "by the first derivative test"]);
        let given = Formula::read(brief)?;
        // Precalculus has its own ways with a parabola, with bars, and with a wave that no closed interval cuts short.
        let is_simple = given.function.polynomial().is_some_and(|own| own.degree() < 3)
            || given.formula().any(&|node| node.is(Op::Function(Function::Abs)))
            || is_a_wave(given.formula(), given.letter())
                && given.span.as_ref().is_none_or(|span| span.is_closed != [true; 2]);
        let needs_calculus = ["critical", "stationary", "concav", "inflection", "curve", "local and"]
            .iter()
            .any(|start| brief.wanted.iter().any(|own| own.starts_with(start)));
        let is_ours = !brief.wants_only(&["graph"]) && (needs_calculus || test.is_some() || !is_simple);
        is_ours.then_some(Self { given, by_second_derivative: test == Some("by the second derivative test") })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.given.formula().clone())
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        self.given.introduce(board);
        board
            .wanted()
            .first()
            .and_then(|first| self.plan(first))
            .map_or(Ok(()), |says| board.remark(self.given.naming().then(says)))?;
        let mut study = Study {
            shape: self,
            signs: [None, None],
            derivatives: vec![self.given.formula().clone()],
            shown: [false; 2],
        };
        board.wanted().into_iter().try_for_each(|property| study.find(board, property))
    }

    fn state(label: &str, value: &Value) -> Option<Sentence> {
        let (is_none, is_list) = (*value == "none".into(), value.as_joined(Joint::List).is_some());
        if let Some(way) = RISING.into_iter().chain(BENDING).find(|own| *own == label) {
            return Some(match is_none {
                true => say!("The function is never {way}.", way),
                false => say!("The function is {way} on {value}.", way, value),
            });
        }
        let is_one = !is_none && !is_list && !value.as_maths().is_some_and(|own| own.is(Op::Or));
        match label {
            "local maximum" if is_none => Some(say!("There is no local maximum.")),
            "local minimum" if is_none => Some(say!("There is no local minimum.")),
            "local maximum" if is_list => Some(say!("There are local maxima at {value}.", value)),
            "local minimum" if is_list => Some(say!("There are local minima at {value}.", value)),
            "local maximum" => Some(say!("There is a local maximum at {value}.", value)),
            "local minimum" => Some(say!("There is a local minimum at {value}.", value)),
            "stationary inflection" => Some(say!("There is a stationary inflection at {value}.", value)),
            "inflection points" if is_none => {
                Some(say!("The concavity never changes at a point of the graph, so there is no inflection point."))
            }
            "inflection points" if is_one => Some(say!("The only inflection point is {value}.", value)),
            "critical numbers" if is_one => Some(say!("The only critical number is {value}.", value)),
            _ => None,
        }
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let given = &self.given;
        let at_points = |order: usize, test: fn([i8; 2]) -> bool| {
            let points = claimed.points()?;
            let places: Vec<Expr> = points.iter().map(|[across, _]| across.clone()).collect();
            let heights = points.iter().map(|[across, up]| same(&given.at(across), up));
            all_confirmed(heights.chain([are_the_cuts(given, &given.derivative(order)?, &places, test)]))
        };
        let on_intervals = |order: usize, sign: i8| has_sign_on(given, &given.derivative(order)?, sign, claimed);
        match claimed.label {
            "critical numbers" => are_the_cuts(given, &given.derivative(1)?, &claimed_places(claimed)?, |_| true),
            "increasing" => on_intervals(1, 1),
            "decreasing" => on_intervals(1, -1),
            "concave up" => on_intervals(2, 1),
            "concave down" => on_intervals(2, -1),
            "local maximum" => at_points(1, |signs| signs == [1, -1]),
            "local minimum" => at_points(1, |signs| signs == [-1, 1]),
            "stationary inflection" => at_points(1, |[before, after]| before == after),
            "inflection points" => at_points(2, |[before, after]| before * after < 0),
            label if label.starts_with('m') => extremes::verify(given, claimed),
            _ => outline::verify(given, claimed),
        }
    }

    fn goal(&self) -> Sentence {
        say!(
            "Differentiate, and find where the derivative is 0. Its sign can change only there, or where it has no value."
        )
    }
}

/// What has been worked out so far, so that nothing is shown twice.
struct Study<'a> {
    shape: &'a Shape,
    derivatives: Vec<Expr>,
    signs: [Option<Signs>; 2],
    shown: [bool; 2],
}

impl Study<'_> {
    fn derivative(&mut self, board: &mut Board<'_>, order: usize) -> Outcome<Expr> {
        while let next @ 1.. = self.derivatives.len()
            && next <= order
        {
            let found = self.shape.given.differentiate(board, next, &self.derivatives[next - 1])?;
            self.derivatives.push(found);
        }
        Ok(self.derivatives[order].clone())
    }

    fn cuts(&mut self, board: &mut Board<'_>, order: usize) -> Outcome<&Signs> {
        board.rule = ["use-first-derivative", "use-second-derivative"][order - 1];
        if self.signs[order - 1].is_none() {
            let (given, derivative) = (&self.shape.given, self.derivative(board, order)?);
            self.signs[order - 1] = Some(Signs::find(board, given, &given.name(order, given.letter()), &derivative)?);
        }
        self.signs[order - 1].as_ref().ok_or(STUCK)
    }

    fn table(&mut self, board: &mut Board<'_>, order: usize) -> Outcome<&Signs> {
        let (letter, is_shown) = (self.shape.given.letter(), std::mem::replace(&mut self.shown[order - 1], true));
        let signs = self.cuts(board, order)?;
        if !is_shown {
            signs.show(board, letter, [RISING, BENDING][order - 1])?;
        }
        Ok(signs)
    }

    fn find(&mut self, board: &mut Board<'_>, property: &'static str) -> Outcome {
        let given = &self.shape.given;
        match property {
            "critical numbers" => {
                let places = as_places(given.letter(), &self.cuts(board, 1)?.cuts);
                board.give(property, places);
            }
            "intervals of increase and decrease" | "intervals of increase" | "intervals of decrease" | "concavity" => {
                let order = 1 + usize::from(property == "concavity");
                let signs = self.table(board, order)?;
                for at in
                    [1, 0].into_iter().filter(|at| property != ["intervals of increase", "intervals of decrease"][*at])
                {
                    let runs = signs.runs([-1, 1][at], false);
                    board.give([RISING, BENDING][order - 1][at], listed(runs.iter().map(Span::value)));
                }
            }
            "inflection points" => {
                let changes = self.table(board, 2)?.changes();
                let mut points = Vec::new();
                for (place, _) in changes.into_iter().filter(|(_, [before, after])| before != after) {
                    board.remark(say!("The concavity changes at {at}.", at = equation(given.letter(), &place)))?;
                    points.push(self.point(board, place)?);
                }
                board.give(property, listed(points));
            }
            "absolute extrema" | "maximum" | "minimum" => {
                let cuts = self.cuts(board, 1)?.cuts.clone();
                let has_more = board.wanted().len() > 1;
                let missing = extremes::find(board, given, &cuts, [property != "maximum", property != "minimum"])?;
                // "The maximum" of a cubic can only mean the local one.
                for at in
                    missing.into_iter().filter(|_| property != "absolute extrema" && given.span.is_none() && !has_more)
                {
                    self.turns(board, TURNS[at])?;
                }
            }
            "local and absolute extrema" => {
                self.turns(board, property)?;
                self.find(board, "absolute extrema")?;
                let parts = &mut board.conclusion.parts;
                if parts.iter().any(|part| !part.value.entries().is_empty()) {
                    parts.retain(|part| !part.value.entries().is_empty());
                }
            }
            "curve sketch" => {
                outline::find(board, given)?;
                let parts = ["intervals of increase and decrease", "local extrema", "concavity", "inflection points"];
                parts.into_iter().try_for_each(|own| if board.wants(own) { Ok(()) } else { self.find(board, own) })?;
                board.conclude(
                    "Plot these points, and join them with a curve that rises, falls and bends as the tables say.",
                )?;
            }
            "graph" => {}
            _ => self.turns(board, property)?,
        }
        Ok(())
    }

    fn point(&self, board: &mut Board<'_>, place: Expr) -> Outcome<Value> {
        let at = [place.clone(), self.shape.given.height(board, &place)?];
        board.mark(&at);
        Ok(point(&at))
    }

    fn turns(&mut self, board: &mut Board<'_>, property: &'static str) -> Outcome {
        let (given, is_stationary) = (&self.shape.given, property == "stationary points");
        let (signs, mut found) = (self.cuts(board, 1)?, [Vec::new(), Vec::new(), Vec::new()]);
        let (changes, slope) = (signs.changes(), signs.derivative.clone());
        let is_level = |place: &Expr| is_zero(&slope.substitute(given.letter(), place));
        only_if(
            !is_stationary || changes.iter().all(|(place, _)| is_level(place)),
            "This graph has a point with no slope. Ask for its local extrema.",
        )?;
        for (place, signs) in changes {
            let (at, sort) =
                (equation(given.letter(), &place), if signs[0] == signs[1] { 2 } else { usize::from(signs[0] > 0) });
            let by_bending =
                (self.shape.by_second_derivative || is_stationary) && is_level(&place) && self.bends(board, &place)?;
            if !by_bending {
                self.table(board, 1)?;
                let reason = match sort {
                    0 => say!(
                        "At {at} the derivative changes from negative to positive, so by the first derivative test there is a local minimum.",
                        at
                    ),
                    1 => say!(
                        "At {at} the derivative changes from positive to negative, so by the first derivative test there is a local maximum.",
                        at
                    ),
                    _ => say!(
                        "At {at} the derivative does not change sign, so there is neither a maximum nor a minimum.",
                        at
                    ),
                };
                board.remark(reason)?;
            }
            if sort < 2 || is_stationary {
                found[sort].push(self.point(board, place)?);
            }
        }
        let has_any = found.iter().any(|own| !own.is_empty());
        for (sort, label) in [(1, TURNS[1]), (0, TURNS[0]), (2, "stationary inflection")] {
            let is_wanted = if is_stationary && has_any {
                !found[sort].is_empty()
            } else {
                sort < 2 && property != TURNS[1 - sort]
            };
            if is_wanted {
                board.give(label, listed(found[sort].clone()));
            }
        }
        Ok(())
    }

    /// The second derivative test. Says whether it decided.
    fn bends(&mut self, board: &mut Board<'_>, place: &Expr) -> Outcome<bool> {
        board.rule = "use-second-derivative";
        let given = &self.shape.given;
        let there = self.derivative(board, 2)?.substitute(given.letter(), place);
        if size(&there).is_nan() {
            return Ok(false);
        }
        let value = board.value_of("Test with the second derivative", Some(&given.name(2, place)), &there)?;
        let (says, test) = match sign(&value)? as i8 {
            1 => ("That is positive, so the graph is concave up there: a local minimum.", Relation::Greater),
            -1 => ("That is negative, so the graph is concave down there: a local maximum.", Relation::Less),
            _ => {
                ("That is 0, so this test decides nothing. Look at the sign of the first derivative.", Relation::Equal)
            }
        };
        board.fact(says, relation(value, test, 0)).map(|()| test != Relation::Equal)
    }
}
