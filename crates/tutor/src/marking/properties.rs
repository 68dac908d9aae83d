//! The properties of an object, such as a center and a radius, which a student gives one at a time and in any order.

use longhand_algebra::normal::{Normalizer, are_equal};
use longhand_engine::{AnswerPart, Conclusion, Sentence, say};
use longhand_language::read_claims;
use longhand_protocol::tutor::{Role, Verdict};
use longhand_syntax::{Constant, Expr, Joint, Op, Value, any_of, equation};

use super::{Mark, Marker};
use crate::answers::as_meant;
use crate::compare::Judgement;
use crate::finished::is_tidy;
use crate::written::equal_parts;

/// Answers in words that stand in each other's place.
pub(super) const RIVALS: &str = "converges|diverges|equal|not equal|identity|contradiction|conditional|the pole|the polar axis|the line θ = π/2|\
    yes|no|none|parallel|perpendicular|neither|not parallel|not perpendicular|\
    orthogonal|not orthogonal|skew|intersecting|even|odd|up|down|left|right|\
    increasing|decreasing|circle|ellipse|parabola|hyperbola|undefined|exponential growth|exponential decay|i|ii|iii|iv";
const IDLE_WORDS: &str = "so the it is a an are they lines function opens answer quadrant about symmetric";

/// What a run of values comes to.
pub(super) enum Finding {
    /// The part with this index, or if there is a value, one item of it.
    Gives(usize, Option<Value>),
    /// It has the right value, but there is more to work out.
    OnTheWay,
    Wrong(usize),
    /// It does not follow from the problem, for this reason.
    Astray(Sentence),
}

fn items(value: &Value) -> Option<&[Value]> {
    value.as_joined(Joint::List).or(value.as_joined(Joint::Set))
}

/// Whether a noun, or a name in symbols, could be that of the part.
fn is_called(part: &AnswerPart, name: &str) -> bool {
    let label = part.label.in_english();
    let stem = |text: &str| text.chars().take(4).collect::<String>().replace("foci", "focu");
    match name.len() {
        1 => label == name || label.len() > 2 && (label.starts_with(name) || name == "m" && label.contains("slope")),
        _ if name.starts_with("intervals of") => name.contains(&stem(&label)),
        _ => stem(&label) == stem(name) || label.contains(name.trim_end_matches('s')),
    }
}

