//! Working out or simplifying an expression.

use longhand_engine::{
    About, Conclusion, Domains, Ending, Givens, Glossary, Kind, Outcome, Picture, Problem, Stop, Tutoring, Verdict,
    Work,
};
use longhand_protocol::Options;
use longhand_syntax::{
    Expr, Function, Op, Question, Sentence, SyntaxError, Value, fraction, product, quoting, say, sum,
};

use crate::{brackets, forms, simplify};

pub(crate) struct Simplify;

impl Kind for Simplify {
    fn about(&self) -> About {
        About {
            id: "simplify",
            needs: "I found more maths here than one question needs. Give one expression, or letter the parts (a), (b).",
            examples: &[
                ("Work out 5/6 − 1/4.", "7/12"),
                ("Evaluate 3a² − b when a = −2 and b = 5.", "7"),
                ("Write 0.00052 in standard form.", "5.2 * 10^(-4)"),
            ],
            uses_values: true,
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let body = operation(question)?;
        let is_for_another = match question.ask {
            "solve" => body.has_variables() || !question.values.is_empty(),
            // The sum of one term with a letter in it is a series.
            "add" => question.givens.len() == 1 && body.has_variables() && !body.is(Op::Sum),
            "multiply" => body.has_variables(),
            "divide" => super::divide::is_of_polynomials(&body),
            // A lone number beside a condition is what is left of a puzzle that was misread.
            _ if body.size() == 1 && !body.has_variables() && !question.assumptions.is_empty() => true,
            _ => super::complete_square::is_wished_for(question),
        };
        let is_beyond = |node: &Expr| {
            node.is_calculus()
                || matches!(node.op(), Op::Function(Function::Gcd | Function::Lcm))
                    && question.with_values(node).has_variables()
        };
        // "Find a and b" may name the constants of a pattern, but no other letter has a value to be found.
        let is_constant =
            |letter: &Expr| question.wishes.pattern.as_ref().is_some_and(|pattern| pattern.contains(letter));
        (!is_for_another && !body.any(&is_beyond) && question.letters.iter().all(is_constant)).then_some(())?;
        let is_an_integer = || longhand_algebra::normal::rational_value(&body).is_some_and(|value| value.is_integer());
        question.details.retain(|detail| detail.name != "integer-value" || !is_an_integer());
        (question.ask, question.givens) = ("simplify", vec![body.clone().into()]);
        Some(body)
    }

    fn objection(&self, question: &Question) -> SyntaxError {
        let mut error = question.error(self.about().needs);
        match question.given() {
            Some(Value::Maths(maths)) if question.ask == "add" && !maths.is_statement() => {
                error.message = say!("I can't add up a series yet. To add terms, put plus signs between them.");
            }
            Some(Value::Function(function)) => {
                let (name, inputs) = (&function.name, vec!["3"; function.parameters.len()].join(", "));
                error.message = quoting!(
                    "This defines {name}, but asks nothing. Add something like “; {name}({inputs})”, or begin with a verb such as “differentiate”, “inverse” or “domain”.",
                    name,
                    inputs
                );
            }
            Some(Value::Maths(maths)) if matches!(maths.op(), Op::Constant(_)) => {
                error.message = say!("{maths} is a constant. To solve for it, write a letter in its place.", maths);
            }
            Some(Value::Maths(maths))
                if !maths.is_statement() && (question.ask == "solve" || !question.letters.is_empty()) =>
            {
                error.message = say!("To solve this I need an equation. Add “= 0” if that is what you mean.");
                let named: Vec<String> = question.letters.iter().map(|letter| format!(" for {letter}")).collect();
                let problem = format!("solve {maths} = 0{}", named.concat());
                error.correction = Some(longhand_syntax::Reading { label: say!("Set it equal to 0"), problem });
            }
            Some(Value::Maths(maths))
                if let Some(absent) = question.letters.iter().find(|letter| !maths.contains(letter)) =>
            {
                error.message = say!("There is no {absent} in this to solve for.", absent);
            }
            Some(Value::Maths(_)) if question.details.is_empty() => {
                error.message = say!("I can't do that to this maths yet. To solve it, begin with “solve”.")
            }
            Some(Value::Point(_) | Value::Matrix(_) | Value::List(_) | Value::Interval { .. }) => {
                error.message = say!("Say what to find from this, such as a slope, a determinant or a mean.");
            }
            _ => {}
        }
        error
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        let body = &problem.body;
        let wishes = &problem.question.wishes;
        let is_bare = |maths: &Expr| maths.args().is_empty() && !maths.has_variables();
        let is_number = is_bare(body) || body.is(Op::Fraction) && body.args().iter().all(is_bare);
        match problem.question.values.is_empty() && body.has_variables() {
            true => say!("Simplify {body}", body),
            // Other languages round or rewrite a number, and do not evaluate it.
            false if is_number && !wishes.forms.is_empty() => say!("Evaluate {rewritten}", rewritten = body),
            false if is_number && wishes.precision.is_some() => say!("Evaluate {rounded}", rounded = body),
            false => say!("Evaluate {body}", body),
        }
    }

    fn solve(&self, work: &mut Work, problem: &Problem, options: &Options) -> Outcome<Conclusion> {
        if work.scope.style.multiply_out
            && problem.question.values.is_empty()
            && brackets::is_too_large_to_open(&problem.body)
        {
            return Err(Stop::TooLarge);
        }
        simplify::evaluate(work, &problem.question.values)?;
        let forms = crate::deferred::set_out(work, problem, options)?.forms;
        if !forms::rewrite_as_wished(work, problem)? {
            crate::deferred::write_out_scientific(work, problem)?;
            simplify::simplify_fully(work, options)?;
        }
        let mut conclusion = Conclusion { domains: Domains::Problem, forms, ..work.line().into() };
        crate::deferred::close_trigonometry(work, problem, &mut conclusion)?;
        Ok(conclusion)
    }

    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        longhand_check::is_rewriting(problem, answer, givens)
    }

