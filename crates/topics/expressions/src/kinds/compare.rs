//! Whether two expressions are equal: shown by bringing both to one form, or refuted by a value. Of two numbers,
//! which is the larger.

use longhand_algebra::normal::are_equal;
use longhand_algebra::number::ratio;
use longhand_algebra::numeric::{Point, constant_sign};
use longhand_syntax::{Expr, Relation, Word, equation, integer, minus, rational, relation, variable};

use crate::trigonometry::simplify_with_identities;
use crate::{logarithms, simplify};
use longhand_engine::{About, Conclusion, Domains, Givens, Kind, Picture, Problem, Sentence, Verdict, declined};
use longhand_engine::{Outcome, Rewrite, STUCK, Work, say};
use longhand_protocol::Options;
use longhand_syntax::{Question, SyntaxError, Value};

/// Easy numbers first, as top and bottom.
const TRIAL_VALUES: [(i64, i64); 11] =
    [(1, 1), (2, 1), (3, 1), (-1, 1), (0, 1), (-2, 1), (1, 2), (5, 1), (-5, 1), (20, 1), (-20, 1)];

/// The ask whose answer for unequal numbers is an inequality, and not just "not equal".
const SIZES: &str = "compare-sizes";

pub(crate) struct Compare;

impl Kind for Compare {
    fn about(&self) -> About {
        About {
            id: "compare",
            needs: "Say what to compare this with: compare 2x with x + x.",
            examples: &[
                ("Is (x + 1)^2 equivalent to x^2 + 1?", "not equal"),
                ("Show that (a - b)(a + b) = a^2 - b^2.", "equal"),
            ],
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let sides = question.expressions().or_else(|| Some(question.statement()?.as_equation()?.to_vec()))?;
        let [first, _] = &sides[..] else { return None };
        question.givens = sides.iter().map(|side| question.with_values(side).into()).collect();
        let body = question.with_values(first);
        question.values.clear();
        if question.ask == SIZES && question.givens.iter().flat_map(Value::entries).any(|side| side.has_variables()) {
            question.ask = "compare";
        }
        Some(body)
    }

    fn objection(&self, question: &Question) -> SyntaxError {
        question.error(if question.ask == "prove" { "I can show that two expressions are equal, as in “show that 2(x + 1) = 2x + 2”, but I can't prove other things yet." } else { self.about().needs })
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        let (first, second) = (&problem.body, other(problem));
        match problem.question.ask {
            SIZES => say!("Compare {first} and {second}", first, second),
            _ => say!("Compare {first} with {second}", first, second),
        }
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        simplify::evaluate(work, &[])?;
        Ok(Conclusion { domains: Domains::Problem, ..compare(work, &other(problem), problem.question.ask == SIZES)? })
    }

    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let [first, second] = [problem.body.clone(), other(problem)].map(|side| problem.without_calls(&side));
        let givens = givens.posing(&equation(&first, &second));
        match answer.line()? {
            word if *word == Word::Equal.into() => longhand_check::same_value(&first, &second, &givens),
            word if *word == Word::NotEqual.into() => longhand_check::differ(&first, &second, &givens),
            order => {
                let (left, sign, right) = order.as_relation()?;
                (*left == first && *right == second && matches!(sign, Relation::Less | Relation::Greater))
                    .then(|| longhand_check::is_true(order, &givens))?
            }
        }
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Write both in their simplest form, or find a value at which they differ."))
    }

    fn picture(&self, problem: &Problem) -> Option<Picture> {
        Some(Picture::Comparison(other(problem)))
    }
}

fn other(problem: &Problem) -> Expr {
    problem.question.givens[1].entries().remove(0)
}

