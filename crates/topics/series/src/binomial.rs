//! The binomial theorem: a whole expansion, its first terms, or one term or coefficient.

use longhand_algebra::poly::Poly;
use longhand_engine::{Figure, Lines};
use longhand_objects::prelude::*;

use crate::factorials::{cancel, choose};
use crate::factors::{Factors, raised};
use crate::index::*;

const HIGHEST_EXPANDED: i64 = 20;
const HIGHEST_POWER: i64 = 100;
/// A larger triangle would not fit on the page.
const LAST_ROW_DRAWN: i64 = 10;

enum Wanted {
    All,
    Opening(i64),
    /// Counted from 1.
    Place(i64),
    Middle,
    /// The term with this product of letters, which is 1 for the constant term.
    Like(Expr),
}

pub(crate) struct Binomial {
    whole_power: Expr,
    parts: Pair,
    exponent: i64,
    wanted: Wanted,
    is_by_triangle: bool,
}

fn row(exponent: i64) -> Vec<Expr> {
    let next = |(place, last): &(i64, Rational)| {
        (*place < exponent).then(|| (place + 1, last * Rational::of(exponent - place, place + 1)))
    };
    std::iter::successors(Some((0, Rational::of(1, 1))), next).map(|(_, number)| rational(&number)).collect()
}

/// The power of the letter in one term.
fn degree_in(term: &Expr, letter: &Expr) -> Option<i64> {
    let [own, rest] = Factors::of(term).split(|base, _| base == letter);
    whole(&sum(own.powers.iter().map(|[_, exponent]| exponent))).filter(|_| !rest.write().contains(letter))
}

fn triangle(last: i64) -> Figure {
    let rows: Vec<Vec<String>> = (0..=last).map(|own| row(own).iter().map(Expr::to_string).collect()).collect();
    let line = |own: &Vec<String>| {
        let cells: Vec<String> = own.iter().map(|cell| format!("{cell:^4}")).collect();
        ("  ".repeat(rows.len() - own.len()) + &cells.concat()).trim_end().to_owned()
    };
    let typeset: Vec<String> = rows.iter().map(|own| own.join(" \\quad ")).collect();
    let latex = format!("\\begin{{array}}{{c}} {} \\end{{array}}", typeset.join(" \\\\ "));
    Figure::typeset(rows.iter().map(line).collect::<Vec<_>>().join("\n"), latex)
}

impl Binomial {
    /// The term with this power of the second part, each power passed through `tidy`.
    fn term(&self, place: i64, number: &Expr, tidy: fn(&Expr) -> Expr) -> Expr {
        let powers = self.parts.iter().zip([self.exponent - place, place]).filter(|(_, count)| *count > 0);
        let powers = powers.map(|(part, count)| tidy(&raised(part, &integer(count))));
        let all = product((*number != 1.into()).then(|| number.clone()).into_iter().chain(powers));
        // A lone negative part keeps its brackets.
        if all.as_negative().is_some() { Expr::new(Op::Sum, vec![all]) } else { all }
    }

    /// The powers of the second part in the terms that are wanted.
    fn places(&self) -> Vec<i64> {
        let fits = |place: &i64| match &self.wanted {
            Wanted::All => true,
            Wanted::Opening(count) => place < count,
            Wanted::Place(own) => place + 1 == *own,
            Wanted::Middle => (2 * place - self.exponent).abs() <= 1,
            Wanted::Like(letters) => {
                let rest = neat(&fraction(self.term(*place, &1.into(), Expr::clone), letters));
                !rest.variables().iter().any(|name| {
                    !letters.has_variables() && self.is_main_letter(name) || letters.variables().contains(name)
                })
            }
        };
        (0..=self.exponent).filter(fits).collect()
    }

    /// In `(x + k/x)^4`, a constant term may hold k.
    fn is_main_letter(&self, name: &str) -> bool {
        name == "x" || !self.whole_power.contains(&x())
    }

    /// What is left of a term without the letters that were named, or else without any.
    fn coefficient_in(&self, term: &Expr) -> Expr {
        let named = if let Wanted::Like(letters) = &self.wanted { letters } else { term };
        neat(&term.replace(&|node| (node.as_variable().is_some() && named.contains(node)).then(|| 1.into())))
    }

