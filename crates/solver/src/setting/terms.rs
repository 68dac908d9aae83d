//! US and British schoolbook words. The sentences are written in a mixture, and each table mends its own side.

use std::borrow::Cow;

use longhand_protocol::{Setting, Terms};
use longhand_syntax::{Catalogue, in_language, languages};

/// Longer phrases come first. A word that starts with a capital is matched only so, since “Factor” is then a verb.
const BRITISH: &str = "greatest common factor=highest common factor|least common multiple=lowest common multiple|\
    law of sines=sine rule|law of cosines=cosine rule|scientific notation=standard form|right triangle=right-angled triangle|\
    rectangular prism=cuboid|trapezoid (trapezium)=trapezium|trapezoid rule=trapezium rule|trapezoid=trapezium|\
    slope-intercept=gradient-intercept|point-slope=point-gradient|slope field=slope field|slopes=gradients|slope=gradient|\
    center=centre|counterclockwise=anticlockwise|Factor out=Take out|Factor=Factorise|factored=factorised|\
    factoring=factorising|critical numbers=critical values|a system of equations=simultaneous equations";
const US: &str = "highest common factor=greatest common factor|lowest common multiple=least common multiple|\
    lowest common denominator=least common denominator|right-angled triangle=right triangle|\
    trapezoid (trapezium)=trapezoid|each bracket=each set of parentheses|a bracket=a set of parentheses|\
    the bracket=the parentheses|two brackets=two binomials|brackets=parentheses|bracket=set of parentheses|\
    rationalise=rationalize|rationalising=rationalizing|factorisation=factorization|anticlockwise=counterclockwise|\
    per cent=percent|recurring=repeating|maths=math|metres=meters|metre=meter|kilometres=kilometers|kilometre=kilometer";

/// `None` in another language, which has its own words.
pub(crate) fn catalogue(terms: Terms) -> Option<Catalogue> {
    languages::current().is_none().then_some(match terms {
        Terms::British => |english| reworded(english, BRITISH),
        _ => |english| reworded(english, US),
    })
}

pub(crate) fn in_terms<T>(setting: Setting, task: impl FnOnce() -> T) -> T {
    match setting.terms.and_then(catalogue) {
        Some(catalogue) => in_language(catalogue, task),
        None => task(),
    }
}

/// The names of slots, and maths between backticks, stay as they are.
fn reworded(english: &'static str, table: &'static str) -> Cow<'static, str> {
    let (mut text, mut rest, mut is_kept) = (String::new(), english, false);
    while let Some(next) = rest.chars().next() {
        is_kept ^= "{}`".contains(next);
        let starts_word = !is_kept && !text.ends_with(char::is_alphabetic);
        let mut pairs = table.split('|').filter_map(|pair| pair.split_once('='));
        let is_here = |(old, _): &(&str, &str)| {
            let own = rest
                .get(..old.len())
                .filter(|own| own == old || old.starts_with(char::is_lowercase) && own.eq_ignore_ascii_case(old));
            own.is_some() && !rest[old.len()..].starts_with(char::is_alphabetic)
        };
        match pairs.find(is_here).filter(|_| starts_word) {
            Some((old, new)) => {
                text += &if next.is_uppercase() { new[..1].to_uppercase() + &new[1..] } else { new.into() };
                rest = &rest[old.len()..];
            }
            None => {
                text.push(next);
                rest = &rest[next.len_utf8()..];
            }
        }
    }
    text.into()
}
