//! The stretch of values whose probability is wanted: `X < 3`, `2 <= X <= 5`.

use longhand_engine::quantities::{amount_in, number, unit_of};
use longhand_syntax::{Expr, Question, Rational, Relation, Sentence, chain, relation, say, variable};

/// Each detail, and the signs that it puts before and after the variable.
const FORMS: [(&str, Option<Relation>, Option<Relation>); 9] = {
    use Relation::*;
    [
        ("equal", None, Some(Equal)),
        ("under", None, Some(Less)),
        ("at-most", None, Some(LessOrEqual)),
        ("above", None, Some(Greater)),
        ("at-least", None, Some(GreaterOrEqual)),
        ("open", Some(Less), Some(Less)),
        ("closed", Some(LessOrEqual), Some(LessOrEqual)),
        ("open-closed", Some(Less), Some(LessOrEqual)),
        ("closed-open", Some(LessOrEqual), Some(Less)),
    ]
};

pub(crate) struct Tail {
    /// In the variable.
    pub statement: Expr,
    /// The lower end and the upper, each with whether it is included.
    pub ends: [Option<(Rational, bool)>; 2],
}

impl Tail {
    pub fn read(question: &Question, letter: &str) -> Option<Self> {
        let mut details =
            question.taken.iter().filter_map(|detail| Some((detail, FORMS.iter().find(|form| form.0 == detail.name)?)));
        let (detail, (_, before, after)) = details.next().filter(|_| details.next().is_none())?;
        let values: Vec<Rational> =
            detail.values.iter().map(|own| amount_in(own, &unit_of(own))).collect::<Option<_>>()?;
        let (x, after) = (variable(letter), (*after)?);
        let end = |value: &Rational, sign: Relation| {
            Some((value.clone(), !matches!(sign, Relation::Less | Relation::Greater)))
        };
        let (statement, ends) = match (before, &values[..]) {
            (Some(before), [low, high]) if low <= high => {
                (chain(number(low), *before, x, after, number(high)), [end(low, *before), end(high, after)])
            }
            (None, [only]) => {
                let (is_low, is_high) = (
                    !matches!(after, Relation::Less | Relation::LessOrEqual),
                    !matches!(after, Relation::Greater | Relation::GreaterOrEqual),
                );
                (relation(x, after, number(only)), [is_low, is_high].map(|has| end(only, after).filter(|_| has)))
            }
            _ => return None,
        };
        Some(Self { statement, ends })
    }

    pub fn holds(&self, value: &Rational) -> bool {
        let [low, high] = &self.ends;
        low.as_ref().is_none_or(|(end, is_in)| value > end || *is_in && value == end)
            && high.as_ref().is_none_or(|(end, is_in)| value < end || *is_in && value == end)
    }

    pub fn stated(&self) -> Sentence {
        say!("P({statement})", statement = self.statement)
    }
}
