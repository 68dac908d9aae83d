//! The matrices that a question gives, and the limits on their size.

use longhand_algebra::arrays::{Array, Rows, has_arrays, identity, marks_transpose};
use longhand_objects::prelude::*;

/// The most rows. With more, the working is too long to read.
pub(crate) const LARGEST: usize = 6;

/// Each letter with its matrix, or its number.
#[derive(Clone)]
pub(crate) struct Named(Vec<Pair>);

impl Named {
    pub fn read(brief: &mut Brief) -> Option<Self> {
        let defined = brief.each(|value| {
            let [name, own] = value.as_maths()?.as_equation()?;
            let is_a_value = has_arrays(own) || !own.has_variables();
            (name.as_variable().is_some() && is_a_value && row_number(name).is_none())
                .then(|| [name.clone(), own.clone()])
        });
        let is_unique = |[name, _]: &Pair| defined.iter().filter(|[other, _]| other == name).count() == 1;
        defined.iter().all(is_unique).then(|| Self(defined.clone()))
    }

    pub fn matrices(&self) -> Vec<Expr> {
        self.0.iter().filter(|[_, own]| has_arrays(own)).map(|[name, _]| name.clone()).collect()
    }

    pub fn has(&self, name: &Expr) -> bool {
        self.0.iter().any(|[own, _]| own == name)
    }

    /// The values of the letters in this maths. `I` is the identity, of the size that the square matrices there have.
    pub fn values_in(&self, maths: &Expr) -> Vec<Pair> {
        let numbers: Vec<(Expr, Expr)> =
            self.0.iter().filter(|[_, own]| !has_arrays(own)).cloned().map(Into::into).collect();
        let used = self.0.iter().filter(|[name, _]| maths.contains(name));
        let mut values: Vec<Pair> = used.map(|[name, own]| [name.clone(), own.substitute_all(&numbers)]).collect();
        let all = values.iter().map(|[_, own]| own).chain([maths]).flat_map(Expr::nodes).filter_map(Expr::as_matrix);
        let size = all.filter(|rows| rows.len() == rows[0].len()).map(|rows| rows.len()).next();
        for name in letters_of(maths).into_iter().filter(|name| !self.has(name)) {
            let text = name.to_string();
            let stated = text.strip_prefix('I').and_then(|rest| rest.trim_start_matches('_').parse().ok());
            let size = if text == "I" { size } else { stated.filter(|size| (1..=LARGEST).contains(size)) };
            values.extend(size.map(|size| [name, plain(&identity(size))]));
        }
        values
    }

    pub fn filled(&self, maths: &Expr) -> Expr {
        maths.substitute_all(&self.values_in(maths).into_iter().map(Into::into).collect::<Vec<_>>())
    }

    /// The capitals that stand for no matrix that is known.
    pub fn missing(&self, maths: &Expr) -> Vec<Expr> {
        let transposes =
            |node: &Expr| node.as_op(Op::Power).filter(|[_, own]| marks_transpose(own)).map(|_| node.base().clone());
        let mut bare = self.filled(maths);
        while bare.any(&|node| transposes(node).is_some()) {
            bare = bare.replace(&transposes);
        }
        letters_of(&bare).into_iter().filter(|name| name.to_string().starts_with(char::is_uppercase)).collect()
    }

    /// Whether it holds a matrix, and names none that is not known.
    pub fn gives(&self, maths: &Expr) -> bool {
        !maths.is_statement() && has_arrays(&self.filled(maths)) && self.missing(maths).is_empty()
    }

    /// Takes the one matrix that a question is about.
    pub fn only(&self, brief: &mut Brief) -> Option<Expr> {
        let mut all = brief.each(|value| value.as_expression().filter(|own| self.gives(own)).cloned());
        all.dedup();
        let [only] = <[Expr; 1]>::try_from(if all.is_empty() { self.matrices() } else { all }).ok()?;
        Some(only)
    }

    pub fn rows(&self, maths: &Expr) -> Option<Rows> {
        if let Array::Matrix(rows) = Array::of(&self.filled(maths)).ok()? { Some(rows) } else { None }
    }

    /// Makes this the line, and puts in its matrices.
    pub fn put_in(&self, board: &mut Board<'_>, maths: &Expr) -> Outcome {
        board.follow_method("matrix")?;
        let (values, filled) = (self.values_in(maths), self.filled(maths));
        filled.nodes().filter_map(Expr::as_matrix).try_for_each(|rows| check_size(&rows))?;
        let names: Vec<&Expr> = values.iter().map(|[name, _]| name).collect();
        if names.is_empty() {
            return board.take_up(say!("Now find {maths}.", maths), maths);
        }
        board.allow(maths);
        let says = match maths.as_variable() {
            Some(_) => say!("Write out {maths}.", maths),
            None => say!("For {maths}, write out {names}.", maths, names),
        };
        if board.work.line() == *maths { board.put_in(says, &values, &filled) } else { board.write(says, &filled) }
    }

    /// The question, with the definitions after it.
    pub fn after(&self, question: Sentence) -> Sentence {
        let all: Vec<Expr> = self.0.iter().map(|[name, own]| equation(name, own)).collect();
        let given = Sentence::joined(&all, "; ");
        if all.is_empty() { question } else { say!("{question}, given {given}", question, given) }
    }
}

pub(crate) fn check_size(rows: &Rows) -> Outcome {
    let says = say!("I can work with up to {rows} rows and {columns} columns.", rows = LARGEST, columns = LARGEST + 1);
    only_if(rows.len() <= LARGEST && rows[0].len() <= LARGEST + 1, says)
}

pub(crate) fn plain(rows: &[Vec<Expr>]) -> Expr {
    matrix(rows, 0)
}

pub(crate) fn size_of(rows: &Rows) -> Sentence {
    say!("{rows} by {columns}", rows = rows.len(), columns = rows[0].len())
}

/// The 2 of `R_2`.
pub(crate) fn row_number(name: &Expr) -> Option<usize> {
    name.as_variable()?.strip_prefix('R')?.trim_start_matches('_').parse().ok()
}

/// An answer, the plan's or a student's, as maths.
pub(crate) fn as_line(value: &Value) -> Option<Expr> {
    match value {
        Value::Matrix(rows) => Some(plain(rows)),
        _ => value.as_expression().cloned(),
    }
}

pub(crate) fn as_answer(line: &Expr) -> Value {
    line.as_matrix().map_or(line.clone().into(), Value::Matrix)
}
