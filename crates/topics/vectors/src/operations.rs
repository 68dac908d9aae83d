//! Works out a line that holds vectors, one operation at a time and from the inside out.

use longhand_algebra::arrays::{Array, has_arrays};
use longhand_matrices::entrywise::*;
use longhand_objects::prelude::*;

use crate::scene::is_capital;

pub(crate) fn work_out(work: &mut Work) -> Outcome {
    if is_literal(&work.line()) {
        return work_out_entries(work, "combine-vectors");
    }
    if has_arrays(&work.line()) {
        scale_terms(
            work,
            "combine-vectors",
            ["Multiply each component by the number in front of its vector.", "Work out each component."],
        )?;
    }
    if has_arrays(&work.line()) && !is_literal(&work.line()) {
        work_out_parts(work, &work_out)?;
    }
    let line = work.line();
    let vectors: Option<Vec<&[Expr]>> = line.args().iter().map(Expr::as_vector).collect();
    match (line.op(), vectors.as_deref()) {
        _ if !has_arrays(&line) => work_out_in_rounds(work, "combine-vectors"),
        _ if is_literal(&line) => Ok(()),
        (Op::Sum, _) => {
            let entries = entries_of_sum(&line).map_err(|[first, second]| unlike(&first, &second))?;
            let says = match line.terms().iter().skip(1).filter(|term| term.as_negative().is_some()).count() {
                0 => say!("Add the matching components."),
                count if count + 1 == line.terms().len() => say!("Subtract the matching components."),
                _ => say!("Add and subtract the matching components."),
            };
            write_entries(work, "combine-vectors", says, entries)
        }
        (Op::Function(Function::Abs), _) if let Some(formula) = by_definition(&line) => {
            let says = "The magnitude is the square root of the sum of the squares of the components.";
            calculate(work, "find-magnitude", says, formula)
        }
        (Op::Operator(Operator::Dot), _) if let Some(formula) = by_definition(&line) => calculate(
            work,
            "use-dot-product",
            "For the dot product, multiply the matching components, and add.",
            formula,
        ),
        (Op::Operator(Operator::Cross), _) if let Some(formula) = by_definition(&line) => {
            let says = prose(
                "Use the cross product's formula: `cross(u, v) = ⟨u_2 v_3 - u_3 v_2, u_3 v_1 - u_1 v_3, u_1 v_2 - u_2 v_1⟩`.",
            );
            write_entries(work, "use-cross-product", says, formula)
        }
        (Op::Operator(Operator::Cross), Some(_)) => {
            Err(Stop::Undefined(say!("A cross product needs two vectors with three components each.")))
        }
        (Op::Operator(Operator::Dot), Some(_)) => Err(unlike(&line.args()[0], &line.args()[1])),
        _ => {
            let (number, entries) = entries_of_multiple(&line)
                .ok_or_else(|| Stop::Undefined(say!("This operation has no meaning for these vectors and numbers.")))?;
            if matches!(line.parts(), (Op::Fraction | Op::Divide, [_, bottom]) if is_zero(bottom)) {
                return Err(no_direction());
            }
            match line.factors() {
                [one, own] if *one == 1.into() => {
                    work.perform(Rewrite::new("combine-vectors", "Multiplying by 1 leaves the vector as it is.", own))
                }
                _ => write_entries(
                    work,
                    "combine-vectors",
                    say!("Multiply each component by {number}.", number),
                    entries,
                ),
            }
        }
    }
}

/// A magnitude, a dot product or a cross product of vectors that are written out, in terms of their components.
pub(crate) fn by_definition(line: &Expr) -> Option<Expr> {
    match (line.op(), &line.args().iter().map(Expr::as_vector).collect::<Option<Vec<_>>>()?[..]) {
        (Op::Function(Function::Abs), [entries]) => Some(sqrt(sum(entries.iter().map(|own| power(own, 2))))),
        (Op::Operator(Operator::Dot), [u, v]) if u.len() == v.len() => Some(sum_of_products(u, v)),
        (Op::Operator(Operator::Cross), [u, v]) if u.len() == 3 && v.len() == 3 => {
            let entry = |[a, b]: [usize; 2]| sum([product([&u[a], &v[b]]), negative(product([&u[b], &v[a]]))]);
            Some(vector([[1, 2], [2, 0], [0, 1]].map(entry)))
        }
        _ => None,
    }
}

fn calculate(work: &mut Work, rule: &'static str, says: &'static str, line: Expr) -> Outcome {
    work.perform(Rewrite::new(rule, says, line))?;
    match work.line().has_variables() {
        true => work.gather(rule, "Simplify the products, and collect like terms.", Work::simplify),
        false => work_out_in_rounds(work, rule),
    }
}

