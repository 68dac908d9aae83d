//! Trinomials, by the search for two numbers with a given product and sum.

use longhand_algebra::number::{divisors, exact_root, whole};
use longhand_algebra::view::Term;
use longhand_syntax::{Expr, Op, Rational, all_of, equation, integer, product, rational, sum};
use num_traits::{One, Signed};

use super::grouping::group_terms;
use super::{degree, root_of, terms_of, write_sum};
use longhand_engine::{Figure, Rewrite, Scope, Sentence, cases, say};

const MOST_ROWS: usize = 12;

/// Three terms with whole coefficients, in the shape `a u^2 + b uv + c v^2`.
pub(super) struct Trinomial {
    terms: [Term; 3],
    u: Term,
    v: Term,
}

impl Trinomial {
    pub fn of(expr: &Expr) -> Option<Self> {
        let terms = Some(terms_of(expr))
            .filter(|terms| terms.len() == 3 && terms.iter().all(|term| term.coefficient.is_integer()))?;
        let letters = |term: &Term| term.with_coefficient(Rational::one());
        [(0, 1, 2), (0, 2, 1), (1, 0, 2)].into_iter().find_map(|(first, middle, last)| {
            let (first, last) =
                if degree(&terms[last]) > degree(&terms[first]) { (last, first) } else { (first, last) };
            let (u, v) = (root_of(&letters(&terms[first]), 2)?, root_of(&letters(&terms[last]), 2)?);
            let terms = [first, middle, last].map(|index| terms[index].clone());
            (u.times(&v).is_like(&terms[1]) && !u.is_like(&v)).then_some(Self { terms, u, v })
        })
    }

    fn product(&self) -> Rational {
        &self.terms[0].coefficient * &self.terms[2].coefficient
    }

    fn pair(&self) -> Option<[Rational; 2]> {
        let b = &self.terms[1].coefficient;
        let gap = exact_root(&(b * b - self.product() * whole(4)), 2)?;
        Some([(b + &gap) / whole(2), (b - &gap) / whole(2)])
    }

    pub fn wanted(&self) -> Sentence {
        let [a, b, c] = self.terms.each_ref().map(|term| rational(&term.coefficient));
        let target = rational(&self.product());
        let target = if a == integer(1) { target } else { equation(product([a, c]), target) };
        say!("two numbers with product {target} and sum {b}", target, b)
    }

    /// The pairs with the right product and signs, as far as the one with the right sum.
    pub fn table(&self) -> Option<Figure> {
        let (target, total) = (self.product(), &self.terms[1].coefficient);
        (total.is_positive() || total.is_negative()).then_some(())?;
        let mut rows = vec![vec![say!("Pair"), say!("Sum")]];
        for small in divisors(&target.numer().abs()).ok()?.into_iter().map(whole).take_while(|d| d * d <= target.abs())
        {
            let large = target.abs() / &small * total.signum();
            let other = &target / &large;
            let is_found = &large + &other == *total;
            rows.push(vec![
                say!("{large} and {other}", large, other),
                say!("{sum}{mark}", sum = &large + &other, mark = if is_found { " (yes)" } else { "" }),
            ]);
            if is_found {
                break;
            }
        }
        (rows.len() <= MOST_ROWS).then(|| Figure::table(&rows))
    }
}

pub(super) fn factor_trinomial(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let trinomial = Trinomial::of(expr)?;
    let [p, q] = trinomial.pair()?;
    let Trinomial { terms: [first, middle, last], u, v } = &trinomial;
    let numbers = [&p, &q].map(rational);
    let fact = all_of([
        equation(product(&numbers), rational(&trinomial.product())),
        equation(sum(&numbers), rational(&middle.coefficient)),
    ]);
    let mut search = Rewrite::fact(
        "find-pair",
        say!(
            "Try the pairs with product {target}, until one has the right sum: {p} and {q}.",
            target = trinomial.product(),
            p,
            q
        ),
        fact,
    );
    if let Some(table) = trinomial.table() {
        search = search.showing(table);
    }
    let unknown = u.write(scope.style.numerals);
    let is_disguised = v.is_one() && unknown.as_variable().is_none() && (unknown.is(Op::Power) || unknown.is(Op::Sum));
    let disguise = if is_disguised { say!("This is a quadratic in {unknown}.", unknown) } else { Sentence::default() };
    if first.coefficient.is_one() {
        let bracket = |number: &Rational| write_sum(&[u.clone(), v.with_coefficient(number.clone())], scope);
        let says = disguise.then(say!(
            "Find two numbers that multiply to {product} and add to {sum}: {p} and {q}. Each goes in a bracket.",
            product = last.coefficient,
            sum = middle.coefficient,
            p,
            q
        ));
        let rewrite = Rewrite::group("factor-trinomial", says).with(search);
        return Some(rewrite.step("Put one of them in each bracket.", product([bracket(&p), bracket(&q)])));
    }
    let parts = [&p, &q].map(|number| middle.with_coefficient(number.clone()));
    let says = disguise.then(say!(
        "Find {wanted}: {p} and {q}. Use them to split {middle} into {sum}.",
        wanted = trinomial.wanted(),
        p,
        q,
        middle = middle.write(scope.style.numerals),
        sum = write_sum(&parts, scope)
    ));
    let line = write_sum(&[first.clone(), parts[0].clone(), parts[1].clone(), last.clone()], scope);
    let rewrite = Rewrite::new("split-middle-term", says, line).with(search);
    Some(rewrite.followed_by(|work| work.require(&[group_terms])))
}
cases!(factor_trinomial:
    "x^2 - 5x + 6" => "(x - 2)(x - 3)", "6x^2 + 7x - 3" => "3x(2x + 3) - (2x + 3)", "x^4 + x^2 - 2" => "(x^2 + 2)(x^2 - 1)",
    "u^2 - 17uv + 30v^2" => "(u - 2v)(u - 15v)", "x^2 + x + 1" => None);