/// The values in the shape of the model, if they can be given it.
fn shaped(values: &[Value], model: &Value, part: &AnswerPart) -> Option<Value> {
    if let [Value::List(entries)] = values {
        return shaped(&entries.iter().map(|own| own.clone().into()).collect::<Vec<_>>(), model, part);
    }
    if let Some(first) = items(model).and_then(<[_]>::first) {
        let each = values.iter().flat_map(|own| {
            own.as_statement()
                .map_or(vec![own.clone()], |line| line.listed(Op::Or).iter().map(|case| case.clone().into()).collect())
        });
        let all = each.map(|own| shaped(&[own], first, part)).collect::<Option<Vec<_>>>()?;
        return Some(Value::joined(if model.as_joined(Joint::Set).is_some() { Joint::Set } else { Joint::List }, all));
    }
    // Bare numbers, for an answer such as `x = 1 or x = 2`.
    if let Some([letter, _]) = model.as_statement().and_then(|own| own.listed(Op::Or)[0].as_equation())
        && model.entries()[0].variables().len() == 1
        && values.len() > 1
        && values.iter().all(|own| own.as_expression().is_some_and(|own| !own.has_variables()))
    {
        return Some(any_of(values.iter().flat_map(Value::entries).map(|own| equation(letter, own))).into());
    }
    let value = match values {
        [only] => only,
        _ if values.iter().all(|own| own.as_statement().is_some()) => {
            return model.as_statement().map(|_| any_of(values.iter().flat_map(Value::entries)).into());
        }
        _ => return values.iter().all(|own| own.as_maths().is_none()).then(|| Value::joined(Joint::Union, values)),
    };
    let label = part.label.in_english();
    let bare = || {
        let parts = equal_parts(value.as_maths()?);
        let is_named = parts.len() > 1
            && (parts[0].has_calls() || parts[0].as_variable().is_some() || parts[0].to_string() == label);
        let is_ours = !is_named
            || parts[0].has_calls()
            || is_called(part, &parts[0].to_string())
            || label.ends_with('s') && (label.contains("zero") || label.starts_with("eigen"));
        let rest = &parts[usize::from(is_named)..];
        Some(rest.last()?.clone()).filter(|last| {
            is_ours && !last.is_statement() && rest.iter().all(|own| own == last || are_equal(own, last, false))
        })
    };
    Some(match (model, value) {
        // A vector may be written in brackets of any kind, as a column, or with i, j and k.
        (Value::Point(_) | Value::Matrix(_), Value::Maths(line))
            if line.has_operators() || line.contains(&Constant::I.into()) =>
        {
            let last = equal_parts(line).last().filter(|own| !own.is_statement())?.clone();
            match (model, last.as_matrix()) {
                (Value::Matrix(_), Some(rows)) => Value::Matrix(rows),
                _ if last.is_matrix() || last.as_vector().is_some() => Value::Point(last.args().to_vec()),
                _ => last.into(),
            }
        }
        (Value::Point(_), Value::Maths(_)) if label.starts_with("x-") => Value::Point(vec![bare()?, 0.into()]),
        (Value::Point(_), Value::Maths(_)) if label.starts_with("y-") => Value::Point(vec![0.into(), bare()?]),
        (Value::Maths(own), Value::Function(function)) if !own.is_statement() => function.formula.clone().into(),
        (Value::Maths(_), Value::Function(function)) => {
            equation(longhand_syntax::variable("y"), &function.formula).into()
        }
        (Value::Maths(own), Value::Maths(_)) if !own.is_statement() => bare()?.into(),
        (Value::Maths(own), _) if !own.is_statement() => return None,
        // A range may be said of `f(x)`.
        (Value::Maths(own), Value::Maths(line))
            if line.has_calls()
                && let Some(letter) = own.variables().first() =>
        {
            line.replace(&|node| matches!(node.op(), Op::Call(_)).then(|| longhand_syntax::variable(letter))).into()
        }
        (Value::Point(_), Value::Maths(_)) => return None,
        _ => value.clone(),
    })
}

impl Marker {
    fn accepts(&self, own: &Conclusion, index: usize, value: &Value) -> bool {
        let mut answer = own.clone();
        answer.parts[index].value = as_meant(value.clone(), &own.parts[index].value, &self.sheet);
        answer.parts[index].value == own.parts[index].value || self.sheet.accepts(&answer)
    }

    /// The parts that are still to be found come first.
    fn find(&self, own: &Conclusion, name: &str, values: &[Value]) -> Option<Finding> {
        let mut indices: Vec<usize> =
            (0..own.parts.len()).filter(|at| name.is_empty() || is_called(&own.parts[*at], name)).collect();
        if indices.iter().any(|at| own.parts[*at].label.in_english() == name) {
            indices.retain(|at| own.parts[*at].label.in_english() == name);
        }
        longhand_syntax::Order::order_by_key(&mut indices[..], |at| self.given.contains(&(*at, None)));
        let mut wrong = None;
        for &index in &indices {
            let part = &own.parts[index];
            let Some(value) = shaped(values, &part.value, part) else { continue };
            let is_final = |entry: &Expr| {
                part.value.entries().contains(entry)
                    || entry.contains(&Constant::Infinity.into())
                    || equal_parts(entry).iter().all(|side| {
                        side.is_statement()
                            || is_tidy(side, &self.sheet)
                            || side.has_variables()
                                && side.size() <= part.value.entries().iter().map(Expr::size).max().unwrap_or(0)
                    })
            };
            let is_final = value.entries().iter().all(is_final);
            if self.accepts(own, index, &value) {
                return Some(if is_final { Finding::Gives(index, None) } else { Finding::OnTheWay });
            }
            let is_same = |first: &Value, second: &Value| {
                first.entries().len() == second.entries().len()
                    && first
                        .entries()
                        .iter()
                        .zip(second.entries())
                        .all(|(a, b)| *a == b || !a.is_statement() && are_equal(a, &b, false))
            };
            if let (Some([item]), Some(all)) = (items(&value), items(&part.value))
                && let Some(known) = all.iter().find(|known| is_same(known, item))
            {
                return Some(Finding::Gives(index, Some(known.clone())));
            }
            let is_given = |value: &Value| self.sheet.problem.question.givens.contains(value);
            let is_a_range = own.parts.len() == 1
                && part.label.in_english() == "range"
                && value
                    .as_statement()
                    .is_some_and(|line| line.is_inequality() && line.args().contains(&longhand_syntax::variable("y")));
            let is_plainly_meant = is_a_range
                || !name.is_empty() && name != "equation"
                || own.parts.len() == 1
                    && value.as_maths().is_none()
                    && !matches!(value, Value::Function(_))
                    && !values.iter().any(is_given)
                    && values.iter().all(|own| own.as_maths().is_none());
            // A formula is found before a value is put into it.
            let has_letters = |value: &Value| value.as_expression().is_some_and(Expr::has_variables);
            let is_general = has_letters(&value) && !has_letters(&part.value);
            wrong = wrong.or((is_final
                && is_plainly_meant
                && !is_general
                && value.entries().iter().all(|entry| entry.variables().len() < 3))
            .then_some(index));
        }
        wrong.map(Finding::Wrong)
    }

