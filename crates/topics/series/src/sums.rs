//! Finite sums in sigma notation.

use longhand_algebra::view::Numerals;
use longhand_objects::prelude::*;

use crate::factors::{common_ratio, raised};
use crate::index::*;
use crate::telescope::Telescope;
use crate::totals::{MOST_TERMS, have_same_total};

/// A sum this short is quicker to write out than to find by a formula.
const FEW_TERMS: i64 = 6;
const MOST_WRITTEN_OUT: i64 = 50;
/// The sums of the powers 1, 2, 3, 4 and 5 of the numbers from 1 to a.
const POWER_SUMS: [&str; 5] = [
    "(a(a + 1))/2",
    "(a(a + 1)(2a + 1))/6",
    "(a^2 (a + 1)^2)/4",
    "(a(a + 1)(2a + 1)(3a^2 + 3a - 1))/30",
    "(a^2 (a + 1)^2 (2a^2 + 2a - 1))/12",
];

pub(crate) struct Sums {
    /// One, or two to compare.
    lines: Vec<Expr>,
    is_to_write_out: bool,
}

/// One move that takes a sum towards a line with none, after any working on the side that it needs.
fn opened(board: &mut Board<'_>, own: &Expr, is_to_write_out: bool) -> Outcome<(Sentence, Expr)> {
    let [term, n, from, to] = own.as_sigma().ok_or(STUCK)?;
    if from.has_variables() && coefficients(term, n).is_some() {
        board.rule = "use-sum-formula";
        let says = say!("Sum from 1, and take away the terms before {start}.", start = equation(n, from));
        return Ok((says, minus(sigma(term, n, 1, to), sigma(term, n, 1, collected(&minus(from, 1))))));
    }
    let start = whole(from).filter(|_| to.has_variables() || whole(to).is_some());
    let start = start.ok_or_else(|| declined("A sum has to start and end at whole numbers."))?;
    let count = collected(&minus(plus(to, 1), from));
    let has_at_most = |most: i64| whole(&count).is_some_and(|count| count <= most);
    if has_at_most(0) {
        return Err(declined(say!("This sum ends at {to}, before it starts at {from}.", to, from)));
    }
    let written_out = |board: &mut Board<'_>| {
        board.rule = "write-out-sum";
        let terms = (0..whole(&count).unwrap_or(0)).map(|place| at(term, n, start + place));
        Ok((say!("Put in each whole number from {from} to {to} for {n}, and add.", from, to, n), sum(terms)))
    };
    let polynomial = coefficients(term, n);
    if term.contains(n) && has_at_most(if is_to_write_out { MOST_WRITTEN_OUT } else { FEW_TERMS }) {
        return written_out(board);
    }
    board.rule = "use-sum-formula";
    match polynomial.as_deref() {
        Some([_]) => {
            return Ok((say!("There are {count} terms, and each is {term}.", count, term), product([&count, term])));
        }
        Some([_, _]) if !count.has_variables() && term != n => {
            let first = board.value(
                say!("The term is linear in {n}, so the series is arithmetic. Find its first term", n),
                "",
                &at(term, n, start),
            )?;
            let last = board.value("Find its last term", "", &term.substitute(n, to))?;
            let says = say!("There are {count} terms.", count).then(prose("Use `S_n = (n(a_1 + a_n))/2`."));
            return Ok((says, fill("(a(b + c))/2", &[&count, &first, &last])));
        }
        Some(all) if all.len() <= POWER_SUMS.len() + 1 => return Ok(by_powers(own, all, start)),
        _ => {}
    }
    if !count.has_variables() && !has_at_most(MOST_TERMS) {
        return Err(declined(say!("I can add at most {most} terms of a sum like this.", most = MOST_TERMS as usize)));
    }
    if let Some(ratio) = common_ratio(term, n).filter(|ratio| *ratio != 1.into()) {
        let first = board.value(
            say!("Each term is {ratio} times the one before, so the series is geometric. Find its first term", ratio),
            "a_1",
            &at(term, n, start),
        )?;
        let says = say!("The ratio is {ratio}, and the number of terms is {count}.", ratio, count);
        if ratio.has_variables() {
            board.perform(
                Rewrite::remark(board.rule, "The formula needs a ratio other than 1.").provided([relation(
                    &ratio,
                    Relation::NotEqual,
                    1,
                )]),
            )?;
        }
        let (formula, line) = geometric_sum(&first, &ratio, &count);
        return Ok((says.then(say!("{formula}.", formula)), line));
    }
    if let Some(telescope) = Telescope::of(term, n) {
        telescope.show(board, term, start)?;
        return Ok((say!("Only the first and the last parts are left."), telescope.partial_sum(from, to)));
    }
    if has_at_most(MOST_WRITTEN_OUT) {
        return written_out(board);
    }
    if !term.is(Op::Sum) {
        let most = MOST_WRITTEN_OUT as usize;
        return Err(declined(say!("I know no formula for this sum, and I write out at most {most} terms.", most)));
    }
    let apart = term
        .terms()
        .iter()
        .map(Expr::split_sign)
        .map(|(is_negative, own)| signed(is_negative, sigma(own, n, from, to)));
    Ok((say!("Sum each part on its own."), sum(apart)))
}

