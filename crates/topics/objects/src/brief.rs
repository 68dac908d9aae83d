//! What a question about an object wants and gives. A subject takes what it uses, and is refused if anything is left.

use longhand_syntax::*;

use crate::building::{Pair, letters_of};
use crate::spans::Span;

#[derive(Clone)]
pub struct Brief {
    pub wanted: Vec<String>,
    /// The values that belong to no noun, in the order of the question.
    pub loose: Vec<Value>,
    pub details: Vec<Detail>,
}

impl Brief {
    pub(crate) fn of(question: &Question) -> Self {
        let all = question.details.iter().chain(&question.taken).cloned();
        let (wanted, details): (Vec<Detail>, Vec<Detail>) = all.partition(|detail| detail.name == "wanted");
        let name = |value: &Value| value.to_string();
        Self {
            wanted: wanted.iter().flat_map(|own| &own.values).map(name).collect(),
            loose: question.givens.clone(),
            details,
        }
    }

    pub fn wants(&self, name: &str) -> bool {
        self.wanted.iter().any(|own| own == name)
    }

    /// Whether nothing is wanted but these.
    pub fn wants_only(&self, names: &[&str]) -> bool {
        self.wanted.iter().all(|own| names.contains(&&**own))
    }

    /// Adds something that the wording implies.
    pub fn want(&mut self, name: &str) {
        self.wanted.extend((!self.wants(name)).then(|| name.into()));
    }

    pub fn has(&self, name: &str) -> bool {
        self.details.iter().any(|detail| detail.name == name)
    }

    /// Takes every detail of this name, and says whether there was one.
    pub fn flag(&mut self, name: &str) -> bool {
        self.details.extract_if(.., |detail| detail.name == name && detail.values.is_empty()).count() > 0
    }

