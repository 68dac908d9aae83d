//! The values of expressions that hold matrices and vectors.

use longhand_syntax::{Expr, Function, Op, Operator, fraction, integer, minus, negative, product, rational, sqrt, sum};
use num_traits::{Signed, ToPrimitive};

use crate::normal::{are_equal, rational_value};
use crate::view::{Ring, integer_value};
use crate::{Fault, Result, budget};

/// The rows have one length, and there is at least one.
pub type Rows = Vec<Vec<Expr>>;

/// No entry holds a matrix or a vector.
#[derive(Clone, Debug, PartialEq)]
pub enum Array {
    Scalar(Expr),
    Vector(Vec<Expr>),
    Matrix(Rows),
}

pub fn has_arrays(maths: &Expr) -> bool {
    maths.any(&|node| matches!(node.op(), Op::Operator(Operator::Matrix { .. } | Operator::Vector)))
}

/// Whether it is the `T` of `A^T`.
pub fn marks_transpose(exponent: &Expr) -> bool {
    exponent.as_variable().is_some_and(|name| matches!(&**name, "T" | "t"))
}

pub fn identity(size: usize) -> Rows {
    (0..size).map(|row| (0..size).map(|column| integer(i32::from(row == column))).collect()).collect()
}

pub fn transposed<T: Clone>(rows: &[Vec<T>]) -> Vec<Vec<T>> {
    (0..rows[0].len()).map(|column| rows.iter().map(|row| row[column].clone()).collect()).collect()
}

/// Keeps an entry from growing with each operation.
fn collected(entry: Expr) -> Result<Expr> {
    budget::spend(entry.weight())?;
    let mut ring = Ring::default();
    Ok(match ring.poly(&entry) {
        Some(poly) => poly.as_constant().map_or_else(|| ring.write(&poly), |value| rational(&value)),
        None => entry,
    })
}

fn dot(first: &[Expr], second: &[Expr]) -> Result<Expr> {
    (first.len() == second.len()).then_some(()).ok_or(Fault::Undefined)?;
    collected(sum(first.iter().zip(second).map(|(a, b)| product([a, b]))))
}

pub fn multiplied(first: &Rows, second: &Rows) -> Result<Rows> {
    let columns = transposed(second);
    first.iter().map(|row| columns.iter().map(|column| dot(row, column)).collect()).collect()
}

/// The coefficients of `det(xI - A)` from the highest power down, and the adjugate of `-A`. The method is Faddeev and
/// LeVerrier's, which needs neither pivots nor minors, and so shares nothing with the working that it checks.
fn characteristic_and_adjugate(rows: &Rows) -> Result<(Vec<Expr>, Rows)> {
    (rows.len() == rows[0].len()).then_some(()).ok_or(Fault::Undefined)?;
    let (mut coefficients, mut factor) = (vec![integer(1)], identity(rows.len()));
    for round in 1..=rows.len() {
        let mut next = multiplied(rows, &factor)?;
        let trace = sum(next.iter().enumerate().map(|(at, row)| &row[at]));
        coefficients.push(collected(negative(fraction(trace, integer(round))))?);
        if round < rows.len() {
            for (at, row) in next.iter_mut().enumerate() {
                row[at] = sum([&row[at], &coefficients[round]]);
            }
            factor = next;
        }
    }
    Ok((coefficients, factor))
}

/// The coefficients of `det(xI - A)`, from the highest power down.
pub fn characteristic(rows: &Rows) -> Result<Vec<Expr>> {
    Ok(characteristic_and_adjugate(rows)?.0)
}

pub fn determinant(rows: &Rows) -> Result<Expr> {
    let last = characteristic(rows)?.remove(rows.len());
    collected(longhand_syntax::signed(rows.len() % 2 == 1, last))
}

fn inverse(rows: &Rows) -> Result<Array> {
    let (coefficients, adjugate) = characteristic_and_adjugate(rows)?;
    let last = &coefficients[rows.len()];
    (!are_equal(last, &integer(0), false)).then_some(()).ok_or(Fault::Undefined)?;
    Array::Matrix(adjugate).map(&|entry| negative(fraction(entry, last)))
}

/// For real numbers: how many eigenvalues of the matrix times its transpose are not 0.
pub fn rank(rows: &Rows) -> Result<usize> {
    let columns = transposed(rows);
    let square = if rows.len() < columns.len() { multiplied(rows, &columns) } else { multiplied(&columns, rows) };
    let coefficients = characteristic(&square?)?;
    Ok(coefficients.iter().rposition(|own| !are_equal(own, &integer(0), false)).unwrap_or(0))
}

