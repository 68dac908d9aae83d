//! "In the form a + b√2": finds the constants that make a pattern into the answer.

use longhand_algebra::normal::are_equal;
use longhand_algebra::view::{Numerals, Term};
use longhand_engine::{Conclusion, Outcome, Problem, Rewrite, Work, say};
use longhand_syntax::{Expr, Op, equation, integer, opposite, variable};
use num_traits::One;

type Bindings = Vec<(Expr, Expr)>;

/// With more terms than this, trying every pairing would take too long.
const MOST_TERMS: usize = 6;

/// Says whether the line has the form, and gives the constants to the conclusion if they are asked for.
pub(crate) fn fit(work: &mut Work, problem: &Problem, pattern: &Expr, conclusion: &mut Conclusion) -> Outcome<bool> {
    let own = problem.body.variables();
    let matcher = Matcher { constants: pattern.variables().difference(&own).map(|name| variable(name)).collect() };
    let line = work.line();
    let pattern = pattern.as_equation().map_or(pattern, |[_, right]| right);
    if line.is_statement() {
        // Each solution has constants of its own, so there is only the form to confirm.
        let values = || line.listed(Op::Or).iter().map(|case| case.as_equation().map(|[_, value]| value));
        return Ok(values().all(|value| {
            value.is_some_and(|value| {
                [true, false].into_iter().any(|is_minus| {
                    matcher.constants_of(&longhand_algebra::solutions::with_sign(pattern, is_minus), value).is_some()
                })
            })
        }));
    }
    let Some(found) = matcher.constants_of(pattern, &line) else { return Ok(false) };
    let constants: Vec<Expr> = found.iter().map(|(letter, value)| equation(letter, value)).collect();
    if !constants.is_empty() {
        let says = say!("This has the form {pattern}, with {constants}.", pattern, constants);
        work.perform(Rewrite::fact("read-off-constants", says, equation(pattern.substitute_all(&found), &line)))?;
    }
    conclusion.constants =
        constants.into_iter().filter(|constant| problem.question.letters.contains(&constant.args()[0])).collect();
    conclusion.is_in_form = true;
    Ok(true)
}

struct Matcher {
    constants: Vec<Expr>,
}

impl Matcher {
    fn constants_of(&self, pattern: &Expr, line: &Expr) -> Option<Bindings> {
        let found = self.bind(pattern, line)?;
        let ordered: Bindings =
            self.constants.iter().filter_map(|letter| found.iter().find(|(own, _)| own == letter).cloned()).collect();
        are_equal(&pattern.substitute_all(&ordered), line, true).then_some(ordered)
    }

    fn is_open(&self, pattern: &Expr) -> bool {
        self.constants.iter().any(|letter| pattern.contains(letter))
    }

    fn bind(&self, pattern: &Expr, line: &Expr) -> Option<Bindings> {
        match pattern.parts() {
            _ if !self.is_open(pattern) => are_equal(pattern, line, true).then(Vec::new),
            (Op::Variable(_), _) => {
                longhand_algebra::normal::rational_value(line).map(|_| vec![(pattern.clone(), line.clone())])
            }
            (Op::Negative, [inner]) => self.bind(inner, &opposite(line)),
            (Op::Sum, terms) if terms.len() <= MOST_TERMS => self.bind_terms(terms, line.terms().to_vec()),
            (Op::Product, factors) => self.bind_product(factors, line),
            (Op::Fraction, [top, bottom])
                if let (is_negative, size) = line.split_sign()
                    && let Some([over, under]) = size.as_op(Op::Fraction) =>
            {
                Some([self.bind(top, &longhand_syntax::signed(is_negative, over))?, self.bind(bottom, under)?].concat())
            }
            // An exponent may have letters of its own: `2^(3x)` has the form `2^n`.
            (Op::Power, [base, exponent])
                if line.is(Op::Power) && line.base() == base && self.constants.contains(exponent) =>
            {
                Some(vec![(exponent.clone(), line.args()[1].clone())])
            }
            (Op::Power, [base, exponent]) if !line.is(Op::Power) && !self.is_open(base) => {
                let term = Some(Term::of(line)).filter(|term| term.coefficient.is_one() && term.factors.len() == 1)?;
                self.bind(exponent, &longhand_syntax::rational(&term.exponent_of(base)))
            }
            (op, parts) if op == line.op() && parts.len() == line.args().len() => parts
                .iter()
                .zip(line.args())
                .map(|(part, own)| self.bind(part, own))
                .collect::<Option<Vec<_>>>()
                .map(|each| each.concat()),
            _ => None,
        }
    }

    /// Each term of the pattern takes one of the line, or none if its coefficient can be 0.
    fn bind_terms(&self, patterns: &[Expr], terms: Vec<Expr>) -> Option<Bindings> {
        let Some((pattern, rest)) = patterns.split_first() else { return terms.is_empty().then(Vec::new) };
        let with_term = |at: usize| {
            let mut left = terms.clone();
            let own = self.bind(pattern, &left.remove(at))?;
            Some([own, self.bind_terms(rest, left)?].concat())
        };
        (0..terms.len()).find_map(with_term).or_else(|| {
            let coefficient =
                pattern.split_sign().1.factors().first().filter(|first| self.constants.contains(first))?;
            Some([vec![(coefficient.clone(), integer(0))], self.bind_terms(rest, terms.clone())?].concat())
        })
    }

    /// A constant in front takes the line's coefficient.
    fn bind_product(&self, factors: &[Expr], line: &Expr) -> Option<Bindings> {
        let term = Term::of(line);
        let [first, rest @ ..] = factors else { return None };
        let (number, others) = (
            longhand_syntax::rational(&term.coefficient),
            term.with_coefficient(One::one()).write(Numerals::Fractions),
        );
        if self.constants.contains(first) || longhand_algebra::view::is_number(first) {
            return Some([self.bind(first, &number)?, self.bind(&longhand_syntax::product(rest), &others)?].concat());
        }
        let each = factors.iter().zip(line.factors()).map(|(factor, own)| self.bind(factor, own));
        each.collect::<Option<Vec<_>>>().filter(|_| factors.len() == line.factors().len()).map(|each| each.concat())
    }
}