fn unlike(first: &Expr, second: &Expr) -> Stop {
    if let Some(other) = [first, second].into_iter().find(|own| own.as_vector().is_none() && own.has_variables()) {
        return declined(say!("I have no components for {other}. Give them as in v = ⟨1, 2⟩.", other));
    }
    Stop::Undefined(match first.as_vector().zip(second.as_vector()) {
        Some((first, second)) => {
            say!(
                "The vectors must have the same number of components. One has {first}, and another has {second}.",
                first = first.len(),
                second = second.len()
            )
        }
        None => say!("A number and a vector cannot be added."),
    })
}

pub(crate) fn no_direction() -> Stop {
    Stop::Undefined(say!("The zero vector has no direction, and nothing can be divided by its magnitude."))
}

/// "Says: name = formula = value", with the working on the side. The name is in the notation, and may be empty.
pub(crate) fn find(board: &mut Board<'_>, says: impl Into<Sentence>, name: &str, formula: &Expr) -> Outcome<Expr> {
    let (says, name) = (says.into(), parse(name).ok());
    let middle = by_definition(formula);
    let worded = |value: &Expr| {
        say!(
            "{says}: {chain}.",
            says,
            chain = equalities(&name.iter().chain([formula]).chain(&middle).chain([value]).collect::<Vec<_>>())
        )
    };
    board.aside(formula, work_out, worded)
}

/// Works a vector out on the side, unless it is written out already.
pub(crate) fn components(board: &mut Board<'_>, name: &Expr, filled: &Expr) -> Outcome<Expr> {
    match filled.as_vector() {
        Some(_) => Ok(filled.clone()),
        None if name == filled => find(board, "Find the vector's components", "", filled),
        None if name.is(Op::Product) && name.args().iter().all(is_capital) => find(
            board,
            say!("For the components of {name}, subtract its initial point from its terminal point", name),
            "",
            filled,
        ),
        None => find(board, say!("Find the components of {name}", name), "", filled),
    }
}

/// The simplest form of a number or a vector, with no steps.
pub(crate) fn value(maths: &Expr) -> Outcome<Expr> {
    match Array::of(maths)? {
        Array::Scalar(own) => simplest(&own),
        other => Ok(vector(other.entries().iter().map(simplest).collect::<Outcome<Vec<Expr>>>()?)),
    }
}

pub(crate) fn is_nothing(maths: &Expr) -> bool {
    Array::of(maths).is_ok_and(|own| own.entries().iter().all(is_zero))
}

/// By the equality in Cauchy and Schwarz's inequality, which needs no cross product.
pub(crate) fn are_parallel(u: &Expr, v: &Expr) -> bool {
    is_nothing(&gram(u, v))
}

/// The square of the area of their parallelogram.
pub(crate) fn gram(u: &Expr, v: &Expr) -> Expr {
    sum([product([dot(u, u), dot(v, v)]), negative(power(dot(u, v), 2))])
}

pub(crate) fn less(first: &Expr, second: &Expr) -> Expr {
    sum([first.clone(), negative(second)])
}

/// The real value of a number that may be made from vectors, or NaN.
pub(crate) fn size_of(maths: &Expr) -> f64 {
    if let Ok(Array::Scalar(own)) = Array::of(maths) { size(&own) } else { f64::NAN }
}

/// Finds each product and magnitude in a formula on the side, and moves to the formula with their values.
pub(crate) fn put_in_parts(board: &mut Board<'_>, formula: &Expr) -> Outcome {
    board.allow(formula);
    let (mut line, mut done) = (formula.clone(), Vec::new());
    while let Some(part) = { line.nodes().find(|node| by_definition(node).is_some()).cloned() } {
        let says = match (part.op(), done.contains(part.op())) {
            (Op::Operator(Operator::Cross), _) => "Find the cross product",
            (Op::Operator(_), false) => "Find the dot product",
            (Op::Operator(_), true) => "Find the other dot product",
            (_, false) => "Find the magnitude",
            (_, true) => "Find the other magnitude",
        };
        line = line.substitute(&part, &find(board, says, "", &part)?);
        done.push(part.op().clone());
    }
    let without_bars = |node: &Expr| {
        node.as_function(Function::Abs).filter(|[own]| matches!(own.op(), Op::Number(_))).map(|[own]| own.clone())
    };
    board.write("Substitute into the formula.", &line.replace(&without_bars))
}

/// The line is the cosine or the sine of an angle, whose surds are a means and not worth a line each.
pub(crate) fn simplify_ratio(work: &mut Work) -> Outcome {
    work.group("use-dot-product", "Simplify the fraction.", work_out)
}
