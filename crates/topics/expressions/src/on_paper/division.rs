//! Long and short division, to a remainder or into the decimals.

use longhand_algebra::normal::rational_value;
use longhand_engine::{Conclusion, Figure, Method, OtherForm, Outcome, Rewrite, Sentence, Work, say};
use longhand_protocol::Math;
use longhand_syntax::{
    Compound, Expr, Joint, Number, Op, Rational, Value, decimal, equation, integer, plus, product, signed,
};
use num_traits::{Signed, ToPrimitive, Zero};

use super::Digits;
use super::grid::{self, MOST_COLUMNS, Row};
use crate::terms::as_quotient;

const LONGEST_PERIOD: usize = 30;
const METHODS: [Method; 2] = [
    Method { id: "long-division", label: "Long division", plan: |_| Ok(()) },
    Method { id: "short-division", label: "Short division", plan: |_| Ok(()) },
];

/// A division by a whole number, one digit at a time.
pub struct Division {
    dividend: Digits,
    divisor: u64,
    /// For each digit of the dividend, what is divided there: the last remainder with that digit after it.
    rounds: Vec<u64>,
}

impl Division {
    /// Zeros are brought down until it comes out, or has this many places. `None` if it would not fit across a phone.
    pub fn new(dividend: &Expr, divisor: &Expr, places: usize) -> Option<Self> {
        let divisor = Digits::of(divisor).filter(|own| own.places == 0 && own.digits.len() < 5)?;
        let (room, divisor) =
            (MOST_COLUMNS + 1 - divisor.digits.len(), Some(divisor.value()).filter(|value| *value > 0)?);
        let mut dividend = Digits::of(dividend).filter(|own| own.digits.len() <= room)?;
        while dividend.places < places && dividend.value() % divisor > 0 {
            dividend = Some(dividend.padded(dividend.places + 1)).filter(|longer| longer.digits.len() <= room)?;
        }
        let mut left = 0;
        let round = |digit: &u32| {
            left = left % divisor * 10 + u64::from(*digit);
            left
        };
        Some(Self { rounds: dividend.digits.iter().map(round).collect(), dividend, divisor })
    }

    fn scaled(&self, digits: u64) -> Expr {
        Number::from_digits(digits.into(), self.dividend.places as u32).into()
    }

    pub fn quotient(&self) -> Expr {
        self.scaled(self.dividend.value() / self.divisor)
    }

    pub fn remainder(&self) -> Expr {
        self.scaled(self.dividend.value() % self.divisor)
    }

    /// The divisor times the quotient, plus any remainder, is the dividend.
    pub fn check(&self) -> Expr {
        let multiple = product([integer(self.divisor), self.quotient()]);
        let is_exact = self.dividend.value().is_multiple_of(self.divisor);
        equation(if is_exact { multiple } else { plus(multiple, self.remainder()) }, self.scaled(self.dividend.value()))
    }

    /// The first round whose digit of the quotient is written.
    fn start(&self) -> usize {
        let ones = self.rounds.len() - self.dividend.places - 1;
        self.rounds.iter().position(|round| *round >= self.divisor).map_or(ones, |first| first.min(ones))
    }