    /// A line of words, perhaps after the part's label.
    fn find_words(&self, own: &Conclusion, typed: &str) -> Option<Finding> {
        let text = typed.to_lowercase();
        let plain = |text: &str, label: &str| {
            let words = text.split([' ', ':', ',', '.']).filter(|word| {
                !word.is_empty() && !IDLE_WORDS.split(' ').chain(label.split(' ')).any(|idle| idle == *word)
            });
            words.collect::<Vec<_>>().join(" ")
        };
        let worded = || {
            own.parts.iter().enumerate().filter(|(_, part)| {
                part.value.entries().is_empty()
                    || part.value.as_maths().is_some_and(|own| matches!(own.op(), Op::Word(_)))
            })
        };
        let says = |part: &AnswerPart| {
            let (model, label) = (part.value.to_string().to_lowercase(), part.label.in_english().to_lowercase());
            let as_yes_or_no = matches!((&*plain(&text, ""), model.starts_with("not ")), ("yes", false) | ("no", true))
                && ["directions", "angle"].contains(&&*label);
            text.trim().trim_end_matches('.') == model
                || as_yes_or_no
                || !plain(&model, "").is_empty() && plain(&text, &label) == plain(&model, &label)
        };
        let right =
            worded().filter(|(_, part)| says(part)).min_by_key(|(index, _)| self.given.contains(&(*index, None)));
        let is_rival = || RIVALS.split('|').any(|rival| rival == plain(&text, ""));
        right
            .map(|(index, _)| Finding::Gives(index, None))
            .or_else(|| Some(Finding::Wrong(worded().next().filter(|_| is_rival())?.0)))
    }

    /// An equation in x and y is the curve, or one of our own lines, multiplied through; or else it is another curve.
    fn find_curve(&self, own: &Conclusion, typed: &str) -> Option<Finding> {
        let line = longhand_syntax::parse(typed)
            .ok()
            .filter(|line| line.variables().iter().map(|name| &**name).eq(["x", "y"]))?;
        let mut normalizer = Normalizer::default();
        let mut level = |line: &Expr| {
            line.as_equation().and_then(|[left, right]| normalizer.difference(left, right).ok()).map(|own| own.top)
        };
        let theirs = level(&line)?;
        let stages = self.names.glossary().stages.iter().map(|stage| stage.value.clone());
        let answers = own.parts.iter().flat_map(|part| match &part.value {
            Value::Function(function) => vec![equation(longhand_syntax::variable("y"), &function.formula)],
            value => value.entries(),
        });
        let known: Vec<Expr> = stages.chain(answers).chain([self.sheet.start.clone()]).collect();
        let is_known = known.iter().filter_map(&mut level).any(|ours| ours.multiple_of(&theirs).is_some());
        let has_surds = known
            .iter()
            .chain([&line])
            .filter(|own| own.as_equation().is_some())
            .any(|own| own.any(&|node| matches!(node.op(), Op::Function(_))));
        let wanted = own.parts.iter().position(|part| part.label.in_english() == "equation").filter(|_| !has_surds);
        let is_a_conic =
            theirs.total_degree() == 2 && level(&self.sheet.start).is_some_and(|own| own.total_degree() == 2);
        let is_of_the_line =
            |part: &AnswerPart| ["slope", "x-intercept", "y-intercept"].contains(&&*part.label.in_english());
        let is_the_line = theirs.total_degree() == 1
            && self.sheet.start.as_equation().is_some()
            && self.sheet.problem.question.givens.len() == 1
            && own.parts.iter().all(is_of_the_line);
        if (is_a_conic || is_the_line) && !is_known && !has_surds {
            return Some(Finding::Astray(say!(
                "This is not the same curve. Whatever is done to one side must be done to the other."
            )));
        }
        if is_known { Some(Finding::OnTheWay) } else { wanted.map(Finding::Wrong) }
    }