    fn glossary(&self, _: &Problem, line: &Expr, _: Option<&Conclusion>) -> Option<Glossary> {
        crate::deferred::glossary(line)
    }

    fn tutoring(&self, problem: &Problem) -> Tutoring {
        Tutoring::rewriting(problem, Ending::Simplest)
    }

    fn picture(&self, _: &Problem) -> Option<Picture> {
        Some(Picture::Expression)
    }
}

/// The one expression; or the givens added, multiplied or divided, if that is what is asked.
pub(super) fn operation(question: &Question) -> Option<Expr> {
    if let Some(Value::Function(function)) = question.given() {
        // "Find R(x) = f(x) g(x)" asks for the formula. On its own, a definition asks nothing.
        let is_asked_for = question.ask != "simplify"
            || !question.definitions.is_empty()
            || !question.values.is_empty()
            || question.wishes != Default::default();
        return (is_asked_for && question.ask != "solve").then(|| function.formula.clone());
    }
    match (question.ask, &question.expressions()?[..]) {
        // "Find each square root" stands above numbers as well as above roots.
        (ask @ ("square-root" | "cube-root"), [only]) if !only.any(&|node| node.is(Op::Function(Function::Root))) => {
            Some(Expr::new(
                Op::Function(Function::Root),
                vec![only.clone(), if ask == "cube-root" { 3 } else { 2 }.into()],
            ))
        }
        (_, [only]) => Some(only.clone()),
        ("add", terms @ [_, ..]) => Some(sum(terms.iter().map(|term| {
            if term.as_negative().is_some() { Expr::new(Op::Sum, vec![term.clone()]) } else { term.clone() }
        }))),
        ("multiply", factors @ [_, ..]) => Some(product(factors)),
        ("divide", [top, bottom]) => Some(fraction(top, bottom)),
        _ => None,
    }
}
