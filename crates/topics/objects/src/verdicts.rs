//! The tests that a `verify` is written with.

use longhand_engine::{Givens, Verdict};
use longhand_protocol::Check;
use longhand_syntax::*;

use crate::building::letters_of;
use crate::floats::size;

fn anywhere(maths: &Expr) -> std::rc::Rc<Givens> {
    Givens::new(maths, maths.contains(&Constant::I.into())).posing(maths)
}

/// The second has the value of the first, wherever that has one.
pub fn same(first: &Expr, second: &Expr) -> Verdict {
    let givens = Givens::new(first, [first, second].iter().any(|own| own.contains(&Constant::I.into())));
    longhand_check::same_value(first, second, &givens.posing(first))
}

pub fn holds(statement: &Expr) -> Verdict {
    longhand_check::is_true(statement, &anywhere(statement))
}

/// The answer is true just where the statement is.
pub fn solves(statement: &Expr, answer: &Expr) -> Verdict {
    longhand_check::solves(statement, answer, &anywhere(statement))
}

/// One equation is the other, multiplied through by a number.
pub fn same_curve(first: &Expr, second: &Expr) -> Verdict {
    let [first, second] = [first, second].map(|own| own.as_equation().and_then(|_| gap(own)));
    let (first, second) = (first?, second?);
    let letters = letters_of(&plus(&first, &second));
    let at = |maths: &Expr, step: i64| {
        let value = |index: usize| rational(&Rational::of(3 + step * (2 * index as i64 + 5), 7));
        maths.replace(&|node| letters.iter().position(|letter| letter == node).map(value))
    };
    let step = (1..5).find(|step| [&first, &second].iter().all(|own| size(&at(own, *step)).abs() > 1e-9))?;
    same(&product([&first, &at(&second, step)]), &product([&second, &at(&first, step)]))
}

pub fn tested(holds: bool) -> Verdict {
    holds.then_some(Check::Tested)
}

/// Whether each list has just what the other has, in any order.
pub fn match_up<A, B>(first: &[A], second: &[B], are_same: impl Fn(&A, &B) -> bool) -> bool {
    first.len() == second.len()
        && first.iter().all(|own| second.iter().any(|other| are_same(own, other)))
        && second.iter().all(|other| first.iter().any(|own| are_same(own, other)))
}
