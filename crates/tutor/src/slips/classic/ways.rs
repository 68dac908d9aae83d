//! The ways from a problem to a wrong answer.
//!
//! | Way | Example | Meaning |
//! | --- | --- | --- |
//! | `misread` | `diameter {} -> radius {1}` | The answer to another question. `{}` is any text of the restated one |
//! | `each` | `a -> 1/a` | A [faulty rule](super::super::pattern) for each entry of the answer, or each value of a letter |
//! | `within` | `(x + m)^2 -> (x - m)^2` | The same, wherever it fits inside the answer |
//! | `entries` | `a, b -> b, a` | The entries rearranged, if there are just so many |
//! | `words` | `prime -> composite` | One conclusion for another |
//! | `computed` | `without-last` | What the others cannot express: see [`Start::computed`] |

use std::cell::RefCell;

use longhand_algebra::normal::rational_value;
use longhand_algebra::number::whole;
use longhand_check::Solution;
use longhand_engine::Conclusion;
use longhand_protocol::Options;
use longhand_syntax::{Expr, Joint, Op, Value, equation, fraction, parse, plus, times};

use super::Astray;
use crate::sheet::Sheet;
use crate::slips::pattern::Pattern;

pub(super) struct Start<'a> {
    pub sheet: &'a Sheet,
    pub question: &'a str,
    pub answer: &'a Conclusion,
    pub part: &'static str,
}

impl Start<'_> {
    pub fn follow(&self, way: &str, rule: &'static str) -> Option<Astray> {
        match way {
            "misread" => {
                let problem = crate::read_problem(self.sheet.problem.registry, &reworded(self.question, rule)?);
                Some(Astray::Problem(problem.ok()?.into()))
            }
            "each" => {
                let pattern = Pattern::read(rule)?;
                self.with_entries(&|entry| self.each_value(entry, &pattern))
            }
            "within" => {
                let pattern = Pattern::read(rule)?;
                self.with_entries(&|entry| Some(self.tidied(&entry.replace(&|node| pattern.results(node).pop()))))
            }
            "entries" => self.with_value(&|value| self.rearranged(value, rule)),
            "words" => {
                let (own, other) = rule.split_once(" -> ")?;
                self.answer.parts.iter().any(|part| part.value.to_string() == own).then_some(Astray::Words(other))
            }
            "computed" => self.with_value(&|value| self.computed(value, rule)),
            _ => None,
        }
    }

    fn with_value(&self, change: &dyn Fn(&Value) -> Option<Value>) -> Option<Astray> {
        let (mut answer, is_alone) = (self.answer.clone(), self.answer.parts.len() == 1);
        let mut has_changed = false;
        for part in answer.parts.iter_mut().filter(|part| is_alone || part.label.in_english().starts_with(self.part)) {
            if let Some(value) = change(&part.value).filter(|value| *value != part.value) {
                (part.value, has_changed) = (value, true);
            }
        }
        answer.found.clear();
        has_changed.then(|| Astray::Answer(answer.into()))
    }

    fn with_entries(&self, change: &dyn Fn(&Expr) -> Option<Expr>) -> Option<Astray> {
        self.with_value(&|value| value.map_entries(change))
    }

    fn each_value(&self, entry: &Expr, pattern: &Pattern) -> Option<Expr> {
        match (entry.op(), entry.as_equation(), pattern.results(entry).pop()) {
            (.., Some(result)) => Some(self.simplified(&result)),
            (Op::Or | Op::And, ..) => {
                let each = entry.args().iter().map(|case| self.each_value(case, pattern));
                Some(entry.with_args(each.collect::<Option<_>>()?))
            }
            (_, Some([name, value]), _) => Some(equation(name, self.each_value(value, pattern)?)),
            _ => None,
        }
    }

    fn rearranged(&self, value: &Value, rule: &str) -> Option<Value> {
        let (from, to) = rule.split_once(" -> ")?;
        let read = |list: &str| list.split(", ").map(|own| parse(own).ok()).collect::<Option<Vec<Expr>>>();
        let (letters, entries) = (read(from)?, value.entries());
        (letters.len() == entries.len() && !entries.iter().any(Expr::is_statement)).then_some(())?;
        let values: Vec<(Expr, Expr)> = letters.into_iter().zip(entries).collect();
        let results = RefCell::new(read(to)?.into_iter());
        value.map_entries(&|_| Some(self.simplified(&results.borrow_mut().next()?.substitute_all(&values))))
    }

    fn computed(&self, value: &Value, name: &str) -> Option<Value> {
        match name {
            "without-first" => relisted(value, &|all| all[1..].to_vec()),
            "without-last" => relisted(value, &|all| all[..all.len() - 1].to_vec()),
            "reversed" => relisted(value, &|all| all.iter().rev().cloned().collect()),
            "middle-as-given" => {
                let question = &self.sheet.problem.question;
                let values = question.givens.iter().chain(question.taken.iter().flat_map(|detail| &detail.values));
                let all: Vec<Expr> = values.flat_map(Value::entries).collect();
                let middle = plus(all.get(all.len().checked_sub(1)? / 2)?, &all[all.len() / 2]);
                value.map_entries(&|_| Some(self.simplified(&fraction(&middle, 2))))
            }
            "round-half" => {
                let [_, root, _] = value.as_maths()?.args() else { return None };
                let half = longhand_syntax::rational(&(rational_value(root.args().first()?)? / whole(2)).floor());
                Some(
                    value
                        .as_maths()?
                        .with_args(vec![half.clone(), root.clone(), self.simplified(&plus(&half, 1))])
                        .into(),
                )
            }
            "entry-by-entry" => {
                let steps = self.sheet.own_steps();
                let mut nodes = steps.iter().flat_map(|step| [&step.before, &step.after]).flat_map(Expr::nodes);
                let is_pair = |node: &&Expr| {
                    !node.is(Op::Sum)
                        && !node.is_statement()
                        && node.args().len() == 2
                        && node.args().iter().all(Expr::is_matrix)
                };
                let [left, right] = nodes.find(is_pair)?.args() else { return None };
                let products = RefCell::new(left.args().iter().zip(right.args()));
                (left.op() == right.op() && left.args().len() == value.entries().len()).then_some(())?;
                value.map_entries(&|_| products.borrow_mut().next().map(|(a, b)| self.simplified(&times(a, b))))
            }
            _ => None,
        }
    }

    /// A decimal stays one, as it would in the student's hands.
    fn simplified(&self, line: &Expr) -> Expr {
        let solved = || {
            let problem = self.sheet.simplifying(line).filter(|_| !line.is_statement())?;
            Solution::of(&problem, &Options::default()).outcome.ok()?.line().cloned()
        };
        solved().unwrap_or_else(|| self.tidied(line))
    }

    /// With `-(-3)` as 3, and the rest as it stands.
    fn tidied(&self, line: &Expr) -> Expr {
        let is_doubly_negative = |node: &&Expr| node.as_negative().is_some_and(|own| own.as_negative().is_some());
        let number =
            |node: &Expr| Some(longhand_syntax::rational(&rational_value(Some(node).filter(is_doubly_negative)?)?));
        line.replace(&number)
    }
}