    fn expand(&self, board: &mut Board<'_>, places: &[i64]) -> Outcome<Expr> {
        let (numbers, [a, b], n) = (row(self.exponent), &self.parts, integer(self.exponent));
        let used: Vec<Expr> = places.iter().map(|place| numbers[*place as usize].clone()).collect();
        if self.is_by_triangle && self.exponent <= LAST_ROW_DRAWN {
            let says = say!(
                "In Pascal's triangle, each number is the sum of the two above it. Row {n} is {row}.",
                n,
                row = written_list(&numbers)
            );
            board.show(says, triangle(self.exponent))?;
        } else {
            let [first, second, count, r] = ["a", "b", "n", "r"].map(variable);
            let term = product([choose(&count, &r), power(&first, minus(&count, &r)), power(&second, &r)]);
            let theorem = equation(power(plus(&first, &second), &count), sigma(term, &r, 0, &count));
            board.remark(say!(
                "The binomial theorem says that {theorem}. Here the two terms are {a} and {b}, and the power is {n}.",
                theorem,
                a,
                b,
                n
            ))?;
            let formula = choose(&n, &r);
            let facts = places.iter().zip(&used).map(|(place, own)| equation(choose(&n, &integer(*place)), own));
            let says = say!(
                "Work out the coefficients {formula}, for {r} from 0 to {last}: they are {row}.",
                formula,
                r,
                last = integer(places.len().saturating_sub(1)),
                row = written_list(&used)
            );
            board.fact(says, all_of(facts))?;
        }
        let line = |tidy| sum(places.iter().zip(&used).map(|(place, number)| self.term(*place, number, tidy)));
        let says = say!(
            "Write the terms with these coefficients. From each term to the next, the power of {a} goes down by one from {n}, and the power of {b} goes up by one from 0.",
            a,
            n,
            b
        );
        if places.len() == numbers.len() {
            board.step(says, &line(Expr::clone))
        } else {
            board.write(says, &line(Expr::clone))
        }?;
        board.step("Work out the powers.", &line(neat))?;
        board.step("Multiply out each term.", &sum(line(Expr::clone).terms().iter().map(neat)))?;
        let line = board.work.line();
        if line.has_variables() && neat(&line).terms().len() == line.terms().len() {
            Ok(line)
        } else {
            board.simplify()
        }
    }

    fn find_term(&self, board: &mut Board<'_>, place: i64) -> Outcome<Expr> {
        let (r, n) = (variable("r"), integer(self.exponent));
        let says = match &self.wanted {
            Wanted::Like(letters) if !letters.has_variables() => {
                say!("The letters cancel when {value}.", value = equation(&r, integer(place)))
            }
            Wanted::Like(letters) => {
                say!(
                    "Compare the exponents. To get {letters}, the power of {second} must be {value}.",
                    letters,
                    second = self.parts[1],
                    value = equation(&r, integer(place))
                )
            }
            _ => say!(
                "The first term has {start}, so term number {number} has {value}.",
                start = equation(&r, 0),
                number = integer(place + 1),
                value = equation(&r, integer(place))
            ),
        };
        board.remark(says)?;
        let start = choose(&n, &integer(place));
        let number = board.aside(&start, cancel, |own| {
            say!("Work out the binomial coefficient: {line}.", line = equation(&start, own))
        })?;
        board.write(
            say!("Put that and {value} into the general term.", value = equation(&r, integer(place))),
            &self.term(place, &number, Expr::clone),
        )?;
        board.step("Work out the powers.", &self.term(place, &number, neat))?;
        board.step("Multiply.", &neat(&board.work.line()))?;
        Ok(board.work.line())
    }
}