/// The formula for the sum of a geometric sequence, in the form that keeps it positive, and with its values in.
pub fn geometric_sum(first: &Expr, ratio: &Expr, count: &Expr) -> (Sentence, Expr) {
    let (says, template) = match size(ratio) {
        1.0 => ("Every term is the same, so use `S_n = n a_1`", "c * a"),
        1.0.. => ("Use `S_n = (a_1 (r^n - 1))/(r - 1)`", "(a(b^c - 1))/(b - 1)"),
        _ => ("Use `S_n = (a_1 (1 - r^n))/(1 - r)`", "(a(1 - b^c))/(1 - b)"),
    };
    (prose(says), fill(template, &[first, ratio, count]))
}

/// A polynomial's sum, through those of the powers of its letter.
fn by_powers(own: &Expr, coefficients: &[Expr], start: i64) -> (Sentence, Expr) {
    let (term, n, to) = (&own.args()[0], &own.args()[1], &own.args()[3]);
    let power_of = |degree: usize| if degree == 0 { 1.into() } else { raised(n, &integer(degree)) };
    let degree = coefficients.len() - 1;
    match start {
        2.. => {
            let says = say!("Sum from 1, and take away the terms before {start}.", start = equation(n, integer(start)));
            (says, minus(sigma(term, n, 1, to), sigma(term, n, 1, integer(start - 1))))
        }
        ..=0 => {
            let place = collected(&plus(n, integer(start - 1)));
            let end = collected(&minus(to, integer(start - 1)));
            (say!("Count from 1, with {place} in place of {n}.", place, n), sigma(moved(term, n, &place), n, 1, end))
        }
        1 if *term == power_of(degree) => {
            let letter = variable(if *n == variable("n") { "N" } else { "n" });
            let formula = equation(sigma(term, n, 1, &letter), fill(POWER_SUMS[degree - 1], &[&letter]));
            (say!("Use the formula {formula}.", formula), fill(POWER_SUMS[degree - 1], &[to]))
        }
        1 => {
            let parts = coefficients
                .iter()
                .enumerate()
                .rev()
                .map(|(degree, number)| (number.clone(), sigma(power_of(degree), n, 1, to)));
            (
                say!("Write the term in powers of {n}, sum each on its own, and take out its coefficient.", n),
                combination(&parts.collect::<Vec<_>>()),
            )
        }
    }
}

/// Works out the sums in a line, which becomes the main one.
pub fn add_up(board: &mut Board<'_>, line: &Expr, is_to_write_out: bool, is_staged: bool) -> Outcome<Expr> {
    let mut line = line.clone();
    while let Some(own) = { line.nodes().find(|node| node.as_sigma().is_some()).cloned() } {
        let (says, part) = opened(board, &own, is_to_write_out)?;
        line = line.substitute(&own, &part);
        if is_staged { board.stage(says, &line) } else { board.write(says, &line) }?;
    }
    let is_a_formula =
        line.has_variables() && line.any(&|node| node.as_op(Op::Power).is_some_and(|[_, own]| own.has_variables()));
    if is_a_formula || line.has_variables() && line.is(Op::Fraction) && line.args()[0].is(Op::Product) {
        board.step("Simplify the formula.", &neat(&line))?;
        return Ok(board.work.line());
    }
    let total = board.simplify_in_rounds()?;
    if let Some(factored) = in_factors(&total) {
        board.step("Factor the result.", &factored)?;
    }
    Ok(board.work.line())
}