/// A list of two or more, or the cases of a statement, with other items.
fn relisted(value: &Value, change: &dyn Fn(&[Value]) -> Vec<Value>) -> Option<Value> {
    let changed = |all: &[Value]| (all.len() > 1).then(|| change(all));
    let of_maths = |all: &[Expr]| {
        let items: Vec<Value> = all.iter().map(|own| own.clone().into()).collect();
        Some(changed(&items)?.iter().flat_map(Value::entries).collect::<Vec<Expr>>())
    };
    match value {
        Value::List(all) => Some(Value::List(of_maths(all)?)),
        Value::Maths(line) => Some(longhand_syntax::any_of(of_maths(line.listed(Op::Or))?).into()),
        _ => [Joint::List, Joint::Set, Joint::Ratio]
            .into_iter()
            .find_map(|joint| Some(Value::joined(joint, changed(value.as_joined(joint)?)?))),
    }
}

/// The text with the rule applied at the first place where it fits. A `{}` at the rule's end takes all the rest.
fn reworded(text: &str, rule: &str) -> Option<String> {
    let (from, to) = rule.split_once(" -> ")?;
    let mut pieces = from.split("{}");
    let (before, mut rest) = text.split_once(pieces.next()?)?;
    let mut result = to.to_string();
    for (number, piece) in (1..).zip(pieces) {
        let taken;
        (taken, rest) = if piece.is_empty() { (rest, "") } else { rest.split_once(piece)? };
        result = result.replace(&format!("{{{number}}}"), taken);
    }
    Some(format!("{before}{result}{rest}"))
}

#[cfg(test)]
mod tests {
    use super::reworded;

    #[test]
    fn rewords_a_question() {
        assert_eq!(reworded("a (1, 2) b", "({}, {}) -> ({2}, {1})").unwrap(), "a (2, 1) b");
        assert_eq!(reworded("from 3 to 4", "from {} to {} -> {2} less {1}").unwrap(), "4 less 3");
        assert_eq!(reworded("radius 3", "diameter -> radius"), None);
    }
}