    pub fn instruction(is_short: bool) -> &'static str {
        match is_short {
            true => "Divide one digit at a time, from the left. Carry each remainder to the next digit.",
            false => "Work from the left: divide, multiply, subtract, and bring down the next digit.",
        }
    }

    /// The one step of a division that is in the times tables, and so needs no paper.
    pub fn recalled(&self) -> Option<Rewrite> {
        let (divisor, quotient, dividend) =
            (integer(self.divisor), self.quotient(), self.scaled(self.dividend.value()));
        let says = match self.dividend.value() % self.divisor {
            0 => say!(
                "From the times table of {divisor}: it goes into {dividend} exactly {quotient} times.",
                divisor,
                dividend,
                quotient
            ),
            _ => say!(
                "From the times table of {divisor}: it goes into {dividend} at most {quotient} times, with {left} left over.",
                divisor,
                dividend,
                quotient,
                left = self.remainder()
            ),
        };
        (self.dividend.places == 0 && self.divisor <= 12 && (2..=10).contains(&(self.dividend.value() / self.divisor)))
            .then(|| Rewrite::fact("divide-on-paper", says, self.check()))
    }

    /// The step, with its layout and a reason for each digit.
    pub fn explaining(&self, step: Rewrite, is_short: bool) -> Rewrite {
        let reason = |step: Rewrite, round: &u64| {
            let [divisor, part, times, left] =
                [self.divisor, *round, round / self.divisor, round % self.divisor].map(integer);
            let fact = equation(&part, plus(product([&divisor, &times]), &left));
            let says = match (round / self.divisor, round % self.divisor) {
                (0, _) => say!("{divisor} does not go into {part}, so write 0.", divisor, part),
                (_, 0) => say!("{part} ÷ {divisor} is exactly {times}.", part, divisor, times),
                _ => say!("{part} ÷ {divisor} is {times}, with {left} left over.", part, divisor, times, left),
            };
            step.because(says, fact)
        };
        self.rounds[self.start()..].iter().fold(step, reason).showing(self.layout(is_short))
    }

    fn layout(&self, is_short: bool) -> Figure {
        let rows = if is_in_a_box() { self.beside_box(is_short) } else { self.under_bracket(is_short) };
        grid::draw(rows, &say!("A written division, which shows that {check}", check = self.check()))
    }

    /// The divisor is on the left, and the quotient above.
    fn under_bracket(&self, is_short: bool) -> Vec<Row> {
        let margin = self.divisor.to_string().len();
        let (last, mut rows) = (margin + self.rounds.len() - 1, self.dividend_and_working(margin, is_short));
        rows[0] = std::mem::take(&mut rows[0]).with_number(margin - 1, self.divisor);
        rows[0].bracket_before(margin);
        let mut quotient = Row::default().with_number(last, self.quotient()).ruled(margin, last);
        let left = self.dividend.value() % self.divisor;
        if left > 0 && self.dividend.places == 0 {
            quotient = quotient.with_number(last + 1 + left.to_string().len(), format!("R{left}"));
        }
        rows.insert(0, quotient);
        rows
    }

    /// The divisor is in a box on the right, and the quotient under that.
    fn beside_box(&self, is_short: bool) -> Vec<Row> {
        let (first, mut rows) = (self.rounds.len() + 2, self.dividend_and_working(1, is_short));
        let [divisor, quotient] = [integer(self.divisor), self.quotient()];
        let end = |number: &Expr| first + number.to_string().replace('.', "").len() - 1;
        if rows.len() == 1 {
            rows.push(Row::default().with_number(self.rounds.len(), self.dividend.value() % self.divisor));
        }
        rows[0] = std::mem::take(&mut rows[0])
            .with_number(end(&divisor), &divisor)
            .ruled(first, end(&divisor).max(end(&quotient)));
        rows[0].bar_before(first);
        rows[1] = std::mem::take(&mut rows[1]).with_number(end(&quotient), &quotient);
        rows
    }

    /// The dividend starts in the square `margin`. Short division has no rows under it.
    fn dividend_and_working(&self, margin: usize, is_short: bool) -> Vec<Row> {
        let (last, start) = (margin + self.rounds.len() - 1, self.start());
        let mut rows = vec![Row::default().with_number(last, self.scaled(self.dividend.value()))];
        for (index, round) in self.rounds.iter().enumerate().skip(start) {
            let (column, taken) = (margin + index, round - round % self.divisor);
            if is_short && index > start && *round >= 10 {
                rows[0].carry_into(column, round / 10);
            } else if !is_short && taken > 0 {
                let first = column + 1 - round.to_string().len();
                rows.extend((rows.len() > 1).then(|| Row::default().with_number(column, round)));
                rows.push(Row::default().with_number(column, taken).ruled(first, column));
                rows.last_mut().into_iter().for_each(|row| row.put(first - 1, '-'));
            }
        }
        rows.extend((rows.len() > 1).then(|| Row::default().with_number(last, self.dividend.value() % self.divisor)));
        rows
    }
}

/// Whether the region puts the divisor in a box to the right of the dividend.
pub(crate) fn is_in_a_box() -> bool {
    longhand_syntax::languages::setting("division") == Some("box")
}

