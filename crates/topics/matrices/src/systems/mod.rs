//! A system of linear equations and its matrices: from one to the other, and solving by elimination, by Cramer's rule or
//! by the inverse.

mod methods;

use longhand_algebra::arrays::{Rows, rank};
use longhand_algebra::view::Ring;
use longhand_objects::prelude::*;

use crate::named::{Named, as_answer, as_line, check_size, plain};

const BY_CRAMER: &str = "by cramer's rule";
const BY_INVERSE: &str = "by the inverse";
const RULE: &str = "solve-with-matrices";

pub(crate) struct System {
    /// Augmented.
    rows: Rows,
    unknowns: Vec<Expr>,
    /// The equations as they were given, or else the matrix.
    given: Expr,
    method: Option<&'static str>,
}

/// Each unknown's coefficient, and then the right side.
fn row_of(equation: &Expr, unknowns: &[Expr]) -> Option<Vec<Expr>> {
    let mut ring = Ring::of(unknowns);
    let poly =
        ring.poly(&gap(equation)?).filter(|own| own.total_degree() <= 1 && ring.unknowns().len() == unknowns.len())?;
    let is_decimal = equation.any(&|node| matches!(node.op(), Op::Number(number) if number.places() > 0));
    let numbers = (0..unknowns.len()).map(|at| poly.coefficient(at, 1).constant_term()).chain([-poly.constant_term()]);
    Some(numbers.map(|own| decimal(&own).filter(|_| is_decimal).unwrap_or(rational(&own))).collect())
}

fn usual_unknowns(count: usize) -> Vec<Expr> {
    let name = |at: usize| if count > 4 { format!("x_{}", at + 1) } else { ["x", "y", "z", "w"][at].into() };
    (0..count).map(|at| variable(&name(at))).collect()
}