impl Subject for Binomial {
    const PROPERTIES: &'static [&'static str] = &["terms", "coefficient", "number of terms"];

    fn about() -> About {
        About {
            id: "binomial-theorem",
            needs: "For the binomial theorem I need two terms in a bracket to a whole power, such as (2x - 1)^5, and which term you want.",
            examples: &[
                ("Use the binomial theorem to expand (2x - 1)^3", "8x^3 - 12x^2 + 6x - 1"),
                ("Find the coefficient of x^2 in the expansion of (3 + 2x)^5", "1080"),
                ("Find the fourth term of (a - 2b)^6", "-160a^3 b^3"),
            ],
            reference: &[
                "use-binomial-theorem",
                "The binomial theorem",
                "The terms of $(a + b)^n$ are $\\binom{n}{r}a^{n-r}b^r$, for $r$ from $0$ to $n$. The coefficients are row $n$ of Pascal's triangle.",
                "$(x + 2)^3 = x^3 + 3 \\cdot 2x^2 + 3 \\cdot 4x + 8$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let whole_power = brief
            .first(|own| own.as_expression().filter(|own| own.is(Op::Power) && own.base().is(Op::Sum)).cloned())?;
        let mut parts: Pair = whole_power.base().as_op(Op::Sum)?.clone().map(|part| part.terms()[0].clone());
        let exponent = whole(&whole_power.args()[1])
            .filter(|own| *own > 0 && !whole_power.has_operators() && !whole_power.has_calls())?;
        let order = brief.choice(&["ascending powers", "descending powers"]);
        let letter = main_variable(whole_power.variables());
        if order.is_some() || brief.has("as far as") {
            let [first, second] = parts.each_ref().map(|part| degree_in(part, &letter));
            if (first? > second?) != (order == Some("descending powers")) {
                parts.reverse();
            }
        }
        let is_by_triangle = brief.flag("pascal's triangle");
        let is_named =
            [brief.flag("binomial theorem"), brief.flag("expansion"), is_by_triangle, order.is_some()].contains(&true);
        let has_own_letters = |own: &&Expr| own.has_variables() && own.variables().is_subset(&whole_power.variables());
        let is_monomial = |own: &&Expr| own.factors().iter().all(|factor| factor.base().as_variable().is_some());
        let wanted = if let Some(count) = brief.number("opening terms").or_else(|| brief.number("number of terms")) {
            Wanted::Opening(whole(&count).filter(|own| *own > 0)?)
        } else if let Some(last) = brief.number("as far as") {
            let [first, second] = parts.each_ref().map(|part| degree_in(part, &letter));
            let step = second.filter(|step| *step > 0 && first == Some(0) && *last.base() == letter)?;
            Wanted::Opening(degree_in(&last, &letter)? / step + 1)
        } else if let Some((_, None, place)) = brief.first(|own| {
            subscript(own.as_maths()?).filter(|own| own.0 != "S").map(|(_, letter, place)| ((), letter, place))
        }) {
            Wanted::Place(place)
        } else if let Some(letters) =
            brief.first(|own| own.as_expression().filter(has_own_letters).filter(is_monomial).cloned())
        {
            Wanted::Like(letters)
        } else {
            match brief.choice(&["constant term", "middle term", "last term"]) {
                Some("constant term") => Wanted::Like(1.into()),
                Some("last term") => Wanted::Place(exponent + 1),
                Some(_) => Wanted::Middle,
                None => is_named.then_some(Wanted::All)?,
            }
        };
        match (&wanted, brief.wants("coefficient")) {
            (Wanted::All | Wanted::Opening(_), true) => return None,
            _ if brief.wants("number of terms") => {
                let are_unlike = neat(&fraction(&parts[0], &parts[1])).has_variables();
                (matches!(wanted, Wanted::All) && are_unlike).then_some(())?;
            }
            (_, false) => brief.want("terms"),
            _ => {}
        }
        Some(Self { whole_power, parts, exponent, wanted, is_by_triangle })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.whole_power.clone())
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        let power = &power(sum(&self.parts), integer(self.exponent));
        let term = match &self.wanted {
            _ if wanted == ["number of terms"] => say!("the number of terms"),
            Wanted::All if self.is_by_triangle => return Some(say!("Use Pascal's triangle to expand {power}", power)),
            Wanted::All => return Some(say!("Use the binomial theorem to expand {power}", power)),
            Wanted::Opening(count) => say!("the first {count} terms", count = *count as usize),
            Wanted::Place(place) => say!("the term {symbol}", symbol = symbol("T", place)),
            Wanted::Middle => say!("the middle term"),
            Wanted::Like(letters) if letters.has_variables() => say!("the term in {letters}", letters),
            Wanted::Like(_) => say!("the constant term"),
        };
        let term = if wanted == ["coefficient"] { say!("the coefficient of {term}", term) } else { term };
        Some(say!("Find {term} in the expansion of {power}", term, power))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let too_high = |most: i64| {
            declined(say!("I can use the binomial theorem here for powers up to {most}.", most = most as usize))
        };
        if self.exponent > HIGHEST_POWER {
            return Err(too_high(if matches!(self.wanted, Wanted::All) { HIGHEST_EXPANDED } else { HIGHEST_POWER }));
        }
        if board.wants("number of terms") {
            let (n, count) = (integer(self.exponent), integer(self.exponent + 1));
            let says = say!(
                "There is one term for each power of {part} from 0 to {n}, which makes {count}.",
                part = self.parts[1],
                n,
                count
            );
            return board.answer("number of terms", count, says);
        }
        let (places, n, r) = (self.places(), integer(self.exponent), variable("r"));
        if places.len() as i64 > HIGHEST_EXPANDED + 1 {
            return Err(too_high(HIGHEST_EXPANDED));
        }
        if matches!(self.wanted, Wanted::All | Wanted::Opening(_)) {
            let terms = self.expand(board, &places)?;
            board.give("terms", terms);
            return Ok(());
        }
        let general = product([choose(&n, &r), power(&self.parts[0], minus(&n, &r)), power(&self.parts[1], &r)]);
        board.remark(say!(
            "By the binomial theorem, the general term is {general}, where {r} runs from 0 to {n}.",
            general,
            r,
            n
        ))?;
        let (label, is_like) = (board.wanted()[0], matches!(self.wanted, Wanted::Like(_)));
        match places.len() {
            0 if is_like => {
                return board.answer(
                    label,
                    Expr::from(0),
                    say!("No whole number {r} gives such a term, so the answer is 0.", r),
                );
            }
            0 => {
                return Err(declined(say!(
                    "This expansion has only {count} terms.",
                    count = self.exponent as usize + 1
                )));
            }
            2.. if is_like => {
                return Err(declined("More than one term has that power. Name the power of each letter."));
            }
            _ => {}
        }
        let mut found = Vec::new();
        for place in places {
            let term = self.find_term(board, place)?;
            found.push(if label == "terms" { term } else { self.coefficient_in(&term) });
        }
        board.give(label, listed(found));
        Ok(())
    }

    /// The coefficients come from multiplying out `(1 + t)^n`.
    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let own = claimed.each_maths()?;
        if let (Wanted::All, [line], "terms") = (&self.wanted, &own[..], claimed.label) {
            let has_bracket = line
                .terms()
                .iter()
                .any(|term| term.split_sign().1.factors().iter().any(|factor| factor.base().terms().len() > 1));
            return same(&self.whole_power, line).filter(|_| !has_bracket);
        }
        let numbers =
            (&Poly::one() + &Poly::variable(0)).pow(u32::try_from(self.exponent).ok()?).ok()?.coefficients(0)?;
        if claimed.label == "number of terms" {
            return same(&integer(numbers.len()), claimed.number()?);
        }
        let mut terms: Vec<Expr> = self
            .places()
            .into_iter()
            .map(|place| self.term(place, &rational(&numbers[place as usize]), Expr::clone))
            .collect();
        if !matches!(self.wanted, Wanted::Middle) {
            terms = vec![sum(terms)];
        }
        let expected = |term: &Expr| if claimed.label == "terms" { term.clone() } else { self.coefficient_in(term) };
        all_confirmed(terms.iter().zip(&own).map(|(term, own)| same(&expected(term), own)))
            .filter(|_| terms.len() == own.len())
    }

    fn goal(&self) -> Sentence {
        prose("Each term of `(a + b)^n` is `n!/(r!(n - r)!)` times `a^(n - r) b^r`.")
    }

    fn lines(&self) -> Lines {
        if matches!(self.wanted, Wanted::All) { Lines::Values } else { Lines::Landmarks }
    }
}
