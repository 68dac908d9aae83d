//! Calculations with matrices: sums, products and powers, and a matrix's determinant, inverse and the like.

use longhand_algebra::Fault;
use longhand_algebra::arrays::{Array, Rows, determinant, identity, transposed};
use longhand_objects::prelude::*;

use crate::determinant::{Line, check_square, one_place};
use crate::entrywise::is_literal;
use crate::inverse::{invert_on_board, signed_minors, work_out_cofactors};
use crate::named::{Named, as_answer, as_line, plain, size_of};
use crate::operations::{Manner, work_out};

const INVERTIBLE: &str = "whether it is invertible";
const SINGULAR: &str = "whether it is singular";
const INVERSES: &str = "whether they are inverses";
const NOUNS: [&str; 14] = [
    "value",
    "determinant",
    "inverse",
    "transpose",
    "trace",
    "dimensions",
    "minor",
    "cofactor",
    "entry",
    "adjugate",
    "cofactor matrix",
    INVERTIBLE,
    SINGULAR,
    INVERSES,
];

/// One part of the answer: a noun, and what it is asked of.
struct Request(&'static str, Expr);

pub(crate) struct Arithmetic {
    named: Named,
    requests: Vec<Request>,
    manner: Manner,
    /// The row and the column of a minor, a cofactor or an entry, counted from 0.
    place: Option<[usize; 2]>,
}

impl Request {
    /// What is worked out for it.
    fn line(&self) -> Expr {
        match self.0 {
            "determinant" | INVERTIBLE | SINGULAR => abs(&self.1),
            "inverse" => power(&self.1, -1),
            "transpose" => power(&self.1, variable("T")),
            _ => self.1.clone(),
        }
    }

    fn in_words(&self) -> Sentence {
        let Self(noun, matrix) = self;
        match *noun {
            "value" => Sentence::of(matrix),
            INVERSES => say!("{noun}: {matrices}", noun, matrices = matrix.args()),
            INVERTIBLE | SINGULAR => say!("{noun}: {matrix}", noun, matrix),
            _ => say!("the {noun} of {matrix}", noun, matrix),
        }
    }
}

impl Subject for Arithmetic {
    const PROPERTIES: &'static [&'static str] = &NOUNS;
    const COMMON: &'static [&'static str] = &[];

    fn about() -> About {
        About {
            id: "matrix-arithmetic",
            needs: "Give each matrix row by row, as in A = [[1, 2], [3, 4]], and say what to find.",
            examples: &[
                ("[[1, 2], [3, 4]] [[0, 1], [5, -2]]", "[[10, -3], [20, -5]]"),
                ("Find 2A - B, given A = [[1, 0], [4, -3]]; B = [[2, 5], [1, 1]]", "[[0, -5], [7, -7]]"),
                ("Find the determinant of [[3, 1], [4, 2]].", "2"),
                (r"Evaluate $\begin{vmatrix} 1 & 0 & 2 \\ -1 & 3 & 1 \\ 4 & 2 & 5 \end{vmatrix}$", "-15"),
                ("Find the inverse of [[2, 1], [7, 4]].", "[[4, -1], [-7, 2]]"),
                ("Find the inverse of [[1, 0, 2], [0, 1, 0], [1, 1, 1]].", "[[-1, -2, 2], [0, 1, 0], [1, 1, -1]]"),
            ],
            reference: &[
                "add-matrices scale-matrix",
                "Sums and multiples of matrices",
                "Matrices of the same size are added or subtracted entry by entry. A number multiplies every entry.",
                "$2\\begin{bmatrix} 1 & 3 \\end{bmatrix} + \\begin{bmatrix} 4 & 0 \\end{bmatrix} = \\begin{bmatrix} 6 & 6 \\end{bmatrix}$",
                "",
                "multiply-matrices",
                "Products of matrices",
                "Each entry of $AB$ is a row of $A$ times a column of $B$. So $A$ needs as many columns as $B$ has rows, and $BA$ is seldom the same as $AB$.",
                "$\\begin{bmatrix} 1 & 2 \\end{bmatrix} \\begin{bmatrix} 3 \\\\ 4 \\end{bmatrix} = \\begin{bmatrix} 1 \\cdot 3 + 2 \\cdot 4 \\end{bmatrix}$",
                "",
                "transpose-matrix describe-matrix",
                "Size, transpose and trace",
                "A matrix's size is its rows by its columns. Its transpose has those rows as columns, and its trace is the sum of its main diagonal.",
                "$\\begin{bmatrix} 1 & 2 \\\\ 3 & 4 \\end{bmatrix}^T = \\begin{bmatrix} 1 & 3 \\\\ 2 & 4 \\end{bmatrix}$",
                "",
                "expand-determinant",
                "Determinants",
                "For two rows it is $ad - bc$. For more, multiply each entry of a row by the determinant that is left without its row and column, and alternate the signs.",
                "$\\begin{vmatrix} 3 & 1 \\\\ 4 & 2 \\end{vmatrix} = 3 \\cdot 2 - 1 \\cdot 4 = 2$",
                "",
                "invert-matrix",
                "The inverse of a matrix",
                "A matrix times its inverse is the identity. Only a square matrix whose determinant is not $0$ has one. The row operations that turn $A$ into $I$ turn $I$ into $A^{-1}$.",
                "$\\begin{bmatrix} a & b \\\\ c & d \\end{bmatrix}^{-1} = \\frac{1}{ad - bc} \\begin{bmatrix} d & -b \\\\ -c & a \\end{bmatrix}$",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let named = Named::read(brief)?;
        let known = |value: &Value| value.as_expression().filter(|own| named.gives(own)).cloned();
        let (mentioned, calculated): (Vec<Expr>, Vec<Expr>) =
            brief.each(known).into_iter().partition(|own| named.has(own) || is_literal(own));
        let stated: Vec<Request> =
            NOUNS.iter().flat_map(|noun| brief.take(noun, known).into_iter().map(|own| Request(noun, own))).collect();
        let nouns: Vec<&'static str> =
            brief.wanted.iter().filter_map(|own| NOUNS.into_iter().find(|noun| noun == own)).collect();
        let mut others: Vec<Expr> = stated.iter().map(|own| own.1.clone()).collect();
        others.dedup();
        let all = [calculated.clone(), mentioned.clone(), others, named.matrices()];
        let mut subjects = all.into_iter().find(|own| !own.is_empty())?;
        subjects.dedup();
        // A matrix that nothing is asked of would be passed over in silence.
        (!nouns.is_empty() || mentioned.iter().all(|own| named.has(own))).then_some(())?;
        let is_worked = |own: &Expr| nouns.is_empty() || named.filled(own) != *own;
        let mut requests: Vec<Request> =
            calculated.into_iter().filter(is_worked).map(|own| Request("value", own)).collect();
        for noun in nouns {
            match (noun, &subjects[..]) {
                (INVERSES, [first, second]) => requests.push(Request(noun, product([first, second]))),
                (INVERSES, _) => return None,
                _ => requests.extend(subjects.iter().map(|own| Request(noun, own.clone()))),
            }
        }
        for own in stated {
            let is_new = !requests.iter().any(|known| known.0 == own.0 && known.1 == own.1);
            requests.extend(is_new.then_some(own));
        }
        for Request(noun, of) in &mut requests {
            // Between bars, a matrix is a determinant already.
            if *noun != "value" && matches!(Array::of(&named.filled(of)), Ok(Array::Scalar(_))) {
                *noun = (*noun == "determinant").then_some("value")?;
            }
            brief.want(noun);
        }
        let index = |number: &Expr| (1..10).position(|own| *number == own.into());
        let mut line = |name| brief.one(name, |value| index(value.as_expression()?));
        let along = line("along row").map(Line::Row).or_else(|| line("along column").map(Line::Column));
        let place = brief
            .one("in position", |value| value.as_point().and_then(|[row, column]| Some([index(row)?, index(column)?])));
        (place.is_some() == requests.iter().any(|own| ["minor", "cofactor", "entry"].contains(&own.0))).then_some(())?;
        let manner = Manner {
            along,
            by_cofactors: brief.flag("by cofactors"),
            by_row_operations: brief.flag("by row operations"),
        };
        Some(Self { named, requests, manner, place })
    }

    fn body(&self) -> Option<Expr> {
        self.requests.first().map(Request::line)
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        let wanted: Vec<Sentence> = self.requests.iter().map(Request::in_words).collect();
        let Manner { along, by_cofactors, by_row_operations } = self.manner;
        let along = along.map(|line| say!("along {line}", line = line.in_words()));
        let ways =
            [by_cofactors.then(|| say!("by cofactors")), by_row_operations.then(|| say!("by row operations")), along];
        let place = self
            .place
            .map(|own| say!("in position {place}", place = Value::Point(own.map(|at| integer(at + 1)).to_vec())));
        let is_a_test = self.requests[0].0.starts_with("whether");
        let question = if is_a_test { say!("Decide {wanted}", wanted) } else { say!("Find {wanted}", wanted) };
        Some(self.named.after(ways.into_iter().flatten().chain(place).fold(question, Sentence::then)))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        for request in &self.requests {
            let is_named = request.1.to_string().len() < 20 && !request.1.has_operators();
            let label = match request.0 {
                "value" | "inverse" | "transpose" if is_named => Sentence::of(&request.line()),
                INVERTIBLE | SINGULAR | INVERSES => Sentence::default(),
                noun if is_named && self.requests.iter().any(|own| own.1 != request.1) => {
                    say!("{noun} of {matrix}", noun, matrix = request.1)
                }
                noun => noun.into(),
            };
            match self.find(board, request) {
                Ok(value) => board.give(label, value),
                Err(Stop::Undefined(reason)) if self.requests.len() > 1 => board.answer(label, "undefined", reason)?,
                Err(stop) => return Err(stop),
            }
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let request = self.requests.get(claimed.index)?;
        let line = self.named.filled(&request.line());
        let is_square = |rows: &Rows| rows.len() == rows[0].len();
        let value = match (request.0, Array::of(&line)) {
            (INVERSES, Ok(Array::Matrix(rows))) if is_square(&self.named.rows(&request.1.args()[0])?) => {
                return claimed.says(same(&plain(&rows), &plain(&identity(rows.len()))).is_some());
            }
            (INVERSES, Ok(_) | Err(Fault::Undefined)) => return claimed.says(false),
            (_, Err(Fault::Undefined)) => return claimed.says("undefined"),
            (INVERTIBLE | SINGULAR, Ok(Array::Scalar(own))) => {
                return claimed.says(is_zero(&own) == (request.0 == SINGULAR));
            }
            ("dimensions", Ok(Array::Matrix(rows))) => return claimed.says(Value::Words(size_of(&rows))),
            ("trace" | "adjugate" | "cofactor matrix", Ok(Array::Matrix(rows))) if !is_square(&rows) => {
                return claimed.says("undefined");
            }
            (noun @ ("minor" | "cofactor" | "entry"), Ok(Array::Matrix(rows))) => {
                let [row, column] = self.place?;
                let all = if noun == "entry" { rows } else { cofactors_by_definition(&rows)? };
                signed(noun == "minor" && (row + column) % 2 == 1, all.get(row)?.get(column)?)
            }
            ("trace", Ok(Array::Matrix(rows))) => negative(&longhand_algebra::arrays::characteristic(&rows).ok()?[1]),
            ("adjugate", Ok(Array::Matrix(rows))) => plain(&transposed(&cofactors_by_definition(&rows)?)),
            ("cofactor matrix", Ok(Array::Matrix(rows))) => plain(&cofactors_by_definition(&rows)?),
            _ => line,
        };
        same(&value, &as_line(claimed.value)?)
    }

    fn goal(&self) -> Sentence {
        match self.requests[0].0 {
            "determinant" | INVERTIBLE | SINGULAR => {
                prose("Break the determinant down into those of two rows, each of which is `ad - bc`.")
            }
            "inverse" => say!("Find the matrix that multiplies this one to give the identity."),
            INVERSES => say!("Multiply them, and see whether that gives the identity."),
            _ => say!("Check that the sizes fit. Then do powers and products before sums."),
        }
    }
}

/// A cofactor is the determinant once its row is a single 1, in its own place.
fn cofactors_by_definition(rows: &Rows) -> Option<Rows> {
    let entry = |row: usize, ones: Vec<Expr>| determinant(&[&rows[..row], &[ones], &rows[row + 1..]].concat()).ok();
    (0..rows.len()).map(|row| identity(rows.len()).into_iter().map(|ones| entry(row, ones)).collect()).collect()
}

impl Arithmetic {
    fn find(&self, board: &mut Board<'_>, request: &Request) -> Outcome<Value> {
        let noun = request.0;
        board.rule = "add-matrices";
        if noun == INVERSES {
            return self.compare_with_identity(board, request.1.args());
        }
        let mut line = request.line();
        if !is_literal(&line) || board.work.line() == line {
            self.named.put_in(board, &line)?;
            invert_on_board(board, self.manner)?;
            board.carry_on(|work| work_out(work, self.manner))?;
            line = board.work.line();
        }
        board.rule = "describe-matrix";
        match (noun, line.as_matrix()) {
            (INVERTIBLE | SINGULAR, _) => {
                only_if(
                    !line.has_variables(),
                    say!("That depends on the letters: it is singular where {line} is 0.", line),
                )?;
                board.rule = "invert-matrix";
                board.conclude(match is_zero(&line) {
                    true => say!("The determinant is 0, so the matrix is singular: it has no inverse."),
                    false => say!("The determinant is not 0, so the matrix has an inverse: it is not singular."),
                })?;
                Ok((is_zero(&line) == (noun == SINGULAR)).into())
            }
            ("dimensions", Some(rows)) => {
                board.conclude(say!("Count the rows, and then the columns: it is {size}.", size = size_of(&rows)))?;
                Ok(Value::Words(size_of(&rows)))
            }
            ("trace", Some(rows)) => {
                check_square(&rows, |size| say!("Only a square matrix has a trace. This one is {size}.", size))?;
                let diagonal = Expr::new(Op::Sum, (0..rows.len()).map(|at| rows[at][at].clone()).collect());
                Ok(board.value("Add the entries of the main diagonal", "", &diagonal)?.into())
            }
            ("minor" | "cofactor" | "entry", Some(rows)) => one_place(board, noun, &rows, self.place.ok_or(STUCK)?),
            ("adjugate" | "cofactor matrix", Some(rows)) if rows.len() > 1 => {
                check_square(&rows, |size| say!("Only a square matrix has cofactors. This one is {size}.", size))?;
                board.rule = "invert-matrix";
                let says = "Replace each entry by the determinant that is left without its row and column, with alternating signs.";
                let minors = plain(&signed_minors(&rows));
                board.write(says, &minors)?;
                board.carry_on(work_out_cofactors)?;
                if noun == "adjugate" {
                    board.write("The adjugate is the transpose of that.", &power(board.work.line(), variable("T")))?;
                    board.carry_on(|work| work_out(work, self.manner))?;
                }
                Ok(as_answer(&board.work.line()))
            }
            ("value" | "determinant" | "inverse" | "transpose", _) => Ok(as_answer(&line)),
            _ => Err(STUCK),
        }
    }

    fn compare_with_identity(&self, board: &mut Board<'_>, pair: &[Expr]) -> Outcome<Value> {
        board.rule = "invert-matrix";
        let [first, second] = [0, 1].map(|at| self.named.rows(&pair[at]).map(|rows| [rows.len(), rows[0].len()]));
        let Some([size, _]) = first.filter(|[rows, columns]| rows == columns && first == second) else {
            board.conclude("They are not square matrices of one size, so they are not inverses.")?;
            return Ok(false.into());
        };
        for order in [[0, 1], [1, 0]] {
            self.named.put_in(board, &product(order.map(|at| &pair[at])))?;
            board.carry_on(|work| work_out(work, self.manner))?;
            if !board.work.line().args().iter().zip(identity(size).concat()).all(|(own, one)| is_equal(own, &one)) {
                only_if(!board.work.line().has_variables(), "That depends on the values of the letters.")?;
                board.conclude("That is not the identity, so they are not inverses.")?;
                return Ok(false.into());
            }
        }
        board.conclude("Both products are the identity, so each matrix is the inverse of the other.")?;
        Ok(true.into())
    }
}
