//! Text to words and values. A value's spelling is its class, such as `{money}`, so that phrases can ask for one.

use std::ops::Range;

use longhand_syntax::{
    Compound, Constant, Expr, Function, Joint, Op, Sentence, Unit, Value, apply, parse, signed, variable,
};

use super::arithmetic::{self, Digits};
use super::respell::{CURRENCIES, is_digit, period};
use super::units::{self, after_word};
use super::{BOOK, number_names};
use crate::tokens::{Sort, Token};

const OPERATORS: [&str; 5] = ["+", "-", "*", "/", "÷"];

#[derive(Clone)]
pub(super) struct Lexeme {
    pub token: Token,
    pub value: Option<Value>,
}

impl Lexeme {
    pub fn is(&self, spelling: &str) -> bool {
        self.token.spelling == spelling
    }

    pub fn is_letter(&self) -> bool {
        self.value.is_some() && !self.token.spelling.starts_with('{')
    }

    pub fn has_unit(&self) -> bool {
        ["{money}", "{time}", "{quantity}", "{measured-calculation}"].iter().any(|class| self.is(class))
    }
}

struct Lexer<'a> {
    typed: &'a str,
    /// The same bytes in lower case.
    text: &'a str,
    digits: Digits,
    /// Whether "pounds" are money.
    has_sterling: bool,
    /// Whether it is about an equation or an expression as a whole, as a question on the named properties is.
    takes_algebra: bool,
    /// Whether each number stands alone, and is no part of a calculation.
    takes_one_number: bool,
    found: Vec<Lexeme>,
}

/// A class, the value, and the text after it.
type Found<'a> = (&'static str, Value, &'a str);

pub(super) fn split(typed: &str, bytes: Range<usize>, are_digits_apart: bool) -> Vec<Lexeme> {
    let lower = typed.to_ascii_lowercase();
    let mut lexer = Lexer::new(&typed[..bytes.end], &lower);
    if are_digits_apart {
        lexer.digits = Digits::Apart;
    }
    let mut found = with_calculations(lexer.run(bytes.start));
    // After a value, "each" is no filler: `£3 each` is a rate.
    for at in 1..found.len() {
        if found[at - 1].value.is_some() && BOOK.is(&found[at].token.spelling, "like-per") {
            found[at].token.spelling = "per".into();
        }
    }
    let mut follows_filler = false;
    found.retain(|own| {
        let is = |class| own.value.is_none() && BOOK.is(&own.token.spelling, class);
        follows_filler = (is("filler") || follows_filler && is("after-filler")) && !is("kept") || is("dropped");
        !follows_filler
    });
    found
}

pub(super) fn quantities(typed: &str) -> Vec<(Range<usize>, Value)> {
    let lower = typed.to_ascii_lowercase();
    let found = Lexer { takes_one_number: true, ..Lexer::new(typed, &lower) }.run(0);
    found.into_iter().filter(Lexeme::has_unit).filter_map(|own| Some((own.token.bytes, own.value?))).collect()
}

impl<'a> Lexer<'a> {
    fn new(typed: &'a str, lower: &'a str) -> Self {
        Self {
            typed,
            text: &lower[..typed.len()],
            digits: Digits::of(typed),
            has_sterling: lower.contains(CURRENCIES[1].0) || lower.contains("pence"),
            takes_algebra: lower.split(|next: char| !next.is_alphabetic()).any(|word| BOOK.is(word, "about-algebra")),
            takes_one_number: false,
            found: Vec::new(),
        }
    }

    fn run(mut self, mut at: usize) -> Vec<Lexeme> {
        while let Some(start) = self.text[at..].find(|next| next != ' ').map(|gap| at + gap) {
            let rest = &self.text[start..];
            let (sort, spelling, value, after) = match self.value(rest) {
                Some((class, value, after)) => (Sort::Maths, class.into(), Some(value), after),
                None => self.word_or_sign(rest),
            };
            at = self.text.len() - after.len();
            self.found.push(Lexeme { token: Token { sort, bytes: start..at, spelling }, value });
        }
        self.found
    }

    fn follows(&self, class: &str) -> bool {
        self.found.last().is_some_and(|last| last.value.is_none() && BOOK.is(&last.token.spelling, class))
    }

