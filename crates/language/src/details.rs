//! Words whose meaning depends on the maths, and so can be settled only once that has been read.

use longhand_syntax::{
    Constant, Detail, Expr, Function, Op, Question, Reading, SyntaxError, Value, all_of, apply, say, variable,
};

use crate::phrasebook::Ask;

pub(crate) fn settle(question: &mut Question, asks: &mut Vec<Ask>, is_identity: bool) {
    name_the_number(question);
    if question.details.iter().any(|detail| ["integer-part", "integer-value"].contains(&detail.name)) {
        crate::rare::settle_integer(question);
    }
    let maths = all_of(question.givens.iter().flat_map(Value::entries));
    let is_root_of_negative = |node: &Expr| {
        node.as_function(Function::Root).is_some_and(|[radicand, index]| {
            *index == 2.into() && !radicand.has_variables() && radicand.any(&|part| part.is(Op::Negative))
        })
    };
    question.wishes.complex |= maths.contains(&Constant::I.into()) && maths.any(&is_root_of_negative);
    // All the zeros of a polynomial include the complex ones.
    let is_beyond_polynomials = |node: &Expr| {
        matches!(node.op(), Op::Function(_)) || node.is(Op::Power) && !matches!(node.args()[1].op(), Op::Number(_))
    };
    question.wishes.complex |= asks.iter().any(|ask| ask.is("counts-complex")) && !maths.any(&is_beyond_polynomials);
    let has_one_letter = maths.variables().len() == 1;
    // It changes nothing to say that the constants of a pattern are integers, or that the numbers of a sum are.
    let is_unknown = has_one_letter && question.statement().is_some();
    let positive = question.details.iter().find(|detail| detail.name == "positive-integer-letters").cloned();
    question.details.extend(positive.filter(|_| is_unknown).map(|own| Detail { name: "positive-solutions", ..own }));
    question.details.retain_mut(|detail| {
        let is_kept = match detail.name {
            "integer-letters" | "positive-integer-letters" => is_unknown,
            "integer-noun" => is_unknown && maths.any(&Expr::is_inequality),
            _ => return true,
        };
        detail.name = "integers";
        is_kept
    });
    // "Given that x + 1 is a factor, factorise ..." only gives a start.
    if has_one_letter
        && asks.iter().any(|ask| ["factor", "solve", "zeros"].contains(&ask.id))
        && question.take_detail("factor").is_some()
    {
        asks.retain(|ask| ask.id != "condition");
    }
    if is_identity && !question.letters.is_empty() {
        question.details.push(Detail { name: "identity", values: Vec::new(), span: question.span.clone() });
    }
}

/// The "integer" of "integer part" and "integer value", which changes the question unless the number is one anyway.
pub(crate) fn settle_integer(question: &mut Question) {
    let maths = all_of(question.givens.iter().flat_map(Value::entries));
    let may_leave_integers = |node: &Expr| match node.op() {
        Op::Number(number) => number.places() > 0,
        op => matches!(op, Op::Fraction | Op::Divide | Op::Function(Function::Root | Function::Log)),
    };
    // The kind that works the number out sees whether it is an integer.
    if maths.has_variables() || !maths.any(&may_leave_integers) {
        let values = question.details.iter_mut().filter(|detail| detail.name == "integer-value");
        values.for_each(|detail| detail.name = "integer-noun");
    }
    // Books differ on the integer part of a negative number, so then the detail is left for a refusal.
    let may_be_negative =
        |node: &Expr| matches!(node.op(), Op::Negative | Op::Function(Function::Log | Function::Trig(_)));
    if let Some(number) = question.expression().filter(|own| !own.has_variables() && !own.any(&may_be_negative))
        && question.take_detail("integer-part").is_some()
    {
        question.givens = vec![apply(Function::Floor, number).into()];
    }
}

/// "A number" is n, unless the question gives it another letter.
fn name_the_number(question: &mut Question) {
    let Some(letter) = question.take_detail("unknown-number").and_then(|named| named.first()?.as_maths().cloned())
    else {
        return;
    };
    for given in &mut question.givens {
        if let Value::Maths(maths) = given
            && !maths.contains(&letter)
        {
            *maths = maths.substitute(&variable("n"), &letter);
        }
    }
}

/// Worksheets use e and i as letters like any other. Refuses equations that make sense only if one of them is.
pub(crate) fn check_constants(question: &Question, asks: &[Ask]) -> Result<(), SyntaxError> {
    let Some(statement) = question.statement().filter(|_| question.definitions.is_empty()) else { return Ok(()) };
    let is_to_solve = asks.iter().any(|ask| ask.id == "solve");
    let equations = statement.listed(Op::And).iter().filter(|part| part.as_equation().is_some()).count();
    let is_implied = asks.iter().all(|ask| ask.id == "simplify") && equations > 0;
    let letters = statement.variables();
    if !(is_to_solve || is_implied) || letters.len() >= equations.max(1) || !question.letters.is_empty() {
        return Ok(());
    }
    let is_a_letter = |constant: &Expr| {
        let is_its_own = |node: &Expr| match node.parts() {
            (Op::Power, [base, exponent]) => base.contains(constant) && (exponent.has_variables() || !is_to_solve),
            (Op::Function(Function::Log), _) => node.contains(constant),
            _ => false,
        };
        // `(1 + i)(1 - i) = 2` is a claim to be judged.
        let is_claim = !is_to_solve
            && letters.is_empty()
            && statement.nodes().filter(|node| *node == constant).count() > 1
            && constant.is(Op::Constant(Constant::I));
        statement.contains(constant) && !statement.any(&is_its_own) && !is_claim
    };
    let Some(constant) = [Constant::E, Constant::I].map(Expr::from).into_iter().find(is_a_letter) else {
        return Ok(());
    };
    let letter = variable(["x", "y", "n", "t"].into_iter().find(|name| !letters.contains(*name)).unwrap_or("q"));
    let problem = format!("solve {}", statement.substitute(&constant, &letter));
    let message = say!(
        "{constant} is a constant here, so there is nothing to solve for. Write another letter in its place.",
        constant
    );
    Err(SyntaxError {
        correction: Some(Reading { label: say!("Use {letter} for {constant}", letter, constant), problem }),
        ..question.error(message)
    })
}
