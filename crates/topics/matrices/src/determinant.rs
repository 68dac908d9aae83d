//! The determinant of a square matrix.

use longhand_check::same_value;
use longhand_engine::{About, Conclusion, Givens, Kind, Outcome, Practice, Problem, Stop, Verdict, Work};
use longhand_protocol::Options;
use longhand_syntax::{Expr, Question, Sentence, SyntaxError, Value, integer, product, say, signed, sum};

pub(crate) struct Determinant;

/// Beyond this, expanding by minors is too long to read.
const LARGEST: usize = 5;

impl Kind for Determinant {
    fn about(&self) -> About {
        About {
            id: "determinant",
            needs: "For a determinant I need one square matrix, such as [[1, 2], [3, 4]].",
            examples: &[
                ("Find the determinant of [[3, 1], [4, 2]].", "2"),
                (r"Evaluate $\begin{vmatrix} 1 & 0 & 2 \\ -1 & 3 & 1 \\ 4 & 2 & 5 \end{vmatrix}$", "-15"),
            ],
            reference: &[
                "expand-determinant",
                "Determinants",
                "For two rows it is $ad - bc$. For more, multiply each entry of a row by the determinant that is left without its row and column, and alternate the signs.",
                "$\\begin{vmatrix} 3 & 1 \\\\ 4 & 2 \\end{vmatrix} = 3 \\cdot 2 - 1 \\cdot 4 = 2$",
            ],
            practice: Some(Practice {
                name: "Determinants",
                area: "Matrices",
                levels: [
                    &["Find the determinant of [[{A}, {B}], [{C}, {D}]]"],
                    &["Find the determinant of [[{P}, {Q}], [{R}, {S}]]"],
                    &["Find the determinant of [[{J}, {K}, {L}], [{P}, 0, {Q}], [{M}, {R}, {N}]]"],
                ],
            }),
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let rows = rows(question).filter(|rows| rows.len() == rows[0].len())?;
        Some(if rows.len() > LARGEST { rows[0][0].clone() } else { by_minors(rows) })
    }

    fn objection(&self, question: &Question) -> SyntaxError {
        question.error(match rows(question) {
            Some(rows) => say!(
                "Only a square matrix has a determinant. This one is {rows} by {columns}.",
                rows = rows.len(),
                columns = rows[0].len()
            ),
            None => self.about().needs.into(),
        })
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        say!("Find the determinant of {matrix}", matrix = problem.question.givens[0])
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        let says = match rows(&problem.question).map_or(0, <[_]>::len) {
            2 => say!("Multiply down the main diagonal, and subtract the product of the other diagonal."),
            ..=LARGEST => say!(
                "Expand along the first row: multiply each entry by the determinant that is left without its row and column, and alternate the signs."
            ),
            _ => {
                return Err(Stop::Unsupported(Some(say!(
                    "I can find a determinant of up to {most} rows.",
                    most = LARGEST
                ))));
            }
        };
        work.start_from(&problem.body, "expand-determinant", says)?;
        if problem.body.size() > 12 {
            let inner =
                |work: &mut Work| work.each_part(|work| work.each_match(&|node| node.terms().len() > 1, &Work::expand));
            work.gather("work-out-part", "Work out each smaller determinant.", inner)?;
        }
        work.expand()?;
        Ok(Conclusion::named("determinant", work.line()))
    }

    /// The sum, over every way to take one entry from each row and column, of their signed product.
    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let rows = rows(&problem.question)?;
        let mut orders: Vec<Vec<usize>> = vec![Vec::new()];
        for column in 0..rows.len() {
            orders = orders
                .iter()
                .flat_map(|order| (0..=order.len()).map(move |at| [&order[..at], &[column], &order[at..]].concat()))
                .collect();
        }
        let term = |order: &Vec<usize>| {
            let swaps: usize = order
                .iter()
                .enumerate()
                .map(|(at, column)| order[at..].iter().filter(|later| *later < column).count())
                .sum();
            signed(swaps % 2 == 1, product(rows.iter().zip(order).map(|(row, column)| &row[*column])))
        };
        same_value(&sum(orders.iter().map(term)), answer.line()?, givens)
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Break it down into determinants of two rows, each of which is ad − bc."))
    }
}

fn rows(question: &Question) -> Option<&[Vec<Expr>]> {
    if let Value::Matrix(rows) = question.given()? { Some(rows) } else { None }
}

fn by_minors(rows: &[Vec<Expr>]) -> Expr {
    let [first, rest @ ..] = rows else { return integer(1) };
    if rest.is_empty() {
        return first[0].clone();
    }
    let term = |(column, entry): (usize, &Expr)| {
        let minor: Vec<Vec<Expr>> = rest.iter().map(|row| [&row[..column], &row[column + 1..]].concat()).collect();
        signed(column % 2 == 1, product([entry.clone(), by_minors(&minor)]))
    };
    sum(first.iter().enumerate().map(term))
}
