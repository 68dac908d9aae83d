//! One function, however it is given, and whatever is asked of it. Each file has some properties and their checks.

mod asymptotes;
mod course;
mod course_checks;
mod describe;
mod graph;
mod quadratic;
mod rates;
mod zeros;

pub(crate) use course::show_domain;
use longhand_objects::prelude::*;

use crate::fit::Fit;
use crate::moves::Moves;
use longhand_objects::function::{Function, both, everywhere};

/// What is asked of a function besides its properties' names.
#[derive(Default)]
pub(crate) struct Setting {
    pub interval: Option<Span>,
    /// The inputs of a table, or the place of a difference quotient.
    pub inputs: Vec<Expr>,
    pub form: Option<&'static str>,
    /// Whether a domain and a range are those of the inverse.
    pub is_of_inverse: bool,
    /// The function that it is a transformation of.
    pub parent: Option<Function>,
}

enum Source {
    Given(Function),
    Moved(Function, Moves),
    Fitted(Fit),
}

pub(crate) struct Described {
    source: Source,
    setting: Setting,
}

const RATES: [&str; 2] = ["average rate of change", "change of sign"];

impl Subject for Described {
    const PROPERTIES: &'static [&'static str] = &[
        "equation",
        "graph",
        "table of values",
        "domain",
        "range",
        "inverse",
        "intercepts",
        "x-intercepts",
        "y-intercept",
        "slope",
        "zeros",
        "multiplicities",
        "sum of the zeros",
        "product of the zeros",
        "sum and product of the zeros",
        "possible rational zeros",
        "possible numbers of positive and negative zeros",
        "degree",
        "leading coefficient",
        "end behavior",
        "vertex",
        "axis of symmetry",
        "whether it opens up or down",
        "maximum",
        "minimum",
        "extreme values",
        "local maximum",
        "local minimum",
        "turning points",
        "intervals of increase and decrease",
        "asymptotes",
        "vertical and horizontal asymptotes",
        "vertical asymptotes",
        "horizontal asymptotes",
        "slant asymptote",
        "holes",
        "carrying capacity",
        "whether it is even or odd",
        "whether it is one-to-one",
        "whether it grows or decays",
        "type of function",
        "half-life",
        "doubling time",
        "initial value",
        "growth rate",
        "difference quotient",
        "average rate of change",
        "change of sign",
        "decomposition",
        "transformations",
    ];

    fn about() -> About {
        About {
            id: "function",
            needs: "I need one function of one letter, such as f(x) = x^2 - 4x, or enough points to fix one.",
            examples: &[
                (
                    "Find the vertex and the axis of symmetry of y = 2x^2 - 8x + 3.",
                    "vertex: (2, -5); axis of symmetry: x = 2",
                ),
                ("State the domain and range of f(x) = 3 - sqrt(x + 2).", "domain: x >= -2; range: y <= 3"),
                ("Find the intercepts of g(x) = (x - 2)/(x + 1).", "x-intercepts: (2, 0); y-intercept: (0, -2)"),
                (
                    "Find the asymptotes and holes of f(x) = (2x^2 - 2)/(x^2 - 3x + 2).",
                    "vertical asymptotes: x = 2; horizontal asymptotes: y = 2; holes: (1, -4)",
                ),
                (
                    "Find the zeros of f(x) = x^3(x - 2)^2 and their multiplicities.",
                    "zeros: 0, 2; multiplicities: 3, 2",
                ),
                ("Is f(x) = x^3 - x even, odd or neither?", "odd"),
                ("Find the difference quotient of f(x) = x^2 + 3x.", "2x + h + 3"),
                (
                    "Find the quadratic function with vertex (1, -2) that passes through (3, 6).",
                    "f(x) = 2(x - 1)^2 - 2",
                ),
                ("Find the exponential function through (0, 3) and (2, 12).", "f(x) = 3 * 2^x"),
                (
                    "The graph of f(x) = sqrt(x) is shifted left 3 units and reflected in the x-axis. Find its equation.",
                    "g(x) = -sqrt(x + 3)",
                ),
            ],
            reference: &[
                "describe-function",
                "The features of a function",
                "The domain is the inputs that give a value, and the range is the values that come out. The graph crosses the x-axis where $f(x) = 0$, and the y-axis at $f(0)$. It is even if $f(-x) = f(x)$, and odd if $f(-x) = -f(x)$.",
                "$f(x) = x^2 - 4$ is even. It crosses the axes at $(\\pm 2, 0)$ and $(0, -4)$, and its range is $y \\ge -4$.",
                "",
                "describe-quadratic",
                "The vertex of a parabola",
                "The graph of $y = ax^2 + bx + c$ turns at $x = -\\frac{b}{2a}$. With its vertex at $(h, k)$, it is $y = a(x - h)^2 + k$, and opens up if $a > 0$.",
                "$y = x^2 - 6x + 5$ turns at $x = 3$, so it is $y = (x - 3)^2 - 4$.",
                "",
                "describe-zeros",
                "The zeros of a polynomial",
                "A factor $(x - r)^m$ gives the zero $r$ with multiplicity $m$. A rational zero is a factor of the constant term over a factor of the leading coefficient. There are as many positive zeros as changes of sign, or fewer by an even number.",
                "$x^2(x - 3)$ has the zero $0$ with multiplicity $2$, and $3$ with multiplicity $1$.",
                "",
                "find-asymptotes",
                "Asymptotes and holes",
                "Where a denominator is $0$, there is a hole if the factor cancels, and a vertical asymptote if not. A horizontal or slant asymptote is the line that the graph comes close to far from the origin.",
                "$\\frac{2x}{x - 1}$ has the asymptotes $x = 1$ and $y = 2$.",
                "",
                "transform-graph",
                "Transformations",
                "In $a f(b(x - h)) + k$, the graph of $f$ is stretched by $a$ vertically and by $\\frac{1}{b}$ horizontally, and then moved $h$ right and $k$ up. A minus sign on $a$ or $b$ reflects it.",
                "$(x - 2)^2 + 3$ is $x^2$ moved $2$ right and $3$ up.",
                "",
                "fit-function",
                "A function from its features",
                "Write the form that has the given zeros or vertex, with a letter for what is not known. Then put in a point to find that letter.",
                "Zeros $1$ and $3$ give $a(x - 1)(x - 3)$. Through $(0, 6)$, $3a = 6$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        brief.loosen_unknown();
        let mut setting =
            Setting { is_of_inverse: brief.flag("of the inverse"), interval: brief.interval(), ..Setting::default() };
        setting.form = brief.choice(&["in vertex form", "in standard form", "in general form", "in factored form"]);
        let moves = Moves::read(brief)?;
        let mut functions = Function::each_in(brief)?;
        if functions.is_empty() && !brief.wanted.is_empty() {
            let is_about_zeros = brief
                .wanted
                .iter()
                .all(|own| own.contains("zeros") || ["multiplicities", "change of sign"].contains(&&**own));
            functions
                .extend(brief.first(|value| bare(value.as_maths()?, is_about_zeros && value.as_statement().is_some())));
        }
        // "The new function, g(x)" only names the result.
        let name = (!moves.is_empty()).then(|| brief.first(new_name)).flatten();
        while !functions.is_empty()
            && brief.choice(&["polynomial", "parabola", "exponential function", "line"]).is_some()
        {}
        let source = match functions.pop() {
            None => Source::Fitted(Fit::read(brief).filter(|_| moves.is_empty())?),
            Some(function) if !moves.is_empty() => Source::Moved(function, moves.named(name)),
            Some(mut function) => {
                setting.parent = functions.pop_if(|_| brief.wants("transformations") || brief.wants("graph"));
                // The one to describe is the longer, whichever comes first.
                if let Some(parent) = setting
                    .parent
                    .as_mut()
                    .filter(|parent| parent.pieces[0].formula.size() > function.pieces[0].formula.size())
                {
                    std::mem::swap(parent, &mut function);
                }
                if !RATES.iter().any(|own| brief.wants(own)) {
                    for (piece, span) in
                        function.pieces.iter_mut().flat_map(|piece| Some(piece).zip(setting.interval.as_ref()))
                    {
                        piece.condition = both(&piece.condition, &span.statement(&function.letter));
                    }
                }
                Source::Given(function)
            }
        };
        let is_given = matches!(source, Source::Given(_));
        if setting.form.is_some() || !is_given && brief.wanted.is_empty() {
            brief.wanted.retain(|own| own != "equation");
            brief.wanted.insert(0, "equation".into());
        }
        if brief.wants("table of values") || brief.wants("difference quotient") {
            let of_letter = |value: &Value| {
                value
                    .as_maths()?
                    .as_equation()
                    .filter(|[letter, own]| letter.as_variable().is_some() && !own.has_variables())
                    .map(|[_, own]| own.clone())
            };
            setting.inputs = brief
                .each(|value| of_letter(value).or(value.as_expression().filter(|own| !own.has_variables()).cloned()));
        }
        if let Source::Given(function) = &source {
            // These have kinds of their own, whose answers keep their forms.
            let is_elsewhere = brief.wants_only(&["domain"]) && function.pieces.len() == 1 && !setting.is_of_inverse
                || brief.wants_only(&["inverse"]) && setting.interval.is_none()
                || brief.wants_only(&["zeros"])
                || brief.wants_only(&["sum of the zeros"])
                || brief.wants_only(&["product of the zeros"])
                || brief.wants_only(&["slope"])
                || brief.wants_only(&["degree", "leading coefficient"]);
            let is_quadratic = function.polynomial().is_some_and(|own| own.degree() == 2);
            let is_echo = brief.wants("equation")
                && !(is_quadratic
                    && (setting.form == Some("in vertex form")
                        || setting.form.is_some() && brief.wanted.len() > 1
                        || setting.form == Some("in standard form") && quadratic::is_multiplied_out(function)));
            (!is_elsewhere && !is_echo).then_some(())?;
            function.pieces.iter().all(|piece| has_only(&piece.formula, &[&function.letter])).then_some(())?;
        }
        (functions.is_empty() && (is_given || setting.interval.is_none())).then_some(Self { source, setting })
    }

    fn body(&self) -> Option<Expr> {
        if let Source::Given(function) | Source::Moved(function, _) = &self.source {
            Some(function.pieces[0].formula.clone())
        } else {
            None
        }
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let function = match &self.source {
            Source::Given(function) => function.clone(),
            Source::Moved(function, moves) => moves.apply(board, function)?,
            Source::Fitted(fit) => fit.build(board, self.setting.form)?,
        };
        board.conclusion.found.push((variable("formula"), function.pieces[0].formula.clone()));
        function.draw(board);
        board.sketch.description = match function.plain() {
            Some(formula) => say!("The graph of {function}.", function = function.defined_as(formula)),
            None => say!("The graph of the function, where it is defined."),
        };
        board.glossary.variable = Some(function.letter.clone());
        function
            .plain()
            .into_iter()
            .for_each(|formula| board.glossary.name("f", formula, longhand_engine::Naming::Usual));
        let study = Study { function, setting: &self.setting, shown: Default::default() };
        for property in board.wanted() {
            match (property, &self.source) {
                ("equation", Source::Given(_)) => study.find(board, "form")?,
                ("equation", _) => {
                    let written = study.function.defined_as(&study.function.pieces[0].formula);
                    board.answer(property, written.clone(), say!("So {written}.", written))?;
                }
                _ => study.find(board, property)?,
            }
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let formula = match claimed.label {
            "equation" => formula_of(claimed.value)?,
            _ => claimed.answer.found.first()?.1.clone(),
        };
        let (function, is_built) = match &self.source {
            Source::Given(function) if claimed.label != "equation" => (function.clone(), proved(true)),
            Source::Given(function) => (function.clone(), same(function.plain()?, &formula)),
            Source::Moved(function, moves) => {
                (Function::new("g", &function.letter, &formula), moves.verify(function, &formula))
            }
            Source::Fitted(fit) => (Function::new("f", &x(), &formula), fit.verify(&formula)),
        };
        let own = match claimed.label {
            "equation" => proved(quadratic::is_in_form(&formula, self.setting.form)),
            "graph" => graph::verify(&function, claimed),
            "vertex" | "axis of symmetry" | "opens" => quadratic::verify(&function, claimed),
            label if zeros::LABELS.contains(&label) => zeros::verify(&function, claimed),
            label if asymptotes::LABELS.contains(&label) => asymptotes::verify(&function, claimed),
            label if course_checks::LABELS.contains(&label) => course_checks::verify(&function, &self.setting, claimed),
            label if describe::LABELS.contains(&label) => describe::verify(&function, &self.setting, claimed),
            _ => rates::verify(&function, &self.setting, claimed),
        };
        all_confirmed([is_built, own])
    }

    fn goal(&self) -> Sentence {
        match self.source {
            Source::Given(_) => {
                say!("Think what this feature looks like on the graph, and what that says about the formula.")
            }
            Source::Moved(..) => say!(
                "Make the changes one at a time. A horizontal one changes the input, and a vertical one the output."
            ),
            Source::Fitted(_) => {
                say!("Write the form that fits what is given, with a letter for what you do not know.")
            }
        }
    }
}

/// A formula with no name, or one that is set equal to 0 for the sake of its zeros.
fn bare(maths: &Expr, is_equation: bool) -> Option<Function> {
    let formula = if is_equation {
        gap(maths).filter(|_| maths.as_equation().is_some())?
    } else {
        Some(maths.clone()).filter(|own| !own.is_statement())?
    };
    let [letter] = letters_of(&formula).try_into().ok()?;
    (!formula.has_calls() && formula != letter).then(|| Function::new("y", &letter, &formula))
}

fn new_name(value: &Value) -> Option<Name> {
    match value.as_expression()?.op() {
        Op::Call(name) | Op::Variable(name) => Some(name.clone()),
        Op::Product => value.as_expression()?.factors()[0].as_variable().cloned(),
        _ => None,
    }
}

/// The formula in `f(x) = ...`, in `y = ...` or by itself.
fn formula_of(value: &Value) -> Option<Expr> {
    match value {
        Value::Function(own) => Some(own.formula.clone()),
        _ => Some(
            value
                .as_maths()?
                .as_equation()
                .filter(|[name, _]| name.as_variable().is_some())
                .map_or(value.as_maths()?, |[_, own]| own)
                .clone(),
        ),
    }
}

/// A function, and the working that has been shown for it so far.
struct Study<'a> {
    function: Function,
    setting: &'a Setting,
    shown: std::cell::RefCell<Vec<&'static str>>,
}

impl Study<'_> {
    /// Says whether this piece of working has yet to be shown, and counts it as shown.
    fn is_new(&self, working: &'static str) -> bool {
        let is_new = !self.shown.borrow().contains(&working);
        self.shown.borrow_mut().push(working);
        is_new
    }

    fn formula(&self) -> Outcome<&Expr> {
        let is_whole = self.function.pieces.len() == 1 && self.function.pieces[0].condition == everywhere();
        is_whole
            .then(|| &self.function.pieces[0].formula)
            .ok_or_else(|| declined("I can do this only for a function with one formula and no restriction."))
    }

    fn find(&self, board: &mut Board<'_>, property: &'static str) -> Outcome {
        board.rule = "describe-function";
        if self.setting.is_of_inverse && !["domain", "range", "inverse", "graph"].contains(&property) {
            return Err(declined(
                "Of an inverse I can find the formula, the domain and the range. For more, ask about that formula.",
            ));
        }
        let is_quadratic = self.function.polynomial().is_some_and(|own| own.degree() == 2);
        match property {
            "form" | "vertex" | "axis of symmetry" | "whether it opens up or down" => {
                self.of_quadratic(board, property)
            }
            "range" | "maximum" | "minimum" | "extreme values" if is_quadratic && !self.setting.is_of_inverse => {
                self.of_quadratic(board, property)
            }
            "graph" => self.graph(board),
            "table of values" => self.table(board, true),
            "asymptotes"
            | "vertical and horizontal asymptotes"
            | "vertical asymptotes"
            | "horizontal asymptotes"
            | "slant asymptote"
            | "holes"
            | "carrying capacity"
            | "end behavior" => self.far_and_near(board, property),
            "difference quotient" | "average rate of change" | "change of sign" | "slope" => self.rate(board, property),
            _ if course::PROPERTIES.contains(&property) => self.course(board, property),
            _ if describe::PROPERTIES.contains(&property) => self.describe(board, property),
            _ => self.zeros(board, property),
        }
    }
}
