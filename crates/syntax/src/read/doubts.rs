//! Maths that people read in two ways. Each kind gives one doubt, whose other reading changes every place of that kind.

use std::ops::Range;

use super::extent::{factor_end, is_tight, juxtaposed_end};
use super::names::Callee;
use super::tokens::{Spanned, Token};
use crate::{Constant, Doubt, Function, Op, Order, Relation, integer};
use crate::{Sentence, quoting};

/// A range of characters, and what takes its place.
type Edit = (Range<usize>, String);

/// One place that could be read another way.
struct Place {
    note: Sentence,
    label: Sentence,
    edits: Vec<Edit>,
}

struct Maths<'a> {
    text: &'a [char],
    tokens: &'a [Spanned],
}

pub(super) fn find(text: &[char], tokens: &[Spanned]) -> Vec<Doubt> {
    let maths = Maths { text, tokens };
    let kinds = [
        Maths::short_divisor,
        Maths::long_divisor,
        Maths::fraction_as_divisor,
        Maths::short_exponent,
        Maths::bare_argument,
        Maths::digit_after_letter,
        Maths::digit_after_factor,
        Maths::capital_letter,
        Maths::power_of_ten,
        Maths::improper_mixed_number,
        Maths::factorial_before_equals,
        Maths::equations_run_together,
        Maths::percent_between_numbers,
        Maths::added_percentage,
        Maths::leading_dash,
    ];
    let doubt = |kind: fn(&_, usize) -> Option<Place>| {
        let mut places = (0..tokens.len()).filter_map(|at| kind(&maths, at));
        let Place { note, label, mut edits } = places.next()?;
        edits.extend(places.flat_map(|place| place.edits));
        Some(Doubt::new(note, label, &edited(text, edits)))
    };
    kinds.into_iter().filter_map(doubt).collect()
}

pub(super) fn edited(text: &[char], mut edits: Vec<Edit>) -> String {
    edits.order_by_key(|(range, _)| range.start);
    let (mut result, mut done) = (String::new(), 0);
    for (range, replacement) in edits {
        result.extend(&text[done..range.start.max(done)]);
        result += &replacement;
        done = done.max(range.end);
    }
    result.extend(&text[done..]);
    result
}

