//! A question as typed data: what is asked, what is given, and how the answer is wished for.

use std::ops::Range;

use crate::{Expr, Name, Op, Sentence, SyntaxError, Value, equation, main_variable};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Question {
    /// The id under which the phrases list it. The registry knows which kinds answer it.
    pub ask: &'static str,
    /// What it is asked of.
    pub givens: Vec<Value>,
    /// Givens that have a name, such as an integral's `ends`. A kind has to take them all.
    pub details: Vec<Detail>,
    /// Those that a kind has taken, and will look at again.
    pub taken: Vec<Detail>,
    /// The letters that are named, as in "for x" and "with respect to t".
    pub letters: Vec<Expr>,
    /// Each may use only those before it.
    pub definitions: Vec<Definition>,
    /// The letters that are given values, each with its value.
    pub values: Vec<(Expr, Expr)>,
    pub assumptions: Vec<Expr>,
    pub wishes: Wishes,
    /// Where the givens stand in what was typed, in characters.
    pub span: Range<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Detail {
    pub name: &'static str,
    pub values: Vec<Value>,
    /// Where its words stand in what was typed.
    pub span: Range<usize>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Wishes {
    pub method: Option<Wish>,
    pub forms: Vec<Wish>,
    /// The `a + b sqrt(2)` of "in the form a + b sqrt(2)".
    pub pattern: Option<Expr>,
    pub precision: Option<Precision>,
    /// Whether it is to be done over the complex numbers.
    pub complex: bool,
}

/// A method or a form.
#[derive(Clone, Debug, PartialEq)]
pub struct Wish {
    pub id: &'static str,
    /// What asks for it: "by elimination".
    pub words: Sentence,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    Figures(u32),
    Places(u32),
    /// To the nearest multiple of 10 to this power.
    Tens(u32),
}

impl Wishes {
    pub fn has_form(&self, id: &str) -> bool {
        self.forms.iter().any(|form| form.id == id)
    }
}

impl Question {
    pub fn new(ask: &'static str, given: impl Into<Value>) -> Self {
        Self { ask, givens: vec![given.into()], ..Self::default() }
    }

    /// The one given, if there is just one.
    pub fn given(&self) -> Option<&Value> {
        if let [only] = &self.givens[..] { Some(only) } else { None }
    }

    pub fn expression(&self) -> Option<Expr> {
        self.given()?.as_expression().cloned()
    }

    pub fn statement(&self) -> Option<Expr> {
        self.given()?.as_statement().cloned()
    }

    /// The givens, if they are all expressions or lists of them.
    pub fn expressions(&self) -> Option<Vec<Expr>> {
        let is_plain = |given: &Value| matches!(given, Value::List(_)) || given.as_expression().is_some();
        self.givens.iter().all(is_plain).then(|| self.givens.iter().flat_map(Value::entries).collect())
    }

    /// The one given as a function, whether it is written as `f(x) = ...`, as `y = ...` or as a formula alone.
    pub fn function(&self) -> Option<Definition> {
        let formula = match self.given()? {
            Value::Function(function) => return Some(function.clone()),
            Value::Maths(maths) => match maths.as_equation() {
                Some([name, formula]) if name.as_variable().is_some() && !formula.contains(name) => formula,
                _ => Some(maths).filter(|maths| !maths.is_statement())?,
            },
            _ => return None,
        };
        Some(Definition {
            name: "f".into(),
            parameters: vec![main_variable(formula.variables())],
            formula: formula.clone(),
        })
    }

    /// Takes a named given out of the question.
    pub fn take_detail(&mut self, name: &str) -> Option<Vec<Value>> {
        let at = self.details.iter().position(|detail| detail.name == name)?;
        Some(self.details.remove(at).values)
    }

    /// The values of each detail of this name that has been taken.
    pub fn each_named(&self, name: &str) -> Vec<&[Value]> {
        self.taken.iter().filter(|detail| detail.name == name).map(|detail| &detail.values[..]).collect()
    }

    /// All of those values in one list.
    pub fn named(&self, name: &str) -> Vec<Value> {
        self.each_named(name).concat()
    }

    pub fn has(&self, name: &str) -> bool {
        self.taken.iter().any(|detail| detail.name == name)
    }

    /// The word that each detail of this name starts with, such as the `circle` of a shape.
    pub fn words(&self, name: &str) -> Vec<String> {
        let word = |value: &Value| matches!(value, Value::Words(_)).then(|| value.to_string());
        self.each_named(name).into_iter().filter_map(|values| word(values.first()?)).collect()
    }

    /// The maths with the values in place of their letters.
    pub fn with_values(&self, maths: &Expr) -> Expr {
        maths.substitute_all(&self.values)
    }

    /// Each value as `x = 2`.
    pub fn stated_values(&self) -> Vec<Expr> {
        self.values.iter().map(|(letter, value)| equation(letter, value)).collect()
    }

    /// A refusal that marks the givens.
    pub fn error(&self, message: impl Into<Sentence>) -> SyntaxError {
        SyntaxError::new(message, self.span.clone())
    }
}

/// A place where the text could mean something else.
#[derive(Clone, Debug, PartialEq)]
pub struct Doubt {
    /// Tells the student which reading was taken.
    pub note: Sentence,
    pub other: Option<Reading>,
}

impl Doubt {
    pub fn new(note: impl Into<Sentence>, label: impl Into<Sentence>, problem: &str) -> Self {
        Self { note: note.into(), other: Some(Reading { label: label.into(), problem: problem.into() }) }
    }

    /// A doubt with no other reading that could be worked.
    pub fn remark(note: impl Into<Sentence>) -> Self {
        Self { note: note.into(), other: None }
    }
}

/// The problem, understood another way.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    /// A few words for a button.
    pub label: Sentence,
    pub problem: String,
}

/// `f(x) = 2x + 1`.
#[derive(Clone, Debug, PartialEq)]
pub struct Definition {
    pub name: Name,
    pub parameters: Vec<Expr>,
    pub formula: Expr,
}

impl Definition {
    /// The derivative, still to be worked out, that a name such as `f''` stands for.
    pub fn derivative(&self, name: &str) -> Option<Expr> {
        let ([x], order) = (&self.parameters[..], name.matches('\'').count()) else { return None };
        Some(Expr::new(crate::Op::Derivative, vec![self.formula.clone(), x.clone(), crate::integer(order)]))
    }

    /// The formula with the arguments in place of the parameters.
    pub fn applied_to(&self, arguments: &[Expr]) -> Expr {
        self.formula
            .replace(&|node| arguments.get(self.parameters.iter().position(|parameter| parameter == node)?).cloned())
    }

    /// `f(x)`.
    pub fn call(&self) -> Expr {
        Expr::new(Op::Call(self.name.clone()), self.parameters.clone())
    }

    pub fn to_equation(&self) -> Expr {
        equation(self.call(), &self.formula)
    }
}
