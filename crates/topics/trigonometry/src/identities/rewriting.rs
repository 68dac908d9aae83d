//! An expression with no powers, as a sum, as a product, or in sines and cosines.

use longhand_engine::{Domains, Lines};
use longhand_objects::prelude::*;

use super::formulas::{self, everywhere};
use super::{algebra, is_rational_in_ratios, take};
use crate::measure::*;

const NO_POWERS: &str = "with no powers";
const SUM: &str = "as a sum";
const PRODUCT: &str = "as a product";
const SINES: &str = "in terms of sine and cosine";
const OPENED: &str = "with the sum formulas";

pub(crate) struct Rewriting {
    maths: Expr,
    form: &'static str,
}

fn has_power(line: &Expr) -> bool {
    line.any(&|node| node.is(Op::Power) && node.has_trig())
}

fn has_product(line: &Expr) -> bool {
    line.any(&|node| node.is(Op::Product) && node.args().iter().filter(|own| own.has_trig()).count() > 1)
}

fn has_form(line: &Expr, form: &str) -> bool {
    match form {
        NO_POWERS => !has_power(line),
        SUM => !has_power(line) && !has_product(line),
        PRODUCT => !line.is(Op::Sum),
        OPENED => !line.any(&|node| node.as_trig().is_some_and(|own| own.1.is(Op::Sum))),
        _ => !line.any(&|node| formulas::in_sines(node).is_some()),
    }
}

impl Subject for Rewriting {
    const PROPERTIES: &'static [&'static str] = &["form"];

    fn about() -> About {
        About {
            id: "rewrite-with-identities",
            needs: "For this I need one trigonometric expression.",
            examples: &[
                ("Write sin(5x) + sin(3x) as a product.", "2sin(4x) cos(x)"),
                ("Write 2cos(7t) cos(2t) as a sum.", "cos(5t) + cos(9t)"),
                ("Use the power-reducing formulas to rewrite 8cos(x)^4.", "cos(4x) + 4cos(2x) + 3"),
                ("Write cot(x) sec(x) in terms of sine and cosine.", "1/sin(x)"),
            ],
            reference: &[
                "rewrite-with-identities",
                "Powers, products and sums",
                "The power-reducing formulas trade a square for a double angle. The product-to-sum formulas trade a product of sines and cosines for a sum, and the sum-to-product formulas go back.",
                "$\\sin^2 x = \\frac{1 - \\cos 2x}{2}$, and $\\sin 3x + \\sin x = 2\\sin 2x \\cos x$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let maths = brief
            .first(|value| value.as_expression().filter(|own| own.has_trig() && is_rational_in_ratios(own)).cloned())?;
        let [in_sines, is_opened] = [SINES, OPENED].map(|name| brief.flag(name));
        let either = if maths.is(Op::Sum) { PRODUCT } else { SUM };
        let form = (brief.flag("as a product or a sum").then_some(either))
            .or_else(|| brief.choice(&[NO_POWERS, SUM, PRODUCT]))
            .or(is_opened.then_some(OPENED).filter(|_| !has_form(&maths, OPENED)))
            .or(in_sines.then_some(SINES))?;
        brief.want("form");
        // A sum that has no two terms to join is one to factor.
        let joins = form != PRODUCT || maths.any(&|node| formulas::sum_to_product(node, 0).is_some());
        joins.then_some(Self { maths, form })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let using =
            |board: &mut Board<'_>, rule: &dyn Fn(&Expr) -> formulas::Used| take(board, |line| everywhere(line, rule));
        match self.form {
            PRODUCT => {
                while using(board, &|node| formulas::sum_to_product(node, 0))? {
                    using(board, &formulas::of_negative)?;
                    if board.work.line().is(Op::Sum)
                        && !board.work.line().any(&|node| formulas::sum_to_product(node, 0).is_some())
                    {
                        take(board, algebra::factor)?;
                    }
                }
                using(board, &formulas::known_value)?;
                board.work.gather("simplify", "Work out the numbers.", Work::tidy)?;
            }
            OPENED => {
                while using(board, &|node| {
                    formulas::known_value(node).filter(|_| node.as_trig().is_some_and(|own| own.0 as usize > 1))
                })? || using(board, &formulas::of_sum)?
                {}
                using(board, &formulas::known_value)?;
                board.work.gather("simplify", "Multiply by those values, and collect like terms.", Work::simplify)?;
            }
            SINES => {
                using(board, &formulas::known_value)?;
                using(board, &formulas::in_sines)?;
                for _ in 0..12 {
                    let is_moved = take(board, |line| algebra::cancel(line).or_else(|| algebra::combine(line)))?
                        || board.work.anywhere(&[longhand_expressions::trigonometry::pythagorean])?
                        || take(board, |line| {
                            algebra::multiply_out_tops(line)
                                .or_else(|| algebra::multiply_out(line).filter(|own| own.line.size() < line.size()))
                        })?;
                    if !is_moved {
                        break;
                    }
                }
            }
            _ => {
                if !self.maths.base().as_trig().is_some_and(|own| own.0 == Trig::Tan)
                    && using(board, &formulas::in_sines)?
                {
                    take(board, algebra::cancel)?;
                }
                for _ in 0..16 {
                    let is_moved = using(board, &formulas::lower_power)?
                        || using(board, &formulas::known_value)?
                        || take(board, |line| algebra::cancel(line).filter(|_| has_ratio_below(line)))?
                        || take(board, algebra::multiply_out)?
                        || using(board, &formulas::product_to_sum)?;
                    if !is_moved {
                        break;
                    }
                    // Squares are lowered only once the brackets round them are gone.
                    if has_ratio_below(&board.work.line()) {
                        while take(board, algebra::combine)? {}
                        take(board, algebra::cancel)?;
                    }
                    take(board, algebra::multiply_out)?;
                }
                if !board.work.line().has_variables() && is_plain(&board.work.line()) {
                    board.simplify()?;
                }
                let line = board.work.line();
                let without_two_signs = |term: &Expr| {
                    let inner = term
                        .as_negative()
                        .and_then(|own| Some(own.terms()).filter(|all| all.len() == 1)?[0].as_negative());
                    inner.unwrap_or(term).clone()
                };
                board.step(
                    "To subtract a negative number is to add.",
                    &sum(line.terms().iter().map(without_two_signs)),
                )?;
            }
        }
        let line = board.work.line();
        only_if(has_form(&line, self.form), "I could not bring this to that form.")?;
        (board.conclusion.is_in_form, board.conclusion.domains) = (true, Domains::Problem);
        board.give("", line);
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        same(&self.maths, claimed.number().filter(|own| has_form(own, self.form))?)
    }

    fn goal(&self) -> Sentence {
        match self.form {
            NO_POWERS => prose("Use `sin(a)^2 = (1 - cos(2a))/2` and `cos(a)^2 = (1 + cos(2a))/2`."),
            SUM => say!("Choose the product-to-sum formula that has these two functions."),
            PRODUCT => {
                say!("Choose the sum-to-product formula, and find half the sum and half the difference of the angles.")
            }
            OPENED => say!("Write out the formula for this function of a sum or a difference."),
            _ => say!("Write each ratio with sines and cosines, and then simplify."),
        }
    }

    fn lines(&self) -> Lines {
        Lines::Values
    }
}

fn has_ratio_below(line: &Expr) -> bool {
    line.any(&|node| node.as_op(Op::Fraction).is_some_and(|[_, bottom]| bottom.has_trig()))
}