impl Maths<'_> {
    fn token(&self, at: usize) -> Option<&Token> {
        self.tokens.get(at).map(|(token, _)| token)
    }

    fn span(&self, tokens: Range<usize>) -> Range<usize> {
        let start = self.tokens[tokens.start].1.start;
        start..self.tokens[tokens.end - 1].1.end.max(start)
    }

    fn written(&self, at: usize) -> String {
        self.text[self.tokens[at].1.clone()].iter().collect()
    }

    /// These tokens as they were written, cut short to fit in a note.
    fn quote(&self, tokens: Range<usize>) -> String {
        let characters = &self.text[self.span(tokens)];
        if characters.len() > 24 {
            characters[..23].iter().chain(&['…']).collect()
        } else {
            characters.iter().collect()
        }
    }

    fn bracket(&self, tokens: Range<usize>) -> Vec<Edit> {
        let Range { start, end } = self.span(tokens);
        vec![(start..start, "(".into()), (end..end, ")".into())]
    }

    fn respell(&self, at: usize, note: Sentence, label: Sentence, spelling: String) -> Option<Place> {
        Some(Place { note, label, edits: vec![(self.tokens[at].1.clone(), spelling)] })
    }

    fn is_number(&self, at: usize) -> bool {
        matches!(self.token(at), Some(Token::Number(_)))
    }

    /// `3/4 / 1/2`.
    fn fraction_as_divisor(&self, at: usize) -> Option<Place> {
        let is_slash = |at: usize| matches!(self.token(at), Some(Token::Sign('/')));
        let middle = factor_end(self.tokens, at + 1);
        let is_set_apart =
            is_slash(at) && !is_tight(self.tokens, at + 1) && is_slash(middle) && is_tight(self.tokens, middle);
        let divisor = at + 1..factor_end(self.tokens, middle + 1);
        (is_set_apart && divisor.end > middle + 1).then(|| Place {
            note: quoting!(
                "I divided from left to right, and not by the whole of {other}.",
                other = self.quote(divisor.clone())
            ),
            label: quoting!("Divide by {other}", other = self.quote(divisor.clone())),
            edits: self.bracket(divisor),
        })
    }

    /// `1/2x`, `6/2(1 + 2)`. The space in `1/2 x` settles it.
    fn short_divisor(&self, at: usize) -> Option<Place> {
        matches!(self.token(at)?, Token::Sign('/' | '÷')).then_some(())?;
        let (short, long) = (factor_end(self.tokens, at + 1), juxtaposed_end(self.tokens, at + 1));
        let is_set_apart = is_tight(self.tokens, at + 1) && !is_tight(self.tokens, short);
        // The x of `1/sin 2x` belongs to the angle.
        let is_argument = matches!(self.token(at + 1), Some(Token::Callee(_)))
            && self.is_number(short - 1)
            && matches!(self.token(short), Some(Token::Letter(_)));
        (long > short && !is_set_apart && !is_argument && self.long_divisor(at).is_none()).then(|| Place {
            note: quoting!(
                "I divided by {taken} only, not by {other}.",
                taken = self.quote(at + 1..short),
                other = self.quote(at + 1..long)
            ),
            label: quoting!("Divide by {other}", other = self.quote(at + 1..long)),
            edits: self.bracket(at + 1..long),
        })
    }

    /// `12x^5 ÷ 4x^2`, which a calculator would take from left to right.
    fn long_divisor(&self, at: usize) -> Option<Place> {
        (*self.token(at)? == Token::Sign('÷')).then_some(())?;
        let (short, long) = (factor_end(self.tokens, at + 1), juxtaposed_end(self.tokens, at + 1));
        matches!(self.token(short)?, Token::Letter(_) | Token::Callee(_) | Token::Defined(_)).then_some(())?;
        let (first, gap) = (self.quote(at + 1..short), self.tokens[short].1.start);
        Some(Place {
            note: quoting!("I divided by the whole of {other}.", other = self.quote(at + 1..long)),
            label: quoting!("Divide by {first} only", first),
            edits: vec![(gap..gap, " * ".into())],
        })
    }

    /// `e^2x`, `x^1/2`, `8^2/3`; but `x^2y` and `x^2/3` are everyday spellings.
    fn short_exponent(&self, at: usize) -> Option<Place> {
        (at > 0 && *self.token(at)? == Token::Sign('^')).then_some(())?;
        let first = at + 1 + usize::from(*self.token(at + 1)? == Token::Sign('-'));
        let (Token::Number(exponent) | Token::Letter(exponent)) = self.token(first)? else { return None };
        let is_exponential = self.is_number(at - 1) || self.token(at - 1) == Some(&Token::Letter(Constant::E.into()));
        let is_tight_letter = |at: &usize| {
            is_tight(self.tokens, *at)
                && matches!(self.token(*at), Some(Token::Letter(letter)) if !letter.is(Op::Constant(Constant::E)))
        };
        let is_halved = self.token(first + 1) == Some(&Token::Sign('/'))
            && self.is_number(first + 2)
            && is_tight(self.tokens, first + 1)
            && self.token(first + 3) != Some(&Token::Sign('^'));
        let end = if is_halved && (is_exponential || *exponent == integer(1)) {
            first + 3
        } else if is_exponential && is_tight_letter(&(first + 1)) {
            first + 1 + (first + 1..).take_while(is_tight_letter).count()
        } else {
            return None;
        };
        let (short, long) = (self.quote(at + 1..first + 1), self.quote(at + 1..end));
        Some(Place {
            note: quoting!("I took the exponent to be {short}, not {long}.", short, long),
            label: quoting!("Make the exponent {long}", long),
            edits: self.bracket(at + 1..end),
        })
    }

    /// `√2x`, `sin x/2`.
    fn bare_argument(&self, at: usize) -> Option<Place> {
        let Token::Callee(callee) = self.token(at)? else { return None };
        let is_plain = |at: &usize| matches!(self.token(*at), Some(Token::Number(_) | Token::Letter(_)));
        let (start, mut end) = (at + 1, at + 1);
        while is_plain(&end) {
            end = factor_end(self.tokens, end);
        }
        let first = factor_end(self.tokens, start);
        let other = match callee {
            _ if end == start => return None,
            Callee::Sqrt | Callee::Cbrt if first < end => first,
            Callee::Sqrt | Callee::Cbrt => return None,
            _ if self.token(end) == Some(&Token::Sign('/')) && self.is_number(end + 1) => end + 2,
            _ => return None,
        };
        let (name, other_text) = (self.written(at), self.quote(start..other));
        Some(Place {
            note: quoting!(
                "I read this as {name}({other}), not {name}({other_text}).",
                name,
                other = self.quote(start..end),
                other_text
            ),
            label: quoting!("Use {name}({other_text})", name, other_text),
            edits: self.bracket(start..other),
        })
    }

    /// `x2`, unless an `x1` or an `x0` shows that these are subscripts.
    fn digit_after_letter(&self, at: usize) -> Option<Place> {
        let Token::Letter(letter) = self.token(at)? else { return None };
        let (name, digits) = letter.as_variable()?.split_once('_')?;
        let written = self.written(at);
        (!written.contains('_')).then_some(())?;
        let is_first = |other: &str| other.strip_prefix(name).is_some_and(|index| matches!(index, "_0" | "_1"));
        (!self.variables().any(is_first)).then_some(())?;
        let note = quoting!(
            "I read {written} as a letter with a subscript, {letter}. For a power, type {name}^{digits}.",
            written,
            letter,
            name,
            digits
        );
        self.respell(at, note, quoting!("Read it as {name}^{digits}", name, digits), format!("{name}^{digits}"))
    }

    /// `x 2` and `(x + 3)2`, which is what becomes of a power when it is copied as plain text.
    fn digit_after_factor(&self, at: usize) -> Option<Place> {
        let digit = (at > 0 && self.is_number(at)).then(|| self.written(at))?;
        let ends_term = !matches!(self.token(at + 1), Some(Token::Sign('^' | '*') | Token::Suffix(_)));
        (matches!(digit.as_bytes(), [b'2'..=b'9']) && ends_term).then_some(())?;
        let mut depth = 0;
        let start = (0..at).rev().find(|before| {
            depth += i32::from(matches!(self.tokens[*before].0, Token::Close(_)));
            depth -= i32::from(matches!(self.tokens[*before].0, Token::Open(_)));
            depth <= 0
        })?;
        // A script ends before the number, and a fraction in brackets is a factor of it.
        let is_script = start > 0 && matches!(self.token(start - 1)?, Token::Sign('^' | '_' | '→'));
        let is_fraction = self.tokens[start..at].iter().any(|(token, _)| *token == Token::Sign('/'))
            && matches!(self.token(at + 1), Some(Token::Letter(_) | Token::Callee(_) | Token::Open(_)));
        let is_factor = matches!(self.token(at - 1)?, Token::Letter(_) | Token::Close(_));
        (is_factor && !is_script && !is_fraction).then_some(())?;
        let (base, end) = (self.quote(start..at), self.tokens[at].1.end);
        Some(Place {
            note: quoting!(
                "I read this as {base} times {digit}. If the {digit} was a power, it has lost its place.",
                base,
                digit
            ),
            label: quoting!("Read it as {base}^{digit}", base, digit),
            edits: vec![(self.span(start..at).end..end, format!("^{digit}"))],
        })
    }

    fn variables(&self) -> impl Iterator<Item = &str> {
        self.tokens.iter().filter_map(|(token, _)| match token {
            Token::Letter(letter) => letter.as_variable().map(|name| &**name),
            _ => None,
        })
    }

    /// `X` beside `x`.
    fn capital_letter(&self, at: usize) -> Option<Place> {
        let Token::Letter(letter) = self.token(at)? else { return None };
        let name = letter.as_variable().filter(|name| name.starts_with(|first: char| first.is_ascii_uppercase()))?;
        let small = name.to_ascii_lowercase();
        self.variables().any(|other| other == small).then_some(())?;
        // A triangle's givens are `A = 30°; a = 5`.
        let is_label = |at: usize| {
            (at == 0 || matches!(self.token(at - 1), Some(Token::Sign(';' | ','))))
                && matches!(self.token(at + 1), None | Some(Token::Sign(';' | ',') | Token::Relation(Relation::Equal)))
        };
        let is_own = |at: &usize| matches!(self.token(*at), Some(Token::Letter(own)) if own.as_variable().is_some_and(|own| own.eq_ignore_ascii_case(name)));
        (!(0..self.tokens.len()).filter(is_own).all(is_label)).then_some(())?;
        let note = quoting!("I read {name} and {small} as two different letters.", name, small);
        // Next to other letters, it could complete a name.
        let is_crowded = |at| {
            is_tight(self.tokens, at)
                && matches!(self.tokens[at - 1..=at], [(Token::Letter(_), _), (Token::Letter(_), _)])
        };
        let spelling = if is_crowded(at) || is_crowded(at + 1) { format!(" {small} ") } else { small.clone() };
        self.respell(at, note, quoting!("Read {name} as {small}", name, small), spelling)
    }

    /// `2e+1`.
    fn power_of_ten(&self, at: usize) -> Option<Place> {
        let Token::Number(number) = self.token(at)? else { return None };
        let written = self.written(at);
        let (digits, exponent) = written.split_once('e').filter(|(_, exponent)| exponent.starts_with(['+', '-']))?;
        let other = format!("{digits}e {} {}", &exponent[..1], &exponent[1..]);
        self.respell(
            at,
            quoting!("I read {written} as {number}.", written, number),
            quoting!("Read it as {other}", other),
            other,
        )
    }

    /// `2 7/3`.
    fn improper_mixed_number(&self, at: usize) -> Option<Place> {
        let Token::Number(number) = self.token(at)? else { return None };
        let [whole, top, bottom] = number.as_op(Op::Mixed)?;
        matches!((top.op(), bottom.op()), (Op::Number(top), Op::Number(bottom)) if top.value() >= bottom.value())
            .then_some(())?;
        let note = quoting!("I read {number} as a mixed number, {whole} + {top}/{bottom}.", number, whole, top, bottom);
        self.respell(at, note, "Multiply instead".into(), format!("{whole}({top}/{bottom})"))
    }

    /// `n!=120`.
    fn factorial_before_equals(&self, at: usize) -> Option<Place> {
        (*self.token(at)? == Token::Relation(Relation::NotEqual) && is_tight(self.tokens, at)).then_some(())?;
        let is_plausible = self.is_number(at - 1)
            || self.written(at - 1) == "n"
            || self.tokens.iter().any(|(token, _)| *token == Token::Suffix(Function::Factorial));
        is_plausible.then_some(())?;
        self.respell(at, "I read != as “is not equal to”.".into(), "Read ! as a factorial".into(), "! = ".into())
    }

    fn is_percentage(&self, at: usize) -> bool {
        self.is_number(at) && self.token(at + 1) == Some(&Token::Suffix(Function::Percent))
    }

    /// `10 % 3`, which to a programmer is a remainder.
    fn percent_between_numbers(&self, at: usize) -> Option<Place> {
        (self.is_percentage(at) && self.is_number(at + 2)).then_some(())?;
        let (first, second) = (self.written(at), self.written(at + 2));
        Some(Place {
            note: quoting!("I read this as {first}% of {second}.", first, second),
            label: "Find the remainder".into(),
            edits: vec![(self.span(at..at + 3), format!("mod({first}, {second})"))],
        })
    }

    /// `80 + 10%`, which a calculator takes as a rise of a tenth.
    fn added_percentage(&self, at: usize) -> Option<Place> {
        let is_all = at == 0 && self.tokens.len() == 5 && self.is_number(0) && self.is_percentage(2);
        (is_all && matches!(self.token(1)?, Token::Sign('+' | '-'))).then_some(())?;
        let (amount, rate) = (self.written(0), self.written(2));
        let note = quoting!("I read {rate}% as {rate}/100, not as {rate}% of {amount}.", rate, amount);
        self.respell(3, note, quoting!("Use {rate}% of {amount}", rate, amount), format!("% * {amount}"))
    }

    /// `- 2x + 3 = 7`, perhaps pasted from a list.
    fn leading_dash(&self, at: usize) -> Option<Place> {
        (at == 0 && self.text.starts_with(&['-', ' '])).then_some(())?;
        self.respell(at, "I read the dash at the start as a minus sign.".into(), "Leave it out".into(), String::new())
    }

    /// `x + y = 7 x - y = 1`, where a line break was lost.
    fn equations_run_together(&self, at: usize) -> Option<Place> {
        let equals = Token::Relation(Relation::Equal);
        (at > 1 && self.is_number(at - 1) && !is_tight(self.tokens, at) && self.token(at - 2) == Some(&equals))
            .then_some(())?;
        matches!(self.token(at)?, Token::Letter(_)).then_some(())?;
        let ends_side =
            |token: &&Token| matches!(token, Token::Relation(_) | Token::Sign(';') | Token::And | Token::Or);
        (self.tokens[at..].iter().map(|(token, _)| token).find(ends_side) == Some(&equals)).then_some(())?;
        let note = "I read this as one chain of equals signs.".into();
        self.respell(at, note, "Read it as separate equations".into(), format!("; {}", self.written(at)))
    }
}
