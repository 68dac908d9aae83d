//! Eigenvalues and eigenvectors.

use longhand_algebra::arrays::{Array, Rows, characteristic, rank};
use longhand_algebra::poly::Poly;
use longhand_algebra::view::{Numerals, Ring};
use longhand_objects::prelude::*;
use num_traits::{One, Signed, Zero};

use crate::determinant::{check_square, expand};
use crate::named::{Named, plain};
use crate::operations::{Manner, work_out};
use crate::rows::{Form, Grid, reduce};

/// Beyond this, the characteristic equation seldom has roots that can be written down.
const MOST_ROWS: usize = 3;
const POLYNOMIAL: &str = "characteristic polynomial";
const EQUATION: &str = "characteristic equation";

pub(crate) struct Eigen {
    named: Named,
    matrix: Expr,
}

fn lambda() -> Expr {
    variable("lambda")
}

/// `A - λI`.
fn shifted_by(rows: &Rows, value: &Expr) -> Rows {
    let mut rows = rows.clone();
    for (at, row) in rows.iter_mut().enumerate() {
        row[at] = if row[at] == 0.into() { negative(value) } else { minus(&row[at], value) };
    }
    rows
}

fn column(entries: &[Expr]) -> Expr {
    plain(&entries.chunks(1).map(<[_]>::to_vec).collect::<Rows>())
}

