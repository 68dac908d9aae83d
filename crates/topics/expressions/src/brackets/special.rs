//! The products that are worth knowing by heart.

use longhand_algebra::view::integer_value;
use longhand_syntax::{Constant, Expr, Op, integer, minus, opposite, parse, power, product, signed, sum};
use num_bigint::BigInt;
use num_traits::{One, ToPrimitive};

use super::{SUMMARY, bare, join_brackets, multiply_brackets, work_out_terms};
use crate::brackets::MAX_REPEATS;
use longhand_engine::{Figure, Rewrite, Scope, Work, cases, say};

/// A longer row of Pascal's triangle does not fit across a phone.
const LAST_ROW_SHOWN: u32 = 8;

/// A bracket and the whole power, from 2 up, that it is raised to.
fn power_of_bracket(expr: &Expr) -> Option<(&[Expr], u32)> {
    let [base, exponent] = expr.as_op(Op::Power)?;
    Some((base.terms(), integer_value(exponent)?.to_u32()?)).filter(|(terms, count)| terms.len() > 1 && *count > 1)
}

pub(super) fn square(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let ([a, b], 2) = power_of_bracket(expr)? else { return None };
    let (is_difference, b) = bare(b).split_sign();
    let formula =
        parse(if is_difference { "(a - b)^2 = a^2 - 2ab + b^2" } else { "(a + b)^2 = a^2 + 2ab + b^2" }).ok()?;
    let line = sum([power(a, 2), signed(is_difference, product([&integer(2), a, b])), power(b, 2)]);
    let rewrite = Rewrite::group("square-binomial", say!("Square the bracket, using {formula}.", formula));
    Some(rewrite.step(say!("Put {a} and {b} into the formula.", a, b), line).then(work_out_terms).summary(SUMMARY))
}
cases!(square: "(3x - 2)^2" => "9x^2 - 12x + 4", "(x + 1)^3" => None, "(a + b + c)^2" => None);

pub(super) fn conjugates(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (line, path) = join_brackets(expr, |first, second| {
        let ([a, b], [c, d]) = (first, second) else { return None };
        let (same, other) = [(a, b, c, d), (a, b, d, c), (b, a, c, d), (b, a, d, c)]
            .into_iter()
            .find_map(|(a, b, c, d)| (a == c && opposite(b) == *d).then_some((a, b)))?;
        Some(minus(power(same, 2), power(other.split_sign().1, 2)))
    })?;
    let says = say!(
        "A sum times a difference is a difference of squares: {formula}.",
        formula = parse("(a + b)(a - b) = a^2 - b^2").ok()?
    );
    let rewrite = Rewrite::group("multiply-conjugates", says).step("Square each term, and subtract.", line);
    Some(rewrite.then(move |work| work.inside(&path, work_out_terms)).summary(SUMMARY))
}
cases!(conjugates: "(2x + 3)(2x - 3)" => "4x^2 - 9", "(3 + x)(x - 3)" => "x^2 - 9", "(x + 3)(x - 2)" => None,
    "(1 + 2i)(1 - 2i)" => "1 - 4i^2");

pub(super) fn binomial(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let ([a, b], count) = power_of_bracket(expr)? else { return None };
    longhand_algebra::budget::spend((count as usize).saturating_mul(count as usize)).ok()?;
    let row = pascals_row(count);
    let raised = |term: &Expr, exponent: u32| match exponent {
        0 => None,
        1 => Some(bare(term).clone()),
        _ => Some(power(bare(term), integer(exponent))),
    };
    let terms = row.iter().zip(0..).map(|(number, k)| {
        let number = (!number.is_one()).then(|| integer(number.clone()));
        product(number.into_iter().chain(raised(a, count - k)).chain(raised(b, k)))
    });
    let overall = match count {
        ..=LAST_ROW_SHOWN => {
            say!("Use the binomial theorem. Row {count} of Pascal's triangle gives the coefficients {row}.", count, row)
        }
        _ => say!("Use the binomial theorem. Row {count} of Pascal's triangle gives the coefficients.", count),
    };
    let says = say!("The powers of {a} go down as those of {b} go up.", a, b = bare(b));
    let written = sum(terms.collect::<Vec<_>>());
    let is_the_problem = *expr == scope.givens.problem;
    let mut rewrite =
        Rewrite::group("expand-binomial", if is_the_problem { overall.then(says.clone()) } else { overall });
    if is_the_problem && count <= LAST_ROW_SHOWN {
        rewrite = rewrite.showing(pascals_triangle(count));
    }
    // Every power first and then every product, so that each kind of work takes one line. Powers of `i` wait.
    let is_ready = |node: &Expr| node.is(Op::Power) && !node.contains(&Constant::I.into());
    let powers_first = move |work: &mut Work| {
        work.gather("expand-binomial", "Work out each power.", |work| work.each_match(&is_ready, &Work::simplify))?;
        work_out_terms(work)
    };
    Some(rewrite.step(says, written).then(powers_first).summary(SUMMARY))
}
cases!(binomial: "(x - 2)^3" => "x^3 - 6x^2 + 12x - 8", "(x + 1)^(-3)" => None);

fn pascals_row(count: u32) -> Vec<BigInt> {
    let mut row = vec![BigInt::one()];
    for k in 0..count {
        row.push(&row[k as usize] * (count - k) / (k + 1));
    }
    row
}

fn pascals_triangle(last: u32) -> Figure {
    let entries = |count| pascals_row(count).iter().map(BigInt::to_string).collect::<Vec<_>>();
    let plain = |count| {
        let row = entries(count).iter().map(|entry| format!("{entry:4}")).collect::<Vec<_>>().concat();
        "  ".repeat((last - count) as usize) + row.trim_end()
    };
    let typeset: Vec<String> = (0..=last).map(|count| entries(count).join(" \\quad ")).collect();
    Figure::typeset(
        (0..=last).map(plain).collect::<Vec<_>>().join("\n"),
        format!("\\begin{{array}}{{c}} {} \\end{{array}}", typeset.join(" \\\\ ")),
    )
}

pub(super) fn repeat_bracket(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (_, count) = power_of_bracket(expr).filter(|(_, count)| *count <= MAX_REPEATS)?;
    let bracket = expr.base();
    let rest = if count == 2 { bracket.clone() } else { power(bracket, integer(count - 1)) };
    let rewrite = Rewrite::new("write-power-as-product", "Write the power as a product.", product([&rest, bracket]));
    Some(rewrite.followed_by(|work| {
        work.inside(&[0], Work::simplify)?;
        work.apply(multiply_brackets).map(drop)
    }))
}
cases!(repeat_bracket: "(x + y + 1)^2" => "x^2 + xy + x + xy + y^2 + y + x + y + 1");
