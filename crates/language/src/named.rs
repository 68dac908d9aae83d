//! Maths that is not a given: what is asked for by its symbol, such as `dy/dx` or `f^-1(x)`, and remarks in symbols.

use longhand_syntax::Source;

use crate::cover::Piece;
use crate::draft::{Draft, Given, Joint, NamedGiven, Standing, is_definition};
use crate::phrasebook::Ask;

const DERIVATIVES: [&str; 4] = ["differentiate", "second-derivative", "third-derivative", "fourth-derivative"];

pub(crate) fn settle(draft: &mut Draft) {
    // With nothing else to work on, what follows "in standard form" is not the form.
    if draft.givens.is_empty() {
        draft.givens.extend(draft.pattern.take().map(|piece| Given {
            piece,
            standing: Standing::Subject,
            joint: Joint::Break,
            is_loose: true,
        }));
    }
    split_approach(draft);
    split_differential(draft);
    take_remarks(draft);
    let may_name = |given: &Given| {
        !given.piece.is_statement
            && ["'", "/d", "^-1", "^(-1)", "^{-1}"].iter().any(|mark| given.text().replace(' ', "").contains(mark))
    };
    if draft.givens.iter().any(|given| given.piece.is_statement) && draft.givens.iter().any(may_name) {
        crate::rare::take_named_asks(draft);
    }
}

pub(crate) fn take_named_asks(draft: &mut Draft) {
    for at in (0..draft.givens.len()).rev() {
        let given = draft.givens[at].clone();
        let text: String = given.text().chars().filter(|next| !" {}".contains(*next)).collect();
        let respelled = |text: &str| respelled(&given.piece, text);
        if given.piece.is_statement || !text.is_ascii() || text.len() < 2 {
            continue;
        }
        let (name, rest) = text.split_at(1);
        let primes = rest.bytes().take_while(|byte| *byte == b'\'').count();
        let input = |rest: &str| {
            Some(rest.strip_prefix('(')?.strip_suffix(')')?.to_owned()).filter(|input| {
                input.matches('(').count() == input.matches(')').count() && input.find(')') >= input.find('(')
            })
        };
        let definition =
            draft.givens.iter().find(|other| is_definition(&other.piece) && other.text().starts_with(name));
        let parameter = definition.and_then(|other| Some(other.text().split(['(', ')']).nth(1)?.trim().to_owned()));
        let bare = text.replace(['(', ')'], "");
        if let Some((order, letter)) =
            leibniz(&bare).or((primes == rest.len() && primes <= DERIVATIVES.len()).then_some((primes, "")))
        {
            draft.asks.retain(|ask| !DERIVATIVES.contains(&ask.id));
            draft.asks.push(Ask::new(DERIVATIVES[order - 1], ""));
            draft.letters.extend((!letter.is_empty()).then(|| respelled(letter)));
            draft.givens.remove(at);
        } else if let (Some(parameter), Some(rest)) =
            (&parameter, rest.strip_prefix("^-1").or(rest.strip_prefix("^(-1)")))
            && let Some(input) = input(rest).or(rest.is_empty().then(|| parameter.clone()))
        {
            draft.asks.push(Ask::new("inverse", ""));
            draft.givens[at].piece = respelled(name);
            let point = NamedGiven { name: "point", pieces: vec![respelled(&input)], bytes: given.piece.bytes.clone() };
            draft.details.extend((input != *parameter).then_some(point));
        } else if let (Some(parameter), Some(input)) = (&parameter, input(&rest[primes..]).filter(|_| primes > 0))
            && !longhand_syntax::parse(&input).is_ok_and(|input| input.has_variables())
        {
            draft.givens[at].piece = respelled(&format!("{}({parameter})", &text[..=primes]));
            let piece = Piece { is_statement: true, ..respelled(&format!("{parameter} = {input}")) };
            draft.givens.push(Given { piece, standing: Standing::Condition(0), joint: Joint::Break, is_loose: true });
        }
    }
}

/// The order and the variable of `dy/dx` or `d^2y/dx^2`.
fn leibniz(text: &str) -> Option<(usize, &str)> {
    let (top, bottom) = text.strip_prefix('d')?.split_once("/d")?;
    let (letter, power) = bottom.split_once('^').unwrap_or((bottom, ""));
    let order = if power.is_empty() {
        1
    } else {
        power.parse().ok().filter(|order| (2..=DERIVATIVES.len()).contains(order))?
    };
    let function = if power.is_empty() { top } else { top.strip_prefix('^')?.strip_prefix(power)? };
    (function.len() == 1
        && longhand_syntax::parse(letter).ok()?.as_variable().is_some()
        && letter.starts_with(char::is_alphabetic))
    .then_some((order, letter))
}

/// Other text, which stands for all of this piece.
pub(crate) fn respelled(piece: &Piece, text: &str) -> Piece {
    let mut notation = Source::default();
    notation.push(text, &piece.notation.origin(0..piece.notation.text().len()));
    Piece { notation, ..piece.clone() }
}

/// In `limit as x -> 2 x^2 + 1`, only a space parts the point from the expression.
fn split_approach(draft: &mut Draft) {
    let Some(point) =
        draft.details.iter_mut().find(|detail| detail.name == "approach").and_then(|detail| detail.pieces.last_mut())
    else {
        return;
    };
    let (whole, text) = (point.clone(), point.notation.text().to_owned());
    if let Some((first, rest)) = text.split_once(' ').filter(|_| draft.givens.is_empty()) {
        *point = respelled(&whole, first);
        draft.givens.push(Given {
            piece: respelled(&whole, rest),
            standing: Standing::Subject,
            joint: Joint::Break,
            is_loose: true,
        });
    }
}

/// In `integrate x from 0 to 2 dx`, the last end has the differential after it.
fn split_differential(draft: &mut Draft) {
    let Some(end) =
        draft.details.iter_mut().find(|detail| detail.name == "ends").and_then(|detail| detail.pieces.last_mut())
    else {
        return;
    };
    let whole = end.clone();
    if let Some((first, letter)) = whole.notation.text().rsplit_once(" d").filter(|(_, letter)| letter.len() == 1) {
        *end = respelled(&whole, first);
        draft.letters.push(respelled(&whole, letter));
    }
}

/// `i = sqrt(-1)` only says that numbers are complex, and `x != 1, -3` is two statements.
fn take_remarks(draft: &mut Draft) {
    let defines_i = |given: &Given| ["i=sqrt-1", "i^2=-1"].contains(&&*given.text().replace([' ', '(', ')'], ""));
    if draft.givens.len() > 1 && draft.givens.iter().any(defines_i) {
        draft.givens.retain(|given| !defines_i(given));
        draft.wishes.complex = true;
    }
    for at in 1..draft.givens.len() {
        let (last, given) = (&draft.givens[at - 1], &draft.givens[at]);
        if let Some((letter, _)) = last.text().split_once("!=").filter(|_| {
            given.joint == Joint::Comma && !given.piece.is_statement && !given.text().contains(char::is_alphabetic)
        }) {
            let piece =
                Piece { is_statement: true, ..respelled(&given.piece, &format!("{letter}!= {}", given.text())) };
            draft.givens[at] = Given { piece, joint: Joint::And, ..last.clone() };
        }
    }
}