impl Subject for Eigen {
    const PROPERTIES: &'static [&'static str] = &["eigenvalues", "eigenvectors", POLYNOMIAL, EQUATION];

    fn about() -> About {
        About {
            id: "eigenvalues",
            needs: "For eigenvalues I need one square matrix of numbers, such as [[2, 1], [1, 2]].",
            examples: &[
                ("Find the eigenvalues of [[4, 1], [2, 3]].", "2, 5"),
                (
                    "Find the eigenvalues and eigenvectors of [[2, 2], [0, 3]].",
                    "eigenvalues: 2, 3; eigenvector for 2: (1, 0); eigenvector for 3: (2, 1)",
                ),
            ],
            reference: &[
                "find-eigenvalues find-eigenvectors",
                "Eigenvalues and eigenvectors",
                "If $Av = \\lambda v$ and $v$ is not zero, then $\\lambda$ is an eigenvalue and $v$ an eigenvector. The eigenvalues solve $\\det(A - \\lambda I) = 0$, and each one's eigenvectors solve $(A - \\lambda I)v = 0$.",
                "$\\begin{bmatrix} 2 & 1 \\\\ 1 & 2 \\end{bmatrix} \\begin{bmatrix} 1 \\\\ 1 \\end{bmatrix} = 3 \\begin{bmatrix} 1 \\\\ 1 \\end{bmatrix}$",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let named = Named::read(brief)?;
        brief.each(|value| value.as_expression().filter(|own| **own == lambda()).cloned());
        Some(Self { matrix: named.only(brief)?, named })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.matrix.clone())
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        let nouns: Vec<Sentence> = wanted.iter().map(|noun| say!("the {noun}", noun)).collect();
        Some(self.named.after(say!("Find {nouns} of {matrix}", nouns, matrix = self.matrix)))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        board.rule = "find-eigenvalues";
        self.named.put_in(board, &self.matrix)?;
        board.carry_on(|work| work_out(work, Manner::default()))?;
        let rows = board.work.line().as_matrix().ok_or(STUCK)?;
        check_square(&rows, |size| say!("Only a square matrix has eigenvalues. This one is {size}.", size))?;
        only_if(rows.len() <= MOST_ROWS, say!("I can find eigenvalues for up to {most} rows.", most = MOST_ROWS))?;
        let says = "I can find eigenvalues only where every entry is a whole number, a fraction or a decimal.";
        only_if(Grid::of(&board.work.line()).is_some(), says)?;
        let says = prose(
            "The eigenvalues make the determinant of `A - lambda I` zero. Subtract `lambda` from each entry of the main diagonal.",
        );
        board.write(says, &abs(plain(&shifted_by(&rows, &lambda()))))?;
        board.carry_on(|work| expand(work, Manner::default()))?;
        board.allow(&board.work.line());
        let mut ring = Ring::of(&[lambda()]);
        let poly = ring.poly(&board.work.line()).ok_or(STUCK)?;
        let polynomial = ring.write_descending(&poly, Numerals::Fractions);
        board.step("Put the highest power first.", &polynomial)?;
        let zero = equation(&polynomial, 0);
        for (noun, value) in [(POLYNOMIAL, &polynomial), (EQUATION, &zero)] {
            if board.wants(noun) {
                board.give(noun, value.clone());
            }
        }
        if !board.wants("eigenvalues") && !board.wants("eigenvectors") {
            return Ok(());
        }
        let values = roots(board, &poly, &zero)?;
        board.answer(
            "eigenvalues",
            listed(values.clone()),
            match &values[..] {
                [value] => say!("So the only eigenvalue is {value}.", value),
                _ => say!("So the eigenvalues are {values}.", values),
            },
        )?;
        board.rule = "find-eigenvectors";
        let wanted = if board.wants("eigenvectors") { &values[..] } else { &[] };
        for value in wanted {
            let vectors = if rational_value(value).is_some() {
                null_space(board, &rows, value)?
            } else {
                vec![normal_to_rows(board, &rows, value)?]
            };
            for own in &vectors {
                let fact = equation(product([plain(&rows), column(own)]), product([value.clone(), column(own)]));
                board.fact(say!("Check: {fact}.", fact), fact.clone())?;
            }
            let label = if vectors.len() > 1 {
                say!("eigenvectors for {value}", value)
            } else {
                say!("eigenvector for {value}", value)
            };
            board.give(label, listed(vectors.into_iter().map(Value::Point)));
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let rows = self.named.rows(&self.matrix)?;
        let coefficients = characteristic(&rows).ok()?.iter().rev().map(rational_value).collect::<Option<Vec<_>>>()?;
        let poly = Poly::from_coefficients(coefficients);
        let polynomial = Ring::of(&[lambda()]).write(&poly);
        let first = claimed.answer.parts.iter().position(|part| part.label.in_english() == "eigenvalues");
        match claimed.label {
            // Books differ on whether it is the determinant of `A - λI` or of `λI - A`.
            POLYNOMIAL => same(&polynomial, claimed.number()?)
                .or_else(|| same(&signed(rows.len() % 2 == 1, polynomial), claimed.number()?)),
            EQUATION => same_curve(&equation(polynomial, 0), claimed.maths()?),
            "eigenvalues" => {
                let all = claimed.each_maths()?;
                let distinct =
                    all.iter().enumerate().filter(|(at, own)| !all[..*at].iter().any(|other| is_equal(own, other)));
                (distinct.count() == poly.square_free().ok()?.degree(0) as usize && all.len() <= rows.len())
                    .then_some(())?;
                all_confirmed(all.iter().map(|own| same(&polynomial.substitute(&lambda(), own), &0.into())))
            }
            _ => {
                let value = claimed.part("eigenvalues")?.entries().get(claimed.index.checked_sub(first? + 1)?)?.clone();
                let entries = |item: &Value| {
                    Some(item.as_maths().map_or(item.entries(), |own| own.args().to_vec()))
                        .filter(|own| own.len() == rows.len())
                };
                let vectors: Rows = claimed.items().iter().map(entries).collect::<Option<_>>()?;
                let is_a_basis = match &vectors[..] {
                    [] => false,
                    // A root that is not rational is not repeated in a cubic.
                    [only] if rational_value(&value).is_none() => !only.iter().all(is_zero),
                    _ => {
                        rank(&vectors).ok()? == vectors.len()
                            && rank(&shifted_by(&rows, &value)).ok()? + vectors.len() == rows.len()
                    }
                };
                let is_kept = |own: &Vec<Expr>| {
                    holds(&equation(product([plain(&rows), column(own)]), product([value.clone(), column(own)])))
                };
                all_confirmed(vectors.iter().map(is_kept)).filter(|_| is_a_basis)
            }
        }
    }

    fn goal(&self) -> Sentence {
        prose("Subtract `lambda` along the main diagonal, and find where the determinant is 0.")
    }
}

/// The real ones come first.
fn roots(board: &mut Board<'_>, poly: &Poly, zero: &Expr) -> Outcome<Vec<Expr>> {
    let factors = poly.factor()?.factors;
    let says =
        say!("The characteristic equation {zero} has no rational root, so I can't write its roots exactly.", zero);
    only_if(factors.iter().all(|(own, _)| own.degree(0) < 3), says)?;
    let mut values = solutions(&board.solve("Set it equal to 0", zero, &lambda())?)?;
    values.dedup();
    for (factor, _) in &factors {
        let Some([c, b, a]) = factor.coefficients(0).and_then(|own| <[Rational; 3]>::try_from(own).ok()) else {
            continue;
        };
        let (middle, height) = (-&b / (&a + &a), &c / &a - (&b / (&a + &a)).pow(2));
        if height.is_positive() {
            let imaginary = simplest(&product([sqrt(rational(&height)), Constant::I.into()]))?;
            let real = (!middle.is_zero()).then(|| rational(&middle));
            let pair = [negative(&imaginary), imaginary].map(|own| sum(real.clone().into_iter().chain([own])));
            let quadratic = Ring::of(&[lambda()]).write_descending(factor, Numerals::Fractions);
            let fact = all_of(pair.iter().map(|own| equation(quadratic.substitute(&lambda(), own), 0)));
            let says = say!(
                "Among the complex numbers, the quadratic formula solves {quadratic}: its roots are {pair}.",
                quadratic = equation(&quadratic, 0),
                pair = pair.to_vec()
            );
            board.fact(says, fact)?;
            values.extend(pair);
        }
    }
    Ok(values)
}

/// A basis for the eigenvectors of a rational eigenvalue, in whole numbers.
fn null_space(board: &mut Board<'_>, rows: &Rows, value: &Expr) -> Outcome<Rows> {
    let start = Grid::of(&plain(&shifted_by(rows, value))).ok_or(STUCK)?.written();
    let says = |end: &Expr| match *end == start {
        true => {
            say!("For {choice}, subtract it along the diagonal: {start}.", choice = equation(lambda(), value), start)
        }
        false => say!(
            "For {choice}, subtract it along the diagonal and reduce the rows: {start} becomes {end}.",
            choice = equation(lambda(), value),
            start,
            end
        ),
    };
    let grid = Grid::of(&board.aside(&start, |work| reduce(work, Form::Reduced), says)?).ok_or(STUCK)?;
    let leads: Vec<usize> = grid.leads().into_iter().flatten().collect();
    let letters = &["x", "y", "z"].map(variable)[..rows.len()];
    let of_row = |row: &Vec<Expr>| {
        equation(combination(&row.iter().cloned().zip(letters.iter().cloned()).collect::<Vec<_>>()), 0)
    };
    let equations: Vec<Expr> = grid.entries()[..leads.len()].iter().map(of_row).collect();
    let mut says = if leads.is_empty() {
        say!("Every vector is an eigenvector.")
    } else {
        say!("The rows say that {equations}.", equations)
    };
    let mut vectors = Vec::new();
    let free: Vec<usize> = (0..rows.len()).filter(|column| !leads.contains(column)).collect();
    for &chosen in &free {
        let mut entries = vec![Rational::zero(); rows.len()];
        entries[chosen] = Rational::one();
        leads.iter().zip(&grid.rows).for_each(|(lead, row)| entries[*lead] = -&row[chosen]);
        let scale = Poly::from_coefficients(entries.clone()).content().abs();
        let entries: Vec<Expr> = entries.iter().map(|own| rational(&(own / &scale))).collect();
        let choice: Vec<Expr> = free.iter().map(|at| equation(&letters[*at], &entries[*at])).collect();
        says = says.then(say!("Choosing {choice} gives {vector}.", choice, vector = column(&entries)));
        vectors.push(entries);
    }
    board.remark(says)?;
    Ok(vectors)
}

/// The eigenvector of an eigenvalue that is not repeated, with no division by its surds.
fn normal_to_rows(board: &mut Board<'_>, rows: &Rows, value: &Expr) -> Outcome<Vec<Expr>> {
    let tidied = |entries: &[Expr]| entries.iter().map(simplest).collect::<Outcome<Vec<Expr>>>();
    let rows = shifted_by(rows, value).iter().map(|row| tidied(row)).collect::<Outcome<Rows>>()?;
    let of_pair = |[a, b]: [usize; 2]| tidied(&Array::of(&cross(vector(&rows[a]), vector(&rows[b])))?.entries());
    let (candidates, how) = match rows.len() {
        2 => (
            vec![tidied(&[rows[0][1].clone(), negative(&rows[0][0])])],
            say!("Swap the entries of the first row, and change one sign"),
        ),
        _ => ([[0, 1], [0, 2], [1, 2]].map(of_pair).to_vec(), say!("Take the cross product of two rows")),
    };
    let found = candidates.into_iter().flatten().find(|own| !own.iter().all(is_zero)).ok_or(STUCK)?;
    let lead = found.iter().find(|own| !is_zero(own)).ok_or(STUCK)?;
    let scaled = tidied(&found.iter().map(|own| fraction(own, lead)).collect::<Vec<_>>()).ok();
    let scaled = scaled.filter(|own| vector(own).size() < vector(&found).size());
    board.remark(say!(
        "For {choice}, subtract it along the diagonal: {matrix}. Each row times the eigenvector must be 0. {how}: {vector}.",
        choice = equation(lambda(), value),
        matrix = plain(&rows),
        how,
        vector = column(&found)
    ))?;
    let Some(scaled) = scaled else { return Ok(found) };
    board.remark(say!("Any multiple will do, so divide by {lead}: {vector}.", lead, vector = column(&scaled)))?;
    Ok(scaled)
}