/// A polynomial as books print a sum's formula.
pub fn in_factors(total: &Expr) -> Option<Expr> {
    let mut ring = longhand_algebra::view::Ring::default();
    let mut factored = ring.poly(total).filter(|poly| poly.term_count() > 1 && total.has_variables())?.factor().ok()?;
    factored.factors.order_by_key(|(factor, _)| factor.term_count());
    let factors = factored.factors.iter().map(|(factor, count)| (ring.write(factor), Rational::from(*count))).collect();
    (factored.factors.len() > 1).then(|| {
        longhand_algebra::view::Term { coefficient: factored.constant.clone(), factors }.write(Numerals::Fractions)
    })
}

impl Subject for Sums {
    const PROPERTIES: &'static [&'static str] = &["sum", "whether they are equal"];

    fn about() -> About {
        About {
            id: "finite-sum",
            needs: "For a sum I need its term and its two ends, as in sum(k^2, k, 1, 10).",
            examples: &[
                ("Evaluate ∑_(k = 2)^5 (k^2 - 1)", "50"),
                ("Find ∑_(r = 1)^n r(r + 1)", "n(n + 1)(n + 2)/3"),
                ("Find the sum ∑_(k = 1)^10 3 * 2^k", "6138"),
                ("Decide whether they are equal: ∑_(k = 1)^4 k^2 and ∑_(j = 0)^3 (j + 1)^2", "equal"),
            ],
            reference: &[
                "write-out-sum use-sum-formula cancel-neighbouring-terms",
                "Sigma notation",
                "Put each whole number from the lower end to the upper end into the term, and add. A long sum has a formula if its terms are arithmetic, geometric or a polynomial's, or if they cancel their neighbours.",
                "$\\sum_{k=1}^{3} k^2 = 1 + 4 + 9 = 14$, and $\\sum_{k=1}^{n} k = \\frac{n(n + 1)}{2}$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        pass_over(brief, &["series", "sequence", "arithmetic", "geometric", "sum", "partial sums"]);
        let is_comparison = brief.wants("whether they are equal");
        let mut lines = brief.expressions();
        lines.extend(
            brief.first(|own| own.as_maths()?.as_equation().filter(|_| is_comparison).cloned()).into_iter().flatten(),
        );
        let all = sum(&lines);
        let sums: Vec<&[Expr; 4]> = all.nodes().filter_map(Expr::as_sigma).collect();
        let is_finite = !all.contains(&infinity()) && !all.any(&Expr::is_calculus) && !has_unknown_terms(&all);
        let are_apart = sums.iter().all(|[term, n, from, to]| {
            !from.contains(n)
                && !to.contains(n)
                && term.nodes().filter_map(Expr::as_sigma).all(|[_, inner, ..]| inner != n)
        });
        if !is_comparison {
            brief.want("sum");
        }
        (!sums.is_empty() && is_finite && are_apart && lines.len() == 1 + usize::from(is_comparison))
            .then(|| Self { lines, is_to_write_out: brief.flag("written out") })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.lines[0].clone())
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        Some(match &self.lines[..] {
            [only] if self.is_to_write_out => say!("Write out and evaluate {only}", only),
            [only] => say!("Evaluate {only}", only),
            both => say!("Decide whether they are equal: {both}", both = Sentence::joined(both, "; ")),
        })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let first = add_up(board, &self.lines[0], self.is_to_write_out, true)?;
        let Some(other) = self.lines.get(1) else {
            board.give("sum", first);
            return Ok(());
        };
        board.write("Now work out the second sum.", other)?;
        let second = add_up(board, other, self.is_to_write_out, false)?;
        match same(&first, &second) {
            Some(_) => {
                board.answer("", Expr::from(Word::Equal), say!("Both come to {first}, so they are equal.", first))
            }
            None => board.answer(
                "",
                Expr::from(Word::NotEqual),
                say!("One is {first} and the other {second}, so they are not equal.", first, second),
            ),
        }
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let [first, second] = &self.lines[..] else {
            return have_same_total(&self.lines[0], claimed.number().filter(|own| !own.has_operators())?);
        };
        match have_same_total(first, second) {
            Some(check) => claimed.says(Expr::from(Word::Equal)).and(Some(check)),
            // Each must have a total, or the failure says nothing.
            None => all_confirmed([
                claimed.says(Expr::from(Word::NotEqual)),
                have_same_total(first, first),
                have_same_total(second, second),
            ]),
        }
    }

    fn verify_stage(&self, line: &Expr) -> Verdict {
        have_same_total(&self.lines[0], line)
    }

    fn goal(&self) -> Sentence {
        say!("Write out the terms and add them, or use a formula if there are many.")
    }
}
