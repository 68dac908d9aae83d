//! Fractions of whole numbers.

use longhand_algebra::view::{Numerals, is_number, number_value, whole_fraction};
use longhand_syntax::{Expr, Op, Order, decimal, equation, fraction, integer, product, rational, signed, sum};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};

use super::add::add_numerators;
use crate::terms::over;
use longhand_engine::{Rewrite, Scope, cases, say};

pub(crate) fn reduce(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (is_negative, size) = expr.split_sign();
    let (top, bottom) = whole_fraction(size)?;
    let common = Some(top.gcd(&bottom)).filter(|common| !common.is_one())?;
    let [top, bottom, common] = [&top / &common, &bottom / &common, common].map(integer);
    let says = say!("Divide top and bottom by {common}, their greatest common factor.", common);
    let rewrite = Rewrite::group("reduce-fraction", says)
        .step(
            say!("Write each as a multiple of {common}.", common),
            signed(is_negative, fraction(product([&top, &common]), product([&bottom, &common]))),
        )
        .step(say!("Cancel {common}.", common), signed(is_negative, over(top, bottom)));
    Some(rewrite)
}
cases!(reduce: "35/30" => "7/6", "-6/8" => "-3/4", "3/4" => None);

pub(crate) fn to_improper(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let [whole, top, bottom] = expr.as_op(Op::Mixed)?;
    let total = number_value(whole)? * number_value(bottom)? + number_value(top)?;
    let rewrite = Rewrite::group("convert-mixed-number", say!("Write {expr} as an improper fraction.", expr))
        .step(
            "Multiply the whole number by the denominator, and add the numerator.",
            fraction(sum([product([whole, bottom]), top.clone()]), bottom),
        )
        .step("Work out the numerator.", fraction(rational(&total), bottom));
    Some(rewrite.summary("Write the mixed numbers as improper fractions."))
}
cases!(to_improper: "2 1/3" => "7/3", "7/3" => None);

/// Writes a fraction as a decimal, where its digits end and the problem had decimals.
pub(crate) fn to_decimal(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let size = expr.split_sign().1;
    let (top, bottom) = whole_fraction(size).filter(|_| scope.style.numerals == Numerals::Decimals)?;
    let says = say!("Write {size} as a decimal: divide {top} by {bottom}.", size, top, bottom);
    Some(Rewrite::new("convert-to-decimal", says, decimal(&number_value(expr)?)?))
}

/// Makes a sum of numbers all decimals if it can, and otherwise all fractions.
pub(crate) fn match_numerals(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let is_decimal = |term: &Expr| matches!(term.split_sign().1.op(), Op::Number(number) if number.places() > 0);
    let terms = expr.terms();
    let fractions: Vec<&Expr> =
        terms.iter().map(|term| term.split_sign().1).filter(|size| size.is(Op::Fraction)).collect();
    (terms.iter().all(is_number) && terms.iter().any(is_decimal) && !fractions.is_empty()).then_some(())?;
    let rewritten = |write: &dyn Fn(&Expr) -> Option<Expr>| {
        let keep_if_same = |term: &Expr| write(term).map(|new| if new == *term { term.clone() } else { new });
        terms.iter().map(keep_if_same).collect::<Option<Vec<_>>>().map(sum)
    };
    let as_decimals =
        rewritten(&|term| if is_decimal(term) { Some(term.clone()) } else { decimal(&number_value(term)?) });
    Some(match as_decimals.filter(|_| scope.style.numerals == Numerals::Decimals) {
        Some(line) => {
            Rewrite::new("convert-to-decimal", say!("Divide to write {fractions} in decimals.", fractions), line)
        }
        None => Rewrite::new(
            "convert-to-fraction",
            "Write the decimals as fractions, so that the sum stays exact.",
            rewritten(&|term| Some(rational(&number_value(term)?)))?,
        ),
    })
}
cases!(match_numerals: "1.6 + 3/8" => "1.6 + 0.375", "0.5 + 1/3" => "1/2 + 1/3", "1/2 + 1/3" => None);

/// Adds numbers over their lowest common denominator.
pub(crate) fn add_numbers(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let values = expr.terms().iter().map(number_value).collect::<Option<Vec<_>>>()?;
    expr.terms().iter().any(|term| term.split_sign().1.is(Op::Fraction)).then_some(())?;
    let mut bottoms: Vec<BigInt> = values.iter().map(|value| value.denom()).filter(|bottom| !bottom.is_one()).collect();
    bottoms.order();
    bottoms.dedup();
    let common = bottoms.iter().fold(BigInt::one(), |common, bottom| common.lcm(bottom));
    let each = |write: &dyn Fn(BigInt, &BigInt, BigInt) -> Expr| {
        sum(expr.terms().iter().zip(&values).map(|(term, value)| match &common / value.denom() {
            scale if scale.is_one() => term.clone(),
            scale => signed(value.is_negative(), write(value.numer().abs(), &value.denom(), scale)),
        }))
    };
    let times = |a: &BigInt, b: &BigInt| product([integer(a.clone()), integer(b.clone())]);
    let mut rewrite = Rewrite::group(
        "use-common-denominator",
        match &bottoms[..] {
            [_] => say!("Write each whole number as a fraction over {common}.", common),
            _ => say!("Write the fractions over {common}, their lowest common denominator.", common),
        },
    );
    if bottoms.len() > 1 {
        let lcm =
            Expr::new(Op::Function(longhand_syntax::Function::Lcm), bottoms.iter().cloned().map(integer).collect());
        let says = match bottoms.len() {
            2 => say!("{common} is the smallest number that {bottoms} both divide.", common, bottoms),
            _ => say!("{common} is the smallest number that {bottoms} all divide.", common, bottoms),
        };
        rewrite = rewrite.because(says, equation(lcm, integer(common.clone())));
    }
    let scalings = values.iter().filter(|value| value.denom() != common).map(|value| {
        say!(
            "of {fraction} by {scale}",
            fraction = fraction(integer(value.numer().abs()), integer(value.denom())),
            scale = &common / value.denom()
        )
    });
    let rewrite = rewrite
        .step(
            say!("Multiply the top and bottom {scalings}.", scalings = scalings.collect::<Vec<_>>()),
            each(&|top, bottom, scale| fraction(times(&top, &scale), times(bottom, &scale))),
        )
        .step(
            "Work out the new tops and bottoms.",
            each(&|top, _, scale| fraction(integer(top * scale), integer(common.clone()))),
        );
    Some(rewrite.followed_by(|work| work.require(&[add_numerators])))
}
cases!(add_numbers: "5/6 - 1/4" => "7/12", "1 + 5/6" => "11/6", "1 + 5" => None);