    fn as_typed(&self, rest: &str) -> &'a str {
        &self.typed[self.typed.len() - rest.len()..]
    }

    fn value(&self, rest: &'a str) -> Option<Found<'a>> {
        let is_in_a_calculation = self
            .found
            .iter()
            .rev()
            .find(|last| !last.is("("))
            .is_some_and(|last| OPERATORS.iter().any(|sign| last.is(sign)));
        let follows_unit = self.found.last().is_some_and(|last| last.has_unit() || last.is(")"));
        // After a quantity, a dash subtracts.
        if follows_unit
            && rest.starts_with('-')
            && (rest.starts_with("- ") || !self.text[..self.text.len() - rest.len()].ends_with(' '))
        {
            return None;
        }
        (self.spelled_word(rest).or_else(|| self.algebra(rest)).or_else(|| self.set(rest)).or_else(|| self.pair(rest)))
            .or_else(|| self.money(rest))
            .or_else(|| self.place(rest))
            .or_else(|| {
                let is_one_number = is_in_a_calculation || self.takes_one_number;
                let (number, after) = arithmetic::read(rest, self.digits, is_one_number)?;
                Some(self.with_ending(number, after))
            })
            .or_else(|| {
                let (number, after) = number_names::read(rest).filter(|_| !is_idle_count(rest))?;
                let (class, value, after) = self.with_ending(number.clone(), after);
                Some((
                    if class == "{number}" && number.to_string().contains('.') { "{decimal-name}" } else { class },
                    value,
                    after,
                ))
            })
            .or_else(|| self.lone_unit(rest))
    }

    /// The letters that are to be arranged.
    fn spelled_word(&self, rest: &'a str) -> Option<Found<'a>> {
        let typed = self.as_typed(rest);
        let run = typed.split([' ', '\n']).next()?.trim_end_matches(['.', '?', ',']);
        let letters: String = run.replace(CURRENCIES[0].0, "$").replace(['"', '\'', ','], "");
        let is_capitals = letters.len() > 2 && letters.chars().all(|next| next.is_ascii_uppercase());
        let is_announced = self.follows("before-word")
            || is_capitals && self.text.contains("letters") && self.follows("before-capitals");
        let is_plain = letters.chars().all(|next| next.is_ascii_alphanumeric() || "#@$%&*".contains(next));
        (is_announced && is_plain && letters.len() > 1)
            .then(|| ("{word}", Value::Words(Sentence::verbatim(letters)), &rest[run.len()..]))
    }

    fn algebra(&self, rest: &'a str) -> Option<Found<'a>> {
        let starts_piece =
            self.found.last().is_none_or(|last| last.value.is_none() && !"(=+-*/".contains(&last.token.spelling));
        (self.takes_algebra && starts_piece).then_some(())?;
        let is_word = |word: &&str| {
            let word = word.trim_end_matches([':', '.', '?', ',']);
            word.len() > 1 && BOOK.knows(word)
        };
        let length: usize = rest.split(' ').take(60).take_while(|word| !is_word(word)).map(|word| word.len() + 1).sum();
        let run = self.as_typed(rest)[..length.min(rest.len())].split(['\n', '?', ':']).next()?.split(". ").next()?;
        let run = run.trim_end_matches([' ', '.', ',']);
        let run = run.strip_suffix(" a").filter(|maths| maths.ends_with(is_digit)).unwrap_or(run);
        let maths = parse(run).ok().filter(|maths| maths.size() > 2 && run.contains(['=', '+', '*', '(']))?;
        Some((if maths.is_statement() { "{equation}" } else { "{expression}" }, maths.into(), &rest[run.len()..]))
    }

    fn set(&self, rest: &'a str) -> Option<Found<'a>> {
        let (inside, _) = self.as_typed(rest).strip_prefix('{')?.split_once('}')?;
        let members = inside.split(',').map(|member| parse(member).ok()).collect::<Option<_>>()?;
        Some(("{set}", Value::List(members), &rest[inside.len() + 2..]))
    }

    fn pair(&self, rest: &'a str) -> Option<Found<'a>> {
        (!self.found.last().is_some_and(Lexeme::is_letter)).then_some(())?;
        let (x, after) = arithmetic::read(rest.strip_prefix('(')?, Digits::Apart, true)?;
        let (y, after) = arithmetic::read(after.strip_prefix(',')?, Digits::Apart, true)?;
        Some(("{pair}", Value::Point(vec![x, y]), after.strip_prefix(')')?))
    }

    fn money(&self, rest: &'a str) -> Option<Found<'a>> {
        let size = rest.strip_prefix('-').unwrap_or(rest);
        let (sign, after) =
            CURRENCIES.iter().find_map(|(stand_in, sign)| Some((sign, size.strip_prefix(*stand_in)?)))?;
        let ((amount, after), unit) = (arithmetic::read(after, self.digits, true)?, Unit::named(sign)?);
        let amount = signed(size.len() < rest.len(), amount);
        Some(match units::per(after) {
            Some((below, after)) => ("{quantity}", Value::quantity(amount, &unit.per(&below)), after),
            None => ("{money}", Value::quantity(amount, &unit), after),
        })
    }

    /// "Ten thousandths" is a place only where one is wanted.
    fn place(&self, rest: &'a str) -> Option<Found<'a>> {
        let (worth, after) = number_names::read_place(rest)?;
        let next = after.split(' ').nth(1).unwrap_or("");
        let is_named = ["place", "digit", "column"].iter().any(|word| next.starts_with(word));
        (is_named || !rest.starts_with("units")).then_some(())?;
        let is_wanted = is_named || self.follows("before-place");
        let is_ordinal = !is_wanted && !rest[..rest.len() - after.len()].ends_with('s');
        (!is_ordinal && (is_wanted || number_names::read(rest).is_none())).then(|| ("{place}", worth.into(), after))
    }

    fn lone_unit(&self, rest: &'a str) -> Option<Found<'a>> {
        let (unit, after) = units::read(rest, self.has_sterling).filter(|_| self.follows("before-unit"))?;
        let is_a_word = rest.len() - after.len() < 3
            && (after.starts_with(' ') && rest.starts_with("in") || after.starts_with('('));
        let is_a_letter =
            rest.len() - after.len() == 1 && (rest.starts_with(['p', 'k', 't']) || after.trim_start().starts_with('='));
        (!is_a_word && !is_a_letter || self.as_typed(rest).starts_with('K')).then(|| ("{unit}", (&unit).into(), after))
    }

    /// The number with whatever after it belongs to it.
    fn with_ending(&self, number: Expr, rest: &'a str) -> Found<'a> {
        let next = rest.trim_start_matches(' ');
        let after_any = |words: &[&str]| words.iter().find_map(|word| after_word(next, word));
        let wrapped = |function| signed(number.split_sign().0, apply(function, number.split_sign().1));
        let places = if let Op::Number(digits) = number.split_sign().1.op() { digits.places() } else { 0 };
        match rest.chars().next() {
            Some(mark) if let Some(period) = period(mark).filter(|_| places > 0) => {
                ("{endless}", Compound::Endless(number, period).into(), &rest[mark.len_utf8()..])
            }
            _ if let Some(after) = after_any(&["recurring", "repeating"]).filter(|_| places > 0) => {
                ("{endless}", Compound::Endless(number, places).into(), after)
            }
            _ if let Some(after) = after_any(&["percent", "per cent"]) => {
                ("{percent}", wrapped(Function::Percent).into(), after)
            }
            _ if let Some(found) = self.measured(&number, rest) => found,
            _ if let Some(after) = after_any(&["°", "degrees", "degree", "deg"]) => {
                ("{angle}", wrapped(Function::Degrees).into(), after)
            }
            _ if let Some(found) = self.class(&number, next) => found,
            _ => (class_of(&number), number.into(), rest),
        }
    }

    fn unit_after(&self, rest: &'a str) -> Option<(Unit, &'a str)> {
        let next = rest.strip_prefix([' ', '-']).unwrap_or(rest);
        let (unit, after) = units::read(next, self.has_sterling)?;
        let is_short = next.len() - after.len() < 3;
        let is_a_word = is_short && unit.is("in") && after.starts_with(' ') && {
            let word = after[1..].split(' ').next().unwrap_or("").trim_end_matches(['.', ',', '?']);
            !BOOK.is(word, "after-inches")
        };
        let is_a_letter = is_short
            && (after.starts_with('(')
                || unit.is("p") && next.len() < rest.len()
                || self.as_typed(next).starts_with('k') && unit.is("K"));
        (!is_a_word && !is_a_letter).then_some((unit, after))
    }

    /// The unit in "3/8 of a litre".
    fn unit_of_a_part(&self, number: &Expr, rest: &'a str) -> Option<(Unit, &'a str)> {
        (class_of(number) == "{number}").then_some(())?;
        let name = [" of a ", " of an "].iter().find_map(|link| rest.strip_prefix(link))?;
        units::read(name, self.has_sterling).filter(|(_, after)| name.len() - after.len() > 2)
    }

    /// `5 cm`, or `5 ft 3 in`.
    fn measured(&self, number: &Expr, rest: &'a str) -> Option<Found<'a>> {
        let (mut unit, mut rest) = self.unit_after(rest).or_else(|| self.unit_of_a_part(number, rest))?;
        if let (Op::Product, [factors @ .., last]) = number.parts()
            // `36pi` and `2sqrt(3)` are one amount each.
            && !matches!(last.op(), Op::Power | Op::Constant(_) | Op::Function(Function::Root))
        {
            let times = || Value::Words(Sentence::verbatim("×"));
            let items = factors
                .iter()
                .flat_map(|factor| [factor.clone().into(), times()])
                .chain([Value::quantity(last, &unit)]);
            return Some(("{measured-calculation}", Value::joined(Joint::Calculation, items), rest));
        }
        let mut parts = vec![Value::quantity(number, &unit)];
        let class = if unit.is_money() {
            "{money}"
        } else if unit.is_time() {
            "{time}"
        } else {
            "{quantity}"
        };
        loop {
            let next = rest.strip_prefix(" and ").filter(|_| unit.is_time()).unwrap_or(rest);
            let more = arithmetic::read(next, self.digits, true)
                .and_then(|(amount, after)| Some((amount, self.unit_after(after)?)));
            let is_smaller = |(amount, (own, _)): &(Expr, (Unit, &str))| {
                own.is_like(&unit) && own.size() < unit.size() && amount.as_negative().is_none()
            };
            let Some((amount, smaller)) = more.filter(is_smaller) else { break };
            (unit, rest) = smaller;
            parts.push(Value::quantity(amount, &unit));
        }
        Some((class, if parts.len() == 1 { parts.remove(0) } else { Value::joined(Joint::MixedUnits, parts) }, rest))
    }

    /// `10 < h <= 20`, in a table of grouped data.
    fn class(&self, low: &Expr, rest: &'a str) -> Option<Found<'a>> {
        let sign = |text: &'a str| {
            let after = text.trim_start().strip_prefix('<')?;
            Some((after.starts_with('='), after.trim_start_matches(['=', ' '])))
        };
        let (is_low_closed, after) = sign(rest).filter(|_| self.text.contains("freq"))?;
        let (is_high_closed, after) = sign(after.strip_prefix(char::is_alphabetic)?)?;
        let (high, after) = arithmetic::read(after, self.digits, true)?;
        Some((
            "{class}",
            Value::Interval { ends: [low.clone(), high], is_closed: [is_low_closed, is_high_closed] },
            after,
        ))
    }

    fn word_or_sign(&self, rest: &'a str) -> (Sort, String, Option<Value>, &'a str) {
        let first = rest.chars().next().unwrap_or(' ');
        let is_in_word = |next: char| next.is_alphabetic();
        let length = match first {
            _ if first.is_alphabetic() => {
                let letters = rest.find(|next| !is_in_word(next)).unwrap_or(rest.len());
                letters + if letters > 1 && after_word(&rest[letters..], "'s").is_some() { 2 } else { 0 }
            }
            '_' if rest.starts_with("_(_") => rest.find(')').map_or(1, |end| end + 1),
            '_' => rest.find(|next| next != '_').unwrap_or(rest.len()),
            '<' | '>' if rest[1..].starts_with('=') => 2,
            _ => first.len_utf8(),
        };
        let length = if ["q1", "q2", "q3"].iter().any(|name| rest.starts_with(name)) { 2 } else { length };
        let (word, after) = rest.split_at(length);
        let typed = &self.as_typed(rest)[..length];
        let next = after.strip_prefix(' ').unwrap_or("").split([' ', ')']).next().unwrap_or("");
        let is_article = word == "a"
            && next.starts_with(|first: char| first.is_alphanumeric() || !first.is_ascii() && !"∩∪".contains(first))
            && !BOOK.is(next, "after-letter");
        let follows_quantity =
            self.found.last().is_some_and(|last| last.value.is_some() && !last.is_letter() || last.is(")"));
        let is_times = word == "x"
            && follows_quantity
            && after.trim_start().starts_with(|next: char| is_digit(next) || !next.is_ascii());
        let is_in_compound = after.chars().take(2).filter(|next| next.is_alphabetic()).count() == 2
            && self.text[..self.text.len() - rest.len()].ends_with(char::is_alphanumeric);
        let (sort, spelling) = match first {
            _ if is_times => (Sort::Word, "*"),
            _ if length == 1 && first.is_alphabetic() && !is_article => {
                return (Sort::Maths, word.into(), Some(variable(typed).into()), after);
            }
            '_' => (Sort::Word, "_"),
            '[' | ']' => (Sort::Word, if first == '[' { "(" } else { ")" }),
            '|' if self.found.last().is_some_and(|last| last.is("a") || last.is("b")) => (Sort::Word, "{bar}"),
            '-' if is_in_compound => (Sort::Word, "hyphen"),
            _ if (2..=4).contains(&length)
                && !BOOK.knows(word)
                && typed.bytes().all(|byte| byte.is_ascii_uppercase()) =>
            {
                (Sort::Word, "{label}")
            }
            ',' | '.' | ';' | ':' | '?' | '!' | '\n' | '\t' | '"' | '|' => (Sort::Mark, word),
            _ => (Sort::Word, word),
        };
        (sort, spelling.into(), None, after)
    }
}

/// The "one" of "one leg is 5" and the "two" of "two angles are" measure nothing.
fn is_idle_count(text: &str) -> bool {
    let mut words = text.split([' ', ',', '.']);
    matches!(words.next(), Some("one" | "two")) && words.next().is_some_and(|next| BOOK.is(next, "counted"))
}

fn class_of(number: &Expr) -> &'static str {
    let size = number.split_sign().1;
    let is_digits = |part: &Expr| matches!(part.split_sign().1.op(), Op::Number(_));
    match size.parts() {
        (Op::Number(digits), _) if digits.places() == 0 && size == number => "{count}",
        (Op::Function(Function::Percent), _) => "{percent}",
        (Op::Constant(Constant::Pi), _) => "{pi}",
        (Op::Fraction, sides) if sides.iter().all(is_digits) => "{number}",
        (Op::Divide, _) => "{division}",
        (Op::Sum | Op::Product | Op::Fraction, _) => "{calculation}",
        _ => "{number}",
    }
}

/// Makes one value of each run of quantities, numbers, signs and brackets that is a calculation with units.
fn with_calculations(found: Vec<Lexeme>) -> Vec<Lexeme> {
    let is_operator = |own: &Lexeme| OPERATORS.iter().any(|sign| own.is(sign));
    let is_operand = |own: &Lexeme| {
        own.has_unit() || ["{count}", "{number}", "{calculation}", "{division}"].iter().any(|class| own.is(class))
    };
    let is_factor = |left: &Lexeme, right: &Lexeme| {
        is_operand(left) && right.is("(") && left.token.bytes.end == right.token.bytes.start
    };
    let is_linked = |left: &Lexeme, right: &Lexeme| {
        (is_operator(left) || left.is("(")) && (is_operand(right) || right.is("("))
            || (is_operand(left) || left.is(")")) && (is_operator(right) || right.is(")"))
            || is_factor(left, right)
    };
    let merged = |run: &[Lexeme]| {
        if !run.iter().any(is_operator) || !run.iter().any(Lexeme::has_unit) {
            return run.to_vec();
        }
        let item = |own: &Lexeme| {
            own.value.clone().unwrap_or_else(|| Value::Words(Sentence::verbatim(own.token.spelling.replace('*', "×"))))
        };
        let spread = |value: Value| value.as_joined(Joint::Calculation).map_or(vec![value.clone()], <[_]>::to_vec);
        let bytes = run[0].token.bytes.start..run[run.len() - 1].token.bytes.end;
        let token = Token { sort: Sort::Maths, bytes, spelling: "{measured-calculation}".into() };
        vec![Lexeme { token, value: Some(Value::joined(Joint::Calculation, run.iter().map(item).flat_map(spread))) }]
    };
    found.chunk_by(is_linked).flat_map(merged).collect()
}