    /// Takes the first of these flags that is there.
    pub fn choice(&mut self, names: &[&'static str]) -> Option<&'static str> {
        names.iter().copied().find(|name| self.flag(name))
    }

    pub fn values(&mut self, name: &str) -> Vec<Value> {
        self.details.extract_if(.., |detail| detail.name == name).flat_map(|detail| detail.values).collect()
    }

    /// Takes a detail if `read` accepts all its values.
    pub fn take<T>(&mut self, name: &str, read: impl Fn(&Value) -> Option<T>) -> Vec<T> {
        let fits = |detail: &mut Detail| {
            detail.name == name && !detail.values.is_empty() && detail.values.iter().all(|value| read(value).is_some())
        };
        let taken: Vec<Detail> = self.details.extract_if(.., fits).collect();
        taken.iter().flat_map(|detail| &detail.values).filter_map(read).collect()
    }

    /// Takes a detail that has just one value, if `read` accepts it.
    pub fn one<T>(&mut self, name: &str, read: impl Fn(&Value) -> Option<T>) -> Option<T> {
        let fits =
            |detail: &Detail| detail.name == name && matches!(&detail.values[..], [only] if read(only).is_some());
        read(&self.details.remove(self.details.iter().position(fits)?).values[0])
    }

    pub fn number(&mut self, name: &str) -> Option<Expr> {
        self.one(name, |value| value.as_expression().cloned())
    }

    pub fn points_of(&mut self, name: &str) -> Vec<Pair> {
        self.take(name, |value| value.as_point().cloned())
    }

    pub fn equations_of(&mut self, name: &str) -> Vec<Expr> {
        self.take(name, as_equation)
    }

    /// Takes the loose values that `read` accepts.
    pub fn each<T>(&mut self, read: impl Fn(&Value) -> Option<T>) -> Vec<T> {
        let taken: Vec<Value> = self.loose.extract_if(.., |value| read(value).is_some()).collect();
        taken.iter().filter_map(read).collect()
    }

    /// Takes the first loose value that `read` accepts.
    pub fn first<T>(&mut self, read: impl Fn(&Value) -> Option<T>) -> Option<T> {
        read(&self.loose.remove(self.loose.iter().position(|value| read(value).is_some())?))
    }

    /// The loose points, among them those written as `f(2) = 5`.
    pub fn points(&mut self) -> Vec<Pair> {
        let are_ends = |detail: &mut Detail| {
            detail.name == "between" && detail.values.iter().filter_map(Value::as_point::<2>).count() == 2
        };
        self.loose.splice(0..0, self.details.extract_if(.., are_ends).flat_map(|detail| detail.values));
        self.each(|value| {
            let called = || {
                let [call, output] = value.as_maths()?.as_equation()?;
                let (Op::Call(name), [input]) = call.parts() else { return None };
                (!name.contains('^') && !input.has_variables()).then(|| [input.clone(), output.clone()])
            };
            value.as_point().cloned().or_else(called)
        })
    }

    /// The loose equations, with `f(x) = ...` as `y = ...`.
    pub fn equations(&mut self) -> Vec<Expr> {
        self.each(as_equation)
    }

    pub fn expressions(&mut self) -> Vec<Expr> {
        self.each(|value| value.as_expression().cloned())
    }

    pub fn inequalities(&mut self) -> Vec<Expr> {
        self.each(|value| value.as_statement().filter(|own| !own.any(&|node| node.as_equation().is_some())).cloned())
    }

    pub fn functions(&mut self) -> Vec<Definition> {
        self.each(|value| if let Value::Function(function) = value { Some(function.clone()) } else { None })
    }

    /// The number in `m = 3`.
    pub fn assigned(&mut self, name: &str) -> Option<Expr> {
        self.first(|value| {
            let [letter, number] = value.as_maths()?.as_equation()?;
            (letter.to_string() == name && !number.has_variables()).then(|| number.clone())
        })
    }

    /// Lets "find c when a = 3" be read as a loose letter and loose equations.
    pub fn loosen_unknown(&mut self) {
        let values = self.values("unknown");
        self.loose.extend(values);
    }

    /// "Between 1 and 3", "on [1, 3)", or a loose interval.
    pub fn interval(&mut self) -> Option<Span> {
        let of_value = |value: &Value| match value {
            Value::Interval { ends, is_closed } => Some(Span { ends: ends.clone(), is_closed: *is_closed }),
            _ => None,
        };
        let Some(at) = self.details.iter().position(|detail| detail.name == "between") else {
            return self.first(of_value);
        };
        let span = match &self.details[at].values[..] {
            [Value::Maths(low), Value::Maths(high)] => Span { ends: [low.clone(), high.clone()], is_closed: [true; 2] },
            [only] => {
                of_value(only).or(only.as_point().map(|ends| Span { ends: ends.clone(), is_closed: [false; 2] }))?
            }
            _ => return None,
        };
        self.details.remove(at);
        Some(span)
    }

    /// Takes the loose statements that pass the test, with those that "and" joins taken apart.
    pub fn statements(&mut self, test: impl Fn(&Expr) -> bool) -> Vec<Expr> {
        let apart = |value: &Value| match value.as_statement() {
            Some(own) => own.listed(Op::And).iter().cloned().map(Value::from).collect(),
            None => vec![value.clone()],
        };
        self.loose = self.loose.iter().flat_map(apart).collect();
        self.each(|value| value.as_statement().filter(|own| test(own)).cloned())
    }

    /// An interval that is given in words, in brackets, or by inequalities in one letter.
    pub fn span<'a>(&mut self, letter: impl Into<Option<&'a Expr>>) -> Option<Span> {
        let letter = letter.into();
        self.interval().or_else(|| {
            self.first(|value| {
                let own = value.as_statement().filter(|own| own.is_inequality() || matches!(own.op(), Op::Chain(_)))?;
                let [own_letter] = &letters_of(own)[..] else { return None };
                letter.is_none_or(|letter| letter == own_letter).then_some(())?;
                match (own.parts(), own.as_relation()) {
                    ((Op::Chain(signs), [low, middle, high]), _) if middle == own_letter => {
                        signs.iter().all(|sign| matches!(sign, Relation::Less | Relation::LessOrEqual)).then(|| Span {
                            ends: [low.clone(), high.clone()],
                            is_closed: [signs[0], signs[1]].map(|sign| sign == Relation::LessOrEqual),
                        })
                    }
                    (_, Some((left, sign @ (Relation::Greater | Relation::GreaterOrEqual), low)))
                        if left == own_letter =>
                    {
                        let is_closed = [sign == Relation::GreaterOrEqual, false];
                        Some(Span { ends: [low.clone(), Span::infinity(false)], is_closed })
                    }
                    _ => None,
                }
            })
        })
    }

    pub(crate) fn is_used_up(&self) -> bool {
        self.loose.is_empty() && self.details.is_empty()
    }
}

fn as_equation(value: &Value) -> Option<Expr> {
    match value {
        Value::Function(Definition { parameters, formula, .. }) if parameters[..] == [variable("x")] => {
            Some(equation(variable("y"), formula))
        }
        Value::Maths(maths) if maths.as_equation().is_some() && !maths.has_calls() => Some(maths.clone()),
        _ => None,
    }
}