impl Array {
    /// `Fault::Undefined` where sizes do not fit, or an inverse does not exist.
    pub fn of(maths: &Expr) -> Result<Self> {
        if !has_arrays(maths) {
            return Ok(Self::Scalar(maths.clone()));
        }
        let parts = maths.args().iter().map(Self::of).collect::<Result<Vec<Self>>>()?;
        let scalars = parts.iter().map(|part| if let Self::Scalar(own) = part { Some(own.clone()) } else { None });
        if let Some(scalars) = scalars.collect::<Option<Vec<Expr>>>() {
            let plain = Expr::new(maths.op().clone(), scalars);
            return Ok(match plain.op() {
                Op::Operator(Operator::Vector) => Self::Vector(plain.args().to_vec()),
                Op::Operator(Operator::Cross | Operator::Dot) => return Err(Fault::Undefined),
                _ => plain.as_matrix().map_or(Self::Scalar(plain), Self::Matrix),
            });
        }
        match (maths.op(), &parts[..]) {
            (Op::Sum, [first, rest @ ..]) => rest.iter().try_fold(first.clone(), Self::plus),
            (Op::Product, [first, rest @ ..]) => rest.iter().try_fold(first.clone(), Self::times),
            (Op::Negative, [only]) => only.map(&|entry| negative(entry)),
            (Op::Fraction | Op::Divide, [top, Self::Scalar(bottom)]) => top.map(&|entry| fraction(entry, bottom)),
            (Op::Power, [Self::Matrix(rows), Self::Scalar(exponent)]) => raised(rows, exponent),
            (Op::Function(Function::Abs), [Self::Matrix(rows)]) => determinant(rows).map(Self::Scalar),
            (Op::Function(Function::Abs), [Self::Vector(own)]) => Ok(Self::Scalar(sqrt(dot(own, own)?))),
            (Op::Operator(Operator::Dot), [Self::Vector(u), Self::Vector(v)]) => dot(u, v).map(Self::Scalar),
            (Op::Operator(Operator::Cross), [Self::Vector(u), Self::Vector(v)]) if u.len() == 3 && v.len() == 3 => {
                let entry = |[a, b]: [usize; 2]| collected(minus(product([&u[a], &v[b]]), product([&u[b], &v[a]])));
                [[1, 2], [2, 0], [0, 1]].into_iter().map(entry).collect::<Result<_>>().map(Self::Vector)
            }
            _ => Err(Fault::Undefined),
        }
    }

    /// Row by row.
    pub fn entries(&self) -> Vec<Expr> {
        match self {
            Self::Scalar(own) => vec![own.clone()],
            Self::Vector(entries) => entries.clone(),
            Self::Matrix(rows) => rows.concat(),
        }
    }

    pub fn has_shape_of(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Scalar(_), Self::Scalar(_)) => true,
            (Self::Vector(own), Self::Vector(other)) => own.len() == other.len(),
            (Self::Matrix(own), Self::Matrix(other)) => own.len() == other.len() && own[0].len() == other[0].len(),
            _ => false,
        }
    }

    fn with_entries(&self, entries: impl Iterator<Item = Expr>) -> Result<Self> {
        let mut entries = entries.map(collected).collect::<Result<Vec<Expr>>>()?;
        Ok(match self {
            Self::Scalar(_) => Self::Scalar(entries.remove(0)),
            Self::Vector(_) => Self::Vector(entries),
            Self::Matrix(rows) => Self::Matrix(entries.chunks(rows[0].len()).map(<[_]>::to_vec).collect()),
        })
    }

    fn map(&self, change: &dyn Fn(&Expr) -> Expr) -> Result<Self> {
        self.with_entries(self.entries().iter().map(change))
    }

    fn plus(self, other: &Self) -> Result<Self> {
        self.has_shape_of(other).then_some(()).ok_or(Fault::Undefined)?;
        self.with_entries(self.entries().into_iter().zip(other.entries()).map(|(a, b)| sum([a, b])))
    }

    fn times(self, other: &Self) -> Result<Self> {
        match (&self, other) {
            (Self::Scalar(number), array) | (array, Self::Scalar(number)) => array.map(&|own| product([number, own])),
            (Self::Vector(u), Self::Vector(v)) => dot(u, v).map(Self::Scalar),
            (Self::Matrix(first), Self::Matrix(second)) => multiplied(first, second).map(Self::Matrix),
            _ => Err(Fault::Undefined),
        }
    }
}

fn raised(rows: &Rows, exponent: &Expr) -> Result<Array> {
    if marks_transpose(exponent) {
        return Ok(Array::Matrix(transposed(rows)));
    }
    let count = rational_value(exponent).and_then(|own| integer_value(&rational(&own))).ok_or(Fault::Unknown)?;
    (rows.len() == rows[0].len()).then_some(()).ok_or(Fault::Undefined)?;
    let base = if count.is_negative() { inverse(rows)? } else { Array::Matrix(rows.clone()) };
    let count = count.abs().to_u32().ok_or(Fault::TooLarge)?;
    (0..count).try_fold(Array::Matrix(identity(rows.len())), |so_far, _| so_far.times(&base))
}
