//! A problem as a sentence. Its text reads back as the same problem, so an offer can be made by changing a part.

use longhand_syntax::{Expr, Op, Problem, Task, equation};

use crate::engine::{Sentence, say};

pub(crate) fn restate(problem: &Problem) -> Sentence {
    let definitions: Vec<Expr> = problem.definitions.iter().map(|definition| definition.to_equation()).collect();
    let values: Vec<Expr> = problem.values.iter().map(|(letter, value)| equation(letter, value)).collect();
    let clause = |start: &str, items: &[Expr], between: &str| {
        items.iter().enumerate().fold(Sentence::default(), |so_far, (index, item)| {
            say!("{}{}{}", so_far, if index == 0 { start } else { between }, item)
        })
    };
    say!(
        "{}{}{}{}{}{}",
        clause("", &definitions, "; "),
        if definitions.is_empty() { "" } else { "; " },
        task(problem),
        clause(" at ", &values, ", "),
        clause(" assuming ", &problem.assumptions, ", "),
        if problem.complex { " over the complex numbers" } else { "" },
    )
}

fn task(problem: &Problem) -> Sentence {
    let body = &problem.body;
    let is_calculus = body.is_calculus();
    match &problem.task {
        Task::Simplify if is_calculus => say!("Find {}", body),
        Task::Simplify if !problem.values.is_empty() || !body.has_variables() => say!("Evaluate {}", body),
        Task::Simplify => say!("Simplify {}", body),
        Task::Expand => say!("Expand {}", body),
        Task::Condense => say!("Condense {}", body),
        Task::Factor => say!("Factor {}", body),
        Task::Divide => match body.as_op(Op::Fraction) {
            Some([top, bottom]) => say!("Divide {} by {}", top, bottom),
            None => say!("Divide {}", body),
        },
        Task::PartialFractions => say!("Partial fractions of {}", body),
        Task::Compare(other) => say!("Compare {} with {}", body, other),
        Task::Postfix => say!("Postfix {}", body),
        Task::Solve(unknowns) if unknowns.is_empty() => say!("Solve {}", body),
        Task::Solve(unknowns) => say!("Solve {} for {}", body, unknowns),
        Task::Inverse(definition) => say!("Inverse of {}", definition.to_equation()),
        Task::Domain => say!("Domain of {}", body),
        Task::Implicit { variable, .. } => say!("Differentiate {} with respect to {}", body, variable),
        Task::Tangent { .. } => say!("Tangent to {}", body),
    }
}