    fn findings(&self, own: &Conclusion, typed: &str) -> Option<Vec<Finding>> {
        let of_piece = |piece: &str| {
            // A label that is no noun, such as "f(2):", is matched as it stands.
            let labelled = own
                .parts
                .iter()
                .map(|part| part.label.in_english())
                .find(|label| piece.trim().starts_with(&format!("{label}:")));
            let rest = labelled.as_ref().map_or(piece, |label| &piece.trim()[label.len() + 1..]);
            let of_values = || {
                let infinity =
                    longhand_syntax::parse(rest).ok().filter(|own| *own.split_sign().1 == Constant::Infinity.into());
                let claims = infinity.map(|own| vec![("", vec![own.into()])]);
                let claims = claims.or_else(|| read_claims(self.sheet.problem.question.ask, rest))?;
                let each = claims.into_iter().map(|(name, values)| {
                    let name = labelled.as_deref().unwrap_or(name);
                    match self.find(own, name, &values) {
                        whole @ (Some(Finding::Wrong(_)) | None) if values.len() > 1 => {
                            let apart: Option<Vec<Finding>> =
                                values.chunks(1).map(|one| self.find(own, name, one)).collect();
                            apart.or(whole.map(|own| vec![own]))
                        }
                        whole => Some(vec![whole?]),
                    }
                });
                Some(each.collect::<Option<Vec<_>>>()?.into_iter().flatten().collect::<Vec<_>>())
                    .filter(|all| !all.is_empty())
            };
            self.find_words(own, piece)
                .map(|own| vec![own])
                .or_else(of_values)
                .or_else(|| Some(vec![self.find_stage(piece)?]))
                .or_else(|| Some(vec![self.find_curve(own, piece)?]))
        };
        Some(
            typed
                .split(';')
                .take(super::MOST_CLAIMS)
                .map(of_piece)
                .collect::<Option<Vec<_>>>()?
                .into_iter()
                .flatten()
                .collect(),
        )
    }

    /// Says whether the line was about the parts of the answer.
    pub(super) fn mark_properties(&mut self, typed: &str) -> bool {
        let Some(own) = self
            .own_answer()
            .filter(|_| self.names.glossary().is_of_properties && self.sheet.identity.is_none())
            .cloned()
        else {
            return false;
        };
        let Some(findings) = self.findings(&own, typed) else { return false };
        self.record(&own, findings, typed);
        true
    }

    pub(super) fn record(&mut self, own: &Conclusion, findings: Vec<Finding>, typed: &str) {
        let mut wrong = None;
        for finding in findings {
            match finding {
                Finding::Gives(index, item) => self.given.push((index, item)),
                Finding::OnTheWay => {}
                Finding::Astray(reason) => return self.push(Judgement::new(Verdict::Wrong, reason)),
                Finding::Wrong(index) => wrong = wrong.or(Some(index)),
            }
        }
        for (index, part) in own.parts.iter().enumerate() {
            let has_each = items(&part.value)
                .is_some_and(|all| all.iter().all(|item| self.given.contains(&(index, Some(item.clone())))));
            self.given.extend(has_each.then_some((index, None)));
        }
        match wrong {
            Some(index) if own.parts.len() == 1 || own.parts[index].label.is_empty() => {
                self.push(Judgement::new(Verdict::Wrong, "This is not the answer."))
            }
            Some(index) => self.push(Judgement::new(
                Verdict::Wrong,
                say!("This is not right for the {part}.", part = own.parts[index].label),
            )),
            None => self.push(Mark::ok(Role::Step, "")),
        }
        let is_whole = wrong.is_none() && (0..own.parts.len()).all(|index| self.given.contains(&(index, None)));
        let line = longhand_syntax::parse(typed).ok().filter(|_| wrong.is_none() && !is_whole);
        self.reach(&line.unwrap_or(self.above.clone()), is_whole);
    }
}
