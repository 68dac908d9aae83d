//! What a question gives and an answer holds: maths, and the things that are built from it.

use std::fmt;
use std::rc::Rc;

use crate::{Compound, Definition, Expr, Relation, Sentence, chain, compound};

/// Matrices do not commute and points do not multiply, so these stand above `Expr` and are no part of it.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// An expression or a statement.
    Maths(Expr),
    /// `f(x) = 2x + 1`.
    Function(Definition),
    /// Two coordinates in round brackets may also be an open interval.
    Point(Vec<Expr>),
    Interval {
        ends: [Expr; 2],
        is_closed: [bool; 2],
    },
    List(Vec<Expr>),
    /// Row by row. The rows have one length.
    Matrix(Vec<Vec<Expr>>),
    /// An answer such as "yes".
    Words(Sentence),
    Compound(Rc<Compound>),
}

impl Value {
    pub fn as_maths(&self) -> Option<&Expr> {
        if let Self::Maths(maths) = self { Some(maths) } else { None }
    }

    pub fn as_expression(&self) -> Option<&Expr> {
        self.as_maths().filter(|maths| !maths.is_statement())
    }

    pub fn as_statement(&self) -> Option<&Expr> {
        self.as_maths().filter(|maths| maths.is_statement())
    }

    pub fn as_point<const N: usize>(&self) -> Option<&[Expr; N]> {
        if let Self::Point(coordinates) = self { coordinates[..].try_into().ok() } else { None }
    }

    /// The statement that a letter lies in this interval.
    pub fn as_range_of(&self, letter: &Expr) -> Option<Expr> {
        let ([low, high], is_closed) = match self {
            Self::Interval { ends, is_closed } => (ends, *is_closed),
            _ => (self.as_point()?, [false; 2]),
        };
        let [first, second] = is_closed.map(|is_closed| if is_closed { Relation::LessOrEqual } else { Relation::Less });
        Some(chain(low, first, letter, second, high))
    }

    /// The expressions and statements that it is made of.
    pub fn entries(&self) -> Vec<Expr> {
        match self {
            Self::Maths(maths) | Self::Function(Definition { formula: maths, .. }) => vec![maths.clone()],
            Self::Point(entries) | Self::List(entries) => entries.clone(),
            Self::Interval { ends, .. } => ends.to_vec(),
            Self::Matrix(rows) => rows.concat(),
            Self::Words(_) => Vec::new(),
            Self::Compound(own) => compound::entries(own).unwrap_or_default(),
        }
    }

    /// The same shape, with each entry changed. `None` if any change gives that.
    pub fn map_entries(&self, change: &dyn Fn(&Expr) -> Option<Expr>) -> Option<Self> {
        let each = |entries: &[Expr]| entries.iter().map(change).collect::<Option<Vec<Expr>>>();
        Some(match self {
            Self::Maths(maths) => Self::Maths(change(maths)?),
            Self::Function(function) => {
                Self::Function(Definition { formula: change(&function.formula)?, ..function.clone() })
            }
            Self::Point(entries) => Self::Point(each(entries)?),
            Self::List(entries) => Self::List(each(entries)?),
            Self::Interval { ends: [low, high], is_closed } => {
                Self::Interval { ends: [change(low)?, change(high)?], is_closed: *is_closed }
            }
            Self::Matrix(rows) => Self::Matrix(rows.iter().map(|row| each(row)).collect::<Option<_>>()?),
            Self::Words(_) => self.clone(),
            Self::Compound(own) => compound::map_entries(own, change)??,
        })
    }

    pub fn to_latex(&self) -> String {
        let (show, between) = (Expr::to_latex, ",\\ ");
        crate::local_latex(match self {
            Self::Maths(maths) => maths.to_latex(),
            Self::Function(function) => function.to_equation().to_latex(),
            Self::Point(entries) => format!("\\left({}\\right)", joined(entries, show, between)),
            Self::Interval { ends, is_closed } => {
                let [open, close] = brackets(*is_closed);
                format!("\\left{open}{}\\right{close}", joined(ends, show, between))
            }
            Self::List(entries) => joined(entries, show, between),
            Self::Matrix(rows) => {
                let rows: Vec<String> = rows.iter().map(|row| joined(row, show, " & ")).collect();
                let row_break = if rows.iter().any(|row| row.contains("frac")) { " \\\\[6pt] " } else { " \\\\ " };
                format!("\\begin{{bmatrix}} {} \\end{{bmatrix}}", rows.join(row_break))
            }
            Self::Words(words) => words.to_latex(),
            Self::Compound(own) => compound::written(own, true).unwrap_or_default(),
        })
    }
}

fn joined(entries: &[Expr], show: fn(&Expr) -> String, between: &str) -> String {
    entries.iter().map(show).collect::<Vec<_>>().join(between)
}

fn brackets([low, high]: [bool; 2]) -> [char; 2] {
    [if low { '[' } else { '(' }, if high { ']' } else { ')' }]
}

/// In the notation, and so in English whatever the language of the reply.
impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let listed = |entries: &[Expr]| joined(entries, Expr::to_string, ", ");
        match self {
            Self::Maths(maths) => maths.fmt(out),
            Self::Function(function) => function.to_equation().fmt(out),
            Self::Point(entries) => write!(out, "({})", listed(entries)),
            Self::Interval { ends, is_closed } => {
                let [open, close] = brackets(*is_closed);
                write!(out, "{open}{}{close}", listed(ends))
            }
            Self::List(entries) => out.write_str(&listed(entries)),
            Self::Matrix(rows) => {
                write!(out, "[[{}]]", rows.iter().map(|row| listed(row)).collect::<Vec<_>>().join("], ["))
            }
            Self::Words(words) => out.write_str(&words.in_english()),
            Self::Compound(own) => out.write_str(&compound::written(own, false).unwrap_or_default()),
        }
    }
}

impl From<Expr> for Value {
    fn from(maths: Expr) -> Self {
        Self::Maths(maths)
    }
}

impl From<&Self> for Value {
    fn from(value: &Self) -> Self {
        value.clone()
    }
}

impl From<&'static str> for Value {
    fn from(words: &'static str) -> Self {
        Self::Words(words.into())
    }
}

impl From<bool> for Value {
    fn from(is_so: bool) -> Self {
        if is_so { "yes" } else { "no" }.into()
    }
}