/// `places` is how far to go if the division does not come out.
pub fn set_out(work: &mut Work, places: u32) -> Outcome<Conclusion> {
    let (line, mut conclusion) = (work.line(), Conclusion::default());
    let Some((is_negative, top, bottom)) = as_quotient(&line) else { return Ok(conclusion) };
    let (top, bottom) = (top.split_sign().1, bottom.split_sign().1);
    let (Some(value), Some(shift)) = (rational_value(&line), Digits::of(bottom).map(|own| own.places)) else {
        return Ok(conclusion);
    };
    let scale = Rational::from(10).pow(shift as i32);
    let moved = |size: &Expr| if shift == 0 { Some(size.clone()) } else { decimal(&(rational_value(size)? * &scale)) };
    let (Some(dividend), Some(divisor)) = (moved(top), moved(bottom)) else { return Ok(conclusion) };
    let has_decimals = line.to_string().contains('.');
    let result = decimal(&value).filter(|_| value.is_integer() || has_decimals);
    let places = if result.is_some() { MOST_COLUMNS } else { places as usize };
    let is_for_paper = |own: &Division| {
        let digits = (own.dividend.value() / own.divisor).to_string();
        let is_in_tables =
            own.divisor <= 12 && digits.trim_end_matches('0').parse().unwrap_or(0) <= 12 && result.is_some();
        10u64.pow(own.divisor.ilog10()) != own.divisor && !is_in_tables && own.dividend.value() > own.divisor
    };
    let Some(division) = Division::new(&dividend, &divisor, places).filter(is_for_paper) else { return Ok(conclusion) };
    let has_signs = is_negative || line.any(&|node| node.as_negative().is_some());
    if result.is_none() && (has_signs || has_decimals && places == 0) {
        return Ok(conclusion);
    }
    if shift > 0 {
        let says = say!("Multiply both numbers by {scale}, so that the divisor is a whole number.", scale);
        work.perform(Rewrite::new(
            "clear-decimals",
            says,
            signed(value.is_negative(), Expr::new(Op::Divide, vec![dividend, divisor])),
        ))?;
    }
    work.choose(&METHODS[..if division.divisor <= 12 { 2 } else { 1 }])?;
    let is_short = division.divisor <= 12 && work.wanted_method.as_deref() == Some(METHODS[1].id);
    let says = Sentence::from(Division::instruction(is_short));
    let step = match result {
        Some(result) => {
            let point = if division.dividend.places > 0 {
                "The point in the answer goes above the point in the number."
            } else {
                ""
            };
            Rewrite::new(
                "divide-on-paper",
                says.then(point).then(if value.is_negative() {
                    "The signs differ, so the result is negative."
                } else {
                    ""
                }),
                result,
            )
        }
        None if division.dividend.places > 0 => Rewrite::fact(
            "divide-on-paper",
            says.then("Go one place further than is wanted, to see which way to round."),
            division.check(),
        ),
        None => {
            let both = Value::joined(Joint::Remainder, [division.quotient(), division.remainder()]);
            conclusion.forms.push(OtherForm {
                id: "remainder",
                label: say!("With a remainder"),
                math: Math::new(both.to_string(), both.to_latex()),
            });
            Rewrite::fact("divide-on-paper", says.then(say!("That gives {both}.", both)), division.check())
        }
    };
    work.perform(division.explaining(step, is_short))?;
    Ok(conclusion)
}

/// Shows the division behind a fraction whose decimal recurs, as far as the digits that come round again.
pub(crate) fn divide_for_ever(work: &mut Work) -> Outcome {
    const MOST_PLACES: usize = 4;
    let line = work.line();
    let (Some((_, top, bottom)), Some(digits)) =
        (as_quotient(&line), rational_value(&line).as_ref().and_then(recurring))
    else {
        return Ok(());
    };
    let says = say!(
        "A fraction is a division, so divide {top} by {bottom}. That gives {digits}, whose digits repeat because a remainder comes round again.",
        top,
        bottom,
        digits
    );
    work.perform(match Division::new(top, bottom, MOST_PLACES) {
        Some(division) => division.explaining(Rewrite::fact("divide-on-paper", says, division.check()), false),
        None => Rewrite::remark("divide-on-paper", says),
    })
}

/// The value as a recurring decimal, if it is one whose block is not too long to write.
pub fn recurring(value: &Rational) -> Option<Value> {
    let (mut rest, mut seen) = (value.abs().fract(), Vec::new());
    while !seen.contains(&rest) {
        (!rest.is_zero() && seen.len() < LONGEST_PERIOD).then_some(())?;
        seen.push(rest.clone());
        rest = (rest * Rational::from(10)).fract();
    }
    let period = seen.len() - seen.iter().position(|old| *old == rest)?;
    let digits = (value.abs() * Rational::from(10).pow(seen.len() as i32)).to_integer();
    Some(
        Compound::Endless(
            signed(value.is_negative(), Number::from_digits(digits, seen.len().to_u32()?)),
            period as u32,
        )
        .into(),
    )
}

pub(crate) fn recurring_form(line: &Expr) -> Option<OtherForm> {
    let digits = recurring(&rational_value(line)?)?;
    Some(OtherForm {
        id: "recurring",
        label: say!("Recurring decimal"),
        math: Math::new(digits.to_string(), digits.to_latex()),
    })
}