impl Subject for System {
    const PROPERTIES: &'static [&'static str] =
        &["solution", "augmented matrix", "coefficient matrix", "linear system"];

    fn about() -> About {
        About {
            id: "matrix-system",
            needs: "I need linear equations, such as x + y = 3; x - y = 1, or their augmented matrix, such as [[1, 1 | 3], [1, -1 | 1]].",
            examples: &[
                ("Solve 3x + y = 9; x - 2y = -4 by Cramer's rule", "x = 2 and y = 3"),
                ("Solve 2x + y = 4; 5x + 3y = 9 using the inverse", "x = 3 and y = -2"),
                ("Solve the system [[1, 2 | 8], [3, -1 | 3]]", "x = 2 and y = 3"),
                ("Write the augmented matrix of 2x - y = 7; 3y = 4", "[[2, -1, 7], [0, 3, 4]]"),
            ],
            reference: &[
                "solve-with-matrices",
                "Systems as matrices",
                "Each row of the augmented matrix holds one equation's coefficients and its right side. Row operations keep the solutions. If the coefficient matrix $A$ has an inverse, $AX = B$ gives $X = A^{-1}B$.",
                "$x + 2y = 5$ is the row $\\left[\\begin{array}{cc|c} 1 & 2 & 5 \\end{array}\\right]$.",
                "",
                "use-cramers-rule",
                "Cramer's rule",
                "Let $D$ be the determinant of the coefficients. For $D_x$, put the right sides in place of the $x$ column. If $D \\ne 0$, then $x = \\frac{D_x}{D}$, and likewise for each unknown.",
                "For $x + y = 3$ and $x - y = 1$, $D = -2$ and $D_x = -4$, so $x = 2$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let equations = brief.statements(|own| own.as_equation().is_some() && !own.has_operators());
        let letters = brief.each(|value| {
            value
                .as_expression()
                .filter(|own| own.to_string().starts_with(char::is_lowercase) && own.as_variable().is_some())
                .cloned()
        });
        let method = brief.choice(&[BY_CRAMER, BY_INVERSE]);
        let is_by_rows = brief.flag("by row operations");
        if method.is_some() {
            brief.want("solution");
        }
        if equations.is_empty() {
            // These only say what is given.
            let is_augmented = brief.wants("augmented matrix");
            let is_a_system = brief.wants("linear system");
            brief.wanted.retain(|own| own != "augmented matrix" && (own != "linear system" || !is_by_rows));
            let named = Named::read(brief)?;
            let given = named.filled(&named.only(brief)?);
            let Op::Operator(Operator::Matrix { columns: columns @ 2.., bar }) = *given.op() else { return None };
            (bar == 1 || bar == 0 && (is_augmented || is_a_system || brief.wants("solution"))).then_some(())?;
            if brief.wanted.is_empty() && is_by_rows && bar == 1 {
                brief.want("solution");
            }
            let unknowns = if letters.is_empty() { usual_unknowns(columns - 1) } else { letters };
            let rows = given.as_matrix().filter(|_| unknowns.len() + 1 == columns && !given.has_variables())?;
            return Some(Self { given: matrix(&rows, 1), rows, unknowns, method });
        }
        // Elimination on equations belongs to the usual solver, which offers its other methods too.
        (method.is_some() || !brief.wants("solution")).then_some(())?;
        brief.wanted.retain(|own| own != "linear system");
        let given = all_of(&equations);
        let mut unknowns = letters_of(&given);
        // The w of x, y, z, w comes last, unless it is written first.
        if unknowns.first() == Some(&variable("w")) && !given.to_string().split(['x', 'y', 'z']).next()?.contains('w') {
            unknowns.rotate_left(1);
        }
        let rows = equations.iter().map(|own| row_of(own, &unknowns)).collect::<Option<_>>()?;
        (!unknowns.is_empty() && letters.iter().all(|own| unknowns.contains(own))).then_some(Self {
            rows,
            unknowns,
            given,
            method,
        })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.given.clone())
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        let given = Sentence::joined(self.given.listed(Op::And), "; ");
        let is_usual = !self.given.is_matrix() || self.unknowns == usual_unknowns(self.unknowns.len());
        let given = if is_usual { given } else { say!("{given} for {unknowns}", given, unknowns = self.unknowns) };
        let nouns: Vec<Sentence> = wanted.iter().map(|noun| say!("the {noun}", noun)).collect();
        let question = if wanted == ["solution"] {
            say!("Solve {given}", given)
        } else {
            say!("Find {nouns} of {given}", nouns, given)
        };
        Some(match self.method {
            Some(BY_CRAMER) => say!("{question} by Cramer's rule", question),
            Some(_) => say!("{question} by the inverse", question),
            None => question,
        })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        check_size(&self.rows)?;
        board.follow_method("matrix")?;
        let unknowns = &self.unknowns;
        for noun in board.wanted() {
            board.rule = RULE;
            match noun {
                "augmented matrix" => {
                    self.write_matrix(board)?;
                    board.conclusion.caption = (board.wanted().len() == 1).then(|| Sentence::of(&board.work.line()));
                    board.give(noun, Value::Matrix(self.rows.clone()));
                }
                "coefficient matrix" => {
                    let says = say!("Write a row for each equation, with its coefficients of {unknowns}.", unknowns);
                    board.stage(says, &plain(&self.coefficients()))?;
                    board.give(noun, as_answer(&board.work.line()));
                }
                "linear system" => {
                    let says = say!(
                        "Each row is an equation. It holds the coefficients of {unknowns}, and then the right side.",
                        unknowns
                    );
                    board.write(says, &self.equations(&self.rows))?;
                    board.give(noun, board.work.line());
                }
                _ => {
                    let solution = self.find_solution(board)?;
                    board.give(noun, solution);
                }
            }
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let system = if self.given.is_matrix() { self.equations(&self.rows) } else { self.given.clone() };
        let is_row = |equation: &Expr, row: &[Expr]| {
            let (right, left) = row.split_last().filter(|(_, left)| left.len() == self.unknowns.len())?;
            same(&gap(equation)?, &minus(crate::entrywise::sum_of_products(left, &self.unknowns), right))
        };
        let are_rows = |system: &Expr, rows: &Rows| {
            let equations = system.listed(Op::And);
            all_confirmed(equations.iter().zip(rows).map(|(own, row)| is_row(own, row)))
                .filter(|_| equations.len() == rows.len())
        };
        match claimed.label {
            "augmented matrix" => are_rows(&system, &as_line(claimed.value)?.as_matrix()?),
            "coefficient matrix" => {
                are_rows(&system, &self.rows).and(same(&plain(&self.coefficients()), &as_line(claimed.value)?))
            }
            "linear system" => are_rows(claimed.maths()?, &self.rows),
            _ => are_rows(&system, &self.rows).and(self.is_solution(&system, claimed.value)),
        }
    }

    /// The matrix is the system's, with or without its right sides.
    fn verify_stage(&self, line: &Expr) -> Verdict {
        same(&plain(&self.rows), line).or_else(|| same(&plain(&self.coefficients()), line))
    }

    fn goal(&self) -> Sentence {
        match self.method {
            Some(BY_CRAMER) => {
                say!("Find the determinant of the coefficients, and then one determinant for each unknown.")
            }
            Some(_) => prose("Write the system as `AX = B`, and multiply `B` by the inverse of `A`."),
            None => say!("Each row of the matrix is one equation, and each column but the last is one unknown."),
        }
    }
}

impl System {
    fn coefficients(&self) -> Rows {
        self.rows.iter().map(|row| row[..self.unknowns.len()].to_vec()).collect()
    }

    fn equations(&self, rows: &[Vec<Expr>]) -> Expr {
        all_of(rows.iter().map(|row| {
            let terms: Vec<(Expr, Expr)> = row.iter().cloned().zip(self.unknowns.iter().cloned()).collect();
            equation(combination(&terms), &row[self.unknowns.len()])
        }))
    }

    /// It satisfies each equation, and leaves as many unknowns free as the rank does.
    fn is_solution(&self, system: &Expr, answer: &Value) -> Verdict {
        let own_rank = rank(&self.coefficients()).ok()?;
        let values: Vec<(Expr, Expr)> = match answer {
            Value::Point(own) if own.len() == self.unknowns.len() => self
                .unknowns
                .iter()
                .cloned()
                .zip(own.iter().cloned())
                .filter(|(letter, value)| letter != value)
                .collect(),
            Value::Maths(own) if own.is(Op::Word(Word::NoSolution)) => {
                return proved(rank(&self.rows).ok()? > own_rank);
            }
            _ => answer
                .as_statement()?
                .listed(Op::And)
                .iter()
                .map(|own| own.as_equation().cloned().map(Into::into))
                .collect::<Option<_>>()?,
        };
        let is_solved = |letter: &&Expr| {
            values.iter().any(|(own, _)| own == *letter) && !values.iter().any(|(_, value)| value.contains(letter))
        };
        let has_others = values.iter().any(|(_, value)| !has_only(value, &self.unknowns.iter().collect::<Vec<_>>()));
        (values.len() == own_rank && self.unknowns.iter().filter(is_solved).count() == own_rank && !has_others)
            .then_some(())?;
        holds(&system.substitute_all(&values))
    }
}