fn compare(work: &mut Work, other: &Expr, wants_order: bool) -> Outcome<Conclusion> {
    let (first, second) = (work.line(), work.scope.givens.without_calls(other));
    work.scope.change_givens(|givens| givens.pose(&equation(&first, &second)));
    let are_numbers = [&first, &second].iter().all(|side| !side.has_variables() && (wants_order || side.size() <= 4));
    if let Some(order) =
        are_numbers.then(|| constant_sign(&minus(&first, &second))).flatten().filter(|order| order.is_ne())
    {
        crate::on_paper::ordering::in_one_form(work, &[first.clone(), second.clone()])?;
        let fact = relation(&first, if order.is_lt() { Relation::Less } else { Relation::Greater }, &second);
        let says = say!("{larger} is the larger: {fact}.", larger = if order.is_lt() { &second } else { &first }, fact);
        work.state("show-difference", says, fact.clone())?;
        return Ok(match wants_order {
            true => Conclusion { keeps_its_form: true, ..fact.into() },
            false => Conclusion { caption: Some(fact.into()), ..Expr::from(Word::NotEqual).into() },
        });
    }
    let mut forms = Vec::new();
    for (which, side) in [("first", &first), ("second", &second)] {
        let says = |form: &Expr| match form == side {
            true => say!("The {which}, {side}, is already simple.", which, side),
            false => say!("Simplify the {which}: {equation}.", which, equation = equation(side, form)),
        };
        forms.push(work.aside("simplify-to-compare", side, simplify_with_identities, says)?);
    }
    let same = equation(&first, &second);
    if forms[0] == forms[1] {
        work.perform(Rewrite::fact("compare-forms", say!("Both come to {form}.", form = forms[0]), same))?;
        return Ok(Expr::from(Word::Equal).into());
    }
    if let Some(evidence) = counter_example(work, &first, &second) {
        work.perform(evidence)?;
        return Ok(Expr::from(Word::NotEqual).into());
    }
    let gap = minus(&forms[0], &forms[1]);
    let to_zero = |work: &mut Work| {
        simplify_with_identities(work)?;
        logarithms::condense_if_shorter(work)?;
        if work.line() == integer(0) { Ok(()) } else { Err(STUCK) }
    };
    let is_shown = work.attempt(|work| {
        work.aside("compare-forms", &gap, to_zero, |_| {
            say!("Subtract one from the other: {equation}.", equation = equation(&gap, 0))
        })
        .map(drop)
    })?;
    let says = match is_shown {
        true => "Their difference is zero, so they are equal.",
        false if are_equal(&first, &second, work.scope.is_complex()) => {
            "With every power, root and function written in the same terms, the two agree exactly."
        }
        false => {
            return Err(declined("They agree at every value that I tried, but I cannot prove that they always do."));
        }
    };
    work.perform(Rewrite::fact("compare-forms", says, same))?;
    Ok(Expr::from(Word::Equal).into())
}

fn counter_example(work: &Work, first: &Expr, second: &Expr) -> Option<Rewrite> {
    let (scope, known) = (&work.scope, work.scope.givens.known());
    let letters: Vec<Expr> = known
        .iter()
        .chain([first, second])
        .flat_map(Expr::variables)
        .collect::<std::collections::BTreeSet<_>>()
        .iter()
        .map(|name| variable(name))
        .collect();
    let trials = (0..TRIAL_VALUES.len()).flat_map(|start| [1, 0, 3].map(|stride| (start, stride)));
    trials.into_iter().find_map(|(start, stride)| {
        let value = |index: usize| TRIAL_VALUES[(start + index * stride) % TRIAL_VALUES.len()];
        let values: Vec<Expr> =
            (0..letters.len()).map(|index| rational(&ratio(value(index).0, value(index).1))).collect();
        let at = |expr: &Expr| {
            expr.replace(&|node| letters.iter().position(|letter| letter == node).map(|index| values[index].clone()))
        };
        let point = Point::new(scope.is_complex());
        known.iter().all(|fact| point.holds(&at(fact)) == Some(true)).then_some(())?;
        let fact = relation(at(first), Relation::NotEqual, at(second));
        (point.holds(&fact) == Some(true) || constant_sign(&minus(at(first), at(second)))?.is_ne()).then_some(())?;
        let settings: Vec<Expr> = letters.iter().zip(&values).map(|(letter, value)| equation(letter, value)).collect();
        let (first, second) = (scope.simplified(&at(first))?, scope.simplified(&at(second))?);
        let says = match settings.is_empty() {
            true => say!("The first is {first}, but the second is {second}.", first, second),
            false => {
                say!("With {settings}, the first is {first}, but the second is {second}.", settings, first, second)
            }
        };
        Some(Rewrite::fact("show-difference", says, fact))
    })
}
